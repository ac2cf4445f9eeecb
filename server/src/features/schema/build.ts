import type { Entity } from '../../model/entity';
import type { Fact } from '../../model/facts';
import { isQuoted, unquote, type Column } from '../../model/table';
import { DistinctNames } from './distinct-names';
import { habitsOf, type Context } from './habits';
import { constraintOf, uniqueSets, type Constraint } from './keys';
import { MergedTables, sourceOf, type MergedTable } from './merged-tables';
import { notesOn } from './notes';
import { columnKey, groupByName, isJoinColumn, isNullable, typeOf, type Mappings } from './same-columns';
import { hasSameNames, type Named, type Schema, type SchemaColumn, type SchemaForeignKey, type SchemaTable } from './schema';

interface Draft extends SchemaTable {
  readonly unique: (readonly string[])[];
  readonly foreignKeys: SchemaForeignKey[];
  readonly notes: string[];
}

/** One table while the others are still adding to it. */
class TableBuilder {
  readonly table: Draft;
  private readonly names = new Map<string, string>();

  constructor(context: Context, merged: MergedTable, ids: DistinctNames) {
    const { model } = context;
    const [first] = merged.parts;
    const { entity, kind } = first;
    const taken = new DistinctNames();
    const columns = groupByName(merged.columns).map((mappings) => {
      const column = columnOf(mappings);
      const name = taken.take(column.name);
      this.names.set(columnKey(mappings[0]), name);
      return { ...column, name };
    });
    const source = sourceOf(first);
    const stated = (kind === 'entity' ? model.tableOwner(entity).mapping.table : first.mapping)?.name;
    const own = named(first.name, `?${source}${kind === 'entity' || first.attribute ? '' : ` ${kind}`}`, stated, entity);
    const schema = merged.schema?.value && unquote(merged.schema.value);
    const key = kind === 'entity' ? (model.key(entity) ?? []) : first.columns.filter(({ primary }) => primary);
    this.table = {
      ...own,
      id: ids.take(schema === undefined ? own.name : `${schema}.${own.name}`),
      schema,
      kind,
      source,
      file: entity.mapping.site.file,
      columns,
      primaryKey: this.namesOf(key),
      unique: [],
      foreignKeys: [],
      notes: [...new Set(notesOn(model, merged))],
    };
    for (const set of uniqueSets(merged)) this.addUnique(this.namesOf(set));
  }

  addForeignKey({ columns, references, onDelete }: Constraint, target: TableBuilder): void {
    const key = { columns: this.namesOf(columns), table: target.table.id, references: target.namesOf(references), onDelete };
    const { foreignKeys } = this.table;
    if (key.columns.length !== key.references.length)
      return this.addNote(`The foreign key to ${key.table} is left out: it does not have one column for each that it refers to.`);
    if (!foreignKeys.some((other) => other.table === key.table && hasSameNames(other.columns, key.columns))) foreignKeys.push(key);
    if (columns.some(({ entity }) => habitsOf(entity).indexesReferences)) target.addUnique(key.references);
  }

  addNote(note: string): void {
    if (!this.table.notes.includes(note)) this.table.notes.push(note);
  }

  private addUnique(names: readonly string[]): void {
    const { primaryKey, unique } = this.table;
    if (names.length > 0 && ![primaryKey, ...unique].some((other) => hasSameNames(other, names))) unique.push(names);
  }

  private namesOf(columns: readonly Column[]): string[] {
    return [...new Set(columns.flatMap((column) => this.names.get(columnKey(column)) ?? []))];
  }
}

/** The tables that the ORM would build for these entities, in order of their ids. */
export function buildSchema(context: Context, entities: readonly Entity[]): Schema {
  const tables = new MergedTables(context.model, entities);
  const ids = new DistinctNames();
  const builders = new Map(tables.all.map((merged) => [merged, new TableBuilder(context, merged, ids)]));
  for (const [merged, builder] of builders) {
    for (const key of new Set(merged.foreignKeys)) {
      const constraint = constraintOf(context, tables, merged, key);
      const target = typeof constraint === 'object' ? builders.get(constraint.target) : undefined;
      if (typeof constraint === 'string') builder.addNote(constraint);
      else if (constraint && target) builder.addForeignKey(constraint, target);
    }
  }
  return { tables: Array.from(builders.values(), ({ table }) => table).sort((a, b) => (a.id < b.id ? -1 : 1)) };
}

function columnOf(mappings: Mappings): SchemaColumn {
  const [{ name, attribute, role, mapping, entity }] = mappings;
  const standIn = `?${[attribute?.path, role === 'basic' || role === 'join' ? undefined : role].filter(Boolean).join(' ')}`;
  const counts = (column: Column): boolean =>
    (column.role === 'basic' && column.attribute?.mapping.generated === 'increment') || column.role === 'row-id';
  return {
    ...named(name, standIn, mapping?.name, entity),
    nullable: isNullable(mappings) ?? null,
    ...typeOf(mappings),
    autoIncrement: (mappings.some(counts) && !mappings.some(isJoinColumn)) || undefined,
  };
}

function named(name: string | undefined, standIn: string, stated: Fact<string> | undefined, { dialect }: Entity): Named {
  if (name === undefined) return { name: standIn, unknownName: true };
  return dialect.traits.quotesNames || isQuoted(stated?.value ?? '') ? { name } : { name, unquoted: true };
}
