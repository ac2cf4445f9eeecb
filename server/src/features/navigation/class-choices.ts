import type { Entity } from '../../model/entity';
import { fileOfId, folderOf } from '../../symbols/paths';
import { Fit, type Choice } from './mention';
import type { Engine } from './project';

/** A longer list is cut short, and narrows as the user types. */
export const mostChoices = 100;

interface Candidate {
  readonly name: string;
  readonly file: string;
}

/** Picks from a long list without sorting it: first the name that is expected, then matches at the start, then neighbours. */
function shortlist<T extends Candidate>(engine: Engine, candidates: Iterable<T>, from: string, typed: string, expected: string | undefined): T[] {
  const wanted = typed.toLowerCase();
  const folder = folderOf(from);
  const ranks: T[][] = [[], [], [], [], []];
  for (const candidate of candidates) {
    const { name, file } = candidate;
    const lower = name.toLowerCase();
    const simpleStart = lower.lastIndexOf('.') + 1;
    if (!lower.includes(wanted)) continue;
    const isAtStart = lower.startsWith(wanted) || lower.startsWith(wanted, simpleStart);
    const rank = ranks[name.slice(simpleStart) === expected ? 0 : (isAtStart ? 1 : 3) + (file.startsWith(folder) ? 0 : 1)];
    if (rank && rank.length < mostChoices && engine.catalog.isVisible(file, from)) rank.push(candidate);
  }
  return ranks.flat().slice(0, mostChoices);
}

function* listedEntities({ model }: Engine): Iterable<Candidate & { readonly id: string }> {
  for (const [file, listings] of model.directory.listings()) {
    for (const [key, id] of listings) if (key.startsWith('class:') || key.startsWith('alias:')) yield { name: key.slice('class:'.length), file, id };
  }
}

/** `nameOf` says how this place names an entity, or that it cannot. */
export function entityChoices(engine: Engine, from: string, typed: string, nameOf: (entity: Entity) => string | undefined, expected?: string): Choice[] {
  const { model, catalog } = engine;
  return model.withIds(shortlist(engine, listedEntities(engine), from, typed, expected).map(({ id }) => id)).flatMap((entity): Choice[] => {
    const name = nameOf(entity);
    const isNear = catalog.projectOf(fileOfId(entity.id)) === catalog.projectOf(from);
    return name === undefined ? [] : [{ name, kind: 'class', fit: entity.name === expected ? Fit.best : isNear ? Fit.good : Fit.poor, detail: model.tableName(entity) }];
  });
}

function* listedClasses({ symbols: { sources } }: Engine): Iterable<Candidate> {
  for (const [key, file] of sources.allNames()) {
    if (key.startsWith('java:')) yield { name: key.slice('java:'.length), file };
    else if (key.startsWith('class:') && !file.endsWith('.java')) yield { name: key.slice('class:'.length), file };
  }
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
export function classChoices(engine: Engine, { file, defaultPackage, wantsEntity, expected }: ClassPlace, typed: string): Choice[] {
  const written = (name: string): string => (defaultPackage && !typed.includes('.') && name.slice(0, name.lastIndexOf('.')) === defaultPackage ? name.slice(defaultPackage.length + 1) : name);
  const entities = wantsEntity ? entityChoices(engine, file, typed, ({ mapping, name }) => written(mapping.qualifiedName ?? name), expected) : [];
  if (entities.length >= mostChoices) return entities;
  const classes = shortlist(engine, listedClasses(engine), file, typed, expected).map(({ name }): Choice => {
    const simpleName = name.slice(name.lastIndexOf('.') + 1);
    const isEntity = engine.model.directory.get(`class:${simpleName}`).length > 0;
    const isAtHome = defaultPackage === undefined || !written(name).includes('.');
    return { name: written(name), kind: 'class', fit: simpleName === expected ? Fit.best : !wantsEntity && !isEntity && isAtHome ? Fit.good : Fit.poor };
  });
  return [...entities, ...classes];
}
