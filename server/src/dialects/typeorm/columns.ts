import { factAt, type Fact } from '../../model/facts';
import type { AttributeMapping, ColumnMapping, Objection } from '../../model/mapping';
import { fieldOf, type Slot } from '../../symbols/values';
import type { Code } from '../../syntax/edits';
import { assignDefined, type AnnotatedClass, type AnnotatedMember, type Draft } from '../common/annotated';
import { categoryOfTypeName } from '../common/databases';
import { named, type Annotation } from '../common/options';
import { reflectedType } from '../common/reflection';
import type { Context } from './classes';
import { columnObjections } from './drivers';

/** The column decorators, with the type that each has unless told otherwise. */
export const columnDecorators = new Map([
  ['Column', undefined],
  ['PrimaryColumn', undefined],
  ['PrimaryGeneratedColumn', 'integer'],
  ['CreateDateColumn', 'timestamp'],
  ['UpdateDateColumn', 'timestamp'],
  ['DeleteDateColumn', 'timestamp'],
  ['VersionColumn', 'integer'],
  ['TreeLevelColumn', 'integer'],
  ['ObjectIdColumn', 'objectid'],
  ['ViewColumn', 'view'],
]);

const constructors = new Map([
  ['string', 'String'],
  ['number', 'Number'],
  ['boolean', 'Boolean'],
  ['Date', 'Date'],
]);

export function statedType(annotation: Annotation): Fact<string> | undefined {
  const first = annotation.argument(0);
  const isStrategy = annotation.name === 'PrimaryGeneratedColumn';
  if (isStrategy && first?.value.kind === 'text' && first.value.value === 'uuid') return first.value;
  const given: Slot | undefined = (isStrategy ? undefined : first) ?? annotation.slot('type');
  if (given?.value.kind === 'external' && given.value.module === '' && /^[A-Z]\w+$/.test(given.value.name))
    return factAt(given.value.name, annotation.place(given));
  return annotation.textOf(given);
}

export function readColumn(
  attribute: Draft<AttributeMapping>,
  annotation: Annotation,
  member: AnnotatedMember,
  owner: AnnotatedClass,
  context: Context,
): void {
  const { name, marker } = annotation;
  const implied = columnDecorators.get(name);
  const type = statedType(annotation);
  const column: Draft<ColumnMapping> = { marker, name: annotation.text('name'), length: annotation.number('length') };
  attribute.column = assignDefined(column, {
    type,
    category: annotation.textOf(annotation.argument(0))?.value === 'rowid' ? 'long' : categoryOfTypeName(type ? type.value : implied),
    nullable: name === 'DeleteDateColumn' || defaultsToNull(annotation) ? factAt(true, marker) : annotation.flag('nullable'),
    unique: annotation.flag('unique'),
    precision: annotation.number('precision'),
    scale: annotation.number('scale'),
    array: annotation.flag('array'),
    insertable: annotation.has('asExpression') ? factAt(false, marker) : annotation.flag('insert'),
    updatable: annotation.flag('update'),
  });
  const strategy =
    name === 'PrimaryGeneratedColumn'
      ? annotation.argument(0)
      : (named(member.annotations, 'Generated')?.argument(0) ?? annotation.slot('generated'));
  const isGenerated =
    name === 'PrimaryGeneratedColumn' ||
    named(member.annotations, 'Generated') !== undefined ||
    annotation.flag('generated')?.value === true;
  const increments = !strategy || strategy.value.kind === 'literal' || (strategy.value.kind === 'text' && strategy.value.value !== 'uuid');
  const reflected = type || implied || member.form !== 'member' ? undefined : reflectedType(member, context.compilation.strictNulls);
  assignDefined(attribute, {
    id: /^(?:Primary|ObjectId)/.test(name) ? factAt(true, marker) : annotation.flag('primary'),
    generated: isGenerated ? (increments ? 'increment' : 'other') : undefined,
    converted: (annotation.slot('transformer') ?? annotation.slot('array')) ? true : undefined,
    hasDefault: implied !== undefined || isGenerated || (annotation.slot('default') ?? annotation.slot('asExpression')) ? true : undefined,
    uninferable:
      type || implied || member.form !== 'member'
        ? undefined
        : uninferable(reflected === 'enum' ? enumValueType(member, owner) : reflected, context),
  });
  const inferred =
    constructors.get((reflected === 'enum' ? enumValueType(member, owner) : reflected) ?? '') ??
    (implied === 'timestamp' ? 'Date' : implied === 'integer' ? 'Number' : undefined);
  const refused = columnObjections(annotation, column, inferred, context);
  const isExempt = refused.length > 0 && (isDocument(owner) || mayBeKeyOfRelation(member, owner));
  const objections = [...(isExempt ? [] : refused), ...enumObjections(annotation, column, member, owner, context)];
  if (objections.length > 0) attribute.objections = objections;
}

