import type { Configuration } from '../../analysis/configuration';
import { Directory, type Listing } from '../../incremental/directory';
import { Cell } from '../../incremental/graph';
import { baseName, folderOf, isWithin, nearest } from '../../symbols/paths';
import { asObject } from '../../symbols/projects';
import type { Symbols } from '../../symbols/symbols';
import type { Compilation } from './reflection';

/** Something that a file says about how the ORM is set up. */
export type Hint = readonly [key: string, value: string];

export function withoutComments(text: string): string {
  return text.replace(/^[ \t]*(?:\/\/|#|\*|\/\*).*/gm, '');
}

export function compilerHints(path: string, text: string): Hint[] {
  const name = baseName(path);
  if (name === 'package.json')
    return /"(?:@swc\/core|babel-plugin-transform-typescript-metadata|@types\/bun|bun-types)"/.test(text) ? [['compiler', 'lenient']] : [];
  if (!name.startsWith('tsconfig')) return [];
  const active = withoutComments(text);
  const hints: Hint[] = /"emitDecoratorMetadata"\s*:\s*true/.test(active) ? [['compiler.metadata', 'on']] : [];
  return /^tsconfig\.(?:build|app|lib)/.test(name) && /"strict(?:NullChecks)?"\s*:\s*false/.test(active)
    ? [...hints, ['compiler', 'lenient']]
    : hints;
}

/** What the configuration and the project's own set-up files say, as seen from one file. */
export class Settings {
  private readonly hints = new Directory();
  private readonly configurations = new Cell<ReadonlyMap<string, Configuration>>(new Map());

  constructor(readonly symbols: Symbols) {}

  setHints(path: string, hints: readonly Hint[]): void {
    const listings = hints.map(([key, value]): Listing => [key, `${path}\0${value}`]);
    this.hints.set(path, hints.length > 0 ? [...listings, [`in:${path}`, '']] : []);
  }

  hasHints(path: string): boolean {
    return this.hints.get(`in:${path}`).length > 0;
  }

  setExcluded(path: string, excluded: boolean): void {
    this.hints.set(`excluded:${path}`, excluded ? [[`excluded:${path}`, '']] : []);
  }

  isExcluded(path: string): boolean {
    return this.hints.get(`excluded:${path}`).length > 0;
  }

  setConfiguration(folder: string, configuration: Configuration | undefined): void {
    const all = new Map(this.configurations.get());
    if (JSON.stringify(all.get(folder)) === JSON.stringify(configuration)) return;
    if (configuration) all.set(folder, configuration);
    else all.delete(folder);
    this.configurations.set(all);
  }

  configuration(path: string): Configuration {
    let best: [string, Configuration] = ['', {}];
    for (const entry of this.configurations.get()) if (isWithin(path, entry[0]) && entry[0].length >= best[0].length) best = entry;
    return best[1];
  }

  /** What the file's own project says. A test listens to itself and to the folders above it first. */
  own(key: string, path: string): string[] {
    const { projects } = this.symbols;
    const project = projects.projectOf(path);
    const hints = this.all(key).filter(({ file }) => isWithin(file, project) && projects.projectOf(file) === project);
    if (projects.isTest(path)) {
      const isShared = (file: string): boolean =>
        isWithin(path, folderOf(file)) && !/[.-](?:test|spec)\.\w+$/.test(file) && projects.isTest(file);
      const close = nearest(
        hints.filter(({ file }) => file === path || isShared(file)),
        path,
        ({ file }) => file,
      );
      if (close.length > 0) return distinct(close);
    }
    return distinct(hints.filter(({ file }) => !projects.isTest(file)));
  }

  /** What other projects under the same root say, which may be the applications that use this one. */
  elsewhere(key: string, path: string): string[] {
    const { projects } = this.symbols;
    const root = projects.rootOf(path);
    return distinct(this.all(key).filter(({ file }) => isWithin(file, root) && !projects.isTest(file)));
  }

  nearby(key: string, path: string): string[] {
    const own = this.own(key, path);
    return own.length > 0 ? own : this.elsewhere(key, path);
  }

  /** The major version that the file's package asks for. */
  dependencyVersion(name: string, path: string): number | undefined {
    const manifest = this.symbols.projects.manifestOf(path)?.manifest ?? {};
    const range = [manifest.dependencies, manifest.devDependencies, manifest.peerDependencies]
      .map((group) => asObject(group)[name])
      .find((found) => found);
    const major = typeof range === 'string' ? /\d+/.exec(range)?.[0] : undefined;
    return major === undefined ? undefined : Number(major);
  }

  /** Without a tsconfig.json the project is taken to be compiled as the ORMs recommend. */
  compilation(path: string): Compilation {
    const compiler = this.symbols.projects.compilerOf(path);
    const isLenient = this.nearby('compiler', path).length > 0;
    if (!compiler) return { strictNulls: !isLenient, emitsMetadata: true, nativeClasses: true };
    const { options, incomplete } = compiler;
    const mayEmit = incomplete || isLenient || options.experimentalDecorators !== true || this.nearby('compiler.metadata', path).length > 0;
    return {
      strictNulls: !isLenient && (options.strictNullChecks ?? (incomplete ? false : options.strict)) === true,
      emitsMetadata: options.emitDecoratorMetadata === true ? true : mayEmit ? undefined : false,
      nativeClasses: typeof options.target === 'string' && !/^es[35]$/i.test(options.target),
    };
  }

  private all(key: string): { file: string; value: string }[] {
    return this.hints.get(key).map((entry) => ({ file: entry.slice(0, entry.indexOf('\0')), value: entry.slice(entry.indexOf('\0') + 1) }));
  }
}

function distinct(hints: readonly { value: string }[]): string[] {
  return [...new Set(hints.map(({ value }) => value))];
}

export function only<T>(values: readonly T[]): T | undefined {
  return values.length === 1 ? values[0] : undefined;
}
