import type { Code } from '../../edits';
import type { ArrayLiteral, Call, Entry, Expression, ObjectLiteral } from '../../expressions';
import { Rank } from '../draft';
import { refuse } from '../refusal';
import type { Range } from '../source';
import { CommaList } from './comma-list';
import type { CodeContext } from './context';
import { isOptions, javaPairsOf, printCode, printEntry, printJavaPairs } from './values';

/** All that one fix does to one call, object or array. */
export class HolderPlan {
  /** An undefined value removes the option. */
  readonly options = new Map<string, Code | undefined>();
  /** By index; an undefined value removes the argument or item. */
  readonly replaced = new Map<number, Code | undefined>();
  readonly inserted: { readonly index: number; readonly value: Code }[] = [];
}

export function writeHolder(context: CodeContext, node: Call | ObjectLiteral | ArrayLiteral, plan: HolderPlan): void {
  if (node.kind === 'array') {
    const list = CommaList.ending(context, node, node.items, context.isJava ? context.habits.bracePadding : '');
    changeItems(context, list, plan);
    list.write();
  } else if (node.kind === 'object') changeObject(context, node, plan.options).write();
  else if (context.isJava && node.form === 'annotation') writeJavaAnnotation(context, node, plan);
  else writeCall(context, node, plan);
}

function changeItems(context: CodeContext, list: CommaList, { replaced, inserted }: HolderPlan): void {
  for (const [index, value] of replaced) {
    if (value === undefined) list.remove(index);
    else context.draft.replace(list.item(index), printCode(context, value));
  }
  for (const { index, value } of inserted) list.insert(Math.min(index, list.items.length), printCode(context, value));
}

function writeCall(context: CodeContext, call: Call, plan: HolderPlan): void {
  const args = call.args ?? [];
  plan.inserted.sort((a, b) => a.index - b.index);
  if (plan.inserted.some(({ index }, earlier) => index < 0 || index > args.length + earlier))
    refuse('an argument before the new one is missing');
  if (plan.options.size > 0) placeOptions(context, args, plan);
  if (!call.args) {
    if (plan.replaced.size > 0) refuse('the call has no arguments');
    if (plan.inserted.length > 0)
      context.draft.insert(call.end, `(${plan.inserted.map(({ value }) => printCode(context, value)).join(', ')})`);
    return;
  }
  const list = CommaList.ending(context, call, args);
  changeItems(context, list, plan);
  list.write();
}

/** Puts the options into whatever is the last argument once the plan's other changes are made. */
function placeOptions(context: CodeContext, args: readonly Expression[], plan: HolderPlan): void {
  if (context.isJava) refuse('a Java call has no options');
  const { options, replaced, inserted } = plan;
  const index = args.findLastIndex((_, position) => !replaced.has(position) || replaced.get(position) !== undefined);
  const newLast = inserted.at(-1);
  const last = args[index];
  if (newLast && newLast.index > index) {
    if (isOptions(newLast.value)) return void inserted.splice(-1, 1, { ...newLast, value: withOptions(newLast.value.options, options) });
  } else if (replaced.has(index)) {
    const replacement = replaced.get(index);
    if (isOptions(replacement)) return void replaced.set(index, withOptions(replacement.options, options));
  } else if (last?.kind === 'object') {
    const list = changeObject(context, last, options);
    return list.isLeftEmpty && !list.hasComments && last.entries.length > 0 ? void replaced.set(index, undefined) : list.write();
  } else if (last && mayHoldOptions(context, last)) refuse('the options may be in the last argument');
  if ([...options.values()].some((value) => value !== undefined)) inserted.push({ index: args.length, value: withOptions({}, options) });
}

function withOptions(base: Readonly<Record<string, Code>>, changes: HolderPlan['options']): Code {
  const entries = [...new Map([...Object.entries(base), ...changes])].filter((entry): entry is [string, Code] => entry[1] !== undefined);
  return { kind: 'options', options: Object.fromEntries(entries) };
}

