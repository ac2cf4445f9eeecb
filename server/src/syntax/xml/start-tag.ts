import { type Fault, matchAt, namePattern, skip, skipSpace, type Span } from './source';

export interface RawAttribute extends Span {
  readonly name: string;
  readonly value: Span;
}

export interface StartTag extends Span {
  readonly kind: 'start';
  readonly name: string;
  readonly attributes: readonly RawAttribute[];
  /** Undefined when the tag breaks off. */
  readonly closer: '>' | '/>' | undefined;
}

const name = new RegExp(namePattern, 'y');
const closedValue = /"[^"<]*"|'[^'<]*'/y;
const valueWithBracket = /(?:"[^"\r\n]*"|'[^'\r\n]*')(?=[\s/>])/y;
const brokenValue = /[^<>\r\n]*/y;
const nextAttribute = new RegExp(String.raw`\s${namePattern}\s*=\s*(?:["']|$)`);

/** Reads the tag at `start`, or gives undefined when no name follows the `<`. A tag without its `>` ends with its last line. */
export function scanStartTag(text: string, start: number, faults: Fault[]): StartTag | undefined {
  const tagName = matchAt(name, text, start + 1)?.[0];
  if (tagName === undefined) return undefined;
  const attributes: RawAttribute[] = [];
  const tag = { kind: 'start', name: tagName, start, attributes } as const;
  let offset = start + 1 + tagName.length;
  for (;;) {
    const next = skipSpace(text, offset);
    if (text[next] === '>') return { ...tag, end: next + 1, closer: '>' };
    if (text.startsWith('/>', next)) return { ...tag, end: next + 2, closer: '/>' };
    if (next >= text.length || text[next] === '<') {
      faults.push({ start: start + 1, end: start + 1 + tagName.length, message: `The tag <${tagName}> lacks its closing '>' or '/>'.` });
      return { ...tag, end: skip(/[ \t]+/y, text, offset), closer: undefined };
    }
    const end = scanAttribute(text, next, attributes, faults);
    if (next === offset && attributes.at(-1)?.start === next) {
      faults.push({ start: next, end: skip(name, text, next), message: 'Attributes must be separated by a space.' });
    }
    offset = end;
  }
}

function scanAttribute(text: string, start: number, attributes: RawAttribute[], faults: Fault[]): number {
  const nameEnd = skip(name, text, start);
  if (nameEnd === start) {
    faults.push({ start, end: start + 1, message: `Expected an attribute name, '>' or '/>', but found '${text.charAt(start)}'.` });
    return start + 1;
  }
  const attribute = text.slice(start, nameEnd);
  const equals = skipSpace(text, nameEnd);
  if (text[equals] !== '=') {
    faults.push({ start, end: nameEnd, message: `The attribute '${attribute}' has no value. Write ${attribute}="...".` });
    return nameEnd;
  }
  const quote = skipSpace(text, equals + 1);
  if (text[quote] !== '"' && text[quote] !== "'") {
    const end = skip(/[^\s<>/]+/y, text, equals + 1);
    faults.push({ start, end, message: `The value of '${attribute}' must stand in quotes.` });
    if (end > equals + 1) attributes.push({ name: attribute, start, end, value: { start: equals + 1, end } });
    return end;
  }
  const { valueEnd, end, problem } = scanValue(text, quote);
  if (problem) faults.push({ start: quote, end, message: `The value of '${attribute}' ${problem}.` });
  attributes.push({ name: attribute, start, end, value: { start: quote + 1, end: valueEnd } });
  return end;
}

function scanValue(text: string, quote: number): { valueEnd: number; end: number; problem?: string } {
  const closed = skip(closedValue, text, quote);
  // In `a="x b="y"` the quote that seems to close the first value opens the second.
  const stolen = text[closed - 2] === '=' && !/[\s/>]/.test(text.charAt(closed));
  if (closed > quote && !stolen) return { valueEnd: closed - 1, end: closed };
  const withBracket = stolen ? quote : skip(valueWithBracket, text, quote);
  if (withBracket > quote && !text.slice(quote, withBracket).includes('><')) {
    return { valueEnd: withBracket - 1, end: withBracket, problem: "holds a '<'. Write &lt; instead" };
  }
  const rest = text.slice(quote + 1, Math.min(skip(brokenValue, text, quote + 1), stolen ? closed - 1 : Infinity));
  const end = quote + 1 + (nextAttribute.exec(rest)?.index ?? rest.replace(/ ?\/$/, '').length);
  return { valueEnd: end, end, problem: 'lacks its closing quote' };
}
