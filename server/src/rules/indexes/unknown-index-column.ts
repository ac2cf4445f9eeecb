import { findAttribute, isFullyKnown, isToOne, mayHide, type Attribute, type Entity } from '../../model/entity';
import { markerNamed, type Fact } from '../../model/facts';
import { sameName } from '../../model/layout';
import type { IndexMapping } from '../../model/mapping';
import type { Model } from '../../model/model';
import type { Column } from '../../model/table';
import { resolveTarget } from '../../model/targets';
import { encloses, siteOf } from '../../syntax/site';
import { fix, type Context, type Rule } from '../rule';
import { columnsOf, pathsOf, reachableColumns } from '../shared/columns';
import { indexesOf } from '../shared/indexes';
import { didYouMean, meantNames, respellings } from '../shared/respelling';

export const unknownIndexColumn: Rule = {
  id: 'unknown-index-column',
  severity: 'error',
  families: ['jpa', 'typeorm', 'mikro-orm'],
  summary: 'An index or unique constraint lists something that is not a column of the entity.',
  explanation: `
    TypeORM and MikroORM take property names, and in TypeORM each has to be a column or a relation that holds the foreign
    key. JPA takes the names of columns. Using the one where the other is wanted is the usual cause.`,
  prevents: [
    'Index contains column that is missing in the entity',
    'Unique constraint contains column that is missing in the entity',
    'has wrong unique definition',
    'Unable to create unique key constraint on table: database column not found',
  ],
  example: {
    kind: 'mikro-orm',
    source: `
      @Entity() @Unique({ properties: ['[-row_label-]{+rowLabel+}', 'place'] })
      class Seat {
        @PrimaryKey() id!: number;
        @Property() rowLabel!: string;
        @Property() place!: number;
      }`,
  },

  entity(entity, context) {
    for (const { index, within } of indexesOf(entity)) {
      for (const part of index.unmanaged ? [] : (index.parts ?? [])) {
        if (part.value === undefined) continue;
        if (index.by === 'column') checkColumn(entity, part, part.value, context);
        else checkAttribute(entity, index, part, within ? `${within.path}.${part.value}` : part.value, context);
      }
      const referenced = index.references && resolveTarget(context.model, index.references.target, entity.mapping);
      for (const part of index.references?.parts ?? []) {
        if (referenced?.kind === 'entity' && part.value !== undefined) checkAttribute(referenced.entity, index, part, part.value, context);
      }
    }
  },
};

function hasColumn({ kind, association, mapping, entity }: Attribute): boolean {
  if (association) return association.owning !== false && isToOne(kind);
  // MikroORM indexes an embedded value by all of its columns.
  const isSplit = kind === 'embedded' && !mapping.embedding?.whole && entity.dialect.traits.mergesJoinColumns;
  return kind !== 'transient' && !mapping.keyOf && !isSplit;
}

/** The attribute that a path means, or the one that it may lead into. */
function lookUp({ attributes, dialect }: Entity, path: string, model: Model): Attribute | undefined {
  const segments = path.split('.');
  const steps = segments.flatMap((_, end) => findAttribute(attributes, segments.slice(0, end + 1).join('.')) ?? []);
  const last = steps.at(-1);
  if (steps.length === segments.length || steps.some(({ mapping }) => mapping.embedding?.whole)) return last;
  if (dialect.traits.mergesJoinColumns) {
    const rest = segments.slice(steps.length).join('.');
    const isJoined =
      last?.association && columnsOf(last, model).some(({ references }) => !references || references.attribute?.path === rest);
    return isJoined ? last : undefined;
  }
  // MikroORM takes any path below a plain property, as it may lead into JSON, and knows the parts of embedded values by flat names too.
  if (last) return last.children && !last.gap ? undefined : last;
  return attributes.find(({ name, children }) => children && /[_~]/.test(path.charAt(name.length)) && path.startsWith(name));
}

function checkAttribute(entity: Entity, index: IndexMapping, part: Fact<string>, path: string, { model, report }: Context): void {
  const family = [entity, ...model.descendants(model.tableOwner(entity))];
  const found = family.map((member) => lookUp(member, path, model)).find((attribute) => attribute);
  if (found ? found.mapping.gap !== undefined || hasColumn(found) : mayHide(entity, path)) return;
  const columns = reachableColumns(entity, model);
  // A foreign key takes the names of columns too, and a discriminator or a tree's column has no other.
  if (
    columns.some(({ attribute, name, mapping }) =>
      index.foreign ? (name ?? path) === path : !attribute && (name === path || mapping?.name?.value === path),
    )
  )
    return;
  const isOnMember = found !== undefined && encloses(found.mapping.site, index.marker);
  const confused = columns.filter(({ name }) => name === path).flatMap(({ attribute }) => attribute?.path ?? []);
  const paths = found && !found.mapping.keyOf ? [] : pathsOf(entity.attributes, (each) => !each.children && hasColumn(each));
  const similar = meantNames(path, paths, confused);
  const firstWord = (name: string): string | undefined => /^[a-z]+/.exec(name)?.[0];
  const names = similar.length > 0 ? similar : paths.filter((each) => firstWord(each) === firstWord(path)).slice(0, 3);
  const what = index.foreign ? 'foreign key' : index.unique ? 'unique constraint' : 'index';
  report({
    site: isOnMember ? index.marker : part,
    message: `This ${what} covers '${path}', which ${found ? 'has no column in' : 'is no property of'} ${entity.name}, so ${entity.dialect.title} refuses to start. ${didYouMean(names, 'List properties that have a column.')}`,
    fixes:
      isOnMember && index.marker.form === 'annotation'
        ? [fix(`Remove @${index.marker.name}`, [{ op: 'remove', at: siteOf(index.marker) }], true)]
        : respellings(part, names, confused.length > 0),
  });
}

function checkColumn(entity: Entity, part: Fact<string>, name: string, { model, report }: Context): void {
  const columns = reachableColumns(entity, model);
  const physical = entity.dialect.naming.stated(name);
  const matches = (column: Column): boolean => column.name === undefined || sameName(column.name, name) || sameName(column.name, physical);
  if (
    columns.some(matches) ||
    model.hasIncomingColumn(entity, name) ||
    ![entity, ...model.descendants(entity)].every(isFullyKnown) ||
    entity.lineage.some((mapping) => markerNamed(mapping, 'SoftDelete', 'vendor.Multitenant'))
  )
    return;
  const confused = columns.filter(({ attribute }) => attribute?.name === name).flatMap((column) => column.name ?? []);
  const names = meantNames(
    name,
    columns.flatMap((column) => column.name ?? []),
    confused,
  );
  report({
    site: part,
    variant: confused.length > 0 ? 'attribute-name' : undefined,
    message: `This index or constraint covers '${name}', which is no column of ${entity.name}, so it cannot be created. ${didYouMean(names, 'List column names.')}`,
    fixes: respellings(part, names),
  });
}
