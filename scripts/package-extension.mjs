import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { createVSIX } from '@vscode/vsce';

const root = path.resolve(import.meta.dirname, '..');
const packagePath = path.resolve(process.argv[2] ?? path.join(root, 'entitylint.vsix'));
const readmePath = 'dist/extension-readme.md';

/** The extension's page in VS Code shows only what is on the web, so there the README goes without its own images and links. */
function withoutRelativeAddresses(markdown) {
  return markdown.replace(/(!?)\[([^\]]*)\]\((?!\w+:|#)[^)]+\)/g, (_, isImage, text) => (isImage ? '' : text));
}

mkdirSync(path.dirname(packagePath), { recursive: true });
writeFileSync(path.join(root, readmePath), withoutRelativeAddresses(readFileSync(path.join(root, 'README.md'), 'utf8')));
try {
  await createVSIX({ cwd: root, packagePath, readmePath, dependencies: false, allowMissingRepository: true, rewriteRelativeLinks: false });
} finally {
  rmSync(path.join(root, readmePath), { force: true });
}
