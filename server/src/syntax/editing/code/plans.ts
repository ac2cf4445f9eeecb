import type { Code } from '../../edits';
import type { ArrayLiteral, Call, Expression, ObjectLiteral } from '../../expressions';
import { refuse } from '../refusal';
import { sameRange, type Range } from '../source';
import type { CodeContext } from './context';
import { HolderPlan, writeHolder } from './holders';
import { printCode } from './values';

type Holder = Call | ObjectLiteral | ArrayLiteral;

/** Gathers the edits of each call, object and array, as their commas and brackets depend on all of them. */
export class Plans {
  private readonly plans = new Map<Holder, HolderPlan>();
  private readonly wrapped = new Map<Expression, Code[]>();

  constructor(private readonly context: CodeContext) {}

  ofOptions(at: Range): HolderPlan {
    const { nodes, isJava } = this.context;
    const node = nodes.find(at, 'call', 'object') ?? refuse('no annotation or object is there');
    const parent = nodes.parentOf(node);
    const isOptionsArgument = node.kind === 'object' && parent?.kind === 'call' && parent.args?.at(-1) === node;
    return this.of(isOptionsArgument && (isJava || parent.form === 'annotation') ? parent : node);
  }

  ofArguments(at: Range): HolderPlan {
    return this.of(this.context.nodes.find(at, 'call') ?? refuse('no call is there'));
  }

  addItem(at: Range, value: Code): void {
    const { nodes, isJava } = this.context;
    const node = nodes.find(at, 'array') ?? nodes.expressionAt(at) ?? refuse('no value is there');
    if (node.kind === 'array') return void this.of(node).inserted.push({ index: node.items.length, value });
    const parent = nodes.parentOf(node);
    const isElementValue = parent?.kind === 'object' || (parent?.kind === 'call' && parent.form === 'annotation' && parent.callee !== node);
    if (!isJava || !isElementValue || node.kind === 'object') refuse('the value is no array');
    this.wrapped.set(node, [...(this.wrapped.get(node) ?? []), value]);
  }

  /** Removes an entry, an entry's value, an array item or an argument. False when `at` is none of these. */
  removePart(at: Range): boolean {
    const { nodes } = this.context;
    for (const object of nodes.all('object')) {
      const entry = object.entries.find((candidate) => sameRange(candidate, at) || sameRange(candidate.value, at));
      if (!entry) continue;
      this.ofOptions(object).options.set(typeof entry.key === 'string' ? entry.key : refuse('the entry has no name'), undefined);
      return true;
    }
    const node = nodes.expressionAt(at);
    const parent = node && nodes.parentOf(node);
    if (!node || (parent?.kind !== 'array' && parent?.kind !== 'call')) return false;
    const index = (parent.kind === 'array' ? parent.items : (parent.args ?? [])).indexOf(node);
    if (index >= 0) this.of(parent).replaced.set(index, undefined);
    return index >= 0;
  }

  /** Inner nodes go first, so that what they add at their end stands before what the outer ones add there. */
  write(): void {
    const writers = [
      ...[...this.plans].map(([node, plan]) => ({ node, write: (): void => writeHolder(this.context, node, plan) })),
      ...[...this.wrapped].map(([node, values]) => ({ node, write: (): void => this.wrap(node, values) })),
    ];
    for (const { write } of writers.sort((a, b) => a.node.end - a.node.start - (b.node.end - b.node.start))) write();
  }

  private of(node: Holder): HolderPlan {
    const plan = this.plans.get(node) ?? new HolderPlan();
    this.plans.set(node, plan);
    return plan;
  }

  private wrap(node: Expression, values: readonly Code[]): void {
    const { draft, habits, source, tokens } = this.context;
    const [dot, keyword] = tokens.between(node.end, source.lineEnd(node.end));
    const end = dot?.text === '.' && keyword?.text === 'class' ? keyword.end : node.end;
    if (!/^[,)]$/.test(tokens.after(end)?.text ?? '') || !/^[=(]$/.test(tokens.before(node.start)?.text ?? ''))
      refuse('the value is part of another');
    draft.insert(node.start, `{${habits.bracePadding}`);
    draft.insert(end, `${values.map((value) => `, ${printCode(this.context, value)}`).join('')}${habits.bracePadding}}`);
  }
}
