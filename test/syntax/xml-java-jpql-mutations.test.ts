import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { loadJavaReader } from '../../server/src/syntax/java/reader';
import { readQuery } from '../../server/src/syntax/jpql/reader';
import { readXml } from '../../server/src/syntax/xml/reader';
import { rootElementName } from '../../server/src/syntax/xml/root-name';

const cases = join(__dirname, '../cases');
const settings = { seed: 7, numRuns: 1500 };

function texts(extension) {
  const names = readdirSync(cases, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith(extension));
  return names.sort().map((name) => readFileSync(join(cases, name), 'utf8'));
}

/** One of the texts with a few stretches replaced by fragments, and perhaps cut short. */
function mutations(originals, fragments) {
  const place = fc.noBias(fc.nat(100_000));
  const change = fc.tuple(place, fc.nat(12), fc.constantFrom('', '\r', '\n', '😀', '\ud83d', '\0', '"', "'", ...fragments));
  return fc.tuple(fc.constantFrom(...originals), fc.array(change, { maxLength: 4 }), fc.option(place, { freq: 2 })).map(([original, changes, end]) => {
    let text: string = original;
    for (const [offset, length, fragment] of changes) {
      const at = offset % (text.length + 1);
      text = text.slice(0, at) + fragment + text.slice(at + length);
    }
    return end === null ? text : text.slice(0, end % (text.length + 1));
  });
}

function assertSitesWithin(node, text) {
  if (typeof node !== 'object' || node === null) return;
  if ('start' in node) assert.ok(node.start >= 0 && node.start <= node.end && node.end <= text.length, `${node.start}-${node.end}`);
  if (node.offsets) assert.equal(node.offsets.length, node.value.length + 1);
  for (const child of Object.values(node)) assertSitesWithin(child, text);
}

describe('mutated and truncated text', () => {
  it('is read as XML', () => {
    const fragments = ['<', '>', '</', '/>', '=', '&', '&e;', '<!--', '<![CDATA[', '<?', '[', '<!DOCTYPE a [<!ENTITY e "<b>&e;">]>'];
    fc.assert(fc.property(mutations(texts('.xml'), fragments), (text) => {
      const file = readXml('/m.xml', text, () => undefined);
      assertSitesWithin(file, text);
      const rootName = rootElementName(text);
      if (!file.malformed) assert.equal(file.root.name, rootName);
    }), settings);
  });

  it('is read as Java', async () => {
    const read = await loadJavaReader();
    const fragments = [...'(){}<>@;.,=\\', '"""', '/*', '//', ' class ', 'createQuery('];
    fc.assert(fc.property(mutations(texts('.java'), fragments), (text) => {
      const file = read('/A.java', text, { watchedMethods: ['createQuery'] });
      assertSitesWithin(file, text);
      for (const { name, nameSite } of file.classes.flatMap((declaration) => [declaration, ...declaration.members])) {
        assert.equal(text.slice(nameSite.start, nameSite.end), name);
      }
    }), settings);
  });

  it('is read as a query', () => {
    const queries = [...texts('.java'), ...texts('.xml'), ...texts('.ts')].flatMap((text) => text.match(/\bselect \w[^"<]*/gi) ?? []);
    assert.ok(queries.length > 0);
    queries.push('select new a.B(trim(both from key(m).x)) from A a join treat(a.b as C) c on c.l[0] in (from D) union (from E) order by 1');
    const fragments = [...'().,[]{`%*', ':#{', ' from ', ' join ', ' as ', '(select ', ' union ', ' treat(', ' cast('];
    fc.assert(fc.property(mutations(queries, fragments), (text) => assertSitesWithin(readQuery(text), text)), { ...settings, numRuns: 5000 });
  });
});
