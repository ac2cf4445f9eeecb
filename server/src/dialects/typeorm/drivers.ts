import type { Fix } from '../../analysis/finding';
import { rewrite } from '../../model/changes';
import type { Fact } from '../../model/facts';
import type { ColumnMapping, Objection } from '../../model/mapping';
import type { Annotation } from '../common/options';
import type { Context } from './classes';

function list(text: string): ReadonlySet<string> {
  return new Set(text.split(/,\s*/));
}

const withLength: Readonly<Record<string, ReadonlySet<string>>> = {
  postgres: list('String, character varying, varchar, character, char, bit, varbit, bit varying, vector, halfvec'),
  mysql: list('String, char, varchar, nvarchar, nchar, national char, national varchar, binary, varbinary, vector, uuid'),
  sqlite: list(
    'String, character, varchar, varying character, nchar, native character, nvarchar, text, blob, clob, uuid, simple-array, simple-json, simple-enum',
  ),
  mssql: list('String, char, varchar, nchar, nvarchar, binary, varbinary, vector, simple-enum'),
};

/** No driver gives these a length. */
const neverWithLength =
  /^(?:Number|Boolean|Date|(?:tiny|small|medium|big)?int(?:eger|[248])?|float[48]?|double(?: precision)?|real|decimal|numeric|bool(?:ean)?|date|time(?:stamp)?(?:tz)?|datetime|enum|jsonb?)$/;

/** TypeScript's names, which only these databases take for a column type. */
const rareTypes = new Map([
  ['string', 'CockroachDB and Spanner'],
  ['number', 'Oracle'],
]);

/** Types that other databases have and this one lacks. Lists of what is missing stay right when a driver gains a type. */
const missingTypes: Readonly<Record<string, ReadonlySet<string>>> = {
  postgres: list(
    'datetime, datetime2, tinyint, mediumint, double, tinytext, mediumtext, longtext, blob, tinyblob, mediumblob, longblob, nvarchar, nchar, ntext, varchar2, number, binary, varbinary, year, set, clob, uniqueidentifier, string',
  ),
  mysql: list(
    'jsonb, timestamptz, timetz, timestamp with time zone, timestamp without time zone, bytea, citext, hstore, int2, int4, int8, float4, float8, character varying, interval, money, tsvector, datetime2, uniqueidentifier, varchar2, number, clob, string',
  ),
  sqlite: list(
    'timestamp, timestamptz, timestamp with time zone, timestamp without time zone, enum, set, char, bool, bytea, citext, hstore, int4, float8, character varying, tinytext, mediumtext, longtext, longblob, interval, money, point, geometry, binary, varbinary, number, string',
  ),
  mssql: list(
    'jsonb, timestamptz, timestamp with time zone, boolean, bool, enum, set, bytea, blob, longtext, mediumtext, double, int4, int8, character varying, number, string',
  ),
};

const titles: Readonly<Record<string, string>> = {
  postgres: 'PostgreSQL',
  mysql: 'MySQL',
  sqlite: 'SQLite',
  mssql: 'SQL Server',
  oracle: 'Oracle',
};

const counterparts: readonly (readonly [RegExp, Readonly<Record<string, string>>])[] = [
  [/^(?:datetime|timestamp)/, { postgres: 'timestamp', mysql: 'datetime', sqlite: 'datetime', mssql: 'datetime2' }],
  [
    /^(?:string|n?char|nvarchar|varchar2|character varying)$/,
    { postgres: 'varchar', mysql: 'varchar', sqlite: 'varchar', mssql: 'nvarchar' },
  ],
  [/^(?:number|int4|tinyint|mediumint)$/, { postgres: 'int', mysql: 'int', sqlite: 'int', mssql: 'int' }],
  [/^(?:\w+text|clob)$/, { postgres: 'text', mysql: 'text', sqlite: 'text', mssql: 'ntext' }],
  [/^(?:\w*blob|bytea)$/, { postgres: 'bytea', mysql: 'blob', sqlite: 'blob', mssql: 'varbinary' }],
  [/^jsonb$/, { mysql: 'json', mssql: 'simple-json' }],
  [/^enum$/, { sqlite: 'simple-enum', mssql: 'simple-enum' }],
  [/^bool/, { sqlite: 'boolean', mssql: 'bit' }],
];

