import { Memo, type Graph } from '../incremental/graph';
import type { ExternalSymbol, ModuleSymbol } from './outline';
import { folderOf, joinPath } from './paths';
import { asObject, splitSpecifier, type Json, type Projects } from './projects';
import type { Sources } from './sources';

const endings = ['.ts', '.tsx', '/index.ts', '/index.tsx', '.d.ts', '.mts', '.cts', '/index.d.ts'];
const outputFolder = /^(?:\.\/)?(?:(?:dist|lib|build|out|esm|cjs|types)\/)+/;

/** Import specifiers to workspace files, with no `node_modules` and no build output to look at. */
export class Modules {
  private readonly bareSpecifiers: Memo<ModuleSymbol | ExternalSymbol>;

  /** A library stays external even where the workspace holds its source. */
  constructor(
    graph: Graph,
    private readonly sources: Sources,
    private readonly projects: Projects,
    private readonly isLibrary: (name: string) => boolean,
  ) {
    this.bareSpecifiers = new Memo(graph, (key) => {
      const [folder = '', specifier = ''] = key.split('\0');
      return this.symbolFor(this.findBare(specifier, `${folder}/_`), specifier);
    });
  }

  resolve(specifier: string, from: string): ModuleSymbol | ExternalSymbol {
    if (specifier.startsWith('.')) return this.symbolFor(this.findFile(joinPath(folderOf(from), specifier)), specifier);
    if (this.isLibrary(specifier)) return { kind: 'external', module: specifier, name: '' };
    return this.bareSpecifiers.get(`${folderOf(from)}\0${specifier}`);
  }

  private symbolFor(file: string | undefined, specifier: string): ModuleSymbol | ExternalSymbol {
    if (file === undefined) return { kind: 'external', module: specifier, name: '' };
    const owner = this.projects.manifestOf(file);
    const name = owner?.manifest.name;
    const isLibrarySource = typeof name === 'string' && this.isLibrary(name) && file.startsWith(`${owner?.folder}/src/`);
    return isLibrarySource ? { kind: 'external', module: name, name: '' } : { kind: 'module', file };
  }

  private findFile(path: string): string | undefined {
    const stem = path.replace(/(?:\.d)?\.[cm]?[jt]sx?$/, '');
    for (const ending of endings) if (this.sources.has(stem + ending)) return stem + ending;
    return undefined;
  }

  private findFirst(folder: string, candidates: readonly string[]): string | undefined {
    for (const candidate of candidates) {
      const file = this.findFile(joinPath(folder, candidate));
      if (file) return file;
    }
    return undefined;
  }

  private findBare(specifier: string, from: string): string | undefined {
    const compiler = this.projects.compilerOf(from);
    const mapped =
      (compiler?.pathsFolder === undefined
        ? undefined
        : this.findFirst(compiler.pathsFolder, matchPatterns(asObject(compiler.options.paths), specifier))) ??
      (compiler?.baseFolder === undefined ? undefined : this.findFirst(compiler.baseFolder, [specifier]));
    if (mapped) return mapped;
    if (specifier.startsWith('#')) {
      const own = this.projects.manifestOf(from);
      return own && this.findFirst(own.folder, matchPatterns(asObject(own.manifest.imports), specifier).flatMap(likelySources));
    }
    const [name, subpath] = splitSpecifier(specifier);
    const found = this.projects.packageNamed(name, from);
    return found && this.findFirst(found.folder, entryPoints(found.manifest, subpath).flatMap(likelySources));
  }
}

function entryPoints(manifest: Json, subpath: string): string[] {
  const exported = matchPatterns(asObject(manifest.exports), subpath ? `./${subpath}` : '.');
  if (subpath) return [...exported, subpath];
  const unkeyed = Object.keys(asObject(manifest.exports)).some((key) => key.startsWith('.')) ? [] : manifest.exports;
  return [...exported, ...strings([unkeyed, manifest.source, manifest.types, manifest.main]), 'index'];
}

function likelySources(entry: string): string[] {
  const inner = entry.replace(outputFolder, '');
  return [`src/${inner}`, inner, entry];
}

function strings(value: unknown): string[] {
  return typeof value === 'string' ? [value] : Object.values(asObject(value)).flatMap(strings);
}

/** The targets of the pattern with the longest prefix, as in `paths`, `exports` and `imports`. */
function matchPatterns(patterns: Json, specifier: string): string[] {
  if (Object.hasOwn(patterns, specifier)) return strings(patterns[specifier]);
  const matches = Object.keys(patterns).flatMap((pattern) => {
    const [prefix = '', suffix] = pattern.split('*');
    const fits = suffix !== undefined && specifier.startsWith(prefix) && specifier.endsWith(suffix);
    return fits ? [{ pattern, prefix, middle: specifier.slice(prefix.length, specifier.length - suffix.length) }] : [];
  });
  const best = matches.sort((a, b) => b.prefix.length - a.prefix.length)[0];
  return best ? strings(patterns[best.pattern]).map((target) => target.replace('*', () => best.middle)) : [];
}
