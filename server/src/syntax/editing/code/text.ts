import type { Snippet } from '../../edits';
import { refuse } from '../refusal';
import { sameRange, within, type Range } from '../source';
import type { CodeContext } from './context';
import { bindingsIn } from './nodes';
import { escapeString, isIdentifier, quoted } from './strings';
import { adoptHabits, isVariableName, printSnippet } from './values';

export function replaceWithSnippet(context: CodeContext, at: Range, snippet: Snippet): void {
  const { draft, habits, nodes, source, tokens } = context;
  const isType = nodes.members.some((member) => member.type && within(at, { start: member.nameSite.end, end: member.type.end }));
  const written = printSnippet(context, snippet, isType);
  const code = tokens.literalAround(at.start) ? written : adoptHabits(context, written, source.endsLine(at.end));
  draft.replace(at, source.layOut(code, source.indentAt(at.start), habits.indent));
}

export function replaceText(context: CodeContext, at: Range, value: string): void {
  const { draft, tokens } = context;
  const literal = tokens.literalAround(at.start);
  if (!literal) return replaceName(context, at, value);
  if (literal.kind !== 'string' || at.end >= literal.end) refuse('the text is not inside one string');
  draft.replace(at, escapeString(value, literal.text.startsWith('}') ? '`' : literal.text.charAt(0)));
}

function replaceName(context: CodeContext, at: Range, name: string): void {
  const { draft, habits, isJava, nodes, source, tokens } = context;
  const old = source.slice(at);
  if (old === name) return;
  if (!old.split(/\??\./).every(isIdentifier)) refuse('the text is neither in a string nor a name');
  const key = isIdentifier(name) || isJava ? name : quoted(name, habits.quote);
  if (replacePatternKey(context, at, key)) return;
  const entry = nodes
    .all('object')
    .flatMap(({ entries }) => entries)
    .find(({ start, keyEnd }) => sameRange({ start, end: keyEnd }, at));
  const dot = tokens.before(at.start);
  if (entry && !isJava) draft.replace(at, entry.end === entry.keyEnd ? `${key}: ${old}` : key);
  else if (name.split('.').every(isIdentifier)) draft.replace(at, name);
  else if (isJava || dot?.text !== '.' || /^\w/.test(source.text.charAt(at.end))) refuse('the name is no identifier');
  else draft.replace({ start: source.text[dot.start - 1] === '?' ? dot.end : dot.start, end: at.end }, `[${key}]`);
}

/** In `({ a }) => a` the key also names a variable, which must be renamed with it or keep its name. */
function replacePatternKey({ draft, nodes, tokens }: CodeContext, at: Range, key: string): boolean {
  for (const literal of nodes.all('function')) {
    const bindings = literal.parameters.flatMap(bindingsIn);
    const field = bindings.flatMap(({ fields }) => fields ?? []).find((candidate) => sameRange(candidate.key, at));
    if (!field) continue;
    const variable = field.key.value;
    const words = tokens.names().filter((token) => within(token, literal) && !sameRange(token, at));
    const uses = words.filter(({ text }) => text === variable);
    const [statement, ...others] = literal.body;
    const [use, ...otherUses] = uses;
    const isOnlyReturned = statement?.kind === 'return' && use?.start === statement.value?.start && others.length + otherUses.length === 0;
    if (tokens.after(at.end)?.text === ':') draft.replace(at, key);
    else if (use && isOnlyReturned && isVariableName(key) && !words.some(({ text }) => text === key))
      for (const site of [at, use]) draft.replace(site, key);
    else draft.replace(at, `${key}: ${variable}`);
    return true;
  }
  return false;
}
