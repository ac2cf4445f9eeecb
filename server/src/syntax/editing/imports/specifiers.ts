import { posix } from 'node:path';
import type { CodeFile } from '../../declarations';
import type { Reference } from '../../edits';
import type { OpenFile } from '../source';

const EXTENSION = /(?:\.d)?\.([cm]?)[jt]sx?$/;

export function isRelative(specifier: string): boolean {
  return /^\.\.?(?:\/|$)/.test(specifier);
}

export function exportedNameOf(reference: Reference): string {
  return ('file' in reference ? reference.exportedAs : undefined) ?? reference.name;
}

/** The specifier that `importer` would write for a reference, with the extension that its other imports have. */
export function specifierFor(importer: CodeFile, reference: Reference, open: OpenFile): string {
  if ('module' in reference) return reference.module;
  const path = posix.relative(posix.dirname(importer.path), reference.file);
  const relative = path.startsWith('../') ? path : `./${path}`;
  const target = open(reference.file)?.syntax;
  const sample = [importer, ...(target?.language === 'typescript' ? [target] : [])]
    .flatMap(({ imports, exports }) => [...imports, ...exports])
    .find(({ module = '' }) => isRelative(module) && !/\.(?:json|s?css)$/.test(module))?.module;
  if (sample !== undefined && /\.[cm]?tsx?$/.test(sample)) return relative;
  const needsExtension = /\.[cm]ts$/.test(relative) || (sample === undefined ? importer.path.endsWith('.mts') : EXTENSION.test(sample));
  return relative.replace(EXTENSION, needsExtension ? '.$1js' : '');
}

/** Whether the specifier names the very module or file of the reference. */
export function namesModuleOf(from: string, specifier: string, reference: Reference): boolean {
  if ('module' in reference) return specifier === reference.module;
  const target = reference.file.replace(EXTENSION, '');
  return isRelative(specifier) && [stemOf(from, specifier), `${stemOf(from, specifier)}/index`].includes(target);
}

/** Whether importing `name` from `specifier` gives the reference, directly or through barrels. */
export function leadsTo(
  from: string,
  specifier: string,
  name: string,
  reference: Reference,
  open: OpenFile,
  seen = new Set<string>(),
): boolean {
  const isSameName = name === exportedNameOf(reference);
  if (namesModuleOf(from, specifier, reference)) return isSameName;
  if (!isRelative(specifier)) return isSameName && 'file' in reference && isAliasFor(specifier, reference.file, name);
  const stem = stemOf(from, specifier);
  if (seen.has(`${stem}#${name}`)) return false;
  seen.add(`${stem}#${name}`);
  const barrel = ['.ts', '/index.ts', '.tsx', '.mts', '.cts'].reduce<ReturnType<OpenFile>>(
    (found, end) => found ?? open(stem + end),
    undefined,
  )?.syntax;
  if (barrel?.language !== 'typescript') return false;
  const named = barrel.exports.filter(({ exported }) => exported === name);
  return (named.length > 0 ? named : barrel.exports.filter(({ exported }) => exported === '*')).some(({ exported, local, module }) => {
    const origin =
      module === undefined ? barrel.imports.find((other) => other.local === local) : { module, imported: exported === '*' ? name : local };
    return origin !== undefined && leadsTo(barrel.path, origin.module, origin.imported, reference, open, seen);
  });
}

function stemOf(from: string, specifier: string): string {
  return posix.join(posix.dirname(from), specifier).replace(EXTENSION, '').replace(/\/$/, '');
}

/** Path aliases and workspace packages are not resolved here. One counts when it ends in the file's name or one of its folders. */
function isAliasFor(specifier: string, file: string, name: string): boolean {
  const last = posix.basename(specifier.replace(EXTENSION, '').replace(/\/index$/, '')).replace(/^[@~#]/, '');
  const segments = file.replace(EXTENSION, '').split('/');
  return name === 'default' ? segments.at(-1) === last : segments.includes(last);
}
