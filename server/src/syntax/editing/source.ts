import type { CodeFile } from '../declarations';
import type { XmlFile } from '../xml/document';

export interface Range {
  readonly start: number;
  readonly end: number;
}

export type OpenFile = (path: string) => { readonly text: string; readonly syntax: CodeFile | XmlFile } | undefined;

export function within(inner: Range, outer: Range): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

export function sameRange(a: Range, b: Range): boolean {
  return a.start === b.start && a.end === b.end;
}

export function innermost<T extends Range>(candidates: readonly T[], at: Range): T | undefined {
  return candidates.filter((candidate) => within(at, candidate)).sort((a, b) => a.end - a.start - (b.end - b.start))[0];
}

const LINE_BREAK = /\r\n|\r|\n/;
const BYTE_ORDER_MARK = '\uFEFF';

/** A file's text, seen as lines. */
export class Source {
  readonly eol: string;

  constructor(
    readonly path: string,
    readonly text: string,
  ) {
    this.eol = LINE_BREAK.exec(text)?.[0] ?? '\n';
  }

  slice({ start, end }: Range): string {
    return this.text.slice(start, end);
  }

  lineStart(offset: number): number {
    const start = this.skipBack(offset, /[^\r\n]/);
    return start === 0 && this.text.startsWith(BYTE_ORDER_MARK) ? 1 : start;
  }

  lineEnd(offset: number): number {
    return this.skip(offset, /[^\r\n]/);
  }

  nextLineStart(offset: number): number {
    const end = this.lineEnd(offset);
    return Math.min(this.text.length, end + (this.text.startsWith('\r\n', end) ? 2 : 1));
  }

  previousLineStart(offset: number): number | undefined {
    const start = this.skipBack(offset, /[^\r\n]/);
    return start === 0 ? undefined : this.lineStart(start - (this.text.endsWith('\r\n', start) ? 2 : 1));
  }

  indentAt(offset: number): string {
    const start = this.lineStart(offset);
    return this.text.slice(start, this.skipSpaces(start));
  }

  /** A line break and the indentation of the line that holds `offset`. */
  breakAt(offset: number): string {
    return this.eol + this.indentAt(offset);
  }

  startsLine(offset: number): boolean {
    return this.skipSpacesBack(offset) === this.lineStart(offset);
  }

  endsLine(offset: number): boolean {
    return this.skipSpaces(offset) === this.lineEnd(offset);
  }

  sameLine(from: number, to: number): boolean {
    return this.lineEnd(from) >= to;
  }

  hasBlankLine(from: number, to: number): boolean {
    return this.text
      .slice(from, to)
      .split(LINE_BREAK)
      .slice(1, -1)
      .some((line) => line.trim() === '');
  }

  skipSpaces(offset: number): number {
    return this.skip(offset, /[ \t]/);
  }

  skipSpacesBack(offset: number): number {
    return this.skipBack(offset, /[ \t]/);
  }

  skipWhitespace(offset: number): number {
    return this.skip(offset, /\s/);
  }

  skipWhitespaceBack(offset: number): number {
    return this.skipBack(offset, /\s/);
  }

  /** One level of indentation, from the first pair of offsets whose second is on a line of its own below the first. */
  indentStep(nestings: Iterable<readonly [outer: number, inner: number]>): string | undefined {
    for (const [outer, inner] of nestings) {
      const [outerIndent, innerIndent] = [this.indentAt(outer), this.indentAt(inner)];
      if (this.startsLine(inner) && innerIndent !== outerIndent && innerIndent.startsWith(outerIndent))
        return innerIndent.slice(outerIndent.length);
    }
    return undefined;
  }

  /** Joins lines to follow text at `indent`. Each leading tab becomes one `step`. */
  layOut(lines: string, indent: string, step: string): string {
    return lines
      .split(LINE_BREAK)
      .map((line, index) => (index === 0 || line === '' ? '' : indent) + line.replace(/^\t+/, (tabs) => step.repeat(tabs.length)))
      .join(this.eol);
  }

  private skip(offset: number, character: RegExp): number {
    let end = offset;
    while (end < this.text.length && character.test(this.text.charAt(end))) end++;
    return end;
  }

  private skipBack(offset: number, character: RegExp): number {
    let start = offset;
    while (start > 0 && character.test(this.text.charAt(start - 1))) start--;
    return start;
  }
}
