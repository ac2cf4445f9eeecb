import type { DeclaredType } from '../../model/declared-type';
import { isAssociationKind, isToMany, isToOne } from '../../model/entity';
import { factAt, type Fact } from '../../model/facts';
import type {
  AssociationMapping,
  AttributeKind,
  AttributeMapping,
  Cascade,
  CollectionMapping,
  ColumnMapping,
  Target,
} from '../../model/mapping';
import { assignDefined, attributeBasics, type AnnotatedMember, type Draft } from '../common/annotated';
import { declaredTypeOf } from '../common/declared-types';
import { named, nonEmpty, wordOf, type Annotation } from '../common/options';
import { kindOfAnnotation } from '../common/spelling';
import { words } from '../definition';
import type { Context } from './classes';
import { namesInList, readColumn, readJoinColumns, readJoinTable, readOverrides, repeated } from './columns';
import type { Candidate } from './java-members';
import { attributeObjections } from './objections';

/** In order of precedence. */
const kinds = new Map<string, AttributeKind>([
  ['Transient', 'transient'],
  ['Parent', 'transient'],
  ...words('Any ManyToAny CompositeType Columns').map((name) => [name, 'unknown'] as const),
  ...kindOfAnnotation,
  ['ElementCollection', 'element-collection'],
  ['EmbeddedId', 'embedded'],
  ['Embedded', 'embedded'],
  ['Formula', 'computed'],
  ['Basic', 'basic'],
]);
const converters = words('Convert Converts Type JdbcTypeCode JdbcType JavaType Lob Struct Array CollectionType Target TargetEmbeddable');
const harmlessVendorAnnotation =
  /^vendor\.(?:\w*Fetch\w*|Index\w*|PrivateOwned|CascadeOnDelete|Cache\w*|Noncacheable|Mutable|Dependent|ElementDependent|Return\w+|Propert\w+|\w*ForeignKey|DeleteAll)$/;
const cascades = new Map<string, readonly Cascade[]>([
  ['all', ['persist', 'merge', 'remove']],
  ['persist', ['persist']],
  ['merge', ['merge']],
  ['remove', ['remove']],
  ['delete', ['remove']],
  ['save_update', ['persist', 'merge']],
]);

export function readAttribute({ member, access, lacksSetter }: Candidate, context: Context): AttributeMapping {
  const { annotations } = member;
  const mainName =
    annotations.length === 0
      ? undefined
      : [...kinds.keys()].find((name) => named(annotations, name) && !(context.isJspa && name === 'Formula'));
  const main = mainName === undefined ? undefined : named(annotations, mainName);
  const vendor = annotations.find(({ name }) => name.startsWith('vendor.') && !harmlessVendorAnnotation.test(name));
  const stated = kinds.get(mainName ?? '');
  // jspa stores an embedded value as an entity of its own, behind one column.
  const known = context.isJspa && stated === 'embedded' ? 'basic' : stated;
  const isOpaque =
    known === 'unknown' || (!known && ((vendor && !/Convert/.test(vendor.name)) || (member.gap && annotations.length === 0)));
  const isSkipped = lacksSetter && annotations.length === 0 && context.provider !== 'hibernate';
  const kind = isOpaque ? 'unknown' : isSkipped ? 'transient' : (known ?? 'basic');
  const attribute = attributeBasics(member, kind, main ?? named(annotations, 'Column', 'Id', 'Version'), declaredTypeOf(member));
  const id = named(annotations, 'Id', 'EmbeddedId');
  const version = named(annotations, 'Version');
  const generation = named(annotations, 'GeneratedValue');
  const strategy = generation?.word('strategy')?.value;
  const opaque = isOpaque ? (main ?? vendor) : vendor && kind !== 'basic' ? vendor : undefined;
  assignDefined(attribute, {
    access,
    lacksSetter: lacksSetter || undefined,
    gap: opaque && { site: opaque.marker, message: `What @${opaque.name.replace('vendor.', '')} maps is not followed.` },
    id: id && factAt(true, id.marker),
    version: version && factAt(true, version.marker),
    generated: generation ? (strategy === 'identity' ? 'increment' : 'other') : undefined,
    generator: strategy === 'identity' ? undefined : generation?.text('generator'),
    converted: (named(annotations, ...converters) ?? vendor) && true,
    storedAs: storedAs(attribute.type, annotations),
    overrides: readOverrides(annotations),
  });
  if (kind === 'transient' || kind === 'unknown') return attribute;

  const column = named(annotations, 'Column');
  if (main && isAssociationKind(kind)) readAssociation(attribute, main, member, context);
  else attribute.column = requiredUnless(column && readColumn(column), main?.flag('optional'));
  if (kind === 'element-collection') attribute.target = main?.target(main.slot('targetClass'));
  if (kind === 'embedded') {
    const custom = named(annotations, 'Target', 'TargetEmbeddable');
    attribute.target = custom?.target(custom.slot('value'));
    attribute.embedding = {
      whole: named(annotations, 'JdbcTypeCode', 'Struct') !== undefined,
      open: named(annotations, 'Type', 'EmbeddedTable') !== undefined,
    };
  }
  if (main && (isToMany(kind) || kind === 'element-collection')) attribute.collection = readCollection(attribute.type, main, annotations);
  return assignDefined(attribute, { objections: nonEmpty(attributeObjections(attribute, annotations, context)) });
}

