import { realpathSync, statSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { childOf, baseName, normalizePath, parentOf } from './paths';

/** Follows links. Undefined for a broken link, a loop, a device or a pipe, as for nothing at all. */
export function entryKind(path: string): 'file' | 'folder' | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isFile()) return 'file';
    return stats?.isDirectory() ? 'folder' : undefined;
  } catch {
    return undefined;
  }
}

/** The path without links. The part that does not exist is kept as written. */
export function realPath(path: string): string {
  try {
    return normalizePath(realpathSync.native(path));
  } catch {
    const parent = parentOf(path);
    return parent === path ? path : childOf(realPath(parent), baseName(path));
  }
}

export function isMissing(error: unknown): boolean {
  return ['ENOENT', 'ENOTDIR', 'EISDIR', 'ELOOP'].includes((error as NodeJS.ErrnoException).code ?? '');
}

/** The cause in plain words, such as "permission denied". */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { errno } = error as NodeJS.ErrnoException;
  return (errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1]) ?? error.message;
}
