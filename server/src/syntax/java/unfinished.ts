import type { Excerpt, Replacement } from './excerpt';

const modifier = String.raw`(?:public|protected|private|static|final|abstract|transient|volatile|synchronized|native|default)\b`;
const leadingModifiers = new RegExp(String.raw`^(?:\s+|@[\w$.]+|\(_*\)|${modifier}){0,200}`);
const declarationStart = new RegExp(String.raw`^\s*(?:@|${modifier})`);
const typeAndName = /[\w$>\]]\s+[\w$.*]*[\w$*]\s*(?:$|[=(])/;
const missingName = /=(?=\s*[,);])|(?<!\.)\.(?=\s*[,)};]|\s*[\r\n]\s*(?:@|(?:public|protected|private)\b))/g;

/**
 * What it takes to finish the half-typed lines of a skeleton, which the parser would otherwise merge with the next
 * declaration. A name that is made up takes no room in the file, and the readers know it by that.
 */
export function finishLines(excerpt: Excerpt): Replacement[] {
  const insertion = (offset: number, text: string): Replacement => {
    const { end } = excerpt.site(offset - 1, offset);
    return { start: end, end, text };
  };
  const replacements = [...excerpt.text.matchAll(missingName)].map(({ index }) => insertion(index + 1, 'x'));
  const lines = [...maskParentheses(excerpt.text).matchAll(/\S.*/g)];
  lines.forEach(({ 0: written, index }, position) => {
    const line = written.trimEnd();
    const from = leadingModifiers.exec(line)?.[0].length ?? 0;
    if (from === line.length || /[;{},]$/.test(line) || !declarationStart.test(lines[position + 1]?.[0] ?? '')) return;
    const end = index + line.length;
    if (typeAndName.test(line.slice(from))) {
      replacements.push(insertion(end, line.endsWith('=') ? 'x;' : ';'));
    } else if (!/[;{}]/.test(line)) {
      replacements.push({ ...excerpt.site(index + from, end), text: ' ' }, insertion(end, 'int x;'));
    }
  });
  return replacements;
}

/** Puts `_` for everything inside parentheses, so that an annotation takes one line. */
function maskParentheses(text: string): string {
  let depth = 0;
  return text.replace(/[()]|[^()]+/g, (part) => {
    if (part === ')') depth--;
    const masked = depth > 0 ? '_'.repeat(part.length) : part;
    if (part === '(') depth++;
    return masked;
  });
}
