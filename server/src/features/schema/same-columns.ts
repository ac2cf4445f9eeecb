import type { Category } from '../../model/declared-type';
import type { Entity } from '../../model/entity';
import { columnCategory, type Column } from '../../model/table';

/** The mappings of one column in the database. */
export type Mappings = readonly [Column, ...Column[]];

export interface ColumnType {
  /** As the mapping states it. */
  readonly stated?: string;
  readonly category?: Category;
  readonly length?: number;
}

/** What two names must share to mean one table or column. */
export function nameKey(name: string, { dialect }: Entity): string {
  return dialect.traits.ignoresCase ? name.toLowerCase() : name;
}

/** In order of first appearance. A column of unknown name is merged with no other. */
export function groupByName(columns: readonly Column[]): Mappings[] {
  const groups = new Map<string | Column, [Column, ...Column[]]>();
  for (const column of columns) {
    if (column.attribute?.mapping.persisted?.value === false) continue;
    const key = column.name === undefined ? column : nameKey(column.name, column.entity);
    const group = groups.get(key);
    if (!group) groups.set(key, [column]);
    else if (!group.includes(column)) group.push(column);
  }
  return [...groups.values()];
}

export function isNullable(mappings: Mappings): boolean | undefined {
  if (mappings.some(({ primary, nullable }) => primary || nullable === false)) return false;
  return mappings.every(({ nullable }) => nullable) || undefined;
}

/** A foreign key has the type of the column that it refers to. */
export function typeOf(mappings: Mappings): ColumnType {
  const types = [...mappings.filter(({ references }) => references), ...mappings].map(ownType);
  return types.find(({ stated, category }) => stated ?? category) ?? {};
}

function ownType(column: Column): ColumnType {
  if (column.references) return ownType(column.references);
  return { stated: column.mapping?.type?.value, category: columnCategory(column), length: column.mapping?.length?.value };
}
