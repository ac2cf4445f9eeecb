import { fileKind } from '../analysis/file-kinds';
import { entryKind, realPath } from './disk';
import { Folder } from './folder';
import { outerSettings } from './outer-settings';
import { childOf, isWithin, parentOf, upwardsFrom } from './paths';
import type { Scope } from './scope';

export interface DiscoveryListener {
  /** Called before a folder is listed, so that a watcher set up here misses nothing. */
  readonly visit?: (folder: string, real: string) => void;
  readonly log: (message: string) => void;
}

/** Finds the files of a scope, each real file once, and by a path without links where it has one. */
export class Discovery {
  /** From the path to the real path, and back. */
  readonly files = new Map<string, string>();
  readonly pathsByReal = new Map<string, string>();
  /** Every folder whose content decided the result. */
  readonly folders = new Set<string>();
  /** Files that a link brought in from outside the roots. */
  readonly linkedFromOutside = new Set<string>();
  private readonly walked = new Set<string>();
  private readonly links: { readonly folder: Folder; readonly name: string }[] = [];

  constructor(
    private readonly scope: Scope,
    private readonly listener: DiscoveryListener,
  ) {}

  /** Yields after each folder. */
  *run(): Generator<void> {
    const { roots, targets } = this.scope;
    for (const folder of new Set(roots.flatMap((root) => upwardsFrom(parentOf(root.folder))))) this.visit(folder, realPath(folder));
    for (const { folder, real, deep } of roots) yield* this.walk(folder, real, deep, () => Folder.root(folder));
    for (const { path } of targets) {
      const kind = entryKind(path);
      if (kind === 'folder') yield* this.walk(path, realPath(path), true, () => Folder.root(path));
      else if (kind === 'file' && fileKind(path)) this.addSingle(path);
    }
    for (const { folder, name } of this.links) yield* this.follow(folder, name);
    const rootFolders = roots.map(({ folder }) => folder);
    for (const path of outerSettings(rootFolders, this.files.keys())) this.addSingle(path);
  }

  add(path: string, real: string): boolean {
    if (this.pathsByReal.has(real)) return false;
    this.files.set(path, real);
    this.pathsByReal.set(real, path);
    return true;
  }

  private addSingle(path: string): void {
    const real = realPath(path);
    if (this.add(path, real)) this.visit(parentOf(path), parentOf(real));
  }

  private visit(folder: string, real: string): void {
    this.folders.add(folder);
    this.listener.visit?.(folder, real);
  }

  private *walk(path: string, real: string, deep: boolean, open: () => Folder): Generator<void> {
    if (this.walked.has(real)) return;
    this.walked.add(real);
    this.visit(path, real);
    const folder = open();
    if (folder.failure) this.listener.log(`Cannot list ${path}: ${folder.failure}.`);
    yield;
    for (const entry of folder.entries) {
      const { name } = entry;
      if (entry.isFile()) {
        if (fileKind(name) && !folder.skipsFile(name)) this.addFound(childOf(path, name), childOf(real, name));
      } else if (entry.isDirectory()) {
        if (deep && !folder.skipsFolder(name)) yield* this.walk(childOf(path, name), childOf(real, name), true, () => folder.enter(name));
      } else if (entry.isSymbolicLink() && (deep || fileKind(name))) {
        this.links.push({ folder, name });
      }
    }
  }

  private addFound(path: string, real: string): void {
    if (this.add(path, real) && path !== real && !this.scope.fromReal(real)) this.linkedFromOutside.add(path);
  }

  private *follow(folder: Folder, name: string): Generator<void> {
    const path = childOf(folder.path, name);
    const kind = entryKind(path);
    const real = realPath(path);
    if (kind === 'file' && fileKind(name) && !folder.skipsFile(name)) {
      this.addFound(path, real);
      this.visit(parentOf(real), parentOf(real));
    } else if (kind === 'folder' && !folder.skipsFolder(name) && !this.scope.roots.some((root) => isWithin(root.real, real))) {
      // A link to a folder above a root is a loop that would take in all the root's neighbours.
      yield* this.walk(path, real, true, () => folder.enter(name));
    }
  }
}