function storedAs({ element }: DeclaredType, annotations: readonly Annotation[]): string | undefined {
  if (named(annotations, 'Lob')) return /^(?:String|string|Clob|char|Character)$/.test(element.name) ? 'clob' : 'blob';
  if (named(annotations, ...converters)) return undefined;
  if (element.kind !== 'enum') return named(annotations, 'Temporal')?.word('value')?.value;
  const how = named(annotations, 'Enumerated')?.word('value');
  return !how || how.value === 'ordinal' ? 'smallint' : how.value && 'varchar';
}

function dropsConstraint(annotation: Annotation): boolean {
  const mode = annotation.has('foreignKey') ? annotation.nested('foreignKey', 'ForeignKey')[0]?.word('value') : undefined;
  return annotation.name === 'NotFound' || mode?.value?.replace('_', '') === 'noconstraint';
}

function requiredUnless(column: ColumnMapping | undefined, optional: Fact<boolean> | undefined): ColumnMapping | undefined {
  return optional?.value === false ? { ...column, nullable: optional } : column;
}

function readAssociation(
  attribute: Draft<AttributeMapping>,
  main: Annotation,
  { annotations }: AnnotatedMember,
  { isJspa }: Context,
): void {
  const { kind } = attribute;
  const mappedBy = kind === 'many-to-one' ? undefined : main.slot('mappedBy');
  const otherEnd = mappedBy?.value.kind === 'function' ? main.selected(mappedBy) : mappedBy && main.text('mappedBy');
  const table = named(annotations, 'JoinTable');
  const mapsId = named(annotations, 'MapsId');
  const column = isJspa ? named(annotations, 'Column') : undefined;
  const onDelete = named(annotations, 'OnDelete')?.word('action');
  const fetch = main.word('fetch') ?? (isJspa ? main.word('fetchType') : undefined);
  const association: Draft<AssociationMapping> = {
    owning: !otherEnd ? true : otherEnd.value === undefined && !main.has('mappedBy') ? undefined : false,
    otherEnd,
    joinColumns: readJoinColumns(annotations) ?? (column && isToOne(kind) ? [readColumn(column)] : undefined),
  };
  attribute.association = assignDefined(association, {
    joinTable: table && readJoinTable(table),
    referencedAttribute: named(annotations, 'PropertyRef')?.text('value'),
    sharesKey: (isToOne(kind) && named(annotations, 'PrimaryKeyJoinColumn', 'PrimaryKeyJoinColumns') !== undefined) || undefined,
    mapsId: mapsId && (mapsId.text('value') ?? factAt('', mapsId.marker)),
    optional: main.flag('optional'),
    eager: fetch && factAt(fetch.value === undefined ? undefined : fetch.value === 'eager', fetch),
    cascade: readCascade(main, named(annotations, 'Cascade')),
    orphanRemoval: main.flag('orphanRemoval'),
    onDelete: onDelete && factAt(onDelete.value?.replace('_', ' '), onDelete),
    constrained: annotations.some(dropsConstraint) ? factAt(false, main.marker) : undefined,
  });
  const target: Target | undefined = main.target(main.slot('targetEntity') ?? main.slot('value')) ?? column?.target(column.slot('type'));
  // jspa also has models that are declared in JSON.
  attribute.target = target && isJspa ? { ...target, mayBeElsewhere: true } : target;
}

function readCascade(main: Annotation, extra: Annotation | undefined): Fact<readonly Cascade[]> | undefined {
  const given = main.slot('cascade') ?? extra?.slot('value');
  const names = [...(main.items(main.slot('cascade')) ?? []), ...(extra?.items(extra.slot('value')) ?? [])].map(({ value }) =>
    wordOf(value),
  );
  return (
    given &&
    factAt(
      names.includes(undefined) ? undefined : names.flatMap((name) => cascades.get(name ?? '') ?? []),
      main.has('cascade') ? main.place(given) : main.marker,
    )
  );
}

function readCollection(type: DeclaredType, main: Annotation, annotations: readonly Annotation[]): CollectionMapping {
  const table = named(annotations, 'CollectionTable') ?? (main.name === 'ElementCollection' ? named(annotations, 'JoinTable') : undefined);
  const order = named(annotations, 'OrderColumn', 'IndexColumn');
  const orderBy = named(annotations, 'OrderBy')?.text('value');
  const mapKey = named(annotations, 'MapKey');
  const rowId = named(annotations, 'CollectionId');
  const fetch = main.word('fetch');
  return {
    table: table && readJoinTable(table),
    orderColumn: order && readColumn(order),
    mapKeyColumns: type.container === 'map' && !mapKey ? mapKeyColumns(type, main, annotations) : undefined,
    mapKey: mapKey?.text('name') ?? mapKey?.text('value'),
    orderBy: orderBy && namesInList(orderBy),
    eager: fetch && factAt(fetch.value === 'eager', fetch),
    bag: !order && !rowId && /^(?:list|collection|array)$/.test(type.container ?? ''),
    filtered: named(annotations, 'Where', 'SQLRestriction', 'Filter', 'Filters') !== undefined,
    idColumn: rowId && (rowId.nested(rowId.has('columns') ? 'columns' : 'column', 'Column').map(readColumn)[0] ?? { marker: rowId.marker }),
  };
}

function mapKeyColumns({ key }: DeclaredType, main: Annotation, annotations: readonly Annotation[]): readonly ColumnMapping[] {
  const stated = [...repeated(annotations, 'MapKeyColumn'), ...repeated(annotations, 'MapKeyJoinColumn')].map(readColumn);
  return stated.length > 0
    ? stated
    : [key?.kind === 'class' || key?.kind === 'interface' ? { name: factAt<string>(undefined, main.marker) } : {}];
}
