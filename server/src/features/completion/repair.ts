import type { Language } from '../../syntax/declarations';

/** Stands in for what the user has yet to type, so that an empty string or a trailing dot reads as a name. */
export const placeholder = 'zzTyping';

const closers: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };
/** Comments, strings (which may break off) and brackets. The groups are a string's opening and closing quotes. */
const token = /\/\/.*|\/\*[^]*?(?:\*\/|$)|("""|`)(?:\\[^]|[^\\])*?(\1|$)|(["'])(?:\\.|(?!\3)[^\\\r\n])*(\3)?|[()[\]{}]/g;

interface OpenAtEnd {
  readonly brackets: readonly string[];
  readonly quote?: string;
  readonly inComment?: boolean;
}

function openAtEnd(text: string): OpenAtEnd {
  const brackets: string[] = [];
  for (const { 0: written, 1: longQuote, 2: longEnd, 3: shortQuote, 4: shortEnd, index } of text.matchAll(token)) {
    const isLast = index + written.length === text.length;
    const quote = longQuote ?? shortQuote;
    if (quote !== undefined) {
      if (isLast && !longEnd && !shortEnd) return { brackets, quote };
    } else if (written.length > 1) {
      if (isLast && !written.endsWith('*/')) return { brackets, inComment: true };
    } else if (written in closers) brackets.push(written);
    else brackets.pop();
  }
  return { brackets };
}

/** Copies of a half-typed text in which the cursor is on a whole name, the likeliest first. None where no mapping can have a name. */
export function repairs(language: Language, text: string, offset: number): string[] {
  const wordEnd = offset + (/^[\p{L}\d_$]*/u.exec(text.slice(offset))?.[0].length ?? 0);
  const head = text.slice(0, offset) + placeholder + text.slice(offset, wordEnd);
  return language === 'xml' ? repairXml(head, text.slice(wordEnd)) : repairCode(language, head, text.slice(wordEnd));
}

function repairXml(head: string, tail: string): string[] {
  const lastTag = head.slice(head.lastIndexOf('<'));
  if (/=\s*(?:"[^"]*|'[^']*)$/.test(lastTag) && !lastTag.includes('>')) return [head + tail];
  const name = /^<([\w:-]+)[^>]*(?<!\/)>/.exec(lastTag)?.[1];
  if (lastTag.startsWith('<![CDATA[')) return [head + tail];
  return name && /(?:query|class|mapping-file|column-name|order-by|param)$/.test(name) ? [head + tail, `${head}</${name}>${tail}`] : [];
}

function repairCode(language: Language, head: string, tail: string): string[] {
  const { brackets, quote, inComment } = openAtEnd(head);
  const isSelector = language === 'typescript' && /=>[^;]*[\w$]\??\.[\p{L}\d_$]*$|orderBy\s*:[^;]*[{,]\s*[\w$]*$/u.test(head.slice(-200));
  if (inComment || (quote === undefined && !isSelector)) return [];
  const reach = quote === '`' || quote === '"""' ? tail : (/^.*/.exec(tail)?.[0] ?? '');
  const isClosed = quote === undefined || reach.replace(/\\./g, '').split(quote).length % 2 === 0;
  const stringEnd = quote !== undefined && isClosed ? tail.indexOf(quote) + quote.length : 0;
  const start = head + (isClosed ? tail.slice(0, stringEnd) : quote);
  return [closeBrackets(start, tail.slice(stringEnd), brackets)];
}

/** Closes as many of the brackets around the cursor as the text lacks. */
function closeBrackets(head: string, tail: string, brackets: readonly string[]): string {
  let missing = openAtEnd(head + tail).brackets.length;
  let [done, rest] = [head, tail];
  for (const opener of brackets.toReversed()) {
    if (missing === 0) break;
    const closer = closers[opener] ?? '';
    const present = new RegExp(`^[ \\t]*\\${closer}`).exec(rest)?.[0];
    done += present ?? closer;
    rest = rest.slice(present?.length ?? 0);
    if (!present) missing--;
  }
  return done + rest;
}
