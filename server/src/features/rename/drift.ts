import { chainOf, type Attribute } from '../../model/entity';
import type { Model } from '../../model/model';
import type { Column, Layout, Table } from '../../model/table';
import type { Site } from '../../syntax/site';

/** What an attribute will be called. */
export type NameAfter = (attribute: Attribute) => string;

export type Layouts = ReadonlyMap<string, Layout>;

/** How the schema would change. The tables and columns are those from before. */
export interface Drift {
  readonly tables: readonly Table[];
  readonly columns: readonly Column[];
  /** An entity that would change in more than names. */
  readonly reshaped?: string;
}

export function layoutsOf(model: Model): Layouts {
  return new Map(model.allEntities().map((entity) => [entity.id, model.layout(entity)]));
}

export function columnsIn({ table, others, remote }: Layout): Column[] {
  return [table, ...others, ...remote].flatMap(({ columns }) => columns);
}

/** The id of a schema object holds its offset, which an edit moves. */
function byPlace(layouts: Layouts): Map<string, Layout> {
  const keyed = new Map<string, Layout>();
  const siteOf = ({ table }: Layout): Site => table.entity.mapping.site;
  for (const layout of [...layouts.values()].sort((a, b) => siteOf(a).start - siteOf(b).start))
    addUnique(keyed, `${siteOf(layout).file} ${layout.table.entity.name}`, layout);
  return keyed;
}

function addUnique<T>(keyed: Map<string, T>, key: string, item: T): void {
  let free = key;
  while (keyed.has(free)) free += '+';
  keyed.set(free, item);
}

/** By what each table or column is for, which outlasts a change of its name or position. */
function byPurpose<T extends Table | Column>(items: readonly T[], nameOf: NameAfter): Map<string, T> {
  const keyed = new Map<string, T>();
  for (const item of items) {
    const path = item.attribute ? chainOf(item.attribute).map(nameOf).join('.') : '';
    addUnique(keyed, `${'role' in item ? item.role : item.kind} ${item.entity.name} ${path}`, item);
  }
  return keyed;
}

export function driftOf(before: Layouts, after: Layouts, nameAfter: NameAfter): Drift {
  const tables: Table[] = [];
  const columns: Column[] = [];
  let reshaped: string | undefined;
  const pairs = <T extends Table | Column>(old: readonly T[], current: readonly T[], entity: string): [T, T][] => {
    const matches = byPurpose(current, ({ name }) => name);
    const paired = [...byPurpose(old, nameAfter)].flatMap(([key, item]): [T, T][] => {
      const match = matches.get(key);
      return match ? [[item, match]] : [];
    });
    if (paired.length !== old.length || paired.length !== current.length) reshaped ??= entity;
    return paired;
  };
  const now = byPlace(after);
  for (const [place, old] of byPlace(before)) {
    const current = now.get(place);
    const { name } = old.table.entity;
    if (!current) reshaped ??= name;
    if (!current || current === old) continue;
    for (const [was, is] of pairs([old.table, ...old.others], [current.table, ...current.others], name))
      if (was.name !== is.name) tables.push(was);
    for (const [was, is] of pairs(columnsIn(old), columnsIn(current), name)) {
      // A foreign key that follows its key's name comes right by itself once the key does.
      const followsKey = was.references?.name !== is.references?.name && was.references !== undefined && is.references !== undefined;
      if (was.primary !== is.primary || was.nullable !== is.nullable || !was.references !== !is.references) reshaped ??= name;
      else if (was.name !== is.name && !followsKey) columns.push(was);
    }
  }
  return { tables, columns, reshaped };
}
