import { resolve } from 'node:path';
import { parse } from 'jsonc-parser';
import { entryKind } from './disk';
import { outputFolders } from './folder';
import { childOf, baseName, normalizePath, parentOf } from './paths';
import { readContent } from './read';
import { enclosingFolders } from './targets';

export const outerSettingsNames: readonly string[] = [...outputFolders.keys(), 'tsconfig.json', 'tsconfig.base.json'];

/** Settings that a walk down from the roots misses: the build files above them, and whatever a tsconfig extends. */
export function outerSettings(roots: readonly string[], found: Iterable<string>): string[] {
  const above = [...new Set(roots.flatMap((root) => enclosingFolders(root).slice(1)))]
    .flatMap((folder) => outerSettingsNames.map((name) => childOf(folder, name)))
    .filter(isFile);
  const tsconfigs = new Set([...found, ...above].filter((path) => path.endsWith('.json') && baseName(path).startsWith('tsconfig')));
  for (const tsconfig of tsconfigs) {
    for (const base of extendedBy(tsconfig)) tsconfigs.add(base);
  }
  return [...above, ...tsconfigs];
}

function isFile(path: string): boolean {
  return entryKind(path) === 'file';
}

function extendedBy(tsconfig: string): string[] {
  const text = readContent(tsconfig)?.text ?? '';
  if (!text.includes('"extends"')) return [];
  return [extendsOption(text)]
    .flat()
    .filter((base): base is string => typeof base === 'string' && base.startsWith('.'))
    .map((base) => normalizePath(resolve(parentOf(tsconfig), base.endsWith('.json') ? base : `${base}.json`)))
    .filter(isFile);
}

function extendsOption(text: string): unknown {
  try {
    return (parse(text) as { extends?: unknown } | null | undefined)?.extends;
  } catch {
    // The parser recurses, so that endless nesting overflows the stack.
    return undefined;
  }
}
