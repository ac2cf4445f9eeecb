import type { JpaProvider } from '../../analysis/configuration';
import type { Dialect } from '../../model/dialect';
import { factAt, textOf, type Fact } from '../../model/facts';
import type { Access, AttributeMapping, ClassMapping, ColumnMapping, IdClassMapping, QueryMapping, Strategy } from '../../model/mapping';
import { dottedName } from '../../symbols/java-names';
import { siteOf } from '../../syntax/site';
import { assignDefined, classBasics, type AnnotatedClass } from '../common/annotated';
import { named, nonEmpty, type Annotation, type Options } from '../common/options';
import { membersOfClass } from '../common/source-class';
import { readAttribute } from './attributes';
import { readColumn, readColumns, readIndexes, readOverrides, readTable, repeated } from './columns';
import { isMappingAnnotation, javaCandidates, withJavaFacts, type Candidate } from './java-members';
import { classObjections } from './objections';

export interface Context {
  readonly dialect: Dialect;
  readonly isJspa: boolean;
  readonly provider: JpaProvider;
}

const roles = new Map<string, ClassMapping['role']>([
  ['Entity', 'entity'],
  ['MappedSuperclass', 'superclass'],
  ['Embeddable', 'embeddable'],
]);
const strategies = new Map<string, Strategy>([
  ['singletable', 'single-table'],
  ['joined', 'joined'],
  ['tableperclass', 'table-per-class'],
]);

export function readClass(annotated: AnnotatedClass, context: Context): ClassMapping {
  const annotations = annotated.annotations.filter(isMappingAnnotation);
  const main = named(annotations, 'Entity') ?? named(annotations, 'MappedSuperclass', 'Embeddable');
  const mapping = classBasics({ ...annotated, annotations }, context.dialect, roles.get(main?.name ?? '') ?? 'plain', 'always');
  const isJava = annotated.source?.language === 'java';
  if (isJava && annotated.source) mapping.source = withJavaFacts(annotated.source, annotated);
  mapping.attributes = candidatesOf(annotated, isJava).map((candidate) => readAttribute(candidate, context));
  const idClass = readIdClass(named(annotations, 'IdClass'));
  if (idClass && isAnnotated(idClass, annotated)) mapping.attributes = mapping.attributes.map(leaveToIdClass);
  const table = named(annotations, 'Table');
  const secondary = repeated(annotations, 'SecondaryTable');
  const everywhere = [annotations, ...annotated.members.map((member) => member.annotations)];
  const value = named(annotations, 'DiscriminatorValue');
  assignDefined(mapping, {
    marker: main?.marker,
    entityName: main?.text('name') ?? main?.text('value'),
    table: table && readTable(table),
    view: named(annotations, 'Subselect', 'View') && true,
    immutable: named(annotations, 'Immutable', 'vendor.ReadOnly') && true,
    access: readAccess(named(annotations, 'Access', 'hibernate.AccessType')),
    strategy:
      readStrategy(named(annotations, 'Inheritance')) ?? (context.isJspa && main ? factAt('table-per-class', main.marker) : undefined),
    discriminator: readDiscriminator(annotations),
    discriminatorValue: value?.textOf(value.slot('value')),
    forcesDiscriminator: named(annotations, 'ForceDiscriminator') ? true : named(annotations, 'DiscriminatorOptions')?.flag('force')?.value,
    keyJoin: nonEmpty(repeated(annotations, 'PrimaryKeyJoinColumn').map(readColumn)),
    secondaryTables: nonEmpty(
      secondary.map((options) => ({ ...readTable(options), keyJoin: readColumns(options, 'pkJoinColumns') ?? [] })),
    ),
    overrides: readOverrides(annotations),
    idClass,
    indexes: nonEmpty([
      ...(table ? readIndexes(table) : []),
      ...secondary.flatMap((options) => readIndexes(options, options.text('name'))),
    ]),
    generators: nonEmpty(everywhere.flatMap((group) => readGenerators(group, annotated.name))),
    queries: nonEmpty(readQueries(annotations)),
    objections: nonEmpty(context.isJspa ? [] : classObjections(annotated.name, annotations, context)),
  });
  const opaque = named(
    annotations,
    'vendor.Customizer',
    'vendor.PrimaryKey',
    'vendor.VirtualAccessMethods',
    'vendor.DataStoreId',
    'vendor.Strategy',
    'Struct',
  );
  if (opaque)
    mapping.gap ??= {
      site: opaque.marker,
      message: `What @${opaque.name.replace('vendor.', '')} does to ${annotated.name} is not followed.`,
    };
  if (opaque?.name === 'Struct') mapping.attributes = mapping.attributes.map((attribute) => ({ ...attribute, kind: 'unknown' }));
  return mapping;
}

