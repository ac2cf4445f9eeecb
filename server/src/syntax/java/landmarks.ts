import { LimitError, limits } from '../limits';

/** A token that shapes the file. `type` is the keyword of a type declaration, `watched` a watched name in front of `(`. */
export interface Landmark {
  readonly kind: 'comment' | 'literal' | 'type' | 'watched' | '@' | '(' | ')' | '{' | '}' | ';';
  readonly start: number;
  readonly end: number;
  /** A literal or comment without its closing delimiter. */
  readonly unclosed?: boolean;
}

const structure = String.raw`[(){};"']|/[/*]|@(?![ \t]*[\w$/\u0080-\uffff])|\b(?:class|interface|enum|record(?=\s+[^\s(<=;]+\s*[(<]))\b`;
const typeKeywords = new Set(['class', 'interface', 'enum', 'record']);
const lineComment = /[^\r\n]*/y;
const textBlock = /"""[^"\\]*(?:(?:\\[^]|"(?!""))[^"\\]*)*(""")?/y;
const string = /"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*(")?/y;
const character = /'(?:\\.|[^'\\\r\n])?\w{0,8}(')?/y;

export function checkNesting(depth: number): void {
  if (depth > limits.nesting) throw new LimitError(`The brackets of this file are nested more than ${limits.nesting} levels deep.`);
}

/** Finds the brackets, literals and comments of any text, which is far cheaper than parsing it. */
export function scanLandmarks(text: string, watchedMethods: readonly string[]): Landmark[] {
  const names = watchedMethods.filter((name) => /^\w+$/.test(name) && text.includes(name));
  const pattern = new RegExp(names.length > 0 ? String.raw`${structure}|\b(?:${names.join('|')})(?=\s*\()` : structure, 'g');
  const landmarks: Landmark[] = [];
  let depth = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const landmark = landmarkAt(text, match.index, match[0]);
    if (!landmark) continue;
    if (landmark.kind === '(' || landmark.kind === '{') checkNesting(++depth);
    else if (landmark.kind === ')' || landmark.kind === '}') depth = Math.max(0, depth - 1);
    landmarks.push(landmark);
    pattern.lastIndex = landmark.end;
  }
  return landmarks;
}

/** The offset of the last character before `offset` that is no white space. */
export function previousVisible(text: string, offset: number): number {
  let previous = offset - 1;
  while (text.charCodeAt(previous) <= 32) previous--;
  return previous;
}

function landmarkAt(text: string, start: number, lead: string): Landmark | undefined {
  switch (lead) {
    case '(':
    case ')':
    case '{':
    case '}':
    case ';':
    case '@':
      return { kind: lead, start, end: start + 1 };
    case '//':
      lineComment.lastIndex = start;
      lineComment.test(text);
      return { kind: 'comment', start, end: lineComment.lastIndex };
    case '/*': {
      const close = text.indexOf('*/', start + 2);
      return { kind: 'comment', start, end: close < 0 ? text.length : close + 2, unclosed: close < 0 };
    }
    case '"':
      return literalAt(text, start, text.startsWith('"""', start) ? textBlock : string);
    case "'":
      return literalAt(text, start, character);
    default:
      if (/[$\u00c0-\ufdff]/.test(text.charAt(start - 1))) return undefined;
      return { kind: typeKeywords.has(lead) ? 'type' : 'watched', start, end: start + lead.length };
  }
}

function literalAt(text: string, start: number, pattern: RegExp): Landmark {
  pattern.lastIndex = start;
  const [written = '"', closer] = pattern.exec(text) ?? [];
  if (closer) return { kind: 'literal', start, end: start + written.length };
  // Brackets at the end of the line were there before the quote was typed.
  const line = written.split(/[\r\n]/, 1)[0] ?? '';
  let length = line.length;
  while (');} \t'.includes(line.charAt(length - 1)) && length > 1) length--;
  return { kind: 'literal', start, end: start + length, unclosed: true };
}
