import type { Configuration } from '../../server/src/analysis/configuration';
import { projectTarget } from '../../server/src/workspace/targets';
import { type FileSink, Workspace } from '../../server/src/workspace/workspace';
import type { TempFolder } from './temp-folder';

/** A workspace over a folder, with a record of what it has told the analysis. Paths are relative to the folder. */
export class Recorder implements FileSink {
  readonly texts = new Map<string, string>();
  readonly rejections = new Map<string, string>();
  readonly configurations = new Map<string, Configuration>();
  readonly excluded = new Set<string>();
  readonly workspace = new Workspace(this, { ruleIds: ['repeated-column', 'missing-id'], log: () => undefined });
  roots: string[] = [];
  reads: string[] = [];

  constructor(
    private readonly folder: TempFolder,
    paths = ['.'],
  ) {
    this.workspace.setTargets(paths.map((path) => projectTarget(folder.path(path))));
    this.workspace.load();
  }

  get files() {
    return [...this.texts.keys()].sort();
  }

  get reported() {
    return this.files.filter((name) => this.workspace.reports(this.folder.path(name)));
  }

  notice(...names: string[]) {
    this.reads = [];
    for (const name of names) this.workspace.notice(this.folder.path(name), 'moved');
    this.workspace.load();
  }

  setRoots(roots: readonly string[]) {
    this.roots = roots.map((root) => this.name(root));
  }

  setConfiguration(folder: string, configuration: Configuration | undefined) {
    if (configuration) this.configurations.set(this.name(folder), configuration);
    else this.configurations.delete(this.name(folder));
  }

  setExcluded(path: string, excluded: boolean) {
    if (excluded) this.excluded.add(this.name(path));
    else this.excluded.delete(this.name(path));
  }

  setFile(path: string, text: string) {
    this.removeFile(path);
    this.texts.set(this.name(path), text);
    this.reads.push(this.name(path));
  }

  rejectFile(path: string, reason: string) {
    this.removeFile(path);
    this.rejections.set(this.name(path), reason);
  }

  removeFile(path: string) {
    this.texts.delete(this.name(path));
    this.rejections.delete(this.name(path));
  }

  private name(path: string) {
    return path.slice(this.folder.root.length + 1) || '.';
  }
}
