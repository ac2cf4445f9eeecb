import assert from 'node:assert/strict';
import { renameSync } from 'node:fs';
import { FileChangeType, ResponseError } from 'vscode-languageserver';
import { base, inheriting, repeating } from '../cli/samples';
import { type ClientOptions, TestClient } from './client';

const capabilities = { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } };

function report(client: TestClient, ...names: string[]) {
  return client.notify('workspace/didChangeWatchedFiles', { changes: names.map((name) => ({ uri: client.uri(name), type: FileChangeType.Created })) });
}

const watchers: [string, ClientOptions, typeof report?][] = [
  ["the client's watchers", { capabilities }, report],
  ['its own watchers', {}],
  ['its own watchers, when the client refuses', { capabilities, onRequest: () => new ResponseError(-1, 'No.') }],
];

describe('changes on disk', () => {
  afterEach(TestClient.stopAll);

  for (const [label, options, tell] of watchers) {
    it(`reach the server by ${label}`, async () => {
      const client = await TestClient.start({ 'app/Order.ts': inheriting, 'app/Base.ts': base(true) }, { ...options, folders: ['app'] });
      const { folder } = client;
      await client.settle();
      await client.settle();
      async function expectAfter(changed: string[], name: string, count: number) {
        assert.notEqual(client.diagnostics(name).length, count);
        await tell?.(client, ...changed);
        await client.until(() => client.diagnostics(name).length === count);
      }

      folder.write({ 'app/Base.ts': base(false) });
      await expectAfter(['app/Base.ts'], 'app/Order.ts', 1);
      folder.remove('app/Base.ts');
      await expectAfter(['app/Base.ts'], 'app/Order.ts', 0);

      folder.write({ 'app/one/deep/Item.ts': repeating('Item') });
      await expectAfter(['app/one'], 'app/one/deep/Item.ts', 1);
      renameSync(folder.path('app/one'), folder.path('app/two'));
      await expectAfter(['app/one', 'app/two'], 'app/two/deep/Item.ts', 1);
      assert.deepEqual(await client.codes('app/one/deep/Item.ts'), []);

      const silencers = {
        'app/.gitignore': 'two',
        'app/entitylint.json': '{ "exclude": ["two"] }',
        'entitylint.json': '{ "rules": { "repeated-column": "off" } }',
      };
      for (const [name, text] of Object.entries(silencers)) {
        // No client reports on a file above its folder.
        const changed = name.startsWith('app/') ? [name] : [];
        folder.write({ [name]: text });
        await expectAfter(changed, 'app/two/deep/Item.ts', 0);
        folder.remove(name);
        await expectAfter(changed, 'app/two/deep/Item.ts', 1);
      }

      folder.remove('app/two');
      await expectAfter(['app/two'], 'app/two/deep/Item.ts', 0);
    });
  }

  it('do not override unsaved text', async () => {
    const client = await TestClient.start({ 'Order.ts': inheriting, 'Base.ts': base(true) }, { capabilities });
    await client.open('Base.ts');
    client.folder.write({ 'Base.ts': base(false) });
    await report(client, 'Base.ts');
    assert.deepEqual(await client.codes('Order.ts'), []);
    await client.close('Base.ts');
    assert.deepEqual(await client.codes('Order.ts'), ['missing-id']);
  });

  it('are one update when a branch switch touches thousands of files', async () => {
    const branch = (text: string) => Object.fromEntries(Array.from({ length: 2000 }, (_, index) => [`src/${index % 40}/f${index}.ts`, text]));
    const client = await TestClient.start({ 'Order.ts': inheriting, 'Base.ts': base(true), ...branch('// one') }, { capabilities });
    await client.settle();
    // Halfway through, Order has lost the id of its base class and not yet got its own.
    const withOwnId = inheriting.replace('@Column()', '@PrimaryGeneratedColumn()');
    const files = { 'Base.ts': base(false), ...branch('// two'), 'Order.ts': withOwnId, 'Item.ts': repeating('Item') };
    client.folder.write(files);
    await report(client, ...Object.keys(files));
    await client.settle();
    assert.deepEqual(client.publications().map(({ uri }) => uri), [client.uri('Item.ts')]);
  });
});
