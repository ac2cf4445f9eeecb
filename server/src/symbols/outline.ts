import type { ClassDeclaration, CodeFile, Export } from '../syntax/declarations';

export type Meaning = 'value' | 'type';

export interface ClassSymbol {
  readonly kind: 'class';
  readonly id: string;
  readonly name: string;
  readonly form: ClassDeclaration['form'];
}

/** A variable, function or type alias, by its place in the file's `locals`. */
export interface LocalSymbol {
  readonly kind: 'local';
  readonly file: string;
  readonly name: string;
  readonly index: number;
}

/** Declared outside the workspace. A global has the empty module; a namespace has the empty name. */
export interface ExternalSymbol {
  readonly kind: 'external';
  readonly module: string;
  readonly name: string;
}

export interface ModuleSymbol {
  readonly kind: 'module';
  readonly file: string;
}

export type NamedSymbol = ClassSymbol | LocalSymbol | ExternalSymbol | ModuleSymbol;

export interface Declared {
  readonly symbol: ClassSymbol | LocalSymbol;
  /** Undefined when the name is both a value and a type. */
  readonly meaning: Meaning | undefined;
}

/** What other files can see of a file. It holds no offsets, so most edits leave it equal and its readers undisturbed. */
export interface Outline {
  readonly declared: readonly Declared[];
  readonly exports: readonly Export[];
}

export function classSymbol({ id, name, form }: ClassDeclaration): ClassSymbol {
  return { kind: 'class', id, name, form };
}

export function declaredClass(declaration: ClassDeclaration): Declared {
  return { symbol: classSymbol(declaration), meaning: declaration.form === 'interface' ? 'type' : undefined };
}

export function declaredLocal(code: CodeFile, index: number): Declared {
  const local = code.locals[index];
  return {
    symbol: { kind: 'local', file: code.path, name: local?.name ?? '', index },
    meaning: local?.form === 'alias' ? 'type' : 'value',
  };
}

export function outlineOf(code: CodeFile): Outline {
  const declared = code.classes.filter((declaration) => !declaration.scope).map(declaredClass);
  code.locals.forEach((local, index) => {
    if (!local.scope) declared.push(declaredLocal(code, index));
  });
  const exports = code.exports.map((entry) => {
    const source = entry.module === undefined ? code.imports.find(({ local }) => local === entry.local) : undefined;
    return source ? { exported: entry.exported, local: source.imported, module: source.module } : entry;
  });
  return { declared, exports };
}

/** A class wins over an interface that merges with it. */
export function pickDeclared(candidates: readonly Declared[], name: string, meaning: Meaning): ClassSymbol | LocalSymbol | undefined {
  let found: Declared | undefined;
  for (const candidate of candidates) {
    if (candidate.symbol.name !== name) continue;
    if (!candidate.meaning) return candidate.symbol;
    if (candidate.meaning === meaning) found ??= candidate;
  }
  return found?.symbol;
}
