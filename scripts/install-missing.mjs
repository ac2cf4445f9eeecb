import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';

const root = path.resolve(import.meta.dirname, '..');

function manifestIn(...folder) {
  const file = path.join(root, ...folder, 'package.json');
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
}

// Versions are pinned exactly, so comparing them is enough.
const isInstalled = ([name, version]) => manifestIn('node_modules', name)?.version === version;

if (!Object.entries(manifestIn().devDependencies).every(isInstalled)) {
  console.log('Installing dependencies...');
  // No install script is needed, and some would want a compiler.
  const { status } = spawnSync('npm install --include=dev --no-save --ignore-scripts --no-audit --no-fund', {
    cwd: root,
    shell: true,
    stdio: 'inherit',
  });
  process.exitCode = status ?? 1;
}
