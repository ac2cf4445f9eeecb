import type { Topic } from '../../reference';

/** How the database stores the value. */
export const storageOptions = {
  type: {
    meaning: 'The database type of the column, such as `varchar`, `int` or `jsonb`.',
    default: 'Taken from the type that `emitDecoratorMetadata` records: `string`, `number`, `boolean`, `Date` or `Buffer`.',
    pitfall:
      '`string | null`, arrays and interfaces are not recorded as a usable type, so without this option start-up fails ' +
      'with `DataTypeNotSupportedError`.',
    example: "@Column({ type: 'text', nullable: true })\nnote: string | null;",
  },
  name: {
    meaning: 'What the column is called in the database.',
    default: 'The property name, unchanged, unless the data source has a `namingStrategy`.',
    pitfall:
      '`@Index`, `@Unique` and find options still take the property name. With `synchronize` off, two properties on one ' +
      'column start without complaint and one value is lost.',
    example: "@Column({ name: 'first_name' })\nfirstName: string;",
  },
  length: {
    meaning: 'The size limit of a character or binary column.',
    default: 'Set by the driver: 255 for `varchar` on MySQL, no limit on PostgreSQL.',
    pitfall:
      'Start-up fails on a type that takes no length, such as `int`. Changing it under `synchronize` can drop and ' +
      'recreate the column, data and all.',
    example: '@Column({ length: 80 })\ntitle: string;',
  },
  nullable: {
    meaning: 'Lets the column hold NULL.',
    default: '`false`: the column is NOT NULL.',
    pitfall: 'Neither `?` nor `| null` in the property type switches it on, and a `| null` type also needs an explicit `type`.',
    example: "@Column({ type: 'varchar', nullable: true })\nnickname: string | null;",
  },
  default: {
    meaning: 'The DEFAULT clause of the column. A function supplies raw SQL; any other value is written as a literal.',
    default: 'No DEFAULT clause.',
    pitfall:
      "`'now()'` is the five-character string; write `() => 'now()'` for the call. It applies when the property is " +
      '`undefined`, not when it is `null`.',
    example: "@Column({ default: () => 'CURRENT_TIMESTAMP' })\nseenAt: Date;",
  },
  onUpdate: {
    meaning: "SQL for MySQL's ON UPDATE clause, which rewrites the column whenever its row changes.",
    default: 'No ON UPDATE clause.',
    pitfall: 'PostgreSQL and SQLite ignore it; `@UpdateDateColumn` works everywhere.',
    example: "@Column({ type: 'timestamp', onUpdate: 'CURRENT_TIMESTAMP' })\ntouchedAt: Date;",
  },
  comment: {
    meaning: 'A description kept with the column in the database schema.',
    default: 'No comment.',
    pitfall: 'SQLite does not store it. Where it is stored, rewording it shows up in the next generated migration.',
    example: "@Column({ comment: 'Net of tax, in cents' })\namount: number;",
  },
  precision: {
    meaning: 'The total number of digits in a decimal column, or the digits of fractional seconds in a time column.',
    default: 'Left to the database: 10 digits for `decimal` on MySQL, unlimited on PostgreSQL.',
    pitfall: 'The PostgreSQL and MySQL drivers load decimals as strings, even into a property typed `number`.',
    example: "@Column({ type: 'decimal', precision: 12, scale: 2 })\nprice: string;",
  },
  scale: {
    meaning: 'How many digits of a decimal column come after the point.',
    default: '0 once a `precision` is given, so fractions are rounded away.',
    pitfall: 'It reaches the schema only together with `precision`, and must not be larger.',
    example: "@Column({ type: 'decimal', precision: 5, scale: 4 })\ntaxRate: string;",
  },
  unsigned: {
    meaning: 'Makes a numeric column UNSIGNED on MySQL and MariaDB.',
    default: '`false`.',
    pitfall: 'MySQL refuses a foreign key between a signed and an unsigned column.',
    example: "@Column({ type: 'int', unsigned: true })\nstock: number;",
  },
  charset: {
    meaning: 'The character set of a text column, on databases that choose one per column, such as MySQL.',
    default: 'The character set of the table.',
    pitfall: "MySQL's `utf8` holds at most three bytes a character and cannot store emoji; use `utf8mb4`.",
    example: "@Column({ charset: 'utf8mb4' })\nmessage: string;",
  },
  collation: {
    meaning: "The rules by which the database compares and sorts the column's text.",
    default: 'The collation of the table or database.',
    pitfall: 'Collation names differ between databases, and a case-insensitive one makes a unique column treat `a` and `A` as equal.',
    example: "@Column({ collation: 'utf8mb4_bin' })\ntoken: string;",
  },
  enum: {
    meaning: 'The values that an `enum`, `simple-enum` or `set` column accepts, as an array or a TypeScript enum.',
    default: "None; `type: 'enum'` with neither this nor `enumName` fails at start-up.",
    pitfall: 'It does not make the column an enum by itself: give `type` too. SQLite and SQL Server need `simple-enum`.',
    example: "@Column({ type: 'enum', enum: Status })\nstatus: Status;",
  },
  enumName: {
    meaning: 'The name of the PostgreSQL enum type behind the column.',
    default: '`<table>_<column>_enum`, a separate type for each column.',
    pitfall: 'Columns that share the name share one type, so they must all list the same values.',
    example: "@Column({ type: 'enum', enum: Status, enumName: 'order_status' })\nstatus: Status;",
  },
  asExpression: {
    meaning: 'SQL from which the database computes the column, making it a generated column.',
    default: 'An ordinary column that the application writes.',
    pitfall: "The SQL uses database column names. PostgreSQL also needs `generatedType: 'STORED'`.",
    example: "@Column({ asExpression: 'price * quantity', generatedType: 'STORED' })\ntotal: number;",
  },
  generatedType: {
    meaning: 'Whether an `asExpression` column is computed on each write (`STORED`) or on each read (`VIRTUAL`).',
    default: '`VIRTUAL` on MySQL and SQLite.',
    pitfall: 'TypeORM accepts only `STORED` on PostgreSQL and fails at start-up otherwise.',
    example: "@Column({ asExpression: 'lower(email)', generatedType: 'STORED' })\nemailKey: string;",
  },
  hstoreType: {
    meaning: 'Whether a PostgreSQL `hstore` value is loaded as an `object` or left as its raw `string`.',
    default: "`object` when the property's recorded type is `Object`, else `string`.",
    pitfall: 'An hstore keeps only text, so numbers and booleans come back as strings.',
    example: "@Column({ type: 'hstore', hstoreType: 'object' })\nlabels: Record<string, string>;",
  },
  array: {
    meaning: 'Makes the column an array of `type` on PostgreSQL and CockroachDB.',
    default: '`false`.',
    pitfall: '`type` must name the element type, which cannot be inferred. On other databases use `simple-array` or `simple-json`.',
    example: "@Column({ type: 'text', array: true })\ntags: string[];",
  },
  spatialFeatureType: {
    meaning: 'Restricts a `geometry` or `geography` column to one shape, such as `Point` or `Polygon`.',
    default: 'Any shape is accepted.',
    pitfall: 'On PostgreSQL the value is a GeoJSON object, whose coordinates put longitude before latitude.',
    example: "@Column({ type: 'geography', spatialFeatureType: 'Point', srid: 4326 })\nlocation: Point;",
  },
  srid: {
    meaning: 'The id of the coordinate system of a spatial column; 4326 is GPS longitude and latitude.',
    default: 'Left to the database: in PostGIS, 0 for `geometry` and 4326 for `geography`.',
    pitfall: 'On PostgreSQL it reaches the column type only together with `spatialFeatureType`.',
    example: "@Column({ type: 'geometry', spatialFeatureType: 'Polygon', srid: 4326 })\narea: Polygon;",
  },
} satisfies Record<string, Topic>;

