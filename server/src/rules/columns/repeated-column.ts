import type { Fix } from '../../analysis/finding';
import { together } from '../../model/changes';
import { chainOf, fullName, isAssociation, outermost, type Entity } from '../../model/entity';
import { valueOr } from '../../model/facts';
import { sameName } from '../../model/layout';
import { isQuoted, isWritten, siteOfColumn, type Column, type Table } from '../../model/table';
import { capitalise } from '../../symbols/members';
import type { Site } from '../../syntax/site';
import { everyFamily, fix, type Context, type Rule } from '../rule';
import { quoted, unusedName } from '../shared/respelling';
import { earlierSiblings } from '../shared/siblings';

interface Clash {
  readonly column: Column;
  readonly first: Column;
  readonly variant?: string;
  readonly onlyByCase?: boolean;
}

export const repeatedColumn: Rule = {
  id: 'repeated-column',
  severity: 'error',
  families: everyFamily,
  holdsForBases: true,
  summary: 'Two mappings write one column of one table.',
  explanation: `
    Default names count as much as stated ones, and so do inherited and embedded columns, ids, join columns and the columns
    of join and collection tables. Rename one of the two or, if they are meant to be the same column, make one of them
    read-only. An embeddable that is used twice needs an override or a prefix for each of its columns.

    Not reported: read-only mirrors, \`@MapsId\`, sibling subclasses in JPA and MikroORM, and in TypeORM a \`@Column\` on
    a relation's join column.`,
  prevents: [
    'Repeated column in mapping for entity (should be mapped with insert="false" update="false")',
    "Column 'pontoon_id' is duplicated in mapping for entity",
    'Repeated column in mapping for collection',
    'Multiple writable mappings exist for the field',
    'Duplicate fieldNames are not allowed',
    'duplicate column name',
    'column specified more than once',
  ],
  example: {
    kind: 'java',
    source: `
      @Entity class Pontoon { @Id Long id; }
      @Entity class Berth {
        @Id Long id;
        @ManyToOne Pontoon pontoon;
        @Column(name = "pontoon_id"{+, insertable = false, updatable = false+}) Long pontoonId;
      }`,
  },

  entity(entity, context) {
    const { model } = context;
    if (entity.mapping.view) return;
    const { table, others, remote } = model.layout(entity);
    // TypeORM gathers the columns of all subclasses on the root, and merges them by member rather than by name.
    const siblings =
      entity.dialect.traits.redeclaration === 'base'
        ? earlierSiblings(entity, model).flatMap((other) => model.layout(other).table.columns.filter((column) => column.entity === other))
        : [];
    reportAll(clashesIn(siblings.length > 0 ? [...siblings, ...table.columns] : table.columns, entity), table, context);
    for (const other of others) reportAll(clashesIn(other.columns, entity), other, context);
    for (const { columns, target } of remote) {
      const targetTable = model.layout(target).table;
      // A nullable key is written by an update of its own, which the child's mapping does not disturb.
      const clashes = columns
        .filter(({ role, mapping }) => role === 'owner' && mapping?.nullable?.value === false && valueOr(mapping.insertable, true))
        .flatMap((column): Clash[] => {
          const first = targetTable.columns.find((other) => sameName(other.name, column.name) && writes(other));
          return first ? [{ column, first, variant: 'collection-key' }] : [];
        });
      reportAll([...clashes, ...clashesIn(columns, entity)], targetTable, context);
    }
  },
};

/** Finding free names for more columns than this takes too long. */
const mostRenames = 200;

function writes(column: Column): boolean {
  // TypeORM creates a column for each member, written or not.
  return (
    column.entity.dialect.traits.mergesJoinColumns || isWritten(column, 'insertable') === true || isWritten(column, 'updatable') === true
  );
}

function isReadOnly(column: Column): boolean {
  return isWritten(column, 'insertable') === false && isWritten(column, 'updatable') === false;
}

