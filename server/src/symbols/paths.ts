import { posix } from 'node:path';

let lastPath = '';
let lastFolder = '';

/** Empty above the top of the file system. */
export function folderOf(path: string): string {
  // The same file asks many times in a row, and one string for all of them is hashed only once.
  if (path !== lastPath) [lastPath, lastFolder] = [path, path.slice(0, Math.max(0, path.lastIndexOf('/')))];
  return lastFolder;
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

export function joinPath(folder: string, relative: string): string {
  let [base, rest] = [folder, relative.startsWith('./') ? relative.slice(2) : relative];
  for (; rest.startsWith('../') && base.lastIndexOf('/') > 1; rest = rest.slice(3)) base = folderOf(base);
  if (/^[^./][^/]*(?:\/[^./][^/]*)*$/.test(rest)) return `${base}/${rest}`;
  // The doubled slash of a network share would not survive normalising.
  const share = folder.startsWith('//') ? '/' : '';
  return share + posix.join(folder || '/', relative).replace(/\/$/, '');
}

/** A folder counts as within itself. */
export function isWithin(path: string, folder: string): boolean {
  return path.startsWith(folder) && (path.length === folder.length || path[folder.length] === '/' || folder.endsWith('/'));
}

/** Ids of classes and mappings are `path#name`. */
export function fileOfId(id: string): string {
  return id.slice(0, id.lastIndexOf('#'));
}

function sharedSegments(a: string, b: string): number {
  if (a === b) return Infinity;
  let count = 0;
  for (let i = 0; i < a.length && a[i] === b[i]; i++) if (a[i] === '/') count++;
  return count;
}

/** The items whose files share the longest path with `from`. */
export function nearest<T>(items: readonly T[], from: string, fileOf: (item: T) => string): readonly T[] {
  if (items.length < 2) return items;
  const scores = items.map((item) => sharedSegments(fileOf(item), from));
  const best = scores.reduce((a, b) => Math.max(a, b));
  return items.filter((_, index) => scores[index] === best);
}
