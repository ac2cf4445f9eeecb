import { categoryOf } from '../../model/declared-type';
import type { Dialect } from '../../model/dialect';
import { isAssociationKind, isToMany } from '../../model/entity';
import { factAt, type Fact } from '../../model/facts';
import type { AttributeKind, AttributeMapping, ClassMapping, ColumnMapping, IndexMapping, Objection } from '../../model/mapping';
import { siteOf } from '../../syntax/site';
import { assignDefined, attributeBasics, classBasics, type AnnotatedClass, type AnnotatedMember, type Draft } from '../common/annotated';
import { categoryOfTypeName } from '../common/databases';
import { declaredTypeOf } from '../common/declared-types';
import { allNamed, named, nonEmpty, wordOf, type Annotation } from '../common/options';
import { prematureType, reflectedType, type Compilation } from '../common/reflection';
import { kindOfAnnotation } from '../common/spelling';
import { attributeObjections, classObjections } from './objections';
import { readRelation, relationType, targetOf } from './relations';

export interface Context {
  readonly dialect: Dialect;
  readonly version: number;
  readonly driver: string | undefined;
  readonly compilation: Compilation;
}

export const propertyDecorators = new Map<string, AttributeKind>([
  ...kindOfAnnotation,
  ['Property', 'basic'],
  ['PrimaryKey', 'basic'],
  ['Enum', 'basic'],
  ['SerializedPrimaryKey', 'computed'],
  ['Formula', 'computed'],
  ['Embedded', 'embedded'],
]);

export function readClass(annotated: AnnotatedClass, context: Context): ClassMapping {
  const main = named(annotated.annotations, 'Entity', 'Embeddable');
  const discriminator = main?.has('discriminatorColumn') ? main.text('discriminatorColumn') : main?.has('discriminator') ? main.text('discriminator') : undefined;
  const isJoined = main?.word('inheritance')?.value === 'tpt';
  const isLender = main?.flag('abstract')?.value === true && !discriminator && !isJoined;
  const role = !main ? 'plain' : main.name === 'Embeddable' ? 'embeddable' : isLender ? 'superclass' : 'entity';
  const mapping = classBasics(annotated, context.dialect, role, 'if-declared');
  mapping.attributes = annotated.members.flatMap((member) => readMember(member, annotated, context) ?? []);
  mapping.indexes = nonEmpty([...readIndexes(annotated.annotations)]);
  if (!main) return mapping;
  const map = main.has('discriminatorMap') ? main.slot('discriminatorMap') : undefined;
  const entries = map?.value.kind === 'record' && !map.value.open ? map.value.fields : undefined;
  assignDefined(mapping, {
    marker: main.marker,
    table: { marker: main.marker, name: main.text('tableName') ?? main.text('collection'), schema: main.text('schema') },
    view: main.has('expression') || main.flag('virtual')?.value === true || main.has('view'),
    immutable: main.flag('readonly')?.value,
    strategy: isJoined ? factAt('joined', main.marker) : discriminator && factAt('single-table', discriminator),
    discriminator: discriminator && { marker: main.marker, name: discriminator },
    discriminatorValue: main.text('discriminatorValue'),
    discriminatorMap: map && factAt(entries?.map((entry) => ({ key: entry.key, className: main.textOf(entry) ?? factAt<string>(undefined, entry.at) })), main.place(map)),
  });
  if (main.open) mapping.gap ??= { site: main.marker, message: `The options of ${annotated.name} cannot be read.` };
  if (role === 'embeddable' && discriminator) mapping.gap ??= { site: discriminator, message: `What the subclasses of ${annotated.name} add is not followed.` };
  return assignDefined(mapping, { objections: nonEmpty(classObjections(mapping, main)) });
}

function readIndexes(annotations: readonly Annotation[], member?: Fact<string>): IndexMapping[] {
  return allNamed(annotations, 'Index', 'Unique').map((annotation) => ({
    marker: annotation.marker,
    name: annotation.text('name'),
    unique: annotation.name === 'Unique',
    by: 'attribute',
    parts: annotation.texts('properties') ?? (member ? [member] : []),
    unmanaged: annotation.has('expression'),
  }));
}

