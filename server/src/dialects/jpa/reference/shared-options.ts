import type { Topic } from '../../reference';
import { type Options, topic } from './definition';

export const ddlOnly = 'It only shapes generated DDL: a schema that migrations manage does not get it.';

export const ddlOptions = (example: string): Topic =>
  topic(
    'SQL appended to the DDL that the provider generates for this object. Since Jakarta Persistence 3.2.',
    'Nothing is appended.',
    'The text is passed on unchecked, so it ties schema generation to one database.',
    example,
  );

export const comment = topic(
  'A remark stored with the table or column in the database. Since Jakarta Persistence 3.2.',
  'No comment.',
  ddlOnly,
  '"Filled by the nightly import"',
);

export const check = topic(
  'Check constraints that every row must satisfy. Since Jakarta Persistence 3.2.',
  'None.',
  'The conditions are SQL, so they use column names, not attribute names.',
  '{@CheckConstraint(constraint = "amount >= 0")}',
);

export const foreignKey = topic(
  'Names, redefines or suppresses the foreign key constraint in generated DDL.',
  'The provider decides; Hibernate creates a constraint with a generated name.',
  ddlOnly,
  '@ForeignKey(name = "fk_order_customer")',
);

export const namespace = {
  catalog: topic(
    'The database catalog that holds the object.',
    'The default catalog of the persistence unit, or else of the connection.',
    'In MySQL the catalog is the database; PostgreSQL cannot reach any catalog but the one it is connected to.',
    '"shop"',
  ),
  schema: topic(
    'The database schema that holds the object.',
    'The default schema of the persistence unit, or else of the connection.',
    'Join tables, collection tables and sequences do not take the schema of their entity: set it on each.',
    '"sales"',
  ),
} satisfies Options;

export const tableOptions = {
  ...namespace,
  uniqueConstraints: topic(
    'Sets of columns whose combined values may occur only once in the table.',
    'None beyond the primary key and unique columns.',
    ddlOnly,
    '{@UniqueConstraint(columnNames = {"shop_id", "code"})}',
  ),
  indexes: topic(
    'Indexes to create with the table.',
    'Only those that the database makes for keys and unique constraints.',
    'PostgreSQL and Oracle do not index foreign key columns by themselves.',
    '{@Index(columnList = "customer_id")}',
  ),
  options: ddlOptions('"tablespace archive"'),
} satisfies Options;

export const columnDdl = {
  columnDefinition: topic(
    "SQL that stands after the column's name in generated DDL, in place of the inferred type.",
    'A type inferred from the mapped value.',
    'It replaces the type and any size, so a fragment such as `default 0` alone is not enough.',
    '"varchar(40)"',
  ),
  options: ddlOptions('"invisible"'),
} satisfies Options;

export const writability = {
  insertable: topic(
    'Whether this mapping writes the column when a row is inserted.',
    '`true`.',
    'A second mapping of one column needs both `insertable = false` and `updatable = false`; one alone still clashes.',
    'false',
  ),
  updatable: topic(
    'Whether this mapping writes the column when a row is updated.',
    '`true`.',
    'With `false`, a changed value stays in memory and is never saved, with no error.',
    'false',
  ),
} satisfies Options;

export const columnOptions = {
  unique: topic(
    'Whether the column gets a unique constraint of its own.',
    '`false`.',
    'On two columns it makes each unique by itself. For a unique pair, use `@UniqueConstraint`.',
    'true',
  ),
  nullable: topic(
    'Whether the column may hold NULL.',
    '`true`.',
    'In a single-table subclass the column must stay nullable, since rows of the other classes leave it empty.',
    'false',
  ),
  ...writability,
  ...columnDdl,
  table: topic(
    'The table that holds the column, where that is not the usual one.',
    "The entity's primary table, or the table that the association or collection is stored in.",
    'It creates no table: declare the name with `@SecondaryTable` first.',
    '"customer_details"',
  ),
} satisfies Options;

export const size = {
  length: topic(
    'The greatest length of a string or binary column.',
    '255.',
    'The provider does not check values against it; a longer one fails in the database, at flush.',
    '80',
  ),
  precision: topic(
    'The number of digits of a decimal column, on both sides of the point together.',
    '0, which lets the provider choose.',
    'The digits of `scale` count towards it: precision 5 with scale 2 ends at 999.99.',
    '12',
  ),
  scale: topic(
    'The number of digits after the point in a decimal column.',
    '0. With no `precision` either, Hibernate uses 2.',
    'With `precision` alone the scale is 0, and the database rounds fractions away.',
    '2',
  ),
} satisfies Options;

export const referencedColumnName = topic(
  'The column of the referenced table that this column points at.',
  'The primary key column of the referenced table.',
  'It takes a column name, not an attribute name. With a composite key, give it on every join column.',
  '"code"',
);

export const lazyFetch = topic(
  'When the collection is loaded: `LAZY` on first use, `EAGER` with its owner.',
  '`LAZY`.',
  'In Hibernate a lazy collection cannot be read once its session is closed. Fetch it in the query rather than make it `EAGER`.',
  'FetchType.EAGER',
);