function uninferable(reflected: string | undefined, { compilation }: Context): AttributeMapping['uninferable'] {
  if (compilation.emitsMetadata === false) return 'nothing';
  if (reflected === 'bigint') return 'BigInt';
  return reflected === 'class' || /^(?:Object|Array|Function|Map|Set|RegExp|Promise)$/.test(reflected ?? '') ? reflected : undefined;
}

function defaultsToNull({ record }: Annotation): boolean {
  const value = record && fieldOf(record, 'default')?.value;
  return value?.kind === 'literal' && value.value === null;
}

function isDocument({ members }: AnnotatedClass): boolean {
  return members.some(({ annotations }) => named(annotations, 'ObjectIdColumn'));
}

/** A join column takes the type of the key that it refers to, whatever it states. */
function mayBeKeyOfRelation({ name }: AnnotatedMember, { members }: AnnotatedClass): boolean {
  return members.some(
    (other) =>
      name.startsWith(other.name) && /^_?id$/i.test(name.slice(other.name.length)) && named(other.annotations, 'ManyToOne', 'OneToOne'),
  );
}

/** What the compiler emits for a whole enum: `string`, `number`, or `Object` for a mix. */
function enumValueType({ type, declaration }: AnnotatedMember, { symbols }: AnnotatedClass): string | undefined {
  const constants =
    type?.kind === 'enum' && declaration?.type?.name === type.name
      ? symbols.sources.declarationOf(type.id)?.declaration.members
      : undefined;
  const kinds = new Set(
    constants?.map(({ initializer }) =>
      initializer?.kind === 'string' ? 'string' : !initializer || initializer.kind === 'literal' ? 'number' : undefined,
    ),
  );
  return kinds.has(undefined) ? undefined : kinds.size > 1 ? 'Object' : [...kinds][0];
}

function enumObjections(
  annotation: Annotation,
  { type }: ColumnMapping,
  member: AnnotatedMember,
  owner: AnnotatedClass,
  { dialect }: Context,
): Objection[] {
  if (type?.value !== 'enum' || annotation.slot('enum') || annotation.slot('enumName')) return [];
  const isEnum = member.type?.kind === 'enum' && member.declaration?.type?.name === member.type.name;
  const file = member.type?.id.slice(0, member.type.id.lastIndexOf('#')) ?? owner.site.file;
  const values: Code | undefined =
    isEnum && member.type ? { kind: 'reference', reference: { name: member.type.name, file, exportedAs: member.type.name } } : undefined;
  const edits = values && dialect.spelling.option(annotation.marker, 'enum', values);
  return [
    {
      rule: 'enum-without-values',
      site: type,
      message: `${owner.name}.${member.name} is an enum column that lists no values, so TypeORM refuses to start. Pass them as 'enum'.`,
      fixes: edits && [{ title: `Pass enum: ${member.type?.name}`, safe: true, edits }],
    },
  ];
}
