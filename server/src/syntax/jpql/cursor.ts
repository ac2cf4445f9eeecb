import { limits } from '../limits';
import { boundaries } from './keywords';
import type { Clause, Declaration, Path, Word } from './query';
import type { Token } from './tokens';

/** The text is no query that we can give a structure to. */
export class NotUnderstood extends Error {}

export interface ScopeDraft {
  readonly start: number;
  end: number;
  readonly parent: ScopeDraft | undefined;
  open: boolean;
  declarations: Declaration[];
  readonly resultAliases: Word[];
  readonly paths: Path[];
}

/** The place in the tokens, and the scope and clause that it lies in. */
export class Cursor {
  readonly scopes: ScopeDraft[] = [];
  clause: Clause = 'select';
  private current: ScopeDraft | undefined;
  private index = 0;
  private depth = 0;
  private readonly endToken: Token;

  constructor(
    private readonly tokens: readonly Token[],
    length: number,
  ) {
    this.endToken = { kind: 'end', key: '', text: '', start: length, end: length };
  }

  get scope(): ScopeDraft {
    if (!this.current) throw new NotUnderstood();
    return this.current;
  }

  get previousEnd(): number {
    return this.tokens[this.index - 1]?.end ?? 0;
  }

  peek(ahead: number = 0): Token {
    return this.tokens[this.index + ahead] ?? this.endToken;
  }

  next(): Token {
    const token = this.peek();
    if (token.kind !== 'end') this.index++;
    return token;
  }

  /** Whether the next tokens are these keywords or symbols. */
  at(...keys: string[]): boolean {
    return keys.every((key, ahead) => this.peek(ahead).key === key);
  }

  accept(...keys: string[]): boolean {
    const found = this.at(...keys);
    if (found) this.index += keys.length;
    return found;
  }

  acceptAny(keys: ReadonlySet<string>): boolean {
    return keys.has(this.peek().key) && this.accept(this.peek().key);
  }

  /** At the end of the text or of the enclosing parentheses. */
  get atClose(): boolean {
    return this.peek().kind === 'end' || this.at(')');
  }

  /** At a keyword that no name can be mistaken for. */
  get atBoundary(): boolean {
    return (boundaries.has(this.peek().key) && this.peek(1).key !== '.') || this.at('order', 'by') || this.at('group', 'by');
  }

  markOpen(): void {
    this.scope.open = true;
  }

  expect(key: string): void {
    if (!this.accept(key)) this.markOpen();
  }

  /** Moves to the bracket that closes the one we are in. */
  skipTo(closer: ')' | '}'): void {
    const opener = closer === ')' ? '(' : '{';
    for (let depth = 0; this.peek().kind !== 'end' && (depth > 0 || !this.at(closer)); this.next()) {
      depth += Number(this.at(opener)) - Number(this.at(closer));
    }
  }

  nested<T>(read: () => T): T {
    if (++this.depth > limits.nesting) throw new NotUnderstood();
    const result = read();
    this.depth--;
    return result;
  }

  inScope(read: () => void): void {
    const { current: parent, clause } = this;
    const scope: ScopeDraft = { start: this.previousEnd, end: 0, parent, open: false, declarations: [], resultAliases: [], paths: [] };
    this.scopes.push(scope);
    this.current = scope;
    read();
    scope.end = this.peek().start;
    this.current = parent;
    this.clause = clause;
  }
}
