import { rules } from '../rules';
import { rulePage } from '../rules/page';
import { spellingHint } from '../workspace/spelling';
import { type Arguments, exitCodes, UsageError } from './command';
import { markdownForTerminal } from './markdown';
import { colorsFor, print, table } from './terminal';

const widestText = 100;

export function explain({ positionals: [id, ...others] }: Arguments): number {
  if (others.length > 0) throw new UsageError('explain takes one rule at a time.');
  print(id === undefined ? ruleList() : page(id));
  return exitCodes.clean;
}

function ruleList(): string {
  const rows = rules.map(({ id, severity, summary }) => [id, severity, summary]);
  return table(rows).sort().join('\n');
}

function page(id: string): string {
  const rule = rules.find((candidate) => candidate.id === id);
  if (!rule) {
    const ids = rules.map((known) => known.id);
    throw new UsageError(`Unknown rule "${id}".${spellingHint(id, ids)} "entitylint explain" lists the rules.`);
  }
  return markdownForTerminal(rulePage(rule), Math.min(process.stdout.columns || widestText, widestText), colorsFor(process.stdout));
}
