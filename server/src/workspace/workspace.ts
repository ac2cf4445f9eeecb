import type { AnalysisApi } from '../analysis/api';
import { fileKind } from '../analysis/file-kinds';
import { type ConfigurationProblem, configurationName } from './configuration-file';
import { Configurations } from './configurations';
import { Discovery, type DiscoveryListener } from './discovery';
import { entryKind, realPath } from './disk';
import { couldHoldMapping } from './mapping-signs';
import { outerSettingsNames } from './outer-settings';
import { baseName, parentOf, upwardsFrom } from './paths';
import { type Content, contentOf, readContent } from './read';
import { Scope } from './scope';
import type { Target } from './targets';

export type FileSink = Pick<AnalysisApi, 'setRoots' | 'setConfiguration' | 'setExcluded' | 'setFile' | 'rejectFile' | 'removeFile'>;

export interface WorkspaceOptions extends DiscoveryListener {
  readonly ruleIds: readonly string[];
  /** Called when a search for files has ended, after which other files may be reported on. */
  readonly discovered?: (folders: ReadonlySet<string>) => void;
}

/** `moved` is a creation, a deletion or either end of a rename. */
export type DiskChange = 'modified' | 'moved';

/** Keeps an analysis supplied with the files of some targets, from the disk or from an editor. */
export class Workspace {
  private scope = new Scope([]);
  private found: Discovery;
  private readonly configurations: Configurations;
  private readonly overlays = new Map<string, string>();
  private readonly excluded = new Set<string>();
  private readonly unread = new Set<string>();
  private readonly movedFolders = new Set<string>();
  private mustDiscover = false;
  private steps: Generator<void> | undefined;

  constructor(
    private readonly analysis: FileSink,
    private readonly options: WorkspaceOptions,
  ) {
    this.found = new Discovery(this.scope, options);
    this.configurations = new Configurations(analysis, options.ruleIds, (path) => this.content(path));
  }

  setTargets(targets: readonly Target[]): void {
    this.scope = new Scope(targets);
    this.analysis.setRoots(this.scope.roots.map(({ folder }) => folder));
    this.mustDiscover = true;
  }

  /** Catches up with the targets and the noticed changes, until done (true) or until `shouldPause` says so (false). */
  load(shouldPause?: () => boolean): boolean {
    const steps = (this.steps ??= this.catchUp());
    while (!steps.next().done) {
      if (shouldPause?.()) return false;
    }
    this.steps = undefined;
    return true;
  }

  get progress(): { readonly read: number; readonly total: number } {
    const total = this.found.files.size;
    return { read: Math.max(total - this.unread.size, 0), total };
  }

  /** Unsaved text stands in for the file at once, until it is set to undefined. */
  setOverlay(path: string, text: string | undefined): void {
    if (text === undefined) this.overlays.delete(path);
    else this.overlays.set(path, text);
    if (baseName(path) === configurationName) this.mustDiscover = true;
    else if (this.found.files.has(path) || (text !== undefined && this.addUnsaved(this.found, path))) this.read(path);
  }

  isAffectedBy(path: string, change: DiskChange): boolean {
    if (this.knownFile(path)) return true;
    return this.found.folders.has(path) ? change === 'moved' : this.affectsDiscovery(path);
  }

  /** Takes note of a change on disk for the next `load`. */
  notice(path: string, change: DiskChange): void {
    if (!this.isAffectedBy(path, change)) return;
    const file = this.knownFile(path);
    if (file) this.unread.add(file);
    else if (this.found.folders.has(path)) this.movedFolders.add(path);
    // A tsconfig may now extend another file, and a search under way may have passed while the file was gone.
    this.mustDiscover ||= !file || file.endsWith('.json') || this.steps !== undefined;
  }

  /** The path under which a file is known, when it can be reached by several. */
  resolve(path: string): string {
    if (this.found.files.has(path)) return path;
    const real = realPath(path);
    const direct = this.found.pathsByReal.get(real) ?? this.scope.fromReal(real);
    return direct && (this.found.files.has(direct) || this.scope.takesFile(direct)) ? direct : path;
  }

  /** Whether the file's findings are shown: it was asked for and is not excluded. The others are read so that names resolve. */
  reports(path: string): boolean {
    const real = this.found.files.get(path);
    return real !== undefined && !this.excluded.has(path) && this.scope.asksFor(path, real);
  }

