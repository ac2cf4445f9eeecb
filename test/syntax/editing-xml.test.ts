import assert from 'node:assert/strict';
import { applyTextEdits } from '../../server/src/syntax/editing/apply';
import { renderEdits } from '../../server/src/syntax/editing/render';
import { readXml } from '../../server/src/syntax/xml/reader';
import { comment, fixturesFor, remove, retext, set, unset } from './editing-fixture';

const { rewrites, refuses } = fixturesFor('/app/orm.xml');
const order = ['id', 'basic', 'link'];
const add = (at, name, rest = {}) => ({ op: 'addElement' as const, at, element: { name, ...rest }, order });

describe('editing XML', () => {
  describe('attributes', () => {
    rewrites(
      'sets and escapes',
      "«<a x='1'/>»",
      (at) => [set(at, 'x', "<'&\n"), set(at, 'y', false)],
      "<a x='&lt;&apos;&amp;&#10;' y='false'/>",
    );
    rewrites(
      'removes beside setting',
      '«<a x="1" «y="2"» z="3" />»',
      (at, y) => [remove(y), unset(at, 'z'), set(at, 'w', 4)],
      '<a x="1" w="4" />',
    );
    rewrites('removes all', '«<a x="1"\n  y="2"/>»', (at) => [unset(at, 'x'), unset(at, 'y')], '<a/>');
    rewrites(
      'keeps one on each line',
      '«<a x="1"\n  y="2"\n  z="3"/>»',
      (at) => [unset(at, 'y'), set(at, 'w', 4)],
      '<a x="1"\n  z="3"\n  w="4"/>',
    );
    rewrites(
      'names a class as the JVM does',
      '«<a/>»',
      (at) => set(at, 'class', { kind: 'class', reference: { name: 'A.B', file: '/app/A.java', packageName: 'shop' } }),
      '<a class="shop.A$B"/>',
    );
    refuses('a character that XML cannot hold', '«<a/>»', (at) => set(at, 'x', '\0'));
    refuses('a bad name', '«<a/>»', (at) => set(at, 'x y', 1));
  });

  describe('elements', () => {
    rewrites(
      'opens a self-closing element once, with its prefix',
      '<o:r xmlns:o="u">\n  «<o:a x="1" />»\n</o:r>',
      (at) => [
        add(at, 'basic', { children: [{ name: 'c', text: 'a<b' }] }),
        add(at, 'id', { attributes: { n: 'x' } }),
        set(at, 'y', 2),
        { op: 'renameElement', at, to: 'b' },
      ],
      '<o:r xmlns:o="u">\n  <o:b x="1" y="2">\n    <o:id n="x" />\n    <o:basic>\n      <o:c>a&lt;b</o:c>\n    </o:basic>\n  </o:b>\n</o:r>',
    );
    rewrites(
      "follows the schema's order and leaves comments with their elements",
      '«<r>\n  <basic/> <!-- one -->\n  <!-- two -->\n  <link/>\n</r>»',
      (at) => [add(at, 'other'), add(at, 'basic', { text: 'x' }), add(at, 'id')],
      '<r>\n  <id/>\n  <basic/> <!-- one -->\n  <basic>x</basic>\n  <!-- two -->\n  <link/>\n  <other/>\n</r>',
    );
    rewrites('fills an empty element', '<r>\n  «<a></a>»\n</r>', (at) => add(at, 'id'), '<r>\n  <a>\n    <id/>\n  </a>\n</r>');
    rewrites(
      'stays on one line',
      '«<r><link/>«<a/>»</r>»',
      (root, a) => [add(root, 'id'), add(a, 'id')],
      '<r><id/><link/><a><id/></a></r>',
    );
    rewrites('swaps a child', '«<r>\n  «<id/>»\n</r>»', (root, id) => [remove(id), add(root, 'basic')], '<r>\n  <basic/>\n</r>');
    rewrites('renames both tags', '«<a>«<a></a >»</a>»', (_, at) => ({ op: 'renameElement', at, to: 'b' }), '<a><b></b ></a>');
    rewrites('removes with a blank line', '<r>\n  <a/>\n\n  «<b>\n  </b>»\n\n  <c/>\n</r>', remove, '<r>\n  <a/>\n\n  <c/>\n</r>');
    rewrites(
      'moves with comments and other changes',
      '<r>\n  <!-- one -->\n  «<a/>»\n  <!-- two -->\n  «<b>\n    «<c/>»\n  </b>» <!-- three -->\n</r>',
      (before, at, c) => [{ op: 'moveElement', at, before }, set(at, 'x', 1), remove(c)],
      '<r>\n  <!-- two -->\n  <b x="1">\n  </b> <!-- three -->\n  <!-- one -->\n  <a/>\n</r>',
    );
    rewrites(
      'comments the innermost element',
      '<r>\n  <a x="«1»"/>\n</r>',
      (at) => comment(at, 'a --> b'),
      '<r>\n  <!-- a - -> b -->\n  <a x="1"/>\n</r>',
    );
    refuses('to move out of the parent', '<r>«<a/>»<b>«<c/>»</b></r>', (before, at) => ({ op: 'moveElement', at, before }));
    refuses('a child for an unclosed element', '«<r><a/>»', (at) => add(at, 'id'));
    refuses('an edit meant for code', '«<r/>»', (at) => ({ op: 'removeInitializer', at }));
  });

  rewrites(
    'escapes text for its place',
    '<r x="«a»"><a>«a»</a><b><![CDATA[«a»]]></b></r>',
    (...sites) => sites.map((at) => retext(at, '"<]]>')),
    '<r x="&quot;&lt;]]>"><a>"&lt;]]&gt;</a><b><![CDATA["<]]]]><![CDATA[>]]></b></r>',
  );

  it('edits an included file, and adds after its entity reference', () => {
    const texts = { '/main.xml': '<!DOCTYPE r [<!ENTITY e SYSTEM "part.xml">]>\n<r>\n  &e;\n  <link/>\n</r>', '/part.xml': '<id/>\n<id/>' };
    const syntax = readXml('/main.xml', texts['/main.xml'], () => ({ path: '/part.xml', text: texts['/part.xml'] }));
    const edits = renderEdits([set(syntax.root!.children[1], 'x', 1), add(syntax.root, 'basic')], (path) => ({
      text: texts[path],
      syntax,
    }))!;
    const results = Object.entries(texts).map(([path, text]) =>
      applyTextEdits(
        text,
        edits.filter(({ file }) => file === path),
      ),
    );
    assert.deepEqual(results, [texts['/main.xml'].replace('&e;', '&e;\n  <basic/>'), '<id/>\n<id x="1"/>']);
  });
});
