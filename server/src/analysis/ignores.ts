import type { CodeFile, Directive } from '../syntax/declarations';
import type { Expression } from '../syntax/expressions';
import { encloses, type Site } from '../syntax/site';
import type { XmlElement, XmlFile } from '../syntax/xml/document';
import type { Finding } from './finding';

export const ignoreWord = 'entitylint-ignore';

interface Silence {
  readonly site: Site;
  /** Empty for every rule. */
  readonly rules: readonly string[];
}

/** The findings that no ignore comment of their file silences. */
export function withoutIgnored(findings: readonly Finding[], syntax: CodeFile | XmlFile, text: string): Finding[] {
  const silences = syntax.directives.flatMap((directive): Silence[] => {
    const listed = /entitylint-ignore(?![\w-])([^\r\n]*)/.exec(directive.text)?.[1];
    const site =
      listed === undefined
        ? undefined
        : syntax.language === 'xml'
          ? elementAfter(syntax.root, directive)
          : codeAfter(syntax, directive, text);
    // What follows `--` or a colon is the reason.
    return site ? [{ site, rules: listed?.split(/\s--|:\s/)[0]?.match(/[a-z][\w-]*/g) ?? [] }] : [];
  });
  return findings.filter(
    (finding) => !silences.some(({ site, rules }) => encloses(site, finding.site) && (rules.length === 0 || rules.includes(finding.rule))),
  );
}

function elementAfter(element: XmlElement | undefined, directive: Directive): Site | undefined {
  if (!element || (element.file === directive.file && element.start >= directive.end)) return element;
  const holder = element.children.find((child) => encloses(child, directive));
  if (holder) return elementAfter(holder, directive);
  const next = element.children.find(({ file, start }) => file === directive.file && start >= directive.end);
  return (
    next ??
    (element.file === directive.file ? undefined : element.children.map((child) => elementAfter(child, directive)).find((found) => found))
  );
}

function codeAfter(code: CodeFile, directive: Directive, text: string): Site | undefined {
  const trivia = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;
  trivia.lastIndex = directive.end;
  const next = directive.end + (trivia.exec(text)?.[0].length ?? 0);
  const declarations = code.classes.flatMap((declaration) => [declaration, ...declaration.members]);
  // A comment between the annotations of a declaration belongs to that declaration.
  const declared =
    declarations.find(({ start }) => start === next) ??
    declarations.findLast(({ start, nameSite }) => start < next && next <= nameSite.start);
  const statements = code.classes.flatMap(({ members }) =>
    members.flatMap(({ assignments = [] }) => assignments.map(({ statement }) => statement)),
  );
  const found = declared ?? [...statements, ...code.locals, ...code.watchedCalls.flatMap(entriesIn)].find(({ start }) => start === next);
  if (found) return found;
  const call = code.watchedCalls.find(({ start, end }) => end > next && !text.slice(next, Math.max(next, start)).includes(';'));
  return call && { file: call.file, start: Math.min(next, call.start), end: call.end };
}

function entriesIn(expression: Expression): Site[] {
  switch (expression.kind) {
    case 'object':
      return expression.entries.flatMap((entry) => [entry, ...entriesIn(entry.value)]);
    case 'array':
      return expression.items.flatMap((item) => [item, ...entriesIn(item)]);
    case 'call':
      return (expression.args ?? []).flatMap(entriesIn);
    case 'function':
      return expression.body.flatMap((statement) => (statement.kind === 'return' && statement.value ? entriesIn(statement.value) : []));
    default:
      return [];
  }
}