  /** By file, for the configurations that apply to what was asked for. */
  configurationProblems(): Map<string, readonly ConfigurationProblem[]> {
    const folders = [...this.found.folders].filter((folder) => this.scope.asksFor(folder));
    for (const { path } of this.scope.targets) folders.push(entryKind(path) === 'folder' ? path : parentOf(path));
    const files = folders.flatMap((folder) => this.configurations.forFolder(folder) ?? []);
    return new Map(files.filter(({ problems }) => problems.length > 0).map(({ path, problems }) => [path, problems]));
  }

  private knownFile(path: string): string | undefined {
    return this.found.files.has(path) ? path : this.found.pathsByReal.get(path);
  }

  private affectsDiscovery(path: string): boolean {
    const name = baseName(path);
    const folder = parentOf(path);
    const isRuleFile = name === configurationName || name === '.gitignore';
    if ((isRuleFile || outerSettingsNames.includes(name)) && this.scope.isAtOrAboveRoot(folder)) return true;
    if (isRuleFile) return this.scope.takesFolder(folder);
    if (fileKind(path) && this.scope.takesFile(path)) return true;
    return this.scope.takesFolder(path) && entryKind(path) === 'folder';
  }

  private *catchUp(): Generator<void> {
    while (this.mustDiscover || this.unread.size > 0) {
      if (this.mustDiscover) yield* this.discover();
      for (const path of this.unread) {
        this.read(path);
        yield;
      }
    }
  }

  private *discover(): Generator<void> {
    this.mustDiscover = false;
    this.scope = new Scope(this.scope.targets);
    const next = new Discovery(this.scope, this.options);
    yield* next.run();
    for (const path of this.overlays.keys()) this.addUnsaved(next, path);
    for (const path of this.found.files.keys()) {
      if (!next.files.has(path)) this.analysis.removeFile(path);
    }
    for (const [path, real] of next.files) {
      const moved = this.movedFolders.size > 0 && upwardsFrom(path).some((folder) => this.movedFolders.has(folder));
      if (moved || this.found.files.get(path) !== real) this.unread.add(path);
    }
    this.movedFolders.clear();
    this.found = next;
    this.configurations.refresh();
    for (const path of this.excluded) this.updateExclusion(path);
    for (const path of next.files.keys()) {
      if (!this.unread.has(path)) this.updateExclusion(path);
    }
    this.options.discovered?.(next.folders);
  }

  private addUnsaved(discovery: Discovery, path: string): boolean {
    return fileKind(path) !== undefined && this.scope.takesFile(path) && discovery.add(path, realPath(path));
  }

  /** On the way, this gives the analysis the file's configuration. */
  private updateExclusion(path: string): void {
    const isExcluded = this.found.files.has(path) && this.configurations.forFolder(parentOf(path))?.excludes(path) === true;
    if (isExcluded === this.excluded.has(path)) return;
    if (isExcluded) this.excluded.add(path);
    else this.excluded.delete(path);
    this.analysis.setExcluded(path, isExcluded);
  }

  private content(path: string): Content | undefined {
    const overlay = this.overlays.get(path);
    return overlay === undefined ? readContent(path) : contentOf(overlay);
  }

  private read(path: string): void {
    this.unread.delete(path);
    if (!this.found.files.has(path)) return;
    this.updateExclusion(path);
    const content = this.content(path);
    if (content?.text !== undefined && !this.isForeignFragment(path, content.text)) {
      this.analysis.setFile(path, content.text, this.overlays.has(path) ? undefined : reloader(path));
    } else if (content?.refusal && fileKind(path) !== 'settings') {
      this.analysis.rejectFile(path, content.refusal);
    } else {
      this.analysis.removeFile(path);
      this.mustDiscover ||= !this.overlays.has(path) && entryKind(path) !== 'file';
    }
  }

  /** XML includes must not leave the workspace, so a link to the outside counts only when it leads to a whole mapping. */
  private isForeignFragment(path: string, text: string): boolean {
    return this.found.linkedFromOutside.has(path) && fileKind(path) === 'xml' && !couldHoldMapping(text);
  }
}

/** Apart from `read`, so that the closure does not keep the text alive. */
function reloader(path: string): () => string | undefined {
  return () => readContent(path)?.text;
}
