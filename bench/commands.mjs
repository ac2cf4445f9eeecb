import { spawnSync } from 'node:child_process';
import path from 'node:path';

export const dist = path.resolve(import.meta.dirname, '../dist');
export const withProbe = ['--require', path.join(import.meta.dirname, 'memory-probe.cjs')];

export function runNode(folder, ...args) {
  const start = performance.now();
  const options = { cwd: folder, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit', 'pipe'], maxBuffer: 2 ** 28 };
  const { error, stdout, output } = spawnSync(process.execPath, [...withProbe, ...args], options);
  const ms = performance.now() - start;
  if (error) throw new Error(`${args.join(' ')} did not run in ${folder}.`, { cause: error });
  return { ms, peakMb: Number(output[3]), stdout };
}

export function runForJson(folder, ...args) {
  const { stdout, ...cost } = runNode(folder, ...args);
  if (!stdout) throw new Error(`${args.join(' ')} gave no result in ${folder}.`);
  return { ...cost, result: JSON.parse(stdout) };
}

export const parseOnly = (folder) => runForJson(folder, path.join(import.meta.dirname, 'parse-only.cjs'), '.');

export const check = (folder) => runForJson(folder, path.join(dist, 'cli.js'), 'check', '--format', 'json');

/** A fast run counts only if it is right. */
export function checkGenerated({ folder, count }) {
  const run = check(folder);
  const { findings, summary } = run.result;
  if (summary.entities !== count || findings.length > 0)
    throw new Error(`Expected ${count} sound entities, and got ${JSON.stringify([summary, findings[0]])}.`);
  return run;
}
