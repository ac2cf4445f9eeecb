/** A range of the query string. `siteWithin` turns it into a range of the file. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A name as written, without backticks. It is empty where the text stops after a dot. */
export interface Word extends Span {
  readonly text: string;
}

/** One JPQL or HQL statement as plain data. */
export interface Query {
  readonly kind: 'select' | 'update' | 'delete';
  /** In source order, so a scope comes before those inside it. The branches of a union are siblings. */
  readonly scopes: readonly Scope[];
  readonly parameters: readonly Parameter[];
}

/** A statement, subquery or branch of a union. It sees its own variables and those of the scopes around it. */
export interface Scope extends Span {
  readonly parent: Scope | undefined;
  /**
   * Part of this scope, or of one around it, is unfinished or was not understood, so it may declare more than is listed.
   * Its content is good for completion, but no ground for a finding.
   */
  readonly open: boolean;
  readonly declarations: readonly Declaration[];
  readonly resultAliases: readonly Word[];
  /** Every path outside subqueries, with the operands of `TREAT`, `KEY` and `VALUE` and the joins that are surely paths. */
  readonly paths: readonly Path[];
}

/**
 * An item of a FROM clause, or the target of an UPDATE or DELETE.
 * `entity` and `path` are both set when only the model can tell: `join items i`, or `join x.y j` where `x` is no variable.
 * Neither is set for Spring's `#{#entityName}` and, in an open scope, for a derived table.
 */
export interface Declaration extends Span {
  /** `member` is `IN(o.items) i`. */
  readonly form: 'range' | 'join' | 'member';
  /** The whole name, dots and all. It is empty where the text stops after FROM or JOIN. */
  readonly entity?: Word;
  readonly path?: Path;
  /** Where `#{#entityName}` stands for the repository's entity. */
  readonly repositoryEntity?: Span;
  /** A range without one has the implicit variable `this`. */
  readonly alias?: Word;
  readonly fetch: boolean;
  /** The condition after ON or WITH. Its paths are among those of the scope. */
  readonly condition?: Span;
}

export type Clause = 'select' | 'from' | 'on' | 'set' | 'where' | 'group' | 'having' | 'order' | 'limit';

/**
 * Dotted names where a value is expected. Without a root, the first segment may be a variable, a result alias, an attribute
 * of a range (HQL needs no variable), an entity name as in `TYPE(o) = Order`, an enum constant, or the start of a package.
 */
export interface Path extends Span {
  readonly clause: Clause;
  readonly root?: PathRoot;
  /** With a root, the names that follow it, if any. */
  readonly segments: readonly Word[];
}

/** `value` is also `ELEMENT(o.items)` and `o.items[0]`. */
export type PathRoot =
  | { readonly kind: 'key' | 'value' | 'entry'; readonly operand: Path }
  | { readonly kind: 'treat'; readonly operand: Path; readonly entity: Word };

/** The span takes in the `:` or `?`; the name does not, and is empty for a bare `?`. */
export interface Parameter extends Span {
  readonly kind: 'named' | 'positional' | 'expression';
  readonly name: string;
}

/** The declaration of a variable, innermost first. Letter case does not count in JPQL, but an exact match wins, as in HQL. */
export function findVariable(scope: Scope, name: string): Declaration | undefined {
  const visible: Declaration[] = [];
  for (let current: Scope | undefined = scope; current; current = current.parent) visible.push(...current.declarations);
  const variableOf = ({ alias, form }: Declaration): string | undefined => alias?.text ?? (form === 'range' ? 'this' : undefined);
  return (
    visible.find((declaration) => variableOf(declaration) === name) ??
    visible.find((declaration) => variableOf(declaration)?.toLowerCase() === name.toLowerCase())
  );
}

/** The innermost scope at an offset. */
export function scopeAt(query: Query, offset: number): Scope | undefined {
  return query.scopes.findLast(({ start, end }) => start <= offset && offset <= end);
}
