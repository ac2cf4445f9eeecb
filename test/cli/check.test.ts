import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import iconv from 'iconv-lite';
import { version } from '../../package.json';
import { rules } from '../../server/src/rules';
import { limits } from '../../server/src/syntax/limits';
import { TempFolder } from '../workspace/temp-folder';
import { checkAsJson, cli, entitylint } from './entitylint';
import { base, entity, inheriting, repeating, valid } from './samples';

describe('entitylint check', () => {
  it('exits with 0 and says what it saw when nothing is wrong', () => {
    const result = entitylint(new TempFolder({ 'Order.ts': valid('Order') }).root, 'check');
    assert.deepEqual(result, { status: 0, stdout: 'Checked 1 entity in 1 file: no problems.\n', stderr: '' });
    assert.equal(entitylint(new TempFolder({ 'data.xml': '<a>' }).root, 'check').stdout, 'No mappings found.\n');
  });

  it('exits with 1 and prints an error in each format', () => {
    const { root } = new TempFolder({ 'my src/Order.ts': repeating('Order') });
    const [pretty, github, sarif] = ['pretty', 'github', 'sarif'].map((format) => entitylint(root, 'check', `--format=${format}`));
    assert.deepEqual([pretty.status, github.status, sarif.status], [1, 1, 1]);
    assert.match(pretty.stdout, /^my src\/Order\.ts:7:\d+ error repeated-column\n.*\n {2}7 \| {3}@Column.*second.*\n {4}\| +\^+\n/);
    assert.match(github.stdout, /^::error file=my src\/Order\.ts,line=7,.*\n$/);
    const [{ results, tool }] = JSON.parse(sarif.stdout).runs;
    assert.equal(tool.driver.rules[results[0].ruleIndex].id, 'repeated-column');
  });

  it('reads the project around a file, and reports on that file alone', () => {
    const folder = new TempFolder({
      'package.json': '{}',
      'tsconfig.json': '{ "extends": "./config/base" }',
      'config/base.json': '{ /* aliases */ "compilerOptions": { "paths": { "@lib/*": ["../lib/*"] } } }',
      'lib/Base.ts': base(false),
      'src/Order.ts': inheriting.replace('./Base', '@lib/Base'),
      'src/Item.ts': repeating('Item'),
    });
    const { findings, summary } = checkAsJson(folder.path('lib'), '../src/Order.ts');
    assert.deepEqual(findings.map(({ rule, file }) => [rule, file]), [['missing-id', '../src/Order.ts']]);
    assert.deepEqual(summary, { files: 1, entities: 1, unknown: 0 });
  });

  it('gives excluded files no findings and no name clashes, and lets their classes be inherited', () => {
    const old = { 'old/Base.ts': base(true), 'old/Order.ts': repeating('Order') };
    const { root } = new TempFolder({ 'entitylint.json': '{ "exclude": ["old"] }', ...old, 'Order.ts': inheriting.replace('./Base', './old/Base') });
    const { places, summary } = checkAsJson(root);
    assert.deepEqual([places, summary], [[], { files: 1, entities: 1, unknown: 0 }]);
  });

  it('fails on warnings only past --max-warnings', () => {
    const { root } = new TempFolder({ 'entitylint.json': '{ "rules": { "repeated-column": "warning" } }', 'Order.ts': repeating('Order') });
    const runs = [[], ['--max-warnings', '1'], ['--max-warnings', '0']].map((args) => entitylint(root, 'check', ...args));
    assert.deepEqual(runs.map(({ status }) => status), [0, 0, 1]);
    assert.match(runs[2].stderr, /Found 1 warning, and --max-warnings allows 0/);
  });

  it('says with --verbose what it could not resolve', () => {
    const { root } = new TempFolder({ 'Order.ts': entity('Order', '', { imports: " import { Stored } from 'library';", heritage: ' extends Stored' }) });
    assert.doesNotMatch(entitylint(root, 'check').stdout, /base class/);
    assert.match(entitylint(root, 'check', '--verbose').stdout, /Order\.ts:4:\d+ .*base class/);
    assert.match(checkAsJson(root, '--verbose').stderr, /Order\.ts:4:\d+ .*base class/);
  });

  it('finds the same at the same positions, however a file is saved', () => {
    const source = repeating('Order').replace('second', '/* é */ second').replaceAll('  @Column', '\t/* € */ @Column');
    const findingsFor = (content: string | Buffer) => checkAsJson(new TempFolder({ 'Order.ts': content }).root).findings;
    const expected = findingsFor(source);
    assert.equal(expected.length, 1);
    const encoded = [iconv.encode(source, 'utf16be'), iconv.encode(source, 'windows-1252')];
    for (const content of [`\ufeff${source.replaceAll('\n', '\r\n')}`, source.replaceAll('\n', '\r'), ...encoded]) {
      assert.deepEqual(findingsFor(content), expected);
    }
  });

  it('gives a file past the size limit one finding, and checks the rest', () => {
    const { findings } = checkAsJson(new TempFolder({ 'Big.ts': valid('Big') + ' '.repeat(limits.fileBytes), 'Order.ts': repeating('Order') }).root);
    assert.deepEqual(findings.map(({ file }) => file), ['Big.ts', 'Order.ts']);
    assert.match(findings[0].message, /too large/);
  });

  it('keeps quiet and keeps its exit code when its reader leaves', async () => {
    const child = spawn(process.execPath, [cli, 'check'], { cwd: new TempFolder({ 'Order.ts': repeating('Order') }).root });
    child.stdout.destroy();
    const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
    assert.deepEqual([stderr, status], ['', 1]);
  });
});

