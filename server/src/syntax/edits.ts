import type { Site } from './site';

export interface TextEdit extends Site {
  readonly text: string;
}

/** A name that new code uses. It is imported where the file lacks it, and spelt as the file already imports it. */
export type Reference =
  /** From a module as the file would write it, or from a Java package. */
  | { readonly name: string; readonly module: string }
  /** A class of the workspace. */
  | { readonly name: string; readonly file: string; readonly exportedAs?: string; readonly packageName?: string };

/** A value to write, in the language and the quotes of the file that it goes into. */
export type Code =
  | string
  | number
  | boolean
  | readonly Code[]
  /** `X` or `X.MEMBER`. */
  | { readonly kind: 'reference'; readonly reference: Reference; readonly member?: string }
  /** `() => X` in TypeScript, `X.class` in Java. */
  | { readonly kind: 'class'; readonly reference: Reference }
  /** `(parameter) => parameter.path`. */
  | { readonly kind: 'selector'; readonly parameter: string; readonly path: string }
  /** An object in TypeScript; in Java the nested `annotation`, or bare pairs as an annotation's argument. */
  | { readonly kind: 'options'; readonly options: Readonly<Record<string, Code>>; readonly annotation?: Reference };

export interface NewAnnotation {
  readonly reference: Reference;
  readonly args: readonly Code[];
}

/** Code in which `$0`, `$1` stand for the references. */
export interface Snippet {
  readonly template: string;
  readonly references?: readonly Reference[];
}

export interface NewElement {
  readonly name: string;
  readonly attributes?: Readonly<Record<string, string>>;
  readonly children?: readonly NewElement[];
  readonly text?: string;
}

/**
 * A change described by what it does. `at` is the exact site of a node as the file's reader reports it.
 * A holder is an annotation or decorator (nested ones too), an object literal or an XML element.
 */
export type Edit =
  /** Any range, with source text. */
  | { readonly op: 'replace'; readonly at: Site; readonly with: Snippet }
  /** Characters inside a string, an XML value or an identifier; escaped as that place needs. */
  | { readonly op: 'replaceText'; readonly at: Site; readonly value: string }
  /**
   * Sets a holder's option or attribute. A decorator's options are its last argument when that is an object literal,
   * and otherwise a new last argument.
   */
  | { readonly op: 'setOption'; readonly at: Site; readonly key: string; readonly value: Code }
  /** An options object that is left empty goes too. */
  | { readonly op: 'removeOption'; readonly at: Site; readonly key: string }
  | { readonly op: 'insertArgument' | 'replaceArgument'; readonly at: Site; readonly index: number; readonly value: Code }
  | { readonly op: 'removeArgument'; readonly at: Site; readonly index: number }
  /** Adds an item to an array literal. */
  | { readonly op: 'addItem'; readonly at: Site; readonly value: Code }
  /** Adds an annotation after the others of a class or member. */
  | { readonly op: 'annotate'; readonly at: Site; readonly annotation: NewAnnotation }
  | { readonly op: 'renameAnnotation'; readonly at: Site; readonly to: Reference }
  /** An annotation, XML element, modifier or statement, with its line when it stands alone on it. */
  | { readonly op: 'remove'; readonly at: Site }
  | { readonly op: 'removeInitializer'; readonly at: Site }
  | { readonly op: 'removeModifier' | 'addModifier'; readonly at: Site; readonly modifier: string }
  /** Adds a member to a class. A line of `code` that starts with tabs is indented by that many levels. */
  | {
      readonly op: 'addMember';
      readonly at: Site;
      readonly place: 'first' | 'last';
      readonly annotations: readonly NewAnnotation[];
      readonly code: Snippet;
    }
  /** Adds a child element where `order`, the sequence of child names that the schema wants, puts it; otherwise last. */
  | { readonly op: 'addElement'; readonly at: Site; readonly element: NewElement; readonly order?: readonly string[] }
  | { readonly op: 'renameElement'; readonly at: Site; readonly to: string }
  /** Moves an element, with the comments above it, in front of a sibling. */
  | { readonly op: 'moveElement'; readonly at: Site; readonly before: Site }
  /** Puts a comment in front of the innermost member, class, statement or XML element that holds `at`. */
  | { readonly op: 'comment'; readonly at: Site; readonly text: string };
