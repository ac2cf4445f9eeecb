import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import iconv from 'iconv-lite';
import { TempFolder } from '../workspace/temp-folder';
import { checkAsJson, cli } from './entitylint';
import { library, repeating } from './samples';

describe('entitylint check --fix', () => {
  it('applies safe fixes, reports the rest, and applies that with --unsafe', () => {
    const folder = new TempFolder({ 'Library.ts': library('shelff'), 'Order.ts': repeating('Order') });
    const safe = checkAsJson(folder.root, '--fix');
    assert.deepEqual([safe.status, safe.places, safe.stderr], [1, ['repeated-column Order.ts:7'], 'entitylint: Applied 1 fix in 1 file.\n']);
    assert.deepEqual([folder.text('Library.ts'), folder.text('Order.ts')], [library('shelf'), repeating('Order')]);
    const unsafe = checkAsJson(folder.root, '--fix', '--unsafe');
    assert.deepEqual([unsafe.status, unsafe.places], [0, []]);
  });

  it('keeps the encoding, the mark and the line ends', () => {
    const saved = (text: string, encoding: string) => iconv.encode(text.replaceAll('\n', '\r\n'), encoding, { addBOM: true });
    const encodings = ['utf8', 'utf16le', 'utf16be', 'latin1'];
    const folder = new TempFolder(Object.fromEntries(encodings.map((name) => [`${name}.ts`, saved(library('shelff', name), name)])));
    assert.deepEqual(checkAsJson(folder.root, '--fix').places, []);
    for (const name of encodings) assert.deepEqual(folder.bytes(`${name}.ts`), saved(library('shelf', name), name));
  });

  it('leaves a file whole when its new version cannot be written in full', function () {
    if (process.platform === 'win32') this.skip();
    const source = library('shelff') + ' '.repeat(2000);
    const folder = new TempFolder({ 'Library.ts': source });
    const { stderr } = spawnSync('sh', ['-c', 'ulimit -f 1 && exec "$0" "$1" check --fix', process.execPath, cli], { cwd: folder.root });
    assert.match(String(stderr), /Left Library\.ts alone: file too large/);
    assert.deepEqual([readdirSync(folder.root), folder.text('Library.ts')], [['Library.ts'], source]);
  });

  it('edits only what was asked for and is not excluded', () => {
    const names = ['src/a.ts', 'src/old.ts', 'lib/b.ts'];
    const sources = Object.fromEntries(names.map((name, index) => [name, library('shelff', String(index))]));
    const folder = new TempFolder({ 'package.json': '{}', 'entitylint.json': '{ "exclude": ["old.ts"] }', ...sources });
    checkAsJson(folder.root, 'src', '--fix');
    assert.deepEqual(names.filter((name) => folder.text(name) !== sources[name]), ['src/a.ts']);
  });
});
