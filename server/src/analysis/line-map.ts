import type { Position } from './api';

/** Offsets to lines and back. */
export class LineMap {
  private readonly starts = [0];

  constructor(readonly text: string) {
    for (const { 0: end, index } of text.matchAll(/\r\n?|\n/g)) this.starts.push(index + end.length);
  }

  positionAt(wanted: number): Position {
    const offset = Math.max(0, Math.min(wanted, this.text.length));
    let [line, above] = [0, this.starts.length];
    while (above - line > 1) {
      const middle = (line + above) >> 1;
      if ((this.starts[middle] ?? 0) <= offset) line = middle;
      else above = middle;
    }
    return { line, character: offset - (this.starts[line] ?? 0) };
  }

  offsetAt({ line, character }: Position): number {
    const start = this.starts[line];
    if (start === undefined) return line < 0 ? 0 : this.text.length;
    const content = this.text.slice(start, this.starts[line + 1]).replace(/\r?\n?$/, '');
    return start + Math.max(0, Math.min(character, content.length));
  }
}
