import type { Site } from '../syntax/site';
import { categoryOf, type Category } from './declared-type';
import type { Attribute, Entity } from './entity';
import { valueOr } from './facts';
import type { ColumnMapping, TableMapping } from './mapping';

/** One mapping of a column. Two that have one name in one table are one column in the database. */
export interface Column {
  /** Undefined when it cannot be known. */
  readonly name: string | undefined;
  /** `owner` and `target` are the two sides of a join table; `parent` joins a subclass's or secondary table to the key. */
  readonly role: 'basic' | 'join' | 'owner' | 'target' | 'parent' | 'discriminator' | 'element' | 'order' | 'map-key' | 'tree' | 'row-id';
  readonly entity: Entity;
  readonly attribute: Attribute | undefined;
  readonly mapping: ColumnMapping | undefined;
  readonly primary: boolean;
  readonly nullable: boolean | undefined;
  /** The column that it is a foreign key to. */
  readonly references?: Column;
  /** How many columns the foreign key has that it is part of. */
  readonly keyWidth?: number;
  readonly category?: Category;
}

export interface ForeignKey {
  readonly attribute?: Attribute;
  readonly columns: readonly Column[];
  readonly target: Entity;
}

export interface Table {
  readonly name: string | undefined;
  readonly kind: 'entity' | 'secondary' | 'join' | 'collection' | 'closure';
  readonly entity: Entity;
  readonly attribute?: Attribute;
  readonly mapping?: TableMapping;
  readonly columns: readonly Column[];
  readonly foreignKeys: readonly ForeignKey[];
}

/** The tables and columns that one entity makes. */
export interface Layout {
  /** In a single-table hierarchy: the columns of this entity and those above it. */
  readonly table: Table;
  /** Secondary, join, collection and closure tables. */
  readonly others: readonly Table[];
  /** Columns that its one-to-many associations put into their targets' tables. */
  readonly remote: readonly ForeignKey[];
}

export function siteOfColumn({ mapping, attribute, entity }: Column): Site {
  return mapping?.name ?? attribute?.mapping.nameSite ?? mapping?.marker ?? entity.mapping.nameSite;
}

export function columnCategory(column: Column): Category | undefined {
  if (column.references) return columnCategory(column.references);
  const { category, mapping, attribute } = column;
  if (category ?? mapping?.category ?? mapping?.type) return category ?? mapping?.category;
  if (!attribute || attribute.mapping.converted) return undefined;
  const { container, element } = attribute.type;
  if (container && attribute.kind !== 'element-collection') return element.name.toLowerCase() === 'byte' ? 'binary' : undefined;
  return column.role === 'basic' || column.role === 'element' ? categoryOf(element) : undefined;
}

/** Whether inserts and updates write it; undefined when that cannot be read. */
export function isWritten({ mapping, attribute }: Column, by: 'insertable' | 'updatable'): boolean | undefined {
  const persisted = valueOr(attribute?.mapping.persisted, true);
  return persisted === true ? valueOr(mapping?.[by], true) : persisted;
}

export function isQuoted(name: string): boolean {
  return /^(?:`.*`|".*"|\[.*\])$/.test(name);
}

export function unquote(name: string): string {
  return isQuoted(name) ? name.slice(1, -1) : name;
}
