import type { CodeFile } from '../../declarations';
import type { Draft } from '../draft';
import type { Importer } from '../imports/importer';
import type { Source } from '../source';
import { habitsOf, type Habits } from './habits';
import { Nodes } from './nodes';
import { Tokens } from './tokens';

/** What is known of a TypeScript or Java file before any edit. */
export interface CodeView {
  readonly source: Source;
  readonly file: CodeFile;
  readonly isJava: boolean;
  readonly tokens: Tokens;
  readonly nodes: Nodes;
  readonly habits: Habits;
}

export interface CodeDraft extends CodeView {
  readonly draft: Draft;
}

export interface CodeContext extends CodeDraft {
  readonly importer: Importer;
}

// The fixes of one file are rendered one after another, so remembering one view is enough.
let lastView: CodeView | undefined;

export function viewOf(source: Source, file: CodeFile): CodeView {
  if (lastView?.file === file && lastView.source.text === source.text) return lastView;
  const tokens = new Tokens(source.text, file.language);
  const nodes = new Nodes(file);
  lastView = { source, file, isJava: file.language === 'java', tokens, nodes, habits: habitsOf(source, file, tokens, nodes) };
  return lastView;
}

/** The end of the comments that follow `offset` on its line, or `offset` itself when code follows them. */
export function pastTrailingComments({ source, tokens }: CodeView, offset: number): number {
  const nextCode = tokens.after(offset)?.start ?? source.text.length;
  const end = tokens.commentsBetween(offset, Math.min(nextCode, source.lineEnd(offset))).at(-1)?.end ?? offset;
  return source.endsLine(end) ? end : offset;
}
