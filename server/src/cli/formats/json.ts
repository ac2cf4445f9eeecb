import type { Report } from '../report';
import { printableJson } from '../terminal';

export function formatJson({ findings, files, entities, unknown }: Report): string {
  return printableJson({
    findings: findings.map((finding) => ({
      ...finding,
      sourceLine: undefined,
      related: finding.related.map(({ file, line, column, message }) => ({ file, line, column, message })),
    })),
    summary: { files, entities, unknown },
  });
}
