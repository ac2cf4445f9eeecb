import { buildSchema } from '../features/schema/build';
import { formatMermaid } from '../features/schema/mermaid';
import type { Schema } from '../features/schema/schema';
import { selectEntities, type Selection } from '../features/schema/selection';
import { databases, type Database } from '../features/schema/sql/databases';
import { formatSql } from '../features/schema/sql/script';
import { type Arguments, choose, exitCodes, UsageError } from './command';
import { displayPath, loadProject } from './project';
import { counted, print, printableJson, warn } from './terminal';

const formats: Readonly<Record<string, (schema: Schema, database: () => Database) => string>> = {
  sql: (tables, database) => formatSql(tables, database()),
  mermaid: formatMermaid,
  json: printableJson,
};

export async function schema({ positionals, options }: Arguments): Promise<number> {
  const format = choose('format', options.get('format') ?? 'sql', formats);
  const dialect = options.get('dialect');
  const chosen = dialect === undefined ? undefined : choose('dialect', dialect, databases);
  if (chosen && format !== formats.sql) throw new UsageError('--dialect only works together with --format sql.');

  const {
    analysis: { engine },
    workspace,
  } = await loadProject(positionals, { incremental: false });
  const selection = selectEntities(engine, (file) => workspace.reports(file));
  warnAbout(selection);
  const tables = buildSchema(engine, selection.entities).tables.map((table) => ({ ...table, file: displayPath(table.file) }));
  print(format({ tables }, () => chosen ?? databaseOf(selection)));
  return exitCodes.clean;
}

function warnAbout({ entities, leftOut, packages }: Selection): void {
  const folders =
    packages
      .slice(0, 3)
      .map((folder) => displayPath(folder) || '.')
      .join(', ') + (packages.length > 3 ? ', ...' : '');
  if (entities.length === 0) warn('Found no entities.');
  if (leftOut > 0) warn(`Left out ${counted(leftOut, 'entity', 'entities')} of tests. Name their folder to see them.`);
  if (packages.length > 1)
    warn(`These are the tables of ${packages.length} packages (${folders}). If they do not share a database, name the folders that do.`);
}

function databaseOf({ drivers }: Selection): Database {
  const own = drivers.length === 1 ? Object.entries(databases).find(([name]) => name === drivers[0])?.[1] : undefined;
  if (!own && drivers.length > 0)
    warn(`The project is set up for ${drivers.join(', ')}. This SQL is for PostgreSQL; --dialect chooses another.`);
  return own ?? databases.postgres;
}
