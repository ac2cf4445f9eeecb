import type { ClassDeclaration, CodeFile } from '../syntax/declarations';
import type { Expression } from '../syntax/expressions';
import { classSymbol, type ClassSymbol, type ExternalSymbol } from './outline';
import { fileOfId, nearest } from './paths';
import type { Projects } from './projects';
import type { Sources } from './sources';

export type JavaSymbol = ClassSymbol | ExternalSymbol;

export function dottedName(expression: Expression): string | undefined {
  if (expression.kind === 'identifier') return expression.name;
  if (expression.kind !== 'access' || expression.key.kind !== 'string') return undefined;
  const object = dottedName(expression.object);
  return object === undefined ? undefined : `${object}.${expression.key.text.value}`;
}

/** Java type names to declarations, through nesting, imports and packages. */
export class JavaNames {
  constructor(
    private readonly sources: Sources,
    private readonly projects: Projects,
    private readonly mayExport: (module: string, name: string) => boolean,
  ) {}

  /** A name that nothing explains is external with an empty package. */
  resolve(name: string, code: CodeFile, owner: ClassDeclaration | undefined, inherited = true): JavaSymbol {
    const [first = '', ...rest] = name.split('.');
    const start = this.resolveSimple(first, code, owner, inherited);
    if (start.kind === 'class') return this.descend(start, rest) ?? { kind: 'external', module: '', name };
    if (start.module || rest.length === 0) return { ...start, name: [start.name, ...rest].join('.') };
    return this.qualified(name, code.path) ?? externalByConvention(name);
  }

  /** Nested classes follow a `.` or a `$`. */
  qualified(name: string, from: string): ClassSymbol | undefined {
    const segments = name.split(/[.$]/);
    for (let length = segments.length; length > 0; length--) {
      const top = this.topLevel(segments.slice(0, length).join('.'), from);
      if (top) return this.descend(top, segments.slice(length));
    }
    return undefined;
  }

  nested(outer: ClassSymbol, name: string): ClassSymbol | undefined {
    return this.declaredWithId(`${outer.id}.${name}`);
  }

  /** The workspace classes and interfaces directly above a class. */
  supertypes(declaration: ClassDeclaration, code: CodeFile): ClassSymbol[] {
    const names = [declaration.base && dottedName(declaration.base.expression), ...declaration.interfaces.map((type) => type.name)];
    return names
      .flatMap((name) => (name ? this.resolve(name, code, outerOf(declaration, code), false) : []))
      .filter((symbol) => symbol.kind === 'class');
  }

  private declaredWithId(id: string): ClassSymbol | undefined {
    const found = this.sources.outline(fileOfId(id))?.declared.find(({ symbol }) => symbol.kind === 'class' && symbol.id === id)?.symbol;
    return found?.kind === 'class' ? found : undefined;
  }

  private descend(start: ClassSymbol, names: readonly string[]): ClassSymbol | undefined {
    return names.reduce<ClassSymbol | undefined>((outer, name) => outer && this.nested(outer, name), start);
  }

  private topLevel(qualifiedName: string, from: string): ClassSymbol | undefined {
    let files = this.sources.filesNamed(`java:${qualifiedName}`);
    if (files.length > 1 && !this.projects.isTest(from)) {
      const main = files.filter((file) => !this.projects.isTest(file));
      if (main.length > 0) files = main;
    }
    const file = nearest(files, from, (path) => path)[0];
    return file === undefined ? undefined : this.declaredWithId(`${file}#${qualifiedName.slice(qualifiedName.lastIndexOf('.') + 1)}`);
  }

  private resolveSimple(name: string, code: CodeFile, owner: ClassDeclaration | undefined, inherited: boolean): JavaSymbol {
    for (let scope = owner; ; scope = outerOf(scope, code)) {
      const own = code.classes.find((candidate) => candidate.name === name && candidate.outer === scope?.id);
      if (own) return classSymbol(own);
      if (!scope) break;
    }
    const single = code.imports.find((entry) => entry.local === name);
    if (single) return this.qualified(`${single.module}.${name}`, code.path) ?? { kind: 'external', module: single.module, name };
    const sibling = this.topLevel(code.packageName ? `${code.packageName}.${name}` : name, code.path);
    if (sibling) return sibling;
    const wildcards = code.imports.filter((entry) => entry.local === '*');
    const library = wildcards.find((entry) => this.mayExport(entry.module, name));
    if (library) return { kind: 'external', module: library.module, name };
    for (const { module } of wildcards) {
      const found = this.qualified(`${module}.${name}`, code.path);
      if (found) return found;
    }
    const mayBeInherited = inherited && /^[A-Z]/.test(name) && !this.mayExport('java.lang', name);
    return (mayBeInherited ? this.inheritedMember(name, code, owner) : undefined) ?? { kind: 'external', module: '', name };
  }

  private inheritedMember(name: string, code: CodeFile, owner: ClassDeclaration | undefined): ClassSymbol | undefined {
    const pending = new Map<string, ClassSymbol>();
    for (let scope = owner; scope; scope = outerOf(scope, code))
      for (const parent of this.supertypes(scope, code)) pending.set(parent.id, parent);
    for (const parent of pending.values()) {
      const found = this.nested(parent, name);
      if (found) return found;
      const source = this.sources.declarationOf(parent.id);
      for (const above of source ? this.supertypes(source.declaration, source.code) : [])
        if (!pending.has(above.id)) pending.set(above.id, above);
    }
    return undefined;
  }
}

export function outerOf(declaration: ClassDeclaration, code: CodeFile): ClassDeclaration | undefined {
  return declaration.outer === undefined ? undefined : code.classes.find((candidate) => candidate.id === declaration.outer);
}

function externalByConvention(name: string): ExternalSymbol {
  const [, module = '', rest = name] = /^((?:[a-z_]\w*\.)*[a-z_]\w*)\.([A-Z].*)$/.exec(name) ?? [];
  return { kind: 'external', module, name: rest };
}
