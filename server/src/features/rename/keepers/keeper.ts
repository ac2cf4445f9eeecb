import type { Change } from '../../../model/dialect';
import type { Attribute } from '../../../model/entity';
import type { Column } from '../../../model/table';
import type { NameAfter } from '../drift';

/** The default names of one attribute that have to be written out. */
export interface Defaults {
  readonly attribute: Attribute;
  /** Of its join or collection table. */
  readonly tableName: string | undefined;
  readonly columns: readonly Column[];
}

export interface Spellings {
  readonly nameAfter: NameAfter;
  /** How other mappings write a column's name, where a naming strategy allows several ways. */
  columnName?(column: Column): string | undefined;
}

/** How one ORM is told to keep a database name. */
export interface Keeper {
  /** The attributes whose names go into a column's default name. `inverse` is the other end of its association. */
  namedAfter(column: Column, inverse: Attribute | undefined): readonly (Attribute | undefined)[];
  write(defaults: Defaults, spellings: Spellings): Change;
  /** Writes out the prefix that an embedded value gives its columns. */
  keepPrefix?(embedded: Attribute): Change;
}

/** An embeddable's member states its name without the prefix, once for every place that embeds it. */
export function unembedded(column: Column): Column {
  const { attribute, entity, role, references, keyWidth = 1 } = column;
  if (!attribute?.parent) return column;
  const { naming } = entity.dialect;
  const alone = { ...attribute, parent: undefined };
  const name =
    role === 'basic'
      ? naming.column(alone, undefined)
      : role === 'join'
        ? naming.joinColumn(alone, undefined, references, keyWidth)
        : column.name;
  return { ...column, attribute: alone, name };
}

/** Through the dialect's own way of naming one column. */
export function nameColumn(column: Column, spelt?: string): Change {
  const alone = unembedded(column);
  const name = spelt ?? alone.name;
  return name === undefined ? undefined : column.entity.dialect.spelling.renameColumn(alone, name);
}

export function isInLinkTable({ role }: Column): boolean {
  return role === 'owner' || role === 'target';
}
