import type { Listing } from '../../incremental/directory';
import { areRelated, fullName, type Entity } from '../../model/entity';
import { isUnreadable } from '../../model/facts';
import { sameName } from '../../model/layout';
import type { Model } from '../../model/model';
import type { Table } from '../../model/table';
import { capitalise } from '../../symbols/members';
import { fileOfId, folderOf } from '../../symbols/paths';
import type { Site } from '../../syntax/site';
import { fix, type Rule } from '../rule';
import { comesAfter } from '../shared/ends';

function tablesOf(entity: Entity, model: Model): { key: string; table: Table }[] {
  const { mapping, dialect } = entity;
  const { table, others } = model.layout(entity);
  const hasOwn = model.tableOwner(entity) === entity && !mapping.view && !mapping.unmanaged;
  const links = others.filter(
    ({ kind, attribute }) =>
      kind === 'join' && !attribute?.association?.joinTable?.unmanaged && attribute?.mapping.persisted?.value !== false,
  );
  return [...(hasOwn ? [table] : []), ...links].flatMap((each) => {
    const schema = each.mapping?.schema ?? mapping.table?.schema;
    const name = dialect.traits.ignoresCase ? each.name?.toLowerCase() : each.name;
    return name === undefined || isUnreadable(schema)
      ? []
      : [{ key: `table:${dialect.family}:${schema?.value ?? ''}.${name}`, table: each }];
  });
}

function placeOf({ mapping, attribute, entity }: Table): Site {
  return mapping?.name ?? attribute?.mapping.nameSite ?? entity.mapping.nameSite;
}

function describe({ attribute, entity }: Table): string {
  return attribute ? `the join table of ${fullName(attribute)}` : `the entity ${entity.name}`;
}

export const duplicateTable: Rule = {
  id: 'duplicate-table',
  severity: 'error',
  families: ['jpa', 'typeorm', 'mikro-orm'],
  summary: 'Two entities, or two join tables, have one table name.',
  explanation: `
    MikroORM refuses two entities on one table, and TypeORM merges their columns. Two associations on one join table mix
    their rows. JPA allows several entities on a table, so there only a one-to-many is reported whose \`@JoinTable\` names
    the table of one of its own two entities, where \`mappedBy\` or \`@JoinColumn\` was meant.

    Entities are compared only where they surely belong to one model: in one package, and in tests in one folder. A second
    TypeORM mapping with \`synchronize: false\` is fine.`,
  prevents: ['Duplicate table names are not allowed', 'table already exists'],
  example: {
    kind: 'mikro-orm',
    source: `
      @Entity() class AuditEvent { @PrimaryKey() id!: number; }
      @Entity({ tableName: '[-audit_event-]{+login_event+}' }) class LoginEvent { @PrimaryKey() id!: number; }`,
  },

  publish: (entity, model) => tablesOf(entity, model).map(({ key }): Listing => [key, entity.id]),

  entity(entity, { model, lookup, report }) {
    const { spelling, traits } = entity.dialect;
    for (const { key, table } of tablesOf(entity, model)) {
      const ids = lookup(key);
      if (ids.length < 2) continue;
      const rivals = model.withIds([...new Set(ids)].filter((id) => model.catalog.shareModel(fileOfId(id), entity.mapping.site.file)));
      const twin = rivals
        .flatMap((rival) => tablesOf(rival, model))
        .find((other) => other.key === key && other.table !== table && clashes(table, other.table, model))?.table;
      if (!twin) continue;
      const { attribute } = table;
      const fallback = attribute ? `${model.tableName(entity)}_${attribute.name}` : entity.dialect.naming.table(entity);
      const name = fallback === undefined || sameName(fallback, table.name) ? `${table.name}_2` : fallback;
      report({
        site: placeOf(table),
        severity: attribute ? 'warning' : undefined,
        message: `${capitalise(describe(table))} and ${describe(twin)} both use the table '${table.name}', so ${attribute ? 'their rows are mixed' : 'they cannot both be mapped'}. ${traits.oneWayOneToMany ? 'Use mappedBy or @JoinColumn instead' : 'Rename one'}.`,
        related: [{ site: placeOf(twin), message: `${capitalise(describe(twin))} uses it too.` }],
        // A name in a base class stays one name for all its subclasses.
        fixes:
          attribute && attribute.mapping === twin.attribute?.mapping
            ? [
                fix(
                  'Let each subclass name its own table',
                  spelling.option(table.mapping?.marker, traits.mergesJoinColumns ? 'name' : 'pivotTable', undefined),
                ),
              ]
            : [
                fix(
                  `Rename the table to '${name}'`,
                  attribute ? spelling.renameLinkTable(attribute, name) : spelling.renameTable(entity, name),
                ),
              ],
      });
    }
  },
};

/** Whether `table` is the one of the two to report. */
function clashes(table: Table, other: Table, model: Model): boolean {
  const { attribute, entity } = table;
  if (entity.dialect.traits.oneWayOneToMany) {
    return (
      attribute?.kind === 'one-to-many' &&
      !other.attribute &&
      (other.entity.id === entity.id || other.entity.id === model.targetEntity(attribute)?.id)
    );
  }
  // An entity over a stated join table is the usual way to give that table more columns.
  if (!attribute || !other.attribute) {
    if (attribute || other.attribute) return attribute !== undefined && (!table.mapping?.name || !entity.dialect.traits.mergesJoinColumns);
    // One class name twice means two models, or a finding of its own. TypeORM loads both, unless they are two versions side by side.
    const mayRepeat =
      entity.dialect.traits.mergesJoinColumns && folderOf(entity.mapping.site.file) !== folderOf(other.entity.mapping.site.file);
    return (mayRepeat || entity.name !== other.entity.name) && isLater(table, other);
  }
  // One class name twice means two models.
  if (entity.id !== other.entity.id && entity.name === other.entity.name) return false;
  const isMirror =
    model.targetEntity(attribute)?.id === other.entity.id &&
    (entity.id !== other.entity.id ||
      attribute.association?.joinTable?.ownerColumns?.[0]?.name?.value !==
        other.attribute.association?.joinTable?.ownerColumns?.[0]?.name?.value);
  return (
    !isMirror &&
    (attribute.mapping === other.attribute.mapping
      ? entity.id > other.entity.id && !areRelated(entity, other.entity)
      : attribute.path !== other.attribute.path || !areRelated(entity, other.entity)
        ? isLater(table, other)
        : false)
  );
}

/** A stated name is the one to change; otherwise the later of the two. */
function isLater(table: Table, other: Table): boolean {
  const [isStated, isOtherStated] = [table, other].map(({ mapping }) => mapping?.name !== undefined);
  return isStated === isOtherStated ? comesAfter(placeOf(table), placeOf(other)) : isStated === true;
}
