import type { Topic } from '../../reference';

/** The options of a property that shape its column. */
export const columnOptions = {
  name: {
    meaning: 'Another spelling of `fieldName`: the name of the column.',
    default: 'The property name in snake case on SQL databases, unchanged on MongoDB.',
    pitfall: 'It does not rename the property in JSON; that is `serializedName`.',
    example: "@Property({ name: 'fname' })\nfirstName!: string;",
  },
  fieldName: {
    meaning: "What the property's column is called in the database.",
    default: 'The property name in snake case on SQL databases (`firstName` becomes `first_name`), unchanged on MongoDB.',
    pitfall: 'Two persisted properties on one column fail at start-up. Inside an embeddable, the prefix is still put in front.',
    example: "@Property({ fieldName: 'fname' })\nfirstName!: string;",
  },
  fieldNames: {
    meaning: 'The column names of a property that takes several, such as a relation to a composite key.',
    default: "One for each part of the key: the property name, `_` and that part's column.",
    pitfall: "They are paired by position with the target's key columns, so a wrong order links the wrong values.",
    example: "@ManyToOne(() => Product, { fieldNames: ['shop_id', 'sku'] })\nproduct!: Product;",
  },
  type: {
    meaning: 'How the value is mapped: a name such as `string`, `text` or `json`, or a custom `Type`.',
    default: "What the metadata provider finds for the property's TypeScript type.",
    pitfall: 'Reflection sees `number | null` as `Object`, which gives a text column. ES decorators record no type at all.',
    example: "@Property({ type: 'integer', nullable: true })\nrank!: number | null;",
  },
  columnType: {
    meaning: 'The SQL type of the column, written into the schema as given.',
    default: 'Derived from `type`, `length`, `precision` and `scale`.',
    pitfall: "It ties the entity to one database's SQL, and any size has to be part of the text.",
    example: "@Property({ columnType: 'char(3)' })\ncurrency!: string;",
  },
  columnTypes: {
    meaning: 'The SQL types of a property that takes several columns, in their order.',
    default: "For a relation, the types of the target's key columns.",
    pitfall: 'Types that differ from the referenced columns can make the database refuse the foreign key.',
    example: "@ManyToOne(() => Product, { columnTypes: ['int', 'varchar(20)'] })\nproduct!: Product;",
  },
  runtimeType: {
    meaning: 'The name of the JavaScript type that the property holds, such as `number` or `Date`.',
    default: 'Taken from the metadata provider or the mapped type.',
    pitfall: "It guides validation and conversion; choose the column's type with `type` or `columnType`.",
    example: "@Property({ type: 'bigint', runtimeType: 'number', nullable: true })\nviews!: number | null;",
  },
  length: {
    meaning: 'The size limit of a string column, or the digits of fractional seconds in a date-time column.',
    default: '255 for a string; whole seconds for a date-time on MySQL.',
    pitfall: 'MikroORM does not check it before writing, and SQLite does not enforce it.',
    example: '@Property({ length: 80 })\ntitle!: string;',
  },
  precision: {
    meaning: 'The total number of digits in a decimal column.',
    default: '10.',
    pitfall: "A plain `number` maps to an integer column, so also give `type: 'decimal'`.",
    example: "@Property({ type: 'decimal', precision: 12, scale: 2 })\nprice!: string;",
  },
  scale: {
    meaning: 'How many digits of a decimal column come after the point.',
    default: '0.',
    pitfall: 'Left out, it makes PostgreSQL and MySQL round 9.99 to 10.',
    example: "@Property({ type: 'decimal', precision: 5, scale: 4 })\ntaxRate!: string;",
  },
  autoincrement: {
    meaning: 'Whether the database numbers the column on insert.',
    default: '`true` for a lone numeric primary key, otherwise `false`.',
    pitfall: 'Set `false` for a numeric key that you assign yourself. The parts of a composite key are not numbered unless you ask.',
    example: '@PrimaryKey({ autoincrement: false })\nyear!: number;',
  },
  default: {
    meaning: "A literal value for the column's DEFAULT clause.",
    default: "None, unless discovery can read one from the property's initialiser.",
    pitfall:
      'A string is quoted, so SQL such as `now()` belongs in `defaultRaw`. An object made with `new` does not hold the ' +
      'value unless it has an initialiser too.',
    example: '@Property({ default: 0 })\nstock: number = 0;',
  },
  defaultRaw: {
    meaning: "SQL for the column's DEFAULT clause, written into the schema as given.",
    default: 'The quoted form of `default`, if there is one.',
    pitfall: 'A text value needs its own SQL quotes. The property stays `undefined` until the entity is flushed.',
    example: "@Property({ defaultRaw: 'current_timestamp' })\ncreatedAt!: Date;",
  },
  generated: {
    meaning: 'Has the database compute the column; the text follows GENERATED ALWAYS AS.',
    default: 'An ordinary column that the application writes.',
    pitfall: 'Write the parentheses and `stored` yourself, and use column names or the callback form.',
    example: "@Property({ generated: '(price * quantity) stored' })\ntotal!: number;",
  },
  nullable: {
    meaning: 'Lets the column hold NULL.',
    default: '`false`, unless the property is initialised to `null` or the ts-morph provider sees that it is optional.',
    pitfall: 'Reflection cannot see `?`, so an optional property stays NOT NULL and flushing it without a value fails.',
    example: '@Property({ nullable: true })\nnickname?: string;',
  },
  unsigned: {
    meaning: 'Makes a numeric column UNSIGNED on MySQL and MariaDB.',
    default: '`true` for numeric primary keys and the foreign keys to them, otherwise `false`.',
    pitfall: 'An existing table with signed keys needs `false`, or MySQL refuses new foreign keys to it.',
    example: '@Property({ unsigned: true })\nstock!: number;',
  },
  primary: {
    meaning: 'Makes the property, or the foreign key of an owning relation, part of the primary key.',
    default: '`false`.',
    pitfall: 'Start-up fails if it is set on the `mappedBy` side of a relation.',
    example: '@OneToOne(() => User, { primary: true })\nuser!: User;',
  },
  index: {
    meaning: "Adds an index on the property's column; a string gives its name.",
    default: 'No index, except on foreign keys under MySQL and SQLite.',
    pitfall: 'PostgreSQL gets no index on a foreign key unless you ask for one.',
    example: '@ManyToOne(() => Author, { index: true })\nauthor!: Author;',
  },
  unique: {
    meaning: "Adds a unique constraint on the property's column; a string gives its name.",
    default: '`false`, except on the owning side of a one-to-one.',
    pitfall: 'A duplicate is detected only at flush, as a `UniqueConstraintViolationException`. For several columns use `@Unique`.',
    example: '@Property({ unique: true })\nemail!: string;',
  },
  check: {
    meaning: 'A SQL condition that the column must meet, or a callback that builds it from the column names.',
    default: 'No check constraint.',
    pitfall: 'A string must use column names, and a condition that comes out as NULL passes.',
    example: "@Property({ check: 'stock >= 0' })\nstock!: number;",
  },
  comment: {
    meaning: 'A description kept with the column in the database schema.',
    default: 'No comment.',
    pitfall: 'SQLite does not store it. Elsewhere, rewording it shows up in the next migration.',
    example: "@Property({ comment: 'Net of tax, in cents' })\namount!: number;",
  },
  collation: {
    meaning: "From MikroORM 7, the rules by which the database compares and sorts the column's text.",
    default: 'The collation of the table or database.',
    pitfall: 'Collation names differ between databases, so one that works on MySQL fails in tests on SQLite.',
    example: "@Property({ collation: 'utf8mb4_bin' })\ntoken!: string;",
  },
  array: {
    meaning: 'From MikroORM 7, makes the column a list of values of the given `type`.',
    default: '`false`.',
    pitfall: 'Only PostgreSQL has real array columns. In version 6, use `ArrayType` instead.',
    example: "@Property({ type: 'integer', array: true })\nscores!: number[];",
  },
  extra: {
    meaning: "SQL appended to the column's definition on MySQL and MariaDB.",
    default: 'Nothing is appended.',
    pitfall: 'A value that the database changes this way does not reach entities that are already loaded.',
    example: "@Property({ columnType: 'timestamp', extra: 'on update current_timestamp' })\ntouchedAt!: Date;",
  },
  ignoreSchemaChanges: {
    meaning: 'The aspects of the column that schema comparison skips: `type`, `extra`, `default` and, in version 7, `collation`.',
    default: 'Every difference leads to a schema change.',
    pitfall: 'Intended changes to those aspects no longer produce a migration either.',
    example: "@Property({ columnType: 'tsvector', ignoreSchemaChanges: ['type'] })\nsearchText!: string;",
  },
} satisfies Record<string, Topic>;
