import { limits } from '../limits';
import { type Cursor, NotUnderstood } from './cursor';
import * as keywords from './keywords';
import { atPathRoot, continuePath, readPath, readSegments, readWord } from './path-reader';

/** Walks expressions for their paths and subqueries. Precedence changes neither, so operands and operators simply alternate. */
export class ExpressionReader {
  constructor(
    private readonly cursor: Cursor,
    private readonly readSubquery: () => void,
  ) {}

  read(): void {
    do this.readOperand();
    while (this.readOperator());
  }

  readList(): void {
    do this.read();
    while (this.cursor.accept(','));
  }

  /** The items of a SELECT clause or a constructor, each with its alias. */
  readSelection(): void {
    const { cursor } = this;
    do {
      if (cursor.at('*') || cursor.at('distinct', '*')) throw new NotUnderstood();
      this.read();
      const explicit = cursor.accept('as');
      const follower = cursor.peek(1);
      const isLast = follower.kind === 'end' || [',', ')', 'from'].includes(follower.key);
      if (cursor.peek().kind === 'word' && !cursor.atBoundary && (explicit || isLast)) cursor.scope.resultAliases.push(readWord(cursor));
      else if (explicit) cursor.markOpen();
    } while (cursor.accept(','));
  }

  /** Passes over something that the grammar has no place for, keeping the paths in it. */
  recover(): void {
    const { cursor } = this;
    const before = cursor.peek();
    cursor.markOpen();
    this.readOperand();
    if (cursor.peek() === before) cursor.next();
  }

  /** What follows an opening parenthesis: a subquery, or whatever `readContent` reads. */
  readParentheses(readContent: () => void = (): void => this.readList()): void {
    const { cursor } = this;
    cursor.nested(() => {
      if (cursor.at('with')) throw new NotUnderstood();
      if (cursor.atBoundary && (cursor.at('select') || cursor.at('from'))) this.readSubquery();
      else if (!cursor.atClose) readContent();
      while (!cursor.atClose && !cursor.at('from')) this.recover();
      cursor.expect(')');
    });
  }

  private readOperand(): void {
    const { cursor } = this;
    while (keywords.prefixOperators.has(cursor.peek().key) && cursor.peek(1).key !== '.') cursor.next();
    const { kind } = cursor.peek();
    if (kind === 'literal' || kind === 'parameter' || (cursor.at('%') && cursor.peek(1).kind === 'parameter')) {
      this.readValue();
    } else if (cursor.accept('(')) {
      this.readParentheses();
      readSegments(cursor);
    } else if (cursor.accept('{')) {
      cursor.skipTo('}');
      cursor.expect('}');
    } else if (cursor.accept('[')) {
      this.readBrackets();
    } else if (kind !== 'word' || cursor.atBoundary) {
      cursor.markOpen();
    } else if (!this.readKeywordOperand()) {
      this.readPathOrCall();
    }
  }

  /** A literal or parameter, with the percent signs that Spring allows in `like %:name%`. */
  private readValue(): void {
    const { cursor } = this;
    const hasWildcard = cursor.peek(-1).key.endsWith('like');
    cursor.accept('%');
    cursor.next();
    if (hasWildcard) cursor.accept('%');
  }

  private readKeywordOperand(): boolean {
    const { cursor } = this;
    const { key } = cursor.peek();
    const follower = cursor.peek(1);
    if (follower.key === '.' || follower.key === '(') return false;
    if (key === 'new' && follower.kind === 'word') {
      cursor.next();
      readPath(cursor);
      if (cursor.accept('(')) this.readParentheses(() => this.readSelection());
      else cursor.markOpen();
      return true;
    }
    const isQualified = keywords.temporalQualifiers.has(key) && keywords.temporalTypes.has(follower.key);
    if (isQualified || (keywords.temporalTypes.has(key) && follower.kind === 'literal')) {
      cursor.next();
      cursor.next();
      return true;
    }
    return cursor.acceptAny(keywords.constants);
  }

