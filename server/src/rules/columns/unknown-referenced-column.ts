import { findAttribute, fullName, isFullyKnown, mayHide, type Attribute } from '../../model/entity';
import { sameName } from '../../model/layout';
import { similarNames } from '../../model/spelling-hints';
import type { Column } from '../../model/table';
import { everyFamily, type Context, type Rule } from '../rule';
import { pathsOf, reachableColumns } from '../shared/columns';
import { didYouMean, meantNames, quoted, respellings } from '../shared/respelling';
import { referencesOf, resolveReferences, type ColumnReference } from '../shared/references';

export const unknownReferencedColumn: Rule = {
  id: 'unknown-referenced-column',
  severity: 'error',
  families: everyFamily,
  summary: 'A join column refers to a column that the target does not have.',
  explanation: `
    JPA and MikroORM want the name of the column in \`referencedColumnName\`; TypeORM, despite the option's name, wants the
    property, as does \`property-ref\` in hbm.xml. Mixing the two up is the usual cause. For the primary key the option
    can be left out. A secondary table has to join on the key.`,
  prevents: [
    'Unable to find column with logical name',
    'Referenced column iso_code was not found in entity Country',
    'property-ref not found',
    'SecondaryTable JoinColumn cannot reference a non primary key',
  ],
  example: {
    kind: 'typeorm',
    source: `
      @Entity() class Country { @PrimaryColumn({ name: 'iso_code' }) isoCode!: string; }
      @Entity() class Tariff {
        @PrimaryGeneratedColumn() id!: number;
        @ManyToOne(() => Country) @JoinColumn({ referencedColumnName: '[-iso_code-]{+isoCode+}' }) country!: Country;
      }`,
  },

  entity(entity, context) {
    for (const { keyJoin, name } of entity.mapping.secondaryTables ?? []) {
      const key = context.model.key(entity)?.map((column) => column.name);
      for (const reference of key && !key.includes(undefined) ? resolveReferences(keyJoin, entity, context.model) : []) {
        if (reference.column?.primary) continue;
        const message = `The secondary table '${name?.value}' of ${entity.name} joins on '${reference.name}', which is not its key, so ${entity.dialect.title} refuses to start. Refer to ${quoted(key ?? [])}.`;
        context.report({
          site: reference.fact,
          message,
          fixes: respellings(reference.fact, key?.filter((part) => part !== undefined) ?? []),
        });
      }
    }
  },

  attribute(attribute, context) {
    if (attribute.kind === 'basic') return;
    const { model } = context;
    for (const reference of referencesOf(attribute, model).flat()) if (!reference.column) reportColumn(attribute, reference, context);
    const fact = attribute.association?.referencedAttribute;
    const target = fact && model.targetEntity(attribute);
    if (fact?.value === undefined || !target || findAttribute(target.attributes, fact.value) || mayHide(target, fact.value)) return;
    const names = similarNames(fact.value, pathsOf(target.attributes));
    const message = `${fullName(attribute)} refers to '${fact.value}', which is no attribute of ${target.name}, so the join cannot be built. ${didYouMean(names, 'Name one of its attributes.')}`;
    context.report({ site: fact, variant: 'attribute', message, fixes: respellings(fact, names, true) });
  },
};

function reportColumn(attribute: Attribute, { fact, name, target }: ColumnReference, { model, report }: Context): void {
  const byAttribute = target.dialect.traits.references === 'attribute';
  const columns = reachableColumns(target, model);
  const ownName = (column: Column): string | undefined =>
    byAttribute ? column.attribute?.name : (column.mapping?.name?.value ?? column.name);
  const otherName = (column: Column): string | undefined => (byAttribute ? column.name : column.attribute?.name);
  if (
    columns.some((column) => (byAttribute ? ownName(column) === name : sameName(column.name, name))) ||
    model.hasIncomingColumn(target, name)
  )
    return;
  const confused = columns.filter((column) => otherName(column) === name).flatMap((column) => ownName(column) ?? []);
  const isOpen = byAttribute
    ? mayHide(target, name) || findAttribute(target.attributes, name)?.mapping.gap !== undefined
    : !isFullyKnown(target) || columns.some((column) => column.name === undefined);
  if (isOpen || (byAttribute && findAttribute(target.attributes, name)?.mapping.marker?.name === 'VirtualColumn')) return;
  const similar = meantNames(
    name,
    columns.flatMap((column) => ownName(column) ?? []),
    confused,
  );
  const names = similar.length > 0 ? similar : columns.filter(({ primary }) => primary).flatMap((column) => ownName(column) ?? []);
  const kind = byAttribute ? 'property' : 'column';
  report({
    site: fact,
    message: `${fullName(attribute)} refers to '${name}', which is no ${kind} of ${target.name}${confused.length > 0 ? ` (the option takes the ${kind}'s name)` : ''}, so the foreign key cannot be built. ${didYouMean(names, `Name one of its ${kind} names.`)}`,
    related: [{ site: target.mapping.nameSite, message: `${target.name} is declared here.` }],
    fixes: respellings(fact, names, confused.length > 0 && byAttribute),
  });
}
