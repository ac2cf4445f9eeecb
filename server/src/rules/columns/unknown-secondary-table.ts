import { isInsideValue } from '../../model/columns';
import { fullName, isToOne } from '../../model/entity';
import { sameName, statedTable } from '../../model/layout';
import { similarNames } from '../../model/spelling-hints';
import { fix, type Rule } from '../rule';
import { didYouMean, respellings } from '../shared/respelling';

export const unknownSecondaryTable: Rule = {
  id: 'unknown-secondary-table',
  severity: 'error',
  families: ['jpa'],
  summary: 'A column is placed in a table that the entity does not declare.',
  explanation: 'The `table` option of a column has to name the table of the entity or one of its `@SecondaryTable`s.',
  prevents: [
    'Cannot find the expected secondary table',
    "Secondary table 'frame_sizes' for property is not declared (use '@SecondaryTable' to declare the secondary table)",
    'is not present in this descriptor',
  ],
  example: {
    kind: 'java',
    source: `
      @Entity
      {+@SecondaryTable(name = "frame_sizes")+}
      class Frame {
        @Id Long id;
        @Column(table = "frame_sizes") int bridge;
      }`,
  },

  attribute(attribute, { model, report }) {
    const { entity, kind } = attribute;
    const fact =
      kind === 'basic'
        ? attribute.column?.table
        : isToOne(kind) && !attribute.association?.joinTable
          ? attribute.association?.joinColumns?.[0]?.table
          : undefined;
    if (fact?.value === undefined || entity.gap || isInsideValue(attribute)) return;
    const declared = entity.lineage.flatMap(({ secondaryTables }) => secondaryTables ?? []).map(({ name }) => name?.value);
    const tables = [
      ...declared,
      statedTable(model, entity),
      model.tableName(entity),
      ...entity.lineage.flatMap(({ table }) => table?.name?.value ?? []),
    ];
    if (tables.some((name) => name === undefined || sameName(name, fact.value))) return;
    const { spelling, title } = entity.dialect;
    const names = similarNames(
      fact.value,
      declared.filter((name) => name !== undefined),
    );
    const declaration = spelling.annotate(entity.mapping, 'SecondaryTable', { kind: 'options', options: { name: fact.value } });
    report({
      site: fact,
      message: `${fullName(attribute)} is placed in the table '${fact.value}', which ${entity.name} does not declare, so ${title} refuses to start. ${didYouMean(names, 'Add a @SecondaryTable for it.')}`,
      fixes: [
        ...respellings(fact, names),
        fix(`Declare the secondary table '${fact.value}'`, declaration),
        fix('Remove the table option', spelling.option(attribute.column?.marker, 'table', undefined)),
      ],
    });
  },
};
