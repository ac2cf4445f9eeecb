import type { Fix } from '../../analysis/finding';
import type { Listing } from '../../incremental/directory';
import type { Entity } from '../../model/entity';
import type { Fact } from '../../model/facts';
import type { IndexMapping } from '../../model/mapping';
import { fileOfId } from '../../symbols/paths';
import { siteOf } from '../../syntax/site';
import { fix, type Rule } from '../rule';
import { indexesOf } from '../shared/indexes';

function namedIndexes(entity: Entity): { key: string; name: Fact<string>; index: IndexMapping }[] {
  const { mapping, dialect } = entity;
  if (mapping.unmanaged) return [];
  return indexesOf(entity).flatMap(({ index }) => {
    const { name, unmanaged, marker } = index;
    // SQLite scopes the name of a unique constraint to its table.
    const isConstraint = marker.name === 'Unique' && dialect.traits.mergesJoinColumns && dialect.traits.ignoresCase !== false;
    return name?.value === undefined || unmanaged || isConstraint
      ? []
      : [{ key: `index:${dialect.family}:${mapping.table?.schema?.value ?? ''}.${name.value}`, name, index }];
  });
}

export const duplicateIndexName: Rule = {
  id: 'duplicate-index-name',
  severity: 'error',
  families: ['typeorm', 'mikro-orm'],
  summary: 'Two indexes have the same name.',
  explanation: `
    PostgreSQL, SQLite and Oracle keep index names unique in the whole schema, so the second one cannot be created. The
    usual cause is a named index in a base class. Drop the name and let the ORM derive one. MySQL and SQL Server scope names
    to the table, so with those drivers only a name that one table uses twice is reported; with an unknown driver the rest
    is a warning.`,
  prevents: ['index ix_tenant already exists', 'relation "ix_tenant" already exists'],
  example: {
    kind: 'typeorm',
    source: `
      abstract class TenantScoped {
        @PrimaryGeneratedColumn() id!: number;
        @Index([-'ix_tenant'-]) @Column() tenant!: string;
      }
      @Entity() class Quote extends TenantScoped {}
      @Entity() class Receipt extends TenantScoped {}`,
  },

  publish: (entity) => namedIndexes(entity).map(({ key }): Listing => [key, entity.id]),

  entity(entity, { model, lookup, report }) {
    const { traits } = entity.dialect;
    const indexes = namedIndexes(entity);
    for (const [position, { key, name, index }] of indexes.entries()) {
      const earlier = indexes.slice(0, position).find((other) => other.key === key);
      if (earlier) {
        const message = `The table of ${entity.name} gets two indexes called '${name.value}', which the database refuses. Give each its own name, or list all columns in one index on the class.`;
        report({
          site: name,
          message,
          related: [{ site: earlier.name, message: 'The other one is here.' }],
          fixes: [dropName(index, entity)],
        });
        continue;
      }
      if (traits.indexNames === 'per-table') continue;
      const id = lookup(key).find((other) => other < entity.id && model.catalog.shareModel(fileOfId(other), entity.mapping.site.file));
      const twin = id === undefined ? undefined : model.entity(id);
      if (!twin || twin.name === entity.name || model.tableOwner(twin) === model.tableOwner(entity)) continue;
      report({
        site: name,
        severity: traits.indexNames ? undefined : 'warning',
        message: `The tables of ${entity.name} and ${twin.name} both get an index called '${name.value}', which ${traits.indexNames ? 'the database refuses' : 'PostgreSQL and SQLite refuse'}. Drop the name, or make it unique.`,
        related: [{ site: twin.mapping.nameSite, message: `${twin.name} has it too.` }],
        fixes: [dropName(index, entity)],
      });
    }
  },
};

function dropName({ marker, unique }: IndexMapping, { dialect: { spelling, traits } }: Entity): Fix | undefined {
  if (marker.name !== 'Index' && marker.name !== 'Unique')
    return fix('Drop the name', marker.form === 'chain' ? undefined : spelling.option(marker, unique ? 'unique' : 'index', true));
  const isPositional = marker.form === 'annotation' && traits.mergesJoinColumns && marker.positional > 0;
  return fix(
    'Drop the name',
    isPositional ? [{ op: 'removeArgument', at: siteOf(marker), index: 0 }] : spelling.option(marker, 'name', undefined),
  );
}
