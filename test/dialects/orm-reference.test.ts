import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { XMLParser } from 'fast-xml-parser';
import { SyntaxValidator } from 'fast-xml-validator';
import ts from 'typescript';
import { hbmReference, hibernateCfgReference } from '../../server/src/dialects/hbm-xml/reference';
import { mikroOrmReference } from '../../server/src/dialects/mikro-orm/reference';
import { typeormReference } from '../../server/src/dialects/typeorm/reference';

const root = path.resolve(__dirname, '../..');

/** Each distinct topic of a table, labelled with one of the places that use it. */
function topicsOf(table) {
  const labels = new Map();
  for (const [name, subject] of Object.entries(table)) {
    labels.set(subject, name);
    for (const [option, topic] of Object.entries(subject.options)) labels.set(topic, `${name} ${option}`);
  }
  return [...labels].map(([topic, label]) => ({ label, topic }));
}

/** Which of the `[subject, options]` pairs the table has no topic for. */
function missingFrom(table, uses) {
  const missing = uses.flatMap(([name, options]) => {
    if (!Object.hasOwn(table, name)) return [name];
    return options.filter((option) => !Object.hasOwn(table[name].options, option)).map((option) => `${name} ${option}`);
  });
  return [...new Set(missing)];
}

function readTypings(packageName) {
  const entry = path.join(root, 'node_modules', packageName, 'index.d.ts');
  const program = ts.createProgram([entry], { module: ts.ModuleKind.Node16, strict: true, types: [] });
  const checker = program.getTypeChecker();
  const exported = new Map(checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)))
    .map((symbol) => [symbol.name, symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol]));

  const alternatives = (type) => {
    if (type.isUnion()) return type.types.flatMap(alternatives);
    return checker.isArrayType(type) ? alternatives(checker.getTypeArguments(type)[0]) : [type];
  };
  // Where a key is declared tells an options object from a string or a class that the same parameter accepts.
  const keysOf = (type, declaredIn = /./) => [...new Set(alternatives(type)
    .filter((part) => part.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))
    .flatMap((part) => checker.getPropertiesOfType(part))
    .filter((key) => key.declarations?.some((declaration) => declaredIn.test(declaration.getSourceFile().fileName)))
    .map((key) => key.name))];
  const typeNamed = (name) => checker.getDeclaredTypeOfSymbol(exported.get(name));

  const decorators = [...exported]
    .filter(([, symbol]) => symbol.flags & ts.SymbolFlags.Function)
    .filter(([, symbol]) => /\/decorators?\//.test(symbol.valueDeclaration.getSourceFile().fileName))
    .map(([name, symbol]) => [name, checker.getTypeOfSymbol(symbol).getCallSignatures()
      .flatMap((signature) => signature.parameters)
      .flatMap((parameter) => keysOf(checker.getTypeOfSymbol(parameter), /\/decorators?\/|Options\.d\.ts$|\/(typings|enums)\.d\.ts$/))]);

  /** The keys of the objects that one property of an exported type holds: alone, in an array or by name. */
  const nestedKeys = (typeName, property) => {
    const type = checker.getNonNullableType(checker.getTypeOfSymbol(typeNamed(typeName).getProperty(property)));
    const template = type.symbol?.declarations?.find(ts.isMappedTypeNode)?.type;
    return keysOf(template ? checker.getTypeFromTypeNode(template) : type);
  };
  return { decorators, nestedKeys, keys: (typeName) => keysOf(typeNamed(typeName)) };
}

function parseTypeScript(text) {
  const file = ts.createSourceFile('example.ts', text, ts.ScriptTarget.Latest);
  return file.parseDiagnostics.length === 0 ? file : undefined;
}

/** An example is either statements or the members of a class. */
function parseExample(example) {
  const isMember = example.startsWith('@') && !/^(abstract )?class /m.test(example);
  return parseTypeScript(isMember ? `class Example {\n${example}\n}` : example);
}

/** The decorators and schema definitions in a tree, each with the keys of its object arguments. */
function mappingCalls(node) {
  const call = ts.isDecorator(node) ? node.expression : node;
  const name = ts.isCallExpression(call) || ts.isNewExpression(call) ? call.expression.text : undefined;
  const calls = [];
  if (ts.isDecorator(node) || name === 'EntitySchema' || name === 'defineEntity') {
    const objects = call.arguments.filter(ts.isObjectLiteralExpression);
    calls.push([name, objects.flatMap((object) => object.properties.map((key) => key.name.text))]);
  }
  ts.forEachChild(node, (child) => void calls.push(...mappingCalls(child)));
  return calls;
}

const xmlParser = new XMLParser({ preserveOrder: true, ignoreAttributes: false, attributeNamePrefix: '', ignorePiTags: true });

