import assert from 'node:assert/strict';
import { loadCases, Project } from '../support/project';
import { buildOnSqlite, schemaOf, usePostgres } from './schema-support';

/** Letter case is the database's. The recorded tables mark a column of binary type with `:binary`, which is no part of its name. */
function shape(tables) {
  return tables.map(([name, columns]) => `${name}(${columns.map((column) => column.toLowerCase().replace(/:binary$/, '')).sort()})`.toLowerCase()).sort();
}

describe('the schema of each case', () => {
  const buildOnPostgres = usePostgres();

  for (const { title, files, tables, verdict } of loadCases()) {
    it(`${title} ${tables ? "equals the real ORM's and " : ''}runs on SQLite and PostgreSQL`, async () => {
      const schema = schemaOf(await Project.of(files));
      if (tables) assert.deepEqual(shape(schema.tables.map(({ name, columns }) => [name, columns.map((column) => column.name)])), shape(Object.entries(tables)));
      const [sqlite, postgres] = [await buildOnSqlite(schema), await buildOnPostgres(schema)];
      assert.deepEqual([Object.keys(sqlite).length, Object.keys(postgres).length], [schema.tables.length, schema.tables.length]);
      if (verdict !== 'valid') return;
      assert.ok(schema.tables.length > 0);
      assert.equal(Object.values(sqlite).flatMap(({ foreignKeys }) => foreignKeys).length, schema.tables.flatMap(({ foreignKeys }) => foreignKeys).length);
    });
  }
});
