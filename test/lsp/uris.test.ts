import assert from 'node:assert/strict';
import { Uris } from '../../server/src/lsp/uris';

describe('URIs', () => {
  it('give one Windows path, however the drive is spelt', () => {
    const uris = new Uris(true);
    for (const uri of ['file:///c%3A/My%20App/%C3%A9.ts', 'file:///C:/My App/é.ts', 'FILE:///c%3a/My%20App/%c3%a9.ts', 'file:/c:/My%20App/é.ts']) {
      assert.equal(uris.toPath(uri), 'C:/My App/é.ts');
    }
    assert.deepEqual(['file:///c:/', 'file:///c:/app/', 'file://Host/share/a.ts'].map((uri) => uris.toPath(uri)), ['C:/', 'C:/app', '//host/share/a.ts']);
  });

  it('have no path unless they name a file', () => {
    for (const uri of ['untitled:Untitled-1', 'git:/a.ts?x', '/a.ts', '', 'file:////']) assert.equal(new Uris(false).toPath(uri), undefined);
  });

  it('are answered in the spelling of the file, or else of its folder', () => {
    const uris = new Uris(true);
    uris.rememberFolder('C:/app', 'file:///C:/app/');
    uris.rememberFile('C:/app/a.ts', 'file:///c%3a/app/a.ts');
    const answers = ['C:/app/a.ts', 'C:/app/b #.ts', 'C:/apple/c.ts'].map((path) => uris.toUri(path));
    assert.deepEqual(answers, ['file:///c%3a/app/a.ts', 'file:///C:/app/b%20%23.ts', 'file:///c%3A/apple/c.ts']);
  });
});
