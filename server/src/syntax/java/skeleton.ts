import type { Site } from '../site';
import { Excerpt, type Replacement, standIn } from './excerpt';
import { type Landmark, previousVisible } from './landmarks';

interface Opener {
  readonly kind: 'type' | 'array' | 'parenthesis';
  readonly start: number;
  /** Where the declaration that the bracket belongs to begins. */
  readonly declaration: number;
}

export interface Skeleton {
  readonly excerpt: Excerpt;
  /** Where a quote or bracket had to be added or dropped. */
  readonly repairs: readonly Site[];
}

/**
 * The declarations of a file, without comments and blocks of code, and with its quotes and brackets closed.
 * The parser then has a fraction of the text to read, and a half-typed line cannot take the rest of the class with it.
 */
export function buildSkeleton(file: string, text: string, landmarks: readonly Landmark[]): Skeleton {
  return new SkeletonBuilder(file, text, landmarks).build();
}

function braceBalance({ kind }: Landmark): number {
  return Number(kind === '{') - Number(kind === '}');
}

class SkeletonBuilder {
  private readonly replacements: Replacement[] = [];
  private readonly repairs: Site[] = [];
  private readonly open: Opener[] = [];
  /** Opening braces less closing ones. While it is not zero, indentation overrules the braces. */
  private excess = 0;
  private index = 0;
  private declarationStart = 0;
  private inTypeHeader = false;

  constructor(
    private readonly file: string,
    private readonly text: string,
    private readonly landmarks: readonly Landmark[],
  ) {
    for (const landmark of landmarks) this.excess += braceBalance(landmark);
  }

  build(): Skeleton {
    const { file, text } = this;
    for (let landmark = this.landmarks[0]; landmark; landmark = this.landmarks[++this.index]) this.visit(landmark);
    this.closeBrackets(text.length);
    for (const opener of this.open.toReversed()) this.insertCloser(opener, text.length);
    return { excerpt: new Excerpt(text, { file, start: 0, end: text.length }, this.replacements), repairs: this.repairs };
  }

  private visit(landmark: Landmark): void {
    const { kind, start, end } = landmark;
    const replacement = standIn(landmark);
    if (replacement) this.replacements.push(replacement);
    if (landmark.unclosed) this.repairs.push({ file: this.file, start, end });
    if (kind === '@') {
      this.drop(landmark);
    } else if (kind === 'type' && this.characterBefore() !== '.') {
      this.closeBrackets(start);
      this.inTypeHeader = true;
    } else if (kind === '(') {
      this.push('parenthesis', start);
    } else if (kind === ')') {
      this.closeParenthesis(landmark);
    } else if (kind === '{') {
      this.openBrace(landmark);
    } else if (kind === '}') {
      this.closeBrace(landmark);
    } else if (kind === ';') {
      this.closeBrackets(start);
      this.endDeclaration(end);
    }
  }

  private push(kind: Opener['kind'], start: number): void {
    this.open.push({ kind, start, declaration: this.declarationStart });
  }

  private get inBrackets(): boolean {
    return (this.open.at(-1)?.kind ?? 'type') !== 'type';
  }

  private openBrace({ start, end }: Landmark): void {
    if (this.inBrackets && '(,={'.includes(this.characterBefore())) {
      this.push('array', start);
    } else if (this.inTypeHeader) {
      this.closeBrackets(start);
      this.push('type', start);
      this.endDeclaration(end);
    } else {
      const blockEnd = this.skipBlock(start);
      this.replacements.push({ start, end: blockEnd, text: '{}' });
      if (!this.inBrackets) this.endDeclaration(blockEnd);
    }
  }

  private closeParenthesis(landmark: Landmark): void {
    for (let opener = this.open.at(-1); opener?.kind === 'array'; opener = this.open.at(-1)) {
      this.insertCloser(opener, landmark.start);
      this.open.pop();
    }
    if (this.inBrackets) this.open.pop();
    else this.drop(landmark);
  }

  private closeBrace(landmark: Landmark): void {
    if (this.open.at(-1)?.kind === 'parenthesis' && this.open.at(-2)?.kind === 'array') {
      this.insertCloser(this.open.pop(), landmark.start);
    }
    if (this.open.at(-1)?.kind === 'array') {
      this.open.pop();
      return;
    }
    const body = this.open.findLast((opener) => opener.kind === 'type');
    if (!body || (this.excess < 0 && this.lineIndent(landmark.start) > this.declarationIndent(body.declaration))) {
      this.excess++;
      this.drop(landmark);
      return;
    }
    this.closeBrackets(landmark.start);
    this.open.pop();
    this.endDeclaration(landmark.end);
  }

