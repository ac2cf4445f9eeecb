import type { CodeFile } from '../../declarations';
import type { Source } from '../source';
import type { Declaration, Nodes } from './nodes';
import type { Tokens } from './tokens';

/** How a file is written, so that new code looks the same. */
export interface Habits {
  readonly quote: string;
  readonly indent: string;
  readonly semicolon: string;
  /** The space inside the braces of a TypeScript object or a Java array. */
  readonly bracePadding: string;
  /** What stands between an option's key and its value. */
  readonly assignment: string;
  readonly bareArrowParameter: boolean;
  readonly inlineMemberAnnotations: boolean;
}

export function habitsOf(source: Source, file: CodeFile, tokens: Tokens, nodes: Nodes): Habits {
  const { text } = source;
  const isJava = file.language === 'java';
  const quotes = tokens.code.filter((token) => token.kind === 'string' && /^['"]/.test(token.text));
  const fields = file.classes.flatMap(({ members }) =>
    members.filter(({ form, end }) => form === 'field' && !/^[,)]/.test(tokens.after(end)?.text ?? '')),
  );
  const statements = [...file.imports, ...fields];
  const braces = isJava ? nodes.all('array') : [...nodes.all('object'), ...file.imports];
  const afterBraces = braces.flatMap((node) => /^[^{]*\{([^\r\n}])/.exec(source.slice(node))?.[1] ?? []);
  const entries = nodes.all('object').flatMap((object) => object.entries);
  const arrows = nodes.all('function').filter(({ parameters }) => parameters.length === 1 && parameters[0]?.name !== undefined);
  const annotated = nodes.members.filter((member) => member.annotations.length > 0 && source.startsLine(member.start));
  const blocks = tokens.code.filter((token) => token.text === '{' && source.endsLine(token.end));
  const nestings = [
    ...file.classes.map(({ start, bodyStart }) => [start, source.skipWhitespace(bodyStart + 1)] as const),
    ...blocks.map(({ start, end }) => [start, source.skipWhitespace(end)] as const),
  ];
  return {
    quote: isJava || mostly(quotes, (token) => token.text.startsWith('"'), false) ? '"' : "'",
    indent: source.indentStep(nestings) ?? (isJava ? '    ' : '  '),
    semicolon: isJava || mostly(statements, ({ end }) => text[end - 1] === ';' || text[end] === ';', true) ? ';' : '',
    bracePadding: mostly(afterBraces, (character) => character === ' ', !isJava) ? ' ' : '',
    assignment: !isJava ? ': ' : mostly(entries, ({ keyEnd }) => text[keyEnd] === '=', false) ? '=' : ' = ',
    bareArrowParameter: mostly(arrows, (arrow) => tokens.after(arrow.start + 1)?.text === '=>', false),
    inlineMemberAnnotations: mostly(annotated, (member) => hasInlineAnnotations(member, source, tokens), false),
  };
}

/** Whether code follows the last annotation on its line. */
export function hasInlineAnnotations(declaration: Declaration, source: Source, tokens: Tokens): boolean {
  const last = declaration.annotations.at(-1);
  const next = last && tokens.after(last.end);
  return last !== undefined && next !== undefined && source.sameLine(last.end, next.start);
}

function mostly<T>(samples: readonly T[], test: (sample: T) => boolean, onTie: boolean): boolean {
  const lead = 2 * samples.filter(test).length - samples.length;
  return lead === 0 ? onTie : lead > 0;
}
