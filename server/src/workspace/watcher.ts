import { type FSWatcher, watch } from 'node:fs';
import { causeOf, isMissing } from './disk';
import { childOf, isWithin } from './paths';
import type { DiskChange } from './workspace';

/** Watches the folders that a scan visits. Watching each file, as chokidar does, costs 80 MB at ten thousand files. */
export class FolderWatcher {
  private readonly watchers = new Map<string, FSWatcher>();
  private hasComplained = false;

  constructor(
    private readonly onChange: (path: string, change: DiskChange) => void,
    private readonly log: (message: string) => void,
  ) {}

  add(folder: string): void {
    if (this.watchers.has(folder)) return;
    try {
      const watcher = watch(folder, { persistent: false }, (event, name) => {
        this.changed(name ? childOf(folder, name) : folder, event === 'change' && name ? 'modified' : 'moved');
      });
      watcher.on('error', () => this.changed(folder, 'moved'));
      this.watchers.set(folder, watcher);
    } catch (error) {
      if (isMissing(error) || this.hasComplained) return;
      this.hasComplained = true;
      this.log(`Cannot watch ${folder}: ${causeOf(error)}. Changes made outside the editor may go unnoticed.`);
    }
  }

  keepOnly(isWanted: (folder: string) => boolean): void {
    for (const [folder, watcher] of this.watchers) {
      if (isWanted(folder)) continue;
      watcher.close();
      this.watchers.delete(folder);
    }
  }

  private changed(path: string, change: DiskChange): void {
    // A watcher stays with its folder when that is moved away. The next scan watches whatever has taken its place.
    if (change === 'moved' && this.watchers.has(path)) this.keepOnly((folder) => !isWithin(folder, path));
    this.onChange(path, change);
  }
}
