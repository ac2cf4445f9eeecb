import { printable } from '../terminal';

/** Characters kept on either side of the marked ones, and of those themselves, so that a minified line stays readable. */
const margin = 100;

const wideCharacter = /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{20000}-\u{3ffff}]/gu;

/** A source line as a terminal shows it, and the carets to put under the part from `start` to `end`. */
export function codeFrame(line: string, start: number, end: number): { readonly code: string; readonly carets: string } {
  const markedEnd = Math.min(end, start + margin);
  const before = shown((start > margin ? '…' : '') + line.slice(Math.max(start - margin, 0), start));
  const marked = shown(line.slice(start, markedEnd));
  const after = shown(line.slice(markedEnd, markedEnd + margin) + (line.length > markedEnd + margin ? '…' : ''));
  return { code: (before + marked + after).trimEnd(), carets: ' '.repeat(width(before)) + '^'.repeat(Math.max(width(marked), 1)) };
}

function shown(text: string): string {
  return printable(text.replaceAll('\t', '    '));
}

function width(text: string): number {
  return [...text.replace(/\p{Mark}/gu, '').replace(wideCharacter, '  ')].length;
}
