import { flatten, type Attribute, type Entity } from '../../model/entity';
import type { Model } from '../../model/model';
import { encloses, type Site } from '../../syntax/site';
import { attributeFacts, firstFew, nameOrUnknown, tableName } from './attribute-facts';
import { joined, type Line, type Phrase } from './markup';
import { occurrencesOf, type Occurrence, type Usage } from './usage';

const occurrencesShown = 4;

/** What a class becomes. An override on it is told as the attribute that it changes. */
export function classFacts(model: Model, usage: Usage, cursor: Site): Line[] {
  const [first] = usage.entities;
  if (!first) return [unused(model, usage)];
  const overridden = usage.entities.flatMap((entity) => overriddenAt(entity, entity.attributes, cursor));
  if (overridden.length > 0) return occurrenceFacts(model, usage, overridden);
  if (usage.isEntity) return entityFacts(model, first);
  const users = usage.entities.map((entity): Line => [linkTo(entity), ' (table ', tableName(model.layout(entity).table), ')']);
  const others = usage.count - users.length;
  return [[{ code: usage.name }, ' has no table of its own; it is part of ', ...joined(users), others > 0 ? ` and ${others} more` : '']];
}

/** What a member becomes; undefined when no attribute is the one meant. */
export function memberFacts(model: Model, usage: Usage, isMeant: (attribute: Attribute) => boolean, cursor: Site): Line[] | undefined {
  if (usage.entities.length === 0) return [unused(model, usage)];
  const meant = occurrencesOf(usage).filter(({ attribute }) => isMeant(attribute));
  const innermost = meant.filter(({ attribute }) => !meant.some((other) => other.attribute.parent === attribute));
  const overridden = innermost.flatMap(({ entity, attribute }) => overriddenAt(entity, attribute.children ?? [], cursor));
  return meant.length === 0 ? undefined : occurrenceFacts(model, usage, overridden.length > 0 ? overridden : innermost);
}

function overriddenAt(entity: Entity, attributes: readonly Attribute[], cursor: Site): Occurrence[] {
  return flatten(attributes)
    .filter(({ override }) => override && encloses(override.marker, cursor))
    .map((attribute) => ({ entity, attribute }));
}

function occurrenceFacts(model: Model, usage: Usage, occurrences: readonly Occurrence[]): Line[] {
  const shown = occurrences.slice(0, occurrencesShown);
  const lines = shown.flatMap((occurrence) => attributeFacts(model, occurrence));
  const keys = lines.map((line) => JSON.stringify(line));
  // What holds in every entity is said once, at the end.
  const distinct = lines.filter((_line, index) => keys.lastIndexOf(keys[index] ?? '') === index);
  const others = usage.count - usage.entities.length;
  if (others > 0) return [...distinct, [`Used by ${others} more ${others === 1 ? 'entity' : 'entities'}`]];
  return shown.length < occurrences.length ? [...distinct, [`Used in ${occurrences.length - shown.length} more places`]] : distinct;
}

function unused(model: Model, { name }: Usage): Line {
  return model.isComplete
    ? [{ code: name }, ' is no entity, and no entity in the workspace uses it']
    : ['The workspace is still being read'];
}

function linkTo({ name, mapping }: Entity): Phrase {
  return { text: name, target: mapping.nameSite };
}

function entityFacts(model: Model, entity: Entity): Line[] {
  const { table, others } = model.layout(entity);
  const key = model.key(entity);
  const isView = entity.mapping.view === true;
  const secondary = others.filter(({ kind }) => kind === 'secondary' || kind === 'closure');
  const parts: Line[] = [
    [isView ? 'view ' : 'table ', tableName(model.layout(model.tableOwner(entity)).table)],
    ...(key
      ? [
          [
            'primary key ',
            ...firstFew(
              key.map(({ name }) => [nameOrUnknown(name)]),
              occurrencesShown,
              ' + ',
            ),
          ],
        ]
      : isView
        ? []
        : [['primary key unknown']]),
    ...secondary.map((each): Line => [`${each.kind} table `, tableName(each)]),
  ];
  const lines: Line[] = [[{ code: entity.name }, ' → ', ...joined(parts)]];
  const { parent, strategy } = entity;
  if (parent || model.subclasses(entity).length > 0) {
    const discriminator = table.columns.find(({ role }) => role === 'discriminator');
    const stated = entity.mapping.discriminatorValue;
    const value = stated ? stated.value : entity.dialect.naming.discriminatorValue(entity);
    const hierarchy = strategy ? `a ${strategy} hierarchy` : 'a hierarchy whose strategy is unknown';
    lines.push([
      ...(parent ? ['Extends ', linkTo(parent), ` in ${hierarchy}`] : [`Root of ${hierarchy}`]),
      ...(discriminator
        ? ['; discriminator ', nameOrUnknown(discriminator.name), ...(value === undefined ? [] : [' = ', { code: value }])]
        : []),
    ]);
  }
  return entity.gap ? [...lines, ['Not fully known: ', { text: entity.gap.message }]] : lines;
}
