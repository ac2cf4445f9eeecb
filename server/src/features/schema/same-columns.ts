import { categoryOfTypeName } from '../../dialects/common/databases';
import type { Entity } from '../../model/entity';
import { columnCategory, type Column } from '../../model/table';
import { habitsOf } from './habits';
import type { ColumnType } from './schema';

/** The mappings of one column in the database. */
export type Mappings = readonly [Column, ...Column[]];

/** What two names must share to mean one table or column. */
export function nameKey(name: string, { dialect }: Entity): string {
  return dialect.traits.ignoresCase ? name.toLowerCase() : name;
}

/** A column of unknown name is the same as no other. */
export function columnKey(column: Column): string {
  const { name, entity, attribute, role, references } = column;
  return name === undefined
    ? `\0${entity.id} ${attribute?.path} ${role} ${column.mapping?.name?.start} ${references && columnKey(references)}`
    : nameKey(name, entity);
}

/** In order of first appearance. */
export function groupByName(columns: readonly Column[]): Mappings[] {
  const groups = new Map<string, [Column, ...Column[]]>();
  for (const column of new Set(columns)) {
    if (column.attribute?.mapping.persisted?.value === false) continue;
    const group = groups.get(columnKey(column));
    if (group) group.push(column);
    else groups.set(columnKey(column), [column]);
  }
  return [...groups.values()];
}

export function isJoinColumn({ keyWidth, references }: Column): boolean {
  return keyWidth !== undefined || references !== undefined;
}

export function isNullable(mappings: Mappings): boolean | undefined {
  if (mappings.some(({ primary }) => primary)) return false;
  const [first] = mappings;
  // Where a join column is meant to share a column, it takes that column as it is.
  if (first.entity.dialect.traits.mergesJoinColumns) return (mappings.find((column) => !isJoinColumn(column)) ?? first).nullable;
  return mappings.some(({ nullable }) => nullable === false) ? false : mappings.every(({ nullable }) => nullable) || undefined;
}

/** A foreign key has the type of the column that it refers to. */
export function typeOf(mappings: Mappings): ColumnType {
  const types = [...mappings.filter(({ references }) => references), ...mappings].map(ownType);
  return types.find(({ type, category }) => type ?? category) ?? {};
}

function ownType(column: Column): ColumnType {
  const { references, mapping, attribute, entity, role } = column;
  if (references) return ownType(references);
  const value = role === 'basic' || role === 'element' ? attribute?.mapping : undefined;
  const storedAs = mapping?.type ? undefined : value?.storedAs;
  const category = categoryOfTypeName(storedAs) ?? columnCategory(column);
  const isWhole = category === 'number' && !mapping?.type && !storedAs && (habitsOf(entity).wholeNumbers || value?.generated !== undefined);
  return {
    type: mapping?.type?.value || storedAs,
    category: isWhole ? 'integer' : category,
    length: mapping?.length?.value,
    precision: mapping?.precision?.value,
    scale: mapping?.scale?.value,
    array: mapping?.array?.value || undefined,
  };
}
