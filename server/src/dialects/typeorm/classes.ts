import type { Dialect } from '../../model/dialect';
import { factAt } from '../../model/facts';
import type { AttributeMapping, ClassMapping, Objection, TreeMapping } from '../../model/mapping';
import { computedText, type RecordValue } from '../../symbols/values';
import { siteOf } from '../../syntax/site';
import { assignDefined, attributeBasics, classBasics, type AnnotatedClass, type AnnotatedMember, type Draft } from '../common/annotated';
import { categoryOfTypeName } from '../common/databases';
import { declaredTypeOf } from '../common/declared-types';
import { allNamed, named, nonEmpty, type Annotation } from '../common/options';
import { prematureType, reflectedType, type Compilation } from '../common/reflection';
import { isSchemaId } from '../common/schema-ids';
import { columnDecorators, readColumn, statedType } from './columns';
import { relationObjections } from './drivers';
import { readIndexes } from './indexes';
import { readInitialValues } from './initial-values';
import { misusedArguments, readRelation, relationDecorators } from './relations';

export interface Context {
  readonly dialect: Dialect;
  readonly driver: string | undefined;
  /** One of its databases may take `string` or `number` for a column type. */
  readonly mayHaveRareTypes: boolean;
  readonly compilation: Compilation;
  /** The default naming strategy is in use for certain. */
  readonly namesByDefault: boolean;
  /** The project may embed or spread one schema into another. */
  readonly hasSchemaParts: boolean;
}

export function readClass(annotated: AnnotatedClass, context: Context): ClassMapping {
  const { annotations } = annotated;
  const child = named(annotations, 'ChildEntity');
  const main = child ?? named(annotations, 'Entity', 'ViewEntity');
  const mapping = classBasics(annotated, context.dialect, main ? 'entity' : 'plain', child ? 'always' : 'never');
  mapping.marker = main?.marker;
  mapping.attributes = annotated.members.flatMap((member) => readMember(member, annotated, context) ?? []);
  if (main && !child) {
    mapping.table = {
      marker: main.marker,
      name: main.textOf(main.argument(0)) ?? main.text('name'),
      schema: main.text('database') ?? main.text('schema'),
    };
    mapping.view = main.name === 'ViewEntity';
    mapping.unmanaged = main.slot('synchronize') !== undefined && main.flag('synchronize')?.value !== true;
  }
  // A schema that is only a part of others is never registered, and nothing but its lack of a key and a table tells it from an entity.
  const isKeyless = !mapping.view && !mapping.table?.name && mapping.attributes.every(({ id }) => !id);
  if (isSchemaId(mapping.id) && context.hasSchemaParts && !child && isKeyless && !mapping.attributes.some(({ embedding }) => embedding))
    mapping.role = 'plain';
  const inheritance = child ? undefined : named(annotations, 'TableInheritance');
  const tree = named(annotations, 'Tree');
  assignDefined(mapping, {
    discriminatorValue: child?.textOf(child.argument(0)) ?? (main?.has('discriminatorValue') ? main.text('discriminatorValue') : undefined),
    indexes: nonEmpty(readIndexes(annotations)),
    initialValues: nonEmpty(readInitialValues(annotated, mapping.attributes)),
    tree: tree && readTree(tree),
    objections: nonEmpty(classObjections(annotated, mapping.attributes, context)),
  });
  if (inheritance) {
    mapping.strategy = factAt('single-table', inheritance.marker);
    const given = inheritance.slot('column');
    const column = given && given.value.kind !== 'text' ? inheritance.optionsOf(given, 'TableInheritance') : undefined;
    const name = column ? (column.text('name') ?? factAt('type', column.marker)) : inheritance.textOf(given);
    const type = column?.text('type');
    mapping.discriminator = given && {
      marker: column?.marker ?? inheritance.marker,
      name,
      type,
      category: categoryOfTypeName(type?.value),
    };
  }
  return mapping;
}

function readTree(annotation: Annotation): TreeMapping {
  const { marker } = annotation;
  const namers = ['ancestorColumnName', 'descendantColumnName'].map((key) => annotation.slot(key));
  const columnName = (index: number, keyName: string): ReturnType<Annotation['text']> => {
    const namer = namers[index];
    const fields = ['propertyName', 'propertyPath'].map((key) => ({
      key,
      value: computedText(keyName, marker),
      at: marker,
      entry: marker,
    }));
    const column: RecordValue = { kind: 'record', fields, open: true, ...siteOf(marker) };
    return namer && annotation.textOf({ value: annotation.call(namer.value, [column]), at: namer.at });
  };
  return {
    marker,
    kind: annotation.textOf(annotation.argument(0)) ?? annotation.text('type') ?? factAt<string>(undefined, marker),
    closureTable: annotation.text('closureTableName'),
    closureColumns: namers.some((namer) => namer) ? (keyName) => [columnName(0, keyName), columnName(1, keyName)] : undefined,
  };
}

