/** Thrown at the first thing that is not plain, so that the compiler's parser takes the file. */
export class NotPlain extends Error {}

const notPlain = new NotPlain();
const word = /[A-Za-z_$][\w$]*/y;
const number = /(?:0|[1-9]\d*)(?:\.\d+)?(?![\w.])/y;
const string = /'[^'\\\r\n]*'|"[^"\\\r\n]*"/y;
const trivia = /(?:[ \t\r\n]|\/\/.*|\/\*[^]*?\*\/)*/y;
/** What hides brackets, and the brackets. A lone slash or backtick matches too, as its reach cannot be told without parsing. */
const inBody = /\/\/.*|\/\*[^]*?\*\/|'(?:[^'\\\r\n]|\\.)*'|"(?:[^"\\\r\n]|\\.)*"|`(?:[^`\\$]|\\.|\$(?!\{)|\$\{[\w.?]*\})*`|[(){}/`'"]/g;

/** The tokens of plain TypeScript. `text` is a word or a punctuation mark, and for a string its quote. */
export class Tokens {
  kind: 'word' | 'number' | 'string' | 'mark' | 'end' = 'end';
  text = '';
  start = 0;
  end = 0;
  /** The end of the token before this one. */
  lastEnd = 0;

  constructor(
    readonly file: string,
    readonly source: string,
  ) {
    this.next();
  }

  get startsLine(): boolean {
    return /[\r\n]/.test(this.source.slice(this.lastEnd, this.start));
  }

  next(): void {
    const { source } = this;
    let start = (this.lastEnd = this.end);
    let code = source.charCodeAt(start);
    while (code === 32 || code === 10) code = source.charCodeAt(++start);
    if (code === 47 || code === 13 || code === 9) code = source.charCodeAt((start = this.endOf(trivia, start)));
    this.start = start;
    if ((code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95 || code === 36) this.take('word', this.endOf(word, start));
    else if (code === 39 || code === 34) this.take('string', this.endOf(string, start), source.charAt(start));
    else if (code >= 48 && code <= 57) this.take('number', this.endOf(number, start));
    else if (start >= source.length) this.take('end', start);
    else if (source.charCodeAt(start + 1) === 61 && code !== 41 && code !== 93) this.giveUp();
    else
      this.take(
        'mark',
        start + (code === 61 && source.charCodeAt(start + 1) === 62 ? 2 : code === 46 && source.startsWith('...', start) ? 3 : 1),
      );
  }

  accept(text: string): boolean {
    if (this.text !== text) return false;
    this.next();
    return true;
  }

  expect(text: string): void {
    if (!this.accept(text)) this.giveUp();
  }

  word(): string {
    const { text } = this;
    if (this.kind !== 'word') this.giveUp();
    this.next();
    return text;
  }

  string(): string {
    const value = this.source.slice(this.start + 1, this.end - 1);
    if (this.kind !== 'string') this.giveUp();
    this.next();
    return value;
  }

  /** Items up to a closing mark, with or without a last comma. */
  list<T>(closing: string, item: () => T): T[] {
    const items: T[] = [];
    while (!this.accept(closing)) {
      items.push(item());
      if (this.text !== closing) this.expect(',');
    }
    return items;
  }

  /** A semicolon, or a line break that surely stands for one. */
  endStatement(): void {
    if (this.accept(';') || this.text === '}' || this.kind === 'end') return;
    const mayContinue =
      (this.kind !== 'word' && this.text !== '@') || /^(?:as|in|instanceof|satisfies|extends|is|with|assert)$/.test(this.text);
    if (mayContinue || !this.startsLine) this.giveUp();
  }

  /** Passes over a block and returns its text. */
  skipBlock(): string {
    const { start, source } = this;
    if (this.text !== '{') this.giveUp();
    const open: string[] = [];
    inBody.lastIndex = start;
    do {
      const found = inBody.exec(source)?.[0] ?? this.giveUp();
      if (found === '(' || found === '{') open.push(found === '(' ? ')' : '}');
      else if (found.length === 1 && open.pop() !== found) this.giveUp();
    } while (open.length > 0);
    this.end = inBody.lastIndex;
    this.next();
    return source.slice(start, this.lastEnd);
  }

  giveUp(): never {
    throw notPlain;
  }

  private endOf(pattern: RegExp, start: number): number {
    pattern.lastIndex = start;
    return pattern.test(this.source) ? pattern.lastIndex : this.giveUp();
  }

  private take(kind: Tokens['kind'], end: number, text = this.source.slice(this.start, end)): void {
    this.kind = kind;
    this.text = text;
    this.end = end;
  }
}
