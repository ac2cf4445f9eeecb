import type { Dialect } from '../../model/dialect';
import { isAssociationKind } from '../../model/entity';
import { factAt, type Fact } from '../../model/facts';
import type { AttributeKind, AttributeMapping, ClassMapping, IndexMapping } from '../../model/mapping';
import { assignDefined, attributeBasics, classBasics, type AnnotatedClass, type AnnotatedMember } from '../common/annotated';
import { declaredTypeOf } from '../common/declared-types';
import { allNamed, asAnnotation, named, nonEmpty, type Annotation } from '../common/options';
import { prematureType, type Compilation } from '../common/reflection';
import { kindOfAnnotation } from '../common/spelling';
import { attributeObjections, classObjections } from './objections';
import { polymorphicTargets, readRelation, relationType } from './relations';
import { hasDefault, readEmbedded, readScalar, unreadableType } from './values';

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
  const discriminator = main?.has('discriminatorColumn')
    ? main.text('discriminatorColumn')
    : main?.has('discriminator')
      ? main.text('discriminator')
      : undefined;
  const isJoined = main?.word('inheritance')?.value === 'tpt';
  const isLender = main?.flag('abstract')?.value === true && !discriminator && !isJoined;
  const role = !main ? 'plain' : main.name === 'Embeddable' ? 'embeddable' : isLender ? 'superclass' : 'entity';
  const mapping = classBasics(annotated, context.dialect, role, 'if-declared');
  mapping.attributes = annotated.members.flatMap((member) => readMember(member, annotated, context) ?? []);
  const listed = (key: string, name: string): Annotation[] =>
    main?.has(key) ? main.nested(key, name).map((options) => asAnnotation(options)) : [];
  mapping.indexes = nonEmpty(readIndexes([...annotated.annotations, ...listed('indexes', 'Index'), ...listed('uniques', 'Unique')]));
  if (!main) return mapping;
  const schema = main.text('schema');
  const map = main.has('discriminatorMap') ? main.slot('discriminatorMap') : undefined;
  const entries = map?.value.kind === 'record' && !map.value.open ? map.value.fields : undefined;
  assignDefined(mapping, {
    marker: main.marker,
    table: {
      marker: main.marker,
      name: main.text('tableName') ?? main.text('collection'),
      schema: schema?.value === '*' ? factAt<string>(undefined, schema) : schema,
    },
    view: main.has('expression') || main.flag('virtual')?.value === true || main.has('view'),
    immutable: main.flag('readonly')?.value,
    strategy: isJoined ? factAt('joined', main.marker) : discriminator && factAt('single-table', discriminator),
    discriminator: discriminator && { marker: main.marker, name: discriminator },
    discriminatorValue: main.text('discriminatorValue'),
    discriminatorMap:
      map &&
      factAt(
        entries?.map((entry) => ({ key: entry.key, className: main.textOf(entry) ?? factAt<string>(undefined, entry.at) })),
        main.place(map),
      ),
  });
  if (main.open) mapping.gap ??= { site: main.marker, message: `The options of ${annotated.name} cannot be read.` };
  if (role === 'embeddable' && discriminator)
    mapping.gap ??= { site: discriminator, message: `What the subclasses of ${annotated.name} add is not followed.` };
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
  const main = declaring.find(({ name }) => kindOfAnnotation.has(name) || name === 'Embedded') ?? declaring[0];
  const indexes = readIndexes(member.annotations, factAt(member.name, member.nameSite));
  if (!main && !member.gap && indexes.length === 0) return undefined;
  if (!main)
    return assignDefined(attributeBasics(member, member.gap ? 'unknown' : 'transient', undefined, declaredTypeOf(member)), {
      indexes: nonEmpty(indexes),
    });
  const stated = propertyDecorators.get(main.name) ?? 'unknown';
  const isComputed = stated === 'basic' && (member.declaration?.form === 'method' || main.has('formula'));
  const targets = isAssociationKind(stated) ? polymorphicTargets(main) : undefined;
  const isPolymorphic = targets !== undefined || (isAssociationKind(stated) && main.has('discriminator'));
  const kind = isPolymorphic ? 'unknown' : isComputed ? 'computed' : stated;
  const attribute = attributeBasics(member, kind, main, isAssociationKind(kind) ? relationType(member, owner) : declaredTypeOf(member));
  if (isPolymorphic) attribute.gap = { site: main.marker, message: `'${member.name}' has several targets, which is not followed.` };
  assignDefined(attribute, {
    targets,
    // A key beside a relation is a fault of its own, and not a missing id as well.
    id:
      main.name === 'PrimaryKey' || (kind !== 'basic' && named(declaring, 'PrimaryKey')) ? factAt(true, main.marker) : main.flag('primary'),
    persisted: main.flag('persist'),
    prematureType: prematureType(owner, member, context.compilation),
    hasDefault: hasDefault(main, member, owner) || undefined,
    indexes: nonEmpty([...indexes, ...namedInOptions(main, member)]),
  });
  if (isAssociationKind(kind)) readRelation(attribute, main, member, context);
  else if (kind === 'embedded') readEmbedded(attribute, main, member, context);
  else if (kind === 'basic') readScalar(attribute, main, member, context);
  const needsType = kind === 'basic' ? main.name !== 'Enum' : main.name === 'Formula';
  if (needsType) assignDefined(attribute, { uninferable: unreadableType(attribute, main, member, owner, context) });
  return assignDefined(attribute, { objections: nonEmpty(attributeObjections(attribute, declaring, main, context)) });
}

function namedInOptions(annotation: Annotation, member: AnnotatedMember): IndexMapping[] {
  return ['index', 'unique'].flatMap((key): IndexMapping[] => {
    const given = annotation.has(key) ? annotation.slot(key) : undefined;
    if (!given || annotation.flag(key)?.value === false) return [];
    const name = given.value.kind === 'literal' ? undefined : annotation.textOf(given);
    return [{ marker: annotation.marker, name, unique: key === 'unique', by: 'attribute', parts: [factAt(member.name, member.nameSite)] }];
  });
}
