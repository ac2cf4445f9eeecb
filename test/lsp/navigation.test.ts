import assert from 'node:assert/strict';
import type * as lsp from 'vscode-languageserver';
import { renameCommand, renamePlanRequest, type RenamePlan } from '../../server/src/lsp/protocol';
import { TestClient } from './client';

const files = {
  'blog.ts': `import { Entity, OneToMany, PrimaryColumn } from 'typeorm';
import { Post } from './post';

@Entity('journals')
export class Blog {
  @PrimaryColumn() id!: number;
  @OneToMany(() => Post, 'blog') posts!: Post[];
}
`,
  'post.ts': `import { Entity, ManyToOne, PrimaryColumn, Relation } from 'typeorm';
import { Blog } from './blog';

@Entity()
export class Post {
  @PrimaryColumn() id!: number;
  @ManyToOne(() => Blog) blog!: Relation<Blog>;
  @ManyToOne(() => Post) answers!: Relation<Post>;

  describe() {
    return this.blog.id;
  }
}
`,
};

const inString = (client) => client.at('blog.ts', "'blog'", 2);
const onMember = (client) => client.at('post.ts', 'blog!', 1);
const inCode = (client) => client.at('post.ts', 'blog.id', 1);
const places = (locations) => locations.map(({ uri, range }) => `${uri.slice(uri.lastIndexOf('/') + 1)}:${range.start.line + 1}`);
const actionsAt = (client, { textDocument, position }) =>
  client.request('textDocument/codeAction', { textDocument, range: { start: position, end: position }, context: { diagnostics: [], only: ['refactor'] } });

describe('Navigation over the protocol', () => {
  afterEach(TestClient.stopAll);

  it('completes in an unclosed string, and leaves the diagnostics alone', async () => {
    const client = await TestClient.start(files);
    await client.open('blog.ts');
    await client.replace('blog.ts', "'blog')", "'b\n");
    const before = await client.codes('post.ts');
    const { items } = await client.request<lsp.CompletionList>('textDocument/completion', client.at('blog.ts', "'b\n", 2));
    assert.deepEqual(items[0].textEdit, { newText: 'blog', range: { start: { line: 6, character: 26 }, end: { line: 6, character: 27 } } });
    assert.deepEqual(items.toSorted((a, b) => String(a.sortText).localeCompare(String(b.sortText))), items);
    assert.equal(await client.request('textDocument/completion', inCode(client)), null);
    assert.deepEqual(await client.codes('post.ts'), before);
  });

  it('goes to the definition, finds references and lists symbols', async () => {
    const client = await TestClient.start(files);
    assert.deepEqual(places(await client.request('textDocument/definition', inString(client))), ['post.ts:7']);
    assert.deepEqual(places(await client.request('textDocument/references', { ...onMember(client), context: { includeDeclaration: false } })), ['blog.ts:7']);
    assert.deepEqual(places(await client.request('textDocument/references', { ...inString(client), context: { includeDeclaration: true } })), ['blog.ts:7', 'post.ts:7']);
    assert.equal(await client.request('textDocument/definition', inCode(client)), null);
    const symbols = await client.request<lsp.SymbolInformation[]>('workspace/symbol', { query: 'journ' });
    assert.deepEqual(symbols.map(({ name, containerName }) => [name, containerName]), [['journals', 'Blog']]);
  });

  it('adds the inverse side', async () => {
    const client = await TestClient.start(files);
    const [action] = await actionsAt(client, client.at('post.ts', 'answers!'));
    assert.equal(action.title, 'Add the inverse side Post.posts');
    await client.apply(action.edit);
    assert.match(client.text('post.ts'), /@OneToMany\(\(\) => Post, \(post\) => post\.answers\) posts!: Post\[\];/);
    assert.deepEqual(await client.codes('post.ts'), []);
  });
});