function mayHoldOptions({ file }: CodeContext, argument: Expression): boolean {
  const isPlain = (node: Expression | undefined): boolean =>
    node !== undefined &&
    (['string', 'array', 'function', 'class'].includes(node.kind) ||
      (node.kind === 'literal' && node.value !== undefined && node.value !== null) ||
      (node.kind === 'operation' && ['template', '+'].includes(node.operator)));
  if (argument.kind !== 'identifier') return !isPlain(argument);
  const locals = file.locals.filter(({ name }) => name === argument.name);
  if (locals.length > 0) return !locals.every(({ form, value }) => form !== 'variable' && isPlain(value));
  return !file.classes.some(({ name }) => name === argument.name);
}

function changeObject(context: CodeContext, object: ObjectLiteral, options: HolderPlan['options']): CommaList {
  const list = CommaList.ending(context, object, object.entries, context.habits.bracePadding);
  changeEntries(context, list, object.entries, options);
  return list;
}

function changeEntries(context: CodeContext, list: CommaList, entries: readonly Entry[], options: HolderPlan['options']): void {
  const named = entries.filter(({ key }) => typeof key === 'string');
  const quoteKeys = named.length > 0 && named.every(({ start }) => /['"]/.test(context.source.text.charAt(start)));
  // A spread or a computed key may give any option, and so overrule the entries before it.
  const lastHidden = entries.findLastIndex(({ key }) => typeof key !== 'string');
  for (const [key, value] of options) {
    const indexes = [...entries.keys()].filter((index) => entries[index]?.key === key);
    const index = indexes.at(-1) ?? -1;
    const entry = entries[index];
    if (value !== undefined && entry && index > lastHidden) {
      const written = writtenValue(context, entry, list.item(index));
      context.draft.replace(written ?? list.item(index), written ? printCode(context, value) : printEntry(context, key, value));
      continue;
    }
    if (value === undefined && lastHidden > index) refuse('the option may come from a spread');
    for (const stale of indexes) list.remove(stale);
    if (value !== undefined) list.append(printEntry(context, key, value, quoteKeys));
  }
}

/** Undefined for a shorthand or a method. */
function writtenValue({ tokens }: CodeContext, entry: Entry, item: Range): Range | undefined {
  const [separator, first] = tokens.between(entry.keyEnd, item.end);
  return first && (separator?.text === ':' || separator?.text === '=') ? { start: first.start, end: item.end } : undefined;
}

function writeJavaAnnotation(context: CodeContext, annotation: Call, plan: HolderPlan): void {
  const { draft, habits } = context;
  const [argument] = annotation.args ?? [];
  const entries = argument?.kind === 'object' ? argument.entries : undefined;
  const options = javaOptionsOf(plan, entries?.map(({ key }) => String(key)) ?? (argument ? ['value'] : []));
  const pairs = [...options].filter((pair): pair is [string, Code] => pair[1] !== undefined);
  if (!annotation.args) {
    if (pairs.length > 0) draft.insert(annotation.end, `(${printJavaPairs(context, pairs).join(', ')})`);
    return;
  }
  const list = CommaList.ending(context, annotation, entries ?? annotation.args);
  if (entries) changeEntries(context, list, entries, options);
  else if (argument && !options.has('value')) {
    if (pairs.length > 0) draft.insert(list.item(0).start, `value${habits.assignment}`, Rank.prefix);
    for (const [key, value] of pairs) list.append(printEntry(context, key, value));
  } else {
    if (argument) list.remove(0);
    const valueFirst = pairs.toSorted(([a], [b]) => Number(b === 'value') - Number(a === 'value'));
    for (const pair of printJavaPairs(context, valueFirst)) list.append(pair);
  }
  if (argument && list.isLeftEmpty && !list.hasComments) draft.delete(annotation.callee.end, annotation.end);
  else list.write();
}

/** A Java annotation has one argument at most, so a change to it is a change to its elements. */
function javaOptionsOf({ options, replaced, inserted }: HolderPlan, keys: readonly string[]): HolderPlan['options'] {
  if ([...replaced.keys()].some((index) => index !== 0 || keys.length === 0)) refuse('the annotation has no such argument');
  const cleared = replaced.has(0) ? keys : [];
  const added = [...replaced.values(), ...inserted.map(({ value }) => value)].flatMap((value) =>
    value === undefined ? [] : javaPairsOf(value),
  );
  if (added.some(([key]) => keys.includes(key) && !cleared.includes(key))) refuse('the annotation already has the element');
  return new Map([...cleared.map((key): [string, Code | undefined] => [key, undefined]), ...added, ...options]);
}
