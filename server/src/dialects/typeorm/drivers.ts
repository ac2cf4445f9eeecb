import type { ColumnMapping, Objection } from '../../model/mapping';
import type { Annotation } from '../common/options';
import type { Context } from './classes';

function list(text: string): ReadonlySet<string> {
  return new Set(text.split(/,\s*/));
}

const withLength: Readonly<Record<string, ReadonlySet<string>>> = {
  postgres: list('String, character varying, varchar, character, char, bit, varbit, bit varying, vector, halfvec'),
  mysql: list('String, char, varchar, nvarchar, nchar, national char, national varchar, binary, varbinary, vector, uuid'),
  sqlite: list('String, character, varchar, varying character, nchar, native character, nvarchar, text, blob, clob, uuid, simple-array, simple-json, simple-enum'),
  mssql: list('String, char, varchar, nchar, nvarchar, binary, varbinary, vector, simple-enum'),
};

/** No driver gives these a length. */
const neverWithLength =
  /^(?:Number|Boolean|Date|(?:tiny|small|medium|big)?int(?:eger|[248])?|float[48]?|double(?: precision)?|real|decimal|numeric|bool(?:ean)?|date|time(?:stamp)?(?:tz)?|datetime|enum)$/;

/** Types that other databases have and this one lacks. Lists of what is missing stay right when a driver gains a type. */
const missingTypes: Readonly<Record<string, ReadonlySet<string>>> = {
  postgres: list('datetime, datetime2, tinyint, mediumint, double, tinytext, mediumtext, longtext, blob, tinyblob, mediumblob, longblob, nvarchar, nchar, ntext, varchar2, number, binary, varbinary, year, set, clob, uniqueidentifier, string'),
  mysql: list('jsonb, timestamptz, timetz, timestamp with time zone, timestamp without time zone, bytea, citext, hstore, int2, int4, int8, float4, float8, character varying, interval, money, tsvector, datetime2, uniqueidentifier, varchar2, number, clob, string'),
  sqlite: list('timestamp, timestamptz, timestamp with time zone, timestamp without time zone, enum, set, char, bool, bytea, citext, hstore, int4, float8, character varying, tinytext, mediumtext, longtext, longblob, interval, money, point, geometry, binary, varbinary, number, string'),
  mssql: list('jsonb, timestamptz, timestamp with time zone, boolean, bool, enum, set, bytea, blob, longtext, mediumtext, double, int4, int8, character varying, number, string'),
};

const titles: Readonly<Record<string, string>> = { postgres: 'PostgreSQL', mysql: 'MySQL', sqlite: 'SQLite', mssql: 'SQL Server', oracle: 'Oracle' };

/** What TypeORM's validator holds against one column's options. `inferred` is the type when none is stated. */
export function columnObjections(annotation: Annotation, column: ColumnMapping, inferred: string | undefined, { driver = '', dialect }: Context): Objection[] {
  if (driver === 'mongodb') return [];
  const objections: Objection[] = [];
  const type = column.type ? column.type.value : inferred;
  const supported = Object.hasOwn(withLength, driver) ? withLength[driver] : undefined;
  if (column.type && type !== undefined && Object.hasOwn(missingTypes, driver) && missingTypes[driver]?.has(type)) {
    objections.push({ rule: 'unsupported-by-driver', site: column.type, message: `${titles[driver]} has no column type '${type}', so TypeORM refuses to start. Use one of its own types.` });
  } else if (column.length?.value && type !== undefined && (supported ? !supported.has(type) : neverWithLength.test(type))) {
    const edits = dialect.spelling.option(annotation.marker, 'length', undefined);
    const message = `A column of type ${type} takes no length, so TypeORM refuses to start. Remove the option.`;
    objections.push({ rule: 'length-not-supported', site: column.length, message, fixes: edits && [{ title: "Remove 'length'", safe: supported !== undefined || type !== 'enum', edits }] });
  }
  if (driver === 'postgres' && annotation.has('asExpression') && (annotation.slot('generatedType') === undefined || annotation.word('generatedType')?.value === 'virtual')) {
    const edits = dialect.spelling.option(annotation.marker, 'generatedType', 'STORED');
    const message = "TypeORM allows only stored generated columns on PostgreSQL, and refuses to start. Set generatedType to 'STORED'.";
    objections.push({ rule: 'unsupported-by-driver', site: annotation.marker, message, fixes: edits && [{ title: 'Store the generated column', safe: true, edits }] });
  }
  return objections;
}

export function relationObjections(annotation: Annotation, { driver }: Context): Objection[] {
  const action = annotation.word('onDelete');
  if (driver !== 'oracle' || action?.value === undefined || /^(?:cascade|set null|no action)$/.test(action.value)) return [];
  return [{ rule: 'unsupported-by-driver', site: action, message: `Oracle has no ON DELETE ${action.value.toUpperCase()}, so TypeORM refuses to start. Use CASCADE, SET NULL or NO ACTION.` }];
}
