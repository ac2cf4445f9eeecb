/** A change to one file, by offsets into its text. */
export interface Replacement {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

const word = /([\p{L}\p{N}_$]+)/u;

/** Some language servers answer with one edit from the first occurrence to the last. This cuts it down to the words that change. */
function narrow(source: string, edit: Replacement): Replacement[] {
  const before = source.slice(edit.start, edit.end).split(word);
  const after = edit.text.split(word);
  if (before.length !== after.length) return [edit];
  let end = edit.start;
  return before.flatMap((old, index) => {
    const text = after[index] ?? old;
    end += old.length;
    return text === old ? [] : [{ start: end - old.length, end, text }];
  });
}

function overlaps(a: Replacement, b: Replacement): boolean {
  return a.start < b.end && b.start < a.end;
}

function covers(outer: Replacement, inner: Replacement): boolean {
  const same = outer.start === inner.start && outer.end === inner.end;
  return same ? outer.text === inner.text : overlaps(outer, inner) && outer.start <= inner.start && inner.end <= outer.end;
}

/** The mappings' edits, then those of the language's that they do not make already. Undefined when the two contradict each other. */
export function joinEdits(source: string, mappings: readonly Replacement[], language: readonly Replacement[]): Replacement[] | undefined {
  const joined = mappings.flatMap((edit) => narrow(source, edit));
  for (const edit of language.flatMap((edit) => narrow(source, edit))) {
    if (joined.some((other) => covers(other, edit))) continue;
    if (joined.some((other) => overlaps(other, edit))) return undefined;
    joined.push(edit);
  }
  return joined;
}
