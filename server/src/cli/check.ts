import type { Severity } from '../analysis/finding';
import { rules } from '../rules';
import { type Arguments, choose, exitCodes, UsageError } from './command';
import { applyFixes } from './fix';
import { formatGithub } from './formats/github';
import { formatJson } from './formats/json';
import { formatPretty, noteLine } from './formats/pretty';
import { formatSarif } from './formats/sarif';
import { loadProject } from './project';
import { buildReport, type Report } from './report';
import { colorsFor, counted, print, warn } from './terminal';

const formats: Readonly<Record<string, (report: Report) => string>> = {
  pretty: (report) => formatPretty(report, colorsFor(process.stdout)),
  json: formatJson,
  sarif: (report) => formatSarif(report, rules, process.cwd()),
  github: formatGithub,
};

export async function check({ positionals, options }: Arguments): Promise<number> {
  const format = choose('format', options.get('format') ?? 'pretty', formats);
  const maxWarnings = warningLimit(options.get('max-warnings'));
  if (options.has('unsafe') && !options.has('fix')) throw new UsageError('--unsafe only works together with --fix.');

  const project = await loadProject(positionals, { incremental: options.has('fix') });
  if (options.has('fix')) await applyFixes(project, { unsafe: options.has('unsafe') });
  const report = buildReport(project, { verbose: options.has('verbose') });
  const output = format(report);
  if (output) print(output);
  // Standard output is for a program to read, and has no place for these.
  if (format !== formats.pretty) report.unknownFacts.forEach((fact) => warn(`Not resolved: ${noteLine(fact)}`));

  const count = (severity: Severity): number => report.findings.filter((finding) => finding.severity === severity).length;
  const hasTooManyWarnings = count('warning') > maxWarnings;
  if (hasTooManyWarnings) warn(`Found ${counted(count('warning'), 'warning')}, and --max-warnings allows ${maxWarnings}.`);
  return hasTooManyWarnings || count('error') > 0 ? exitCodes.findings : exitCodes.clean;
}

function warningLimit(value: string | undefined): number {
  if (value === undefined) return Infinity;
  if (!/^\d+$/.test(value)) throw new UsageError(`--max-warnings needs a whole number, 0 or more, not "${value}".`);
  return Number(value);
}
