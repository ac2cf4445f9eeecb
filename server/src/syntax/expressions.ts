import type { Site, Text } from './site';
import type { TypeNode } from './declarations';

/** The part of TypeScript and Java that constants, annotations and wrapper decorators are written in. */
export type Expression =
  | StringLiteral
  | Literal
  | Identifier
  | Access
  | ArrayLiteral
  | ObjectLiteral
  | Spread
  | Call
  | FunctionLiteral
  | ClassExpression
  | Operation
  | OpaqueExpression;

/** The site takes in the quotes; that of `text` does not. */
export interface StringLiteral extends Site {
  readonly kind: 'string';
  readonly text: Text;
}

export interface Literal extends Site {
  readonly kind: 'literal';
  readonly value: number | boolean | null | undefined;
}

export interface Identifier extends Site {
  readonly kind: 'identifier';
  readonly name: string;
}

/** `a.b` and `a['b']` have a string key, whose text is the `b`. Java's `A.class` is the expression `A`. */
export interface Access extends Site {
  readonly kind: 'access';
  readonly object: Expression;
  readonly key: Expression;
}

export interface ArrayLiteral extends Site {
  readonly kind: 'array';
  readonly items: readonly Expression[];
}

/** Also the `name = value` pairs of a Java annotation, from the first name to the last value. */
export interface ObjectLiteral extends Site {
  readonly kind: 'object';
  readonly entries: readonly Entry[];
}

/** The site runs from the key to the end of the value. A spread has no key and a `Spread` value. */
export interface Entry extends Site {
  readonly key: string | Expression | undefined;
  readonly keyEnd: number;
  readonly value: Expression;
}

export interface Spread extends Site {
  readonly kind: 'spread';
  readonly operand: Expression;
}

/**
 * A call, a `new`, a decorator or an annotation; the site of the last two starts at the `@`.
 * A Java annotation has no argument, its lone value, or one object.
 */
export interface Call extends Site {
  readonly kind: 'call';
  readonly form: 'call' | 'new' | 'annotation';
  readonly callee: Expression;
  /** Undefined when there are no parentheses. */
  readonly args: readonly Expression[] | undefined;
  readonly typeArguments?: readonly TypeNode[];
}

export interface FunctionLiteral extends Site {
  readonly kind: 'function';
  readonly parameters: readonly Binding[];
  readonly body: readonly Statement[];
}

export interface ClassExpression extends Site {
  readonly kind: 'class';
  readonly id: string;
}

/** Operators are spelt as in the source, with `?:` for the conditional and `template` for a template literal. */
export interface Operation extends Site {
  readonly kind: 'operation';
  readonly operator: string;
  readonly operands: readonly Expression[];
}

export interface OpaqueExpression extends Site {
  readonly kind: 'opaque';
}

/** A parameter or variable: a name, or the names that it takes out of an object. */
export interface Binding {
  readonly name?: string;
  readonly fields?: readonly { readonly key: Text; readonly binding: Binding }[];
  readonly rest?: boolean;
  readonly fallback?: Expression;
}

export type Statement =
  | { readonly kind: 'declare'; readonly binding: Binding; readonly value: Expression | undefined }
  | { readonly kind: 'evaluate'; readonly value: Expression }
  | { readonly kind: 'return'; readonly value: Expression | undefined }
  | { readonly kind: 'throw' }
  | { readonly kind: 'if'; readonly condition: Expression; readonly then: readonly Statement[]; readonly otherwise: readonly Statement[] }
  | { readonly kind: 'each'; readonly binding: Binding; readonly items: Expression; readonly body: readonly Statement[] }
  | { readonly kind: 'opaque' };
