import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { runForJson, runNode } from './commands.mjs';
import { makeWorkspace } from './make-workspace.mjs';

const manifest = JSON.parse(fs.readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
const packages = [
  'eslint-plugin-typeorm-typescript@0.5.3',
  ...['eslint', 'typescript-eslint', 'typescript', 'typeorm', 'sql.js', '@types/node'].map(
    (name) => `${name}@${manifest.devDependencies[name]}`,
  ),
];

const eslintConfiguration = `import typeorm from 'eslint-plugin-typeorm-typescript/recommended';
import typescript from 'typescript-eslint';

export default [{ files: ['**/*.ts'], languageOptions: { parser: typescript.parser } }, typeorm];
`;

const startUp = `const { DataSource } = require('typeorm');

new DataSource({ type: 'sqljs', entities: ['.out/area*/*.js'] })
  .initialize()
  .then(({ entityMetadatas }) => console.log(entityMetadatas.length));
`;

/** A generated project with the other tools installed in it, so that they are no dependencies of ours. */
export function makePeerWorkspace(count, folder) {
  makeWorkspace(count, folder);
  fs.writeFileSync(path.join(folder, 'eslint.config.mjs'), eslintConfiguration);
  fs.writeFileSync(path.join(folder, 'start-up.cjs'), startUp);
  execSync(`npm install --ignore-scripts --no-audit --no-fund ${packages.join(' ')}`, {
    cwd: folder,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  return { folder, count };
}

export function lint({ folder, count }) {
  const run = runForJson(folder, 'node_modules/eslint/bin/eslint.js', '--format', 'json', 'src');
  const clean = run.result.filter(({ errorCount }) => errorCount === 0).length;
  if (clean < count) throw new Error(`ESLint passed only ${clean} files of ${count} entities.`);
  return run;
}

export function compileAndStart({ folder, count }) {
  const compiled = runNode(folder, 'node_modules/typescript/bin/tsc', '--rootDir', 'src', '--outDir', '.out');
  if (compiled.stdout) throw new Error(`The workspace does not compile:\n${compiled.stdout}`);
  const started = runNode(folder, 'start-up.cjs');
  if (Number(started.stdout) !== count) throw new Error(`TypeORM did not start with ${count} entities.`);
  return { ms: compiled.ms + started.ms, peakMb: Math.max(compiled.peakMb, started.peakMb) };
}