function counterpart(type: string, driver: string): string | undefined {
  return counterparts.find(([pattern]) => pattern.test(type))?.[1][driver];
}

function retyping(stated: Fact<string>, type: string | undefined): Fix[] {
  const edits = type === undefined ? undefined : rewrite(stated, type);
  return edits ? [{ title: `Change the type to '${type}'`, safe: false, edits }] : [];
}

/** What TypeORM's validator holds against one column's options. `inferred` is the type when none is stated. */
export function columnObjections(
  annotation: Annotation,
  column: ColumnMapping,
  inferred: string | undefined,
  { driver = '', dialect, mayHaveRareTypes }: Context,
): Objection[] {
  if (driver === 'mongodb') return [];
  const objections: Objection[] = [];
  const type = column.type ? column.type.value : inferred;
  const supported = Object.hasOwn(withLength, driver) ? withLength[driver] : undefined;
  if (column.type && type !== undefined && Object.hasOwn(missingTypes, driver) && missingTypes[driver]?.has(type)) {
    objections.push({
      rule: 'unsupported-by-driver',
      site: column.type,
      message: `${titles[driver]} has no column type '${type}', so TypeORM refuses to start. Use one of its own types.`,
      fixes: retyping(column.type, counterpart(type, driver)),
    });
  } else if (column.type && type !== undefined && driver === '' && !mayHaveRareTypes && rareTypes.has(type)) {
    const message = `'${type}' is a column type only on ${rareTypes.get(type)}; on any other database TypeORM refuses to start. Use a type of the database, such as '${type === 'string' ? 'varchar' : 'int'}'.`;
    objections.push({
      rule: 'unsupported-by-driver',
      site: column.type,
      message,
      tolerated: true,
      fixes: retyping(column.type, type === 'string' ? 'varchar' : 'int'),
    });
  } else if (column.length?.value && type !== undefined && (supported ? !supported.has(type) : neverWithLength.test(type))) {
    const edits = dialect.spelling.option(annotation.marker, 'length', undefined);
    const message = `A column of type ${type} takes no length, so TypeORM refuses to start. Remove the option.`;
    objections.push({
      rule: 'length-not-supported',
      site: column.length,
      message,
      fixes: edits && [{ title: "Remove 'length'", safe: supported !== undefined || type !== 'enum', edits }],
    });
  }
  if (
    driver === 'postgres' &&
    annotation.has('asExpression') &&
    (annotation.slot('generatedType') === undefined || annotation.word('generatedType')?.value === 'virtual')
  ) {
    const edits = dialect.spelling.option(annotation.marker, 'generatedType', 'STORED');
    const message = "TypeORM allows only stored generated columns on PostgreSQL, and refuses to start. Set generatedType to 'STORED'.";
    objections.push({
      rule: 'unsupported-by-driver',
      site: annotation.marker,
      message,
      fixes: edits && [{ title: 'Store the generated column', safe: true, edits }],
    });
  }
  return objections;
}

export function relationObjections(annotation: Annotation, { driver }: Context): Objection[] {
  if (driver !== 'oracle') return [];
  const action = annotation.word('onDelete');
  if (action?.value === undefined || /^(?:cascade|set null|no action)$/.test(action.value)) return [];
  return [
    {
      rule: 'unsupported-by-driver',
      site: action,
      message: `Oracle has no ON DELETE ${action.value.toUpperCase()}, so TypeORM refuses to start. Use CASCADE, SET NULL or NO ACTION.`,
    },
  ];
}
