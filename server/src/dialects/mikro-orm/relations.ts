import { undeclared, type DeclaredType } from '../../model/declared-type';
import { isToMany } from '../../model/entity';
import { factAt, type Fact } from '../../model/facts';
import type { AssociationMapping, AttributeMapping, Cascade, ColumnMapping, JoinTableMapping, Target } from '../../model/mapping';
import { resolveType } from '../../symbols/types';
import { siteOf } from '../../syntax/site';
import { assignDefined, type AnnotatedClass, type AnnotatedMember, type Draft } from '../common/annotated';
import { declaredTypeOf } from '../common/declared-types';
import { isArray } from '../common/initial-values';
import { wordOf, type Annotation } from '../common/options';
import { reflectedType } from '../common/reflection';
import type { Context } from './classes';

const cascades = new Map<string, readonly Cascade[]>([
  ['persist', ['persist']],
  ['merge', ['merge']],
  ['remove', ['remove']],
  ['all', ['persist', 'merge', 'remove']],
]);

export function targetOf(annotation: Annotation): Target | undefined {
  return annotation.target(annotation.argument(0) ?? annotation.slot('entity') ?? annotation.slot('type'));
}

export function polymorphicTargets(annotation: Annotation): Target[] | undefined {
  const given = annotation.argument(0) ?? annotation.slot('entity');
  const list = given && annotation.forced(given);
  return list?.value.kind === 'list' ? annotation.items(list)?.flatMap((item) => annotation.target(item) ?? []) : undefined;
}

/** As stated, or as an initial null or a provider that reads the source implies it. */
export function nullability(
  annotation: Annotation,
  { declaration }: AnnotatedMember,
  type: DeclaredType,
  { dialect }: Context,
): Fact<boolean> | undefined {
  const initializer = declaration?.initializer;
  const isImplied =
    (initializer?.kind === 'literal' && initializer.value === null) ||
    (dialect.traits.readsSourceTypes && (type.optional === true || type.nullable === true));
  return annotation.flag('nullable') ?? (isImplied ? factAt(true, annotation.marker) : undefined);
}

/** What MikroORM sees in place of the class when none is stated and the type does not show it. */
export function unreadableTarget(
  { target, type }: AttributeMapping,
  member: AnnotatedMember,
  { dialect, compilation }: Context,
): AttributeMapping['uninferable'] {
  if (target || dialect.traits.readsSourceTypes || member.form !== 'member') return undefined;
  if (compilation.emitsMetadata === false) return 'nothing';
  return type.container || reflectedType(member, compilation.strictNulls) === 'Object' ? 'Object' : undefined;
}

/** A collection often has no annotation, only `new Collection<T>(this)`. */
export function relationType(member: AnnotatedMember, { symbols, code, declaration }: AnnotatedClass): DeclaredType {
  const value = member.declaration?.initializer;
  if (!member.type && value && isArray(value)) return { ...undeclared, container: 'array' };
  if (member.type || !code || value?.kind !== 'call' || value.form !== 'new' || value.file !== code.path) return declaredTypeOf(member);
  const name = value.callee.kind === 'identifier' ? value.callee.name : '';
  return declaredTypeOf({
    type:
      name && value.typeArguments
        ? resolveType(symbols, { ...siteOf(value), kind: 'name', name, args: value.typeArguments }, code, declaration)
        : undefined,
  });
}

