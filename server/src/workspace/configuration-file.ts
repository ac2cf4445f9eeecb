import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import type { Position } from '../analysis/api';
import { type Configuration, dialectNames, jpaProviders, namingStrategies } from '../analysis/configuration';
import { spellingHint } from './spelling';

export const configurationName = 'entitylint.json';
export const configurationKeys = ['$schema', 'rules', 'exclude', 'namingStrategy', 'jpaProvider', 'modules', 'decorators'] as const;
export const ruleLevels = ['error', 'warning', 'info', 'off'] as const;
export const decoratorPattern = new RegExp(`^(${dialectNames.join('|')}):[A-Za-z]+$`);

export interface ConfigurationProblem {
  readonly range: { readonly start: Position; readonly end: Position };
  readonly message: string;
}

/** What is valid in a file applies even when the rest is not. */
export interface ConfigurationFile {
  readonly configuration: Configuration;
  readonly exclude: readonly string[];
  readonly problems: readonly ConfigurationProblem[];
}

export function unusableConfiguration(message: string): ConfigurationFile {
  const start = { line: 0, character: 0 };
  return { configuration: {}, exclude: [], problems: [{ range: { start, end: start }, message }] };
}

export function parseConfiguration(text: string, ruleIds: readonly string[]): ConfigurationFile {
  const errors: ParseError[] = [];
  let root: Node | undefined;
  try {
    root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  } catch {
    return unusableConfiguration('This is nested too deeply to be a configuration.');
  }
  const reader = new Reader(text);
  const values = new Map(reader.properties(root, 'The configuration', { what: 'key', names: configurationKeys }));
  const configuration: Configuration = {
    rules: reader.record(values.get('rules'), 'rules', (node, key) => reader.choice(node, key, ruleLevels), {
      what: 'rule',
      names: ruleIds,
    }),
    namingStrategy: reader.choice(values.get('namingStrategy'), 'namingStrategy', namingStrategies),
    jpaProvider: reader.choice(values.get('jpaProvider'), 'jpaProvider', jpaProviders),
    modules: reader.record(values.get('modules'), 'modules', (node, key) => reader.choice(node, key, dialectNames)),
    decorators: reader.record(values.get('decorators'), 'decorators', (node, key) => reader.decorator(node, key)),
  };
  const exclude = reader.globs(values.get('exclude'));
  const [error] = errors;
  if (!error) return { configuration, exclude, problems: reader.problems.sort((a, b) => a.range.start.line - b.range.start.line) };
  const cause = printParseErrorCode(error.error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  return { configuration, exclude, problems: [{ range: reader.rangeOf(error), message: `This is not valid JSON: ${cause}.` }] };
}

interface KnownKeys {
  readonly what: string;
  readonly names: readonly string[];
}

type Span = Pick<Node, 'offset' | 'length'>;

class Reader {
  readonly problems: ConfigurationProblem[] = [];

  constructor(private readonly text: string) {}

  properties(node: Node | undefined, subject: string, known?: KnownKeys): [string, Node][] {
    if (node && node.type !== 'object') return this.refuse(node, `${subject} must be an object.`) ?? [];
    return (node?.children ?? []).flatMap(({ children: [key, value] = [] }): [string, Node][] => {
      if (!key || !value) return [];
      const name = String(key.value);
      if (!known || known.names.includes(name)) return [[name, value]];
      return this.refuse(key, `Unknown ${known.what} "${name}".${spellingHint(name, known.names)}`) ?? [];
    });
  }

  record<T>(node: Node | undefined, key: string, read: (node: Node, key: string) => T | undefined, known?: KnownKeys): Record<string, T> {
    const entries = this.properties(node, `"${key}"`, known).map(([name, value]) => [name, read(value, `${key}.${name}`)] as const);
    return Object.fromEntries(entries.filter((entry): entry is [string, T] => entry[1] !== undefined));
  }

  choice<T extends string>(node: Node | undefined, key: string, choices: readonly T[]): T | undefined {
    const chosen = choices.find((choice) => choice === node?.value);
    if (chosen || !node) return chosen;
    const hint = node.type === 'string' ? spellingHint(String(node.value), choices) : '';
    return this.refuse(node, `"${key}" must be one of ${choices.map((choice) => `"${choice}"`).join(', ')}.${hint}`);
  }

  decorator(node: Node, key: string): string | undefined {
    if (decoratorPattern.test(String(node.value))) return String(node.value);
    return this.refuse(node, `"${key}" must name a dialect (${dialectNames.join(', ')}) and its decorator, as in "typeorm:Column".`);
  }

  globs(node: Node | undefined): string[] {
    if (node && node.type !== 'array') return this.refuse(node, '"exclude" must be an array of glob patterns.') ?? [];
    return (node?.children ?? []).flatMap((item) => {
      const glob = item.type === 'string' ? String(item.value) : '';
      if (!/[^!./]/.test(glob) || glob.length > 1000)
        return this.refuse(item, '"exclude" must hold glob patterns, as in "src/legacy/**".') ?? [];
      if (/\\[\w*]/.test(glob)) return this.refuse(item, '"exclude" patterns separate folders with "/", on Windows too.') ?? [];
      if (/^!?\.\.\//.test(glob)) return this.refuse(item, `"exclude" patterns cannot leave the folder of ${configurationName}.`) ?? [];
      return [glob];
    });
  }

  rangeOf({ offset, length }: Span): ConfigurationProblem['range'] {
    return { start: this.positionAt(offset), end: this.positionAt(offset + length) };
  }

  private positionAt(offset: number): Position {
    const lines = this.text.slice(0, offset).split(/\r\n?|\n/);
    return { line: lines.length - 1, character: lines.at(-1)?.length ?? 0 };
  }

  /** Past a hundred problems the file is no configuration at all, and more would not help. */
  private refuse(span: Span, message: string): undefined {
    if (this.problems.length < 100) this.problems.push({ range: this.rangeOf(span), message });
    return undefined;
  }
}
