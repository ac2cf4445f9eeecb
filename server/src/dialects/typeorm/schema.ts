import type { Field } from '../../symbols/values';
import type { AnnotatedClass } from '../common/annotated';
import { asAnnotation, Options, type Annotation } from '../common/options';
import { schemaClass } from '../common/schema-class';
import { annotationOfKind } from '../common/spelling';

const specialColumns = new Map([
  ['createDate', 'CreateDateColumn'],
  ['updateDate', 'UpdateDateColumn'],
  ['deleteDate', 'DeleteDateColumn'],
  ['version', 'VersionColumn'],
  ['objectId', 'ObjectIdColumn'],
  ['virtualProperty', 'VirtualColumn'],
]);
const relations = new Map(Object.entries(annotationOfKind));

/** An `EntitySchema` as the decorators that would say the same. */
export function translateSchema(_factory: string, schema: Options, id: string): AnnotatedClass {
  const type = schema.text('type')?.value;
  const tableName = schema.slot('tableName');
  const value = schema.slot('discriminatorValue');
  // `name` is the entity's name here, where the decorator's option of that name is the table's.
  const record = schema.record && { ...schema.record, fields: schema.record.fields.filter(({ key }) => key !== 'name') };
  const tableOptions = new Options(schema.symbols, schema.marker, record);
  const main =
    type === 'entity-child'
      ? asAnnotation(tableOptions, 'ChildEntity', value ? [value] : [])
      : asAnnotation(tableOptions, type === 'view' || schema.has('expression') ? 'ViewEntity' : 'Entity', tableName ? [tableName] : []);
  const listed = (key: string, name: string): Annotation[] =>
    schema.has(key) ? schema.nested(key, name).map((options) => asAnnotation(options)) : [];
  const group = (key: string): Options | undefined => schema.nested(key, key)[0];
  return schemaClass(schema, {
    id,
    target: schema.target(schema.slot('target')),
    annotations: [
      main,
      ...listed('indices', 'Index'),
      ...listed('uniques', 'Unique'),
      ...listed('checks', 'Check'),
      ...listed('inheritance', 'TableInheritance'),
      ...listed('trees', 'Tree'),
    ],
    groups: [
      [group('columns'), column],
      [group('relations'), relation],
      [group('embeddeds'), embedded],
    ],
  });
}

function column(entry: Field, group: Options): Annotation[] | undefined {
  const options = group.optionsOf(entry, 'Column');
  return options.open ? undefined : [asAnnotation(options, [...specialColumns].find(([key]) => options.flag(key)?.value)?.[1])];
}

function relation(entry: Field, group: Options): Annotation[] | undefined {
  const options = group.optionsOf(entry, 'Relation');
  const treeRole = options.flag('treeParent')?.value ? 'TreeParent' : options.flag('treeChildren')?.value ? 'TreeChildren' : undefined;
  const name = treeRole ?? relations.get(options.text('type')?.value ?? '');
  const join = (key: string, decorator: string): Annotation[] =>
    options.flag(key)?.value === false ? [] : options.nested(key, decorator).map((nested) => asAnnotation(nested));
  return name === undefined || options.open
    ? undefined
    : [asAnnotation(options, name), ...join('joinColumn', 'JoinColumn'), ...join('joinTable', 'JoinTable')];
}

function embedded(entry: Field, group: Options): Annotation[] | undefined {
  const options = group.optionsOf(entry, 'Embedded');
  const schema = options.slot('schema');
  return schema && [asAnnotation(options, 'Embedded', [schema])];
}
