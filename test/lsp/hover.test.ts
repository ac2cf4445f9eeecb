import assert from 'node:assert/strict';
import type * as lsp from 'vscode-languageserver';
import { revealCommand } from '../../server/src/lsp/protocol';
import { TestClient } from './client';

const files = {
  'Post.ts': `import { Entity, ManyToOne, PrimaryColumn } from 'typeorm';
import { User } from './the (users)/User';
@Entity('posts')
export class Post {
  @PrimaryColumn() id: number;
  @ManyToOne(() => User) author: User;
}`,
  'the (users)/User.ts': `import { Entity, OneToMany, PrimaryColumn } from 'typeorm';
import { Post } from '../Post';
@Entity()
export class User {
  @PrimaryColumn() id: number;
  @OneToMany(() => Post, (post) => post.author) posts: Post[];
}`,
};
const user = 'the (users)/User.ts';
const refreshing = { workspace: { inlayHint: { refreshSupport: true }, codeLens: { refreshSupport: true } } };

async function started(options = {}, tree: Record<string, string> = files) {
  const client = await TestClient.start(tree, options);
  await client.settle();
  return client;
}

async function hover(client, name, snippet) {
  return (await client.request('textDocument/hover', client.at(name, snippet, 2))) as (lsp.Hover & { contents: lsp.MarkupContent }) | null;
}

function hints(client, from = 0, to = 99) {
  const range = { start: { line: from, character: 0 }, end: { line: to, character: 0 } };
  return client.request('textDocument/inlayHint', { textDocument: { uri: client.uri('Post.ts') }, range });
}

function lenses(client) {
  return client.request('textDocument/codeLens', { textDocument: { uri: client.uri('Post.ts') } });
}

async function refreshedBy(client, method, act) {
  const before = client.messages(method).length;
  await act();
  await client.until(() => client.messages(method).length > before);
}

function configure(client, entitylint) {
  return client.notify('workspace/didChangeConfiguration', { settings: { entitylint } });
}

describe('hover over the protocol', () => {
  afterEach(TestClient.stopAll);

  it('links to the other end in Markdown, and follows unsaved edits elsewhere', async () => {
    const client = await started({ capabilities: { textDocument: { hover: { contentFormat: ['markdown', 'plaintext'] } } } });
    const { contents, range } = await hover(client, 'Post.ts', '@ManyToOne');
    assert.equal(contents.kind, 'markdown');
    assert.deepEqual(range, { start: { line: 5, character: 2 }, end: { line: 5, character: 12 } });
    const link = /\[User\.posts\]\(([^()\s]+)\)$/.exec(contents.value)[1];
    assert.equal(decodeURIComponent(link), `${decodeURIComponent(client.uri(user))}#L6`);

    await client.open(user);
    await client.replace(user, 'id: number', 'key: number');
    assert.match((await hover(client, 'Post.ts', '@ManyToOne')).contents.value, /column `authorKey` \(nullable, references `user\.key`\)/);
  });

  it('sends plain text to a minimal client, and nothing for ordinary code or a strange file', async () => {
    const client = await started();
    const { contents } = await hover(client, 'Post.ts', '@ManyToOne');
    assert.equal(contents.kind, 'plaintext');
    assert.match(contents.value, /\nDefault: [^]*the other end is User\.posts \(User\.ts:6\)$/);
    assert.equal(await hover(client, 'Post.ts', 'author'), null);
    assert.equal(await client.request('textDocument/hover', { textDocument: { uri: client.uri('none.ts') }, position: { line: 0, character: 0 } }), null);
  });

  it('answers for Java and XML', async () => {
    const client = await started({}, {
      'A.java': 'import jakarta.persistence.*; @Entity class A { @Id Long id; }',
      'B.hbm.xml': '<hibernate-mapping><class name="B"><id name="id" column="b_id"/></class></hibernate-mapping>',
    });
    assert.match((await hover(client, 'A.java', '@Id')).contents.value, /^@Id \(JPA\)[^]*table A, column id \(primary key\)$/);
    assert.match((await hover(client, 'B.hbm.xml', 'column=')).contents.value, /^column of <id> \(hbm\.xml\)[^]*column b_id \(primary key\)$/);
  });
});

describe('inlay hints over the protocol', () => {
  afterEach(TestClient.stopAll);

  it('gives the hints of a range, and refreshes them after a change in another file', async () => {
    const client = await started({ capabilities: refreshing });
    assert.deepEqual(await hints(client), [{ position: { line: 5, character: 38 }, label: 'column: authorId', paddingLeft: true }]);
    assert.deepEqual(await hints(client, 0, 4), []);
    await client.until(() => client.messages('workspace/inlayHint/refresh').length > 0);
    await refreshedBy(client, 'workspace/inlayHint/refresh', () => client.open(user, files[user].replace('id: number', 'key: number')));
    assert.equal((await hints(client))[0].label, 'column: authorKey');
  });

  it('follows its setting, apart from the lenses', async () => {
    const client = await started({ capabilities: refreshing, initializationOptions: { settings: { inlayHints: { enabled: false } } } });
    assert.deepEqual(await hints(client), []);
    assert.equal((await lenses(client)).length, 1);
    await refreshedBy(client, 'workspace/inlayHint/refresh', () => configure(client, { inlayHints: { enabled: true } }));
    assert.equal((await hints(client)).length, 1);
  });
});

describe('code lenses over the protocol', () => {
  afterEach(TestClient.stopAll);
  const otherEnd = { line: 5, character: 48 };

  it('names our client\'s command, and follows other files and its setting', async () => {
    const client = await started({ capabilities: refreshing, initializationOptions: { clientCommands: true } });
    const [{ range, command }] = await lenses(client);
    assert.deepEqual([range.start.line, command.title, command.command, command.arguments[1]], [5, 'Inverse side: User.posts', revealCommand, otherEnd]);
    assert.equal(decodeURIComponent(command.arguments[0]), decodeURIComponent(client.uri(user)));
    assert.equal(client.capabilities.executeCommandProvider?.commands.includes(revealCommand) ?? false, false);

    await client.until(() => client.messages('workspace/codeLens/refresh').length > 0);
    await refreshedBy(client, 'workspace/codeLens/refresh', () => client.open(user, files[user].replace('posts:', 'written:')));
    assert.equal((await lenses(client))[0].command.title, 'Inverse side: User.written');
    await refreshedBy(client, 'workspace/codeLens/refresh', () => configure(client, { codeLens: { enabled: false } }));
    assert.deepEqual(await lenses(client), []);
  });

  it('shows the other end itself for a client that can be asked to', async () => {
    const client = await started({ capabilities: { window: { showDocument: { support: true } } }, onRequest: () => ({ success: true }) });
    const [{ command }] = await lenses(client);
    await client.request('workspace/executeCommand', command);
    assert.deepEqual(client.messages('window/showDocument'), [{ uri: command.arguments[0], takeFocus: true, selection: { start: otherEnd, end: otherEnd } }]);
    await assert.rejects(client.request('workspace/executeCommand', { command: revealCommand, arguments: [client.uri('none.ts'), otherEnd] }), /workspace file/);
  });

  it('names the place for a minimal client', async () => {
    const [{ command }] = await lenses(await started());
    assert.deepEqual(command, { title: 'Inverse side: User.posts (User.ts:6)', command: '' });
  });
});
