import type { ReferenceTable, Topic } from '../../reference';
import { formula, node, rowAttributes, tableAttributes, valueAttributes } from './shared-attributes';

/** For a class and every kind of subclass. */
const entityAttributes = {
  name: {
    meaning: 'The Java class that is mapped.',
    default: 'It may be left out only with an `entity-name`, for an entity held in maps.',
    pitfall: "A name without a dot gets the file's `package`. A nested class is written `Outer$Inner`.",
    example: '<class name="com.example.shop.Book"/>',
  },
  'entity-name': {
    meaning: 'A name for this mapping, which lets one class be mapped several times.',
    default: 'The full name of the class.',
    pitfall: 'Associations, queries and session calls must then use this name instead of the class.',
    example: '<class name="Book" entity-name="ArchivedBook" table="book_archive"/>',
  },
  proxy: {
    meaning: 'The interface that lazy proxies of the entity implement.',
    default: 'A proxy is a generated subclass of the class.',
    pitfall: 'Such a proxy cannot be cast to the class itself.',
    example: '<class name="BookImpl" proxy="Book"/>',
  },
  lazy: {
    meaning: 'Whether an unloaded instance may be represented by a proxy.',
    default: "The file's `default-lazy`, which is `true` unless set.",
    pitfall: '`false` makes every to-one association to this class load at once. A final class cannot have proxies.',
    example: '<class name="Currency" lazy="false"/>',
  },
  abstract: {
    meaning: 'Says that the class has no instances of its own. With union subclasses it then gets no table.',
    default: '`false`.',
    pitfall: 'An abstract Java class at the top of union subclasses still needs it, or a table is expected for it.',
    example: '<class name="Payment" abstract="true"/>',
  },
  'dynamic-update': {
    meaning: 'Builds each UPDATE from only the columns that changed.',
    default: '`false`: every column is written.',
    pitfall: 'Without a version, two transactions can each change different columns and leave a row that neither intended.',
    example: '<class name="Book" dynamic-update="true"/>',
  },
  'dynamic-insert': {
    meaning: 'Leaves null properties out of each INSERT, so that column defaults apply.',
    default: '`false`: nulls are written.',
    pitfall: 'The object does not learn of the default unless the property has `generated="insert"`.',
    example: '<class name="Book" dynamic-insert="true"/>',
  },
  'select-before-update': {
    meaning: 'Reads the row when a detached object is reattached with `update`, and skips the UPDATE if nothing differs.',
    default: '`false`.',
    pitfall: 'It costs a query for each object and makes no difference to `merge`.',
    example: '<class name="Book" select-before-update="true"/>',
  },
  persister: rowAttributes.persister,
  'batch-size': rowAttributes['batch-size'],
  node,
} satisfies Record<string, Topic>;

const entityTableAttributes = {
  ...tableAttributes,
  check: rowAttributes.check,
  table: {
    meaning: "The table that holds the class's rows.",
    default: 'The class name without its package.',
    pitfall: 'A reserved word such as `order` or `user` must be put in backticks to be quoted.',
    example: '<class name="Order" table="orders"/>',
  },
} satisfies Record<string, Topic>;

const discriminatorValue: Topic = {
  meaning: 'What the discriminator column holds for this class. `null` and `not null` match rows with no value and with any unclaimed one.',
  default: "The entity's name, which is normally the full class name.",
  pitfall: 'With one value on two classes, rows load as the wrong class. A numeric discriminator needs a value on the root class too.',
  example: '<subclass name="CardPayment" discriminator-value="card"/>',
};

const subclassAttributes = {
  ...entityAttributes,
  extends: {
    meaning: 'The mapped parent of a subclass that is declared at the top level of a file.',
    default: 'The class whose element encloses this one.',
    pitfall: "The parent's mapping file must be part of the same session factory.",
    example: '<subclass name="CardPayment" extends="Payment" discriminator-value="card"/>',
  },
} satisfies Record<string, Topic>;

