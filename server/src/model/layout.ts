import { ColumnBuilder, isInsideValue, supplierOf } from './columns';
import type { Category } from './declared-type';
import { isAssociation, isToMany, type Attribute, type Entity } from './entity';
import { isUnreadable } from './facts';
import { LinkTables, statedName } from './link-tables';
import type { ColumnMapping } from './mapping';
import type { Model } from './model';
import { unquote, type Column, type ForeignKey, type Layout, type Table } from './table';

const treeColumns: Readonly<Record<string, readonly (readonly [string, Category])[]>> = {
  'materialized-path': [['mpath', 'text']],
  'nested-set': [
    ['nsleft', 'integer'],
    ['nsright', 'integer'],
  ],
};

export function buildLayout(model: Model, entity: Entity): Layout {
  const builder = new ColumnBuilder(model, true);
  const links = new LinkTables(model, builder);
  const own: Column[] = [];
  const foreignKeys: ForeignKey[] = [];
  const others: Table[] = links.closureTable(entity);
  const remote: ForeignKey[] = [];

  for (const attribute of entity.own) {
    if (isInsideValue(attribute) || (isRepeated(attribute) && !entity.dialect.traits.repeatsAddColumns) || supplierOf(attribute)) continue;
    const columns = builder.of(attribute);
    for (const column of columns) own.push(column);
    if (attribute.kind === 'element-collection') others.push(links.collectionTable(attribute));
    if (!isAssociation(attribute)) continue;
    const { association, kind } = attribute;
    foreignKeys.push(...links.foreignKeyOf(attribute, columns));
    const usesTable = association.joinTable !== undefined || kind === 'many-to-many' || (isToMany(kind) && !association.joinColumns);
    if (association.owning && usesTable) {
      if (!association.joinTable?.entity) others.push(links.joinTable(attribute));
    } else if (kind === 'one-to-many') remote.push(...links.remoteColumns(attribute));
  }

  const inherited = inheritedPart(model, entity);
  const isHere = ({ mapping }: Column): boolean => !mapping?.table || sameName(mapping.table.value, statedTable(model, entity));
  const table: Table = {
    name: model.tableName(entity),
    kind: 'entity',
    entity,
    mapping: entity.mapping.table,
    // Unlike a spread, `concat` reserves no spare room.
    columns: inherited.columns.concat(own.filter(isHere), extraColumns(model, entity)),
    foreignKeys: inherited.foreignKeys.concat(foreignKeys.filter(({ columns }) => columns.every(isHere))),
  };
  return { table, others: [...secondaryTables(model, builder, entity, own, foreignKeys), ...others], remote };
}

function isRepeated(attribute: Attribute): boolean {
  return attribute.repeats !== undefined || (attribute.parent !== undefined && isRepeated(attribute.parent));
}

export function sameName(a: string | undefined, b: string | undefined): boolean {
  return a !== undefined && b !== undefined && unquote(a).toLowerCase() === unquote(b).toLowerCase();
}

/** The name by which a column's `table` option means the entity's own table. */
export function statedTable(model: Model, entity: Entity): string | undefined {
  const holder = model.tableOwner(entity);
  return holder.mapping.table?.name ? holder.mapping.table.name.value : holder.entityName;
}

function inheritedPart(model: Model, entity: Entity): Pick<Table, 'columns' | 'foreignKeys'> {
  const { parent, strategy } = entity;
  if (!parent || !strategy) return { columns: [], foreignKeys: [] };
  if (strategy !== 'joined') return model.layout(parent).table;
  const columns = model.key(entity)?.filter(({ role }) => role === 'parent') ?? [];
  return { columns, foreignKeys: columns.length > 0 ? [{ columns, target: parent }] : [] };
}

function extraColumns(model: Model, entity: Entity): Column[] {
  const make = (name: string | undefined, role: Column['role'], category: Category, mapping?: ColumnMapping): Column => ({
    name,
    role,
    entity,
    attribute: undefined,
    mapping,
    primary: false,
    nullable: name === 'mpath',
    category,
  });
  const { tree } = entity.mapping;
  const kind = tree?.kind.value ?? '';
  const columns =
    (Object.hasOwn(treeColumns, kind) ? treeColumns[kind] : undefined)?.map(([name, category]) =>
      make(name, 'tree', category, { marker: tree?.marker }),
    ) ?? [];
  if (entity.parent || entity.strategy === 'table-per-class') return columns;

  const { naming, traits } = entity.dialect;
  const stated = entity.lineage.find(({ discriminator }) => discriminator)?.discriminator;
  const isImplied = !stated && traits.impliesDiscriminator && entity.strategy === 'single-table' && model.subclasses(entity).length > 0;
  const isMember =
    traits.discriminatorIsMember && entity.attributes.some(({ name, kind }) => name === stated?.name?.value && kind !== 'transient');
  if ((!stated && !isImplied) || stated?.formula || isMember) return columns;
  const name = isUnreadable(stated?.name) ? undefined : naming.discriminator(stated?.name?.value);
  return [...columns, make(name, 'discriminator', stated?.category ?? 'text', stated)];
}

function secondaryTables(
  model: Model,
  builder: ColumnBuilder,
  entity: Entity,
  own: readonly Column[],
  foreignKeys: readonly ForeignKey[],
): Table[] {
  if (!entity.lineage.some(({ secondaryTables }) => secondaryTables)) return [];
  return entity.lineage
    .flatMap((declaredIn) => declaredIn.secondaryTables ?? [])
    .flatMap((mapping): Table[] => {
      const isHere = (column: Column): boolean => sameName(column.mapping?.table?.value, mapping.name?.value);
      const columns = own.filter(isHere);
      if (columns.length === 0 && !entity.mapping.secondaryTables?.includes(mapping)) return [];
      const keys = builder.join({
        entity,
        role: 'parent',
        stated: mapping.keyJoin,
        target: entity,
        referenced: model.key(entity),
        primary: true,
        nullable: false,
        name: (stated, referenced) => (stated === undefined ? referenced?.name : entity.dialect.naming.stated(stated)),
      });
      const ownKeys = foreignKeys.filter((key) => key.columns.every(isHere));
      const name = statedName(entity, mapping.name, () => undefined);
      return [
        {
          name,
          kind: 'secondary',
          entity,
          mapping,
          columns: [...keys, ...columns],
          foreignKeys: [{ columns: keys, target: entity }, ...ownKeys],
        },
      ];
    });
}
