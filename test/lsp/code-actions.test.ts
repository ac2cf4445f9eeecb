import assert from 'node:assert/strict';
import { type CodeAction, LSPErrorCodes, type TextDocumentEdit } from 'vscode-languageserver';
import { library, repeating } from '../cli/samples';
import { TestClient } from './client';

const misspelt = { 'Library.ts': library('shelff') };

function actionsAt(client: TestClient, name: string, snippet: string, only?: string[]) {
  const { textDocument, position } = client.at(name, snippet);
  const params = { textDocument, range: { start: position, end: position }, context: { diagnostics: [], only } };
  return client.request<CodeAction[]>('textDocument/codeAction', params);
}

describe('code actions over the protocol', () => {
  afterEach(TestClient.stopAll);

  it('carry their edit at once for a minimal client, worked out on the unsaved text', async () => {
    const client = await TestClient.start({ 'Library.ts': library('shelf') });
    await client.open('Library.ts');
    await client.change('Library.ts', { text: `// moved\n${library('shelff')}` });
    const [fix] = await actionsAt(client, 'Library.ts', 'shelff');
    assert.deepEqual([fix.kind, fix.isPreferred, fix.diagnostics?.[0].source], ['quickfix', true, 'entitylint']);
    await client.apply(fix.edit);
    assert.equal(client.text('Library.ts'), `// moved\n${library('shelf')}`);
    assert.deepEqual(await client.codes('Library.ts'), []);
  });

  it('end with an offer to ignore the rule, and are absent away from findings', async () => {
    const client = await TestClient.start(misspelt);
    await client.open('Library.ts');
    assert.deepEqual(await actionsAt(client, 'Library.ts', 'import'), []);
    assert.deepEqual(await actionsAt(client, 'Library.ts', 'shelff', ['refactor.extract']), []);
    await client.apply((await actionsAt(client, 'Library.ts', 'shelff')).at(-1)?.edit);
    assert.match(client.text('Library.ts'), /entitylint-ignore/);
    assert.deepEqual(await client.codes('Library.ts'), []);
  });

  it('leave the edit for later when the client can resolve, and refuse it once it is stale', async () => {
    const capabilities = {
      textDocument: { codeAction: { dataSupport: true, resolveSupport: { properties: ['edit'] } } },
      workspace: { workspaceEdit: { documentChanges: true } },
    };
    const client = await TestClient.start(misspelt, { capabilities });
    await client.open('Library.ts');
    const [offered] = await actionsAt(client, 'Library.ts', 'shelff');
    assert.equal(offered.edit, undefined);
    const { edit } = await client.request<CodeAction>('codeAction/resolve', offered);
    assert.equal((edit?.documentChanges as TextDocumentEdit[])[0].textDocument.version, 1);
    await client.apply(edit);
    assert.equal(client.text('Library.ts'), library('shelf'));
    await assert.rejects(client.request('codeAction/resolve', offered), { code: LSPErrorCodes.ContentModified });
  });

  for (const kind of ['source.fixAll', 'source.fixAll.entitylint']) {
    it(`apply the safe fixes alone for ${kind}`, async () => {
      const client = await TestClient.start({ ...misspelt, 'Order.ts': repeating('Order') });
      await Promise.all([client.open('Library.ts'), client.open('Order.ts')]);
      assert.deepEqual(await actionsAt(client, 'Order.ts', 'import', [kind]), []);
      const [action, ...others] = await actionsAt(client, 'Library.ts', 'import', [kind]);
      await client.apply(action.edit);
      assert.deepEqual([client.text('Library.ts'), others], [library('shelf'), []]);
    });
  }
});
