import type { Marker } from '../../model/facts';
import { computedText, scalar, setField, type Field, type Invocation, type RecordValue, type Slot, type Value } from '../../symbols/values';
import { encloses, siteOf } from '../../syntax/site';
import type { AnnotatedClass } from '../common/annotated';
import { Annotation, asAnnotation, type Options } from '../common/options';
import { schemaClass } from '../common/schema-class';

const kinds = new Map([
  ...['m:1', 'many_to_one', 'manytoone'].map((kind) => [kind, 'ManyToOne'] as const),
  ...['1:m', 'one_to_many', 'onetomany'].map((kind) => [kind, 'OneToMany'] as const),
  ...['1:1', 'one_to_one', 'onetoone'].map((kind) => [kind, 'OneToOne'] as const),
  ...['m:n', 'many_to_many', 'manytomany'].map((kind) => [kind, 'ManyToMany'] as const),
  ['embedded', 'Embedded'] as const,
]);
const listOptions = /^(?:cascade|joinColumns|inverseJoinColumns|fieldNames|referencedColumnNames|columnTypes|orderBy)$/;

/** An `EntitySchema` or a `defineEntity` call as the decorators that would say the same. */
export function translateSchema(_factory: string, schema: Options, id: string): AnnotatedClass {
  const given = schema.slot('properties');
  const builders: Value = { kind: 'external', module: '@mikro-orm/core', name: 'p', ...siteOf(schema.marker) };
  const properties = given?.value.kind === 'function' ? { value: schema.call(given.value, [builders]), at: given.at } : given;
  const keys = schema.has('primaryKeys') ? (schema.texts('primaryKeys') ?? []) : [];
  const base = schema.target(schema.slot('extends'));
  const baseValue = schema.slot('extends')?.value;
  return schemaClass(schema, {
    id,
    target: schema.target(schema.slot('class')),
    base: baseValue?.kind === 'external' && baseValue.name === 'BaseEntity' ? undefined : base,
    annotations: [asAnnotation(schema, schema.flag('embeddable')?.value ? 'Embeddable' : 'Entity')],
    groups: [
      [
        properties && schema.optionsOf(properties, 'properties'),
        (entry, group) =>
          property(
            entry,
            group,
            keys.some(({ value }) => value === entry.key),
          ),
      ],
    ],
  });
}

function property(entry: Field, group: Options, isKey: boolean): Annotation[] | undefined {
  const forced = group.forced(entry);
  const annotation = forced.value.kind === 'invocation' ? fromBuilder(forced.value, entry, group) : fromObject(forced, group);
  if (annotation?.record && isKey)
    setField(annotation.record, { key: 'primary', value: scalar(true, entry.at), at: entry.at, entry: entry.entry });
  return annotation && [annotation];
}

function fromObject(given: Slot, group: Options): Annotation | undefined {
  const options = group.optionsOf(given, 'Property');
  const kind = options.word('kind') ?? options.word('reference');
  if (options.open || !options.record || (kind && kind.value === undefined)) return undefined;
  const scalarName = options.flag('serializedPrimaryKey')?.value
    ? 'SerializedPrimaryKey'
    : options.flag('enum')?.value
      ? 'Enum'
      : 'Property';
  return asAnnotation(options, kinds.get(kind?.value ?? '') ?? scalarName);
}

function fromBuilder(last: Invocation, entry: Field, group: Options): Annotation | undefined {
  const chain: Invocation[] = [];
  for (let link: Invocation | undefined = last; link; link = link.receiver) chain.unshift(link);
  const [first, ...modifiers] = chain;
  if (!first?.module.startsWith('@mikro-orm/') || chain.some(({ args }) => !args)) return undefined;
  const builder = first.name.slice(first.name.lastIndexOf('.') + 1);
  const relation = kinds.get(builder.toLowerCase());
  const record: RecordValue = { kind: 'record', fields: [], open: false, ...siteOf(last) };
  const set = (key: string, value: Value, at: Slot['at']): void => setField(record, { key, value, at, entry: at });
  const argument = first.args?.[0];
  if (!relation) set('type', builder === 'type' && argument ? argument.value : computedText(builder, first), first);
  for (const { name, args = [], ...site } of modifiers) {
    const [only] = args;
    const key = name === 'strictNullable' ? 'nullable' : name;
    if (listOptions.test(name) && only?.value.kind !== 'list')
      set(key, { kind: 'list', items: [...args], open: false, ...siteOf(site) }, site);
    else set(key, only?.value ?? scalar(true, site), only?.at ?? site);
  }
  const isSerializedKey = modifiers.some(({ name }) => name === 'serializedPrimaryKey');
  const name =
    relation ?? (builder === 'formula' ? 'Formula' : builder === 'enum' ? 'Enum' : isSerializedKey ? 'SerializedPrimaryKey' : 'Property');
  const isHere = encloses(entry.entry, last);
  const marker: Marker = {
    name,
    form: isHere ? 'chain' : 'indirect',
    module: first.module,
    positional: 0,
    ...siteOf(isHere ? last : entry.at),
  };
  return new Annotation(group.symbols, marker, relation && argument ? [argument] : [], record);
}
