import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { chooseEditor } from './choose-editor';
import { results, Sandbox } from './sandbox';
import type { Outcome } from './suite/index';

describe("the suite in VS Code's extension host", () => {
  it('passes', async () => {
    const editor = await chooseEditor();
    const outdir = path.join(results, 'suite');
    await build({ entryPoints: [path.join(__dirname, 'suite/index.ts')], outdir, bundle: true, platform: 'node', external: ['vscode', 'mocha'] });
    const sandbox = new Sandbox();
    const report = (process.env.ENTITYLINT_TEST_REPORT = path.join(sandbox.state, 'report.json'));
    try {
      await editor.runInExtensionHost(sandbox, path.join(outdir, 'index.js'));
      // The workbench exits with 0 even when its extension host dies, so only the report counts.
      assert.ok(existsSync(report), 'The suite did not finish.');
      const outcomes: Outcome[] = JSON.parse(readFileSync(report, 'utf8'));
      for (const { title, failure } of outcomes) console.log(`      ${failure ? '✘' : '✔'} ${title}`);
      assert.ok(outcomes.length > 0, 'The suite has no tests.');
      const failures = outcomes.flatMap(({ title, failure }) => (failure ? `${title}\n${failure}` : []));
      assert.ok(failures.length === 0, failures.join('\n\n'));
    } finally {
      sandbox.remove('extension-host-logs');
    }
  });
});
