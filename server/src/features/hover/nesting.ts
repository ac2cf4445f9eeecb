import { lookUp, subjectOf, type Manual } from './mention';

/** What the objects under an option stand for, by `Subject.option` or else by the option alone. */
const nestedSubjects: Readonly<Record<string, string>> = {
  joinColumn: 'JoinColumn',
  joinColumns: 'JoinColumn',
  inverseJoinColumn: 'JoinColumn',
  inverseJoinColumns: 'JoinColumn',
  joinTable: 'JoinTable',
  column: 'Column',
  foreignKey: 'ForeignKey',
  inverseForeignKey: 'ForeignKey',
  indexes: 'Index',
  uniqueConstraints: 'UniqueConstraint',
  pkJoinColumns: 'PrimaryKeyJoinColumn',
  check: 'CheckConstraint',
  hints: 'QueryHint',
  parameters: 'StoredProcedureParameter',
  attributeNodes: 'NamedAttributeNode',
  subgraphs: 'NamedSubgraph',
  subclassSubgraphs: 'NamedSubgraph',
  entities: 'EntityResult',
  classes: 'ConstructorResult',
  columns: 'ColumnResult',
  fields: 'FieldResult',
  triggers: 'Trigger',
  'PersistenceContext.properties': 'PersistenceProperty',
  'EntitySchema.trees.options': 'Tree',
};

/** Subjects whose objects stand under keys that the user names. */
const keyedByName = /^EntitySchema\.(?:columns|relations|relationIds|embeddeds|properties|filters)$/;

/** TypeORM's options that can also be given as a leading string. */
const leadingOptions: readonly (readonly [RegExp, string])[] = [
  [/^(?:View)?Entity$/, 'name'],
  [/^(?!Join).*Column$/, 'type'],
];

export function nestedSubject(manual: Manual, subject: string, option: string): string | undefined {
  const path = `${subject === 'defineEntity' ? 'EntitySchema' : subject}.${option}`;
  const singular = option === 'value' ? subject.replace(/ies$/, 'y').replace(/s$/, '') : subject;
  const candidates = [path, lookUp(nestedSubjects, path), lookUp(nestedSubjects, option), singular === subject ? undefined : singular];
  return candidates.find((name) => name !== undefined && subjectOf(manual, name));
}

export function isKeyedByName(subject: string): boolean {
  return keyedByName.test(subject);
}

export function leadingOption(subject: string): string | undefined {
  return leadingOptions.find(([subjects]) => subjects.test(subject))?.[1];
}
