import { factAt, type Fact } from '../../model/facts';
import type {
  AssociationKind,
  AssociationMapping,
  AttributeMapping,
  Cascade,
  ColumnMapping,
  JoinTableMapping,
  Objection,
} from '../../model/mapping';
import { isDecided } from '../../symbols/operators';
import { asObject } from '../../symbols/projects';
import { siteOf, type Site } from '../../syntax/site';
import { assignDefined, type AnnotatedClass, type AnnotatedMember, type Draft } from '../common/annotated';
import { allNamed, named, nonEmpty, wordOf, type Annotation, type Options } from '../common/options';
import { kindOfAnnotation } from '../common/spelling';

export const relationDecorators = new Map<string, AssociationKind>([
  ...kindOfAnnotation,
  ['TreeParent', 'many-to-one'],
  ['TreeChildren', 'one-to-many'],
]);

const cascades = new Map<string, Cascade>([
  ['insert', 'persist'],
  ['update', 'merge'],
  ['remove', 'remove'],
]);

export function readRelation(
  attribute: Draft<AttributeMapping>,
  annotation: Annotation,
  member: AnnotatedMember,
  owner: AnnotatedClass,
): void {
  const { kind } = attribute;
  const treeRole = annotation.name === 'TreeParent' ? 'parent' : annotation.name === 'TreeChildren' ? 'children' : undefined;
  const joinColumns =
    kind === 'one-to-many' || kind === 'many-to-many'
      ? undefined
      : nonEmpty(allNamed(member.annotations, 'JoinColumn').flatMap(readJoinColumns));
  const table = kind === 'many-to-many' ? named(member.annotations, 'JoinTable') : undefined;
  const hasJoin = joinColumns !== undefined || table !== undefined;
  const association: Draft<AssociationMapping> = {
    owning: kind === 'many-to-one' || hasJoin ? true : kind === 'one-to-many' || !member.gap ? false : undefined,
    otherEnd: treeRole
      ? undefined
      : annotation.selected(annotation.argument(1) ?? (member.form === 'member' ? undefined : annotation.slot('inverseSide'))),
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
  attribute.target = treeRole
    ? undefined
    : (annotation.target(annotation.argument(0) ?? annotation.slot('target')) ?? siteOf(annotation.marker));
  // The option went with version 0.2, which projects that still state it may be using.
  if (annotation.has('primary') && usesVersion02(owner)) attribute.id = annotation.flag('primary');
  if (annotation.flag('persistence')?.value !== false && !annotation.open && member.form === 'member') attribute.refusesArray = true;
}

function usesVersion02({ symbols, site }: AnnotatedClass): boolean {
  const manifest = symbols.projects.manifestOf(site.file)?.manifest;
  return /^\D*0\.[12]\./.test(String(asObject(manifest?.dependencies).typeorm));
}

/** Arguments that the typings let through, or that a cast does, and that TypeORM cannot use. */
export function misusedArguments(annotation: Annotation, { name, annotations }: AnnotatedMember): Objection[] {
  const given = annotation.name.startsWith('Tree') || annotation.marker.form !== 'annotation' ? undefined : annotation.argument(0);
  const target = given && annotation.forced(given).value;
  const lone = target?.kind === 'list' && target.items.length === 1 ? target.items[0] : undefined;
  const misuse = (site: Site, what: string): Objection[] => [
    { rule: 'invalid-option', site, message: `The target of '${name}' is ${what}, so TypeORM refuses to start. Write () => Entity.` },
  ];
  if (given?.value.kind === 'class') return misuse(given.at, 'a class instead of a function that returns it');
  if (given && lone) return misuse(annotation.place({ value: target ?? given.value, at: given.at }), 'a list');
  if (given && target?.kind === 'external' && target.module === '' && /^(?:String|Number|Boolean|Date)$/.test(target.name))
    return misuse(given.at, 'a plain value and no entity');
  const columns = allNamed(annotations, 'JoinColumn').flatMap(readJoinColumns);
  const second = columns.length > 1 && columns.every((column) => !column.referenced && column.name) ? columns[1]?.name : undefined;
  const message = `The join columns of '${name}' do not say which column each refers to, so TypeORM gives every part of the key the first name. Add referencedColumnName to each.`;
  return second && !annotation.name.endsWith('ToMany') ? [{ rule: 'invalid-option', site: second, message, tolerated: true }] : [];
}

function readCascade(annotation: Annotation): Fact<readonly Cascade[]> | undefined {
  const given = annotation.slot('cascade');
  if (!given) return undefined;
  const { value } = given;
  if (value.kind === 'literal') return factAt(value.value ? [...cascades.values()] : [], annotation.place(given));
  const items = annotation.items(given) ?? [];
  return factAt(
    items.every((item) => isDecided(item.value)) ? items.flatMap((item) => cascades.get(wordOf(item.value) ?? '') ?? []) : undefined,
    annotation.place(given),
  );
}

function joinColumn(options: Options): ColumnMapping {
  return { marker: options.marker, name: options.text('name'), referenced: options.text('referencedColumnName') };
}

function readJoinColumns(annotation: Annotation): ColumnMapping[] {
  const list = annotation.argument(0);
  return list?.value.kind === 'list'
    ? (annotation.items(list) ?? []).map((item) => joinColumn(annotation.optionsOf(item, 'JoinColumn')))
    : [joinColumn(annotation)];
}

function readJoinTable(annotation: Annotation): JoinTableMapping {
  const side = (key: string): readonly ColumnMapping[] | undefined =>
    nonEmpty(annotation.nested(annotation.has(`${key}s`) ? `${key}s` : key, 'JoinColumn').map(joinColumn));
  const [owners, targets] = [side('joinColumn'), side('inverseJoinColumn')];
  // TypeORM numbers a name that both sides state.
  const numbered = (columns: typeof owners, others: typeof owners, number: number): typeof owners =>
    columns?.map((column) =>
      column.name?.value && others?.some(({ name }) => name?.value === column.name?.value)
        ? { ...column, name: factAt(`${column.name.value}_${number}`, column.name) }
        : column,
    );
  return {
    marker: annotation.marker,
    name: annotation.text('name'),
    schema: annotation.text('schema') ?? annotation.text('database'),
    ownerColumns: numbered(owners, targets, 1),
    targetColumns: numbered(targets, owners, 2),
    unmanaged: annotation.slot('synchronize') !== undefined && annotation.flag('synchronize')?.value !== true,
  };
}
