import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

const root = path.resolve(__dirname, '../..');

describe('installed outside the checkout', () => {
  let scratch: string;
  before(() => (scratch = mkdtempSync(path.join(os.tmpdir(), 'entitylint-install-'))));
  after(() => rmSync(scratch, { recursive: true, force: true }));

  const npm = (cwd: string, ...args: string[]) => execFileSync('npm', args, { cwd, encoding: 'utf8', stdio: 'pipe' });

  function checkAfterInstalling(name: string, source: string) {
    const project = path.join(scratch, name);
    mkdirSync(project);
    cpSync(path.join(root, 'examples'), project, { recursive: true });
    writeFileSync(path.join(project, 'package.json'), '{ "private": true }');
    npm(project, 'install', '--no-audit', '--no-fund', '--prefer-offline', source);

    const modules = path.join(project, 'node_modules');
    assert.deepEqual(readdirSync(modules).filter(entry => !entry.startsWith('.')), ['entitylint'], 'everything is bundled');

    const { status, stdout, stderr } = spawnSync(path.join(modules, '.bin/entitylint'), ['check', '--format', 'json'], { cwd: project, encoding: 'utf8' });
    assert.equal(status, 1, stderr);
    const findings: { file: string; rule: string }[] = JSON.parse(stdout).findings;
    assert.deepEqual(new Set(findings.map(({ file }) => path.extname(file))), new Set(['.ts', '.java', '.xml']), 'each parser loads');

    const rulePages = findings.map(({ rule }) => `docs/rules/${rule}.md`);
    for (const file of [...rulePages, 'schemas/entitylint.schema.json', 'dist/server.js', 'dist/THIRD-PARTY-NOTICES.txt', 'LICENSE']) {
      assert.ok(existsSync(path.join(modules, 'entitylint', file)), `${file} is missing`);
    }
  }

  it('works from `npm pack`', () => {
    const tarball = npm(root, 'pack', '--pack-destination', scratch).trim().split('\n').at(-1)!;
    checkAfterInstalling('from-tarball', path.join(scratch, tarball));
  });

  it('works from a git URL, which installs the last commit', () => {
    const commit = execFileSync('git', ['rev-parse', 'HEAD'], { cwd: root, encoding: 'utf8' }).trim();
    checkAfterInstalling('from-git', `git+${pathToFileURL(root)}#${commit}`);
  });
});