function candidatesOf(annotated: AnnotatedClass, isJava: boolean): Candidate[] {
  if (isJava) return javaCandidates(annotated);
  const persists = annotated.members.filter(
    ({ annotations, gap, declaration }) => (annotations.length > 0 || gap) && declaration?.form !== 'method',
  );
  return persists.map((member) => ({ member, access: undefined, lacksSetter: false }));
}

function readAccess(annotation: Annotation | undefined): Fact<Access> | undefined {
  const word = annotation?.word('value');
  return word && factAt(word.value === 'field' || word.value === 'property' ? word.value : undefined, word);
}

function readStrategy(annotation: Annotation | undefined): Fact<Strategy> | undefined {
  const word = annotation?.word('strategy') ?? annotation?.word('value');
  return word
    ? factAt(strategies.get(word.value?.replaceAll('_', '') ?? ''), word)
    : annotation && factAt('single-table', annotation.marker);
}

function readDiscriminator(annotations: readonly Annotation[]): ColumnMapping | undefined {
  const formula = named(annotations, 'DiscriminatorFormula');
  const column = named(annotations, 'DiscriminatorColumn');
  if (formula || !column) return formula && { marker: formula.marker, formula: true };
  const insertable = named(annotations, 'DiscriminatorOptions')?.flag('insert');
  return {
    ...readColumn(column),
    insertable,
    updatable: insertable,
    category: column.word('discriminatorType')?.value === 'integer' ? 'integer' : 'text',
  };
}

function readIdClass(annotation: Annotation | undefined): IdClassMapping | undefined {
  const target = annotation?.target(annotation.slot('value'));
  if (!annotation || !target) return undefined;
  const members = membersOfClass(annotation.symbols, target.classId);
  const found = members?.complete ? members.names.flatMap((name) => members.find(name) ?? []) : undefined;
  return {
    ...target,
    members: found?.map(({ name, declaration }) => ({
      name,
      site: declaration.nameSite,
      isField: declaration.form === 'field' && !declaration.modifiers.includes('transient') && declaration.annotations.length === 0,
    })),
  };
}

/** Hibernate also takes the column or the association of an id from the member of the id class. */
function isAnnotated({ classId }: IdClassMapping, { symbols }: AnnotatedClass): boolean {
  const members = classId === undefined ? undefined : symbols.sources.declarationOf(classId)?.declaration.members;
  return members?.some(({ annotations }) => annotations.some(({ callee }) => /Column|ToOne/.test(dottedName(callee) ?? ''))) ?? true;
}

function leaveToIdClass(attribute: AttributeMapping): AttributeMapping {
  if (!attribute.id || attribute.kind !== 'basic' || attribute.column?.name) return attribute;
  return attribute.type.element.kind === 'class'
    ? { ...attribute, kind: 'unknown' }
    : { ...attribute, column: { ...attribute.column, name: factAt<string>(undefined, attribute.nameSite) } };
}

/** A generator with no name takes that of its entity. */
export function readGenerators(annotations: readonly Annotation[], entityName: string): Fact<string>[] {
  if (!annotations.some(({ name }) => name.includes('Generator'))) return [];
  const all: Options[] = ['SequenceGenerator', 'TableGenerator', 'GenericGenerator', 'vendor.UuidGenerator'].flatMap((name) =>
    repeated(annotations, name),
  );
  return all.map((options) => options.text('name') ?? factAt(entityName, options.marker));
}

export function queryOf(fact: Fact<string> | undefined, compiledAtStart: boolean): QueryMapping[] {
  const text = textOf(fact);
  return fact && text ? [{ text, site: siteOf(fact), compiledAtStart }] : [];
}

export function readQueries(annotations: readonly Annotation[]): QueryMapping[] {
  return repeated(annotations, 'NamedQuery', 'NamedQueries').flatMap((options) => queryOf(options.text('query'), true));
}
