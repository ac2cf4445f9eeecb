import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import type { PlacedFinding } from '../../server/src/cli/report';

export const cli = resolve(__dirname, '../../dist/cli.js');

/** Runs the built command line. */
export function entitylint(cwd: string, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [cli, ...args], { cwd, encoding: 'utf8' });
  return { status, stdout, stderr };
}

export function checkAsJson(cwd: string, ...args: string[]) {
  const result = entitylint(cwd, 'check', '--format', 'json', ...args);
  const { findings, summary } = JSON.parse(result.stdout) as { findings: PlacedFinding[]; summary: Record<string, number> };
  return { ...result, findings, summary, places: findings.map(({ rule, file, line }) => `${rule} ${file}:${line}`) };
}