export function readRelation(attribute: Draft<AttributeMapping>, annotation: Annotation, member: AnnotatedMember, context: Context): void {
  const { kind, type } = attribute;
  const { marker } = annotation;
  const mappedBy = kind === 'many-to-one' ? undefined : annotation.selected(annotation.argument(1) ?? annotation.slot('mappedBy'));
  const inversedBy = annotation.selected(annotation.slot('inversedBy'));
  const owner = annotation.flag('owner');
  const isOwner = owner
    ? owner.value === true || (owner.value === false ? !mappedBy : undefined)
    : !mappedBy || (kind === 'one-to-one' && inversedBy !== undefined);
  const owning = kind === 'many-to-one' ? true : kind === 'one-to-many' ? false : annotation.open ? undefined : isOwner;
  const cascade = readCascade(annotation);
  const isNullableByCascade = context.version < 7 && cascade?.value?.includes('remove') === true;
  const association: Draft<AssociationMapping> = {
    owning,
    otherEnd: owning ? (inversedBy ?? mappedBy) : mappedBy,
    optional: nullability(annotation, member, type, context) ?? (isNullableByCascade ? factAt(true, marker) : undefined),
  };
  attribute.association = assignDefined(association, {
    joinColumns: isToMany(kind) ? undefined : joinColumns(annotation),
    joinTable: kind === 'many-to-many' && owning ? pivotTable(annotation) : undefined,
    referencedAttribute: annotation.has('targetKey') && !isToMany(kind) ? annotation.text('targetKey') : undefined,
    eager: annotation.flag('eager'),
    wrapped: annotation.flag('ref') ?? annotation.flag('wrappedReference'),
    holdsKey: annotation.flag('mapToPk')?.value === false ? undefined : annotation.slot('mapToPk') && true,
    cascade,
    onDelete: annotation.word('deleteRule') ?? annotation.word('onDelete'),
    constrained: annotation.flag('createForeignKeyConstraint'),
  });
  attribute.target = targetOf(annotation);
  if (type.wrapper && context.dialect.traits.readsSourceTypes) attribute.wrapperInferred = true;
  if (isToMany(kind)) {
    const isOrdered = annotation.flag('fixedOrder')?.value === true || annotation.has('fixedOrderColumn');
    attribute.collection = {
      orderBy: orderBy(annotation),
      idColumn: isOrdered ? { marker, name: annotation.text('fixedOrderColumn') } : undefined,
    };
  }
  assignDefined(attribute, { uninferable: unreadableTarget(attribute, member, context) });
}

function readCascade(annotation: Annotation): Fact<readonly Cascade[]> | undefined {
  const given = annotation.slot('cascade');
  const kinds = annotation.items(given)?.map(({ value }) => wordOf(value));
  return (
    given &&
    factAt(kinds?.includes(undefined) ? undefined : kinds?.flatMap((kind) => cascades.get(kind ?? '') ?? []), annotation.place(given))
  );
}

function firstTexts(annotation: Annotation, ...keys: string[]): Fact<string>[] | undefined {
  return annotation.texts(keys.find((key) => annotation.has(key)) ?? keys[0] ?? '');
}

function joinColumns(annotation: Annotation): ColumnMapping[] | undefined {
  const { marker } = annotation;
  if (annotation.has('formula')) return [{ marker, formula: true }];
  const names = firstTexts(annotation, 'joinColumns', 'joinColumn', 'fieldNames', 'fieldName', 'name');
  const referenced = firstTexts(annotation, 'referencedColumnNames', 'referenceColumnName');
  // Without names the columns are still named after the key, so a stated reference is kept only for checking.
  return (
    names?.map((name, index) => ({ marker, name, referenced: referenced?.length === names.length ? referenced[index] : undefined })) ??
    referenced?.map((column) => ({ marker, name: factAt<string>(undefined, marker), referenced: column }))
  );
}

function pivotTable(annotation: Annotation): JoinTableMapping {
  const { marker } = annotation;
  const side = (key: string): ColumnMapping[] | undefined => firstTexts(annotation, `${key}s`, key)?.map((name) => ({ marker, name }));
  return {
    marker,
    name: annotation.text('pivotTable'),
    ownerColumns: side('joinColumn'),
    targetColumns: side('inverseJoinColumn'),
    entity: annotation.target(annotation.slot('pivotEntity')),
  };
}

function orderBy(annotation: Annotation): Fact<string>[] | undefined {
  if (!annotation.has('orderBy')) return undefined;
  return annotation.nested('orderBy', 'orderBy').flatMap(({ record, marker }) =>
    (marker.form === 'object' ? (record?.fields ?? []) : []).flatMap(({ key, entry, at }) => {
      const written = annotation.symbols.sources.text(entry.file)?.slice(entry.start, at.start) ?? '';
      const quote = /^['"]/.test(written) ? 1 : 0;
      const start = entry.start + quote;
      return written.startsWith(key, quote) && /^[\w$]+$/.test(key)
        ? [{ kind: 'text', value: key, file: entry.file, start, end: start + key.length }]
        : [];
    }),
  );
}
