import type { TextEdit } from '../edits';
import { applyTextEdits } from './apply';
import { refuse } from './refusal';
import { within, type Range, type Source } from './source';

/** The order of insertions at one offset. Those of one rank keep the order in which they were made. */
export const Rank = { import: 0, member: 1, comment: 2, prefix: 3, plain: 4 } as const;

export interface Change extends Range {
  readonly text: string;
  readonly rank: number;
}

/** The changes to one file, all in the offsets of its original text. */
export class Draft {
  private changes: Change[] = [];
  private removals: Range[] = [];

  constructor(readonly source: Source) {}

  insert(offset: number, text: string, rank: number = Rank.plain): void {
    if (text !== '') this.changes.push({ start: offset, end: offset, text, rank });
  }

  replace({ start, end }: Range, text: string): void {
    if (this.source.slice({ start, end }) !== text) this.changes.push({ start, end, text, rank: Rank.plain });
  }

  delete(start: number, end: number): void {
    this.replace({ start, end }, '');
  }

  /** Deletes a range with the space that set it apart, or with its lines when nothing else is left on them. */
  remove({ start, end }: Range): void {
    this.delete(start, end);
    this.removals.push({ start, end });
  }

  /** Adds a line below the one that holds `offset`. */
  insertLineAfter(offset: number, line: string, rank: number = Rank.plain): void {
    const { source } = this;
    const next = source.nextLineStart(offset);
    this.insert(next, next === source.lineEnd(offset) ? source.eol + line : line + source.eol, rank);
  }

  /** Adds a line above the text at `offset`, or `inline` in front of it when it does not start its line. */
  insertBefore(offset: number, line: string, inline: string, rank: number): void {
    const { source } = this;
    if (source.startsLine(offset)) this.insert(source.lineStart(offset), source.indentAt(offset) + line + source.eol, rank);
    else this.insert(offset, inline, rank);
  }

  list(): readonly Change[] {
    return this.changes;
  }

  /** Withdraws the changes inside a range and gives its text with them applied. */
  extract(range: Range): string {
    this.tidyRemovals((removal) => within(removal, range));
    const isInside = (change: Change): boolean => within(change, range) && change.end > range.start && change.start < range.end;
    const edits = this.resolve(this.changes.filter(isInside));
    this.changes = this.changes.filter((change) => !isInside(change));
    return applyTextEdits(this.source.text.slice(0, range.end), edits).slice(range.start);
  }

  finish(): TextEdit[] {
    this.tidyRemovals(() => true);
    return this.resolve(this.changes).filter((edit) => edit.text !== this.source.slice(edit));
  }

  private tidyRemovals(isDue: (removal: Range) => boolean): void {
    const runs: Range[] = [];
    for (const removal of this.removals.filter(isDue).sort((a, b) => a.start - b.start)) {
      const last = runs.at(-1);
      if (last && this.adjoins(last, removal)) {
        if (last.end < removal.start) this.deleteGap(last.end, removal.start);
        runs[runs.length - 1] = { start: last.start, end: Math.max(last.end, removal.end) };
      } else runs.push(removal);
    }
    this.removals = this.removals.filter((removal) => !isDue(removal));
    for (const run of runs) this.closeUp(run);
  }

  private adjoins(first: Range, second: Range): boolean {
    const { source } = this;
    if (source.skipSpaces(first.end) >= second.start) return true;
    const areWholeLines = source.startsLine(first.start) && source.endsLine(second.end);
    return areWholeLines && source.endsLine(first.end) && source.skipSpaces(source.nextLineStart(first.end)) === second.start;
  }

  /** In two pieces, as new lines may be inserted where one line ends or the next starts. */
  private deleteGap(start: number, end: number): void {
    const lineEnd = Math.min(end, this.source.lineEnd(start));
    const lineStart = Math.max(lineEnd, this.source.lineStart(end));
    this.delete(start, lineEnd);
    this.delete(lineEnd, lineStart);
    this.delete(lineStart, end);
  }

  private closeUp({ start, end }: Range): void {
    const { source } = this;
    if (source.startsLine(start) && source.endsLine(end)) {
      const lines = { start: source.lineStart(start), end: source.nextLineStart(end) };
      this.delete(lines.start, start);
      this.deleteGap(end, lines.end);
      if (!this.changes.some((change) => change.text !== '' && within(change, lines))) this.dropSpareBlankLine(lines);
    } else if (source.endsLine(end) || (!source.startsLine(start) && /[,;)]/.test(source.text.charAt(end)))) {
      this.delete(source.skipSpacesBack(start), start);
    } else if (source.startsLine(start) || /[\s(]/.test(source.text.charAt(start - 1))) {
      this.delete(end, source.skipSpaces(end));
    }
  }

  /** Lines that stood between blank lines, or at the edge of a block, take one blank line with them. */
  private dropSpareBlankLine(lines: Range): void {
    const { source } = this;
    const aboveStart = source.previousLineStart(lines.start);
    const above = source.text.slice(aboveStart ?? lines.start, lines.start).trim();
    const below = source.text.slice(lines.end, source.lineEnd(lines.end)).trim();
    if (below === '' && (above === '' || above.endsWith('{'))) this.delete(lines.end, source.nextLineStart(lines.end));
    else if (above === '' && aboveStart !== undefined && /^(\}|<\/)/.test(below)) this.delete(aboveStart, lines.start);
  }

  /** Joins changes that touch. Only deletions may overlap. */
  private resolve(changes: readonly Change[]): TextEdit[] {
    const edits: TextEdit[] = [];
    let furthest: Change | undefined;
    for (const change of changes.toSorted((a, b) => a.start - b.start || a.end - b.end || a.rank - b.rank)) {
      const last = edits.at(-1);
      if (furthest && change.start < furthest.end && (change.text !== '' || furthest.text !== '')) refuse('two edits change the same text');
      if (last && change.start <= last.end)
        edits[edits.length - 1] = { ...last, end: Math.max(last.end, change.end), text: last.text + change.text };
      else edits.push({ file: this.source.path, start: change.start, end: change.end, text: change.text });
      if (!furthest || change.end > furthest.end) furthest = change;
    }
    return edits;
  }
}
