import type { CodeLanguage } from '../../declarations';
import { refuse } from '../refusal';
import type { Range } from '../source';

/** Each piece of a template literal is a string of its own, from a backtick or `}` to a backtick or `${`. */
export interface Token extends Range {
  readonly kind: 'word' | 'string' | 'pattern' | 'comment' | 'mark';
  readonly text: string;
}

const SPACE = /\s+/y;
const COMMENT = /\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)|^#![^\r\n]*/y;
const WORD = /[\p{ID_Continue}$]+/uy;
const QUOTED = /"(?:[^"\\\r\n]|\\\r\n|\\[^])*"?|'(?:[^'\\\r\n]|\\\r\n|\\[^])*'?/y;
const TEXT_BLOCK = /"""(?:[^\\]|\\[^])*?"""/y;
const TEMPLATE_PIECE = /[`}](?:[^`\\$]|\\[^]|\$(?!\{))*(?:`|\$\{)?/y;
const PATTERN = /\/(?:[^/\\[\r\n]|\\.|\[(?:[^\]\\\r\n]|\\.)*\])+\//y;
const MARK = /=>|\.\.\.|[^]/y;
const BEFORE_PATTERN = /^(?:[(,=:[&|?{;+]|=>|return|case|typeof)$/;
const OPENERS: Readonly<Record<string, string>> = { ')': '(', ']': '[', '}': '{' };

/** Enough of a lexer to tell code from strings and comments, and to find the punctuation that the syntax data leaves out. */
export class Tokens {
  readonly code: Token[] = [];
  readonly comments: Token[] = [];
  private readonly partners = new Map<Token, Token>();
  private readonly unclosed: Token[] = [];

  constructor(
    private readonly text: string,
    private readonly language: CodeLanguage,
  ) {
    for (let offset = this.read(SPACE, 0)?.length ?? 0; offset < text.length; offset += this.read(SPACE, offset)?.length ?? 0) {
      const token = this.scan(offset);
      (token.kind === 'comment' ? this.comments : this.code).push(token);
      this.pair(token);
      offset = token.end;
    }
  }

  /** The first token of code that starts at or after `offset`. */
  after(offset: number): Token | undefined {
    return this.code[firstFrom(this.code, offset)];
  }

  /** The last token of code that starts before `offset`. */
  before(offset: number): Token | undefined {
    return this.code[firstFrom(this.code, offset) - 1];
  }

  between(start: number, end: number): Token[] {
    return this.code.slice(firstFrom(this.code, start), firstFrom(this.code, end));
  }

  /** The tokens of a range, without those inside its brackets. */
  outermost(start: number, end: number): Token[] {
    const found: Token[] = [];
    for (
      let token = this.after(start);
      token && token.start < end;
      token = this.after(Math.max(token.end, this.partners.get(token)?.start ?? 0))
    ) {
      found.push(token);
    }
    return found;
  }

  partnerOf(bracket: Token | undefined): Token {
    return (bracket && this.partners.get(bracket)) ?? refuse('a bracket has no partner');
  }

  commentsBetween(start: number, end: number): Token[] {
    return this.comments.slice(firstFrom(this.comments, start), firstFrom(this.comments, end));
  }

  /** The string, pattern or comment that `offset` lies strictly inside. */
  literalAround(offset: number): Token | undefined {
    const candidates = [this.before(offset), this.comments[firstFrom(this.comments, offset) - 1]];
    return candidates.find((token) => token && token.kind !== 'word' && token.kind !== 'mark' && offset < token.end);
  }

  /** The words that stand for something by themselves, unlike the `b` of `a.b`. */
  names(): Token[] {
    return this.code.filter((token, index) => token.kind === 'word' && this.code[index - 1]?.text !== '.');
  }

  private scan(start: number): Token {
    const first = this.text.charAt(start);
    const take = (kind: Token['kind'], pattern: RegExp): Token | undefined => {
      const text = this.read(pattern, start);
      return text === undefined ? undefined : { kind, text, start, end: start + text.length };
    };
    const isJava = this.language === 'java';
    const inTemplate = !isJava && (first === '`' || (first === '}' && this.unclosed.at(-1)?.kind === 'string'));
    const mayBePattern = !isJava && first === '/' && BEFORE_PATTERN.test(this.code.at(-1)?.text ?? ';');
    return (
      take('word', WORD) ??
      take('comment', COMMENT) ??
      (isJava ? take('string', TEXT_BLOCK) : undefined) ??
      take('string', inTemplate ? TEMPLATE_PIECE : QUOTED) ??
      (mayBePattern ? take('pattern', PATTERN) : undefined) ??
      take('mark', MARK) ??
      refuse('the text ends early')
    );
  }

  private pair(token: Token): void {
    const last = this.unclosed.at(-1);
    if (token.kind === 'string') {
      if (token.text.startsWith('}')) this.unclosed.pop();
      if (/^[`}]/.test(token.text) && token.text.endsWith('${')) this.unclosed.push(token);
    } else if (token.kind === 'mark' && '([{'.includes(token.text)) {
      this.unclosed.push(token);
    } else if (token.kind === 'mark' && last && last.text === OPENERS[token.text]) {
      this.unclosed.pop();
      this.partners.set(last, token).set(token, last);
    }
  }

  private read(pattern: RegExp, offset: number): string | undefined {
    pattern.lastIndex = offset;
    return pattern.exec(this.text)?.[0];
  }
}

function firstFrom(tokens: readonly Token[], offset: number): number {
  let [low, high] = [0, tokens.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((tokens[middle]?.start ?? offset) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
