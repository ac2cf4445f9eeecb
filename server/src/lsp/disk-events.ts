import { type Connection, DidChangeWatchedFilesNotification, FileChangeType } from 'vscode-languageserver';
import { FolderWatcher } from '../workspace/watcher';
import type { DiskChange } from '../workspace/workspace';
import type { Uris } from './uris';

/** A checkout reports its files bit by bit, so a batch stays open until they pause, or for this long at most. */
const quietMs = 40;
const longestBatchMs = 3000;

export interface DiskListener {
  readonly matters: (path: string, change: DiskChange) => boolean;
  readonly changed: (changes: ReadonlyMap<string, DiskChange>) => void;
  readonly log: (message: string) => void;
}

/** Gathers changes on disk into batches, from the client's watchers and from our own. */
export class DiskEvents {
  readonly watcher: FolderWatcher;
  private batch = new Map<string, DiskChange>();
  private batchStart = 0;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly connection: Connection,
    uris: Uris,
    private readonly listener: DiskListener,
  ) {
    this.watcher = new FolderWatcher((path, change) => this.add(path, change), listener.log);
    connection.onDidChangeWatchedFiles(({ changes }) => {
      for (const { uri, type } of changes) this.add(uris.toPath(uri), type === FileChangeType.Changed ? 'modified' : 'moved');
    });
    connection.onDidSaveTextDocument(({ textDocument }) => this.add(uris.toPath(textDocument.uri), 'modified'));
  }

  /** Everything is watched, as a folder that is moved or deleted is reported without its files. False when the client refuses. */
  askClientToWatch(): Promise<boolean> {
    return this.connection.client.register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: '**/*' }] }).then(
      () => true,
      () => false,
    );
  }

  flush(): void {
    if (this.batch.size === 0) return;
    clearTimeout(this.timer);
    const changes = this.batch;
    this.batch = new Map();
    this.listener.changed(changes);
  }

  stop(): void {
    clearTimeout(this.timer);
    this.watcher.keepOnly(() => false);
  }

  private add(path: string | undefined, change: DiskChange): void {
    if (path === undefined || !this.listener.matters(path, change)) return;
    const now = performance.now();
    if (this.batch.size === 0) this.batchStart = now;
    if (this.batch.get(path) !== 'moved') this.batch.set(path, change);
    if (now - this.batchStart > longestBatchMs) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.flush(), quietMs);
  }
}