/** Every element of a document, the root first, with the names of its attributes. */
function elementsOf(xml) {
  const walk = (nodes) => nodes.flatMap(({ ':@': attributes = {}, ...content }) => Object.entries(content)
    .filter(([name]) => name !== '#text')
    .flatMap(([name, children]) => [[name, Object.keys(attributes).filter((key) => !/^(xmlns|xsi:)/.test(key))], ...walk(children)]));
  return walk(xmlParser.parse(xml));
}

function isWellFormed(xml) {
  try {
    return SyntaxValidator.validate(xml) === true;
  } catch {
    return false;
  }
}

describe('ORM reference', () => {
  for (const [name, table] of Object.entries({ typeormReference, mikroOrmReference, hbmReference, hibernateCfgReference })) {
    it(`${name} has complete sentences that Markdown shows as written`, () => {
      const isSound = (text) => /\.$/.test(text) && !/[`<*]|&\w+;/.test(text.replace(/`[^`]+`/g, ''));
      const unsound = topicsOf(table).filter(({ topic }) => ![topic.meaning, topic.default, topic.pitfall].every(isSound));
      assert.deepEqual(unsound.map(({ label }) => label), []);
    });
  }

  for (const [packageName, table] of [['typeorm', typeormReference], ['@mikro-orm/core', mikroOrmReference]]) {
    describe(packageName, () => {
      let typings;
      before(() => {
        typings = readTypings(packageName);
      });

      it('covers every exported decorator and each of its options', () => {
        assert.ok(new Map(typings.decorators).get('ManyToOne').includes('eager'), 'the typings were read');
        assert.deepEqual(missingFrom(table, typings.decorators), []);
      });

      it('has examples that parse and use only known decorators and options', () => {
        const examples = topicsOf(table).map(({ label, topic }) => ({ label, tree: parseExample(topic.example) }));
        assert.deepEqual(examples.filter(({ tree }) => !tree).map(({ label }) => label), []);
        assert.deepEqual(missingFrom(table, examples.flatMap(({ tree }) => mappingCalls(tree))), []);
      });

      if (table === typeormReference) {
        it('covers the keys of EntitySchema and of the objects nested in it', () => {
          const parts = [
            'columns', 'relations', 'relationIds', 'indices', 'uniques', 'checks', 'exclusions', 'foreignKeys', 'embeddeds', 'inheritance',
          ];
          const nested = parts.map((part) => [`EntitySchema.${part}`, typings.nestedKeys('EntitySchemaOptions', part)]);
          assert.deepEqual(nested.filter(([, keys]) => keys.length === 0), []);
          assert.deepEqual(missingFrom(table, [['EntitySchema', typings.keys('EntitySchemaOptions')], ...nested]), []);
        });
      } else {
        // The typings of a schema also admit all of MikroORM's internal metadata, so they are no list of what users write.
        it('covers in schemas whatever the decorators can say', () => {
          const optionsOf = (...names) => names.flatMap((name) => new Map(typings.decorators).get(name));
          const members = optionsOf('Property', 'Enum', 'Embedded', 'ManyToOne', 'OneToMany', 'OneToOne', 'ManyToMany');
          const uses = [['EntitySchema', optionsOf('Entity')], ['defineEntity', optionsOf('Entity')], ['EntitySchema.properties', members]];
          assert.deepEqual(missingFrom(table, uses), []);
        });
      }
    });
  }

  describe('Hibernate XML', () => {
    it('covers every element and attribute of the mapping files among the cases', () => {
      const cases = path.join(root, 'test/cases');
      const documents = readdirSync(cases, { recursive: true })
        .filter((file) => file.endsWith('.xml'))
        .map((file) => readFileSync(path.join(cases, file), 'utf8'))
        .filter((xml) => xml.includes('<hibernate-mapping'));
      assert.ok(documents.length > 0);
      assert.deepEqual(missingFrom(hbmReference, documents.flatMap(elementsOf)), []);
    });

    for (const [name, table] of Object.entries({ hbmReference, hibernateCfgReference })) {
      it(`${name} has well-formed examples that use only known elements and attributes`, () => {
        const topics = topicsOf(table);
        assert.deepEqual(topics.filter(({ topic }) => !isWellFormed(topic.example)).map(({ label }) => label), []);
        assert.deepEqual(missingFrom(table, topics.flatMap(({ topic }) => elementsOf(topic.example))), []);
      });

      it(`${name} shows each element and attribute in its own example`, () => {
        const unshown = Object.entries(table).flatMap(([element, subject]) => [
          ...(elementsOf(subject.example).some(([shown]) => shown === element) ? [] : [element]),
          ...Object.entries(subject.options)
            .filter(([attribute, topic]) => !elementsOf(topic.example).some(([, shown]) => shown.includes(attribute)))
            .map(([attribute]) => `${element} ${attribute}`),
        ]);
        assert.deepEqual(unshown, []);
      });
    }
  });
});
