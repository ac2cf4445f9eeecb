import assert from 'node:assert/strict';
import { entitylint } from '../cli/entitylint';
import { filesOf } from '../support/fixtures';
import { TempFolder } from '../workspace/temp-folder';

const entity = (name, members = '') => `@Entity() export class ${name} { @PrimaryColumn() id: number; ${members} }`;

function schema(files, ...args) {
  return entitylint(new TempFolder({ 'package.json': '{}', ...filesOf('typeorm', files) }).root, 'schema', ...args);
}

describe('entitylint schema', () => {
  it('prints JSON', () => {
    const { status, stdout, stderr } = schema({ 'src/Order.ts': entity('Order') }, '--format', 'json');
    const columns = [{ name: 'id', nullable: false, category: 'integer' }];
    const table = { name: 'order', id: 'order', kind: 'entity', source: 'Order', file: 'src/Order.ts', columns, primaryKey: ['id'], unique: [], foreignKeys: [], notes: [] };
    assert.deepEqual([status, JSON.parse(stdout), stderr], [0, { tables: [table] }, '']);
  });

  it("writes SQL for the chosen database, else the project's, else PostgreSQL", () => {
    const files = (type) => ({ 'Order.ts': entity('Order'), 'db.ts': `export default new DataSource({ type: '${type}' });` });
    assert.match(schema(files('mariadb')).stdout, /CREATE TABLE `order`/);
    assert.match(schema(files('mariadb'), '--dialect', 'sqlite').stdout, /^-- For SQLite/);
    const { stdout, stderr } = schema(files('oracle'));
    assert.match(stdout, /^-- For PostgreSQL/);
    assert.match(stderr, /set up for oracle/);
  });

  it('keeps to the given paths, and marks a foreign key that leaves them', () => {
    const files = { 'a/A.ts': `import { B } from '../b/B'; ${entity('A', '@ManyToOne(() => B) b: B;')}`, 'b/B.ts': entity('B') };
    const { stdout } = schema(files, 'a');
    assert.match(stdout, /the table of B is not part of this schema[^]*"bId" integer/);
    assert.doesNotMatch(stdout, /"b"/);
  });

  it('says when it leaves out the entities of tests, and when it joins packages', () => {
    const files = { 'A.ts': entity('A'), 'lib/package.json': '{}', 'lib/B.ts': entity('B'), 'test/C.ts': entity('C') };
    const { stdout, stderr } = schema(files, '--format', 'mermaid');
    assert.deepEqual(stdout.match(/"\w" \{/g), ['"a" {', '"b" {']);
    assert.match(stderr, /Left out 1 entity of tests[^]*2 packages \(\., lib\)/);
    assert.match(schema(files, 'test').stdout, /CREATE TABLE "c"/);
  });

  it('exits with 2 on wrong usage', () => {
    assert.deepEqual(schema({}, '--dialect', 'postgress'), { status: 2, stdout: '', stderr: 'entitylint: Unknown dialect "postgress". Did you mean "postgres"?\n' });
    assert.match(schema({}, '--format', 'json', '--dialect', 'mysql').stderr, /--dialect only works together with --format sql/);
  });
});
