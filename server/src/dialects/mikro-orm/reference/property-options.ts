import type { Topic } from '../../reference';
import { columnOptions } from './column-options';

/** Every property decorator takes these, the relations included. */
export const propertyOptions = {
  ...columnOptions,
  returning: {
    meaning: 'Reads the column back after a write, to pick up a value that the database set.',
    default: 'Only values known to come from the database, such as generated keys and raw defaults, are read back.',
    pitfall: 'MySQL has no RETURNING clause, so reading the value back there takes a further query.',
    example: '@Property({ returning: true })\nchecksum!: string;',
  },
  onCreate: {
    meaning: 'A callback whose result is assigned to the property of a new entity that has no value for it, at flush at the latest.',
    default: 'The property keeps the value you gave it.',
    pitfall: 'It is no database default: `em.insert` and raw SQL bypass it, and after `new` the property is still unset.',
    example: '@Property({ onCreate: () => new Date() })\ncreatedAt!: Date;',
  },
  onUpdate: {
    meaning: 'A callback whose result is assigned to the property whenever a flush updates the entity.',
    default: 'The property changes only when you assign it.',
    pitfall: 'It does not run on insert, so add `onCreate` or an initialiser. `em.nativeUpdate` bypasses it.',
    example: '@Property({ onUpdate: () => new Date() })\nupdatedAt: Date = new Date();',
  },
  formula: {
    meaning: 'SQL that computes the property in each SELECT, in place of a column.',
    default: 'The property has a column.',
    pitfall: 'Unqualified column names can become ambiguous in a join; use the callback form to get the alias.',
    example: '@Property({ formula: (alias) => `${alias}.price * ${alias}.quantity` })\ntotal?: number;',
  },
  persist: {
    meaning: '`false` keeps the property out of the schema and out of writes, while it can still be assigned and serialized.',
    default: '`true`.',
    pitfall: 'When a relation and a scalar share a column, exactly one takes `false`; with both, the column is never created.',
    example: '@Property({ persist: false })\nmatchScore?: number;',
  },
  hydrate: {
    meaning: '`false` stops MikroORM from assigning the loaded value to the property.',
    default: '`true`.',
    pitfall: 'It suits a stored getter that has no setter; an ordinary field would stay unset after loading.',
    example: '@Property({ hydrate: false })\nget searchName(): string {\n  return this.name.toLowerCase();\n}',
  },
  ref: {
    meaning: 'Wraps the value in a `Ref`, through which it can be loaded on demand.',
    default: '`false`, unless the ts-morph provider sees a `Ref<T>` type.',
    pitfall: 'Option and type must agree: reflection does not see `Ref<T>`, and the property would hold the bare value.',
    example: '@ManyToOne(() => Author, { ref: true })\nauthor!: Ref<Author>;',
  },
  trackChanges: {
    meaning: 'In MikroORM 6, `false` stops assignments to the property from marking the entity for an automatic flush.',
    default: '`true`.',
    pitfall: 'An explicit `flush` still writes the change; to prevent that, use `persist: false`. Version 7 removed it.',
    example: '@Property({ trackChanges: false })\nlastSeenAt!: Date;',
  },
  hidden: {
    meaning: 'Leaves the property out when the entity is serialized.',
    default: '`false`.',
    pitfall: 'The value is still selected and present on the object, so spreading or logging the entity can reveal it.',
    example: '@Property({ hidden: true })\npasswordHash!: string;',
  },
  version: {
    meaning: 'Uses the property for optimistic locking: each update advances it and fails if the row has moved on.',
    default: '`false`: the last write wins.',
    pitfall: 'It must be a number or a `Date`. If two properties have it, only the last one advances.',
    example: '@Property({ version: true })\nversion!: number;',
  },
  concurrencyCheck: {
    meaning: "Adds the property's loaded value to the condition of each update, which fails if someone else has changed it.",
    default: '`false`.',
    pitfall: 'You must change at least one such property in every update, or the flush throws an `OptimisticLockError`.',
    example: '@Property({ concurrencyCheck: true })\netag!: string;',
  },
  lazy: {
    meaning: 'Keeps the column out of queries until it is named in `populate`.',
    default: '`false`.',
    pitfall: 'Reading the property does not load it; it is just `undefined`. Add `ref: true` to make that visible in the type.',
    example: "@Property({ type: 'text', lazy: true })\nbody!: string;",
  },
  getter: {
    meaning: 'Says that the property is read through a `get` accessor.',
    default: 'The decorator detects it.',
    pitfall: 'A getter is still given a column unless it has `persist: false`.',
    example: '@Property({ getter: true, persist: false })\nget label(): string {\n  return this.code.toUpperCase();\n}',
  },
  setter: {
    meaning: 'Says that the property is written through a `set` accessor.',
    default: 'The decorator detects it.',
    pitfall: 'The setter also runs for loaded values, so one that hashes or encodes would do so twice.',
    example: '@Property({ setter: true })\nset email(value: string) {\n  this.address = value.trim();\n}',
  },
  getterName: {
    meaning: 'The method whose result is serialized as this property.',
    default: 'The decorated method, when the decorator is on one.',
    pitfall: 'The method is called with no arguments at each serialization, and queries cannot filter on its result.',
    example: "@Property({ persist: false, getter: true, getterName: 'describe' })\nsummary?: string;",
  },
  accessor: {
    meaning: 'On a backing field, the name of its public get/set pair. On the pair itself, `true` has MikroORM go through it.',
    default: 'The decorated member is read and written directly.',
    pitfall:
      'The column is named after the accessor, not the field. A `#private` field exists only if the constructor ran, so ' +
      'it needs `forceConstructor`.',
    example: "@Property({ accessor: 'title' })\nprivate _title!: string;",
  },
  serializedPrimaryKey: {
    meaning: 'Makes the property the string form of a MongoDB `_id`, like `@SerializedPrimaryKey`.',
    default: '`false`.',
    pitfall: 'It is not stored and is no key by itself; `_id` still needs `@PrimaryKey`.',
    example: '@Property({ serializedPrimaryKey: true })\nid!: string;',
  },
  serializer: {
    meaning: "A function that converts the property's value when the entity is serialized.",
    default: 'The value is serialized as it is.',
    pitfall: 'It can receive `null`, or a relation that is not loaded. To convert what is stored, use a custom `type`.',
    example: '@Property({ serializer: (value) => value?.toISOString().slice(0, 10) })\nbirthday!: Date;',
  },
  serializedName: {
    meaning: 'The key under which the property appears in serialized output.',
    default: 'The property name.',
    pitfall: 'It works one way only: `em.create`, `em.assign` and queries still take the property name.',
    example: "@Property({ serializedName: 'first_name' })\nfirstName!: string;",
  },
  groups: {
    meaning: 'The serialization groups of the property; `serialize` with `groups` keeps it only if one matches.',
    default: 'The property is part of every group.',
    pitfall: 'When no groups are requested, the property is included, so this does not protect secrets as `hidden` does.',
    example: "@Property({ groups: ['admin'] })\nemail!: string;",
  },
  customOrder: {
    meaning: "The sequence in which the property's values sort when a SQL query orders by it.",
    default: "The database's own order, which is alphabetical for text.",
    pitfall: 'It sorts by a CASE expression, which an ordinary index does not help, and unlisted values all rank alike.',
    example: "@Enum({ items: () => Priority, customOrder: ['low', 'normal', 'urgent'] })\npriority!: Priority;",
  },
} satisfies Record<string, Topic>;
