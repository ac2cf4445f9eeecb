import { areRelated, fullName, type Entity } from '../../model/entity';
import { isUnreadable, type Fact } from '../../model/facts';
import type { Model } from '../../model/model';
import type { Column, ForeignKey, Table } from '../../model/table';
import { nameKey } from './same-columns';

/** The mappings of one table in the database. */
export interface MergedTable {
  /** The first one speaks for the table. */
  readonly parts: [Table, ...Table[]];
  readonly schema: Fact<string> | undefined;
  /** With those that other entities put into it. */
  readonly columns: Column[];
  readonly foreignKeys: ForeignKey[];
  /** A table of the same name in a model that may be another. */
  readonly namesake?: Table;
}

export function sourceOf({ attribute, entity }: Pick<Table, 'attribute' | 'entity'>): string {
  return attribute ? fullName(attribute) : entity.name;
}

/** Gathers the layouts of entities into the tables that the database would have. */
export class MergedTables {
  readonly all: MergedTable[] = [];
  private readonly byName = new Map<string, MergedTable[]>();
  private readonly byEntity = new Map<string, MergedTable>();

  constructor(
    private readonly model: Model,
    entities: readonly Entity[],
  ) {
    // Parents come first, and entities before the join tables that they may also map.
    const ordered = entities.toSorted((a, b) => depthOf(a) - depthOf(b)).filter((entity) => !isElsewhere(model.tableOwner(entity)));
    for (const entity of ordered) if (!isAbstract(entity)) this.byEntity.set(entity.id, this.add(model.layout(entity).table));
    for (const entity of ordered) {
      const { others, remote } = model.layout(entity);
      for (const table of others) if (isBuilt(table)) this.add(table);
      for (const key of remote) this.addRemote(key);
    }
  }

  of(entity: Entity): MergedTable | undefined {
    return this.byEntity.get(entity.id);
  }

  private add(table: Table): MergedTable {
    const { name, entity, kind } = table;
    const owner = this.model.tableOwner(entity);
    const schema = schemaOf(table, owner);
    const place = name === undefined ? `\0${kind === 'entity' ? owner.id : this.all.length}` : nameKey(name, entity);
    const key = `${schema?.value ?? ''}\0${place}`;
    const namesakes = this.byName.get(key) ?? [];
    let merged = namesakes.find(({ parts }) => parts.some((part) => this.shareModel(part, table)));
    if (merged) merged.parts.push(table);
    else {
      merged = { parts: [table], schema, columns: [], foreignKeys: [], namesake: namesakes[0]?.parts[0] };
      this.byName.set(key, [...namesakes, merged]);
      this.all.push(merged);
    }
    merged.columns.push(...table.columns);
    merged.foreignKeys.push(...table.foreignKeys);
    return merged;
  }

  private addRemote({ attribute, columns, target }: ForeignKey): void {
    const holders = target.strategy === 'table-per-class' ? [target, ...this.model.descendants(target)] : [target];
    const keys = columns.filter(({ role }) => role === 'owner');
    for (const merged of holders.flatMap((holder) => this.of(holder) ?? [])) {
      merged.columns.push(...columns);
      if (attribute && keys.length > 0) merged.foreignKeys.push({ attribute, columns: keys, target: attribute.entity });
    }
  }

  private shareModel(a: Table, b: Table): boolean {
    if (areRelated(a.entity, b.entity)) return true;
    const linksTo = (from: Table, to: Table): boolean => from.foreignKeys.some(({ target }) => areRelated(target, to.entity));
    if (linksTo(a, b) || linksTo(b, a)) return true;
    // One class name twice means two models.
    const [fileA, fileB] = [a.entity.mapping.site.file, b.entity.mapping.site.file];
    const isSameOrm = a.entity.dialect.title === b.entity.dialect.title;
    return isSameOrm && a.entity.entityName !== b.entity.entityName && this.model.catalog.shareModel(fileA, fileB);
  }
}

function depthOf({ parent }: Entity): number {
  return parent ? 1 + depthOf(parent) : 0;
}

/** A view, or a table that the ORM leaves alone. Options that cannot be read, as the schema among them shows, do not prove that. */
function isElsewhere({ mapping }: Entity): boolean {
  return mapping.view === true || (mapping.unmanaged === true && !isUnreadable(mapping.table?.schema));
}

function isAbstract({ strategy, mapping }: Entity): boolean {
  return strategy === 'table-per-class' && mapping.source?.modifiers.includes('abstract') === true;
}

function isBuilt({ attribute }: Table): boolean {
  const stated = attribute?.association?.joinTable ?? attribute?.mapping.collection?.table;
  return (!stated?.unmanaged || isUnreadable(stated.schema)) && attribute?.mapping.persisted?.value !== false;
}

/** Outside JPA an entity's other tables follow it into its schema. MikroORM's `*` leaves the choice to run time. */
function schemaOf({ kind, mapping }: Table, owner: Entity): Fact<string> | undefined {
  const follows = kind === 'entity' || !owner.dialect.traits.oneWayOneToMany;
  const schema = (kind === 'entity' ? undefined : mapping?.schema) ?? (follows ? owner.mapping.table?.schema : undefined);
  return schema?.value === '*' || schema?.value === '' ? undefined : schema;
}
