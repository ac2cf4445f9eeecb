import { parse as parseJson } from 'jsonc-parser';
import { Directory } from '../incremental/directory';
import { Cell, Memo, type Graph } from '../incremental/graph';
import { baseName, folderOf, isWithin, joinPath, nearest } from './paths';
import type { Sources } from './sources';

export type Json = Readonly<Record<string, unknown>>;

export interface CompilerSettings {
  /** Options with those of `extends` below them. */
  readonly options: Json;
  /** The folders that `paths` and bare specifiers start from. */
  readonly pathsFolder?: string;
  readonly baseFolder?: string;
  /** Part of the `extends` chain is not in the workspace. */
  readonly incomplete: boolean;
}

const javaBuildFiles = ['pom.xml', 'build.gradle', 'build.gradle.kts'];
const typeScriptTest =
  /\/(?:tests?|__tests__|__mocks__|e2e|specs?|fixtures?|samples?|examples?|benchmarks?)\/|[.-](?:test|spec)\.[cm]?tsx?$/;
const javaTest = /\/src\/(?:\w*[tT]est\w*|it|jmh)\//;

export function isScript(path: string): boolean {
  return /\.(?:[cm]?[jt]s|tsx|json)$/.test(path);
}

export function asObject(value: unknown): Json {
  return typeof value === 'object' && value !== null ? (value as Json) : {};
}

/** Packages, build modules and compiler settings. */
export class Projects {
  readonly roots = new Cell<readonly string[]>([]);
  private readonly packagesByName = new Directory();
  private readonly json: Memo<Json>;
  private readonly projectFolders: Memo<string | undefined>;
  private readonly compilerSettings: Memo<CompilerSettings | undefined>;

  constructor(
    graph: Graph,
    private readonly sources: Sources,
  ) {
    this.json = new Memo(graph, (path) => readJson(sources.text(path)));
    this.projectFolders = new Memo(graph, (key) => {
      const folder = key.slice(1);
      const markers = key.startsWith('j') ? javaBuildFiles : ['package.json'];
      if (markers.some((name) => sources.has(`${folder}/${name}`))) return folder;
      return folder ? this.projectFolders.get(key.charAt(0) + folderOf(folder)) : undefined;
    });
    this.compilerSettings = new Memo(graph, (folder) => {
      const path = ['tsconfig.json', 'tsconfig.base.json'].map((name) => `${folder}/${name}`).find((candidate) => sources.has(candidate));
      if (path) return this.readCompilerSettings(path, []);
      return folder ? this.compilerSettings.get(folderOf(folder)) : undefined;
    });
  }

  fileChanged(path: string, text: string | undefined): void {
    if (baseName(path) !== 'package.json') return;
    const { name } = readJson(text);
    this.packagesByName.set(path, typeof name === 'string' ? [[name, folderOf(path)]] : []);
  }

  /** The folder of the package or build module that holds a file, or else its workspace root. */
  projectOf(path: string): string {
    const folder = folderOf(path);
    const isTypeScript = isScript(path);
    const found = (isTypeScript ? undefined : this.projectFolders.get(`j${folder}`)) ?? this.projectFolders.get(`n${folder}`);
    const module = isTypeScript ? undefined : /^(.*)\/src\/\w+\/(?:java|resources)\//.exec(path)?.[1];
    // A Gradle module needs no build file of its own.
    return module !== undefined && module.length > (found?.length ?? -1) ? module : (found ?? this.rootOf(path));
  }

  rootOf(path: string): string {
    return (
      this.roots
        .get()
        .filter((root) => isWithin(path, root))
        .sort((a, b) => b.length - a.length)[0] ?? folderOf(path)
    );
  }

  /** Tests and samples hold many small models side by side. */
  isTest(path: string): boolean {
    const relative = path.slice(this.projectOf(path).length);
    return isScript(path) ? typeScriptTest.test(relative) : javaTest.test(relative);
  }

  manifestOf(path: string): { folder: string; manifest: Json } | undefined {
    const folder = this.projectFolders.get(`n${folderOf(path)}`);
    return folder === undefined ? undefined : { folder, manifest: this.json.get(`${folder}/package.json`) };
  }

  packageNamed(name: string, from: string): { folder: string; manifest: Json } | undefined {
    const folder = nearest(this.packagesByName.get(name), from, (candidate) => `${candidate}/`)[0];
    return folder === undefined ? undefined : { folder, manifest: this.json.get(`${folder}/package.json`) };
  }

  compilerOf(path: string): CompilerSettings | undefined {
    return this.compilerSettings.get(folderOf(path));
  }

  private readCompilerSettings(path: string, visiting: readonly string[]): CompilerSettings {
    if (visiting.includes(path) || visiting.length > 16 || !this.sources.has(path)) return { options: {}, incomplete: true };
    const json = this.json.get(path);
    const folder = folderOf(path);
    const own = asObject(json.compilerOptions);
    let settings: CompilerSettings = { options: {}, incomplete: false };
    for (const parent of [json.extends].flat()) {
      if (typeof parent !== 'string') continue;
      const base = this.readCompilerSettings(this.extendedPath(parent, path), [...visiting, path]);
      settings = {
        ...settings,
        ...base,
        options: { ...settings.options, ...base.options },
        incomplete: settings.incomplete || base.incomplete,
      };
    }
    const baseFolder = typeof own.baseUrl === 'string' ? joinPath(folder, own.baseUrl) : settings.baseFolder;
    const pathsFolder = baseFolder ?? (own.paths ? folder : settings.pathsFolder);
    return { options: { ...settings.options, ...own }, baseFolder, pathsFolder, incomplete: settings.incomplete };
  }

  private extendedPath(specifier: string, from: string): string {
    const [name, subpath] = splitSpecifier(specifier);
    const folder = specifier.startsWith('.') ? folderOf(from) : (this.packageNamed(name, from)?.folder ?? '');
    const path = joinPath(folder, specifier.startsWith('.') ? specifier : subpath || 'tsconfig.json');
    return path.endsWith('.json') ? path : `${path}.json`;
  }
}

export function splitSpecifier(specifier: string): [packageName: string, subpath: string] {
  const segments = specifier.split('/');
  const length = specifier.startsWith('@') ? 2 : 1;
  return [segments.slice(0, length).join('/'), segments.slice(length).join('/')];
}

function readJson(text: string | undefined): Json {
  try {
    return asObject(parseJson(text ?? '', [], { allowTrailingComma: true }));
  } catch {
    // Only nesting beyond the stack gets here; the parser reports other faults in its list.
    return {};
  }
}
