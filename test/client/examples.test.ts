import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import path from 'node:path';

const root = path.resolve(__dirname, '../..');
const node = (...args: string[]) => spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' });

describe('examples/', () => {
  it('has no mistake that the TypeScript compiler sees', () => {
    const { stdout, status } = node(require.resolve('typescript/lib/tsc.js'), '--project', 'examples');
    assert.deepEqual({ stdout, status }, { stdout: '', status: 0 });
  });

  it('has the six mistakes that its README lists', () => {
    const { findings, summary } = JSON.parse(node('dist/cli.js', 'check', 'examples', '--format', 'json').stdout);
    assert.deepEqual(findings.map(({ file, rule }: Record<string, string>) => `${path.basename(file!)} ${rule}`), [
      'Invoice.java query-unknown-attribute',
      'Payment.java repeated-column',
      'order.entity.ts repeated-column',
      'publisher.entity.ts mapped-by-not-association',
      'orm.xml mapped-by-unknown',
      'Warehouse.ts missing-mapped-by',
    ]);
    assert.deepEqual([summary.entities, summary.unknown], [11, 0]);
  });
});
