import type { DeclaredType } from '../../model/declared-type';
import { isToMany } from '../../model/entity';
import { factAt, type Fact } from '../../model/facts';
import type { AssociationMapping, AttributeMapping, Cascade, ColumnMapping, JoinTableMapping, Objection, Target } from '../../model/mapping';
import { resolveType } from '../../symbols/types';
import { siteOf } from '../../syntax/site';
import { assignDefined, type AnnotatedClass, type AnnotatedMember, type Draft } from '../common/annotated';
import { declaredTypeOf } from '../common/declared-types';
import { wordOf, type Annotation } from '../common/options';
import { reflectedType } from '../common/reflection';
import type { Context } from './classes';

const cascades = new Map<string, readonly Cascade[]>([['persist', ['persist']], ['merge', ['merge']], ['remove', ['remove']], ['all', ['persist', 'merge', 'remove']]]);

export function targetOf(annotation: Annotation): Target | undefined {
  return annotation.target(annotation.argument(0) ?? annotation.slot('entity') ?? annotation.slot('type'));
}

/** A collection often has no annotation, only `new Collection<T>(this)`. */
export function relationType(member: AnnotatedMember, { symbols, code, declaration }: AnnotatedClass): DeclaredType {
  const value = member.declaration?.initializer;
  if (member.type || !code || value?.kind !== 'call' || value.form !== 'new' || value.file !== code.path) return declaredTypeOf(member);
  const name = value.callee.kind === 'identifier' ? value.callee.name : '';
  return declaredTypeOf({ type: name && value.typeArguments ? resolveType(symbols, { ...siteOf(value), kind: 'name', name, args: value.typeArguments }, code, declaration) : undefined });
}

export function readRelation(attribute: Draft<AttributeMapping>, annotation: Annotation, member: AnnotatedMember, context: Context): void {
  const { kind, type } = attribute;
  const { marker } = annotation;
  const mappedBy = kind === 'many-to-one' ? undefined : annotation.selected(annotation.argument(1) ?? annotation.slot('mappedBy'));
  const inversedBy = annotation.selected(annotation.slot('inversedBy'));
  const owner = annotation.flag('owner');
  const isOwner = owner ? owner.value === true || (owner.value === false ? !mappedBy : undefined) : !mappedBy || (kind === 'one-to-one' && inversedBy !== undefined);
  const owning = kind === 'many-to-one' ? true : kind === 'one-to-many' ? false : annotation.open ? undefined : isOwner;
  const cascade = readCascade(annotation);
  const isImpliedNullable =
    (context.dialect.traits.readsSourceTypes && (type.optional === true || type.nullable === true)) || (context.version < 7 && cascade?.value?.includes('remove') === true);
  const association: Draft<AssociationMapping> = {
    owning,
    otherEnd: owning ? (inversedBy ?? mappedBy) : mappedBy,
    optional: annotation.flag('nullable') ?? (isImpliedNullable ? factAt(true, marker) : undefined),
  };
  attribute.association = assignDefined(association, {
    joinColumns: isToMany(kind) ? undefined : joinColumns(annotation),
    joinTable: kind === 'many-to-many' && owning ? pivotTable(annotation) : undefined,
    referencedAttribute: annotation.has('targetKey') ? annotation.text('targetKey') : undefined,
    eager: annotation.flag('eager'),
    wrapped: annotation.flag('ref') ?? annotation.flag('wrappedReference'),
    holdsKey: annotation.slot('mapToPk') && true,
    cascade,
    onDelete: annotation.word('deleteRule') ?? annotation.word('onDelete'),
    constrained: annotation.flag('createForeignKeyConstraint'),
  });
  attribute.target = targetOf(annotation);
  if (type.wrapper && context.dialect.traits.readsSourceTypes) attribute.wrapperInferred = true;
  if (isToMany(kind)) {
    const isOrdered = annotation.flag('fixedOrder')?.value === true || annotation.has('fixedOrderColumn');
    attribute.collection = { orderBy: orderBy(annotation), idColumn: isOrdered ? { marker, name: annotation.text('fixedOrderColumn') } : undefined };
  }
  if (!attribute.target && !context.dialect.traits.readsSourceTypes && member.form === 'member') {
    const reflected = context.compilation.emitsMetadata === false ? 'nothing' : reflectedType(member.type, context.compilation.strictNulls);
    if (reflected === 'nothing' || reflected === 'Object' || type.container) attribute.uninferable = reflected === 'nothing' ? reflected : 'object';
  }
  const objections = relationObjections(attribute, annotation, context);
  if (objections.length > 0) attribute.objections = objections;
}

function relationObjections({ name, target }: AttributeMapping, annotation: Annotation, { version }: Context): Objection[] {
  const extra = annotation.args[0]?.value.kind === 'record' && annotation.marker.form === 'annotation' ? annotation.args[1] : undefined;
  if (extra && extra.value.kind !== 'literal') {
    return [{ rule: 'invalid-option', site: extra.at, message: `'${name}' passes more arguments after an options object, so MikroORM throws when the class is loaded. Put everything into the object.` }];
  }
  if (version < 7 || !target?.text || (annotation.argument(0) ?? annotation.slot('entity'))?.value.kind !== 'text' || annotation.marker.form !== 'annotation') return [];
  return [{ rule: 'invalid-option', site: target, message: `'${name}' names its target by a string, which MikroORM 7 refuses. Write () => ${target.name}.` }];
}

function readCascade(annotation: Annotation): Fact<readonly Cascade[]> | undefined {
  const given = annotation.slot('cascade');
  const kinds = annotation.items(given)?.map(({ value }) => wordOf(value));
  return given && factAt(kinds?.includes(undefined) ? undefined : kinds?.flatMap((kind) => cascades.get(kind ?? '') ?? []), annotation.place(given));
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
  return names?.map((name, index) => ({ marker, name, referenced: referenced?.length === names.length ? referenced[index] : undefined })) ??
    (referenced?.length === 1 ? [{ marker, name: factAt<string>(undefined, marker), referenced: referenced[0] }] : undefined);
}

function pivotTable(annotation: Annotation): JoinTableMapping {
  const { marker } = annotation;
  const side = (key: string): ColumnMapping[] | undefined => firstTexts(annotation, `${key}s`, key)?.map((name) => ({ marker, name }));
  return { marker, name: annotation.text('pivotTable'), ownerColumns: side('joinColumn'), targetColumns: side('inverseJoinColumn'), entity: annotation.target(annotation.slot('pivotEntity')) };
}

function orderBy(annotation: Annotation): Fact<string>[] | undefined {
  if (!annotation.has('orderBy')) return undefined;
  return annotation.nested('orderBy', 'orderBy').flatMap(({ record, marker }) =>
    (marker.form === 'object' ? (record?.fields ?? []) : []).flatMap(({ key, entry, at }) => {
      const isBareKey = at.start - entry.start >= key.length && at.start - entry.start <= key.length + 2 && /^[\w$]+$/.test(key);
      return isBareKey ? [{ kind: 'text', value: key, file: entry.file, start: entry.start, end: entry.start + key.length }] : [];
    }),
  );
}
