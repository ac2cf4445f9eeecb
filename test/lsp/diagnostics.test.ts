import assert from 'node:assert/strict';
import { pathToFileURL } from 'node:url';
import { CancellationTokenSource, LSPErrorCodes } from 'vscode-languageserver';
import { type Status, statusNotification, type UnknownFact, unknownsRequest } from '../../server/src/lsp/protocol';
import { base, entity, inheriting, repeating, valid } from '../cli/samples';
import { dist, TestClient } from './client';

describe('diagnostics over the protocol', () => {
  afterEach(TestClient.stopAll);

  it('reach a client without capabilities, for files that are not open', async () => {
    const client = await TestClient.start({ 'é dir/Order.ts': repeating('Order') }, { args: [`${dist}/cli.js`, 'lsp', '--stdio'] });
    await client.settle();
    const [diagnostic, ...others] = client.diagnostics('é dir/Order.ts');
    const { code, source, severity, range, relatedInformation, codeDescription } = diagnostic;
    assert.deepEqual([code, source, severity, range.start.line, others], ['repeated-column', 'entitylint', 1, 6, []]);
    assert.deepEqual(relatedInformation?.map(({ location }) => [location.uri, location.range.start.line]), [[client.uri('é dir/Order.ts'), 5]]);
    assert.equal(codeDescription?.href, pathToFileURL(`${dist}/../docs/rules/repeated-column.md`).href);
    assert.deepEqual(client.received.filter(({ method }) => !/publishDiagnostics|^entitylint/.test(method)), []);
    assert.equal(await client.stop(), 0);
  });

  it('answer each edit of a mapping with its version, incremental or full', async () => {
    const client = await TestClient.start({ 'Order.ts': valid('Order') });
    const latest = async () => [await client.codes('Order.ts'), client.publications('Order.ts').at(-1)?.version];
    await client.open('Order.ts');
    assert.deepEqual(await latest(), [[], 1]);
    await client.change('Order.ts', { text: repeating('Order') });
    assert.deepEqual(await latest(), [['repeated-column'], 2]);
    await client.replace('Order.ts', 'second', 'third');
    assert.deepEqual(await latest(), [['repeated-column'], 3]);
    await client.replace('Order.ts', "'code'", "'😀'");
    assert.deepEqual(await latest(), [[], 4]);
    await client.replace('Order.ts', 'third', 'last');
    assert.deepEqual(await latest(), [[], 5]);
  });

  it('follow an unsaved edit into other files, and return to the disk on closing', async () => {
    const client = await TestClient.start({ 'Order.ts': inheriting, 'Base.ts': base(true) });
    await client.open('Base.ts', base(false));
    assert.deepEqual(await client.codes('Order.ts'), ['missing-id']);
    await client.close('Base.ts');
    assert.deepEqual(await client.codes('Order.ts'), []);
  });

  it('stay silent without mappings, for libraries and for documents that are not files', async () => {
    const client = await TestClient.start({ 'util.ts': 'export const a = 1;', 'data.xml': '<a><b></a>' });
    await Promise.all([client.open('util.ts'), client.open('data.xml')]);
    for (const name of ['untitled:Order.ts', 'git:/Order.ts', 'node_modules/x/Order.ts']) await client.open(name, repeating('Order'));
    await client.replace('util.ts', '1', '2');
    await client.settle();
    assert.deepEqual(client.publications(), []);
  });

  it('cover a lone file, with the project around it', async () => {
    const files = { 'package.json': '{}', 'src/Order.ts': inheriting.replace('./Base', '../Base'), 'Base.ts': base(false), 'Other.ts': repeating('Other') };
    const client = await TestClient.start(files, { folders: [] });
    await client.open('src/Order.ts');
    assert.deepEqual(await client.codes('src/Order.ts'), ['missing-id']);
    assert.deepEqual(client.publications('Other.ts'), []);
    await client.close('src/Order.ts');
    assert.deepEqual(await client.codes('src/Order.ts'), []);
  });

  it('use the URI as the client spelt it', async () => {
    const client = await TestClient.start({ 'real/Order.ts': repeating('Order'), link: { link: 'real' } });
    for (const uri of ['file:///c%3A/My%20App/%c3%a9/Lone.ts', client.uri('real/Order.ts').replace('Order', '%4Frder'), client.uri('link/Order.ts')]) {
      await client.open(uri, repeating(uri.includes('Lone') ? 'Lone' : 'Order'));
      assert.deepEqual(await client.codes(uri), ['repeated-column']);
      assert.deepEqual(client.diagnostics(uri)[0].relatedInformation?.[0].location.uri, uri);
    }
    assert.deepEqual(client.diagnostics('real/Order.ts'), []);
  });

  it('follow workspace folders as they come and go', async () => {
    const files = Object.fromEntries(['a', 'b', 'c'].map((name) => [`${name}/Order.ts`, repeating('Order')]));
    const client = await TestClient.start(files, { folders: ['a', 'b'] });
    const counts = async () => (await client.settle(), ['a', 'b', 'c'].map((name) => client.diagnostics(`${name}/Order.ts`).length));
    assert.deepEqual(await counts(), [1, 1, 0]);
    const event = { added: [{ name: 'c', uri: client.uri('c') }], removed: [{ name: 'a', uri: client.uri('a') }] };
    await client.notify('workspace/didChangeWorkspaceFolders', { event });
    assert.deepEqual(await counts(), [0, 1, 1]);
  });

  it('show what is wrong with entitylint.json, while the rest of it applies', async () => {
    const configuration = '{ "rules": { "repeated-column": "info" },\n  "exlude": ["Order.ts"] }';
    const client = await TestClient.start({ 'entitylint.json': configuration, 'Order.ts': repeating('Order') });
    await client.settle();
    assert.deepEqual(client.diagnostics('entitylint.json').map(({ range, message }) => [range.start, message]), [
      [{ line: 1, character: 2 }, 'Unknown key "exlude". Did you mean "exclude"?'],
    ]);
    assert.equal(client.diagnostics('Order.ts')[0].severity, 3);
    await client.open('entitylint.json');
    await client.replace('entitylint.json', 'exlude', 'exclude');
    assert.deepEqual([await client.codes('entitylint.json'), await client.codes('Order.ts')], [[], []]);
  });

  it('come with progress during the first scan', async () => {
    const client = await TestClient.start({ 'Order.ts': valid('Order') }, { capabilities: { window: { workDoneProgress: true } } });
    const kinds = () => client.messages<{ value: { kind: string } }>('$/progress').map(({ value }) => value.kind);
    await client.until(() => kinds().includes('end'));
    assert.deepEqual([...new Set(kinds())], ['begin', 'report', 'end']);
  });

  it('come with a status and a list of what is unknown', async () => {
    const unknown = entity('Order', '', { imports: " import { Stored } from 'some-library';", heritage: ' extends Stored' });
    const client = await TestClient.start({ 'Order.ts': unknown, 'Item.ts': valid('Item') });
    await client.until(() => client.messages(statusNotification).length > 0);
    const facts = await client.request<UnknownFact[]>(unknownsRequest, {});
    assert.deepEqual(client.messages<Status>(statusNotification)[0], { entities: 2, unknown: 1 });
    assert.deepEqual(facts.map(({ location }) => location.uri), [client.uri('Order.ts')]);
  });

  it('go on after a cancelled request', async () => {
    const client = await TestClient.start({ 'Order.ts': repeating('Order') });
    const source = new CancellationTokenSource();
    const request = client.connection.sendRequest(unknownsRequest, source.token);
    source.cancel();
    // The server may have answered before it read the cancellation.
    await request.catch((error) => assert.equal(error.code, LSPErrorCodes.RequestCancelled));
    assert.deepEqual(await client.codes('Order.ts'), ['repeated-column']);
  });
});
