import type { Node, Parser } from 'web-tree-sitter';
import type { Call, Expression } from '../expressions';
import { Excerpt, type Replacement, standIn } from './excerpt';
import { readExpression, readName } from './expression-reader';
import { type Landmark, previousVisible } from './landmarks';
import { withTree } from './parse';

const nameCharacter = /[\p{ID_Continue}$]/u;
const statementKeyword = /(?:^|\W)(?:return|else|yield|throw|do|assert)$/;

/** Parses each call to a watched method by itself, so that no method body is ever parsed. */
export function readWatchedCalls(parser: Parser, file: string, text: string, landmarks: readonly Landmark[]): Call[] {
  const calls: Call[] = [];
  landmarks.forEach((name, index) => {
    if (name.kind !== 'watched') return;
    const floor = landmarks[index - 1]?.end ?? 0;
    if (isDeclared(text.slice(floor, name.start).trimEnd())) return;
    const callee = readCallee(file, text, floor, name);
    const excerpt = argumentExcerpt(file, text, landmarks, index);
    const args = withTree(parser, excerpt, (root) => readArguments(root, excerpt));
    if (args) calls.push({ kind: 'call', form: 'call', file, start: callee.start, end: excerpt.range.end, callee, args });
  });
  return calls;
}

/** A name that follows a type, `new` or `@` is not being called. */
function isDeclared(before: string): boolean {
  const tail = before.slice(-100);
  if (tail.endsWith('>')) return !tail.endsWith('->') && !/\.\s*<[^<]*$/.test(tail);
  return /[\w$\]@]$/.test(tail) && !statementKeyword.test(tail);
}

/** The receiver is kept when it is a dotted name, and is otherwise an empty opaque expression. */
function readCallee(file: string, text: string, floor: number, name: Landmark): Expression {
  let start = name.start;
  let dot = previousVisible(text, start);
  while (dot >= floor && text[dot] === '.') {
    const wordEnd = previousVisible(text, dot) + 1;
    let wordStart = wordEnd;
    while (wordStart > floor && nameCharacter.test(text.charAt(wordStart - 1))) wordStart--;
    if (wordStart === wordEnd) {
      const site = { file, start: name.start, end: name.end };
      const key = { kind: 'string', ...site, text: { kind: 'text', ...site, value: text.slice(name.start, name.end) } } as const;
      return { kind: 'access', ...site, start: dot, object: { kind: 'opaque', file, start: dot, end: dot }, key };
    }
    start = wordStart;
    dot = previousVisible(text, start);
  }
  return readName(new Excerpt(text, { file, start, end: name.end }, []), 0, name.end - start);
}

/** The call as a statement of its own, closed at the end of the statement if its parenthesis is missing. */
function argumentExcerpt(file: string, text: string, landmarks: readonly Landmark[], nameIndex: number): Excerpt {
  const replacements: Replacement[] = [];
  let parentheses = 0;
  let braces = 0;
  let end = text.length;
  for (let index = nameIndex + 1, landmark = landmarks[index]; landmark; landmark = landmarks[++index]) {
    const { kind } = landmark;
    if (braces === 0 && (kind === ';' || kind === '}')) {
      end = previousVisible(text, landmark.start) + 1;
      break;
    }
    const replacement = standIn(landmark);
    if (replacement) replacements.push(replacement);
    else if (kind === '{' || kind === '}') braces += kind === '{' ? 1 : -1;
    else if (kind === '(') parentheses++;
    else if (kind === ')' && --parentheses === 0) {
      end = landmark.end;
      break;
    }
  }
  replacements.push({ start: end, end, text: `${')'.repeat(parentheses)};` });
  return new Excerpt(text, { file, start: landmarks[nameIndex]?.start ?? 0, end }, replacements);
}

function readArguments(root: Node, excerpt: Excerpt): Expression[] | undefined {
  const list = root.firstNamedChild?.firstNamedChild?.childForFieldName('arguments');
  if (!list) return undefined;
  if (list.hasError) return [{ kind: 'opaque', ...excerpt.siteOf(list) }];
  return list.namedChildren.map((argument) => readExpression(argument, excerpt));
}
