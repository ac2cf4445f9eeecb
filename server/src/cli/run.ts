import { version } from '../../../package.json';
import { choose, type Command, exitCodes, parseArguments, UsageError } from './command';
import { commands } from './commands';
import { print, table, warn } from './terminal';

/** Returns the exit code. */
export async function run(args: readonly string[]): Promise<number> {
  try {
    return await dispatch(args);
  } catch (error) {
    const lines = error instanceof UsageError ? error.lines : `Internal error: ${(error as Error).stack ?? String(error)}`.split('\n');
    lines.forEach(warn);
    return exitCodes.usage;
  }
}

function dispatch([name, ...args]: readonly string[]): number | Promise<number> {
  if (name === undefined) {
    process.stderr.write(`${overview()}\n`);
    return exitCodes.usage;
  }
  if (['--version', '-v', '-V'].includes(name)) return show(version);
  if (name === 'help' || isHelpOption(name)) return show(args[0] ? commandHelp(commandNamed(args[0])) : overview());
  const command = commandNamed(name);
  const options = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  return options.some(isHelpOption) ? show(commandHelp(command)) : command.run(parseArguments(command, args));
}

function isHelpOption(argument: string): boolean {
  return argument === '--help' || argument === '-h';
}

function commandNamed(name: string): Command {
  return choose('command', name, Object.fromEntries(commands.map((command) => [command.name, command])));
}

function show(text: string): number {
  print(text);
  return exitCodes.clean;
}

function overview(): string {
  return [
    'Entitylint finds mistakes in ORM mappings: TypeORM, MikroORM, JPA and Hibernate XML.',
    ...commands.map(commandHelp),
    'entitylint --help | --version',
    'Exit codes: 0 no errors, 1 errors or too many warnings, 2 wrong usage or configuration.',
  ].join('\n\n');
}

function commandHelp({ name, operands, summary, options }: Command): string {
  const rows = Object.entries(options).map(([option, { value, help }]) => [`  --${option} ${value ?? ''}`, help]);
  return [`entitylint ${name} ${operands}`, `  ${summary}.`, ...table(rows)].join('\n');
}