export const classElements: ReferenceTable = {
  class: {
    meaning: 'Maps a Java class as an entity with a table of its own.',
    default: "The table has the class's simple name. Only the members listed inside are stored.",
    pitfall: 'It needs an `<id>` or `<composite-id>` before its properties, and the class needs a constructor without parameters.',
    example: '<class name="Book" table="books">\n  <id name="id"/>\n  <property name="title"/>\n</class>',
    options: {
      ...entityAttributes,
      ...entityTableAttributes,
      'discriminator-value': discriminatorValue,
      where: rowAttributes.where,
      mutable: {
        meaning: '`false` says that rows never change once inserted, so Hibernate does not look for changes.',
        default: '`true`.',
        pitfall: 'Changes to such an object are dropped without an error.',
        example: '<class name="Currency" mutable="false"/>',
      },
      polymorphism: {
        meaning: '`explicit` keeps the entity out of queries on an unmapped superclass or interface.',
        default: '`implicit`: such queries return it too.',
        pitfall: 'Recent Hibernate versions no longer support `explicit` and only log a warning.',
        example: '<class name="BookSummary" table="books" polymorphism="explicit"/>',
      },
      'optimistic-lock': {
        meaning: 'What an UPDATE compares to detect a concurrent change: the `version`, the `dirty` columns, `all` columns or `none`.',
        default: '`version`, which checks nothing unless a `<version>` or `<timestamp>` is mapped.',
        pitfall: '`dirty` and `all` need `dynamic-update="true"`, and do not protect detached objects.',
        example: '<class name="Book" optimistic-lock="dirty" dynamic-update="true"/>',
      },
      rowid: {
        meaning: "The pseudo-column of a row's physical address, which Hibernate then uses to find the row in updates.",
        default: 'Rows are found by primary key.',
        pitfall: 'Only some databases have one, such as Oracle, so it makes the mapping less portable.',
        example: '<class name="Book" rowid="rowid"/>',
      },
    },
  },
  subclass: {
    meaning: "Maps a subclass into its parent's table, where a discriminator column tells the rows apart.",
    default: 'Its discriminator value is the full class name.',
    pitfall: "The root class needs a `<discriminator>`, and the subclass's columns must be nullable.",
    example: '<subclass name="CardPayment" discriminator-value="card">\n  <property name="lastDigits"/>\n</subclass>',
    options: { ...subclassAttributes, 'discriminator-value': discriminatorValue },
  },
  'joined-subclass': {
    meaning: "Maps a subclass whose own properties lie in a further table, joined to the parent's by primary key.",
    default: "The table has the subclass's simple name.",
    pitfall:
      'It needs a `<key>`, and cannot be mixed with `<subclass>` in one hierarchy. Loading the parent type joins every subclass table.',
    example: '<joined-subclass name="CardPayment" table="card_payment">\n  <key column="payment_id"/>\n</joined-subclass>',
    options: { ...subclassAttributes, ...entityTableAttributes, 'discriminator-value': discriminatorValue },
  },
  'union-subclass': {
    meaning: 'Maps a subclass to a table that holds all its columns, the inherited ones included.',
    default: "The table has the subclass's simple name.",
    pitfall:
      'Ids must be unique over all the tables, so the `identity` generator cannot be used. No foreign key can refer to the parent type.',
    example: '<union-subclass name="CardPayment" table="card_payment">\n  <property name="lastDigits"/>\n</union-subclass>',
    options: { ...subclassAttributes, ...entityTableAttributes },
  },
  discriminator: {
    meaning: 'Declares the column that records which class of a single-table hierarchy each row belongs to.',
    default: 'A NOT NULL string column called `class`.',
    pitfall: 'It must directly follow the id. A property on the same column needs `insert="false"` and `update="false"`.',
    example: '<discriminator column="kind" type="string"/>',
    options: {
      formula,
      length: valueAttributes.length,
      column: {
        meaning: 'The column that holds the discriminator value.',
        default: '`class`.',
        pitfall: 'Leave it out when `formula` computes the value.',
        example: '<discriminator column="kind"/>',
      },
      type: {
        meaning: 'The Hibernate type of the discriminator values, such as `string`, `character` or `integer`.',
        default: '`string`.',
        pitfall: 'With any other type every class needs a `discriminator-value`, since the default class name does not fit.',
        example: '<discriminator column="kind" type="integer"/>',
      },
      'not-null': {
        meaning: 'Whether the discriminator column is NOT NULL in a generated schema.',
        default: '`true`, unlike other columns.',
        pitfall: 'A class with `discriminator-value="null"` needs `false`.',
        example: '<discriminator column="kind" not-null="false"/>',
      },
      force: {
        meaning: 'Restricts loads to the known discriminator values even where Hibernate would not think it necessary.',
        default: '`false`.',
        pitfall: 'Without it, a row with an unmapped value makes a query on the root class fail.',
        example: '<discriminator column="kind" force="true"/>',
      },
      insert: {
        meaning: 'Whether Hibernate writes the discriminator value when inserting.',
        default: '`true`.',
        pitfall: 'Use `false` when the column is also part of the id or written by a property; you must then set the right value yourself.',
        example: '<discriminator column="kind" insert="false"/>',
      },
    },
  },
};