export const keyOptions = {
  primary: {
    meaning: 'Makes the column part of the primary key, like `@PrimaryColumn`.',
    default: '`false`.',
    pitfall: 'A second primary column, an inherited one included, turns the key into a composite key.',
    example: '@Column({ primary: true })\ncode: string;',
  },
  generated: {
    meaning: 'Has the value generated on insert: `increment` (or `true`), `uuid`, `identity` or `rowid`.',
    default: 'The application supplies the value.',
    pitfall: 'It has nothing to do with computed columns, which use `asExpression`. MySQL allows one auto-increment column a table.',
    example: "@Column({ generated: 'uuid' })\npublicId: string;",
  },
  unique: {
    meaning: 'Adds a unique constraint on this one column.',
    default: '`false`.',
    pitfall: 'Soft-deleted rows still occupy their value. For uniqueness over several columns, put `@Unique` on the class.',
    example: '@Column({ unique: true })\nemail: string;',
  },
  primaryKeyConstraintName: {
    meaning: "What the table's primary key constraint is called.",
    default: '`PK_` and a hash of the table and column names.',
    pitfall: 'Start-up fails if the columns of a composite key give different names.',
    example: "@PrimaryColumn({ primaryKeyConstraintName: 'pk_country' })\ncode: string;",
  },
} satisfies Record<string, Topic>;

