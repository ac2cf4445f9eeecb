import type { ReferenceTable, Topic } from '../../reference';
import { propertyOptions } from './property-options';

export const enumOptions = {
  items: {
    meaning: 'The allowed values, as an array or a function that returns the enum.',
    default: "Looked up from the property's type, which takes the ts-morph provider.",
    pitfall: 'A `const enum` or a union of literals does not exist at run time, so list its values in an array.',
    example: "@Enum({ items: ['draft', 'published'] })\nstate!: 'draft' | 'published';",
  },
  nativeEnumName: {
    meaning: 'Stores the values in a PostgreSQL enum type with this name.',
    default: 'A text column with a check constraint.',
    pitfall: 'PostgreSQL can add values to such a type but cannot drop one.',
    example: "@Enum({ items: () => Status, nativeEnumName: 'order_status' })\nstatus!: Status;",
  },
} satisfies Record<string, Topic>;

export const embeddedOptions = {
  prefix: {
    meaning: "What the embedded columns' names start with; `false` leaves them bare.",
    default: "The property's column name followed by `_`.",
    pitfall: 'No `_` is added to a prefix you give. Embedding one class twice without prefixes fails at start-up.',
    example: "@Embedded(() => Address, { prefix: 'billing_' })\ninvoiceAddress!: Address;",
  },
  prefixMode: {
    meaning: "Whether the `prefix` of a nested embeddable follows its parent's prefix (`relative`) or replaces it (`absolute`).",
    default: '`absolute` in MikroORM 6 and `relative` in 7, unless configured under `embeddables`.',
    pitfall: 'Since the default changed, upgrading renames such columns unless the mode is written out.',
    example: "@Embedded(() => Coordinates, { prefix: 'geo_', prefixMode: 'relative' })\nposition!: Coordinates;",
  },
  object: {
    meaning: 'Stores the embeddable as one JSON value instead of a column for each property.',
    default: '`false`, except for an array.',
    pitfall: 'The database enforces no types or NOT NULL inside the JSON, and switching the option does not move existing data.',
    example: '@Embedded(() => Address, { object: true })\naddress!: Address;',
  },
} satisfies Record<string, Topic>;

export const propertyDecorators: ReferenceTable = {
  Property: {
    meaning: "Stores a scalar value in a column of the entity's table.",
    default: 'A NOT NULL column named after the property in snake case.',
    pitfall: 'Use it alone: beside a relation decorator it throws, and above `@PrimaryKey` or `@Enum` it overwrites them.',
    example: '@Property({ length: 120 })\ntitle!: string;',
    options: propertyOptions,
  },
  PrimaryKey: {
    meaning: 'Maps the property as the primary key. Several of them form a composite key.',
    default: 'A lone numeric key is auto-incremented. An entity with no key fails at start-up.',
    pitfall: 'A string or UUID key is not generated for you; give it an initialiser or `defaultRaw`.',
    example: "@PrimaryKey({ type: 'uuid' })\nid: string = randomUUID();",
    options: propertyOptions,
  },
  SerializedPrimaryKey: {
    meaning: 'Exposes a MongoDB `_id` as a string, which takes its place in serialized output.',
    default: 'Only the `ObjectId` is available.',
    pitfall: 'It is not stored and is no key by itself; `_id` still needs `@PrimaryKey`.',
    example: '@SerializedPrimaryKey()\nid!: string;',
    options: propertyOptions,
  },
  Enum: {
    meaning: 'Stores one of a fixed set of values.',
    default: 'String values get an enum column on MySQL and a checked text column on PostgreSQL; numeric ones get a small integer.',
    pitfall: 'Reflection cannot find the values, so pass the enum. Reordering a numeric enum changes what the stored numbers mean.',
    example: '@Enum(() => Status)\nstatus!: Status;',
    options: {
      ...propertyOptions,
      ...enumOptions,
      array: {
        meaning: "Stores a list of the enum's values in the one column.",
        default: '`false`, unless the ts-morph provider sees an array type.',
        pitfall: 'Only PostgreSQL has a real array column; other SQL databases hold comma-separated text.',
        example: '@Enum({ items: () => Role, array: true })\nroles: Role[] = [];',
      },
    },
  },
  Formula: {
    meaning: 'Fills the property from a SQL expression in each SELECT. The table gets no column for it.',
    default: 'Selected with every load, unless it has `lazy: true`.',
    pitfall: 'The SQL uses column names, and the value is not recomputed when the entity changes in memory.',
    example: '@Formula((alias) => `${alias}.price * ${alias}.quantity`)\ntotal?: number;',
    options: propertyOptions,
  },
  Embedded: {
    meaning: "Stores the properties of an `@Embeddable` class in this entity's table.",
    default: "One column for each property, prefixed with this property's name, such as `address_city`.",
    pitfall: 'Start-up fails if the class lacks `@Embeddable`. An optional value needs `nullable: true`.',
    example: '@Embedded(() => Address)\naddress!: Address;',
    options: {
      ...propertyOptions,
      ...embeddedOptions,
      entity: {
        meaning: 'A function that returns the embeddable class, or several classes of one hierarchy.',
        default: "The property's type, as the metadata provider finds it.",
        pitfall: 'Reflection sees no class in an array or union type, so give it for those.',
        example: '@Embedded({ entity: () => Address })\naddress!: Address;',
      },
      array: {
        meaning: 'Stores a list of embeddables as one JSON array.',
        default: '`false`, unless the metadata provider sees an array type.',
        pitfall: 'Changing one item rewrites the whole column, and items cannot be the target of a foreign key.',
        example: '@Embedded(() => Address, { array: true })\naddresses: Address[] = [];',
      },
    },
  },
};
