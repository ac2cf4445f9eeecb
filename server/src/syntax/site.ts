/** A range of a file. Paths are absolute with `/`; offsets count UTF-16 units of the decoded text. */
export interface Site {
  readonly file: string;
  readonly start: number;
  readonly end: number;
}

/** A string's value and where its characters stand. The site leaves the quotes out. */
export interface Text extends Site {
  readonly kind: 'text';
  readonly value: string;
  /** The source offset of each character and then of the end. Absent when character `i` is at `start + i`. */
  readonly offsets?: readonly number[];
  /** The operands, when the value is a concatenation. */
  readonly parts?: readonly Text[];
  /** Set when the value was worked out and stands nowhere as written, so that it cannot be edited. */
  readonly computed?: true;
}

export function siteOf({ file, start, end }: Site): Site {
  return { file, start, end };
}

export function encloses(outer: Site, inner: Site): boolean {
  return outer.start <= inner.start && inner.end <= outer.end && outer.file === inner.file;
}

/** Both ends count, as a cursor at the end of a word is still on it. */
export function touches(site: Site, file: string, offset: number): boolean {
  return site.start <= offset && offset <= site.end && site.file === file;
}

export function sameSite(a: Site, b: Site): boolean {
  return a.start === b.start && a.end === b.end && a.file === b.file;
}

/** Where the characters `from` to `to` of a string are written, if they are written in one piece. */
export function siteWithin(text: Text, from: number, to: number): Site | undefined {
  if (text.parts) {
    let partStart = 0;
    for (const part of text.parts) {
      const partEnd = partStart + part.value.length;
      if (from >= partStart && to <= partEnd) return siteWithin(part, from - partStart, to - partStart);
      partStart = partEnd;
    }
    return undefined;
  }
  if (text.computed) return undefined;
  if (!text.offsets) return { file: text.file, start: text.start + from, end: text.start + to };
  const start = text.offsets[from];
  const end = text.offsets[to];
  return start === undefined || end === undefined ? undefined : { file: text.file, start, end };
}
