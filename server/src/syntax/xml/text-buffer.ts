import type { Text } from '../site';
import type { Span } from './source';

interface Piece extends Span {
  readonly value: string;
  /** Character `i` stands at `start + i`. Otherwise the piece as a whole stands for a reference or a line end. */
  readonly verbatim: boolean;
}

/** Collects a value from the pieces that it is written in. */
export class TextBuffer {
  private readonly pieces: Piece[] = [];

  constructor(private readonly file: string) {}

  addVerbatim(value: string, start: number): void {
    if (value) this.pieces.push({ value, start, end: start + value.length, verbatim: true });
  }

  addReplacement(value: string, { start, end }: Span): void {
    if (value) this.pieces.push({ value, start, end, verbatim: false });
  }

  /** The whole value, as written in `span`. */
  whole({ start, end }: Span): Text {
    const text: Text = { kind: 'text', file: this.file, start, end, value: this.value() };
    const [first] = this.pieces;
    const isPlain = first ? first.verbatim && first.start === start && first.end === end : start === end;
    if (isPlain) return text;
    const offsets = this.offsets();
    offsets.push(end);
    return offsets.every((offset, index) => offset === start + index) ? text : { ...text, offsets };
  }

  /** The value without the white space around it; undefined when nothing else is there. */
  trimmed(): Text | undefined {
    const value = this.value();
    const from = value.length - value.trimStart().length;
    const to = value.trimEnd().length;
    if (from >= to) return undefined;
    const inner = new TextBuffer(this.file);
    let position = 0;
    for (const piece of this.pieces) {
      const cut = Math.max(0, from - position);
      const kept = piece.value.slice(cut, Math.max(0, to - position));
      if (piece.verbatim) inner.addVerbatim(kept, piece.start + cut);
      else inner.addReplacement(kept, piece);
      position += piece.value.length;
    }
    return inner.whole({ start: inner.pieces[0]?.start ?? 0, end: inner.pieces.at(-1)?.end ?? 0 });
  }

  private value(): string {
    return this.pieces.map((piece) => piece.value).join('');
  }

  private offsets(): number[] {
    const offsets: number[] = [];
    for (const { value, start, verbatim } of this.pieces) {
      for (let index = 0; index < value.length; index++) offsets.push(verbatim ? start + index : start);
    }
    return offsets;
  }
}
