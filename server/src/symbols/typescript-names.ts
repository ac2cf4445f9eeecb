import { Memo, type Graph } from '../incremental/graph';
import type { CodeFile } from '../syntax/declarations';
import type { Site } from '../syntax/site';
import type { Modules } from './modules';
import { declaredClass, declaredLocal, pickDeclared, type Declared, type Meaning, type NamedSymbol } from './outline';
import type { Sources } from './sources';

const maximumBarrelDepth = 200;

/** TypeScript names to declarations, through scopes, imports and barrels. */
export class TypeScriptNames {
  private readonly starExports: Memo<NamedSymbol | undefined>;

  constructor(
    graph: Graph,
    private readonly sources: Sources,
    private readonly modules: Modules,
    private readonly mayExport: (module: string, name: string) => boolean,
  ) {
    this.starExports = new Memo(graph, (key) => {
      const [file = '', name = '', meaning] = key.split('\0');
      const visited = new Set<string>();
      const externals: string[] = [];
      const found = this.findExport(file, name, meaning === 'type' ? 'type' : 'value', visited, externals);
      const module = externals.find((candidate) => this.mayExport(candidate, name)) ?? (externals.length === 1 ? externals[0] : undefined);
      return found ?? (module === undefined ? undefined : { kind: 'external', module, name });
    });
  }

  /** A name that the file neither declares nor imports is a global. */
  resolve(name: string, offset: number, code: CodeFile, meaning: Meaning): NamedSymbol | undefined {
    const declared = findInScopes(name, offset, code, meaning);
    if (declared) return declared;
    for (const entry of code.imports) {
      if (entry.local !== name) continue;
      const module = this.modules.resolve(entry.module, code.path);
      return entry.imported === '*' ? module : this.memberOf(module, entry.imported, meaning);
    }
    return { kind: 'external', module: '', name };
  }

  memberOf(container: NamedSymbol, name: string, meaning: Meaning): NamedSymbol | undefined {
    if (container.kind === 'external')
      return { kind: 'external', module: container.module, name: container.name ? `${container.name}.${name}` : name };
    if (container.kind !== 'module') return undefined;
    const outline = this.sources.outline(container.file);
    const direct = outline?.exports.find((entry) => entry.exported === name && entry.module === undefined);
    return (
      (direct && outline && pickDeclared(outline.declared, direct.local, meaning)) ??
      this.starExports.get(`${container.file}\0${name}\0${meaning}`)
    );
  }

  private findExport(
    file: string,
    name: string,
    meaning: Meaning,
    visited: Set<string>,
    externals: string[],
    depth = 0,
  ): NamedSymbol | undefined {
    const key = `${file}#${name}`;
    if (visited.has(key) || depth > maximumBarrelDepth) return undefined;
    visited.add(key);
    const outline = this.sources.outline(file);
    for (const entry of outline?.exports ?? []) {
      if (entry.exported !== name || !outline) continue;
      if (entry.module === undefined) return pickDeclared(outline.declared, entry.local, meaning);
      const module = this.modules.resolve(entry.module, file);
      if (entry.local === '*') return module;
      return module.kind === 'module'
        ? this.findExport(module.file, entry.local, meaning, visited, externals, depth + 1)
        : this.memberOf(module, entry.local, meaning);
    }
    for (const entry of outline?.exports ?? []) {
      if (entry.exported !== '*' || entry.module === undefined || name === 'default') continue;
      const module = this.modules.resolve(entry.module, file);
      if (module.kind === 'external') externals.push(module.module);
      const found =
        module.kind === 'module' &&
        this.couldExport(module.file, name) &&
        this.findExport(module.file, name, meaning, visited, externals, depth + 1);
      if (found) return found;
    }
    return undefined;
  }

  /** Spares a package's index from parsing the whole package. */
  private couldExport(file: string, name: string): boolean {
    if (this.sources.isOutlined(file)) return true;
    const text = this.sources.text(file) ?? '';
    return /export\s*(?:type\s*)?\*/.test(text) || (text.includes(name) && declaresOrLists(text, name));
  }
}

function declaresOrLists(text: string, name: string): boolean {
  return new RegExp(
    `export\\s*(?:type\\s*)?\\{|export\\s+(?:const|let|var)\\b|export\\s+(?:\\w+\\s+)+${name.replace(/[^\w]/g, '.')}(?!\\w)`,
  ).test(text);
}

function findInScopes(name: string, offset: number, code: CodeFile, meaning: Meaning): NamedSymbol | undefined {
  let visible: Declared[] | undefined;
  let innermost = -1;
  const consider = (scope: Site | undefined, declared: Declared): void => {
    if ((scope && (offset < scope.start || offset > scope.end)) || (declared.meaning ?? meaning) !== meaning) return;
    const depth = scope ? scope.start + 1 : 0;
    if (depth > innermost) visible = [declared];
    else if (depth === innermost) visible?.push(declared);
    innermost = Math.max(innermost, depth);
  };
  for (const declaration of code.classes) if (declaration.name === name) consider(declaration.scope, declaredClass(declaration));
  code.locals.forEach((local, index) => {
    if (local.name === name) consider(local.scope, declaredLocal(code, index));
  });
  return visible && pickDeclared(visible, name, meaning);
}
