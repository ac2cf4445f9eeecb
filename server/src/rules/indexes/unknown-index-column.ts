import { findAttribute, isFullyKnown, isToOne, mayHide, type Attribute, type Entity } from '../../model/entity';
import { markerNamed, type Fact } from '../../model/facts';
import { sameName } from '../../model/layout';
import type { IndexMapping } from '../../model/mapping';
import type { Column } from '../../model/table';
import { encloses, siteOf } from '../../syntax/site';
import { fix, type Context, type Rule } from '../rule';
import { pathsOf, reachableColumns } from '../shared/columns';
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
  prevents: ['Index contains column that is missing in the entity', 'Unique constraint contains column that is missing in the entity', 'has wrong unique definition', 'Unable to create unique key constraint on table: database column not found'],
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
    }
  },
};

function checkAttribute(entity: Entity, index: IndexMapping, part: Fact<string>, path: string, { model, report }: Context): void {
  const { title, traits } = entity.dialect;
  const isStrict = traits.mergesJoinColumns;
  const family = [entity, ...model.descendants(model.tableOwner(entity))];
  // MikroORM takes any path below a property, as it may lead into JSON, and knows the parts of embedded values by flat names too.
  const lookUp = ({ attributes }: Entity): Attribute | undefined =>
    findAttribute(attributes, isStrict ? path : (path.split('.')[0] ?? '')) ?? (isStrict ? undefined : attributes.find(({ name, children }) => children && /[_~]/.test(path.charAt(name.length)) && path.startsWith(name)));
  const found = family.map(lookUp).find((attribute) => attribute);
  const hasColumn = (attribute: Attribute): boolean => attribute.kind !== 'transient' && (!isStrict || !attribute.association || (attribute.association.owning !== false && isToOne(attribute.kind)));
  const columns = reachableColumns(entity, model);
  const isVirtual = columns.some(({ attribute, name, mapping }) => !attribute && (name === path || mapping?.name?.value === path));
  if (isVirtual || (found ? found.mapping.gap !== undefined || hasColumn(found) : mayHide(entity, path) || path.split('.').some((_, end, all) => findAttribute(entity.attributes, all.slice(0, end).join('.'))?.mapping.embedding?.whole))) return;
  const isOnMember = found !== undefined && encloses(found.mapping.site, index.marker);
  const confused = columns.filter(({ name }) => name === path).flatMap(({ attribute }) => attribute?.path ?? []);
  const names = found ? [] : meantNames(path, pathsOf(entity.attributes, hasColumn), confused);
  report({
    site: isOnMember ? index.marker : part,
    message: `This ${index.foreign ? 'foreign key' : index.unique ? 'unique constraint' : 'index'} covers '${path}', which ${found ? 'has no column in' : 'is no property of'} ${entity.name}, so ${title} refuses to start. ${didYouMean(names, 'List properties that have a column.')}`,
    fixes: isOnMember && index.marker.form === 'annotation' ? [fix(`Remove @${index.marker.name}`, [{ op: 'remove', at: siteOf(index.marker) }], true)] : respellings(part, names, confused.length > 0),
  });
}

function checkColumn(entity: Entity, part: Fact<string>, name: string, { model, report }: Context): void {
  const columns = reachableColumns(entity, model);
  const physical = entity.dialect.naming.stated(name);
  const matches = (column: Column): boolean => column.name === undefined || sameName(column.name, name) || sameName(column.name, physical);
  if (columns.some(matches) || model.hasIncomingColumn(entity, name) || ![entity, ...model.descendants(entity)].every(isFullyKnown) || entity.lineage.some((mapping) => markerNamed(mapping, 'SoftDelete', 'vendor.Multitenant'))) return;
  const confused = columns.filter(({ attribute }) => attribute?.name === name).flatMap((column) => column.name ?? []);
  const names = meantNames(name, columns.flatMap((column) => column.name ?? []), confused);
  report({
    site: part,
    message: `This index or constraint covers '${name}', which is no column of ${entity.name}, so it cannot be created. ${didYouMean(names, 'List column names.')}`,
    fixes: respellings(part, names),
  });
}
