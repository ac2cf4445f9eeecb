import { chmod, mkdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { build } from 'esbuild';
import writeFileAtomic from 'write-file-atomic';
import { thirdPartyNotices } from './third-party-notices.mjs';
import { typeScriptParser } from './typescript-parser.mjs';

const root = path.resolve(import.meta.dirname, '..');
const dist = path.join(root, 'dist');

/** Leaves a module to its own file in dist, so that a run that does not need it never loads it. */
function separate(filter, file) {
  return { name: file, setup: (bundler) => bundler.onResolve({ filter }, () => ({ path: file, external: true })) };
}

const separateLibraries = [
  separate(/^typescript$/, './typescript.js'),
  separate(/^iconv-lite$/, './iconv-lite.js'),
  separate(/^web-tree-sitter$/, './tree-sitter.js'),
  separate(/^\.\/xml-library$/, './xml-library.js'),
];
const separateServer = separate(/^\.\.\/lsp\/main(?:\.js)?$/, './server.js');

const forNode = {
  platform: 'node',
  format: 'cjs',
  target: 'node20',
  sourcemap: process.env.SOURCE_MAPS ? 'inline' : false,
  alias: {
    // The default entry is UMD, whose inner requires a bundler cannot follow.
    'jsonc-parser': 'jsonc-parser/lib/esm/main.js',
  },
};

const bundles = [
  { ...forNode, entryPoints: { cli: 'server/src/cli/main.ts' }, plugins: [...separateLibraries, separateServer] },
  { ...forNode, entryPoints: { server: 'server/src/lsp/main.ts' }, plugins: separateLibraries },
  { ...forNode, entryPoints: { extension: 'client/src/extension.ts' }, external: ['vscode'] },
  {
    ...forNode,
    stdin: { contents: typeScriptParser(root), sourcefile: 'node_modules/typescript/lib/typescript.js' },
    outdir: undefined,
    outfile: path.join(dist, 'typescript.js'),
    external: ['source-map-support'],
    minify: true,
    sourcemap: false,
  },
  { ...forNode, entryPoints: { 'iconv-lite': 'iconv-lite' }, minify: true },
  // Its ES module reads import.meta, which CommonJS lacks.
  { ...forNode, entryPoints: { 'tree-sitter': './node_modules/web-tree-sitter/web-tree-sitter.cjs' }, minify: true },
  { ...forNode, entryPoints: { 'xml-library': 'server/src/syntax/xml/xml-library.ts' }, minify: true },
  { platform: 'browser', format: 'iife', target: 'es2022', entryPoints: { diagram: 'client/src/webview/main.ts' } },
  { entryPoints: { diagram: 'client/src/webview/diagram.css' } },
];

const copies = ['node_modules/web-tree-sitter/web-tree-sitter.wasm', 'node_modules/tree-sitter-java/tree-sitter-java.wasm'];

/** Atomic, since a running server or test may be reading the old file. */
function emit(name, contents) {
  return writeFileAtomic(path.join(dist, name), contents, { fsync: false });
}

/** Returns the files that went into the bundle. */
async function bundle(options) {
  const result = await build({
    absWorkingDir: root,
    outdir: dist,
    bundle: true,
    write: false,
    metafile: true,
    logLevel: 'warning',
    ...options,
  });
  for (const output of result.outputFiles) {
    const name = path.basename(output.path);
    const needsShebang = name === 'cli.js' && !output.text.startsWith('#!');
    await emit(name, needsShebang ? `#!/usr/bin/env node\n${output.text}` : output.text);
    if (name === 'cli.js') await chmod(output.path, 0o755);
  }
  return Object.keys(result.metafile.inputs);
}

await mkdir(dist, { recursive: true });
for (const file of copies) await emit(path.basename(file), await readFile(path.join(root, file)));
const results = await Promise.allSettled(bundles.map(bundle));
await emit('THIRD-PARTY-NOTICES.txt', thirdPartyNotices(root, [...copies, ...results.flatMap((result) => result.value ?? [])]));

for (const { status, reason } of results) {
  if (status === 'fulfilled') continue;
  // esbuild has printed its own errors.
  if (!reason.errors) console.error(reason);
  process.exitCode = 1;
}
