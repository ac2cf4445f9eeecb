import assert from 'node:assert/strict';
import { type Diagram, diagramRequest } from '../../server/src/lsp/protocol';
import { filesOf } from '../support/fixtures';
import { TestClient } from './client';

const files = filesOf('typeorm', {
  'Library.ts': `
    @Entity() export class Shelf { @PrimaryColumn('uuid') id: string; @OneToMany(() => Book, (book) => book.shelf) books: Book[]; }
    @Entity() export class Book { @PrimaryGeneratedColumn() id: number; @ManyToOne('Shelf', 'books') shelf: Relation<Shelf>; }`,
});

describe('the diagram over the protocol', () => {
  afterEach(TestClient.stopAll);

  it('has the entities with their columns, and one link for the two ends of an association', async () => {
    const client = await TestClient.start(files);
    const { entities, links } = await client.connection.sendRequest<Diagram>(diagramRequest);
    const [book, shelf] = entities;
    assert.deepEqual(entities.map(({ name, table, worstFinding }) => [name, table, worstFinding]), [['Book', 'book', null], ['Shelf', 'shelf', null]]);
    const { location, ...column } = book.columns[1];
    assert.deepEqual(column, { name: 'shelfId', type: 'uuid', primary: false, foreign: true, nullable: true });
    assert.deepEqual([location.uri, location.range.start], [client.uri('Library.ts'), client.at('Library.ts', 'shelf: Relation').position]);
    assert.deepEqual(links, [{ from: book.id, to: shelf.id, kind: 'many-to-one', label: 'shelf', location }]);
  });

  it('follows unsaved edits, and marks only the entity that has the finding', async () => {
    const client = await TestClient.start(files);
    await client.open('Library.ts');
    await client.replace('Library.ts', '@PrimaryGeneratedColumn() id', "@PrimaryColumn({ name: process.env.KEY, nullable: true }) id");
    const { entities } = await client.request<Diagram>(diagramRequest, {});
    assert.deepEqual(entities.map(({ worstFinding, columns }) => [worstFinding, columns[0].name]), [['error', null], [null, 'id']]);
  });

  it('leaves out excluded files', async () => {
    const client = await TestClient.start({ ...files, 'entitylint.json': '{ "exclude": ["Library.ts"] }' });
    assert.deepEqual(await client.request(diagramRequest, {}), { entities: [], links: [] });
  });
});
