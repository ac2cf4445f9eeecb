import type { ClassDeclaration } from '../../declarations';
import type { Edit } from '../../edits';
import { Rank } from '../draft';
import { refuse } from '../refusal';
import { pastTrailingComments, type CodeContext } from './context';
import { adoptHabits, printAnnotation, printSnippet } from './values';

export type AddMember = Extract<Edit, { op: 'addMember' }>;

/** Writes all the new members of one class. */
export function addMembers(context: CodeContext, owner: ClassDeclaration, edits: readonly AddMember[]): void {
  const { draft, habits, source, tokens } = context;
  if (owner.form === 'enum') refuse('an enum starts with its constants');
  const open = tokens.after(owner.bodyStart);
  if (open?.text !== '{') refuse('the class has no body');
  const close = tokens.partnerOf(open);
  const contentStart = source.skipWhitespace(pastTrailingComments(context, open.end));
  const isEmpty = contentStart === close.start;
  if (!isEmpty && !source.startsLine(contentStart)) return addOnOneLine(context, edits, contentStart, close.start);

  const indent = isEmpty ? source.indentAt(owner.start) + habits.indent : source.indentAt(contentStart);
  const gap = source.eol.repeat(separatesMembers(context, owner) ? 2 : 1);
  const [first, last] = (['first', 'last'] as const).map((place) =>
    edits
      .filter((edit) => edit.place === place)
      .map((edit) => indent + source.layOut(printMember(context, edit, habits.inlineMemberAnnotations, true), indent, habits.indent)),
  ) as [string[], string[]];
  if (isEmpty) {
    const body = source.eol + [...first, ...last].join(gap) + source.breakAt(owner.start);
    draft.replace({ start: source.skipWhitespaceBack(close.start), end: close.start }, body);
    return;
  }
  draft.insert(source.lineStart(contentStart), first.map((member) => member + gap).join(''), Rank.member);
  const contentEnd = source.skipWhitespaceBack(close.start);
  if (source.startsLine(close.start))
    for (const member of last) draft.insertLineAfter(contentEnd, gap.slice(source.eol.length) + member, Rank.member);
  else draft.insert(contentEnd, last.map((member) => gap + member).join(''));
}

function addOnOneLine(context: CodeContext, edits: readonly AddMember[], contentStart: number, closeStart: number): void {
  const { draft, habits, source, tokens } = context;
  const print = (edit: AddMember): string =>
    source.layOut(printMember(context, edit, true, false), source.indentAt(contentStart), habits.indent);
  for (const edit of edits.filter(({ place }) => place === 'first')) draft.insert(contentStart, `${print(edit)} `, Rank.member);
  const last = edits.filter(({ place }) => place === 'last');
  const previous = tokens.before(closeStart);
  if (!previous || last.length === 0) return;
  const isEnded = /^[;{]$/.test(previous.text) || (context.isJava && previous.text === '}');
  draft.insert(previous.end, (isEnded ? '' : ';') + last.map((edit) => ` ${print(edit)}`).join(''));
}

function printMember(context: CodeContext, { annotations, code }: AddMember, inline: boolean, endsLine: boolean): string {
  const written = printSnippet(context, code, true).trimEnd();
  const declaration = adoptHabits(context, /[;}]$/.test(written) ? written : `${written};`, endsLine);
  return [...annotations.map((annotation) => printAnnotation(context, annotation)), declaration].join(inline ? ' ' : '\n');
}

function separatesMembers({ source }: CodeContext, owner: ClassDeclaration): boolean {
  const members = owner.members.filter(({ start }) => start > owner.bodyStart);
  return members.length < 2 || members.some((member, index) => source.hasBlankLine(member.end, members[index + 1]?.start ?? member.end));
}
