import { homedir, tmpdir } from 'node:os';
import { entryKind, realPath } from './disk';
import { isRepository, outputFolders } from './folder';
import { childOf, isWithin, normalizePath, parentOf, upwardsFrom } from './paths';

/** A file or folder to report on, and the folder that is read so that its imports resolve. */
export interface Target {
  readonly path: string;
  readonly root: string;
  /** Whether the root's subfolders are read too. */
  readonly deep: boolean;
}

export function folderTarget(folder: string): Target {
  return { path: folder, root: folder, deep: true };
}

/** The target with its enclosing project, or failing that with its own folder. */
export function projectTarget(path: string): Target {
  const isFolder = entryKind(path) === 'folder';
  const folder = isFolder ? path : parentOf(path);
  const candidates = enclosingFolders(folder);
  const nearestWith = (names: readonly string[]): string | undefined =>
    candidates.find((candidate) => names.some((name) => entryKind(childOf(candidate, name)) === 'file'));
  const root = nearestWith([...outputFolders.keys()]) ?? nearestWith(['tsconfig.json']) ?? folder;
  return { path, root, deep: isFolder || candidates.length > 0 };
}

/** The folder and those above it that could belong to one project: up to the top of a repository, and never a shared folder. */
export function enclosingFolders(start: string): string[] {
  const shared = [homedir(), tmpdir()].map(normalizePath).flatMap((folder) => [folder, realPath(folder)]);
  const folders: string[] = [];
  for (const folder of upwardsFrom(start)) {
    if (parentOf(folder) === folder || shared.some((other) => isWithin(other, folder))) break;
    folders.push(folder);
    if (isRepository(folder)) break;
  }
  return folders;
}