function readMember(member: AnnotatedMember, owner: AnnotatedClass, context: Context): AttributeMapping | undefined {
  const declaring = member.annotations.filter(({ name }) => propertyDecorators.has(name));
  // Each decorator overwrites those below it; a relation beside a property is a fault of its own.
  const main = declaring.find(({ name }) => kindOfAnnotation.has(name)) ?? declaring[0];
  if (!main) return member.gap && attributeBasics(member, 'unknown', undefined, declaredTypeOf(member));
  const stated = propertyDecorators.get(main.name) ?? 'unknown';
  const isComputed = stated === 'basic' && (member.declaration?.form === 'method' || main.has('formula'));
  const isPolymorphic = isAssociationKind(stated) && (main.has('discriminator') || main.forced(main.argument(0) ?? main.slot('entity') ?? { value: { kind: 'unknown', ...siteOf(main.marker) }, at: main.marker }).value.kind === 'list');
  const kind = isPolymorphic ? 'unknown' : isComputed ? 'computed' : stated;
  const attribute = attributeBasics(member, kind, main, isToMany(kind) ? relationType(member, owner) : declaredTypeOf(member));
  if (isPolymorphic) attribute.gap = { site: main.marker, message: `'${member.name}' has several targets, which is not followed.` };
  assignDefined(attribute, {
    id: main.name === 'PrimaryKey' ? factAt(true, main.marker) : main.flag('primary'),
    persisted: main.flag('persist'),
    prematureType: prematureType(owner, member, context.compilation),
    hasDefault: hasDefault(main, member) || undefined,
    indexes: nonEmpty([...readIndexes(member.annotations, factAt(member.name, member.nameSite)), ...namedInOptions(main, member)]),
  });
  if (isAssociationKind(kind)) readRelation(attribute, main, member, context);
  else if (kind === 'embedded') readEmbedded(attribute, main);
  else if (kind === 'basic') readScalar(attribute, main, member, context);
  const objections: readonly Objection[] = [...(attribute.objections ?? []), ...attributeObjections(attribute, declaring, main, context)];
  return assignDefined(attribute, { objections: nonEmpty(objections) });
}

function hasDefault(annotation: Annotation, { declaration }: AnnotatedMember): boolean {
  const isFilled = declaration?.initializer !== undefined || declaration?.form === 'getter';
  return isFilled || annotation.name === 'PrimaryKey' || ['default', 'defaultRaw', 'onCreate', 'generated', 'autoincrement', 'version', 'primary'].some((key) => annotation.slot(key));
}

function namedInOptions(annotation: Annotation, member: AnnotatedMember): IndexMapping[] {
  return ['index', 'unique'].flatMap((key): IndexMapping[] => {
    const given = annotation.has(key) ? annotation.slot(key) : undefined;
    if (!given || annotation.flag(key)?.value === false) return [];
    const name = given.value.kind === 'literal' ? undefined : annotation.textOf(given);
    return [{ marker: annotation.marker, name, unique: key === 'unique', by: 'attribute', parts: [factAt(member.name, member.nameSite)] }];
  });
}

function columnName(annotation: Annotation): Fact<string> | undefined {
  return annotation.text('fieldName') ?? annotation.text('name') ?? annotation.texts('fieldNames')?.[0];
}

function readEmbedded(attribute: Draft<AttributeMapping>, annotation: Annotation): void {
  const prefix = annotation.slot('prefix');
  const whole = annotation.flag('object')?.value === true || annotation.flag('array')?.value === true || attribute.type.container !== undefined;
  const nullable = annotation.flag('nullable');
  attribute.target = targetOf(annotation);
  attribute.column = { marker: annotation.marker, name: columnName(annotation), nullable, category: 'json' };
  attribute.embedding = {
    prefix: annotation.has('prefixMode') ? factAt<string>(undefined, annotation.marker) : prefix?.value.kind === 'literal' ? annotation.flag('prefix') : annotation.textOf(prefix),
    whole,
    nullable: nullable?.value,
    open: annotation.open,
  };
}

function readScalar(attribute: Draft<AttributeMapping>, annotation: Annotation, member: AnnotatedMember, { dialect, compilation }: Context): void {
  const { marker } = annotation;
  const { type: declared } = attribute;
  const given = annotation.slot('columnType') ?? annotation.slot('type') ?? annotation.slot('columnTypes');
  const typeName = given && (given.value.kind === 'text' ? given.value.value : wordOf(given.value));
  const initializer = member.declaration?.initializer;
  const isImpliedNullable = (initializer?.kind === 'literal' && initializer.value === null) || (dialect.traits.readsSourceTypes && (declared.optional === true || declared.nullable === true));
  const isList = annotation.has('array') || declared.container !== undefined;
  const column: Draft<ColumnMapping> = { marker, name: columnName(annotation), nullable: annotation.flag('nullable') ?? (isImpliedNullable ? factAt(true, marker) : undefined) };
  attribute.column = assignDefined(column, {
    length: annotation.number('length'),
    type: given && factAt(typeName, annotation.place(given)),
    category: isList ? undefined : given ? categoryOfTypeName(typeName) : annotation.name === 'Enum' ? 'enum' : categoryOf(declared.element) === 'number' ? 'integer' : undefined,
  });
  assignDefined(attribute, {
    version: annotation.flag('version'),
    converted: (annotation.has('customType') || (given !== undefined && categoryOfTypeName(typeName) === undefined)) || undefined,
    generated: attribute.id && column.category === 'integer' && annotation.flag('autoincrement')?.value !== false ? 'increment' : undefined,
  });
  const isInferred = given ?? annotation.slot('customType') ?? initializer ?? annotation.slot('default');
  if (isInferred || annotation.name === 'Enum' || dialect.traits.readsSourceTypes || member.form !== 'member') return;
  if (compilation.emitsMetadata === false) attribute.uninferable = 'nothing';
  else if (reflectedType(member.type, compilation.strictNulls) === 'Object') attribute.uninferable = 'object';
}
