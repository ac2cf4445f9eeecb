import { PGlite } from '@electric-sql/pglite';
import initSqlJs from 'sql.js';
import { buildSchema } from '../../server/src/features/schema/build';
import { selectEntities } from '../../server/src/features/schema/selection';
import { databases } from '../../server/src/features/schema/sql/databases';
import { formatSql } from '../../server/src/features/schema/sql/script';

export function schemaOf({ analysis: { engine } }) {
  return buildSchema(engine, selectEntities(engine, () => true).entities);
}

/** Each table's columns, keys and foreign keys as SQLite reports them, in a form that ignores order. */
export async function describeSqlite(query) {
  const tables = {};
  for (const { name } of await query("SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT IN ('sqlite_sequence', 'typeorm_metadata')")) {
    const pragma = (what, subject = name) => query(`SELECT * FROM pragma_${what}('${subject.replaceAll("'", "''")}')`);
    const [columns, keyParts] = [await pragma('table_info'), await pragma('foreign_key_list')];
    const primaryKey = columns.filter(({ pk }) => pk).map((column) => column.name).sort().join();
    const unique = new Set();
    for (const index of await pragma('index_list')) if (index.unique) unique.add((await pragma('index_info', index.name)).map((part) => part.name).sort().join());
    unique.delete(primaryKey);
    const foreignKeys = keyParts.filter(({ seq }) => seq === 0).map(({ id, table, on_delete }) => {
      const pairs = keyParts.filter((part) => part.id === id).map(({ from, to }) => `${from} > ${to}`);
      return `${table} (${pairs.sort().join(', ')}) ${on_delete}`;
    });
    tables[name] = {
      columns: columns.map((column) => `${column.name}${column.notnull || column.pk ? '' : '?'}`).sort(),
      primaryKey,
      unique: [...unique].sort(),
      foreignKeys: foreignKeys.sort(),
    };
  }
  return tables;
}

let sqlJs;

/** Runs our SQL on an empty SQLite, and describes the result. */
export async function buildOnSqlite(schema) {
  const database = new (await (sqlJs ??= initSqlJs())).Database();
  const rowsOf = ({ columns, values }) => values.map((row) => Object.fromEntries(columns.map((column, index) => [column, row[index]])));
  try {
    database.exec(formatSql(schema, databases.sqlite));
    // SQLite looks at the other side of a foreign key only when asked to.
    database.exec('PRAGMA foreign_key_check');
    return await describeSqlite((sql) => database.exec(sql).flatMap(rowsOf));
  } finally {
    database.close();
  }
}

/** One PostgreSQL for the surrounding suite. The function runs our SQL, returns each table's columns with their types, and rolls back. */
export function usePostgres() {
  let postgres;
  before(async function () {
    this.timeout(120_000);
    postgres = await PGlite.create();
  });
  after(() => postgres.close());
  return async (schema) => {
    await postgres.exec('BEGIN');
    try {
      await postgres.exec(formatSql(schema, databases.postgres));
      const { rows } = await postgres.query(`
        SELECT CASE nspname WHEN 'public' THEN '' ELSE nspname || '.' END || relname AS name, json_object_agg(attname, format_type(atttypid, atttypmod)) AS columns
        FROM pg_attribute JOIN pg_class c ON c.oid = attrelid JOIN pg_namespace n ON n.oid = relnamespace
        WHERE relkind = 'r' AND attnum > 0 AND nspname NOT IN ('pg_catalog', 'information_schema') GROUP BY 1`);
      return Object.fromEntries(rows.map(({ name, columns }) => [name, columns]));
    } finally {
      await postgres.exec('ROLLBACK');
    }
  };
}
