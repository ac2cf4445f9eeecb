import assert from 'node:assert/strict';
import Ajv from 'ajv';
import schema from '../../schemas/entitylint.schema.json';
import { dialectNames, jpaProviders, namingStrategies } from '../../server/src/analysis/configuration';
import { rules } from '../../server/src/rules';
import { configurationKeys, decoratorPattern, parseConfiguration, ruleLevels } from '../../server/src/workspace/configuration-file';
import { exclusionBy } from '../../server/src/workspace/exclusion';
import { Recorder } from './recorder';
import { TempFolder } from './temp-folder';

const ruleIds = rules.map(({ id }) => id);
const problemsOf = (text: string) => parseConfiguration(text, ruleIds).problems.map(({ range, message }) => `${range.start.line + 1}: ${message}`);

const everything = {
  rules: Object.fromEntries(ruleIds.map((id) => [id, 'off'])),
  namingStrategy: 'snake-case',
  jpaProvider: 'eclipselink',
  modules: { '@shop/orm': 'jpa' },
  decorators: { Money: 'typeorm:Column' },
};

describe('entitylint.json', () => {
  it('may hold every key, comments and trailing commas, or nothing', () => {
    const text = `// note\n${JSON.stringify({ $schema: 'x', exclude: ['old'], ...everything }).replace(/}$/, ',}')}`;
    assert.deepEqual(parseConfiguration(text, ruleIds), { configuration: everything, exclude: ['old'], problems: [] });
    assert.deepEqual(problemsOf(''), []);
  });

  const mistakes: [string, RegExp][] = [
    ['{\n"exlude": [] }', /^2: Unknown key "exlude". Did you mean "exclude"\?$/],
    ['{\r"rules": {\r\n"repeated-colum": "off" } }', /^3: Unknown rule "repeated-colum". Did you mean "repeated-column"\?$/],
    ['{ "rules": { "repeated-column": "warn" } }', /"rules.repeated-column" must be one of .* Did you mean "warning"\?$/],
    ['{ "rules": [] }', /"rules" must be an object/],
    ['{ "namingStrategy": "snake_case" }', /"namingStrategy" must be one of .* Did you mean "snake-case"\?$/],
    ['{ "jpaProvider": null }', /"jpaProvider" must be one of "hibernate", "eclipselink", "openjpa".$/],
    ['{ "modules": { "x": "mikroorm" } }', /"modules.x" .* Did you mean "mikro-orm"\?$/],
    ['{ "decorators": { "Money": "Column" } }', /"decorators.Money" must name a dialect/],
    ['{ "exclude": "old" }', /"exclude" must be an array/],
    ['{ "exclude": [""] }', /"exclude" must hold glob patterns/],
    ['{ "exclude": ["src\\\\old"] }', /separate folders with "\/"/],
    ['{ "exclude": ["../old"] }', /cannot leave the folder/],
    ['{ "__proto__": {} }', /Unknown key "__proto__"/],
    ['[]', /must be an object/],
    ['{ "rules": {}\n"exclude": [] }', /^2: This is not valid JSON: comma expected.$/],
    ['['.repeat(100_000), /nested too deeply/],
  ];
  for (const [text, expected] of mistakes) {
    it(`explains ${JSON.stringify(text.slice(0, 50))}`, () => {
      assert.equal(problemsOf(text).length, 1);
      assert.match(problemsOf(text)[0], expected);
    });
  }

  it('applies from the nearest folder, also above the root, and its excluded files are still read', () => {
    const folder = new TempFolder({
      'entitylint.json': '{ "exclude": ["app/old", "b.ts"] }',
      'app/own/entitylint.json': '{ "namingStrategy": "custom" }',
      ...{ 'app/a.ts': '', 'app/b.ts': '', 'app/old/c.ts': '', 'app/own/b.ts': '' },
    });
    const recorder = new Recorder(folder, ['app']);
    assert.deepEqual(recorder.reported, ['app/a.ts', 'app/own/b.ts']);
    assert.equal(recorder.files.length, 4);
    assert.equal(recorder.configurations.get('app/own')?.namingStrategy, 'custom');
    folder.remove('app/own/entitylint.json');
    recorder.notice('app/own/entitylint.json');
    assert.deepEqual([[...recorder.configurations.keys()], recorder.reported], [['.'], ['app/a.ts']]);
  });

  it('is objected to only where it applies to what was asked for', () => {
    const folder = new TempFolder({ 'package.json': '{}', 'a/a.ts': '', 'b/b.ts': '', 'b/entitylint.json': '{' });
    const objections = (path: string) => new Recorder(folder, [path]).workspace.configurationProblems().size;
    assert.deepEqual(['a', 'b/b.ts', '.'].map(objections), [0, 1, 1]);
  });

  it('reads exclude patterns as a .gitignore would', () => {
    const isExcluded = exclusionBy(['*.spec.ts', './src/old/', '/top.ts', '**/fixtures/**', '!src/old/Kept.ts', 'gen/*.{ts,java}']);
    const excluded = ['a/b.spec.ts', 'src/old/a/b.ts', 'top.ts', '.x/fixtures/a.ts', 'gen/A.java'];
    assert.deepEqual([...excluded, 'src/older/a.ts', 'a/top.ts', 'src/old/Kept.ts', 'a.ts'].filter(isExcluded), excluded);
  });
});

describe('the JSON schema of entitylint.json', () => {
  it('has the keys and values that the reader accepts', () => {
    const { properties } = schema;
    assert.deepEqual(Object.keys(properties), configurationKeys);
    assert.deepEqual(properties.rules.additionalProperties.enum, ruleLevels);
    assert.deepEqual(properties.namingStrategy.enum, namingStrategies);
    assert.deepEqual(properties.jpaProvider.enum, jpaProviders);
    assert.deepEqual(properties.modules.additionalProperties.enum, dialectNames);
    assert.equal(properties.decorators.additionalProperties.pattern, decoratorPattern.source);
  });

  it('accepts every rule, and refuses an unknown key', () => {
    const validate = new Ajv({ strict: false }).compile(schema);
    assert.ok(validate(everything), JSON.stringify(validate.errors));
    assert.ok(!validate({ exlude: [] }));
  });
});