function readMember(member: AnnotatedMember, owner: AnnotatedClass, context: Context): AttributeMapping | undefined {
  const { annotations } = member;
  // Decorators apply from the bottom up, and TypeORM keeps the first that it is told of.
  const relation = annotations.findLast(({ name }) => relationDecorators.has(name));
  const column = annotations.findLast(({ name }) => columnDecorators.has(name) || name === 'Embedded');
  const main = relation ?? column ?? named(annotations, 'VirtualColumn', 'RelationId', 'RelationCount');
  if (!main && !member.gap && !named(annotations, 'JoinColumn', 'JoinTable', 'Index', 'Unique')) return undefined;
  const embedded = column?.name === 'Embedded' || (column?.name === 'Column' && column.argument(0)?.value.kind === 'function');
  const kind = relation ? relationDecorators.get(relation.name) : embedded ? 'embedded' : column ? 'basic' : main ? 'computed' : undefined;
  const attribute = attributeBasics(member, kind ?? (member.gap ? 'unknown' : 'transient'), main, declaredTypeOf(member));

  if (relation) {
    readRelation(attribute, relation, member, owner);
    if (attribute.type.wrapper && reflectedType(member, context.compilation.strictNulls) !== 'Object') attribute.wrapperInferred = true;
    if (column) mergeColumn(attribute, column, member, context);
    const objections = [...misusedArguments(relation, member), ...relationObjections(relation, context)];
    if (objections.length > 0) attribute.objections = [...(attribute.objections ?? []), ...objections];
  } else if (column && embedded) {
    const prefix = column.slot('prefix');
    attribute.target = column.target(column.argument(0));
    const embeddable = owner.symbols.sources.declarationOf(attribute.target?.classId ?? '')?.declaration;
    attribute.embedding = {
      prefix: prefix?.value.kind === 'literal' ? column.flag('prefix') : column.textOf(prefix),
      whole: context.driver === 'mongodb' || attribute.type.container !== undefined,
      // An empty class is only worth embedding when its columns are registered at run time.
      open: embeddable?.members.length === 0 && !embeddable.base,
    };
  } else if (column) readColumn(attribute, column, member, owner, context);
  else if (main?.name === 'RelationId') attribute.keyOf = main.selected(main.argument(0));

  if (annotations.length > 1 || !main)
    assignDefined(attribute, { indexes: nonEmpty(readIndexes(annotations, factAt(member.name, member.nameSite))) });
  return assignDefined(attribute, { prematureType: prematureType(owner, member, context.compilation) });
}

/** A column decorator on a relation works when it describes the join column. */
function mergeColumn(
  attribute: Draft<AttributeMapping>,
  column: Annotation,
  member: AnnotatedMember,
  { compilation, namesByDefault }: Context,
): void {
  if (column.name.startsWith('Primary') || column.flag('primary')?.value) attribute.id = factAt(true, column.marker);
  const name = column.text('name');
  const joinName = attribute.association?.joinColumns?.[0]?.name;
  const wanted = name ? name.value : member.name;
  const mayBeDefault =
    name !== undefined &&
    (!namesByDefault || (wanted?.startsWith(member.name) === true && /^[A-Z]/.test(wanted.slice(member.name.length))));
  const isJoinColumn = wanted === undefined || (joinName ? (joinName.value ?? wanted) === wanted : mayBeDefault);
  const reflected = reflectedType(member, compilation.strictNulls);
  if (
    !isJoinColumn &&
    !statedType(column) &&
    columnDecorators.get(column.name) === undefined &&
    /^(?:Object|class|Array|Promise)$/.test(reflected ?? '')
  ) {
    const edits = column.marker.form === 'annotation' && !attribute.id ? [{ op: 'remove' as const, at: siteOf(column.marker) }] : undefined;
    attribute.objections = [
      {
        rule: 'conflicting-annotations',
        site: column.marker,
        message: `'${member.name}' is a relation and also has @${column.name}, whose type TypeORM cannot store, so it refuses to start. Remove @${column.name}; the relation makes its own column.`,
        fixes: edits && [{ title: `Remove @${column.name}`, safe: column.args.length === 0, edits }],
      },
    ];
  } else attribute.gap ??= { site: column.marker, message: `'${member.name}' is both a column and a relation, which is not followed.` };
}

function classObjections(
  { annotations, members }: AnnotatedClass,
  attributes: readonly AttributeMapping[],
  { driver }: Context,
): Objection[] {
  const objections: Objection[] = [];
  for (const check of allNamed(annotations, 'Check', 'Exclusion')) {
    const expression = check.argument(1) ?? check.argument(0) ?? check.slot('expression');
    if (expression && (expression.value.kind !== 'text' || expression.value.value !== '')) continue;
    objections.push({
      rule: 'invalid-option',
      site: check.marker,
      message: `@${check.name} has no expression, so TypeORM throws when the class is loaded. Give it one, or remove it.`,
    });
  }
  const keys = members.flatMap((member) => allNamed(member.annotations, 'PrimaryColumn', 'PrimaryGeneratedColumn'));
  const names = keys.length > 1 ? keys.map((key) => key.text('primaryKeyConstraintName')) : [];
  const odd = names.every((name) => !name || name.value !== undefined) ? names.findIndex((name) => name?.value !== names[0]?.value) : -1;
  const site = names[odd] ?? keys[odd]?.marker;
  if (site)
    objections.push({
      rule: 'invalid-option',
      site,
      message:
        'The parts of this primary key give different constraint names, so TypeORM refuses to start. Give every part the same primaryKeyConstraintName.',
    });
  const counter = driver === 'mysql' ? attributes.filter(({ generated }) => generated === 'increment')[1] : undefined;
  if (counter)
    objections.push({
      rule: 'unsupported-by-driver',
      site: counter.nameSite,
      message: `'${counter.name}' is a second auto-increment column, which MySQL does not allow, so TypeORM refuses to start. Generate only one.`,
    });
  const ids = driver === 'sqlite' ? attributes.filter(({ id }) => id?.value) : [];
  const part = ids.length > 1 ? ids.find(({ generated }) => generated === 'increment') : undefined;
  if (part)
    objections.push({
      rule: 'unsupported-by-driver',
      site: part.nameSite,
      message: `'${part.name}' is an auto-increment part of a composite key, which SQLite does not allow, so TypeORM refuses to start. Make it the only key, or stop generating it.`,
    });
  return objections;
}
