import type { ReferenceTable, Topic } from '../../reference';
import { checkOptions, indexOptions, triggerOptions, uniqueOptions } from './constraints';
import { entityOptions, filterOptions } from './entities';
import { embeddedOptions, enumOptions } from './properties';
import { inverseOptions, pairingOptions, pivotOptions, relationOptions, toOneOptions } from './relation-options';

const schemaKeys = {
  ...entityOptions,
  name: {
    meaning: "The entity's name, from which its table name is derived.",
    default: 'The name of `class`; one of the two is required.',
    pitfall: 'Without a `class` there is no constructor of yours to call, so make instances with `em.create`.',
    example: "new EntitySchema({ name: 'Book', properties });",
  },
  class: {
    meaning: 'The class whose instances the entity is loaded into.',
    default: 'MikroORM generates a class from `name`.',
    pitfall: 'Fields of the class are stored only if `properties` lists them too.',
    example: 'new EntitySchema({ class: Book, properties });',
  },
  extends: {
    meaning: 'The base entity whose properties this one inherits.',
    default: 'The parent of `class`, if there is one.',
    pitfall: 'A base that should have no table of its own needs `abstract: true`.',
    example: "new EntitySchema({ name: 'Book', extends: TimestampedSchema, properties });",
  },
  properties: {
    meaning: "The entity's scalars, embeddeds and relations, keyed by property name.",
    default: 'None, apart from inherited ones.',
    pitfall: "Nothing is read from TypeScript's types: a scalar needs `type`, and a relation needs `kind` and `entity`.",
    example: "new EntitySchema({ name: 'Book', properties: { id: { type: 'number', primary: true } } });",
  },
  primaryKeys: {
    meaning: "The properties that form the primary key; `defineEntity` takes the order of a composite key's type from it.",
    default: 'The properties marked `primary`, in their order.',
    pitfall: 'The properties themselves must still be marked as primary.',
    example: "defineEntity({ name: 'Stock', primaryKeys: ['shop', 'sku'], properties });",
  },
  embeddable: {
    meaning: 'Makes the schema describe a value stored inside other entities, like `@Embeddable`.',
    default: '`false`.',
    pitfall: 'Without it the schema is an entity, which needs a primary key and cannot be embedded.',
    example: "new EntitySchema({ name: 'Address', embeddable: true, properties });",
  },
  indexes: {
    meaning: "The table's indexes, each with the options of `@Index`.",
    default: 'Only those that properties ask for.',
    pitfall: 'The key is spelled `indexes`, and their `properties` are not column names.',
    example: "new EntitySchema({ name: 'Book', properties, indexes: [{ properties: ['title'] }] });",
  },
  uniques: {
    meaning: "The table's unique constraints, each with the options of `@Unique`.",
    default: 'Only those that properties ask for.',
    pitfall: 'Start-up fails if one lists something that is not a property.',
    example: "new EntitySchema({ name: 'Product', properties, uniques: [{ properties: ['shop', 'sku'] }] });",
  },
  checks: {
    meaning: "The table's check constraints, each with the options of `@Check`.",
    default: 'Only those that properties ask for.',
    pitfall: 'The SQL uses column names, and a condition that comes out as NULL passes.',
    example: "new EntitySchema({ name: 'Product', properties, checks: [{ expression: 'price >= 0' }] });",
  },
  filters: {
    meaning: "The entity's filters by name, each with the options of `@Filter`.",
    default: 'None.',
    pitfall: 'A filter stays off unless it has `default: true` or a query asks for it.',
    example: "new EntitySchema({ name: 'Page', properties, filters: { live: { name: 'live', cond: { live: true } } } });",
  },
  hooks: {
    meaning: 'The handlers of each lifecycle event, as functions or method names.',
    default: 'None.',
    pitfall: 'Each event takes an array. Native queries such as `em.nativeUpdate` run none of them.',
    example: "new EntitySchema({ class: Book, properties, hooks: { beforeCreate: ['setSlug'] } });",
  },
  versionProperty: {
    meaning: 'The property that is used for optimistic locking.',
    default: 'The property marked `version`.',
    pitfall: 'Mark the property instead, which also gives its column the right type and starting value.',
    example: "new EntitySchema({ name: 'Book', properties: { revision: { type: 'number', version: true } } });",
  },
  concurrencyCheckKeys: {
    meaning: 'The set of properties whose loaded values each update is conditional on.',
    default: 'The properties marked `concurrencyCheck`.',
    pitfall: 'It is a `Set`, not an array; marking the properties is simpler.',
    example: "new EntitySchema({ name: 'Book', properties, concurrencyCheckKeys: new Set(['etag']) });",
  },
  serializedPrimaryKey: {
    meaning: 'The property that exposes a MongoDB `_id` as a string.',
    default: 'The property marked `serializedPrimaryKey`.',
    pitfall: 'That property is not stored, and `_id` must still be the primary key.',
    example: "new EntitySchema({ name: 'Book', properties, serializedPrimaryKey: 'id' });",
  },
} satisfies Record<string, Topic>;

