import { resolve } from 'node:path';

export { baseName, isWithin } from '../symbols/paths';

/** The one spelling of a path that the analysis sees: absolute, with `/`, and a capital drive letter. */
export function normalizePath(path: string): string {
  const absolute = resolve(path);
  return process.platform === 'win32' ? absolute.replaceAll('\\', '/').replace(/^[a-z]:/, (drive) => drive.toUpperCase()) : absolute;
}

export function childOf(folder: string, name: string): string {
  return folder.endsWith('/') ? folder + name : `${folder}/${name}`;
}

/** The root of a file system, a drive or a network share is its own parent. */
export function parentOf(path: string): string {
  if (/^\/\/[^/]+\/[^/]+\/?$/.test(path)) return path;
  const parent = path.slice(0, Math.max(path.lastIndexOf('/'), 0));
  return /^(?:[A-Z]:|\/\/[^/]+\/[^/]+)?$/.test(parent) ? `${parent}/` : parent;
}

/** The path itself, then each folder above it. */
export function upwardsFrom(path: string): string[] {
  const paths = [path];
  for (let parent = parentOf(path); parent !== paths.at(-1); parent = parentOf(parent)) paths.push(parent);
  return paths;
}

export function pathBelow(folder: string, path: string): string {
  return path.slice(childOf(folder, '').length);
}
