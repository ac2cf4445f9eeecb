import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import ts from 'typescript';

/** A folder that does not exist, placed where the ORMs' own typings resolve. */
const folder = path.join(__dirname, 'in-memory').replaceAll('\\', '/');
const requireLibrary = createRequire(__filename);
const options = {
  strict: true,
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
  noCheck: true,
  types: [],
  lib: ['lib.es2021.d.ts'],
  target: ts.ScriptTarget.ES2021,
  module: ts.ModuleKind.CommonJS,
};
const typings = new Map();
const lastPrograms = new Map();

/** A whole-program emit, because decorator metadata depends on the type checker. */
function emit(files, library) {
  const sources = new Map(
    Object.entries<string>(files)
      .filter(([name]) => name.endsWith('.ts'))
      .map(([name, text]) => [`${folder}/${name}`, text]),
  );
  const host = ts.createCompilerHost(options);
  const parse = host.getSourceFile;
  host.fileExists = (name) => sources.has(name) || typings.has(name) || fs.existsSync(name);
  host.directoryExists = (name) => name.startsWith(folder) || fs.existsSync(name);
  host.getSourceFile = (name, version) => {
    if (sources.has(name)) return ts.createSourceFile(name, sources.get(name), version);
    if (!typings.has(name)) typings.set(name, parse(name, version));
    return typings.get(name);
  };
  const program = ts.createProgram([...sources.keys()], options, host, lastPrograms.get(library));
  lastPrograms.set(library, program);
  const emitted = new Map();
  program.emit(undefined, (name, text) => emitted.set(name, text));
  return emitted;
}

/**
 * Compiles the files as the ORMs recommend, runs them in the order of their names, and returns all that they export.
 * `library` stands in for every module whose name matches `pattern`.
 */
export function run(files, pattern, library) {
  const emitted = emit(files, library);
  const modules = new Map();
  const load = (file) => {
    if (!modules.has(file)) {
      modules.set(file, {});
      new Function('exports', 'require', emitted.get(file))(modules.get(file), (name) => resolve(name, file));
    }
    return modules.get(file);
  };
  const resolve = (name, from) => {
    if (!name.startsWith('.')) return pattern.test(name) ? library : requireLibrary(name);
    const base = path.posix.join(path.posix.dirname(from), name).replace(/\.js$/, '');
    const file = [`${base}.js`, `${base}/index.js`].find((candidate) => emitted.has(candidate));
    if (!file) throw new Error(`${from} imports ${name}, which is not among the files.`);
    return load(file);
  };
  return [...new Set([...emitted.keys()].sort().flatMap((file) => Object.values(load(file))))];
}
