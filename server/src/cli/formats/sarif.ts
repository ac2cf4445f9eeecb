import { isAbsolute, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { version } from '../../../../package.json';
import type { Severity } from '../../analysis/finding';
import type { Place, Report } from '../report';
import { printableJson } from '../terminal';

interface RuleSummary {
  readonly id: string;
  readonly severity: Severity;
  readonly summary: string;
}

const levels = { error: 'error', warning: 'warning', info: 'note' } as const;
const uriBaseId = '%SRCROOT%';

export function formatSarif({ findings }: Report, rules: readonly RuleSummary[], workingFolder: string): string {
  const descriptors = rules.map(({ id, severity, summary }) => ({
    id,
    shortDescription: { text: summary },
    help: { text: `${summary} Run "entitylint explain ${id}" for examples.` },
    defaultConfiguration: { level: levels[severity] },
  }));
  const results = findings.map((finding) => ({
    ruleId: finding.rule,
    ruleIndex: rules.findIndex(({ id }) => id === finding.rule),
    level: levels[finding.severity],
    message: message(finding.message),
    locations: [{ physicalLocation: physicalLocation(finding) }],
    relatedLocations: finding.related.map((note, id) => ({ id, physicalLocation: physicalLocation(note), message: message(note.message) })),
  }));
  const run = {
    tool: { driver: { name: 'entitylint', version, rules: descriptors } },
    originalUriBaseIds: { [uriBaseId]: { uri: pathToFileURL(join(workingFolder, '/')).href } },
    columnKind: 'utf16CodeUnits',
    results,
  };
  return printableJson({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] });
}

/** SARIF reads `[text](target)` in a plain message as a link. */
function message(text: string): object {
  return { text: text.includes('](') ? text.replace(/[\\[\]]/g, '\\$&') : text };
}

function physicalLocation({ file, line, column, endLine, endColumn }: Place): object {
  // A file on another drive has no relative path.
  const artifactLocation = isAbsolute(file)
    ? { uri: pathToFileURL(file).href }
    : { uri: file.split('/').map(encodeURIComponent).join('/'), uriBaseId };
  return { artifactLocation, region: { startLine: line, startColumn: column, endLine, endColumn } };
}