/** A schema has one shape for every kind of property. */
const memberOptions = {
  ...relationOptions,
  ...toOneOptions,
  ...inverseOptions,
  ...pairingOptions,
  ...pivotOptions,
  ...enumOptions,
  ...embeddedOptions,
} satisfies Record<string, Topic>;

export const entitySchemas: ReferenceTable = {
  EntitySchema: {
    meaning: 'Describes an entity with a plain object instead of decorators.',
    default: "The table is the entity's name in snake case.",
    pitfall: "Put the schema in `entities`. The class's field types are not read, so `type` and `nullable` must be written out.",
    example: "const BookSchema = new EntitySchema({\n  class: Book,\n  properties: { id: { type: 'number', primary: true } },\n});",
    options: schemaKeys,
  },
  'EntitySchema.properties': {
    ...schemaKeys.properties,
    options: {
      ...memberOptions,
      kind: {
        meaning: 'What the property is: a relation (`m:1`, `1:m`, `1:1`, `m:n`) or `embedded`.',
        default: 'A scalar.',
        pitfall: 'The other end must have the mirror kind, and `1:m` needs `mappedBy`.',
        example: "const properties = { author: { kind: 'm:1', entity: () => Author } };",
      },
      lazyRef: {
        meaning: 'From MikroORM 7, types a to-one relation so that only its key can be read until it is populated.',
        default: 'It is typed as the whole entity.',
        pitfall: 'It changes only the type, and cannot be combined with `ref` or `mapToPk`.',
        example: 'const properties = { author: () => p.manyToOne(Author).lazyRef() };',
      },
      enum: {
        meaning: 'Restricts the property to the values in `items`, like `@Enum`.',
        default: '`false`.',
        pitfall: 'Give `items` as well, since they cannot be discovered from the type.',
        example: 'const properties = { status: { enum: true, items: () => Status } };',
      },
    },
  },
  'EntitySchema.indexes': {
    ...schemaKeys.indexes,
    options: indexOptions,
  },
  'EntitySchema.uniques': {
    ...schemaKeys.uniques,
    options: uniqueOptions,
  },
  'EntitySchema.checks': {
    ...schemaKeys.checks,
    options: checkOptions,
  },
  'EntitySchema.filters': {
    ...schemaKeys.filters,
    options: filterOptions,
  },
  'EntitySchema.triggers': {
    ...schemaKeys.triggers,
    options: triggerOptions,
  },
  defineEntity: {
    meaning: "Builds an entity's schema from chained property builders, and lets `InferEntity` derive its TypeScript type.",
    default: 'The table is `name` in snake case, and each property is NOT NULL.',
    pitfall: 'Wrap a relation in a function, `() => p.manyToOne(Author)`, when its target is defined later or refers back.',
    example: "const Book = defineEntity({\n  name: 'Book',\n  properties: (p) => ({ id: p.integer().primary(), title: p.string() }),\n});",
    options: {
      ...schemaKeys,
      properties: {
        meaning: 'The property builders by name, or a function that receives the builder factory and returns them.',
        default: 'None; it is required.',
        pitfall: 'Each builder method returns a new builder, so a call whose result is not kept changes nothing.',
        example: "defineEntity({ name: 'Book', properties: (p) => ({ id: p.integer().primary(), note: p.text().nullable() }) });",
      },
      className: {
        meaning: "The entity's name, for a schema that is built around an existing `class`.",
        default: 'The name of the class.',
        pitfall: 'String targets in other entities must use this name.',
        example: "defineEntity({ class: Book, className: 'Book', properties });",
      },
      forceObject: {
        meaning: 'From MikroORM 7, types unpopulated relations in serialized output as objects that hold the key.',
        default: 'They are typed as bare keys.',
        pitfall: 'It changes only the types; the output follows `serialization.forceObject` in the configuration.',
        example: "defineEntity({ name: 'Book', forceObject: true, properties });",
      },
    },
  },
};
