import type { PlacedFinding, Report } from '../report';
import { printable } from '../terminal';
import { noteLine } from './pretty';

const levels = { error: 'error', warning: 'warning', info: 'notice' } as const;

/** One workflow command of GitHub Actions for each finding. */
export function formatGithub({ findings }: Report): string {
  return findings.map(annotation).join('\n');
}

function annotation({ rule, severity, file, line, column, endLine, endColumn, message, related }: PlacedFinding): string {
  // GitHub takes columns only within one line.
  const columns = line === endLine ? { col: column, endColumn } : {};
  const properties = Object.entries({ file, line, endLine, ...columns, title: `entitylint(${rule})` });
  const list = properties.map(([key, value]) => `${key}=${escape(String(value), /[%\r\n:,]/g)}`).join(',');
  return `::${levels[severity]} ${list}::${escape([message, ...related.map(noteLine)].join('\n'), /[%\r\n]/g)}`;
}

function escape(text: string, reserved: RegExp): string {
  return printable(text.replace(reserved, (character) => encodeURIComponent(character)));
}
