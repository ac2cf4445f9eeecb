import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { limits } from '../../server/src/syntax/limits';
import { checkAsJson, cli } from '../cli/entitylint';
import { filesOf } from '../support/fixtures';
import { TempFolder } from '../workspace/temp-folder';
import { analyse, diagnosticsOf } from './support';

const nested = (open, middle, close, depth = 20_000) => open.repeat(depth) + middle + close.repeat(depth);
const typeScript = (options = '', type = 'string') => `@Entity() export class Big { @PrimaryColumn() id!: number; @Column({ ${options} }) text!: ${type}; }`;
const java = (name = '"text"', type = 'String') => `@Entity class Big { @Id Long id; @Column(name = ${name}) ${type} text; }`;
const hbm = (content, entities = '') => `<!DOCTYPE hibernate-mapping [${entities}]><hibernate-mapping>${content}</hibernate-mapping>`;
const entityChain = (depth, width) => `<!ENTITY e0 "${'ha'.repeat(50)}">${Array.from({ length: depth }, (_, i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(width)}">`).join('')}`;

const tooDeep = new RegExp(`more than ${limits.nesting} levels deep`);
const tooMuch = new RegExp(`expand to more than ${limits.entityCharacters} characters`);

const pastLimits = {
  'arrays.ts': [typeScript(`default: ${nested('[', '', ']')}`), tooDeep],
  'parentheses.ts': [typeScript(`name: ${nested('(', "'a'", ')')}`), tooDeep],
  'functions.ts': [typeScript(`default: ${nested('() => ', '1', '')}`), tooDeep],
  'types.ts': [typeScript('', nested('Array<', 'string', '>')), tooDeep],
  'Parentheses.java': [java(nested('(', '"a"', ')')), tooDeep],
  'elements.xml': [hbm(nested('<component name="a">', '', '</component>')), tooDeep],
  'unclosed.xml': [hbm(nested('<component name="a">', '', '')), tooDeep],
  'laughs.xml': [hbm('&e9;', entityChain(9, 10)), tooMuch],
  'laughs-in-attribute.xml': [hbm('<class name="&e9;"/>', entityChain(9, 10)), tooMuch],
  'repeats.xml': [hbm('&long;'.repeat(10_000), `<!ENTITY long "${'a'.repeat(100_000)}">`), tooMuch],
  'chain.xml': [hbm('&e50;', entityChain(50, 1)), new RegExp(`more than ${limits.entityDepth} levels deep`)],
};

/** Deep to a parser, though they have no brackets to count. Each is read, or gets the one message. */
const longChains = {
  'sum.ts': typeScript(`name: ${nested("'a' + ", "'a'", '')}`),
  'calls.ts': typeScript(`name: a${nested('.b()', '', '')}`),
  'conditions.ts': typeScript(`name: ${nested("a ? 'b' : ", "'c'", '')}`),
  'dimensions.ts': typeScript("type: 'json'", nested('', 'string', '[]')),
  'Sum.java': java(nested('"a" + ', '"a"', '')),
  'Fields.java': java(nested('a.', 'A', '')),
  'Casts.java': java(nested('(String) ', '"a"', '')),
  'Generics.java': `@Entity class Big { @Id Long id; @Transient ${nested('List<', 'String', '>')} text; }`,
  'Query.java': `@NamedQuery(name = "q", query = "select b from Big b where ${nested('not (', 'b.id = 1', ')')}") ${java()}`,
};

const bystander = { 'keyless.ts': '@Entity() export class Keyless {}' };
const isBystander = (line) => line.startsWith('error missing-id keyless.ts');

async function diagnosticsBeside(name, source) {
  const diagnostics = diagnosticsOf(await analyse(filesOf('typeorm', { [name]: source, ...bystander })));
  assert.equal(diagnostics.filter(isBystander).length, 1);
  return diagnostics.filter((line) => !isBystander(line));
}

describe('a file past a limit gets one message, and the rest is still checked', () => {
  for (const [name, [source, message]] of Object.entries(pastLimits)) {
    it(name, async () => {
      const diagnostics = await diagnosticsBeside(name, source);
      assert.deepEqual(diagnostics.map((line) => line.split(':')[0]), [`warning unreadable-file ${name}`]);
      assert.match(diagnostics[0], message);
    });
  }

  for (const [name, source] of Object.entries(longChains)) {
    it(name, async () => assert.match((await diagnosticsBeside(name, source)).join('\n'), /^(?:warning unreadable-file .*)?$/));
  }

  it('on the command line, in a small heap, with huge files too', () => {
    const padding = ' '.repeat(limits.fileBytes);
    const huge = { 'huge.ts': typeScript() + padding, 'Huge.java': java() + padding, 'huge.xml': hbm(padding) };
    const faulty = { ...huge, ...Object.fromEntries(Object.entries(pastLimits).map(([name, [source]]) => [name, source])) };
    const folder = new TempFolder(filesOf('typeorm', { ...faulty, ...bystander, 'data.xml': `<rows>${'<row/>'.repeat(1_000_000)}</rows>` }));
    const { status, stdout, stderr } = spawnSync(process.execPath, ['--max-old-space-size=96', cli, 'check', '--format', 'json'], { cwd: folder.root, encoding: 'utf8' });
    assert.deepEqual({ status, stderr }, { status: 1, stderr: '' });
    const expected = [...Object.keys(faulty).map((name) => `${name} unreadable-file`), 'keyless.ts missing-id'];
    assert.deepEqual(JSON.parse(stdout).findings.map(({ file, rule }) => `${file} ${rule}`).sort(), expected.sort());
  });
});

describe('the scans that every file goes through end on one long line', () => {
  // At this length a pattern that backtracks over the line would take many minutes.
  const length = 2_000_000;
  const scenes = {
    'set-up.ts': ['DataSource typeorm @mikro-orm/core Entity( ', ['a', ' ', '@a.', 'class ', 'type:a<', 'type: a.', 'namingStrategy ', 'export a ']],
    'SetUp.java': ['persistence NamingStrategy ', ['a', ' ', '@a.', 'package ', 'import org.hibernate.']],
    'pom.xml': ['<project>', ['<a>b</a>', '<!--', '<exclusion>', '<persistence-unit ', 'physical-strategy=value']],
    'build.gradle': ['', ['a', ' ', 'exclude']],
    'other.xml': ['', ['<', '<!"', '<?', '<a:', '<!--']],
  };
  for (const [name, [start, pieces]] of Object.entries(scenes)) {
    it(name, async () => {
      for (const piece of pieces) assert.deepEqual(diagnosticsOf(await analyse({ [name]: start + piece.repeat(length / piece.length) })), []);
    });
  }
});

describe('XML includes', () => {
  it('do not leave the workspace', () => {
    const mapping = (systemId) => hbm('<class name="A"><id name="id"/>&more;</class>', `<!ENTITY more SYSTEM "${systemId}">`);
    const clash = '<property name="copy" column="id"/>';
    const folder = new TempFolder({ 'outside.xml': clash, 'app/package.json': '{}', 'app/inside.xml': clash });
    const rulesWith = (systemId) => {
      folder.write({ 'app/A.hbm.xml': mapping(systemId) });
      return checkAsJson(folder.path('app')).findings.map(({ rule }) => rule);
    };
    assert.ok(rulesWith('inside.xml').includes('repeated-column'));
    for (const systemId of ['../outside.xml', folder.path('outside.xml'), `file://${folder.path('outside.xml')}`]) assert.ok(!rulesWith(systemId).includes('repeated-column'), systemId);
  });
});
