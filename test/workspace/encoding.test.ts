import assert from 'node:assert/strict';
import { chmodSync, lstatSync, readdirSync, statSync } from 'node:fs';
import iconv from 'iconv-lite';
import { decode, editBytes } from '../../server/src/workspace/encoding';
import { rewriteFiles } from '../../server/src/workspace/rewrite';
import { TempFolder } from './temp-folder';

const declaring = (name: string) => `<?xml version="1.0" encoding='${name}'?>`;

const savedAs: [label: string, text: string, encoding: string, addBOM?: boolean][] = [
  ['UTF-8', '// é 😀', 'utf8'],
  ['UTF-8 with a mark', '// é 😀', 'utf8', true],
  ['UTF-16LE with a mark', '// é 😀', 'utf16le', true],
  ['UTF-16BE with a mark', '// é 😀', 'utf16be', true],
  ['UTF-16LE', '// 注文の一覧 😀', 'utf16le'],
  ['UTF-16BE', `${declaring('UTF-16')} é`, 'utf16be'],
  ['UTF-32 with a mark', '// é 😀', 'utf32le', true],
  ['Windows-1252', '// é € “a”', 'windows-1252'],
  ['a declared ISO-8859-2', `${declaring('ISO-8859-2')} Łódź`, 'iso-8859-2'],
  ['a declared Shift_JIS', `${declaring('Shift_JIS')} 注文`, 'shift_jis'],
  ['UTF-8 that claims to be UTF-16', `${declaring('UTF-16')} é`, 'utf8'],
  ['Latin-1 that claims to be UTF-8', `${declaring('UTF-8')} é`, 'latin1'],
  ['UTF-8 that claims an unknown encoding', `${declaring('x-none')} é`, 'utf8'],
];

describe('encodings', () => {
  for (const [label, start, encoding, addBOM] of savedAs) {
    it(`reads and edits ${label}`, () => {
      const text = `${start}\r\nold\rend\n`;
      const bytes = iconv.encode(text, encoding, { addBOM });
      assert.equal(decode(bytes), text);
      const at = text.indexOf('old');
      const edits = [{ file: '', start: text.length, end: text.length, text: '!' }, { file: '', start: at, end: at + 3, text: 'newer' }];
      assert.deepEqual(editBytes(bytes, edits), iconv.encode(`${start}\r\nnewer\rend\n!`, encoding, { addBOM }));
    });
  }

  it('reads UTF-8 with stray bytes as UTF-8, and keeps them', () => {
    const saved = (word: string) => Buffer.concat([Buffer.from('größe '), Buffer.from([0xff, 0x20, 0xe2, 0x82]), Buffer.from(` ${word}`)]);
    assert.equal(decode(saved('old')), 'größe \ufffd \ufffd old');
    assert.deepEqual(editBytes(saved('old'), [{ file: '', start: 10, end: 13, text: 'newer' }]), saved('newer'));
  });

  it('keeps bytes that the encoding does not define', () => {
    assert.deepEqual(editBytes(Buffer.from([0x81, 0x61, 0x9d]), [{ file: '', start: 1, end: 2, text: 'b' }]), Buffer.from([0x81, 0x62, 0x9d]));
  });
});

describe('rewriting files', () => {
  const insertion = (file: string, text = '+') => ({ file, start: 0, end: 0, text });

  it('keeps the mode and the link, and leaves nothing behind', function () {
    if (process.platform === 'win32') this.skip();
    const folder = new TempFolder({ 'real.ts': 'a', 'link.ts': { link: 'real.ts' } });
    chmodSync(folder.path('real.ts'), 0o767);
    assert.equal(rewriteFiles([insertion(folder.path('link.ts'))], () => 'a'), undefined);
    assert.equal(folder.text('real.ts'), '+a');
    assert.equal(statSync(folder.path('real.ts')).mode & 0o777, 0o767);
    assert.ok(lstatSync(folder.path('link.ts')).isSymbolicLink());
    assert.deepEqual(readdirSync(folder.root), ['link.ts', 'real.ts']);
  });

  it('writes no file when one of them changed meanwhile', () => {
    const folder = new TempFolder({ 'a.ts': 'checked', 'b.ts': 'changed' });
    const refusal = rewriteFiles([insertion(folder.path('a.ts')), insertion(folder.path('b.ts'))], () => 'checked');
    assert.deepEqual(refusal, { path: folder.path('b.ts'), reason: 'it changed while it was being checked' });
    assert.deepEqual(readdirSync(folder.root).map((name) => folder.text(name)), ['checked', 'changed']);
  });

  it('refuses a fix that the encoding cannot hold', () => {
    const folder = new TempFolder({ 'a.ts': Buffer.from('é', 'latin1') });
    assert.match(rewriteFiles([insertion(folder.path('a.ts'), '注')], () => 'é')?.reason ?? '', /encoding/);
    assert.deepEqual(folder.bytes('a.ts'), Buffer.from([0xe9]));
  });
});
