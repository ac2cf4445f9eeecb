import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { XMLParser } from 'fast-xml-parser';
import { SyntaxValidator } from 'fast-xml-validator';
import ts from 'typescript';
import { hibernateReference, jpaReference, jpaTypeScriptReference } from '../../server/src/dialects/jpa/reference';
import { toTypeScript } from '../../server/src/dialects/jpa/reference/typescript-spelling';
import { ormXmlReference, persistenceXmlReference } from '../../server/src/dialects/orm-xml/reference';
import { ormContent } from '../../server/src/dialects/orm-xml/reference/content-model';
import { toXmlCode, toXmlValue, withAttribute } from '../../server/src/dialects/orm-xml/reference/xml-spelling';

const tables = { jpaReference, jpaTypeScriptReference, hibernateReference, ormXmlReference, persistenceXmlReference };

function topicsOf(table) {
  return Object.entries(table).flatMap(([name, subject]) => [
    { ...subject, name, label: name },
    ...Object.entries(subject.options).map(([option, topic]) => ({ ...topic, name, option, label: `${name}.${option}` })),
  ]);
}

function caseFiles(extension, ...suites) {
  return suites.flatMap((suite) => {
    const folder = join(__dirname, '../cases', suite);
    const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((path) => path.endsWith(extension));
    return paths.map((path) => readFileSync(join(folder, path), 'utf8'));
  });
}

/** Each use is a subject's name, or `subject.option`. */
function unexplained(uses, ...references) {
  assert.ok(uses.length > 0);
  const known = new Set(references.flatMap(topicsOf).map(({ label }) => label));
  return [...new Set(uses)].filter((use) => !known.has(use));
}

function javaUses(source) {
  const open = [];
  const uses = [];
  for (const [token, name, parenthesis, option] of source.matchAll(/"(?:[^"\\]|\\.)*"|\/\/.*|@(\w+)(\()?|(\w+) =|[()]/g)) {
    if (name) uses.push(name);
    if (parenthesis || token === '(') open.push(name);
    if (token === ')') open.pop();
    if (option && open.at(-1)) uses.push(`${open.at(-1)}.${option}`);
  }
  return uses.filter((use) => !['Override', 'Retention', 'Param', 'interface'].includes(use));
}

function decoratorUses(source) {
  const uses = [];
  (function visit(node) {
    if (ts.isDecorator(node) && ts.isCallExpression(node.expression)) {
      const name = node.expression.expression.getText();
      const options = node.expression.arguments.filter(ts.isObjectLiteralExpression).flatMap(({ properties }) => [...properties]);
      uses.push(name, ...options.map((option) => `${name}.${option.name.getText()}`));
    }
    ts.forEachChild(node, visit);
  })(ts.createSourceFile('case.ts', source, ts.ScriptTarget.Latest, true));
  return uses;
}

function elementsOf(xml) {
  const parser = new XMLParser({ preserveOrder: true, ignoreAttributes: false, attributeNamePrefix: '', ignoreDeclaration: true });
  const nameOf = (node) => Object.keys(node).find((key) => key !== ':@');
  const elementsIn = (nodes) => nodes.filter((node) => nameOf(node) !== '#text');
  const flatten = (nodes) => elementsIn(nodes).flatMap((node) => [
    {
      name: nameOf(node),
      attributes: Object.keys(node[':@'] ?? {}).filter((key) => !/^(xmlns|xsi:)/.test(key)),
      children: elementsIn(node[nameOf(node)]).map(nameOf),
    },
    ...flatten(node[nameOf(node)]),
  ]);
  return flatten(parser.parse(xml));
}

const xmlUses = (xml) => elementsOf(xml).flatMap(({ name, attributes }) => [name, ...attributes.map((key) => `${name}.${key}`)]);