/** How the value travels between the row and the property. */
export const accessOptions = {
  select: {
    meaning: '`false` keeps the column out of queries unless it is asked for by name.',
    default: '`true`.',
    pitfall:
      'The property is then `undefined` on loaded entities, whatever its type says; fetch it with `addSelect` or the `select` find option.',
    example: '@Column({ select: false })\npasswordHash: string;',
  },
  insert: {
    meaning: '`false` leaves the column out of INSERT statements.',
    default: '`true`.',
    pitfall: 'A NOT NULL column then needs a default in the database, or every insert fails.',
    example: '@Column({ insert: false, default: 0 })\nviews: number;',
  },
  update: {
    meaning: '`false` leaves the column out of UPDATE statements, so it keeps the value it was inserted with.',
    default: '`true`.',
    pitfall: 'Saving a changed value raises no error; the object and the row just disagree.',
    example: '@Column({ update: false })\ncreatedBy: string;',
  },
  transformer: {
    meaning:
      'An object whose `to` converts the value for the database and whose `from` converts it back. A list is applied in ' +
      'order on writing and in reverse on reading.',
    default: "Only the driver's own conversion.",
    pitfall: "Both functions can receive `null` or `undefined`. Parameters in a query builder's SQL conditions are not converted.",
    example:
      "@Column({ type: 'bigint', transformer: { to: (value) => value?.toString(), from: (text) => text && BigInt(text) } })\n" +
      'bytes: bigint;',
  },
  query: {
    meaning: "Builds the SQL that computes a virtual column from the alias of the entity's table.",
    default: 'None; `@VirtualColumn` throws without it.',
    pitfall: "The SQL is inserted as written, so it needs database names and the database's own quoting.",
    example: '@VirtualColumn({ query: (alias) => `SELECT COUNT(*) FROM review WHERE book_id = ${alias}.id` })\nreviewCount: number;',
  },
} satisfies Record<string, Topic>;

export const columnOptions = {
  ...storageOptions,
  ...keyOptions,
  ...accessOptions,
  foreignKeyConstraintName: {
    meaning: 'Meant to name a foreign key on this column.',
    default: '`FK_` and a hash of the table and column names.',
    pitfall: "On a column it neither creates nor names a foreign key. Give it to the relation's `@JoinColumn` instead.",
    example: "@ManyToOne(() => Author)\n@JoinColumn({ foreignKeyConstraintName: 'fk_book_author' })\nauthor: Author;",
  },
  generatedIdentity: {
    meaning: 'Whether a PostgreSQL identity column refuses supplied values (`ALWAYS`) or accepts them (`BY DEFAULT`).',
    default: '`BY DEFAULT`.',
    pitfall:
      'It applies only to the `identity` strategy. Supplied values do not advance the sequence, so later generated ones can collide.',
    example: "@PrimaryGeneratedColumn('identity', { generatedIdentity: 'ALWAYS' })\nid: number;",
  },
  utc: {
    meaning: 'Takes the day of a `date` column from the UTC calendar instead of the local one.',
    default: '`false`: the time zone of the process decides the day.',
    pitfall: 'It changes `date` columns only, not timestamps, and they still load as `YYYY-MM-DD` strings.',
    example: "@Column({ type: 'date', utc: true })\nbirthday: string;",
  },
  readonly: {
    meaning: 'In TypeORM 0.3, `true` keeps the column out of UPDATE statements.',
    default: '`false`.',
    pitfall: 'TypeORM 1 ignores it, so the column becomes writable after an upgrade; write `update: false`.',
    example: '@Column({ readonly: true })\ncreatedBy: string;',
  },
  width: {
    meaning: 'In TypeORM 0.3, the display width of a MySQL integer, as in `int(6)`.',
    default: "The database's width for the type.",
    pitfall: 'It never limits the range of values, and TypeORM 1 removed it.',
    example: "@Column({ type: 'int', width: 6 })\ncounter: number;",
  },
  zerofill: {
    meaning: 'In TypeORM 0.3, has MySQL pad a number with leading zeros up to its display width.',
    default: '`false`.',
    pitfall: 'It also makes the column unsigned. TypeORM 1 removed it.',
    example: "@Column({ type: 'int', width: 6, zerofill: true })\nticket: number;",
  },
} satisfies Record<string, Topic>;
