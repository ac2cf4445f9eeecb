import type { Site } from '../../syntax/site';
import type { Workspace } from '../hover/hover';
import { occurrencesOf, usageOfClass, usageOfFragment, usageOfMapping, type Occurrence, type Usage } from '../hover/usage';

/** A member or XML element of the file, with what it becomes in a few entities. */
export interface Declared {
  readonly site: Site;
  readonly nameSite: Site;
  readonly occurrences: readonly Occurrence[];
}

/** The classes, XML elements and schema objects of a file. */
export function usagesIn({ model, catalog, settings }: Workspace, file: string): Usage[] {
  if (settings.symbols.sources.language(file) === 'xml' && !catalog.documents.glance(file)) return [usageOfFragment(model, file)];
  const detached = catalog.documents.glance(file)?.mapsOthers ? catalog.detached(file).mappings : [];
  const classes = settings.symbols.sources.code(file)?.classes.filter(({ id }) => !detached.some(({ source }) => source?.id === id)) ?? [];
  return [...detached.map((mapping) => usageOfMapping(model, mapping)), ...classes.map((declaration) => usageOfClass(model, declaration))];
}

export function declaredIn(usages: readonly Usage[], file: string): Declared[] {
  const byStart = new Map<number, Declared & { occurrences: Occurrence[] }>();
  for (const occurrence of usages.flatMap(occurrencesOf)) {
    const { site, nameSite } = occurrence.attribute.mapping;
    if (nameSite.file !== file) continue;
    const declared = byStart.get(nameSite.start) ?? { site, nameSite, occurrences: [] };
    declared.occurrences.push(occurrence);
    byStart.set(nameSite.start, declared);
  }
  return [...byStart.values()].sort((a, b) => a.nameSite.start - b.nameSite.start);
}
