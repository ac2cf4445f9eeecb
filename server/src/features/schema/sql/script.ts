import { isKeyOf, type Schema, type SchemaColumn, type SchemaForeignKey, type SchemaTable } from '../schema';
import type { Database } from './databases';
import { comment, SqlNames, type SqlName } from './names';
import { isWholeNumber, typesOf, type SqlType } from './types';

interface SqlColumn {
  readonly column: SchemaColumn;
  readonly name: SqlName;
  readonly type: SqlType;
}

interface SqlTable {
  readonly table: SchemaTable;
  readonly name: SqlName;
  readonly columns: ReadonlyMap<string, SqlColumn>;
}

interface Clause {
  readonly sql: string;
  readonly notes?: readonly (string | undefined)[];
}

/** A script for an empty database. It runs whatever is unknown or wrong in the schema; comments say what that took. */
export function formatSql(schema: Schema, database: Database): string {
  return new Script(schema, database).text();
}

class Script {
  private readonly tables = new Map<string, SqlTable>();
  private readonly schemas = new Map<string | undefined, { readonly name: string | undefined; readonly tables: SqlNames }>();

  constructor(
    { tables }: Schema,
    private readonly database: Database,
  ) {
    const schemaNames = new SqlNames(database, database.refusedTable);
    for (const table of tables) {
      const schema = database.hasSchemas ? table.schema : undefined;
      const scope = this.schemas.get(schema) ?? {
        name: schema === undefined ? undefined : schemaNames.take({ name: schema, unquoted: table.unquoted }).sql,
        // PostgreSQL's default schema can also be named.
        tables:
          [...this.schemas].find(([other]) => (other ?? 'public') === (schema ?? 'public'))?.[1].tables ??
          new SqlNames(database, database.refusedTable),
      };
      this.schemas.set(schema, scope);
      const { sql, note } = scope.tables.take(table);
      this.tables.set(table.id, { table, name: { sql: scope.name ? `${scope.name}.${sql}` : sql, note }, columns: this.columnsOf(table) });
    }
  }

  text(): string {
    const schemas = [...this.schemas.values()].flatMap(({ name }) => (name ? [`CREATE SCHEMA IF NOT EXISTS ${name};`] : []));
    const statements: string[] = [];
    const later: string[] = [];
    for (const table of this.tables.values()) {
      const keys = table.table.foreignKeys.map((key) => this.foreignKey(table, key));
      const clauses = keys.filter((key) => typeof key === 'object');
      statements.push(
        this.createTable(
          table,
          this.database.checksForeignKeys ? [] : clauses,
          keys.filter((key) => typeof key === 'string'),
        ),
      );
      if (this.database.checksForeignKeys)
        later.push(...clauses.map(({ sql, notes }) => `ALTER TABLE ${table.name.sql} ADD ${sql};${trailing(notes)}`));
    }
    return [
      comment(`For ${this.database.title}, worked out from the mappings by Entitylint.`),
      schemas.join('\n'),
      ...statements,
      later.join('\n'),
    ]
      .filter(Boolean)
      .join('\n\n');
  }

  private columnsOf(table: SchemaTable): Map<string, SqlColumn> {
    const names = new SqlNames(this.database, this.database.refusedColumn);
    return new Map(
      Array.from(typesOf(table, this.database), ([column, type]) => [column.name, { column, name: names.take(column), type }]),
    );
  }

  private createTable(own: SqlTable, foreignKeys: readonly Clause[], leftOut: readonly string[]): string {
    const { table, name, columns } = own;
    const clauses: Clause[] = [
      ...Array.from(columns.values(), (column) => this.definition(column, table)),
      ...(table.primaryKey.length > 0 ? [{ sql: `PRIMARY KEY ${listed(own, table.primaryKey)}` }] : []),
      ...table.unique.map((names) => ({ sql: `UNIQUE ${listed(own, names)}` })),
      ...foreignKeys,
    ];
    if (clauses.length === 0)
      clauses.push({ sql: `${this.database.quote}?${this.database.quote} text`, notes: ['a stand-in, as no column is known'] });
    return [
      ...[`${table.source} in ${table.file}`, ...table.notes, ...leftOut].map(comment),
      `CREATE TABLE ${name.sql} (${trailing([name.note])}`,
      ...clauses.map(({ sql, notes }, index) => `  ${sql}${index < clauses.length - 1 ? ',' : ''}${trailing(notes)}`),
      ');',
    ].join('\n');
  }

  private definition({ column, name, type }: SqlColumn, { primaryKey }: SchemaTable): Clause {
    const counts = column.autoIncrement && isWholeNumber(type) && primaryKey.length === 1 && primaryKey[0] === column.name;
    return {
      sql: `${name.sql} ${type.sql}${column.nullable === false ? ' NOT NULL' : ''}${counts ? this.database.autoIncrement : ''}`,
      notes: [name.note, type.note, column.nullable === null ? 'unknown whether it takes null' : undefined],
    };
  }

  /** A sentence when the database would refuse it. */
  private foreignKey(own: SqlTable, { columns, table, references, onDelete }: SchemaForeignKey): Clause | string {
    const target = this.tables.get(table);
    const leftOut = `The foreign key of ${columns.join(', ')} to ${table} is left out`;
    if (!target || !isKeyOf(target.table, references)) return `${leftOut}: the columns that it refers to are not unique.`;
    const bareTypes = (holder: SqlTable, names: readonly string[]): string =>
      names.map((name) => holder.columns.get(name)?.type.sql.replace(/\(.*\)/, '')).join();
    if (this.database.checksForeignKeys && bareTypes(own, columns) !== bareTypes(target, references))
      return `${leftOut}: the types of the two sides differ.`;
    const sql = `FOREIGN KEY ${listed(own, columns)} REFERENCES ${target.name.sql} ${listed(target, references)}`;
    const cannotWork = onDelete === 'set null' && columns.some((name) => own.columns.get(name)?.column.nullable === false);
    if (cannotWork) return { sql, notes: ['mapped with ON DELETE SET NULL, but it does not take null'] };
    return { sql: onDelete ? `${sql} ON DELETE ${onDelete.toUpperCase()}` : sql };
  }
}

function listed({ columns }: SqlTable, names: readonly string[]): string {
  return `(${names.map((name) => columns.get(name)?.name.sql).join(', ')})`;
}

function trailing(notes: Clause['notes']): string {
  const text = notes?.filter(Boolean).join('; ');
  return text ? ` ${comment(text)}` : '';
}
