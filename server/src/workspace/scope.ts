import { realPath } from './disk';
import { Folder } from './folder';
import { childOf, isWithin, baseName, parentOf, pathBelow, upwardsFrom } from './paths';
import type { Target } from './targets';

export interface Root {
  readonly folder: string;
  readonly real: string;
  readonly deep: boolean;
}

/** Says of any path, whether it exists or not, if a scan of the targets takes it in. It remembers the folders that it has looked at. */
export class Scope {
  /** Outer ones first. */
  readonly roots: readonly Root[];
  private readonly targetPaths: ReadonlySet<string>;
  private readonly realTargetPaths: ReadonlySet<string>;
  private readonly folders = new Map<string, Folder | undefined>();

  constructor(readonly targets: readonly Target[]) {
    const deepRoots = new Set(targets.filter(({ deep }) => deep).map(({ root }) => root));
    this.roots = [...new Set(targets.map(({ root }) => root))]
      .map((folder) => ({ folder, real: realPath(folder), deep: deepRoots.has(folder) }))
      .sort((a, b) => Number(b.deep) - Number(a.deep) || a.real.length - b.real.length);
    this.targetPaths = new Set(targets.map(({ path }) => path));
    this.realTargetPaths = new Set(targets.map(({ path }) => realPath(path)));
  }

  /** Whether the path was asked for, as opposed to being read for the sake of another. */
  asksFor(path: string, real: string = path): boolean {
    const isBelow = (start: string, paths: ReadonlySet<string>): boolean => upwardsFrom(start).some((folder) => paths.has(folder));
    return isBelow(path, this.targetPaths) || isBelow(real, this.realTargetPaths);
  }

  takesFile(path: string): boolean {
    return this.targetPaths.has(path) || this.folderAt(parentOf(path))?.skipsFile(baseName(path)) === false;
  }

  takesFolder(path: string): boolean {
    return this.folderAt(path) !== undefined;
  }

  isAtOrAboveRoot(path: string): boolean {
    return this.roots.some(({ folder }) => isWithin(folder, path));
  }

  /** Spells a path without links from the root that holds it. */
  fromReal(real: string): string | undefined {
    const root = this.roots.find((candidate) => isWithin(real, candidate.real));
    return root && childOf(root.folder, pathBelow(root.real, real));
  }

  private folderAt(path: string): Folder | undefined {
    if (!this.folders.has(path)) this.folders.set(path, this.open(path));
    return this.folders.get(path);
  }

  private open(path: string): Folder | undefined {
    if (this.targetPaths.has(path) || this.roots.some(({ folder }) => folder === path)) return Folder.root(path);
    if (!this.roots.some(({ folder, deep }) => deep && isWithin(path, folder))) return undefined;
    const parent = this.folderAt(parentOf(path));
    return parent && !parent.skipsFolder(baseName(path)) ? parent.enter(baseName(path)) : undefined;
  }
}
