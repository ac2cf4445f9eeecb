import type { Call, Expression } from './expressions';
import type { Site } from './site';

export type CodeLanguage = 'typescript' | 'java';
export type Language = CodeLanguage | 'xml';

/** One TypeScript or Java file as plain data. */
export interface CodeFile {
  readonly language: CodeLanguage;
  readonly path: string;
  /** The Java package; empty for the default package and for TypeScript. */
  readonly packageName: string;
  readonly imports: readonly Import[];
  readonly exports: readonly Export[];
  /** Every class, interface, enum and record in source order, nested ones too. */
  readonly classes: readonly ClassDeclaration[];
  /** TypeScript's variables, functions, type aliases and the parameters of functions that enclose a class. */
  readonly locals: readonly LocalDeclaration[];
  /** Calls anywhere in the file to the method names that the reader was asked to watch. */
  readonly watchedCalls: readonly Call[];
  /** The annotations of a `package-info.java`. */
  readonly packageAnnotations: readonly Call[];
  /** Comments that hold `entitylint-ignore`. */
  readonly directives: readonly Directive[];
  /** Where the parser met text that it could not read. */
  readonly damage: readonly Site[];
}

export interface ReadOptions {
  readonly watchedMethods: readonly string[];
}

/**
 * TypeScript: `imported` is the exported name, `default`, or `*` for a namespace.
 * Java: `import a.b.C` is module `a.b`, imported and local `C`; a wildcard has `*` for both.
 * The site is the whole statement.
 */
export interface Import extends Site {
  readonly module: string;
  readonly imported: string;
  readonly local: string;
  readonly isStatic?: boolean;
  readonly typeOnly?: boolean;
}

/** `export * from 'm'` has `*` as both names; `export * as n from 'm'` has the local name `*`. */
export interface Export {
  readonly exported: string;
  readonly local: string;
  readonly module?: string;
}

export interface Directive extends Site {
  /** The comment without its delimiters. */
  readonly text: string;
}

/** The site starts at the first annotation or modifier. */
export interface ClassDeclaration extends Site {
  /** `path#Name`, with `Outer.Inner` for a nested Java class and `~2` after a repeated name. */
  readonly id: string;
  readonly form: 'class' | 'interface' | 'enum' | 'record' | 'annotation';
  readonly name: string;
  readonly nameSite: Site;
  /** The offset of the opening brace. */
  readonly bodyStart: number;
  /** Java: the id of the enclosing class. */
  readonly outer?: string;
  /** The block in which the name is visible, for a class declared inside a function or namespace. */
  readonly scope?: Site;
  /** Keywords as written, such as `abstract`, `static`, `final`. */
  readonly modifiers: readonly string[];
  readonly annotations: readonly Call[];
  readonly typeParameters: readonly TypeParameter[];
  readonly base?: { readonly expression: Expression; readonly typeArguments: readonly TypeNode[] };
  /** What a class implements or an interface extends. */
  readonly interfaces: readonly TypeNode[];
  readonly members: readonly MemberDeclaration[];
}

/**
 * The site starts at the first annotation or modifier. Java's `int a, b;` is two members with one site.
 * Java's accessors are methods; a record component and a TypeScript parameter property are fields.
 */
export interface MemberDeclaration extends Site {
  readonly form: 'field' | 'getter' | 'setter' | 'method' | 'constructor' | 'constant';
  readonly name: string;
  readonly nameSite: Site;
  /** Keywords as written; a Java interface's fields also get their implied `static` and `final`. */
  readonly modifiers: readonly string[];
  readonly annotations: readonly Call[];
  /** A field's type or a method's result. */
  readonly type?: TypeNode;
  readonly optional?: boolean;
  readonly initializer?: Expression;
  readonly parameterCount?: number;
  /** A TypeScript constructor's unconditional `this.name = value` statements. */
  readonly assignments?: readonly { readonly name: string; readonly value: Expression; readonly statement: Site }[];
}

export interface LocalDeclaration extends Site {
  readonly form: 'constant' | 'variable' | 'function' | 'alias';
  readonly name: string;
  readonly scope?: Site;
  readonly value?: Expression;
  readonly type?: TypeNode;
  readonly typeParameters?: readonly TypeParameter[];
}

export interface TypeParameter {
  readonly name: string;
  readonly bound?: TypeNode;
  readonly fallback?: TypeNode;
}

/**
 * - `name`: a reference, dotted as written, with its arguments.
 * - `keyword`: `string`, `null`, `any`, `int`, `void` and the like. A literal type is the keyword of its kind.
 * - `array`, `union`, `intersection`: the operands are in `args`.
 * - `wildcard`: Java's `?`, with an `extends` bound in `args`.
 * - `object`: an object literal type. `opaque`: anything else.
 */
export interface TypeNode extends Site {
  readonly kind: 'name' | 'keyword' | 'array' | 'union' | 'intersection' | 'wildcard' | 'object' | 'opaque';
  readonly name: string;
  readonly args: readonly TypeNode[];
}
