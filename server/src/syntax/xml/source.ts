import type { Site } from '../site';

/** The markup of a document or an entity: `text` from the offset `from` to its end. */
export interface Source {
  readonly path: string;
  readonly text: string;
  readonly from: number;
}

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Fault extends Span {
  readonly message: string;
}

/** Looser than the XML grammar, so that a bad name is still read in one piece. */
export const namePattern = String.raw`[\w:.\-\u00b7-\u1fff\u200c-\u2fef\u3001-\ufffd]+`;

export function siteIn(source: Source, { start, end }: Span): Site {
  return { file: source.path, start, end };
}

/** Runs a sticky pattern at an offset. */
export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(text) ?? undefined;
}

/** The offset after what a sticky pattern matches; the same offset when it does not. */
export function skip(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : offset;
}

export function skipSpace(text: string, offset: number): number {
  return skip(/[ \t\r\n]+/y, text, offset);
}
