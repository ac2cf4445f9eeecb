import type { Connection, WorkDoneProgressReporter } from 'vscode-languageserver';

/** Shows a scan in clients that can. The scan never waits for the client to agree. */
export class ScanProgress {
  private reporter: Promise<WorkDoneProgressReporter | undefined> | undefined;
  private percentage = 0;

  constructor(private readonly connection: Connection) {}

  begin(): void {
    if (this.reporter) return;
    this.percentage = 0;
    this.reporter = this.connection.window.createWorkDoneProgress().catch(() => undefined);
    this.send((reporter) => reporter.begin('Entitylint', 0, 'Finding files'));
  }

  /** Reading fills half the bar. Checking does not say how far it is. */
  report({ read, total }: { readonly read: number; readonly total: number }): void {
    const percentage = total === 0 ? 0 : 5 * Math.floor((10 * read) / total);
    if (percentage <= this.percentage) return;
    this.percentage = percentage;
    this.send((reporter) => reporter.report(percentage, read === total ? 'Checking mappings' : `Reading ${total} files`));
  }

  end(): void {
    this.send((reporter) => reporter.done());
    this.reporter = undefined;
  }

  private send(message: (reporter: WorkDoneProgressReporter) => void): void {
    void this.reporter?.then((reporter) => reporter && message(reporter));
  }
}
