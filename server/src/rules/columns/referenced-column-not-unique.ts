import { findAttribute, fullName, type Entity } from '../../model/entity';
import { markerNamed, valueOr } from '../../model/facts';
import { sameName } from '../../model/layout';
import type { Model } from '../../model/model';
import { siteOfColumn, type Column } from '../../model/table';
import { fix, type Rule } from '../rule';
import { columnsOf } from '../shared/columns';
import { indexesOf } from '../shared/indexes';
import { quoted } from '../shared/respelling';
import { referencesOf } from '../shared/references';

export const referencedColumnNotUnique: Rule = {
  id: 'referenced-column-not-unique',
  severity: 'warning',
  families: ['jpa', 'typeorm', 'mikro-orm'],
  summary: 'A foreign key refers to columns that are neither the key nor unique.',
  explanation: `
    A foreign key has to identify one row. PostgreSQL refuses the constraint, SQLite fails on save, and without the
    constraint a to-one may find several rows. Mark the column unique. Hibernate adds the unique constraint by itself when
    it builds the schema, so for JPA this is advice.`,
  prevents: [
    'there is no unique constraint matching given keys for referenced table',
    'foreign key mismatch',
    'More than one row with the given identifier was found',
  ],
  example: {
    kind: 'typeorm',
    source: `
      @Entity() class Meter {
        @PrimaryGeneratedColumn() id!: number;
        @Column({+{ unique: true }+}) serial!: string;
      }
      @Entity() class Reading {
        @PrimaryGeneratedColumn() id!: number;
        @ManyToOne(() => Meter) @JoinColumn({ referencedColumnName: 'serial' }) meter!: Meter;
      }`,
  },

  association(attribute, { model, report }) {
    const key = attribute.association.referencedAttribute;
    const target = key && model.targetEntity(attribute);
    const keyed = target && findAttribute(target.attributes, key.value ?? '');
    if (keyed?.kind === 'basic' && key && target && !isUnique(columnsOf(keyed, model), target, model)) {
      const message = `${fullName(attribute)} refers to ${fullName(keyed)}, which is not unique, so ${target.dialect.title} refuses to start. Make it unique.`;
      report({
        site: key,
        variant: 'attribute',
        message,
        fixes: [fix(`Make '${keyed.name}' unique`, target.dialect.spelling.option(keyed.mapping.marker, 'unique', true))],
      });
    }
    if (
      attribute.association.constrained?.value === false ||
      attribute.entity.mapping.unmanaged ||
      attribute.mapping.persisted?.value === false
    )
      return;
    for (const references of referencesOf(attribute, model)) {
      const columns = references.flatMap(({ column }) => column ?? []);
      const [first] = references;
      if (!first || columns.length < references.length || isUnique(columns, first.target, model)) continue;
      const [only, second] = columns;
      report({
        site: first.fact,
        message: `${fullName(attribute)} refers to ${quoted(references.map(({ name }) => name))} of ${first.target.name}, which is neither its key nor unique, so it may match several rows and the database can refuse the foreign key. Make it unique.`,
        related: only && [{ site: siteOfColumn(only), message: 'The column is declared here.' }],
        fixes: [
          only && !second && only.role === 'basic'
            ? fix(`Make '${only.attribute?.name}' unique`, first.target.dialect.spelling.option(only.mapping?.marker, 'unique', true))
            : undefined,
        ],
      });
    }
  },
};

function isUnique(columns: readonly Column[], target: Entity, model: Model): boolean {
  const key = model.key(target);
  const covers = (name: string | undefined): boolean =>
    name === undefined || columns.some((column) => sameName(column.name, name) || column.attribute?.path === name);
  if (!key || key.every(({ name }) => covers(name)) || target.mapping.view || target.mapping.unmanaged || target.gap) return true;
  const twins = model.layout(target).table.columns.filter(({ name }) => name !== undefined && covers(name));
  const isMarked = ({ mapping, attribute, primary }: Column): boolean =>
    valueOr(mapping?.unique, false) !== false ||
    attribute?.kind === 'one-to-one' ||
    (primary && key.length === 1) ||
    (attribute !== undefined && (attribute.mapping.gap ?? markerNamed(attribute.mapping, 'NaturalId')) !== undefined);
  const hierarchy: Entity[] = [];
  for (let entity: Entity | undefined = target; entity; entity = entity.parent) hierarchy.push(entity);
  return (
    [...columns, ...twins].some(isMarked) ||
    hierarchy
      .flatMap(indexesOf)
      .some(
        ({ index, within }) =>
          index.unique && index.parts?.every(({ value }) => covers(within && value ? `${within.path}.${value}` : value)),
      )
  );
}
