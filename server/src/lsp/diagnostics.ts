import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Diagnostic, DiagnosticSeverity } from 'vscode-languageserver';
import type { Finding } from '../analysis/finding';
import { rules } from '../rules';
import type { ConfigurationProblem } from '../workspace/configuration-file';
import type { Converter } from './converter';

const source = 'entitylint';
const severities = { error: DiagnosticSeverity.Error, warning: DiagnosticSeverity.Warning, info: DiagnosticSeverity.Information };

/** The server runs from dist/, and the package has its docs beside that. */
const rulePages = new Map(rules.map(({ id }) => [id, { href: pathToFileURL(join(__dirname, '../docs/rules', `${id}.md`)).href }]));

export function findingDiagnostic({ rule, severity, site, message, related }: Finding, convert: Converter): Diagnostic {
  return {
    range: convert.toRange(site),
    severity: severities[severity],
    code: rule,
    codeDescription: rulePages.get(rule),
    source,
    message,
    relatedInformation: related.map((note) => ({ location: convert.toLocation(note.site), message: note.message })),
  };
}

export function configurationDiagnostic({ range, message }: ConfigurationProblem): Diagnostic {
  return { range, severity: severities.error, code: 'invalid-configuration', source, message };
}
