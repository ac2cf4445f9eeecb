import type { Place, PlacedFinding, PlacedNote, Report } from '../report';
import { type Colors, counted, printable } from '../terminal';
import { codeFrame } from './code-frame';

const severityColors = { error: 'red', warning: 'yellow', info: 'blue' } as const;

export function formatPretty(report: Report, colors: Colors): string {
  const blocks = report.findings.map((finding) => findingLines(finding, colors));
  if (report.unknownFacts.length > 0) {
    blocks.push([colors.bold('Not resolved, and so not checked:'), ...report.unknownFacts.map((fact) => `  ${printable(noteLine(fact))}`)]);
  }
  return [...blocks, summaryLines(report, colors)].map((lines) => lines.join('\n')).join('\n\n');
}

export function noteLine(note: PlacedNote): string {
  return `${location(note)} ${note.message}`;
}

function location({ file, line, column }: Place): string {
  return `${file}:${line}:${column}`;
}

function findingLines(finding: PlacedFinding, colors: Colors): string[] {
  const { rule, severity, line, column, endLine, endColumn, sourceLine } = finding;
  const paint = colors[severityColors[severity]];
  const lines = [`${colors.bold(printable(location(finding)))} ${paint(severity)} ${colors.dim(rule)}`, `  ${printable(finding.message)}`];
  if (sourceLine) {
    const { code, carets } = codeFrame(sourceLine, column - 1, endLine === line ? endColumn - 1 : sourceLine.length);
    lines.push(`  ${colors.dim(`${line} |`)} ${code}`, `  ${colors.dim(`${' '.repeat(String(line).length)} |`)} ${paint(carets)}`);
  }
  return [
    ...lines,
    ...finding.related.map((note) => `  ${colors.cyan('see')} ${printable(noteLine(note))}`),
    ...finding.fixes.map(({ title, safe }) => `  ${colors.green('fix')} ${printable(title)}${safe ? '' : colors.dim(' (unsafe)')}`),
  ];
}

function summaryLines({ findings, files, entities, unknown, unknownFacts }: Report, colors: Colors): string[] {
  if (files === 0 && findings.length === 0) return ['No mappings found.'];
  const counts = Object.keys(severityColors).flatMap((severity) => {
    const count = findings.filter((finding) => finding.severity === severity).length;
    return count > 0 ? [counted(count, severity === 'info' ? 'suggestion' : severity)] : [];
  });
  const checked = `${counted(entities, 'entity', 'entities')} in ${counted(files, 'file')}`;
  const lines = [colors.bold(`Checked ${checked}: ${counts.join(', ') || 'no problems'}.`)];
  const safe = findings.filter(({ fixes }) => fixes[0]?.safe).length;
  if (safe > 0) lines.push(`${counted(safe, 'finding has', 'findings have')} a safe fix, which --fix applies.`);
  if (unknown > unknownFacts.length) lines.push(`${counted(unknown, 'fact')} could not be resolved; --verbose says where.`);
  return lines;
}
