import { flatten, type Attribute, type Entity } from '../../model/entity';
import type { Model } from '../../model/model';
import type { Column } from '../../model/table';

/** An attribute's columns in its entity's own table. */
export function columnsOf(attribute: Attribute, model: Model): Column[] {
  return model.layout(attribute.entity).table.columns.filter((column) => column.attribute === attribute);
}

/** The declared column that a join column is merged with, or the reverse, where the ORM merges them. */
export function mergedWith(column: Column, model: Model): Column | undefined {
  if (column.name === undefined || !column.entity.dialect.traits.mergesJoinColumns) return undefined;
  const wanted = column.role === 'join' ? 'basic' : 'join';
  return model.layout(column.entity).table.columns.find(({ name, role }) => role === wanted && name === column.name);
}

/** A declared column that is a join column too takes its type from the key that it refers to. */
export function mayBeJoinColumn(attribute: Attribute, model: Model): boolean {
  if (!attribute.entity.dialect.traits.mergesJoinColumns) return false;
  const [own] = columnsOf(attribute, model);
  const family = [attribute.entity, ...model.descendants(attribute.entity)];
  const plain = (name = ''): string => name.replaceAll('_', '').toLowerCase();
  const isMerged = ({ role, name, mapping, attribute: relation }: Column): boolean => {
    if (role !== 'join' || (name !== undefined && own?.name !== undefined)) return role === 'join' && name === own?.name;
    // A default name that cannot be worked out still holds the relation's.
    return mapping?.name !== undefined || [attribute.name, own?.name].some((each) => plain(each).includes(plain(relation?.name)));
  };
  return (
    family.some((entity) => model.layout(entity).table.columns.some(isMerged)) ||
    (/id$/i.test(attribute.name) && attribute.entity.attributes.some(({ mapping }) => mapping.gap))
  );
}

/** Every column that a mapping can name in an entity's tables: its own, its ancestors' and, in a shared table, its subclasses'. */
export function reachableColumns(entity: Entity, model: Model): Column[] {
  const family = [entity, ...model.descendants(model.tableOwner(entity)).filter(({ strategy }) => strategy === 'single-table')];
  for (let above = entity.parent; above; above = above.parent) family.push(above);
  return family
    .map((member) => model.layout(member))
    .flatMap(({ table, others }) => [table, ...others.filter(({ kind }) => kind === 'secondary')].flatMap(({ columns }) => columns));
}

export function pathsOf(attributes: readonly Attribute[], fits: (attribute: Attribute) => boolean = () => true): string[] {
  return flatten(attributes)
    .filter((attribute) => attribute.kind !== 'transient' && fits(attribute))
    .map(({ path }) => path);
}
