import type { Note, Severity } from '../analysis/finding';
import type { Site } from '../syntax/site';
import { displayPath, type Project, reportedFindings } from './project';

/** The path is relative to the working folder; lines and columns start at 1, and the end is exclusive. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface PlacedNote extends Place {
  readonly message: string;
}

export interface PlacedFinding extends PlacedNote {
  readonly rule: string;
  readonly severity: Severity;
  /** The whole of its first line, when the file could be read. */
  readonly sourceLine: string | undefined;
  readonly related: readonly PlacedNote[];
  readonly fixes: readonly { readonly title: string; readonly safe: boolean }[];
}

/** What the output formats are made from. */
export interface Report {
  readonly findings: readonly PlacedFinding[];
  readonly files: number;
  readonly entities: number;
  readonly unknown: number;
  /** Listed on request only. */
  readonly unknownFacts: readonly PlacedNote[];
}

export function buildReport(project: Project, { verbose }: { readonly verbose: boolean }): Report {
  const { analysis, workspace } = project;

  function place({ site, message }: Note): PlacedNote {
    const start = analysis.positionAt(site.file, site.start);
    const end = analysis.positionAt(site.file, site.end);
    const file = displayPath(site.file);
    return { file, line: start.line + 1, column: start.character + 1, endLine: end.line + 1, endColumn: end.character + 1, message };
  }

  function sourceLine({ file, start }: Site, column: number): string | undefined {
    const rest = analysis.text(file)?.slice(start - column + 1);
    return rest === undefined ? undefined : /^[^\r\n]*/.exec(rest)?.[0];
  }

  const findings = reportedFindings(project).map((finding): PlacedFinding => {
    const placed = place(finding);
    return {
      rule: finding.rule,
      severity: finding.severity,
      ...placed,
      sourceLine: sourceLine(finding.site, placed.column),
      related: finding.related.map(place),
      // Looking at a fix costs a parse, which the formats without fixes are spared.
      get fixes(): PlacedFinding['fixes'] {
        return finding.fixes.map(({ title, safe }) => ({ title, safe }));
      },
    };
  });
  const { files, entities, unknown } = analysis.summary((path) => workspace.reports(path));
  return { findings, files, entities, unknown: unknown.length, unknownFacts: verbose ? unknown.map(place) : [] };
}
