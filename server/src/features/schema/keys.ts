import { findAttribute, flatten, fullName, isAssociation, type Entity } from '../../model/entity';
import { sameName } from '../../model/layout';
import type { Column, ForeignKey, Table } from '../../model/table';
import { indexesOf, type PlacedIndex } from '../../rules/shared/indexes';
import { habitsOf, type Context } from './habits';
import { sourceOf, type MergedTable, type MergedTables } from './merged-tables';
import { columnKey } from './same-columns';

export interface Constraint {
  readonly columns: readonly Column[];
  readonly target: MergedTable;
  readonly references: readonly Column[];
  readonly onDelete: string | undefined;
}

const deleteRules = new Set(['cascade', 'set null', 'set default', 'restrict', 'no action']);

/** The constraint that the ORM makes of a foreign key: undefined for none, and a sentence when we cannot tell. */
export function constraintOf(
  context: Context,
  tables: MergedTables,
  holder: MergedTable,
  key: ForeignKey,
): Constraint | string | undefined {
  const { model } = context;
  const { target } = key;
  const [{ kind, entity }] = holder.parts;
  const attribute = key.attribute && isAssociation(key.attribute) ? key.attribute : undefined;
  // The rows of such a hierarchy are spread over several tables, so no constraint can name theirs.
  const isSpread = target.strategy === 'table-per-class' && model.subclasses(target).length > 0;
  if (
    attribute?.association.constrained?.value === false ||
    attribute?.mapping.persisted?.value === false ||
    isSpread ||
    target.mapping.view
  )
    return undefined;

  const leftOut = `The foreign key of ${sourceOf({ attribute: key.attribute, entity })} is left out`;
  if (!tables.of(target)) return `${leftOut}: the table of ${target.name} is not part of this schema.`;
  const order = model.key(target)?.map(columnKey) ?? [];
  const position = ({ references }: Column): number => (references ? order.indexOf(columnKey(references)) : -1);
  const columns = key.columns.toSorted((a, b) => position(a) - position(b));
  const references = columns.flatMap((column) => column.references ?? []);
  const referenced = references.length > 0 && references.length === columns.length ? tableWith(tables, target, references) : undefined;
  if (!referenced) return `${leftOut}: the columns of ${target.name} that it refers to are not known.`;

  const rule = habitsOf(entity).deleteRule({
    ...context,
    key,
    kind: columns.some(({ role }) => role === 'join') ? 'entity' : kind,
    attribute,
  });
  const onDelete = (typeof rule === 'object' ? rule.value : rule)?.replace(/^default$/, 'set default');
  return { columns, target: referenced, references, onDelete: deleteRules.has(onDelete ?? '') ? onDelete : undefined };
}

function tableWith(tables: MergedTables, entity: Entity, columns: readonly Column[]): MergedTable | undefined {
  const table = tables.of(entity);
  const keys = new Set(table?.columns.map(columnKey));
  return columns.every((column) => keys.has(columnKey(column))) ? table : entity.parent && tableWith(tables, entity.parent, columns);
}

/** The sets of columns that are declared unique, and those that hold a one-to-one. */
export function uniqueSets({ parts, columns, foreignKeys }: MergedTable): (readonly Column[])[] {
  const oneToOnes = foreignKeys.filter(({ attribute, columns: own }) => {
    if (attribute?.kind !== 'one-to-one' || own.every(({ primary }) => primary)) return false;
    return attribute.association?.constrained?.value !== false || habitsOf(attribute.entity).uniqueWithoutKey;
  });
  const declared = parts.flatMap((part) =>
    indexesOf(part.entity)
      .filter((placed) => isUniqueIn(part, placed))
      .map((placed) => columnsOfIndex(part, columns, placed)),
  );
  const single = columns.filter(({ mapping, keyWidth = 1 }) => mapping?.unique?.value && keyWidth === 1).map((column) => [column]);
  return [...single, ...oneToOnes.map((key) => key.columns), ...declared].filter((set) => set.length > 0);
}

function isUniqueIn({ kind, mapping }: Table, { index }: PlacedIndex): boolean {
  return (
    index.unique &&
    !index.unmanaged &&
    (index.table ? kind === 'secondary' && sameName(index.table.value, mapping?.name?.value) : kind === 'entity')
  );
}

/** Empty unless every part is found. */
function columnsOfIndex({ entity }: Table, columns: readonly Column[], { index, within }: PlacedIndex): Column[] {
  const found = (index.parts ?? []).map(({ value }): Column[] => {
    if (value === undefined) return [];
    if (index.by === 'column')
      return columns.filter(({ name }) => sameName(name, value) || sameName(name, entity.dialect.naming.stated(value)));
    const attribute = findAttribute(entity.attributes, within ? `${within.path}.${value}` : value);
    const names = flatten(attribute ? [attribute] : []).map(fullName);
    return columns.filter((column) => column.attribute && names.includes(fullName(column.attribute)));
  });
  return found.every((some) => some.length > 0) ? found.flat() : [];
}
