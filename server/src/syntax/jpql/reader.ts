import { Cursor, NotUnderstood } from './cursor';
import { acceptJoin, readDeclaration, readDeclarations, settleTargets } from './declaration-reader';
import { ExpressionReader } from './expression-reader';
import { setOperators } from './keywords';
import type { Clause, Query } from './query';
import { parameterOf, tokenize } from './tokens';

const clauseKeywords: readonly (readonly [Clause, ...string[]])[] = [
  ['select', 'select'],
  ['from', 'from'],
  ['set', 'set'],
  ['where', 'where'],
  ['group', 'group', 'by'],
  ['having', 'having'],
  ['order', 'order', 'by'],
  ['limit', 'limit'],
  ['limit', 'offset'],
  ['limit', 'fetch', 'first'],
  ['limit', 'fetch', 'next'],
];
const rowWords: ReadonlySet<string> = new Set(['percent', 'row', 'rows', 'only']);

/** Undefined for text that is not a SELECT, UPDATE or DELETE, that is plainly SQL, or that has a common table expression. */
export function readQuery(text: string): Query | undefined {
  const tokens = tokenize(text);
  const cursor = new Cursor(tokens, text.length);
  let kind: Query['kind'];
  try {
    kind = new StatementReader(cursor).read();
  } catch (error) {
    if (error instanceof NotUnderstood) return undefined;
    throw error;
  }
  for (const scope of cursor.scopes) {
    scope.open ||= scope.parent?.open ?? false;
    settleTargets(scope);
    scope.paths.sort((a, b) => a.start - b.start || a.end - b.end);
  }
  return { kind, scopes: cursor.scopes, parameters: tokens.filter((token) => token.kind === 'parameter').map(parameterOf) };
}

class StatementReader {
  private readonly expressions: ExpressionReader;

  constructor(private readonly cursor: Cursor) {
    this.expressions = new ExpressionReader(cursor, () => this.readUnion());
  }

  read(): Query['kind'] {
    const { cursor } = this;
    const kind = cursor.accept('update') ? 'update' : cursor.accept('delete') ? 'delete' : 'select';
    if (kind === 'select') this.readUnion();
    else cursor.inScope(() => this.readMutation());
    if (cursor.peek().kind !== 'end') for (const scope of cursor.scopes) scope.open = true;
    return kind;
  }

  private readMutation(): void {
    const { cursor } = this;
    if (cursor.peek(1).kind === 'word' && cursor.peek(1).key !== 'set') cursor.accept('versioned');
    cursor.accept('from');
    readDeclarations(cursor, this.expressions);
    this.readClauses(new Set(['select', 'from']), false);
  }

  private readUnion(): void {
    const { cursor } = this;
    let isLater = false;
    do {
      if (isLater) cursor.accept('all');
      this.readBranch(isLater);
      isLater = true;
    } while (cursor.acceptAny(setOperators));
  }

  private readBranch(isLater: boolean): void {
    const { cursor } = this;
    if (cursor.accept('(')) {
      cursor.nested(() => this.readUnion());
      if (!cursor.accept(')')) throw new NotUnderstood();
      if (!this.atBranchEnd()) this.readUnionTail();
    } else if (cursor.at('select') || cursor.at('from')) {
      cursor.inScope(() => this.readClauses(new Set(), isLater));
    } else {
      throw new NotUnderstood();
    }
  }

  /** The ORDER BY of a union may name the results of any branch. */
  private readUnionTail(): void {
    this.cursor.inScope(() => this.readClauses(new Set(), false));
  }

  private atBranchEnd(): boolean {
    return this.cursor.atClose || (this.cursor.atBoundary && setOperators.has(this.cursor.peek().key));
  }

  private readClauses(seen: Set<Clause>, endsUnion: boolean): void {
    const { cursor, expressions } = this;
    while (!this.atBranchEnd()) {
      if (endsUnion && cursor.at('order', 'by')) {
        this.readUnionTail();
        break;
      }
      const [clause] = clauseKeywords.find(([, ...keys]) => cursor.peek(keys.length).key !== '.' && cursor.accept(...keys)) ?? [];
      if (clause) {
        if (seen.has(clause) && clause !== 'limit') cursor.markOpen();
        seen.add(clause);
        this.readClause(clause);
      } else if (acceptJoin(cursor)) {
        cursor.markOpen();
        readDeclaration(cursor, expressions, 'join');
      } else {
        expressions.recover();
      }
    }
    if (!seen.has('from')) cursor.markOpen();
  }

  private readClause(clause: Clause): void {
    const { cursor, expressions } = this;
    cursor.clause = clause;
    if (clause === 'select') expressions.readSelection();
    else if (clause === 'from') readDeclarations(cursor, expressions);
    else if (clause === 'limit') this.readLimit();
    else expressions.readList();
  }

  private readLimit(): void {
    const { cursor } = this;
    const { kind } = cursor.peek();
    if (kind === 'literal' || kind === 'parameter') cursor.next();
    else cursor.markOpen();
    while (cursor.acceptAny(rowWords) || cursor.accept('with', 'ties'));
  }
}
