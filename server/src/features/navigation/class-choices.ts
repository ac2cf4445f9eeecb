import type { Listing } from '../../incremental/directory';
import type { Entity } from '../../model/entity';
import { baseName, fileOfId, folderOf } from '../../symbols/paths';
import { Fit, type Choice } from './mention';
import type { Engine } from './project';

/** A longer list is cut short, and narrows as the user types. */
export const mostChoices = 100;

/**
 * Picks from the listings whose keys are `kind:name` without reading them all where it can: names that start as typed
 * come before those that only hold it.
 */
function shortlist(listings: Iterable<Listing>, kinds: string, typed: string, accepts: (listing: Listing) => boolean): Listing[] {
  const holds = new RegExp(`^(?:${kinds}):(.*?)${escapeRegExp(typed)}`, 'i');
  const atStart: Listing[] = [];
  const inside: Listing[] = [];
  for (const listing of listings) {
    const before = holds.exec(listing[0])?.[1];
    const rank = before === undefined ? undefined : before === '' || before.endsWith('.') ? atStart : inside;
    if (rank && rank.length < mostChoices && accepts(listing)) rank.push(listing);
    if (atStart.length === mostChoices) break;
  }
  return [...atStart, ...inside].slice(0, mostChoices);
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** `nameOf` says how this place names an entity, or that it cannot. `expected` is the class that the member is declared with. */
export function entityChoices(
  { model, catalog }: Engine,
  from: string,
  typed: string,
  nameOf: (entity: Entity) => string | undefined,
  expected?: string,
): Choice[] {
  const isVisible = (id: string): boolean => catalog.isVisible(fileOfId(id), from);
  const near = [
    ...model.directory.get(`class:${expected ?? ''}`),
    ...model.directory.get(`folder:${folderOf(from)}`).slice(0, mostChoices),
  ].filter(isVisible);
  const found = shortlist(model.directory.listings(), 'class|alias', typed, ([, id]) => isVisible(id)).map(([, id]) => id);
  const project = catalog.projectOf(from);
  return model.withIds([...new Set([...near, ...found])]).flatMap((entity): Choice[] => {
    const name = nameOf(entity);
    if (!name?.toLowerCase().includes(typed.toLowerCase())) return [];
    const fit = entity.name === expected ? Fit.best : catalog.projectOf(fileOfId(entity.id)) === project ? Fit.good : Fit.poor;
    return [{ name, kind: 'class', fit, detail: model.tableName(entity) }];
  });
}

/** Java's classes by qualified name and TypeScript's by simple name. */
function classNames(
  { symbols: { sources }, catalog }: Engine,
  { file: from, defaultPackage, expected }: ClassPlace,
  typed: string,
): string[] {
  const isNamed = ([key, file]: Listing): boolean => key.startsWith('java:') === file.endsWith('.java') && catalog.isVisible(file, from);
  const atHome =
    defaultPackage === undefined
      ? []
      : sources
          .filesNamed(`package:${defaultPackage}`)
          .map((file): Listing => [`java:${defaultPackage}.${baseName(file).replace(/\.java$/, '')}`, file]);
  const all = sources.allNames();
  const declared =
    expected === undefined
      ? []
      : all.filter(([key]) => key.endsWith(expected) && /[.:]/.test(key.charAt(key.length - expected.length - 1)));
  return shortlist([...declared, ...atHome, ...all], 'java|class', typed, isNamed).map(([key]) => key.slice(key.indexOf(':') + 1));
}

export interface ClassPlace {
  readonly file: string;
  readonly defaultPackage: string | undefined;
  /** The place takes a class that is mapped already, rather than one to map. */
  readonly wantsEntity: boolean;
  /** The simple name of the member's declared type. */
  readonly expected?: string;
}

/** Classes as an XML file names them. */
export function classChoices(engine: Engine, place: ClassPlace, typed: string): Choice[] {
  const { file, defaultPackage, wantsEntity, expected } = place;
  const written = (name: string): string =>
    defaultPackage && !typed.includes('.') && name.slice(0, name.lastIndexOf('.')) === defaultPackage
      ? name.slice(defaultPackage.length + 1)
      : name;
  const entities = wantsEntity
    ? entityChoices(engine, file, typed, ({ mapping, name }) => written(mapping.qualifiedName ?? name), expected)
    : [];
  if (entities.length >= mostChoices) return entities;
  const classes = classNames(engine, place, typed).map((name): Choice => {
    const simpleName = name.slice(name.lastIndexOf('.') + 1);
    const isEntity = engine.model.directory.get(`class:${simpleName}`).length > 0;
    const isAtHome = defaultPackage === undefined || name === `${defaultPackage}.${simpleName}`;
    return {
      name: written(name),
      kind: 'class',
      fit: simpleName === expected ? Fit.best : !wantsEntity && !isEntity && isAtHome ? Fit.good : Fit.poor,
    };
  });
  return [...entities, ...classes];
}