describe('Rename in a plain client', () => {
  afterEach(TestClient.stopAll);
  const rename = (client, newName = 'home') => client.request('textDocument/rename', { ...inString(client), newName });
  const asking = { window: { showMessage: {} } };

  it('is prepared in mapping strings alone', async () => {
    const client = await TestClient.start(files, { capabilities: { textDocument: { rename: { prepareSupport: true } } } });
    assert.deepEqual(client.capabilities.renameProvider, { prepareProvider: true });
    assert.equal((await client.request<{ placeholder: string }>('textDocument/prepareRename', inString(client))).placeholder, 'blog');
    for (const place of [onMember(client), inCode(client)]) assert.equal(await client.request('textDocument/prepareRename', place), null);
  });

  it('says first that other code is not updated, then renames the declaration too', async () => {
    const client = await TestClient.start(files, { capabilities: asking, onRequest: () => ({ title: 'Rename anyway' }) });
    const edit = await rename(client);
    assert.match(client.messages<lsp.ShowMessageRequestParams>('window/showMessageRequest')[0].message, /Other code that uses it is not updated/);
    await client.apply(edit);
    assert.match(client.text('blog.ts'), /'home'\) posts/);
    assert.match(client.text('post.ts'), /@JoinColumn\(\{ name: 'blogId' \}\) home!/);
    assert.deepEqual([await client.codes('blog.ts'), await client.codes('post.ts')], [[], []]);
  });

  it('changes nothing when the user declines or dismisses the question', async () => {
    for (const answer of [{ title: 'Cancel' }, null]) assert.equal(await rename(await TestClient.start(files, { capabilities: asking, onRequest: () => answer })), null);
  });

  it('marks its edits as needing confirmation where the client honours that', async () => {
    const capabilities = { workspace: { workspaceEdit: { documentChanges: true, changeAnnotationSupport: {} } }, textDocument: { rename: { honorsChangeAnnotations: true } } };
    const client = await TestClient.start(files, { capabilities });
    const { documentChanges, changeAnnotations } = await rename(client);
    const edits = documentChanges.flatMap((change) => change.edits);
    assert.ok(edits.length > 1 && edits.every(({ annotationId }) => changeAnnotations[annotationId].needsConfirmation));
    assert.deepEqual(client.messages('window/showMessageRequest'), []);
  });

  it('gives the reason for a refusal', async () => {
    await assert.rejects(rename(await TestClient.start(files), 'answers'), /Post already has a member named 'answers'/);
  });
});

describe('Rename in a client that joins it with the language', () => {
  afterEach(TestClient.stopAll);
  const start = (more = {}) => TestClient.start({ ...files, ...more }, { initializationOptions: { clientCommands: true } });

  it('plans the mappings apart from the member', async () => {
    const client = await start();
    assert.equal(client.capabilities.renameProvider, undefined);
    assert.equal(await client.request(renamePlanRequest, inCode(client)), null);
    assert.equal((await client.request<RenamePlan>(renamePlanRequest, onMember(client))).onMember, true);
    const plan = await client.request<RenamePlan>(renamePlanRequest, { ...inString(client), newName: 'home' });
    assert.deepEqual([plan.name, plan.onMember, places(plan.members.map(({ location }) => location))], ['blog', false, ['post.ts:7']]);
    await client.apply(plan.edit);
    assert.match(client.text('blog.ts'), /'home'\) posts/);
    assert.match(client.text('post.ts'), /@JoinColumn\(\{ name: 'blogId' \}\) blog!/);
  });

  it('warns of strings that no rename reaches', async () => {
    const client = await start({ 'feed.ts': "import { Post } from './post';\nexport class Feed { load = () => find(Post, { relations: ['blog'] }); }\n" });
    await client.request(renamePlanRequest, { ...inString(client), newName: 'home' });
    assert.match(client.messages<lsp.ShowMessageParams>('window/showMessage')[0].message, /'blog' are not renamed\. Check feed\.ts:2\./);
  });

  it('offers it as a refactoring on the member', async () => {
    const client = await start();
    const place = onMember(client);
    const [{ command }] = await actionsAt(client, place);
    assert.deepEqual([command.command, command.arguments], [renameCommand, [place.textDocument.uri, place.position]]);
  });
});