  private readPathOrCall(): void {
    const { cursor } = this;
    const isPath = atPathRoot(cursor);
    const { key } = cursor.peek();
    let path = readPath(cursor);
    if (cursor.at('*') && path.segments.at(-1)?.text === '' && cursor.peek().start === path.end) throw new NotUnderstood();
    if (!isPath && cursor.accept('(')) {
      this.readCall(key);
      return;
    }
    cursor.scope.paths.push(path);
    for (let count = 0; cursor.accept('['); count++) {
      if (count > limits.nesting) throw new NotUnderstood();
      this.readBrackets();
      path = continuePath(cursor, path.start, { kind: 'value', operand: path });
      cursor.scope.paths.push(path);
    }
  }

  private readBrackets(): void {
    if (!this.cursor.at(']')) this.cursor.nested(() => this.readList());
    this.cursor.expect(']');
  }

  private readCall(name: string): void {
    const { cursor } = this;
    if (name === 'trim') cursor.accept('from');
    this.readParentheses(() => this.readArguments(name));
    readSegments(cursor);
    for (;;) {
      if (cursor.accept('filter', '(', 'where')) this.readParentheses();
      else if (cursor.accept('within', 'group', '(') || cursor.accept('over', '(')) this.readParentheses(() => this.readWindow());
      else if (!cursor.accept('respect', 'nulls') && !cursor.accept('ignore', 'nulls')) return;
    }
  }

  private readArguments(name: string): void {
    const { cursor } = this;
    if (keywords.opaqueFunctions.has(name)) cursor.skipTo(')');
    if (name === 'extract') while (cursor.peek().kind === 'word' && !cursor.at('from')) cursor.next();
    if (cursor.accept('*')) return;
    const hasWords = keywords.wordedFunctions.has(name);
    do {
      while (hasWords && cursor.peek(1).key !== '.' && cursor.acceptAny(keywords.argumentWords));
      if (cursor.atClose) return;
      const mayBeUnit = keywords.unitFunctions.has(name) && [',', ')'].includes(cursor.peek(1).key);
      if (!mayBeUnit || !cursor.acceptAny(keywords.temporalUnits)) this.read();
      if (cursor.accept('as') || (name === 'cast' && cursor.accept(','))) this.skipTypeName();
    } while (cursor.accept(',') || (hasWords && cursor.acceptAny(keywords.argumentWords)));
  }

  /** The type of a `CAST`, the pattern of a `FORMAT` or the name of a collation. */
  private skipTypeName(): void {
    const { cursor } = this;
    while (!cursor.atClose && !cursor.at(',') && !cursor.atBoundary) {
      if (cursor.next().key !== '(') continue;
      cursor.skipTo(')');
      cursor.accept(')');
    }
  }

  private readWindow(): void {
    const { cursor } = this;
    if (cursor.accept('partition', 'by')) this.readList();
    if (cursor.accept('order', 'by')) this.readList();
    if (cursor.at('rows') || cursor.at('range') || cursor.at('groups')) cursor.skipTo(')');
  }

  /** Passes postfix operators. True when an operand must follow. */
  private readOperator(): boolean {
    const { cursor } = this;
    for (;;) {
      if (cursor.at('::')) throw new NotUnderstood();
      if (keywords.negatable.has(cursor.peek(1).key)) cursor.accept('not');
      if (cursor.accept('member', 'of') || cursor.accept('member') || cursor.acceptAny(keywords.infixOperators)) return true;
      if (cursor.accept('is')) {
        cursor.accept('not');
        if (cursor.accept('distinct', 'from')) return true;
        if (!cursor.acceptAny(keywords.isPredicates)) cursor.markOpen();
      } else if (!this.readPostfix()) {
        return false;
      }
    }
  }

  private readPostfix(): boolean {
    const { cursor } = this;
    if (keywords.temporalUnits.has(cursor.peek(1).key)) cursor.accept('by');
    if (cursor.clause === 'select' && keywords.temporalUnits.has(cursor.peek().key) && [',', 'from'].includes(cursor.peek(1).key)) {
      // `select o.y year from` may be an alias, which is the harmless reading.
      return false;
    }
    return (
      cursor.acceptAny(keywords.postfixOperators) ||
      cursor.acceptAny(keywords.temporalUnits) ||
      cursor.accept('nulls', 'first') ||
      cursor.accept('nulls', 'last')
    );
  }
}
