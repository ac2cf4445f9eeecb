import type { Category } from '../../model/declared-type';
import type { Traits } from '../../model/dialect';

/** Whether a database takes `name` and `NAME` for one column even when they are quoted, and how far an index name reaches. */
export function databaseTraits(driver: string | undefined): Pick<Traits, 'ignoresCase' | 'indexNames'> {
  if (driver === undefined) return { ignoresCase: undefined, indexNames: undefined };
  return {
    ignoresCase: /^(?:sqlite|mysql|mssql)$/.test(driver),
    indexNames: /^(?:sqlite|postgres|oracle)$/.test(driver) ? 'per-schema' : 'per-table',
  };
}

/** The database behind the name of a driver. */
export function databaseOf(driver: string): string {
  if (/sqlite|sqljs|libsql|cordova|capacitor|expo|react-native|nativescript/.test(driver)) return 'sqlite';
  if (/mysql|mariadb/.test(driver)) return 'mysql';
  return /postgres|pglite/.test(driver) ? 'postgres' : driver === 'oracledb' ? 'oracle' : driver;
}

const categories: readonly (readonly [RegExp, Category])[] = [
  [/^(?:string|n?(?:var)?char2?|character(?: varying)?|(?:tiny|medium|long|ci|n)?text|n?clob|simple-array)$/, 'text'],
  [/^(?:number|int[24]?|integer|(?:tiny|small|medium)int|short)$/, 'integer'],
  [/^(?:bigint|int8|long)$/, 'long'],
  [/^(?:float[48]?|double(?: precision)?|real)$/, 'number'],
  [/^(?:decimal|numeric|dec|big_decimal)$/, 'decimal'],
  [/^bool(?:ean)?$/, 'boolean'],
  [/^date$/, 'date'],
  [/^time(?:tz)?$/, 'time'],
  [/^(?:timestamp.*|datetime.*)$/, 'timestamp'],
  [/^(?:bytea|(?:tiny|medium|long)?blob|(?:var)?binary|buffer|uint8array)$/, 'binary'],
  [/^(?:uuid|uniqueidentifier)$/, 'uuid'],
  [/^(?:simple-)?enum$/, 'enum'],
  [/^(?:simple-)?jsonb?$/, 'json'],
];

export function categoryOfTypeName(name: string | undefined): Category | undefined {
  if (name === undefined) return undefined;
  const bare = name.toLowerCase().replace(/\(.*/, '').trim();
  return name === 'Date' ? 'timestamp' : categories.find(([pattern]) => pattern.test(bare))?.[1];
}
