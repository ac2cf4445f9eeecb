import { container, type Definitions, plain, required, subject, topic } from './definition';
import { check, columnDdl, comment, ddlOnly, ddlOptions, foreignKey, referencedColumnName, tableOptions } from './shared-options';

const constraintName = topic(
  'The name of the constraint in the database, which its error messages show.',
  'A generated name.',
  'Many databases want it unique in the schema, so do not copy it from one table to another.',
  '"order_code_rule"',
);

export const tables = {
  Table: subject(
    'Names and describes the primary table of an entity.',
    'The table is named after the entity.',
    'A subclass in a single-table hierarchy has no table of its own, so this belongs on the root.',
    '@Entity\n@Table(name = "orders")\nclass Order { }',
    {
      name: topic(
        'The name of the table.',
        "The entity name, which a naming strategy such as Spring Boot's may turn into snake case.",
        'A reserved word such as `order` or `user` breaks the SQL unless the name includes double quotes.',
        '"orders"',
      ),
      ...tableOptions,
      check,
      comment,
    },
  ),
  SecondaryTable: subject(
    "Adds a table that holds some of the entity's columns and is joined to the primary table by primary key.",
    'All columns are in the primary table.',
    'An attribute moves there only when its `@Column` or `@JoinColumn` names the table.',
    '@Entity\n@SecondaryTable(name = "customer_details")\nclass Customer {\n  @Column(table = "customer_details")\n  String notes;\n}',
    {
      name: plain('The name of the secondary table.', '"customer_details"'),
      pkJoinColumns: topic(
        'The key columns of the secondary table, which refer to the primary table.',
        'Columns named like those of the primary key.',
        'They must refer to the primary key; to join on another column, map an association.',
        '{@PrimaryKeyJoinColumn(name = "customer_id")}',
      ),
      ...tableOptions,
      foreignKey,
      check,
      comment,
    },
  ),
  SecondaryTables: container('SecondaryTable', 'Every one of the tables is joined each time the entity is loaded.', [
    'name = "customer_details"',
    'name = "customer_photos"',
  ]),
  PrimaryKeyJoinColumn: subject(
    'Describes a primary key column that is also a foreign key: of a joined subclass, a secondary table or a one-to-one.',
    'The key columns of a joined subclass or secondary table are named like those they refer to.',
    "On a one-to-one it does not copy the target's id into this entity; `@MapsId` does.",
    '@Entity\n@PrimaryKeyJoinColumn(name = "payment_id")\nclass CardPayment extends Payment { }',
    {
      name: topic(
        'The name of the key column in this table.',
        "That of the key column of the superclass or primary table; on a one-to-one, that of this entity's own key column.",
        'The column of the other table goes in `referencedColumnName`, not here.',
        '"payment_id"',
      ),
      referencedColumnName,
      ...columnDdl,
      foreignKey,
    },
  ),
  PrimaryKeyJoinColumns: container(
    'PrimaryKeyJoinColumn',
    'Give one for each column of the key, each with its `referencedColumnName`.',
    ['name = "shop_id", referencedColumnName = "shop"', 'name = "order_no", referencedColumnName = "serial"'],
    { foreignKey },
  ),

  UniqueConstraint: subject(
    'Requires the combined values of some columns to differ from row to row.',
    'Only the primary key and unique columns are constrained.',
    'Most databases let rows with NULL in one of the columns repeat.',
    '@Table(uniqueConstraints = {@UniqueConstraint(columnNames = {"shop_id", "code"})})',
    {
      name: constraintName,
      columnNames: topic(
        'The columns that must be unique together.',
        required,
        'Give each column as an entry of its own, and name an association by its join column.',
        '{"shop_id", "code"}',
      ),
      options: ddlOptions('"deferrable"'),
    },
  ),
  Index: subject(
    'Declares an index on one or more columns of a table.',
    'Only the indexes that the database makes for keys and unique constraints exist.',
    ddlOnly,
    '@Table(indexes = {@Index(columnList = "customer_id, placed_at DESC")})',
    {
      name: { ...constraintName, meaning: 'The name of the index in the database.', example: '"ix_order_customer"' },
      columnList: topic(
        'The indexed columns in order, separated by commas, each with an optional `ASC` or `DESC`.',
        required,
        'These are column names, and their order counts: a search that skips the first column gains little.',
        '"customer_id, placed_at DESC"',
      ),
      unique: topic(
        'Whether the index also forbids duplicates.',
        '`false`.',
        'It makes the combination unique, not each of the columns.',
        'true',
      ),
      options: ddlOptions('"tablespace indexes"'),
    },
  ),
  CheckConstraint: subject(
    'Declares a SQL condition that the database enforces on every row. Since Jakarta Persistence 3.2.',
    'No condition of yours is enforced.',
    'A condition that comes out as NULL passes, so it does not replace `nullable = false`.',
    '@Table(check = {@CheckConstraint(constraint = "ends_at > starts_at")})',
    {
      name: constraintName,
      constraint: plain('The condition, in SQL over column names, without the word `check`.', '"ends_at > starts_at"'),
      options: ddlOptions('"not enforced"'),
    },
  ),
  ForeignKey: subject(
    foreignKey.meaning,
    foreignKey.default,
    ddlOnly,
    '@ManyToOne\n@JoinColumn(foreignKey = @ForeignKey(name = "fk_order_customer"))\nCustomer customer;',
    {
      name: { ...constraintName, example: '"fk_order_customer"' },
      value: topic(
        '`CONSTRAINT` creates the foreign key, `NO_CONSTRAINT` leaves it out, and `PROVIDER_DEFAULT` lets the provider decide.',
        '`CONSTRAINT`.',
        'Without the constraint, a row can point at one that is gone, and loading it fails.',
        'ConstraintMode.NO_CONSTRAINT',
      ),
      foreignKeyDefinition: topic(
        'The whole SQL of the constraint, in place of the generated text.',
        'A constraint built from the join columns.',
        'It must start with `FOREIGN KEY (...) REFERENCES`; an `ON DELETE` clause alone is not valid.',
        '"FOREIGN KEY (customer_id) REFERENCES customer ON DELETE CASCADE"',
      ),
      options: ddlOptions('"deferrable"'),
    },
  ),
} satisfies Definitions;
