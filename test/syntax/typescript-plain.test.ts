import assert from 'node:assert/strict';
import fc from 'fast-check';
import { readPlainTypeScript } from '../../server/src/syntax/typescript/plain/reader';
import { readTypeScript } from '../../server/src/syntax/typescript/reader';
import { loadCases } from '../support/project';

const options = { watchedMethods: ['EntitySchema'] };
const sources = loadCases().flatMap(({ files }) => Object.entries<string>(files).filter(([name]) => name.endsWith('.ts')).map(([, text]) => text));
const asData = (value) => JSON.parse(JSON.stringify(value));

/** True when the plain reader took the text. */
function assertSame(text) {
  const plain = readPlainTypeScript('/a.ts', text, options);
  if (!plain) return false;
  const full = readTypeScript('/a.ts', text, options);
  const bodies = plain.classes.flatMap(({ members }) => members.filter(({ form }) => form !== 'field'));
  if (full.damage.some(({ start }) => bodies.some((body) => body.start <= start && start <= body.end))) return false;
  assert.deepEqual(asData(plain), asData({ ...full, locals: full.locals.filter(({ scope }) => !scope) }), text);
  return true;
}

describe('the reader of plain TypeScript', () => {
  it('takes most entity files and reads them as the compiler does', () => {
    assert.ok(sources.filter(assertSame).length > sources.length * 0.7);
  });

  it('never reads a changed file otherwise than the compiler does', () => {
    const pieces = ['', '\n', '\r\n', ' ', ';', ',', '.', '?', '!', '=', '=>', '|', '<T>', '[]', '()', '(', '{', '}', '@', "'", '`', '/', '/* } */', '// }\n', 'é', '0', ' as ', ' type ', 'static ', 'get ', 'new ', 'this', 'readonly\n'];
    const change = fc.record({ at: fc.nat(), cut: fc.constantFrom(0, 0, 1, 1, 3), piece: fc.constantFrom(...pieces) });
    const property = fc.property(fc.constantFrom(...sources), fc.array(change, { minLength: 1, maxLength: 2 }), (source, changes) => {
      assertSame(changes.reduce((text, { at, cut, piece }) => text.slice(0, at % text.length) + piece + text.slice((at % text.length) + cut), source));
    });
    fc.assert(property, { seed: 20, numRuns: Number(process.env.RUNS ?? 3000) });
  });

  it('leaves what is not plain to the compiler', () => {
    for (const text of ['const a = 1;', 'class A<T> {}', 'class A { x = 1 + 2; }', 'class A { m() { return /}/; } }', 'class A { constructor() { this.x = []; } }', 'class A {']) {
      assert.equal(readPlainTypeScript('/a.ts', text, options), undefined, text);
    }
  });
});
