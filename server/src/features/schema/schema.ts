import type { Category } from '../../model/declared-type';
import type { Table } from '../../model/table';

/** The tables of a model as plain data: what `--format json` prints, and all that the other formats read. */
export interface Schema {
  readonly tables: readonly SchemaTable[];
}

export interface Named {
  /** When `unknownName` is set, a stand-in that starts with `?`. */
  readonly name: string;
  readonly unknownName?: true;
  /** The ORM writes the name without quotes, so that the database may change its case. */
  readonly unquoted?: true;
}

export interface SchemaTable extends Named {
  /** Unique, even where unrelated models use one name. */
  readonly id: string;
  readonly schema?: string;
  readonly kind: Table['kind'];
  /** The entity or attribute that makes it, and its file. */
  readonly source: string;
  readonly file: string;
  readonly columns: readonly SchemaColumn[];
  /** Empty when there is none, or it is unknown. */
  readonly primaryKey: readonly string[];
  readonly unique: readonly (readonly string[])[];
  readonly foreignKeys: readonly SchemaForeignKey[];
  /** What is unknown about it, or left out, in sentences. */
  readonly notes: readonly string[];
}

export interface SchemaColumn extends Named, ColumnType {
  /** Null when unknown. */
  readonly nullable: boolean | null;
  readonly autoIncrement?: true;
}

/** Unknown when it has neither a type nor a category. */
export interface ColumnType {
  /** As the mapping states it. */
  readonly type?: string;
  readonly category?: Category;
  readonly length?: number;
  readonly precision?: number;
  readonly scale?: number;
  readonly array?: true;
}

export interface SchemaForeignKey {
  readonly columns: readonly string[];
  /** A table's `id`. */
  readonly table: string;
  readonly references: readonly string[];
  /** In lower case, such as `set null`. */
  readonly onDelete?: string;
}

export function hasSameNames(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && a.every((name) => b.includes(name));
}

export function isKeyOf({ primaryKey, unique }: SchemaTable, columns: readonly string[]): boolean {
  return [primaryKey, ...unique].some((key) => hasSameNames(key, columns));
}
