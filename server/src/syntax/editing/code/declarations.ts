import type { NewAnnotation } from '../../edits';
import { Rank } from '../draft';
import { refuse } from '../refusal';
import { within } from '../source';
import { pastTrailingComments, type CodeContext } from './context';
import { hasInlineAnnotations } from './habits';
import { isClass, type Declaration } from './nodes';
import type { Token } from './tokens';
import { printAnnotation } from './values';

const ACCESS = ['public', 'protected', 'private'];
const JAVA_MODIFIERS = [
  ...ACCESS,
  'abstract',
  'default',
  'static',
  'sealed',
  'final',
  'transient',
  'volatile',
  'synchronized',
  'native',
  'strictfp',
];
const TYPESCRIPT_MODIFIERS = ['export', 'default', ...ACCESS, 'declare', 'abstract', 'static', 'override', 'readonly', 'async', 'accessor'];

export function annotate(context: CodeContext, declaration: Declaration, annotation: NewAnnotation): void {
  const { draft, habits, source, tokens } = context;
  const text = printAnnotation(context, annotation);
  const last = declaration.annotations.at(-1);
  if (last && !hasInlineAnnotations(declaration, source, tokens)) {
    draft.insertLineAfter(pastTrailingComments(context, last.end), source.indentAt(last.start) + text, Rank.prefix);
  } else if (last || (habits.inlineMemberAnnotations && !isClass(declaration))) {
    draft.insert((last && tokens.after(last.end)?.start) ?? declaration.start, `${text} `, Rank.prefix);
  } else {
    draft.insertBefore(declaration.start, text, `${text} `, Rank.prefix);
  }
}

export function removeModifier(context: CodeContext, declaration: Declaration, modifier: string): void {
  const token = headOf(context, declaration).find(({ text }) => text === modifier);
  if (token) context.draft.remove(token);
  else if (declaration.modifiers.includes(modifier)) refuse('the modifier is implied');
}

/** A new access modifier takes the place of the old one. */
export function addModifier(context: CodeContext, declaration: Declaration, modifier: string): void {
  if (declaration.modifiers.includes(modifier)) return;
  const order = context.isJava ? JAVA_MODIFIERS : TYPESCRIPT_MODIFIERS;
  if (!order.includes(modifier)) refuse('the language has no such modifier');
  const head = headOf(context, declaration);
  const earlier = order.slice(0, order.indexOf(modifier));
  context.draft.insert((head.find(({ text }) => !earlier.includes(text)) ?? declaration.nameSite).start, `${modifier} `);
  if (ACCESS.includes(modifier)) for (const rival of head.filter(({ text }) => ACCESS.includes(text))) context.draft.remove(rival);
}

/** A modifier that the same fix removes must be in the draft already. */
export function removeInitializer(context: CodeContext, member: Declaration): void {
  const { draft, isJava, tokens } = context;
  if (isClass(member) || !member.initializer) refuse('there is no initializer');
  const isRemoved = (token: Token): boolean => draft.list().some((change) => within(token, change));
  const losesFinal = headOf(context, member).some((token) => token.text === 'final' && isRemoved(token));
  if (member.modifiers.includes('final') && !losesFinal) refuse('a final field needs its value');
  const equals =
    tokens.between(member.nameSite.end, member.initializer.start).findLast(({ text }) => text === '=') ?? refuse('there is no initializer');
  const last = tokens.before(member.end);
  const end = (last?.text === ';' ? tokens.before(last.start) : last)?.end ?? member.end;
  draft.delete(tokens.before(equals.start)?.end ?? equals.start, end);
  const colon = tokens.between(member.nameSite.end, equals.start).find(({ text }) => text === ':');
  const isParameter = /^[,)]$/.test(tokens.after(member.end)?.text ?? '');
  if (isJava || !colon || member.optional || isParameter || member.modifiers.includes('static')) return;
  draft.insert(tokens.before(colon.start)?.end ?? colon.start, '!');
}

/** The modifiers, keyword and type in front of the name. */
function headOf({ tokens }: CodeContext, declaration: Declaration): Token[] {
  const head = tokens.between(declaration.start, declaration.nameSite.start);
  return head.filter((token) => !declaration.annotations.some((annotation) => within(token, annotation)));
}
