import type { ClassDeclaration, CodeFile, MemberDeclaration } from '../../declarations';
import type { Binding, Expression, Statement } from '../../expressions';
import { refuse } from '../refusal';
import { sameRange, type Range } from '../source';

export type Declaration = ClassDeclaration | MemberDeclaration;
type ExpressionOf<Kind extends Expression['kind']> = Extract<Expression, { kind: Kind }>;

/** Finds the nodes of a file by their sites. */
export class Nodes {
  readonly members: readonly MemberDeclaration[];
  readonly declarations: readonly Declaration[];
  private readonly parents = new Map<Expression, Expression | undefined>();

  constructor(file: CodeFile) {
    this.members = file.classes.flatMap((declaration) => declaration.members);
    this.declarations = [...file.classes, ...this.members];
    const roots = [
      ...file.packageAnnotations,
      ...this.declarations.flatMap((declaration) => declaration.annotations),
      ...file.classes.map((declaration) => declaration.base?.expression),
      ...this.members.flatMap((member) => [member.initializer, ...(member.assignments ?? []).map(({ value }) => value)]),
      ...file.locals.map((local) => local.value),
      // Last, so that a watched call which is also part of a larger expression is found with its parent.
      ...file.watchedCalls.toSorted((a, b) => a.start - b.start || b.end - a.end),
    ];
    for (const root of roots) this.visit(root, undefined);
  }

  all<Kind extends Expression['kind']>(...kinds: Kind[]): ExpressionOf<Kind>[] {
    return [...this.parents.keys()].filter((node): node is ExpressionOf<Kind> => (kinds as string[]).includes(node.kind));
  }

  find<Kind extends Expression['kind']>(at: Range, ...kinds: Kind[]): ExpressionOf<Kind> | undefined {
    return this.all(...kinds).find((node) => sameRange(node, at));
  }

  /** The outermost expression with this site. */
  expressionAt(at: Range): Expression | undefined {
    return [...this.parents.keys()].find((node) => sameRange(node, at));
  }

  parentOf(node: Expression): Expression | undefined {
    return this.parents.get(node);
  }

  /** Refuses Java's `int a, b;`, where a change to one member would change the other. */
  declarationAt(at: Range): Declaration {
    const found =
      this.declarations.find((node) => sameRange(node, at) || sameRange(node.nameSite, at)) ?? refuse('no declaration is there');
    return this.declarations.some((other) => other !== found && sameRange(other, found)) ? refuse('members share a declaration') : found;
  }

  private visit(node: Expression | undefined, parent: Expression | undefined): void {
    if (!node || this.parents.has(node)) return;
    this.parents.set(node, parent);
    for (const child of childrenOf(node)) this.visit(child, node);
  }
}

export function isClass(declaration: Declaration): declaration is ClassDeclaration {
  return 'members' in declaration;
}

/** A binding and all those nested in it. */
export function bindingsIn(binding: Binding): Binding[] {
  return [binding, ...(binding.fields ?? []).flatMap((field) => bindingsIn(field.binding))];
}

function childrenOf(node: Expression): readonly (Expression | undefined)[] {
  switch (node.kind) {
    case 'access':
      return [node.object, node.key];
    case 'array':
      return node.items;
    case 'object':
      return node.entries.flatMap((entry) => (typeof entry.key === 'object' ? [entry.key, entry.value] : [entry.value]));
    case 'spread':
      return [node.operand];
    case 'call':
      return [node.callee, ...(node.args ?? [])];
    case 'function':
      return [...node.parameters.flatMap(bindingsIn).map((binding) => binding.fallback), ...node.body.flatMap(expressionsOf)];
    case 'operation':
      return node.operands;
    default:
      return [];
  }
}

function expressionsOf(statement: Statement): (Expression | undefined)[] {
  switch (statement.kind) {
    case 'declare':
    case 'evaluate':
    case 'return':
      return [statement.value];
    case 'if':
      return [statement.condition, ...[...statement.then, ...statement.otherwise].flatMap(expressionsOf)];
    case 'each':
      return [statement.items, ...statement.body.flatMap(expressionsOf)];
    default:
      return [];
  }
}
