import assert from 'node:assert/strict';
import fc from 'fast-check';
import { LimitError, limits } from '../../server/src/syntax/limits';
import { siteWithin } from '../../server/src/syntax/site';
import { attributeOf } from '../../server/src/syntax/xml/document';
import { scanMarkup } from '../../server/src/syntax/xml/markup';
import { readOutline } from '../../server/src/syntax/xml/outline';
import { readXml } from '../../server/src/syntax/xml/reader';
import { recoverElementEnds } from '../../server/src/syntax/xml/recovery';
import { rootElementName } from '../../server/src/syntax/xml/root-name';

const read = (text, files = {}) => readXml('/m.xml', text, (id) => (id in files ? { path: `/${id}`, text: files[id] } : undefined));
const cut = (text, site) => text.slice(site.start, site.end);
const shape = (element) => element.name + (element.children.length > 0 ? `(${element.children.map(shape).join(' ')})` : '');

function wellFormed(text, files = {}) {
  const file = read(text, files);
  assert.equal(file.malformed, undefined);
  return file.root;
}

describe('XML reader', () => {
  for (const [label, eol] of [['LF', '\n'], ['CRLF', '\r\n'], ['CR', '\r']]) {
    it(`gives exact sites with ${label}, tabs, prefixes and astral characters`, () => {
      const text = ['\ufeff<?xml version="1.0"?>', '<!-- 😀 <no/> -->', '<o:a x="😀">', "\t<o:b\tname =\t'v>1'", '/><c/><d> </d>', '</o:a>'].join(eol);
      const root = wellFormed(text);
      const [b, c, d] = root.children;
      assert.equal(shape(root), 'a(b c d)');
      assert.equal(cut(text, root.nameSite), 'o:a');
      assert.equal(root.end, text.length);
      assert.equal(text.slice(root.start, root.startTagEnd), '<o:a x="😀">');
      assert.equal(cut(text, b.attributes[0]), "name =\t'v>1'");
      assert.equal(cut(text, attributeOf(b, 'name')), 'v>1');
      assert.deepEqual([cut(text, c), cut(text, d)], ['<c/>', '<d> </d>']);
      assert.deepEqual([root.text, c.text, d.text], [undefined, undefined, undefined]);
    });
  }

  it('maps decoded characters back to the source', () => {
    const text = '<a v="x&amp;&#x1F600;\r\n\tyz">\r\n  p &lt;\r\n<!-- c --><![CDATA[ q <&r ]]>\r\n</a>';
    const root = wellFormed(text);
    const value = attributeOf(root, 'v');
    assert.equal(value.value, 'x&😀  yz');
    assert.equal(cut(text, siteWithin(value, 1, 4)), '&amp;&#x1F600;');
    assert.equal(cut(text, siteWithin(value, 6, 8)), 'yz');
    assert.equal(root.text.value, 'p <\n q <&r');
    assert.equal(cut(text, siteWithin(root.text, 7, 10)), '<&r');
  });

  it('reports ignore comments', () => {
    const { directives } = read('<!--entitylint-ignore a--><r><!-- other --><!--entitylint-ignore b--></r>');
    assert.deepEqual(directives.map(({ text }) => text), ['entitylint-ignore a', 'entitylint-ignore b']);
  });

  for (const text of [
    '<constructor><__proto__/><toString a.b-c="1"/></constructor>',
    '<?xml version=\'1.1\' standalone="no" ?><?style\nsheet it\'s?><é><?pi "?></é ><!-- end -->',
    '<!DOCTYPE a [<!ELEMENT a ANY><!ATTLIST a b CDATA "]>"><!-- it\'s ] --><!NOTATION n SYSTEM "n">]><a b="]]>"/>',
    '<!DOCTYPE a [<!ENTITY a-very-long.entity-name-indeed "x">]><a>&a-very-long.entity-name-indeed;</a>',
    '<a b="x=" c="it\'s"><![CDATA[]]]]><![CDATA[>]]></a>',
  ]) {
    it(`accepts ${JSON.stringify(text)}`, () => assert.equal(wellFormed(text).name, rootElementName(text)));
  }

  describe('entities', () => {
    it('expands internal ones in values, text and markup', () => {
      const text = '<!DOCTYPE a [<!ENTITY p "com.&q;"><!ENTITY q "acme"><!ENTITY id "<id/>">]><a class="&p;.Order">&id;&q;</a>';
      const root = wellFormed(text);
      const value = attributeOf(root, 'class');
      assert.equal(value.value, 'com.acme.Order');
      assert.equal(cut(text, siteWithin(value, 9, 14)), 'Order');
      assert.equal(cut(text, root.children[0]), '<id/>');
      assert.deepEqual([root.text.value, cut(text, root.text)], ['acme', '&q;']);
    });

    it('places included elements in their own file', () => {
      const part = '<?xml encoding="UTF-8"?>\r\n<b name="n"/><c/>';
      const root = wellFormed('<!DOCTYPE a [<!ENTITY e SYSTEM "part">]><a><x/>&e;<y/></a>', { part });
      assert.equal(shape(root), 'a(x b c y)');
      assert.equal(root.children[1].file, '/part');
      assert.equal(cut(part, attributeOf(root.children[1], 'name')), 'n');
    });

    it('takes declarations from a parameter entity', () => {
      const root = wellFormed('<!DOCTYPE a [<!ENTITY % all SYSTEM "all"> %all;]><a>&e;</a>', { all: '<!ENTITY e "<b/>">' });
      assert.equal(shape(root), 'a(b)');
    });

    for (const doctype of ['[<!ENTITY e SYSTEM "gone">]', 'SYSTEM "unread.dtd"']) {
      it(`marks the parent as unresolved with ${doctype}`, () => {
        const text = `<!DOCTYPE a ${doctype}><a><b>&e;</b></a>`;
        const root = wellFormed(text);
        assert.equal(root.unresolved, undefined);
        assert.equal(cut(text, root.children[0].unresolved), '&e;');
      });
    }

    it('ends a cycle', () => {
      assert.equal(shape(wellFormed('<!DOCTYPE a [<!ENTITY e SYSTEM "e">]><a>&e;</a>', { e: '<b/>&e;' })), 'a(b)');
    });

    it('blames the included file for its own fault', () => {
      assert.equal(read('<!DOCTYPE a [<!ENTITY e SYSTEM "e">]><a>&e;</a>', { e: '<b>' }).malformed.site.file, '/e');
    });
  });

  describe('limits', () => {
    const chain = (levels, width) =>
      `<!DOCTYPE a [<!ENTITY e0 "">${Array.from({ length: levels }, (_, i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(width)}">`).join('')}]>`;
    const refused = (text, message) => assert.throws(() => read(text), (error) => error instanceof LimitError && message.test(error.message));

    it('stops exponential entities in text', () => refused(`${chain(9, 10)}<a>&e9;</a>`, /expand to more than/));
    it('stops exponential entities in a value', () => refused(`${chain(9, 10)}<a b="&e9;"/>`, /expand to more than/));
    it('stops a long chain of entities', () => refused(`${chain(20, 1)}<a>&e20;</a>`, /refer to each other/));
    it('stops deep nesting, closed or not', () => {
      assert.equal(wellFormed('<a>'.repeat(limits.nesting) + '</a>'.repeat(limits.nesting)).name, 'a');
      refused('<a>'.repeat(limits.nesting + 1) + '</a>'.repeat(limits.nesting + 1), /nested more than/);
      refused('<a>'.repeat(20_000), /nested more than/);
    });
  });

  describe('malformed text', () => {
    for (const [text, blamed, message] of [
      ['<a><b></a>', 'b', /never closed/],
      ['<a><b></c></a>', 'c', /Expected <\/b>/],
      ['<a b="1" b="2"/>', 'b', /repeated/],
      ['<a b=1/>', 'b=1', /quotes/],
      ['<a b/>', 'b', /no value/],
      ['<a b="1"c="2"/>', 'c', /space/],
      ['<a b="x<y"/>', '"x<y"', /&lt;/],
      ['<a>x < y</a>', '<', /&lt;/],
      ['<a>x && y</a>', '&', /&amp;/],
      ['<a>&nbsp;</a>', '&nbsp;', /not declared/],
      ['<a>&#0;</a>', '&#0;', /no character/],
      ['<a>\r\n x ]]></a>', ']]>', /must not contain/],
      ['<a>\n<1b/></a>', '<1b', /invalid name/],
      ['<a><!-- x -- y --></a>', '--', /comment/],
      ['<a><!-- x</a>', '<!--', /-->/],
      ['<a/><b/>', 'b', /one root/],
      ['<a/>rest', 'rest', /inside the root/],
      ['\n<?xml version="1.0"?><a/>', '<?xml', /very first/],
      ['<!DOCTYPE a PUBLIC "id"><a/>', '<!DOCTYPE', /must have the form/],
      ['', '', /no root/],
    ] as const) {
      it(`blames ${blamed} in ${JSON.stringify(text)}`, () => {
        const { malformed } = read(text);
        assert.match(malformed.message, message);
        assert.equal(cut(text, malformed.site), blamed);
      });
    }

    for (const [line, name] of [
      ['<p', undefined], ['<p na', undefined], ['<p name=', undefined], ['<p name="', ''], ['<p name="fo', 'fo'], ['<p name="fo/>', 'fo'],
      ['<p name="fo column="c"/>', 'fo'], ['<p name="fo"', 'fo'], ['<p name="fo">', 'fo'], ['<p name="fo"></', 'fo'],
    ]) {
      it(`keeps the tree around ${line}`, () => {
        const { root, malformed } = read(`<m>\n  <class>\n    ${line}\n    <p name="next">\n      <c/>\n    </p>\n  </class>\n  <q/>\n</m>`);
        assert.ok(malformed);
        assert.equal(shape(root), 'm(class(p p(c)) q)');
        assert.deepEqual(root.children[0].children.map((p) => attributeOf(p, 'name')?.value), [name, 'next']);
      });
    }
  });

  it('pairs well-formed tags alike with and without the library', () => {
    const { element } = fc.letrec((tie) => ({
      element: fc
        .tuple(fc.constantFrom('a', 'x:b'), fc.constantFrom('', ' ', ' v="/>"', "\r\n\tv='\"'"), fc.option(fc.array(tie('node'), { maxLength: 4 })))
        .map(([name, rest, nodes]) => (nodes ? `<${name}${rest}>${nodes.join('')}</${name}>` : `<${name}${rest}/>`)),
      node: fc.oneof({ maxDepth: 4 }, fc.constantFrom('😀', '\r\n ', '<!-- <a> -->', '<![CDATA[</a>]]>', '&amp;', '<?p <a>?>'), tie('element')),
    }));
    fc.assert(
      fc.property(element, (text: string) => {
        const source = { path: '/m.xml', text, from: 0 };
        const { ends, fault } = readOutline(source);
        assert.equal(fault, undefined);
        assert.deepEqual(ends, recoverElementEnds(text, scanMarkup(source, []), []));
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

describe('XML root name', () => {
  for (const [text, name] of [
    ['<?xml version="1.0"?><!-- <no> --><orm:entity-mappings xmlns:orm="x">', 'entity-mappings'],
    ['<!DOCTYPE d [<!-- it\'s --><!ENTITY e "<no/>">]>\n<hibernate-mapping', 'hibernate-mapping'],
    ['<!-- <no>', undefined],
    ['plain text', undefined],
  ]) {
    it(`is ${name} in ${JSON.stringify(text)}`, () => assert.equal(rootElementName(text), name));
  }
});
