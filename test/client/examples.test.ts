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
});
