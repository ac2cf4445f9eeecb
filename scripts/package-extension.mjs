import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { createVSIX } from '@vscode/vsce';

const root = path.resolve(import.meta.dirname, '..');
const packagePath = path.resolve(process.argv[2] ?? path.join(root, 'entitylint.vsix'));
const readmePath = 'dist/extension-readme.md';

/** The extension's page in VS Code cannot follow relative addresses, so images go inline and links become their text. */
function selfContained(markdown) {
  return markdown
    .replace(/(!\[[^\]]*\])\((?!\w+:)([^)]+\.png)\)/g, (_, alt, file) => `${alt}(data:image/png;base64,${readFileSync(path.join(root, file), 'base64')})`)
    .replace(/\[([^\]]+)\]\((?!\w+:|#)[^)]+\)/g, '$1');
}

mkdirSync(path.dirname(packagePath), { recursive: true });
writeFileSync(path.join(root, readmePath), selfContained(readFileSync(path.join(root, 'README.md'), 'utf8')));
try {
  await createVSIX({ cwd: root, packagePath, readmePath, dependencies: false, allowMissingRepository: true, rewriteRelativeLinks: false });
} finally {
  rmSync(path.join(root, readmePath), { force: true });
}
