import { parseArgs } from 'node:util';
import { spellingHint } from '../workspace/spelling';

export const exitCodes = { clean: 0, findings: 1, usage: 2 } as const;

/** Wrong usage or configuration. Its lines are all that the user sees. */
export class UsageError extends Error {
  readonly lines: readonly string[];

  constructor(...lines: string[]) {
    super(lines.join('\n'));
    this.lines = lines;
  }
}

export interface Option {
  /** How the help names its value. An option without one is a switch. */
  readonly value?: string;
  readonly help: string;
}

export interface Arguments {
  readonly positionals: readonly string[];
  /** A switch has the empty string. */
  readonly options: ReadonlyMap<string, string>;
}

export interface Command {
  readonly name: string;
  readonly operands: string;
  readonly summary: string;
  readonly options: Readonly<Record<string, Option>>;
  /** Returns the exit code. */
  readonly run: (args: Arguments) => number | Promise<number>;
}

export function parseArguments(command: Command, args: string[]): Arguments {
  const declared = new Map(Object.entries(command.options));
  const types = [...declared].map(([name, { value }]) => [name, { type: value ? 'string' : 'boolean' }] as const);
  const { tokens, positionals } = parseArgs({ args, options: Object.fromEntries(types), strict: false, tokens: true });
  const options = new Map<string, string>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const option = declared.get(token.name);
    if (!option) {
      const known = [...declared.keys()].map((name) => `--${name}`);
      throw new UsageError(`Unknown option "${token.rawName}" for ${command.name}.${spellingHint(token.rawName, known)}`);
    }
    if (option.value && !token.value) throw new UsageError(`${token.rawName} needs a value: ${option.value}.`);
    if (!option.value && token.value !== undefined) throw new UsageError(`${token.rawName} takes no value.`);
    options.set(token.name, token.value ?? '');
  }
  return { positionals, options };
}

/** The entry of a table that the user has named. */
export function choose<T>(what: string, name: string, table: Readonly<Record<string, T>>): T {
  const chosen = Object.hasOwn(table, name) ? table[name] : undefined;
  if (chosen !== undefined) return chosen;
  const names = Object.keys(table);
  throw new UsageError(`Unknown ${what} "${name}".${spellingHint(name, names) || ` Use one of: ${names.join(', ')}.`}`);
}
