import type { Connection, Diagnostic } from 'vscode-languageserver';
import type { AnalysisApi } from '../analysis/api';
import type { ConfigurationProblem } from '../workspace/configuration-file';
import { couldHoldMapping } from '../workspace/mapping-signs';
import type { Workspace } from '../workspace/workspace';
import type { Converter } from './converter';
import { configurationDiagnostic, findingDiagnostic } from './diagnostics';
import type { Documents } from './documents';

/** Sends diagnostics, and remembers what the client shows so that it is told only of changes. */
export class Publisher {
  private readonly shown = new Map<string, { readonly uri: string; readonly json: string }>();
  /** Open files that have had diagnostics: their client expects an answer to each edit. */
  private readonly answered = new Set<string>();
  private readonly outdated = new Set<string>();
  private problems: ReadonlyMap<string, readonly ConfigurationProblem[]> = new Map();
  private mustReviewAll = false;

  constructor(
    private readonly connection: Connection,
    private readonly analysis: AnalysisApi,
    private readonly workspace: Workspace,
    private readonly documents: Documents,
    private readonly convert: Converter,
  ) {}

  /** For when targets or excludes may have changed, of which the analysis knows nothing. */
  reviewAll(): void {
    this.problems = this.workspace.configurationProblems();
    this.mustReviewAll = true;
  }

  /** For a file that was just opened, edited or closed. */
  publishEdited(path: string): void {
    const isOpen = this.documents.versionOf(path) !== undefined;
    if (!isOpen) this.answered.delete(path);
    const isMapping = (): boolean => this.workspace.reports(path) && couldHoldMapping(this.analysis.text(path) ?? '');
    this.publish(path, isOpen && (this.answered.has(path) || this.shown.has(path) || isMapping()));
  }

  /** Call it once the analysis has done its work. True when all is sent, false when `shouldPause` said so. */
  publishChanged(shouldPause: () => boolean): boolean {
    const reviewed = this.mustReviewAll ? [...this.problems.keys(), ...this.shown.keys(), ...this.analysis.filesWithFindings()] : [];
    this.mustReviewAll = false;
    for (const path of [...reviewed, ...this.analysis.takeChangedFiles()]) this.outdated.add(path);
    for (const path of this.outdated) {
      this.outdated.delete(path);
      this.publish(path, false);
      if (shouldPause()) break;
    }
    return this.outdated.size === 0;
  }

  private diagnosticsOf(path: string): Diagnostic[] {
    const problems = this.problems.get(path);
    if (problems) return problems.map(configurationDiagnostic);
    const findings = this.analysis.findings(path);
    return findings.length > 0 && this.workspace.reports(path) ? findings.map((finding) => findingDiagnostic(finding, this.convert)) : [];
  }

  private publish(path: string, evenIfUnchanged: boolean): void {
    const diagnostics = this.diagnosticsOf(path);
    const before = this.shown.get(path);
    if (!before && diagnostics.length === 0 && !evenIfUnchanged) return;
    const uri = this.convert.toUri(path);
    const json = JSON.stringify(diagnostics);
    if (before?.uri === uri && before.json === json && !evenIfUnchanged) return;
    if (before && before.uri !== uri) void this.connection.sendDiagnostics({ uri: before.uri, diagnostics: [] });
    if (diagnostics.length > 0) this.shown.set(path, { uri, json });
    else this.shown.delete(path);
    const version = this.documents.versionOf(path);
    if (version !== undefined) this.answered.add(path);
    void this.connection.sendDiagnostics({ uri, version, diagnostics });
  }
}
