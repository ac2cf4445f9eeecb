import type { Parameter, Word } from './query';

export interface Token extends Word {
  /** A `template` is Spring's `#{...}`; `broken` is a string or template without its end. */
  readonly kind: 'word' | 'literal' | 'parameter' | 'template' | 'symbol' | 'broken' | 'end';
  /** What the token is compared by: a symbol, or an unquoted word in lower case. Empty for all else. */
  readonly key: string;
}

const name = String.raw`[\p{ID_Start}_$][\p{ID_Continue}$]*`;
const lexeme = new RegExp(
  [
    String.raw`(?<skipped>\s+|/\*[^]*?(?:\*/|$)|--(?=\s).*)`,
    String.raw`(?<literal>[xXjJ]?(?:'[^']*')+|[jJ]?"[^"\\]*(?:\\[^][^"\\]*)*"|(?:\d|\.\d)[\w.]*(?:(?<=[eE])[+-]\d\w*)?)`,
    String.raw`(?<template>[:?]?[#$]\{)`,
    String.raw`(?<parameter>:${name}|\?\d*)`,
    `(?<word>${name})`,
    '`(?<quoted>[^`]*)`',
    `(?<broken>['"][^]*)`,
    String.raw`<>|[<>!^]=|\|\||::|[^]`,
  ].join('|'),
  'uy',
);

export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  for (let start = 0; start < text.length;) {
    lexeme.lastIndex = start;
    const match = lexeme.exec(text);
    const [written = text.charAt(start)] = match ?? [];
    const groups = match?.groups ?? {};
    const token = groups.template ? readTemplate(text, start) : classify(written, start, groups);
    if (!groups.skipped) tokens.push(token);
    start = token.end;
  }
  return tokens;
}

export function parameterOf({ text, start, end }: Token): Parameter {
  const kind = text.endsWith('}') ? 'expression' : text.startsWith(':') ? 'named' : 'positional';
  return { kind, name: text.slice(1), start, end };
}

function classify(text: string, start: number, groups: Record<string, string | undefined>): Token {
  const token = { text, start, end: start + text.length, key: '' };
  if (groups.word) return { ...token, kind: 'word', key: text.toLowerCase() };
  if (groups.quoted !== undefined) return { ...token, kind: 'word', text: groups.quoted };
  const kind = (['literal', 'parameter', 'broken'] as const).find((candidate) => groups[candidate]);
  return kind ? { ...token, kind } : { ...token, kind: 'symbol', key: text };
}

function readTemplate(text: string, start: number): Token {
  const part = /'[^']*'|[{}]/g;
  part.lastIndex = start;
  let depth = 0;
  for (let match = part.exec(text); match; match = part.exec(text)) {
    if (match[0] === '{') depth++;
    else if (match[0] === '}' && --depth === 0) {
      const kind = ':?'.includes(text.charAt(start)) ? 'parameter' : 'template';
      return { kind, key: '', text: text.slice(start, part.lastIndex), start, end: part.lastIndex };
    }
  }
  return { kind: 'broken', key: '', text: text.slice(start), start, end: text.length };
}
