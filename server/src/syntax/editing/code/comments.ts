import { Rank } from '../draft';
import { refuse } from '../refusal';
import { innermost, within, type Range } from '../source';
import type { CodeDraft, CodeView } from './context';
import { isClass } from './nodes';
import type { Token } from './tokens';

const BEFORE_OBJECT = /^(?:[(,=:[?|&<]|\.\.\.|return|default)$/;
const JOINING_WORD = /^(?:as|satisfies|in|of|instanceof|new|await|typeof|extends|else|catch|finally|from)$/;

export function addComment(context: CodeDraft, at: Range, text: string): void {
  // Java decodes `\u` even in comments.
  const safe = text.replace(/[\r\n\u2028\u2029]+/g, ' ').replaceAll('\\u', '\\ u');
  context.draft.insertBefore(commentedOffset(context, at), `// ${safe}`, `/* ${safe.replaceAll('*/', '* /')} */ `, Rank.comment);
}

function commentedOffset(view: CodeView, at: Range): number {
  const { file, isJava, nodes, source, tokens } = view;
  const declaration = innermost(nodes.declarations, at);
  if (declaration) {
    const isCallable = !isClass(declaration) && declaration.form !== 'field' && declaration.form !== 'constant';
    const close = tokens.before(declaration.end);
    const isInBody = isCallable && close?.text === '}' && at.start > tokens.partnerOf(close).start;
    if (!isInBody) return declaration.start;
  }
  const annotation = innermost(file.packageAnnotations, at);
  if (annotation) return file.packageAnnotations[0]?.start ?? annotation.start;
  const entries = isJava ? [] : nodes.all('object').flatMap((object) => object.entries);
  const entry = innermost(
    entries.filter((candidate) => source.startsLine(candidate.start) && (!declaration || within(candidate, declaration))),
    at,
  );
  return entry?.start ?? statementStart(view, at.start);
}

/** Statements have no sites, so this walks back over the tokens to where the previous statement ends. */
function statementStart(view: CodeView, offset: number): number {
  const { tokens } = view;
  const around = tokens.before(offset + 1);
  let first = (around && around.end > offset ? around : tokens.after(offset)) ?? refuse('no code is there');
  for (let previous = tokens.before(first.start); previous && !separates(view, previous, first); previous = tokens.before(first.start)) {
    first = previous.kind === 'mark' && ')]}'.includes(previous.text) ? tokens.partnerOf(previous) : previous;
  }
  return first.start;
}

function separates({ isJava, source, tokens }: CodeView, previous: Token, next: Token): boolean {
  if (previous.text === ';') return true;
  if (previous.text === '{') return isJava || !BEFORE_OBJECT.test(tokens.before(previous.start)?.text ?? '');
  if (next.kind !== 'word' || JOINING_WORD.test(previous.text) || /^(?:as|satisfies|in|instanceof|else|catch|finally)$/.test(next.text))
    return false;
  if (previous.text === '}') return true;
  const mayEndStatement = previous.kind === 'mark' ? ')]!'.includes(previous.text) : !previous.text.endsWith('${');
  return !isJava && mayEndStatement && source.startsLine(next.start);
}
