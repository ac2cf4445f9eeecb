import { factAt, type Fact } from '../../model/facts';
import type { AssociationKind, AssociationMapping, AttributeMapping, Cascade, ColumnMapping, JoinTableMapping } from '../../model/mapping';
import { isDecided } from '../../symbols/operators';
import { assignDefined, type AnnotatedClass, type AnnotatedMember, type Draft } from '../common/annotated';
import { allNamed, named, nonEmpty, wordOf, type Annotation, type Options } from '../common/options';
import { kindOfAnnotation } from '../common/spelling';
import { siteOf } from '../../syntax/site';

export const relationDecorators = new Map<string, AssociationKind>([...kindOfAnnotation, ['TreeParent', 'many-to-one'], ['TreeChildren', 'one-to-many']]);

const cascades = new Map<string, Cascade>([['insert', 'persist'], ['update', 'merge'], ['remove', 'remove']]);

export function readRelation(attribute: Draft<AttributeMapping>, annotation: Annotation, member: AnnotatedMember, owner: AnnotatedClass): void {
  const { kind } = attribute;
  const treeRole = annotation.name === 'TreeParent' ? 'parent' : annotation.name === 'TreeChildren' ? 'children' : undefined;
  const joinColumns = kind === 'one-to-many' || kind === 'many-to-many' ? undefined : nonEmpty(allNamed(member.annotations, 'JoinColumn').flatMap(readJoinColumns));
  const table = kind === 'many-to-many' ? named(member.annotations, 'JoinTable') : undefined;
  const hasJoin = joinColumns !== undefined || table !== undefined;
  const association: Draft<AssociationMapping> = {
    owning: kind === 'many-to-one' || hasJoin ? true : kind === 'one-to-many' || !member.gap ? false : undefined,
    otherEnd: treeRole ? undefined : annotation.selected(annotation.argument(1) ?? (member.form === 'member' ? undefined : annotation.slot('inverseSide'))),
    joinColumns,
    optional: annotation.flag('nullable'),
  };
  attribute.association = assignDefined(association, {
    joinTable: table && readJoinTable(table),
    eager: annotation.flag('eager'),
    wrapped: annotation.flag('lazy'),
    cascade: readCascade(annotation),
    onDelete: annotation.word('onDelete'),
    constrained: annotation.flag('createForeignKeyConstraints'),
    treeRole,
  });
  attribute.target = treeRole ? undefined : (annotation.target(annotation.argument(0) ?? annotation.slot('target')) ?? siteOf(annotation.marker));
  if (annotation.has('primary')) attribute.id = annotation.flag('primary');
  if (annotation.flag('persistence')?.value !== false && !annotation.open && member.form === 'member') assignDefined(attribute, { initialArray: initialArray(member, owner) });
}

function initialArray({ name, declaration }: AnnotatedMember, owner: AnnotatedClass): AttributeMapping['initialArray'] {
  if (declaration?.initializer?.kind === 'array') return { site: siteOf(declaration.initializer) };
  const assigned = owner.declaration?.members.find(({ assignments }) => assignments?.length)?.assignments?.findLast((assignment) => assignment.name === name);
  return assigned?.value.kind === 'array' ? { site: siteOf(assigned.value), statement: assigned.statement } : undefined;
}

function readCascade(annotation: Annotation): Fact<readonly Cascade[]> | undefined {
  const given = annotation.slot('cascade');
  if (!given) return undefined;
  const { value } = given;
  if (value.kind === 'literal') return factAt(value.value ? [...cascades.values()] : [], annotation.place(given));
  const items = annotation.items(given) ?? [];
  return factAt(items.every((item) => isDecided(item.value)) ? items.flatMap((item) => cascades.get(wordOf(item.value) ?? '') ?? []) : undefined, annotation.place(given));
}

function joinColumn(options: Options): ColumnMapping {
  return { marker: options.marker, name: options.text('name'), referenced: options.text('referencedColumnName') };
}

function readJoinColumns(annotation: Annotation): ColumnMapping[] {
  const list = annotation.argument(0);
  return list?.value.kind === 'list' ? (annotation.items(list) ?? []).map((item) => joinColumn(annotation.optionsOf(item, 'JoinColumn'))) : [joinColumn(annotation)];
}

function readJoinTable(annotation: Annotation): JoinTableMapping {
  const side = (key: string): readonly ColumnMapping[] | undefined => nonEmpty(annotation.nested(annotation.has(`${key}s`) ? `${key}s` : key, 'JoinColumn').map(joinColumn));
  return {
    marker: annotation.marker,
    name: annotation.text('name'),
    schema: annotation.text('schema') ?? annotation.text('database'),
    ownerColumns: side('joinColumn'),
    targetColumns: side('inverseJoinColumn'),
    unmanaged: annotation.slot('synchronize') !== undefined && annotation.flag('synchronize')?.value !== true,
  };
}
