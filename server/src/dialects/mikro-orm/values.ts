import { categoryOf } from '../../model/declared-type';
import { factAt, type Fact } from '../../model/facts';
import type { AttributeMapping, ColumnMapping } from '../../model/mapping';
import { isAbsent } from '../../symbols/values';
import type { Expression } from '../../syntax/expressions';
import { assignDefined, type AnnotatedClass, type AnnotatedMember, type Draft } from '../common/annotated';
import { categoryOfTypeName } from '../common/databases';
import { lastAssignment } from '../common/initial-values';
import { named, wordOf, type Annotation } from '../common/options';
import { reflectedType } from '../common/reflection';
import type { Context } from './classes';
import { nullability, targetOf, unreadableTarget } from './relations';

function columnName(annotation: Annotation): Fact<string> | undefined {
  return annotation.text('fieldName') ?? annotation.text('name') ?? annotation.texts('fieldNames')?.[0];
}

export function readEmbedded(attribute: Draft<AttributeMapping>, annotation: Annotation, member: AnnotatedMember, context: Context): void {
  const prefix = annotation.slot('prefix');
  const whole =
    annotation.flag('object')?.value === true || annotation.flag('array')?.value === true || attribute.type.container !== undefined;
  const nullable = nullability(annotation, member, attribute.type, context);
  attribute.target = targetOf(annotation);
  assignDefined(attribute, { uninferable: unreadableTarget(attribute, member, context) });
  attribute.column = { marker: annotation.marker, name: columnName(annotation), nullable, category: 'json' };
  attribute.embedding = {
    prefix: annotation.has('prefixMode')
      ? factAt<string>(undefined, annotation.marker)
      : prefix?.value.kind === 'literal'
        ? annotation.flag('prefix')
        : annotation.textOf(prefix),
    whole,
    nullable: nullable?.value,
    open: annotation.open,
  };
}

export function readScalar(attribute: Draft<AttributeMapping>, annotation: Annotation, member: AnnotatedMember, context: Context): void {
  const { marker } = annotation;
  const { type: declared } = attribute;
  const given = annotation.slot('columnType') ?? annotation.slot('type') ?? annotation.slot('columnTypes');
  const typeName = given && (given.value.kind === 'text' ? given.value.value : wordOf(given.value));
  const isList = annotation.has('array') || declared.container !== undefined;
  const column: Draft<ColumnMapping> = {
    marker,
    name: columnName(annotation),
    nullable: nullability(annotation, member, declared, context),
  };
  attribute.column = assignDefined(column, {
    length: annotation.number('length'),
    precision: annotation.number('precision'),
    scale: annotation.number('scale'),
    type: given && factAt(typeName, annotation.place(given)),
    category: isList
      ? undefined
      : given
        ? categoryOfTypeName(typeName)
        : annotation.name === 'Enum'
          ? 'enum'
          : categoryOf(declared.element) === 'number'
            ? 'integer'
            : undefined,
  });
  assignDefined(attribute, {
    version: annotation.flag('version'),
    lacksReferenceOption:
      (declared.wrapper === 'reference' &&
        member.form === 'member' &&
        !annotation.has('ref') &&
        !context.dialect.traits.readsSourceTypes) ||
      undefined,
    converted: annotation.has('customType') || (given !== undefined && categoryOfTypeName(typeName) === undefined) || undefined,
    generated: attribute.id && column.category === 'integer' && annotation.flag('autoincrement')?.value !== false ? 'increment' : undefined,
  });
}

/** What MikroORM sees in place of a scalar's type, when no option and no initial value tells it. */
export function unreadableType(
  attribute: AttributeMapping,
  annotation: Annotation,
  member: AnnotatedMember,
  owner: AnnotatedClass,
  { dialect, compilation }: Context,
): string | undefined {
  if (
    dialect.traits.readsSourceTypes ||
    member.form !== 'member' ||
    (annotation.slot('type') ?? annotation.slot('customType')) ||
    initialValue(member, owner)
  )
    return undefined;
  if (compilation.emitsMetadata === false) return 'nothing';
  const isTold =
    attribute.kind !== 'basic' ||
    attribute.persisted !== undefined ||
    ['columnType', 'columnTypes', 'default', 'version'].some((key) => annotation.slot(key));
  return !isTold && reflectedType(member, compilation.strictNulls) === 'Object' ? 'Object' : undefined;
}

export function hasDefault(annotation: Annotation, member: AnnotatedMember, owner: AnnotatedClass): boolean {
  const { declaration, name, type } = member;
  if (
    annotation.name === 'PrimaryKey' ||
    ['default', 'defaultRaw', 'onCreate', 'generated', 'autoincrement', 'version', 'primary'].some((key) => annotation.slot(key))
  )
    return true;
  return (
    initialValue(member, owner) !== undefined ||
    declaration?.form === 'getter' ||
    ((declaration?.optional === true || type?.kind === 'union') && isSetByHook(name, owner))
  );
}

/** The value that an entity constructed with no arguments has, other than null. */
function initialValue({ name, declaration }: AnnotatedMember, owner: AnnotatedClass): Expression | undefined {
  const assigned = lastAssignment(owner, name)?.value;
  // A bare name in the constructor is a parameter.
  const value = (assigned?.kind === 'identifier' ? undefined : assigned) ?? declaration?.initializer;
  return value?.kind === 'literal' && isAbsent(value) ? undefined : value;
}

function isSetByHook(name: string, { members, symbols }: AnnotatedClass): boolean {
  const hooks = members.filter(({ annotations }) => named(annotations, 'BeforeCreate', 'BeforeUpsert', 'OnInit'));
  return hooks.some(({ site }) => symbols.sources.text(site.file)?.slice(site.start, site.end).includes(`this.${name}`));
}
