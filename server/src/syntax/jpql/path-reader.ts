import type { Cursor } from './cursor';
import { afterOperand } from './keywords';
import type { Path, PathRoot, Word } from './query';

const rootKinds = new Map<string, PathRoot['kind']>([
  ['treat', 'treat'],
  ['key', 'key'],
  ['value', 'value'],
  ['element', 'value'],
  ['entry', 'entry'],
]);

export function atPathRoot(cursor: Cursor): boolean {
  return rootKinds.has(cursor.peek().key) && cursor.peek(1).key === '(' && cursor.peek(2).kind === 'word';
}

/** Reads the path that starts at the next word. The operands of its root go into the scope; the path itself does not. */
export function readPath(cursor: Cursor): Path {
  const { start } = cursor.peek();
  const kind = atPathRoot(cursor) ? rootKinds.get(cursor.peek().key) : undefined;
  if (kind)
    return continuePath(
      cursor,
      start,
      cursor.nested(() => readRoot(cursor, kind)),
    );
  const segments = [readWord(cursor), ...readSegments(cursor)];
  return { start, end: cursor.previousEnd, clause: cursor.clause, segments };
}

export function continuePath(cursor: Cursor, start: number, root: PathRoot): Path {
  const segments = readSegments(cursor);
  return { start, end: cursor.previousEnd, clause: cursor.clause, root, segments };
}

export function readWord(cursor: Cursor): Word {
  const { text, start, end } = cursor.next();
  const quote = (end - start - text.length) / 2;
  return { text, start: start + quote, end: end - quote };
}

/** The `.name` parts at the cursor. */
export function readSegments(cursor: Cursor): Word[] {
  const segments: Word[] = [];
  while (cursor.accept('.')) {
    const { kind, key, start } = cursor.peek();
    // Any keyword may be an attribute, but after a space it is the rest of a half-typed query.
    if (kind !== 'word' || (start > cursor.previousEnd && afterOperand.has(key))) return [...segments, emptyWord(cursor)];
    segments.push(readWord(cursor));
  }
  return segments;
}

export function emptyWord({ previousEnd }: Cursor): Word {
  return { text: '', start: previousEnd, end: previousEnd };
}

export function joinSegments({ segments, start, end }: Path): Word {
  return { text: segments.map(({ text }) => text).join('.'), start: segments[0]?.start ?? start, end: segments.at(-1)?.end ?? end };
}

function readRoot(cursor: Cursor, kind: PathRoot['kind']): PathRoot {
  cursor.next();
  cursor.next();
  const operand = readPath(cursor);
  cursor.scope.paths.push(operand);
  const hasEntity = kind === 'treat' && cursor.accept('as') && cursor.peek().kind === 'word' && !cursor.atBoundary;
  const entity = hasEntity ? joinSegments(readPath(cursor)) : emptyWord(cursor);
  if (!cursor.at(')') || (kind === 'treat' && !hasEntity)) {
    cursor.markOpen();
    if (!cursor.atBoundary) cursor.skipTo(')');
  }
  cursor.accept(')');
  return kind === 'treat' ? { kind, operand, entity } : { kind, operand };
}
