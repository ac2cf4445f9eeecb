import type { Site } from '../site';
import type { Landmark } from './landmarks';

export interface Replacement {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

interface Segment {
  readonly at: number;
  readonly start: number;
  readonly end: number;
  readonly verbatim: boolean;
}

/** What the parser gets in place of a comment or literal. A literal's value is read from the source. */
export function standIn({ kind, start, end }: Landmark): Replacement | undefined {
  if (kind === 'comment') return { start, end, text: ' ' };
  return kind === 'literal' ? { start, end, text: '" "' } : undefined;
}

function insertionsFirst(a: Replacement, b: Replacement): number {
  return a.start - b.start || Number(a.end > a.start) - Number(b.end > b.start);
}

/** A range of a file with parts of it replaced, and the way back from its offsets to those of the file. */
export class Excerpt {
  text = '';
  private readonly segments: Segment[] = [];

  constructor(
    readonly source: string,
    readonly range: Site,
    private readonly replacements: readonly Replacement[],
  ) {
    let offset = range.start;
    for (const { start, end, text } of replacements.toSorted(insertionsFirst)) {
      // Inside an earlier replacement, an insertion moves to its end and anything else is void.
      if (start < offset && end > start) continue;
      const from = Math.max(start, offset);
      this.append(source.slice(offset, from), offset, from, true);
      offset = Math.max(end, offset);
      this.append(text, from, offset, false);
    }
    this.append(source.slice(offset, range.end), offset, range.end, true);
  }

  amended(replacements: readonly Replacement[]): Excerpt {
    return new Excerpt(this.source, this.range, [...this.replacements, ...replacements]);
  }

  site(from: number, to: number): Site {
    const first = this.segmentAt(from);
    const start = first.verbatim ? first.start + from - first.at : first.start;
    if (to <= from) return { file: this.range.file, start, end: start };
    const last = this.segmentAt(to - 1);
    return { file: this.range.file, start, end: last.verbatim ? last.start + to - last.at : last.end };
  }

  siteOf(node: { readonly startIndex: number; readonly endIndex: number }): Site {
    return this.site(node.startIndex, node.endIndex);
  }

  textOf(node: { readonly startIndex: number; readonly endIndex: number }): string {
    return this.text.slice(node.startIndex, node.endIndex);
  }

  private append(text: string, start: number, end: number, verbatim: boolean): void {
    if (!text) return;
    this.segments.push({ at: this.text.length, start, end, verbatim });
    this.text += text;
  }

  private segmentAt(index: number): Segment {
    let low = 0;
    let high = this.segments.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.segments[middle]?.at ?? 0) <= index) low = middle;
      else high = middle - 1;
    }
    return this.segments[low] ?? { at: 0, start: this.range.start, end: this.range.end, verbatim: false };
  }
}
