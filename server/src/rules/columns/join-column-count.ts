import { fullName, isFullyKnown } from '../../model/entity';
import { isUnreadable } from '../../model/facts';
import { sameName } from '../../model/layout';
import type { ColumnMapping } from '../../model/mapping';
import { everyFamily, fix, type Rule } from '../rule';
import { quoted } from '../shared/respelling';

export const joinColumnCount: Rule = {
  id: 'join-column-count',
  severity: 'error',
  families: everyFamily,
  summary: 'The join columns do not match the columns of the key that they refer to.',
  explanation: `
    A foreign key needs one column for each column of the key. Give one join column per part, each with the column that it
    refers to, or give none and take the defaults. TypeORM starts with a single name, folds all parts into that column and
    fails on save.`,
  prevents: [
    'A Foreign key refering Bin from Bottle has the wrong number of column. should be 2',
    'must have same number of columns as the referenced primary key',
    'The @JoinColumns on the annotated element is incomplete',
    "requires explicit 'referencedColumnNames' option",
  ],
  example: {
    kind: 'mikro-orm',
    source: `
      @Entity() class Bin {
        @PrimaryKey() site!: string;
        @PrimaryKey() code!: string;
      }
      @Entity() class Pallet {
        @PrimaryKey() id!: number;
        @ManyToOne(() => Bin, { [-joinColumn: 'bin_code'-]{+joinColumns: ['bin_site', 'bin_code']+} }) bin!: Bin;
      }`,
  },

  entity(entity, { model, report }) {
    const { keyJoin, secondaryTables = [], name } = entity.mapping;
    const joins = [
      [keyJoin, entity.strategy === 'joined' ? entity.parent : undefined] as const,
      ...secondaryTables.map((table) => [table.keyJoin, entity] as const),
    ];
    for (const [stated, referenced] of joins) {
      const first = stated?.[0]?.name;
      const key = first && referenced && isFullyKnown(referenced) ? model.key(referenced) : undefined;
      if (!first || !stated || !key || key.length <= stated.length) continue;
      const message = `${name} joins its table on ${stated.length} of the ${key.length} columns of the key (${quoted(key.map((column) => column.name))}), so ${entity.dialect.title} refuses to start. Give one for each.`;
      report({ site: first, message });
    }
  },

  attribute(attribute, { model, report }) {
    const { association, entity, mapping, kind } = attribute;
    const table = association?.joinTable ?? mapping.collection?.table;
    if (
      (!association && !table) ||
      association?.referencedAttribute ||
      (association?.owning === false && mapping.form !== 'element') ||
      table?.offKey ||
      table?.entity
    )
      return;
    const target = association && model.targetEntity(attribute);
    const sides = table
      ? [[table.ownerColumns, entity] as const, [table.targetColumns, target] as const]
      : [[association?.joinColumns, kind === 'one-to-many' ? entity : target] as const];
    for (const [stated, referenced] of sides) {
      // In hbm.xml a default is one column, however wide the key.
      if (
        !stated?.some(({ name }) => name ?? entity.dialect.traits.ownership === 'inverse-flag') ||
        stated.some((column) => isUnreadable(column.name) || isUnreadable(column.referenced))
      )
        continue;
      const key = referenced && model.key(referenced);
      if (
        !referenced ||
        !key ||
        key.length === stated.length ||
        key.some((column) => column.attribute?.mapping.converted && column.attribute.type.element.kind === 'class')
      )
        continue;
      // Naming other columns than the key's is a reference to those.
      const isNamed = stated.some((column) => column.referenced);
      const isPartOfKey = (column: ColumnMapping): boolean =>
        key.some(({ name, mapping: part }) => sameName(name, column.referenced?.value) && !part?.unique?.value);
      const isPartial =
        entity.dialect.traits.oneWayOneToMany &&
        stated.length < key.length &&
        stated.every(isPartOfKey) &&
        !stated.some(({ updatable }) => updatable?.value === false);
      if ((isNamed && !isPartial) || !isFullyKnown(referenced)) continue;
      const first = stated[0]?.name;
      const columns = key.map((part) => ({ name: `${attribute.name}_${part.name}`, referenced: part }));
      report({
        site: first ?? mapping.nameSite,
        variant: stated.length > key.length ? 'surplus' : undefined,
        ...(isNamed && { variant: 'partial', severity: 'warning' }),
        message: `${fullName(attribute)} gives ${stated.length} join column${stated.length === 1 ? '' : 's'} for the key of ${referenced.name}, which has ${key.length} (${quoted(key.map(({ name }) => name))}), so the foreign key cannot be built. Give one for each.`,
        related: [{ site: referenced.mapping.nameSite, message: `${referenced.name} is declared here.` }],
        fixes:
          key.length > 1 && (!table || (entity.dialect.traits.ownership === 'inverse-flag' && referenced === entity))
            ? [fix('Write one join column for each part of the key', entity.dialect.spelling.setJoinColumns(attribute, columns))]
            : [],
      });
    }
  },
};