  /** Moves to the last landmark of the block that opens at `start`, and gives the offset of the block's end. */
  private skipBlock(start: number): number {
    const closer = this.matchingBrace();
    const closerStart = this.landmarks[closer]?.start ?? this.text.length;
    const indent = this.excess > 0 ? this.declarationIndent(this.declarationStart) : undefined;
    const limit = indent === undefined ? closerStart : this.outdentAfter(start, indent, closerStart);
    const closesOuter = indent !== undefined && this.lineIndent(closerStart) < indent;
    if (closer < this.landmarks.length && limit === closerStart && !closesOuter) {
      this.index = closer;
      return closerStart + 1;
    }
    // The block lacks a closing brace, so it ends where the text is back at the indentation of its declaration.
    const end = this.text[limit] === '}' && this.lineIndent(limit) === indent ? limit + 1 : previousVisible(this.text, limit) + 1;
    for (let landmark = this.landmarks[this.index]; landmark && landmark.start < end; landmark = this.landmarks[++this.index]) {
      this.excess -= braceBalance(landmark);
    }
    this.repairs.push({ file: this.file, start, end: start + 1 });
    return Math.max(end, this.landmarks[--this.index]?.end ?? 0);
  }

  /** The index of the landmark that closes the current one, or the number of landmarks. */
  private matchingBrace(): number {
    let index = this.index;
    for (let depth = 0, landmark = this.landmarks[index]; landmark; landmark = this.landmarks[++index]) {
      depth += braceBalance(landmark);
      if (depth === 0) break;
    }
    return index;
  }

  /** Closes the parentheses and arrays that cannot reach past `limit`, each at the end of its own lines. */
  private closeBrackets(limit: number): void {
    while (this.inBrackets) {
      const opener = this.open.pop();
      const next = opener ? this.outdentAfter(opener.start, this.lineIndent(opener.start), limit) : limit;
      this.insertCloser(opener, previousVisible(this.text, next) + 1);
    }
  }

  private insertCloser(opener: Opener | undefined, offset: number): void {
    if (!opener) return;
    const closer = opener.kind === 'parenthesis' ? ')' : '}';
    const lacksName = '.='.includes(this.text.charAt(offset - 1));
    this.replacements.push({ start: offset, end: offset, text: lacksName ? `x${closer}` : closer });
    this.repairs.push({ file: this.file, start: opener.start, end: opener.start + 1 });
    if (opener.kind !== 'parenthesis') this.excess--;
  }

  private drop({ start, end }: Landmark): void {
    this.replacements.push({ start, end, text: ' ' });
    this.repairs.push({ file: this.file, start, end });
  }

  private endDeclaration(offset: number): void {
    this.declarationStart = offset;
    this.inTypeHeader = false;
  }

  /** The visible character in front of the current landmark, comments aside. */
  private characterBefore(): string {
    let index = this.index;
    let offset = previousVisible(this.text, this.landmarks[index]?.start ?? 0);
    for (
      let previous = this.landmarks[--index];
      previous?.kind === 'comment' && offset < previous.end;
      previous = this.landmarks[--index]
    ) {
      offset = previousVisible(this.text, previous.start);
    }
    return this.text.charAt(offset);
  }

  /** The first visible character of the next line that is indented no further than `indent`, or else `limit`. */
  private outdentAfter(offset: number, indent: number, limit: number): number {
    const found = new RegExp(String.raw`[\r\n][ \t]{0,${indent}}[^\s/*]`).exec(this.text.slice(offset, limit));
    return found ? offset + found.index + found[0].length - 1 : limit;
  }

  /** That of the first line with text after the previous declaration, comments aside. */
  private declarationIndent(previousEnd: number): number {
    const gap = /(?:\s+|\/\/.*|\/\*[^]*?\*\/){0,100}/y;
    gap.lastIndex = previousEnd;
    gap.test(this.text);
    return this.lineIndent(gap.lastIndex);
  }

  private lineIndent(offset: number): number {
    // Looking no further back keeps a file that is one long line from taking quadratic time.
    const before = this.text.slice(Math.max(0, offset - 500), offset + 1);
    const line = before.slice(Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1);
    return line.length - line.trimStart().length;
  }
}
