import { basicColumns, type ColumnBuilder } from './columns';
import { categoryOf, type Category } from './declared-type';
import type { Link } from './dialect';
import { flatten, isAssociation, type Association, type Attribute, type Entity } from './entity';
import { isUnreadable, type Fact } from './facts';
import type { ColumnMapping, JoinTableMapping } from './mapping';
import type { Model } from './model';
import type { Column, ForeignKey, Table } from './table';

export function statedName(entity: Entity, fact: Fact<string> | undefined, fallback: () => string | undefined): string | undefined {
  return !fact ? fallback() : fact.value === undefined ? undefined : entity.dialect.naming.stated(fact.value);
}

/** The tables that collections and associations have for themselves, and the columns that they put elsewhere. */
export class LinkTables {
  constructor(
    private readonly model: Model,
    private readonly columns: ColumnBuilder,
  ) {}

  joinTable(attribute: Association): Table {
    const { entity, association } = attribute;
    const { naming } = entity.dialect;
    const link = this.link(attribute);
    const stated = association.joinTable;
    const extras = this.collectionColumns(attribute);
    const isKeyedByPair = attribute.kind === 'many-to-many' && extras.length === 0;
    const owners = this.ownerColumns(link, stated, !extras.some(({ role }) => role === 'row-id') && attribute.kind !== 'one-to-many');
    const targets = this.columns.join({
      entity,
      attribute,
      role: 'target',
      stated: stated?.targetColumns,
      target: link.target,
      primary: isKeyedByPair || attribute.kind === 'one-to-many',
      nullable: false,
      name: (given, referenced, count) =>
        given === undefined ? referenced && naming.targetColumn(link, referenced, count) : naming.stated(given),
    });
    const foreignKeys: ForeignKey[] = [{ attribute, columns: owners, target: entity }];
    if (link.target) foreignKeys.push({ attribute, columns: targets, target: link.target });
    const name = statedName(entity, stated?.name, () => naming.linkTable(link));
    const keyed = extras.map((column) => ({ ...column, primary: attribute.kind === 'many-to-many' }));
    return { name, kind: 'join', entity, attribute, mapping: stated, columns: [...owners, ...targets, ...keyed], foreignKeys };
  }

  collectionTable(attribute: Attribute): Table {
    const { entity, children } = attribute;
    const link = this.link(attribute);
    const stated = attribute.mapping.collection?.table;
    const extras = this.collectionColumns(attribute).map((column) => ({ ...column, primary: true }));
    const owners = this.ownerColumns(link, stated, extras.length > 0 && !extras.some(({ role }) => role === 'row-id'));
    const parts = flatten(children ?? []);
    const values = children ? parts.flatMap((part) => this.columns.of(part)) : basicColumns(attribute, 'element');
    const foreignKeys = [{ attribute, columns: owners, target: entity }, ...parts.flatMap((part) => this.foreignKeyOf(part, values))];
    const name = statedName(entity, stated?.name, () => entity.dialect.naming.linkTable(link));
    return { name, kind: 'collection', entity, attribute, mapping: stated, columns: [...owners, ...extras, ...values], foreignKeys };
  }

  foreignKeyOf(attribute: Attribute, among: readonly Column[]): ForeignKey[] {
    const target = isAssociation(attribute) ? this.model.targetEntity(attribute) : undefined;
    const columns = target ? among.filter((column) => column.attribute === attribute) : [];
    return target && columns.length > 0 ? [{ attribute, columns, target }] : [];
  }

  /** The key and index columns of a one-to-many that has no join table. */
  remoteColumns(attribute: Association): ForeignKey[] {
    const { entity, association } = attribute;
    const target = this.model.targetEntity(attribute);
    const keys = !association.owning
      ? []
      : this.columns.join({
          entity,
          attribute,
          role: 'owner',
          stated: association.joinColumns,
          target: association.referencedAttribute ? undefined : entity,
          primary: false,
          nullable: true,
          name: (stated, referenced, count) => entity.dialect.naming.joinColumn(attribute, stated, referenced, count),
        });
    const columns = [...keys, ...this.collectionColumns(attribute).map((column) => ({ ...column, nullable: true }))];
    return target && columns.length > 0 ? [{ attribute, columns, target }] : [];
  }

  closureTable(entity: Entity): Table[] {
    const { tree } = entity.mapping;
    if (tree?.kind.value !== 'closure-table') return [];
    const base = tree.closureTable ? tree.closureTable.value : this.model.tableName(entity);
    const key = this.columns.key(entity) ?? [];
    const sides = (['ancestor', 'descendant'] as const).map((side, index) =>
      key.map((references): Column => {
        const keyName = references.attribute?.name ?? '';
        const stated = tree.closureColumns?.(keyName)[index];
        const name = stated ? stated.value : `${keyName}_${side}`;
        return {
          name,
          role: 'tree',
          entity,
          attribute: undefined,
          mapping: { marker: tree.marker, name: stated },
          primary: true,
          nullable: false,
          references,
        };
      }),
    );
    const foreignKeys = sides.map((columns) => ({ columns, target: entity }));
    return [{ name: base === undefined ? undefined : `${base}_closure`, kind: 'closure', entity, columns: sides.flat(), foreignKeys }];
  }

  private link(attribute: Attribute): Link {
    const target = isAssociation(attribute) ? this.model.targetEntity(attribute) : undefined;
    return {
      attribute,
      ownerTable: this.model.tableName(attribute.entity),
      target,
      targetTable: target && this.model.tableName(target),
      inverse: isAssociation(attribute) ? this.model.pairs.inversesOf(attribute)[0] : undefined,
    };
  }

  private ownerColumns(link: Link, stated: JoinTableMapping | undefined, primary: boolean): Column[] {
    const { attribute } = link;
    const { entity } = attribute;
    const { naming } = entity.dialect;
    return this.columns.join({
      entity,
      attribute,
      role: 'owner',
      stated: stated?.ownerColumns,
      target: stated?.offKey ? undefined : entity,
      primary,
      nullable: false,
      name: (given, referenced, count) =>
        given === undefined ? referenced && naming.ownerColumn(link, referenced, count) : naming.stated(given),
    });
  }

  private collectionColumns(attribute: Attribute): Column[] {
    const { entity, mapping, type } = attribute;
    const { collection } = mapping;
    const { naming } = entity.dialect;
    const make = (stated: ColumnMapping, role: 'order' | 'map-key' | 'row-id', category: Category | undefined): Column => {
      const name = isUnreadable(stated.name)
        ? undefined
        : statedName(entity, stated.name, () => (role === 'row-id' ? 'id' : naming.collectionColumn(attribute, role)));
      return { name, role, entity, attribute, mapping: stated, primary: false, nullable: false, category };
    };
    return [
      ...(collection?.idColumn ? [make(collection.idColumn, 'row-id', 'integer')] : []),
      ...(collection?.orderColumn ? [make(collection.orderColumn, 'order', 'integer')] : []),
      ...(collection?.mapKeyColumns ?? [])
        .filter(({ formula }) => !formula)
        .map((stated) => make(stated, 'map-key', type.key && categoryOf(type.key))),
    ];
  }
}
