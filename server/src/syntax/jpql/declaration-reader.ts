import { type Cursor, NotUnderstood, type ScopeDraft } from './cursor';
import type { ExpressionReader } from './expression-reader';
import { afterDeclaration, joinWords } from './keywords';
import { emptyWord, joinSegments, readPath, readWord } from './path-reader';
import { type Declaration, findVariable, type Span, type Word } from './query';

type Target = Pick<Declaration, 'entity' | 'path' | 'repositoryEntity'>;

/** More than any database joins. Every lookup of a variable goes through them all. */
const maximumDeclarations = 250;

/** Reads the ranges and joins of a FROM clause into the scope. */
export function readDeclarations(cursor: Cursor, expressions: ExpressionReader): void {
  let form: Declaration['form'] | undefined = 'range';
  while (form) {
    readDeclaration(cursor, expressions, form);
    form = cursor.accept(',') ? 'range' : acceptJoin(cursor) ? 'join' : undefined;
  }
}

export function acceptJoin(cursor: Cursor): boolean {
  let length = 0;
  while (length < 3 && joinWords.has(cursor.peek(length).key) && cursor.peek(length).key !== 'join') length++;
  if (cursor.peek(length).key !== 'join') return false;
  for (let passed = 0; passed <= length; passed++) cursor.next();
  return true;
}

export function readDeclaration(cursor: Cursor, expressions: ExpressionReader, writtenForm: Declaration['form']): void {
  if (cursor.scope.declarations.length >= maximumDeclarations) throw new NotUnderstood();
  cursor.clause = 'from';
  const fetch = writtenForm === 'join' && cursor.peek(1).key !== '.' && cursor.accept('fetch');
  const { start } = cursor.peek();
  const form = cursor.accept('in', '(') ? 'member' : writtenForm;
  const target = readTarget(cursor, expressions);
  if (form === 'member') cursor.expect(')');
  const alias = readAlias(cursor);
  const end = cursor.previousEnd;
  const condition = form === 'join' ? readCondition(cursor, expressions) : undefined;
  const span = { start: Math.min(start, end), end };
  cursor.scope.declarations.push({ ...span, form, fetch, ...target, ...(alias && { alias }), ...(condition && { condition }) });
}

/** Tells entity names from paths, once all variables are known. */
export function settleTargets(scope: ScopeDraft): void {
  scope.declarations = scope.declarations.map((declaration, index) => {
    const { path, ...rest } = declaration;
    if (!path) return declaration;
    const [first, second] = path.segments;
    const variable = first && second && findVariable(scope, first.text);
    if (path.root || declaration.form === 'member' || (variable && variable !== declaration)) {
      scope.paths.push(path);
      return declaration;
    }
    const isEntity = declaration.form === 'range' && (!second || (index === 0 && !scope.parent));
    return { ...(isEntity ? rest : declaration), entity: joinSegments(path) };
  });
}

function readTarget(cursor: Cursor, expressions: ExpressionReader): Target {
  const { kind, text, start, end } = cursor.peek();
  if (kind === 'template') {
    cursor.next();
    if (/^#\{\s*#entityName\s*\}$/.test(text)) return { repositoryEntity: { start, end } };
  } else if (cursor.accept('lateral', '(') || cursor.accept('(')) {
    expressions.readParentheses();
  } else if (kind === 'word' && !cursor.atBoundary) {
    const path = readPath(cursor);
    if (!cursor.accept('(')) return { path };
    expressions.readParentheses();
  } else {
    cursor.markOpen();
    return { entity: emptyWord(cursor) };
  }
  cursor.markOpen();
  return {};
}

function readAlias(cursor: Cursor): Word | undefined {
  const explicit = cursor.accept('as');
  const { kind, key } = cursor.peek();
  if (kind === 'word' && !cursor.atBoundary && (explicit || !afterDeclaration.has(key))) return readWord(cursor);
  if (explicit) cursor.markOpen();
  return undefined;
}

function readCondition(cursor: Cursor, expressions: ExpressionReader): Span | undefined {
  if (!cursor.accept('on') && !cursor.accept('with')) return undefined;
  cursor.clause = 'on';
  const { start } = cursor.peek();
  expressions.read();
  return { start: Math.min(start, cursor.previousEnd), end: cursor.previousEnd };
}
