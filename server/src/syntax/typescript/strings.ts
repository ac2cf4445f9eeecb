import type ts from 'typescript';
import type { StringLiteral } from '../expressions';
import type { Text } from '../site';
import type { ReadContext } from './context';

const sourceCharacter = /\\(?:\r\n|u\{[\da-f]+\}|u[\da-f]{4}|x[\da-f]{2}|[^])|\r\n|[^]/giy;

/** `opening` and `closing` are the widths of the delimiters: 0 for a name, 2 for a template's `${`. */
export function readString(node: ts.Node & { readonly text: string }, context: ReadContext, opening = 1, closing = 1): StringLiteral {
  const { file, source } = context;
  const outerStart = context.start(node);
  const start = outerStart + opening;
  const end = Math.max(start, node.end - ((node as ts.LiteralLikeNode).isUnterminated ? 0 : closing));
  const value = node.text;
  const text: Text =
    value.length === end - start
      ? { kind: 'text', value, file, start, end }
      : { kind: 'text', value, file, start, end, offsets: characterOffsets(source.text.slice(start, end), start) };
  return { kind: 'string', text, file, start: outerStart, end: node.end };
}

function characterOffsets(raw: string, start: number): number[] {
  const offsets: number[] = [];
  for (const { 0: written, index } of raw.matchAll(sourceCharacter)) {
    if (/^\\[\r\n]/.test(written)) continue;
    offsets.push(start + index);
    if (written.startsWith('\\u{') && parseInt(written.slice(3), 16) > 0xffff) offsets.push(start + index);
  }
  offsets.push(start + raw.length);
  return offsets;
}
