import { spawnSync } from 'node:child_process';
import path from 'node:path';

const root = path.resolve(import.meta.dirname, '..');

function node(args, stdout) {
  return spawnSync(process.execPath, args, { cwd: root, stdio: ['ignore', stdout, 'inherit'] }).status;
}

function fail(message) {
  console.error(message);
  process.exit(1);
}

console.log('Checking examples/, whose mistakes are deliberate:\n');
// Exit code 1 says that errors were found, as they should be.
if (![0, 1].includes(node(['dist/cli.js', 'check', 'examples'], 'inherit'))) fail('The check did not run.');
if (node(['scripts/package-extension.mjs'], 'ignore') !== 0) fail('The extension could not be packed.');
console.log('\nPacked entitylint.vsix. To install it: code --install-extension entitylint.vsix');

// Through a shell, as `code` is a batch file on Windows.
if (spawnSync('code --version', { shell: true }).status === 0) {
  console.log('Opening the example in VS Code.');
  const [extension, examples] = [root, path.join(root, 'examples')].map((folder) => `"${folder}"`);
  const firstFile = `"${path.join(root, 'examples/warehouse/Warehouse.ts')}"`;
  spawnSync(`code --extensionDevelopmentPath=${extension} ${examples} ${firstFile}`, { shell: true, stdio: 'inherit' });
} else {
  console.log('`code` is not on the PATH, so VS Code was not opened. Install the extension and open examples/ yourself.');
}
