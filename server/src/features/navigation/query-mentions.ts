import type { Entity } from '../../model/entity';
import type { QueryMapping } from '../../model/mapping';
import { resolveQuery, type QueryName } from '../../model/queries';
import { fileOfId, folderOf } from '../../symbols/paths';
import { scopeAt, type Query } from '../../syntax/jpql/query';
import { readQuery } from '../../syntax/jpql/reader';
import { siteWithin } from '../../syntax/site';
import { entityChoices } from './class-choices';
import { attributeChoice, attributeReferent, entityReferent, Fit, type Choice, type Mention, type Sieve } from './mention';
import type { Engine } from './project';

export function queryMentions(engine: Engine, file: string, sieve: Sieve): Mention[] {
  return (engine.catalog.document(file).queries ?? [])
    .filter(({ text }) => sieve(text))
    .flatMap((query) => mentionsInQuery(engine, file, query));
}

function mentionsInQuery(engine: Engine, file: string, { text, site }: QueryMapping): Mention[] {
  const query = readQuery(text.value);
  if (!query) return [];
  return resolveQuery(query, file, engine.model, (name) => entitiesMeant(engine, name, file)).map((name): Mention => {
    const written = siteWithin(text, name.word.start, name.word.end);
    const referent =
      name.kind === 'attribute' ? attributeReferent(name.attribute) : name.kind === 'entity' ? entityReferent(name.entity) : undefined;
    return {
      name: name.word.text,
      site: written ?? site,
      computed: !written,
      referent,
      choices: (typed) => choicesFor(engine, file, query, name, typed),
    };
  });
}

/** HQL also takes an interface by its qualified name. Its paths are followed where a single hierarchy beside it implements it. */
function entitiesMeant({ model, symbols, catalog }: Engine, name: string, file: string): Entity[] {
  const named = model.entitiesQueriedAs(name, file);
  const type = named.length === 0 && name.includes('.') ? symbols.findClass(name, file) : undefined;
  if (type?.form !== 'interface') return named;
  const near = model.withIds([
    ...new Set([...model.directory.get(`class:${type.name}Impl`), ...model.directory.get(`folder:${folderOf(fileOfId(type.id))}`)]),
  ]);
  const implementers = near.filter(({ mapping: { source } }) => source && catalog.descendsFrom(source.id, type.id));
  const topmost = implementers.filter(({ parent }) => !implementers.some(({ id }) => id === parent?.id));
  return topmost.length === 1 ? topmost : [];
}

function choicesFor(engine: Engine, file: string, query: Query, name: QueryName, typed: string): Choice[] {
  const nameOf = ({ dialect, entityName, mapping }: Entity): string | undefined =>
    !dialect.traits.oneWayOneToMany ? undefined : typed.includes('.') ? mapping.qualifiedName : entityName;
  if (name.kind === 'entity') return entityChoices(engine, file, typed, nameOf);
  if (name.kind === 'variable') return name.variables.map((variable) => ({ name: variable, kind: 'variable', fit: Fit.best }));
  const { attributes, entities } = name.holder;
  const isJoined = scopeAt(query, name.word.start)?.declarations.some(({ path }) => path?.segments.at(-1)?.start === name.word.start);
  return attributes.map((attribute) => {
    const isOfSubclass = entities !== undefined && !entities.some((entity) => entity.attributes.includes(attribute));
    const canBeJoined = attribute.kind !== 'basic' && attribute.kind !== 'computed';
    return attributeChoice(attribute, attribute.name, isJoined && !canBeJoined ? Fit.poor : isOfSubclass ? Fit.good : Fit.best);
  });
}
