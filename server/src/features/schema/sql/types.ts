import { categoryOfTypeName } from '../../../dialects/common/databases';
import type { ColumnType, SchemaColumn, SchemaTable } from '../schema';
import type { Database } from './databases';

export interface SqlType {
  readonly sql: string;
  /** Says how it departs from the mapping. */
  readonly note?: string;
}

const typeName =
  /^([a-z][a-z\d_-]*(?: varying| precision| with(?:out)? time zone)?)\s*(?:\(\s*(\d+)\s*(?:,\s*(\d+)\s*)?\))?( with time zone)?(\[\])?/;

/** Only names from the database's own lists reach the SQL, never the text of a stated type. */
function sqlType(column: ColumnType, database: Database): SqlType {
  const [, stated = '', size, statedScale, zone = '', brackets] = typeName.exec(column.type?.trim().toLowerCase() ?? '') ?? [];
  const name = stated + zone;
  const sizes = size === undefined ? column : { length: Number(size), precision: Number(size), scale: Number(statedScale ?? 0) };
  const sql =
    nativeType(name, sizes, database) ??
    typeByCategory(name, { ...sizes, category: column.category ?? categoryOfTypeName(name) }, database);
  if (sql === undefined) return { sql: 'text', note: column.type === undefined ? 'unknown type' : `unknown type ${column.type}` };
  if (column.array ?? brackets)
    return database.hasArrays ? { sql: `${sql}[]` } : { sql: 'text', note: `a list of ${sql}, which ${database.title} has no type for` };
  return column.category === 'enum' ? { sql, note: 'an enum, whose values are not listed' } : { sql };
}

function nativeType(name: string, { length, precision }: ColumnType, database: Database): string | undefined {
  if (database.plainTypes.test(name)) return name;
  if (!database.sizedTypes.test(name)) return undefined;
  const isTime = name.includes('time');
  const size = isTime ? within(precision, 0, 6) : within(length, 1, 255);
  if (size !== undefined) return `${name}(${size})`;
  // To Hibernate `binary` means bytes of any number, and to MySQL one byte.
  return isTime || (length === undefined && name !== 'binary') ? name : undefined;
}

function typeByCategory(
  name: string,
  { category, length, precision, scale }: ColumnType,
  { types, longestText }: Database,
): string | undefined {
  if (/text$|clob$|^simple-(?:array|json)$/.test(name)) return types['long-text'];
  if (category === 'text' || category === 'enum') {
    const size = within(length ?? 255, 1, longestText);
    return size === undefined ? types['long-text'] : `${types[category]}(${size})`;
  }
  const digits = category === 'decimal' ? within(precision, 1, 65) : undefined;
  return digits === undefined ? category && types[category] : `${types.decimal}(${digits}, ${within(scale, 0, Math.min(digits, 30)) ?? 0})`;
}

function within(value: number | undefined, least: number, most: number): number | undefined {
  return value !== undefined && Number.isSafeInteger(value) && value >= least && value <= most ? value : undefined;
}

/** The types of one table's columns, as its keys and the size of its rows allow them. */
export function typesOf({ columns, primaryKey, unique, foreignKeys }: SchemaTable, database: Database): Map<SchemaColumn, SqlType> {
  const inKeys = new Set([primaryKey, ...unique, ...foreignKeys.map((key) => key.columns)].flat());
  const types = new Map(
    columns.map((column) => [column, inKeys.has(column.name) ? keyType(sqlType(column, database), database) : sqlType(column, database)]),
  );
  const widthOf = ({ sql }: SqlType): number => Number(/char\((\d+)/.exec(sql)?.[1] ?? 0);
  let excess = [...types.values()].reduce((sum, type) => sum + widthOf(type), 0) - (database.longestRow ?? Infinity);
  for (const [column, type] of [...types].sort(([, a], [, b]) => widthOf(b) - widthOf(a))) {
    if (excess <= 0 || inKeys.has(column.name) || widthOf(type) === 0) continue;
    types.set(column, { sql: 'text', note: type.note ?? `mapped as ${type.sql}, which makes the row too long for ${database.title}` });
    excess -= widthOf(type);
  }
  return types;
}

/** The type itself where the database can index it. */
function keyType(type: SqlType, { keyTypes, title }: Database): SqlType {
  const sql = keyTypes.find(([pattern]) => pattern.test(type.sql))?.[1];
  return sql === undefined ? type : { sql, note: type.note ?? `mapped as ${type.sql}, which ${title} does not take in a key` };
}

export function isWholeNumber({ sql }: SqlType): boolean {
  return /^(?:(?:tiny|small|medium|big)int|integer|int[248])$/.test(sql);
}
