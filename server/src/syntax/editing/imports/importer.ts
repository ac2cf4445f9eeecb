import type { Import } from '../../declarations';
import type { Reference } from '../../edits';
import { pastTrailingComments, type CodeDraft, type CodeView } from '../code/context';
import { Tokens, type Token } from '../code/tokens';
import { Rank } from '../draft';
import { within } from '../source';

export type Usage = 'value' | 'type';

/** Spells the names that new code uses, and then brings the file's imports in line. */
export interface Importer {
  spell(reference: Reference, usage: Usage): string;
  write(): void;
}

/** Every use of a name outside the imports. */
export function usesOf({ file, tokens }: CodeView): Token[] {
  return tokens.names().filter((token) => !file.imports.some((statement) => within(token, statement)));
}

/** The imports whose last use the draft takes away. Those that were unused before are not the fix's business. */
export function importsLeftUnused(context: CodeDraft): Import[] {
  const { draft, file, tokens } = context;
  const changes = draft.list();
  const isLost = (use: Token): boolean => changes.some((change) => change.start < use.end && use.start < change.end);
  const uses = usesOf(context);
  const lost = new Set(uses.filter(isLost).map(({ text }) => text));
  if (lost.size === 0) return [];
  const written = changes.flatMap((change) => new Tokens(change.text, file.language).names());
  for (const { text } of [...uses.filter((use) => !isLost(use)), ...written]) lost.delete(text);
  for (const { text } of tokens.comments)
    for (const [, name = ''] of text.matchAll(/@(?:link\w*|see|throws)\s+([\w$]+)/g)) lost.delete(name);
  return file.imports.filter(({ imported, local }) => imported !== '*' && lost.has(local));
}

/** Gives a file its first imports, below its header and above the comments of its first declaration. */
export function insertFirstImports({ draft, source, tokens }: CodeDraft, statements: readonly string[]): void {
  let first = tokens.code[0];
  // `'use strict'` and `import 'polyfill'` have to stay first.
  const isPrologue = ({ kind, text, end }: Token): boolean =>
    kind === 'string' || text === ';' || (text === 'import' && tokens.after(end)?.kind === 'string');
  while (first && isPrologue(first)) first = tokens.after(first.end);
  let start = first?.start ?? source.text.length;
  for (const comment of tokens.commentsBetween(tokens.before(start)?.end ?? 0, start).toReversed()) {
    const isHeader = /^(?:#!|\/\/\/|\/[/*]\s*(?:@ts-nocheck|eslint-disable\s))/.test(comment.text);
    if (isHeader || !source.startsLine(comment.start) || source.hasBlankLine(comment.end, start)) break;
    start = comment.start;
  }
  draft.insert(source.startsLine(start) ? source.lineStart(start) : start, [...statements, '', ''].join(source.eol), Rank.import);
}

export function insertImportAfter(context: CodeDraft, end: number, statement: string): void {
  const { draft, source } = context;
  const lineEnd = pastTrailingComments(context, end);
  if (source.endsLine(lineEnd)) draft.insertLineAfter(lineEnd, source.indentAt(end) + statement, Rank.import);
  else draft.insert(end, ` ${statement}`, Rank.import);
}
