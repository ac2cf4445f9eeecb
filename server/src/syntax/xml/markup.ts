import { type Fault, matchAt, namePattern, skip, type Source, type Span } from './source';
import { scanStartTag, type StartTag } from './start-tag';

export interface EndTag extends Span {
  readonly kind: 'end';
  readonly name: string;
}

/** `content` leaves the delimiters out. */
export interface Section extends Span {
  readonly kind: 'text' | 'cdata' | 'comment' | 'instruction';
  readonly content: Span;
}

export type Token = StartTag | EndTag | Section;

const endTag = new RegExp(String.raw`</(${namePattern})?(\s*>)?`, 'y');

const delimitedSections = [
  { kind: 'comment', open: '<!--', close: '-->', label: 'comment' },
  { kind: 'cdata', open: '<![CDATA[', close: ']]>', label: 'CDATA section' },
  { kind: 'instruction', open: '<?', close: '?>', label: 'processing instruction' },
] as const;

/** Cuts any text into tags and sections, with the offsets that the XML library does not give. */
export function scanMarkup({ text, from }: Source, faults: Fault[]): Token[] {
  const tokens: Token[] = [];
  for (let offset = from; offset < text.length;) {
    const token = text[offset] === '<' ? scanBracket(text, offset, faults) : plainText(offset, skip(/[^<]+/y, text, offset));
    tokens.push(token);
    offset = token.end;
  }
  return tokens;
}

/** Reads a comment, CDATA section or processing instruction. One that is not closed runs to the end of the text. */
export function scanSection(text: string, start: number, faults: Fault[]): Section | undefined {
  const section = delimitedSections.find(({ open }) => text.startsWith(open, start));
  if (!section) return undefined;
  const { kind, open, close, label } = section;
  const contentStart = start + open.length;
  const contentEnd = text.indexOf(close, contentStart);
  if (contentEnd < 0) {
    faults.push({ start, end: contentStart, message: `This ${label} lacks its closing '${close}'.` });
    return { kind, start, end: text.length, content: { start: contentStart, end: text.length } };
  }
  if (matchAt(/<\?xml[\s?]/iy, text, start)) {
    faults.push({ start, end: start + 5, message: 'The XML declaration must be the very first text of the file, in lower case.' });
  }
  const dashes = kind === 'comment' ? text.indexOf('--', contentStart) : contentEnd;
  if (dashes < contentEnd) faults.push({ start: dashes, end: dashes + 2, message: "A comment must not hold '--'." });
  return { kind, start, end: contentEnd + close.length, content: { start: contentStart, end: contentEnd } };
}

function scanBracket(text: string, start: number, faults: Fault[]): Token {
  if (text[start + 1] === '/') return scanEndTag(text, start, faults);
  const token = scanStartTag(text, start, faults) ?? scanSection(text, start, faults);
  if (token) return token;
  const message = text.startsWith('<!DOCTYPE', start)
    ? 'A file has one DOCTYPE, in front of its root element.'
    : "An element name must follow '<'. For the character itself, write &lt;.";
  faults.push({ start, end: start + 1, message });
  return plainText(start, start + 1);
}

function scanEndTag(text: string, start: number, faults: Fault[]): EndTag {
  const [whole = '</', name = '', closer] = matchAt(endTag, text, start) ?? [];
  const end = start + whole.length;
  if (!name) faults.push({ start, end, message: "An element name must follow '</'." });
  else if (!closer) faults.push({ start, end, message: `The tag </${name}> lacks its closing '>'.` });
  return { kind: 'end', name, start, end };
}

function plainText(start: number, end: number): Section {
  return { kind: 'text', start, end, content: { start, end } };
}