function clashesIn(columns: readonly Column[], entity: Entity): Clash[] {
  const byName = new Map<string, Column[]>();
  const clashes: Clash[] = [];
  for (const column of columns) {
    if (column.name === undefined || !writes(column)) continue;
    const key = column.name.toLowerCase();
    const earlier = byName.get(key);
    if (!earlier) byName.set(key, [column]);
    else {
      const clash = column.entity.id === entity.id ? earlier.map((first) => judge(column, first)).find((found) => found) : undefined;
      if (clash) clashes.push(clash);
      earlier.push(column);
    }
  }
  return clashes;
}

function judge(column: Column, first: Column): Clash | undefined {
  const { traits } = column.entity.dialect;
  const pair = [column, first];
  const onlyByCase = column.name !== first.name;
  if (onlyByCase && (traits.ignoresCase === false || pair.some(({ mapping }) => isQuoted(mapping?.name?.value ?? '')))) return undefined;
  if (column.attribute !== first.attribute && column.attribute?.path === first.attribute?.path) return undefined;
  if (!onlyByCase && traits.sharesCompositeParts && pair.some(({ keyWidth = 1 }) => keyWidth > 1)) return undefined;
  const joins = pair.filter(({ role }) => role === 'join');
  const clash = (variant?: string): Clash => ({ column, first, variant, onlyByCase });
  if (traits.mergesJoinColumns && joins.length > 0 && !onlyByCase) {
    // Relations to different entities share a column on purpose, as in a shared key.
    return joins.length === 2 &&
      column.references &&
      column.references.attribute?.mapping === first.references?.attribute?.mapping &&
      column.references.entity.id === first.references?.entity.id
      ? clash('join')
      : undefined;
  }
  if (pair.some(({ role }) => role === 'discriminator')) return clash('discriminator');
  if (joins.length > 0 && column.primary && first.primary) return clash('shared-key');
  if (pair.some(({ primary }) => primary) && !pair.every(({ primary }) => primary) && column.entity.lineage.some(({ idClass }) => idClass))
    return clash('id-class');
  if (
    joins.some(({ attribute }) => attribute?.kind === 'one-to-one' && attribute.mapping.form === 'member') &&
    pair.some(({ primary }) => primary)
  )
    return clash('one-to-one-on-key');
  return clash(pair.some(({ role }) => role === 'parent') ? 'parent-key' : undefined);
}

function describe({ attribute, role, entity }: Column): string {
  if (!attribute)
    return role === 'discriminator'
      ? `the discriminator of ${entity.name}`
      : role === 'tree'
        ? `the tree of ${entity.name}`
        : `the key of ${entity.name}`;
  const part =
    { owner: 'the key of ', target: 'the target key of ', order: 'the index of ', 'map-key': 'the map key of ' }[role as string] ?? '';
  return part + fullName(attribute);
}

/** The place in the entity itself: a part of an embeddable is shown where it is embedded. */
function placeOf({ column, first }: Clash): Site {
  const { attribute } = column;
  if (column.role === 'tree' && first.attribute) return siteOfColumn(first);
  if (!attribute?.parent || attribute.override || attribute.parent.mapping.embedding?.inline) return siteOfColumn(column);
  const shared = first.attribute ? chainOf(first.attribute) : [];
  const own = first.attribute === outermost(attribute) ? first.attribute : chainOf(attribute).find((step) => !shared.includes(step));
  return own && own !== attribute ? own.mapping.nameSite : siteOfColumn(column);
}