describe('JPA reference', () => {
  for (const [title, table] of Object.entries(tables)) {
    it(`${title} has whole sentences and an example for every topic`, () => {
      for (const topic of topicsOf(table)) {
        for (const prose of [topic.meaning, topic.default, topic.pitfall]) {
          assert.match(prose, /^\S.*\.$/, topic.label);
          assert.doesNotMatch(prose.replace(/`[^`]+`/g, ''), /[`<@]/, `${topic.label} has code outside a code span`);
        }
        assert.notEqual(topic.example, '', topic.label);
      }
    });

    it(`${title} knows nothing of names that every object has`, () => {
      assert.equal(table.constructor, undefined);
      assert.deepEqual(Object.keys(table).filter((name) => table[name].options.toString !== undefined), []);
    });
  }

  describe('in Java', () => {
    it('explains every annotation and element in the cases', () => {
      assert.deepEqual(unexplained(caseFiles('.java', 'jpa-java', 'orm-xml').flatMap(javaUses), jpaReference), []);
    });

    it('explains every annotation and element in its own examples', () => {
      const usesIn = (table) => topicsOf(table).flatMap(({ example }) => javaUses(example));
      assert.deepEqual(unexplained(usesIn(jpaReference), jpaReference), []);
      assert.deepEqual(unexplained(usesIn(hibernateReference), jpaReference, hibernateReference), []);
    });

    it('shows an element in its annotation, beside the required ones', () => {
      assert.equal(jpaReference.SecondaryTable.options.schema.example, '@SecondaryTable(name = "customer_details", schema = "sales")');
      assert.equal(jpaReference.Enumerated.options.value.example, '@Enumerated(EnumType.STRING)');
    });
  });

  describe('in TypeScript', () => {
    it('explains every decorator and option in the cases', () => {
      assert.deepEqual(unexplained(caseFiles('.ts', 'jpa-ts', 'xml-ts').flatMap(decoratorUses), jpaTypeScriptReference), []);
    });

    it('has every topic of Java', () => {
      assert.deepEqual(unexplained(topicsOf(jpaReference).map(({ label }) => label), jpaTypeScriptReference), []);
    });

    it('has examples that parse', () => {
      const sources = topicsOf(jpaTypeScriptReference).map(({ example }) => {
        const member = /[;}]$/.test(example) ? example : `${example} member;`;
        return example.startsWith('{') ? `(${example});` : /\bclass /.test(example) ? example : `class Host { ${member} }`;
      });
      const source = sources.join('\n');
      const { diagnostics } = ts.transpileModule(source, { reportDiagnostics: true });
      assert.deepEqual(diagnostics.map(({ start }) => source.slice(start - 60, start + 60)), []);
    });

    for (const [java, expected] of [
      ['@Id\nLong id;', '@Id()\nid!: number;'],
      ['@OneToMany(mappedBy = "order")\nList<Line> lines;', '@OneToMany({ mappedBy: \'order\' })\nlines!: Line[];'],
      ['@IdClass(Key.class)\nclass Seat {\n  Map<String, Integer> a;\n}', '@IdClass(Key)\nclass Seat {\n  a!: Map<string, number>;\n}'],
      ['@JoinTable(joinColumns = {@JoinColumn(name = "a")})', '@JoinTable({ joinColumns: [{ name: \'a\' }] })'],
      ['@JoinColumns({@JoinColumn(name = "a"), @JoinColumn})', '@JoinColumns([{ name: \'a\' }, {}])'],
      ['@NamedAttributeNode("lines")', '{ value: \'lines\' }'],
      ['@NamedQuery(query = "f(x) = \'{@A}\' \\"b\\"")', '@NamedQuery({ query: \'f(x) = \\\'{@A}\\\' "b"\' })'],
      ['@PostLoad\nvoid total() { }', '@PostLoad()\ntotal(): void { }'],
    ]) {
      it(`respells ${java.replaceAll('\n', ' ')}`, () => assert.equal(toTypeScript(java), expected));
    }
  });

  describe('in XML', () => {
    it('explains exactly the elements and attributes of the schema', () => {
      const inSchema = Object.entries(ormContent).flatMap(([name, { attributes }]) => [name, ...attributes.map((key) => `${name}.${key}`)]);
      assert.deepEqual(topicsOf(ormXmlReference).map(({ label }) => label).sort(), inSchema.sort());
      assert.deepEqual(Object.values(ormContent).flatMap(({ children }) => children.flat()).filter((name) => !ormContent[name]), []);
    });

    it('explains every element and attribute in the cases', () => {
      const files = caseFiles('.xml', 'orm-xml', 'xml-ts', 'jpa-java');
      const usesUnder = (root) => files.filter((xml) => elementsOf(xml)[0].name === root).flatMap(xmlUses);
      assert.deepEqual(unexplained(usesUnder('entity-mappings'), ormXmlReference), []);
      assert.deepEqual(unexplained(usesUnder('persistence'), persistenceXmlReference), []);
    });

    it('has well-formed examples that show their topic', () => {
      for (const { label, example } of [ormXmlReference, persistenceXmlReference].flatMap(topicsOf)) {
        assert.doesNotThrow(() => SyntaxValidator.validate(example), label);
        assert.ok(xmlUses(example).includes(label), `${label}: ${example}`);
        assert.doesNotMatch(example, /=""/, label);
      }
    });

    it('has examples that the schema allows', () => {
      for (const { label, example } of topicsOf(ormXmlReference)) {
        for (const { name, attributes, children } of elementsOf(example)) {
          const content = ormContent[name];
          const positions = children.map((child) => content.children.findIndex((names) => names.includes(child)));
          assert.ok(positions.every((position, index) => position >= (positions[index - 1] ?? 0)), label);
          assert.ok(attributes.every((key) => content.attributes.includes(key)), label);
          assert.ok(content.required.every((key) => attributes.includes(key)), label);
        }
      }
    });

    it('leaves no Java spelling in the prose', () => {
      for (const topic of topicsOf(ormXmlReference)) {
        assert.doesNotMatch(`${topic.meaning} ${topic.default} ${topic.pitfall}`, /`(@\w+|[a-z]+[A-Z]\w*|\w+ = \w+)`/, topic.label);
      }
    });

    it('respells names and values', () => {
      assert.deepEqual(
        ['@JoinColumn', '@MapsId', 'mappedBy', 'insertable = false', 'LAZY', 'Date', 'byte[]'].map(toXmlCode),
        ['<join-column>', 'maps-id', 'mapped-by', 'insertable="false"', 'LAZY', 'Date', 'byte[]']);
      assert.deepEqual(
        ['"Order.class"', 'FetchType.LAZY', 'Order.class', 'Long.class', '80'].map(toXmlValue),
        ['Order.class', 'LAZY', 'shop.Order', 'java.lang.Long', '80']);
    });

    it('adds an attribute to the right tag, once', () => {
      assert.equal(withAttribute('<id-class/><id a="1"/>', 'id', 'name', 'x'), '<id-class/><id a="1" name="x"/>');
      assert.equal(withAttribute('<t sequence-name="s"/>', 't', 'name', 'x'), '<t sequence-name="s" name="x"/>');
      assert.equal(withAttribute('<t name="y"/>', 't', 'name', 'x'), '<t name="y"/>');
    });
  });
});
