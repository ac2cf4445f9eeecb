import { type Arguments, type Command, exitCodes, UsageError } from './command';

/** Each command loads its code when it runs, so that none pays for another. */
export const commands: readonly Command[] = [
  {
    name: 'check',
    operands: '[paths]',
    summary: 'Check the mappings in files and folders, by default in the current folder',
    options: {
      format: { value: 'pretty|json|sarif|github', help: 'How to print the findings (default: pretty)' },
      fix: { help: 'Apply the safe fixes' },
      unsafe: { help: 'With --fix, also apply fixes that may change the schema' },
      'max-warnings': { value: 'N', help: 'Fail when there are more than N warnings' },
      verbose: { help: 'List what could not be resolved, and so was not checked' },
    },
    run: (args: Arguments): Promise<number> => (require('./check') as typeof import('./check')).check(args),
  },
  {
    name: 'schema',
    operands: '[paths]',
    summary: 'Print the tables that the ORM would build',
    options: {
      format: { value: 'sql|mermaid|json', help: 'How to print them (default: sql)' },
      dialect: { value: 'postgres|mysql|sqlite', help: "The database to write SQL for (default: the project's, else postgres)" },
    },
    run: (args: Arguments): Promise<number> => (require('./schema') as typeof import('./schema')).schema(args),
  },
  {
    name: 'explain',
    operands: '[rule]',
    summary: 'Explain a rule, or list them all',
    options: {},
    run: (args: Arguments): number => (require('./explain') as typeof import('./explain')).explain(args),
  },
  {
    name: 'lsp',
    operands: '--stdio',
    summary: 'Run the language server',
    options: {
      stdio: { help: 'Talk over standard input and output' },
      clientProcessId: { value: 'PID', help: 'Exit when this process has ended' },
    },
    run: startServer,
  },
];

function startServer({ options }: Arguments): number {
  if (!options.has('stdio')) throw new UsageError('The language server needs a transport: entitylint lsp --stdio');
  require('../lsp/main');
  return exitCodes.clean;
}
