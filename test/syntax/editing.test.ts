import assert from 'node:assert/strict';
import fc from 'fast-check';
import { applyTextEdits } from '../../server/src/syntax/editing/apply';
import { renderEdits } from '../../server/src/syntax/editing/render';
import { annotate, comment, readerOfAll, remove, retext, set, unset } from './editing-fixture';

const edit = (start, end, text) => ({ file: '/a.ts', start, end, text });

describe('applyTextEdits', () => {
  it('takes edits in any order and keeps that of insertions', () => {
    assert.equal(applyTextEdits('abc', [edit(1, 2, 'B'), edit(1, 1, '1'), edit(1, 1, '2'), edit(0, 1, '')]), '12Bc');
  });

  it('rejects overlaps', () => assert.throws(() => applyTextEdits('abc', [edit(0, 2, ''), edit(1, 3, '')]), /overlaps/));
});

describe('renderEdits', () => {
  it('refuses a file that cannot be opened', () =>
    assert.equal(
      renderEdits([set(edit(0, 1, ''), 'a', 1)], () => undefined),
      undefined,
    ));

  const samples = {
    '/a.ts': "import { C, type D } from 'c';\nclass A { @C({ a: [1], b: `${D}` }) a: B = 1; /* x */ @C(({ a }) => a) b }",
    '/A.java': 'package a; import c.C;\nclass A { @C(a = {1}, b = @D("x")) final B a = 1; /* x */ @C b() {} }',
    '/a.xml': '<r>\n  <!-- x -->\n  <a b="1" c=\'2\'><![CDATA[x]]></a>\n  <d/>\n</r>',
  };
  const reference = { name: 'D', module: 'c' };
  const operation = fc.constantFrom(
    remove,
    comment,
    (at) => set(at, 'a', { kind: 'class', reference }),
    (at) => unset(at, 'b'),
    (at) => retext(at, 'x'),
    (at) => annotate(at, reference),
    (at) => ({ op: 'addItem', at, value: 1 }),
    (at) => ({ op: 'removeInitializer', at }),
    (at) => ({ op: 'addMember', at, place: 'last', annotations: [], code: { template: 'x' } }),
    (at) => ({ op: 'addElement', at, element: { name: 'x' } }),
  );
  const sitesIn = (node) =>
    typeof node === 'object' && node ? [...('end' in node ? [node] : []), ...Object.values(node).flatMap(sitesIn)] : [];

  for (const [path, sample] of Object.entries(samples)) {
    it(`refuses or gives separate edits for any node of a half-typed ${path}`, async () => {
      const read = await readerOfAll();
      const steps = fc.array(fc.tuple(operation, fc.nat()), { minLength: 1, maxLength: 3 });
      const property = fc.property(fc.nat(sample.length), fc.nat(4), steps, (cut, length, chosen) => {
        const text = sample.slice(0, cut) + sample.slice(cut + length);
        const syntax = read(path, text);
        const sites = [{ file: path, start: 0, end: cut }, ...sitesIn(syntax)];
        const edits =
          renderEdits(
            chosen.map(([make, index]) => make(sites[index % sites.length])),
            () => ({ text, syntax }),
          ) ?? [];
        assert.ok(edits.every(({ start, end }, index) => start > (edits[index - 1]?.end ?? -1) && start <= end && end <= text.length));
      });
      fc.assert(property, { seed: 7, numRuns: 400 });
    });
  }

  const key = fc.constantFrom('a', 'b', 'c', 'd', 'e');
  const gap = fc.constantFrom('', ' ', '\n    ', ' /* kept */ ', ' // kept\n    ', '\r\n\t');
  const entries = fc.uniqueArray(fc.record({ key, before: gap, after: gap }), { selector: (entry) => entry.key });
  const value = fc.string({ unit: fc.constantFrom('x', '"', "'", '\\', '\n', '`', '$', '{', '\u2028', '\0', '😀', 'u'), maxLength: 4 });
  const changes = fc.uniqueArray(fc.tuple(key, fc.option(value, { freq: 2 })), { selector: ([name]) => name, minLength: 1 });
  const languages = [
    { path: '/a.ts', assign: ': ', wrap: (list, comma) => `class A { @C({${list}${comma}}) a: B; }` },
    { path: '/A.java', assign: ' = ', wrap: (list) => `class A { @C(${list}) B a; }` },
  ];

  for (const { path, assign, wrap } of languages) {
    it(`leaves exactly the wanted options and every comment in ${path}, whatever the layout`, async () => {
      const read = await readerOfAll();
      const annotationOf = (syntax) => syntax.classes[0].members[0].annotations[0];
      const property = fc.property(entries, fc.option(gap), changes, (written, trailing, changed) => {
        const list = written.map((entry) => `${entry.before}${entry.key}${assign}"old"${entry.after}`).join(',');
        const text = wrap(list, trailing !== null && written.length > 0 ? `,${trailing}` : '');
        const syntax = read(path, text);
        const at = annotationOf(syntax);
        const edits = renderEdits(
          changed.map(([name, to]) => (to === null ? unset(at, name) : set(at, name, to))),
          () => ({ text, syntax }),
        );
        const result = applyTextEdits(text, edits ?? []);
        const after = read(path, result);
        const wanted = [...new Map([...written.map((entry) => [entry.key, 'old']), ...changed] as [string, string][])].filter(
          ([, to]) => to !== null,
        );
        const found = annotationOf(after).args?.[0]?.entries.map((entry) => [entry.key, entry.value.text.value]) ?? [];
        assert.deepEqual(after.language !== 'xml' && after.damage, [], result);
        assert.deepEqual(found.sort(), wanted.sort(), result);
        assert.equal(result.split('kept').length, text.split('kept').length, result);
      });
      fc.assert(property, { seed: 7, numRuns: 400 });
    });
  }
});
