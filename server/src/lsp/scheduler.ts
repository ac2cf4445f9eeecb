import { setImmediate } from 'node:timers/promises';
import { type CancellationToken, Emitter, LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import type { AnalysisApi } from '../analysis/api';
import { tuneFor } from '../workspace/v8-tuning';
import type { Workspace } from '../workspace/workspace';
import type { Documents } from './documents';
import type { Publisher } from './publisher';
import type { ScanProgress } from './scan-progress';

/** The longest that a message from the client waits to be read. */
const sliceMs = 5;
/** A scan that ends within this time is waited for, which spares a small workspace any partial answer. */
const patienceMs = 300;

export type Readiness = 'ready' | 'settled';

export interface SchedulerParts {
  readonly analysis: AnalysisApi;
  readonly workspace: Workspace;
  readonly documents: Documents;
  readonly publisher: Publisher;
  readonly progress: ScanProgress;
  readonly log: (message: string) => void;
}

/** The one loop that changes the analysis. It works in short slices, and puts the files being edited first. */
export class Scheduler {
  readonly settledEvents = new Emitter<void>();
  readonly unsettledEvents = new Emitter<void>();
  private readonly waiting = { ready: new Set<() => void>(), settled: new Set<() => void>() };
  private readonly unanswered = new Set<string>();
  private isRunning = false;
  private isStopped = false;
  private isScanning = false;
  private hasNews = false;
  /** The time spent on the scan or load under way. */
  private busyMs = 0;

  constructor(private readonly parts: SchedulerParts) {}

  /** Call it after any change. Changes that arrive together are handled together. */
  wake(): void {
    this.hasNews = true;
    if (!this.isRunning) void this.run();
  }

  /** As `wake`, after the workspace has been given new targets. */
  scan(): void {
    tuneFor('large-model');
    this.isScanning = true;
    this.parts.analysis.setScanning(true);
    this.parts.progress.begin();
    this.wake();
  }

  stop(): void {
    this.isStopped = true;
  }

  async until(readiness: Readiness, token: CancellationToken): Promise<void> {
    if (this.isRunning && !token.isCancellationRequested) {
      await new Promise<void>((resolve) => {
        this.waiting[readiness].add(resolve);
        token.onCancellationRequested(() => resolve());
      });
    }
    if (token.isCancellationRequested) throw new ResponseError(LSPErrorCodes.RequestCancelled, 'The request was cancelled.');
  }

  private async run(): Promise<void> {
    this.isRunning = true;
    this.unsettledEvents.fire();
    for (let isDone = false; !isDone || this.hasNews;) {
      await setImmediate();
      if (this.isStopped) break;
      this.hasNews = false;
      isDone = await this.step().catch((error: unknown) => this.giveUp(error));
    }
    this.isRunning = false;
    this.parts.progress.end();
    this.release('ready');
    this.release('settled');
    if (!this.isStopped) this.settledEvents.fire();
  }

  /** True when nothing is left to do. */
  private async step(): Promise<boolean> {
    const { analysis, documents, publisher } = this.parts;
    for (const path of documents.flush()) this.unanswered.add(path);
    const isLoaded = this.timed(() => this.load());
    if (!isLoaded && !this.mustAnswer()) return false;
    await analysis.prepare();
    if (this.hasNews) return false;

    if (this.isScanning && isLoaded && this.timed(() => analysis.work(slice()))) {
      tuneFor('editing');
      this.isScanning = false;
      for (const path of documents.paths()) this.unanswered.add(path);
    }
    const isBusy = this.isScanning || !isLoaded;
    if (!isBusy) this.busyMs = 0;
    else if (!this.mustAnswer()) return false;

    const edited = [...this.unanswered];
    this.unanswered.clear();
    for (const path of edited) analysis.checkNow(path);
    // Other files wait for the whole load, so that a branch switch is one update.
    const isChecked = !isBusy && analysis.work(slice());
    for (const path of edited) publisher.publishEdited(path);
    this.release('ready');
    return isChecked && publisher.publishChanged(slice());
  }

  private load(): boolean {
    const { analysis, workspace, progress } = this.parts;
    const isLoaded = workspace.load(slice());
    if (this.isScanning) {
      progress.report(workspace.progress);
      if (isLoaded) analysis.setScanning(false);
    }
    return isLoaded;
  }

  private mustAnswer(): boolean {
    return this.busyMs > patienceMs && (this.unanswered.size > 0 || this.waiting.ready.size > 0);
  }

  private timed(work: () => boolean): boolean {
    const start = performance.now();
    const result = work();
    this.busyMs += performance.now() - start;
    return result;
  }

  /** The next change gets a new try. */
  private giveUp(error: unknown): boolean {
    this.parts.log(`Internal error: ${(error as Error).stack ?? String(error)}`);
    return true;
  }

  private release(readiness: Readiness): void {
    for (const resolve of this.waiting[readiness]) resolve();
    this.waiting[readiness].clear();
  }
}

function slice(): () => boolean {
  const end = performance.now() + sliceMs;
  return () => performance.now() > end;
}
