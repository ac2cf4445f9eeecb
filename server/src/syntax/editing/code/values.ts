import type { Code, NewAnnotation, Snippet } from '../../edits';
import { refuse } from '../refusal';
import { fillSnippet } from '../snippet';
import type { CodeContext, CodeView } from './context';
import { isIdentifier, quoted } from './strings';
import { Tokens } from './tokens';

export type OptionsCode = Extract<Code, { kind: 'options' }>;

export function isList(code: Code): code is readonly Code[] {
  return Array.isArray(code);
}

export function isOptions(code: Code | undefined): code is OptionsCode {
  return typeof code === 'object' && !isList(code) && code.kind === 'options';
}

export function printCode(context: CodeContext, code: Code): string {
  const { habits, importer, isJava } = context;
  if (typeof code === 'string') return quoted(code, habits.quote);
  if (typeof code !== 'object') return String(code);
  if (isList(code)) {
    const items = code.map((item) => printCode(context, item));
    return isJava ? braced(context, items) : `[${items.join(', ')}]`;
  }
  switch (code.kind) {
    case 'reference':
      return importer.spell(code.reference, 'value') + (code.member === undefined ? '' : printAccess(context, code.member));
    case 'class':
      return isJava ? `${importer.spell(code.reference, 'value')}.class` : `() => ${importer.spell(code.reference, 'value')}`;
    case 'selector': {
      if (isJava) refuse('Java has no selectors');
      const name = isVariableName(code.parameter) ? code.parameter : 'it';
      return `${habits.bareArrowParameter ? name : `(${name})`} => ${name}${code.path
        .split('.')
        .map((key) => printAccess(context, key))
        .join('')}`;
    }
    case 'options':
      if (!isJava) return braced(context, printEntries(context, code));
      return printAnnotation(context, {
        reference: code.annotation ?? refuse('nested options need an annotation'),
        args: [{ kind: 'options', options: code.options }],
      });
  }
}

export function printAnnotation(context: CodeContext, { reference, args }: NewAnnotation): string {
  const name = `@${context.importer.spell(reference, 'value')}`;
  if (!context.isJava) return `${name}(${args.map((argument) => printCode(context, argument)).join(', ')})`;
  const pairs = printJavaPairs(context, args.flatMap(javaPairsOf));
  return pairs.length === 0 ? name : `${name}(${pairs.join(', ')})`;
}

/** An argument of a Java annotation as its elements. */
export function javaPairsOf(argument: Code): [string, Code][] {
  return isOptions(argument) && !argument.annotation ? Object.entries(argument.options) : [['value', argument]];
}

/** All the elements of a Java annotation, where a lone `value` needs no name. */
export function printJavaPairs(context: CodeContext, pairs: readonly (readonly [string, Code])[]): string[] {
  if (new Set(pairs.map(([key]) => key)).size < pairs.length) refuse('an element is given twice');
  return pairs.map(([key, value]) => (key === 'value' && pairs.length === 1 ? printCode(context, value) : printEntry(context, key, value)));
}

export function printEntry(context: CodeContext, key: string, value: Code, quoteKey = false): string {
  const { habits, isJava } = context;
  if (isJava && !isIdentifier(key)) refuse('an element name must be an identifier');
  return (quoteKey || !isIdentifier(key) ? quoted(key, habits.quote) : key) + habits.assignment + printCode(context, value);
}

export function braced({ habits }: CodeView, items: readonly string[]): string {
  return items.length === 0 ? '{}' : `{${habits.bracePadding}${items.join(', ')}${habits.bracePadding}}`;
}

/** With `startsInType`, the references before the first value are types, for which a type-only import will do. */
export function printSnippet({ importer }: CodeContext, snippet: Snippet, startsInType: boolean): string {
  return fillSnippet(snippet, (reference, before) => importer.spell(reference, startsInType && !/[=({@]/.test(before) ? 'type' : 'value'));
}

/** Gives TypeScript the file's quotes, and drops the semicolons that end lines where the file has none. */
export function adoptHabits({ habits, isJava }: CodeView, code: string, dropSemicolons: boolean): string {
  if (isJava) return code;
  return new Tokens(code, 'typescript').code.reduceRight((result, token) => {
    const [before, after] = [result.slice(0, token.start), result.slice(token.end)];
    if (/^(['"])[^'"\\]*\1$/.test(token.text)) return before + habits.quote + token.text.slice(1, -1) + habits.quote + after;
    return dropSemicolons && token.text === ';' && /^(\n|$)/.test(after) ? before + habits.semicolon + after : result;
  }, code);
}

const RESERVED_WORDS = new Set(
  (
    'arguments await break case catch class const continue debugger default delete do else enum eval export extends false finally for function ' +
    'if implements import in instanceof interface let new null package private protected public return static super switch this throw true try ' +
    'typeof var void while with yield'
  ).split(' '),
);

export function isVariableName(name: string): boolean {
  return isIdentifier(name) && !RESERVED_WORDS.has(name);
}

function printAccess({ habits, isJava }: CodeView, key: string): string {
  return isJava || isIdentifier(key) ? `.${key}` : `[${quoted(key, habits.quote)}]`;
}

function printEntries(context: CodeContext, { options }: OptionsCode): string[] {
  return Object.entries(options).map(([key, value]) => printEntry(context, key, value));
}
