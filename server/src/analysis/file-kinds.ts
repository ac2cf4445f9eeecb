import type { Language } from '../syntax/declarations';

/** `settings` files say how the ORM or the compiler is set up. */
export type FileKind = Language | 'settings';

const settingsName =
  /^(?:package\.json|tsconfig.*\.json|ormconfig\.(?:json|[cm]?js|ya?ml|env)|(?:mikro-orm\.config|data-?source)\.[cm]?js|.*\.gradle(?:\.kts)?|libs\.versions\.toml|(?:application|hibernate).*\.(?:properties|ya?ml))$/;

/** Undefined for a file that the analysis has no use for. */
export function fileKind(path: string): FileKind | undefined {
  if (/\.(?:[cm]?ts|tsx)$/.test(path)) return 'typescript';
  if (path.endsWith('.java')) return 'java';
  if (/\.(?:xml|hbm|ent)$/i.test(path)) return 'xml';
  return settingsName.test(path.slice(path.lastIndexOf('/') + 1)) ? 'settings' : undefined;
}