function reportAll(clashes: readonly Clash[], table: Table, context: Context): void {
  const byPlace = new Map<string, Clash[]>();
  for (const clash of clashes) {
    const { file, start } = placeOf(clash);
    byPlace.set(`${file}:${start}`, [...(byPlace.get(`${file}:${start}`) ?? []), clash]);
  }
  for (const group of byPlace.values()) {
    const [clash] = group;
    if (!clash) continue;
    const { column, first, variant, onlyByCase } = clash;
    const { title, spelling, traits } = column.entity.dialect;
    const what = group.length > 1 ? `the columns ${quoted(group.map((each) => each.column.name))}` : `the column '${column.name}'`;
    const consequence =
      variant === 'join'
        ? 'the two relations overwrite each other'
        : onlyByCase
          ? 'a database that ignores letter case refuses the table'
          : `${title} cannot map the table`;
    const cure =
      spelling.words.readOnly && variant !== 'collection-key'
        ? `Rename one, or make one read-only with ${spelling.words.readOnly}`
        : variant === 'collection-key'
          ? `Add ${spelling.words.mappedBy}`
          : 'Rename one';
    context.report({
      site: placeOf(clash),
      variant: variant ?? (table.kind === 'join' || table.kind === 'collection' ? 'link-table' : undefined),
      // A read-only twin fails only where the ORM builds the schema.
      severity: (onlyByCase && traits.ignoresCase === undefined) || [column, first].some(isReadOnly) ? 'warning' : undefined,
      message: `${capitalise(describe(column))} and ${describe(first)} both map ${what}${table.name ? ` of '${table.name}'` : ''}, so ${consequence}. ${cure}.`,
      related: [{ site: siteOfColumn(first), message: `${capitalise(describe(first))} maps '${first.name}' too.` }],
      fixes: group.length > mostRenames ? [] : fixesFor(group, clash, table),
    });
  }
}

function fixesFor(group: readonly Clash[], { column, first, variant }: Clash, table: Table): (Fix | undefined)[] {
  const { spelling, naming } = column.entity.dialect;
  const isTaken = (name: string): boolean => table.columns.some((other) => sameName(other.name, name));
  const newName = ({ attribute, name = '', role }: Column): string => {
    const own = attribute && role === 'basic' && !attribute.parent ? naming.column(attribute, undefined) : undefined;
    const stem = attribute?.parent
      ? `${outermost(attribute).name}_${name}`
      : role === 'join' || role === 'target'
        ? `${attribute?.name}_id`
        : role === 'order'
          ? `${attribute?.name}_order`
          : role === 'map-key'
            ? `${attribute?.name}_key`
            : name;
    return unusedName(own && !isTaken(own) ? own : stem, isTaken);
  };
  const rename = (columns: readonly Column[]): Fix | undefined => {
    const [one] = columns;
    const holder = one?.attribute?.parent && outermost(one.attribute);
    if (holder?.mapping.embedding?.prefix)
      return fix(`Prefix the columns of '${holder.name}'`, spelling.option(holder.mapping.marker, 'prefix', undefined));
    const title = holder
      ? `Override the column names of '${holder.name}'`
      : one && `Rename the column of ${describe(one)} to '${newName(one)}'`;
    if (title === undefined || (one?.primary && table.kind === 'entity')) return undefined;
    const renames = columns.map((each) => ({ column: each, name: newName(each) }));
    return fix(
      title,
      spelling.renameColumns?.(renames) ?? together(...renames.map((each) => spelling.renameColumn(each.column, each.name))),
    );
  };
  const readOnly = (mirror: Column): Fix | undefined =>
    group.length > 1 ? undefined : fix(`Make ${describe(mirror)} read-only`, spelling.makeReadOnly(mirror));
  const renames = [rename(group.map((clash) => clash.column)), rename(group.map((clash) => clash.first))];
  if (table.kind !== 'entity' && column.attribute?.parent && !first.attribute?.parent && first.role !== 'owner') renames.reverse();
  if (variant === 'collection-key') {
    const owner = first.attribute && isAssociation(first.attribute) ? first.attribute : undefined;
    return [
      column.attribute &&
        owner &&
        fix(`Make '${column.attribute.name}' the inverse side`, spelling.pairWith(column.attribute, owner, 'inverse')),
      readOnly(first),
    ];
  }
  const mirrors = (first.role === 'basic' && column.role !== 'basic' ? [first, column] : [column, first]).map(readOnly);
  return column.role === first.role || table.kind !== 'entity' ? [...renames, ...mirrors] : [...mirrors, ...renames];
}
