import type { Finding } from '../../analysis/finding';
import { isAssociation, type Association, type Entity } from '../../model/entity';
import type { AssociationKind } from '../../model/mapping';
import type { Model } from '../../model/model';
import type { Column } from '../../model/table';
import { encloses, type Site } from '../../syntax/site';
import { groupByName, isJoinColumn, isNullable, typeOf } from './same-columns';

export interface Card {
  readonly id: string;
  readonly name: string;
  readonly table: string | null;
  readonly site: Site;
  readonly worstFinding: 'error' | 'warning' | null;
  readonly columns: readonly Row[];
}

export interface Row {
  readonly name: string | null;
  readonly type: string | null;
  readonly primary: boolean;
  readonly foreign: boolean;
  readonly nullable: boolean;
  readonly site: Site;
}

export interface Line {
  readonly from: string;
  readonly to: string;
  readonly kind: AssociationKind | 'extends';
  readonly label: string;
  readonly site: Site;
}

/** One card for each entity, and one line for each pair of association ends and each subclass. */
export function drawEntities(
  model: Model,
  entities: readonly Entity[],
  findingsIn: (file: string) => readonly Finding[],
): { cards: Card[]; lines: Line[] } {
  const incoming = new Map<string, Column[]>(entities.map(({ id }) => [id, []]));
  for (const entity of entities) for (const { target, columns } of model.layout(entity).remote) incoming.get(target.id)?.push(...columns);
  const cards = entities.map((entity): Card => ({
    id: entity.id,
    name: entity.name,
    table: model.tableName(entity) ?? null,
    site: entity.mapping.site,
    worstFinding: worstFinding(entity, findingsIn),
    columns: rowsOf(model, entity, incoming.get(entity.id) ?? []),
  }));
  return { cards, lines: entities.flatMap((entity) => linesFrom(model, entity)).filter(({ to }) => incoming.has(to)) };
}

/** A subclass that shares its parent's table shows only the columns that it adds. */
function rowsOf(model: Model, entity: Entity, incoming: readonly Column[]): Row[] {
  const { table, others } = model.layout(entity);
  const isShared = model.tableOwner(entity) !== entity;
  const secondary = others
    .filter(({ kind }) => kind === 'secondary')
    .flatMap(({ columns }) => columns.filter(({ role }) => role !== 'parent'));
  const own = table.columns.filter((column) => !isShared || column.entity.id === entity.id);
  return [...groupByName([...own, ...incoming]), ...groupByName(secondary)].map((mappings) => {
    const [{ name, attribute, mapping }] = mappings;
    const { type, category } = typeOf(mappings);
    return {
      name: name ?? null,
      type: type ?? category ?? null,
      primary: mappings.some(({ primary }) => primary),
      foreign: mappings.some(isJoinColumn),
      nullable: isNullable(mappings) === true,
      site: attribute?.mapping.nameSite ?? mapping?.marker ?? entity.mapping.nameSite,
    };
  });
}

function linesFrom(model: Model, entity: Entity): Line[] {
  const { id: from, parent, mapping } = entity;
  const lines: Line[] = parent ? [{ from, to: parent.id, kind: 'extends', label: '', site: mapping.nameSite }] : [];
  for (const attribute of entity.own.filter(isAssociation)) {
    const target = model.targetEntity(attribute);
    if (target && drawsLine(model, attribute))
      lines.push({ from, to: target.id, kind: attribute.kind, label: attribute.path, site: attribute.mapping.nameSite });
  }
  return lines;
}

/** The owner draws the line. An inverse side does so only when it has no owner, so that a broken link stays visible. */
function drawsLine(model: Model, attribute: Association): boolean {
  if (attribute.repeats) return false;
  return attribute.association.owning === true || model.pairs.otherEnd(attribute)?.association.owning !== true;
}

/** Findings count in the entity's own text and in the base classes and embeddables that only lend it attributes. */
function worstFinding(entity: Entity, findingsIn: (file: string) => readonly Finding[]): Card['worstFinding'] {
  const { site, source } = entity.mapping;
  const places = [site, ...(source ? [source.site] : []), ...entity.own.map(({ mapping }) => mapping.site)];
  const findings = [...new Set(places.map(({ file }) => file))].flatMap(findingsIn);
  const inside = findings.filter((finding) => places.some((place) => encloses(place, finding.site)));
  return (['error', 'warning'] as const).find((worst) => inside.some(({ severity }) => severity === worst)) ?? null;
}
