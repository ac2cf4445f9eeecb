import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { rules } from '../../server/src/rules/index';
import { exampleSource, ruleIndexPage, rulePage } from '../../server/src/rules/page';
import { assertFixesWork, filesOf } from '../support/fixtures';
import { Project } from '../support/project';

function exampleProject({ kind, source, files = {} }, version) {
  return Project.of({ ...filesOf(kind, exampleSource(source, version)), ...filesOf(kind, files) });
}

describe('rule pages', () => {
  for (const { id, example } of rules) {
    it(`${id} flags its bad example, alone, and not its good one`, async () => {
      const bad = await exampleProject(example, 'bad');
      assert.deepEqual(bad.findings.filter(({ rule, severity }) => rule === id || severity !== 'info').map(({ rule }) => rule), [id], bad.describe().join('\n') || 'nothing was found');
      const good = await exampleProject(example, 'good');
      assert.deepEqual(good.describe(good.findings.filter(({ rule, severity }) => rule === id || severity !== 'info')), []);
      await assertFixesWork(bad);
    });
  }

  it('are those that `npm run docs` writes', () => {
    const folder = path.join(__dirname, '../../docs/rules');
    const pages = Object.fromEntries(fs.readdirSync(folder).map((name) => [name, fs.readFileSync(path.join(folder, name), 'utf8').replaceAll('\r\n', '\n')]));
    assert.deepEqual(pages, { 'README.md': ruleIndexPage(rules), ...Object.fromEntries(rules.map((rule) => [`${rule.id}.md`, rulePage(rule)])) });
  });
});
