import type { Finding, Fix } from '../../analysis/finding';
import type { WorkspaceCatalog } from '../../dialects/catalog';
import type { Model } from '../../model/model';
import type { Symbols } from '../../symbols/symbols';
import type { TextEdit } from '../../syntax/edits';
import type { Site } from '../../syntax/site';

export interface Engine {
  readonly model: Model;
  readonly symbols: Symbols;
  readonly catalog: WorkspaceCatalog;
  /** Its keys include every file that holds a mapping or a query. */
  readonly results: { readonly byFile: ReadonlyMap<string, { readonly findings: readonly Finding[] }> };
  work(andChecks: boolean): boolean;
}

/** The analysis as the features that edit see it. */
export interface Project {
  readonly engine: Engine;
  textEdits(fix: Fix): TextEdit[] | undefined;
}

export function textAt({ symbols }: Engine, { file, start, end }: Site): string {
  return symbols.sources.text(file)?.slice(start, end) ?? '';
}

/** Looks at the model as it would be with other texts, and puts the real ones back. */
export function withTexts<T>({ symbols: { sources } }: Engine, texts: ReadonlyMap<string, string>, look: () => T): T {
  const real = new Map([...texts.keys()].map((file) => [file, sources.text(file) ?? '']));
  const put = (all: ReadonlyMap<string, string>): void => all.forEach((text, file) => sources.set(file, sources.language(file), text));
  try {
    put(texts);
    return look();
  } finally {
    put(real);
  }
}

export function siteKey({ file, start }: Site): string {
  return `${file}:${start}`;
}

/** One item for each place, in order of file and position. */
export function distinctBySite<T>(items: readonly T[], siteOf: (item: T) => Site): T[] {
  const distinct = [...new Map(items.map((item) => [siteKey(siteOf(item)), item])).values()];
  return distinct.sort((a, b) => siteOf(a).file.localeCompare(siteOf(b).file) || siteOf(a).start - siteOf(b).start);
}