describe('entitylint usage', () => {
  const { root } = new TempFolder({ 'bad/entitylint.json': '{\n  "exlude": []\n}' });

  const mistakes: [string, RegExp][] = [
    ['chekc', /Unknown command "chekc". Did you mean "check"\?/],
    ['check --fromat json', /Unknown option "--fromat" for check. Did you mean "--format"\?/],
    ['check --format xml', /Unknown format "xml". Use one of: pretty, json, sarif, github/],
    ['check --format', /--format needs a value/],
    ['check --fix=no', /--fix takes no value/],
    ['check --unsafe', /together with --fix/],
    ['check --max-warnings many', /needs a whole number/],
    ['check nowhere', /No such file or folder: "nowhere"/],
    ['check bad', /bad\/entitylint\.json:2:3: Unknown key "exlude". Did you mean "exclude"\?/],
    ['explain repeated-colum', /Unknown rule "repeated-colum". Did you mean "repeated-column"\?/],
    ['lsp', /entitylint lsp --stdio/],
  ];
  for (const [line, message] of mistakes) {
    it(`exits with 2 for: ${line}`, () => {
      const { status, stdout, stderr } = entitylint(root, ...line.split(' '));
      assert.deepEqual([status, stdout], [2, '']);
      assert.match(stderr, message);
    });
  }

  it('prints its version and help', () => {
    assert.equal(entitylint(root, '--version').stdout, `${version}\n`);
    assert.match(entitylint(root, '--help').stdout, /entitylint check[^]*--max-warnings N[^]*entitylint explain/);
    assert.match(entitylint(root, 'check', '-h').stdout, /^entitylint check \[paths\]/);
  });

  it('explains a rule, and lists them all', () => {
    const { status, stdout } = entitylint(root, 'explain', 'repeated-column');
    assert.equal(status, 0);
    assert.match(stdout, /^repeated-column\n[^]*\n {4}.*@Column/);
    assert.doesNotMatch(stdout, /```|^#/m);
    const listed = entitylint(root, 'explain').stdout.trim().split('\n');
    assert.deepEqual(listed.map((line) => line.split(' ')[0]), rules.map(({ id }) => id).sort());
  });
});
