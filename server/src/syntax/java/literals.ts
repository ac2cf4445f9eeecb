import type { Site, Text } from '../site';

interface Line {
  readonly start: number;
  readonly end: number;
  /** Where its line break stands; the last line has none. */
  readonly lineBreak?: number;
}

const escape = /\\(?:u+([\da-fA-F]{4})|([0-3][0-7]{2}|[0-7]{1,2})|([^]|$))/y;
const simpleEscapes = new Map([
  ['b', '\b'],
  ['t', '\t'],
  ['n', '\n'],
  ['f', '\f'],
  ['r', '\r'],
  ['s', ' '],
]);

/** The value of the string, character or text block at `site`, whose closing quote may be missing. */
export function readStringText(source: string, { file, start, end }: Site): Text {
  const written = source.slice(start, end);
  const quote = written.startsWith('"""') ? '"""' : written.charAt(0);
  const isClosed = written.length >= 2 * quote.length && written.endsWith(quote);
  const content = { file, start: start + quote.length, end: isClosed ? end - quote.length : end };
  if (quote === '"""') return decode(source, content, textBlockLines(source, content));
  if (written.includes('\\')) return decode(source, content, [content]);
  return { kind: 'text', ...content, value: source.slice(content.start, content.end) };
}

export function readNumber(written: string): number {
  const digits = written.replaceAll('_', '').toLowerCase();
  if (/^0[0-7]+l?$/.test(digits)) return parseInt(digits, 8);
  return Number(digits.replace(digits.startsWith('0x') ? /l$/ : /[lfd]$/, ''));
}

/** The lines after the opening delimiter, less their common indentation and trailing white space. */
function textBlockLines(source: string, content: Site): Line[] {
  const lines = [...source.slice(content.start, content.end).matchAll(/(\r\n?|\n)([^\r\n]*)/g)].map((match) => {
    const [, lineBreak = '', text = ''] = match;
    return { before: content.start + match.index, start: content.start + match.index + lineBreak.length, text };
  });
  const indent = lines
    .filter(({ text }, index) => text.trim() !== '' || index === lines.length - 1)
    .reduce((least, { text }) => Math.min(least, text.length - text.trimStart().length), Infinity);
  return lines.map(({ start, text }, index) => {
    const from = start + Math.min(indent, text.length);
    return { start: from, end: Math.max(from, start + text.trimEnd().length), lineBreak: lines[index + 1]?.before };
  });
}

function decode(source: string, content: Site, lines: readonly Line[]): Text {
  let value = '';
  const offsets: number[] = [];
  for (const { start, end, lineBreak } of lines) {
    const line = source.slice(start, end);
    let continued = false;
    for (let index = 0; index < line.length;) {
      escape.lastIndex = index;
      const match = line[index] === '\\' ? escape.exec(line) : null;
      const character = match ? escapedCharacter(match) : line.charAt(index);
      continued = character === '';
      if (!continued) offsets.push(start + index);
      value += character;
      index += match?.[0].length ?? 1;
    }
    if (lineBreak !== undefined && !continued) {
      value += '\n';
      offsets.push(end);
    }
  }
  offsets.push(lines.at(-1)?.end ?? content.end);
  return { kind: 'text', ...content, value, offsets };
}

/** Empty for a backslash that ends the line. */
function escapedCharacter([, unicode, octal, other = '']: RegExpExecArray): string {
  if (unicode) return String.fromCharCode(parseInt(unicode, 16));
  if (octal) return String.fromCharCode(parseInt(octal, 8));
  return simpleEscapes.get(other) ?? other;
}
