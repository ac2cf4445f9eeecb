import type { ReferenceTable, Topic } from '../../reference';
import { columnOptions } from './column-options';

export const embeddedPrefix: Topic = {
  meaning: 'What the column names of an embedded class start with; `false` or an empty string leaves them bare.',
  default: 'The name of the embedding property.',
  pitfall:
    'After a prefix the rest of the name is lower-cased: `origin.cityName` becomes `originCityname`. Embedding one class ' +
    'twice with no prefix repeats its columns.',
  example: "@Column(() => Address, { prefix: 'billing' })\ninvoiceAddress: Address;",
};

export const columnDecorators: ReferenceTable = {
  Column: {
    meaning: "Stores the property in a column of the entity's table. Given `() => SomeClass`, it embeds the columns of that class instead.",
    default: "A NOT NULL column named like the property, with a type inferred from the property's type.",
    pitfall: 'A union such as `string | null` cannot be inferred and needs `type`. Do not put it on a relation property.',
    example: '@Column({ length: 120 })\ntitle: string;',
    options: { ...columnOptions, prefix: embeddedPrefix },
  },
  PrimaryColumn: {
    meaning: 'Maps a primary key column whose value the application assigns. Several of them form a composite key.',
    default: 'A column named like the property. An entity with no primary column fails at start-up with `MissingPrimaryColumnError`.',
    pitfall: '`save` with a key that already exists updates that row instead of failing; use `insert` to detect duplicates.',
    example: '@PrimaryColumn({ length: 2 })\ncountryCode: string;',
    options: {
      ...columnOptions,
      nullable: {
        meaning: 'May only be `false` here, because a primary key never holds NULL.',
        default: '`false`.',
        pitfall: '`true` throws `PrimaryColumnCannotBeNullableError` as soon as the class is loaded.',
        example: '@PrimaryColumn({ nullable: false })\ncode: string;',
      },
    },
  },
  PrimaryGeneratedColumn: {
    meaning: 'Maps a primary key that gets its value on insert, by the strategy `increment`, `uuid`, `identity` or `rowid`.',
    default: 'The `increment` strategy, on an integer column.',
    pitfall: "The property's type is not consulted: `id: string` without `'uuid'` still gives an integer column.",
    example: "@PrimaryGeneratedColumn('uuid')\nid: string;",
    options: {
      type: {
        meaning: 'The numeric database type of the generated key.',
        default: "The driver's integer type, or `uuid` under the `uuid` strategy.",
        pitfall: 'On PostgreSQL and MySQL a `bigint` key is loaded as a string.',
        example: "@PrimaryGeneratedColumn({ type: 'bigint' })\nid: string;",
      },
      name: columnOptions.name,
      comment: columnOptions.comment,
      unsigned: columnOptions.unsigned,
      primaryKeyConstraintName: columnOptions.primaryKeyConstraintName,
      generatedIdentity: columnOptions.generatedIdentity,
    },
  },
  Generated: {
    meaning: 'Has a column filled on insert by the strategy `increment`, `uuid` or `rowid`, whether or not it is the key.',
    default: 'The `increment` strategy.',
    pitfall: 'It maps no column by itself, so the property also needs `@Column` or `@PrimaryColumn`.',
    example: "@Column()\n@Generated('uuid')\npublicId: string;",
    options: {},
  },
  CreateDateColumn: {
    meaning: 'Maps a column that receives the current time when the row is inserted.',
    default: "The driver's timestamp type with the database's clock as its default; on PostgreSQL, `timestamp` without a time zone.",
    pitfall:
      'Without a time zone the loaded instant shifts when the database and Node run in different zones; prefer ' +
      '`timestamptz` on PostgreSQL.',
    example: "@CreateDateColumn({ type: 'timestamptz' })\ncreatedAt: Date;",
    options: columnOptions,
  },
  UpdateDateColumn: {
    meaning: 'Maps a column that receives the current time on insert and in each UPDATE that TypeORM builds.',
    default: "The driver's timestamp type, NOT NULL.",
    pitfall: 'A `save` that finds nothing changed sends no UPDATE and leaves the time as it was.',
    example: '@UpdateDateColumn()\nupdatedAt: Date;',
    options: columnOptions,
  },
  DeleteDateColumn: {
    meaning:
      'Maps the column in which `softDelete` and `softRemove` record the time of deletion. Queries skip rows where it is ' +
      'set, unless `withDeleted` is given.',
    default: "The driver's timestamp type, nullable.",
    pitfall: '`delete` and `remove` still delete the row for good, and soft-deleted rows still count against unique constraints.',
    example: '@DeleteDateColumn()\ndeletedAt: Date | null;',
    options: columnOptions,
  },
  VersionColumn: {
    meaning: 'Maps a counter that starts at 1 and rises with each UPDATE that TypeORM builds.',
    default: 'A NOT NULL integer column.',
    pitfall:
      '`save` does not compare versions, so it prevents no lost update by itself. The check happens only on a read with ' +
      'an `optimistic` lock.',
    example: '@VersionColumn()\nversion: number;',
    options: columnOptions,
  },
  VirtualColumn: {
    meaning: 'Fills the property from a SQL expression each time the entity is selected. The table gets no column for it.',
    default: "Selected in every query, with a type inferred from the property's type.",
    pitfall: 'The subquery runs for each row loaded, and whatever is assigned to the property is never saved.',
    example: '@VirtualColumn({ query: (alias) => `SELECT COUNT(*) FROM book WHERE author_id = ${alias}.id` })\nbookCount: number;',
    options: {
      type: columnOptions.type,
      select: columnOptions.select,
      hstoreType: columnOptions.hstoreType,
      query: columnOptions.query,
      transformer: columnOptions.transformer,
    },
  },
  ViewColumn: {
    meaning: 'Maps a property of a `@ViewEntity` to one of the columns that the view selects.',
    default: "The view's column with the same name as the property.",
    pitfall: 'PostgreSQL lower-cases an unquoted alias, so `AS bookCount` does not match a property `bookCount`.',
    example: "@ViewColumn({ name: 'book_count' })\nbookCount: number;",
    options: { name: columnOptions.name, transformer: columnOptions.transformer },
  },
  ObjectIdColumn: {
    meaning: 'Maps the identifier of a MongoDB document and makes it the primary key.',
    default: 'Stored in the field `_id`.',
    pitfall:
      'The value is an `ObjectId`, so a query that compares `_id` with its hexadecimal string matches nothing. SQL ' +
      'drivers need `@PrimaryColumn` instead.',
    example: '@ObjectIdColumn()\n_id: ObjectId;',
    options: columnOptions,
  },
};
