import type { ReferenceTable, Topic } from '../../reference';
import { referentialOptions } from './relations';

export const indexOptions = {
  unique: {
    meaning: 'Makes the index refuse two rows with the same values.',
    default: '`false`.',
    pitfall: 'On PostgreSQL, MySQL and SQLite, rows with NULL in an indexed column never count as duplicates.',
    example: "@Index(['shopId', 'sku'], { unique: true })\nclass Product {}",
  },
  spatial: {
    meaning: 'Builds an index for geometry: SPATIAL on MySQL, GiST on PostgreSQL.',
    default: '`false`.',
    pitfall: 'MySQL requires the column to be NOT NULL.',
    example: "@Index({ spatial: true })\n@Column('geometry')\nlocation: Point;",
  },
  fulltext: {
    meaning: 'Builds a MySQL FULLTEXT index for searching by words.',
    default: '`false`.',
    pitfall: 'Only MATCH ... AGAINST uses it, never LIKE. PostgreSQL gets no text search index from it.',
    example: "@Index({ fulltext: true })\n@Column('text')\nbody: string;",
  },
  nullFiltered: {
    meaning: 'Keeps rows that have NULL in an indexed column out of a Cloud Spanner index.',
    default: '`false`.',
    pitfall: 'Other databases ignore it; use `where` for the same effect.',
    example: '@Index({ nullFiltered: true })\n@Column({ nullable: true })\ncouponCode?: string;',
  },
  parser: {
    meaning: 'The MySQL plugin that splits text into words for a full-text index, such as `ngram`.',
    default: "MySQL's built-in parser, which splits at spaces and punctuation.",
    pitfall: 'It has no effect without `fulltext: true`.',
    example: "@Index({ fulltext: true, parser: 'ngram' })\n@Column('text')\nbody: string;",
  },
  where: {
    meaning: 'A SQL condition that limits the index to the rows that meet it.',
    default: 'Every row is indexed.',
    pitfall: 'It takes database column names, which PostgreSQL needs quoted when they hold capitals. MySQL has no partial indexes.',
    example: "@Index(['email'], { unique: true, where: '\"deletedAt\" IS NULL' })\nclass User {}",
  },
  sparse: {
    meaning: 'Keeps documents that lack the field out of a MongoDB index.',
    default: '`false`.',
    pitfall: 'A field that is present with the value `null` is still indexed, so a unique sparse index allows only one of those.',
    example: '@Index({ unique: true, sparse: true })\n@Column()\nphone?: string;',
  },
  synchronize: {
    meaning: '`false` tells schema synchronization to leave alone an index of this name that a migration created.',
    default: '`true`; an index that no entity declares is dropped.',
    pitfall: "The name must match the database's exactly, and TypeORM never creates such an index.",
    example: "@Index('idx_user_lower_email', { synchronize: false })\nclass User {}",
  },
} satisfies Record<string, Topic>;

export const deferrableConstraint: Topic = {
  meaning: 'Lets PostgreSQL check the constraint at commit: always with `INITIALLY DEFERRED`, on request with `INITIALLY IMMEDIATE`.',
  default: 'Checked at once, row by row.',
  pitfall: 'PostgreSQL cannot use a deferrable constraint for ON CONFLICT, so `upsert` on these columns fails.',
  example: "@Unique(['listId', 'position'], { deferrable: 'INITIALLY DEFERRED' })\nclass ListItem {}",
};

export const foreignKeyOptions = {
  ...referentialOptions,
  name: {
    meaning: 'What the foreign key constraint is called.',
    default: '`FK_` and a hash of the table and column names.',
    pitfall: 'MySQL wants the name to be unique in the whole database, so avoid fixing it in a shared base class.',
    example: "@Column()\n@ForeignKey(() => City, { name: 'fk_shop_city' })\ncityId: number;",
  },
} satisfies Record<string, Topic>;

export const constraintDecorators: ReferenceTable = {
  Index: {
    meaning: 'Adds a database index on the decorated property or, on a class, on the listed properties.',
    default: 'A non-unique index named `IDX_` and a hash of the table and column names.',
    pitfall:
      'List property names, not column names. A fixed name in a base class is repeated for each table, which PostgreSQL and SQLite refuse.',
    example: "@Index(['lastName', 'firstName'])\nclass Person {}",
    options: {
      ...indexOptions,
      background: {
        meaning: 'Asks an old MongoDB server to build the index without locking the database.',
        default: '`false`.',
        pitfall: 'MongoDB ignores it from version 4.2, and SQL drivers always do.',
        example: '@Index({ background: true })\n@Column()\ncity: string;',
      },
      concurrent: {
        meaning: 'Has PostgreSQL build the index CONCURRENTLY, so that writes go on meanwhile.',
        default: '`false`.',
        pitfall: 'PostgreSQL refuses this inside a transaction, so the migration must run without one.',
        example: '@Index({ concurrent: true })\n@Column()\ncustomerId: number;',
      },
      expireAfterSeconds: {
        meaning: 'Has MongoDB delete each document this many seconds after the date in the indexed field.',
        default: 'Documents never expire.',
        pitfall: 'It works only on an index of a single date field, and deletion can lag by a minute or more.',
        example: '@Index({ expireAfterSeconds: 3600 })\n@Column()\nissuedAt: Date;',
      },
      type: {
        meaning: 'The PostgreSQL index method: `btree`, `hash`, `gist`, `spgist`, `gin` or `brin`.',
        default: '`btree`, or `gist` for a spatial index.',
        pitfall: "Only a `btree` index can be unique, and the method must support the column's type.",
        example: "@Index({ type: 'gin' })\n@Column('jsonb')\nattributes: object;",
      },
    },
  },
  Unique: {
    meaning: 'Adds a constraint that no two rows have the same combination of the listed properties.',
    default: 'Named `UQ_` and a hash of the table and column names; MySQL gets a unique index instead.',
    pitfall: 'List properties: a relation goes by its own name, `author`, unless `authorId` is declared as a column too.',
    example: "@Unique(['author', 'title'])\nclass Book {}",
    options: { deferrable: deferrableConstraint },
  },
  Check: {
    meaning: 'Adds a constraint with a SQL condition that every row must meet. A name may come before the condition.',
    default: 'Named `CHK_` and a hash of the table name and the condition.',
    pitfall: 'The SQL uses database column names, and a condition that comes out as NULL passes.',
    example: '@Check(\'"endsAt" > "startsAt"\')\nclass Booking {}',
    options: {},
  },
  Exclusion: {
    meaning: 'Adds a PostgreSQL constraint that forbids pairs of rows which conflict under given operators, such as overlapping periods.',
    default: 'Named `XCL_` and a hash of the table name and the expression.',
    pitfall: 'Comparing a plain column with `=` in a GiST constraint needs the `btree_gist` extension. Other databases get no constraint.',
    example: '@Exclusion(\'USING gist ("roomId" WITH =, "period" WITH &&)\')\nclass Booking {}',
    options: { deferrable: deferrableConstraint },
  },
  ForeignKey: {
    meaning: 'Adds a foreign key on plain columns, without a relation. On a class it takes the lists of own and referenced columns.',
    default: "On a property, it refers to the target's primary key.",
    pitfall: 'The property still needs `@Column`, and `find` cannot join through it. A relation already has a foreign key of its own.',
    example: '@Column()\n@ForeignKey(() => City)\ncityId: number;',
    options: foreignKeyOptions,
  },
};
