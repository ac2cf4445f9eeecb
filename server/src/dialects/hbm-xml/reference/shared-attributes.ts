import type { Topic } from '../../reference';

export const node: Topic = {
  meaning: 'Where the value went in the XML tree of the old dom4j entity mode.',
  default: 'The name of the property or class.',
  pitfall: 'That mode was removed in Hibernate 4, so the attribute no longer does anything.',
  example: '<property name="title" node="@title"/>',
};

export const embedXml: Topic = {
  meaning: 'Whether the old dom4j entity mode wrote the associated entity in full or only its id.',
  default: '`true`.',
  pitfall: 'That mode was removed in Hibernate 4, so the attribute can be deleted.',
  example: '<many-to-one name="author" embed-xml="false"/>',
};

export const cascade: Topic = {
  meaning:
    'The operations that pass on to associated entities, separated by commas, such as `persist`, `merge`, `delete`, `all` ' +
    'or `all-delete-orphan`.',
  default: "The file's `default-cascade`, which is `none` unless set.",
  pitfall:
    '`all` includes `delete`, which on a many-to-one or many-to-many removes rows that others share. Hibernate 7 dropped `save-update`.',
  example:
    '<set name="lines" inverse="true" cascade="all-delete-orphan">\n  <key column="order_id"/>\n  <one-to-many class="OrderLine"/>\n</set>',
};

export const outerJoin: Topic = {
  meaning: 'The older form of `fetch`: `true` means `join`, and `false` means `select`.',
  default: '`auto`: Hibernate joins only when the target cannot be loaded lazily.',
  pitfall: 'It is ignored when `fetch` is also given.',
  example: '<many-to-one name="author" outer-join="true"/>',
};

export const foreignKey: Topic = {
  meaning: 'The name of the foreign key constraint in a generated schema; `none` creates no constraint.',
  default: '`FK` and a hash.',
  pitfall: 'It names the constraint, not the column, which is `column`.',
  example: '<many-to-one name="author" column="author_id" foreign-key="fk_book_author"/>',
};

export const formula: Topic = {
  meaning: 'A SQL expression that is read in place of a column.',
  default: 'The value comes from a column.',
  pitfall: 'It uses column names, is never written, and cannot stand beside `column`. A subquery needs parentheses.',
  example: '<property name="total" formula="price * quantity"/>',
};

export const onDelete: Topic = {
  meaning: '`cascade` adds ON DELETE CASCADE to the foreign key, so that the database removes the dependent rows.',
  default: '`noaction`.',
  pitfall: 'The existing schema must really have the clause. On a one-to-many\'s key, Hibernate requires `inverse="true"`.',
  example: '<key column="order_id" on-delete="cascade"/>',
};

/** For elements that map one member of a class. */
export const memberAttributes = {
  name: {
    meaning: 'The property of the class that is mapped.',
    default: 'None; it is required.',
    pitfall: 'It is case-sensitive, and unless `access` is `field` the class needs both a getter and a setter for it.',
    example: '<property name="firstName"/>',
  },
  access: {
    meaning:
      'How Hibernate reaches the value: `property` through getter and setter, `field` directly, or through a strategy class that you name.',
    default: "The file's `default-access`, which is `property` unless set.",
    pitfall: 'Under property access, a getter that returns a copy of a collection makes Hibernate treat it as replaced.',
    example: '<property name="createdAt" access="field"/>',
  },
} satisfies Record<string, Topic>;

export const writeAttributes = {
  insert: {
    meaning: '`false` leaves the mapped columns out of INSERT statements.',
    default: '`true`.',
    pitfall:
      'A second mapping of one column needs both `insert="false"` and `update="false"`; one alone still counts as a repeated column.',
    example: '<property name="authorId" column="author_id" insert="false" update="false"/>',
  },
  update: {
    meaning: '`false` leaves the mapped columns out of UPDATE statements.',
    default: '`true`.',
    pitfall: 'A changed value is dropped without an error, so the object and the row disagree until it is reloaded.',
    example: '<property name="createdBy" update="false"/>',
  },
  'optimistic-lock': {
    meaning: "Whether a change to this member raises the entity's version.",
    default: '`true`.',
    pitfall: 'With `false`, concurrent changes to it overwrite each other unnoticed.',
    example: '<property name="viewCount" optimistic-lock="false"/>',
  },
} satisfies Record<string, Topic>;

/** For elements that map a basic value. */
export const valueAttributes = {
  column: {
    meaning: 'The column that holds the value.',
    default: "The property's name, unchanged.",
    pitfall: 'It cannot be combined with a nested `<column>`. Put a reserved word in backticks to have it quoted.',
    example: '<property name="firstName" column="first_name"/>',
  },
  type: {
    meaning:
      'How the value is converted: a Hibernate type such as `string` or `timestamp`, a Java class, a custom type or a `<typedef>` name.',
    default: "Inferred from the property's Java type; a collection's elements and map keys must state it.",
    pitfall: 'It is not the SQL type, which is `sql-type` on a nested `<column>`.',
    example: '<property name="publishedOn" type="date"/>',
  },
  length: {
    meaning: 'The size of the column in a generated schema.',
    default: '255 for a string.',
    pitfall: 'Hibernate does not check values against it; a longer one is left for the database to refuse.',
    example: '<property name="title" length="80"/>',
  },
} satisfies Record<string, Topic>;

export const decimalAttributes = {
  precision: {
    meaning: 'The total number of digits of a decimal column in a generated schema.',
    default: '19 up to Hibernate 5; later the dialect decides, usually 38.',
    pitfall: 'It counts the digits after the point too, so 5 with a scale of 2 ends at 999.99.',
    example: '<property name="price" type="big_decimal" precision="12" scale="2"/>',
  },
  scale: {
    meaning: 'How many digits of a decimal column come after the point in a generated schema.',
    default: '2.',
    pitfall: 'The database rounds further digits away, while the object keeps them until it is reloaded.',
    example: '<property name="taxRate" type="big_decimal" precision="5" scale="4"/>',
  },
} satisfies Record<string, Topic>;

export const constraintAttributes = {
  'not-null': {
    meaning: 'Makes the column NOT NULL in a generated schema. Hibernate can also refuse a null property before writing it.',
    default: '`false`.',
    pitfall: 'In a single-table subclass, a NOT NULL column stops the rows of sibling classes from being inserted.',
    example: '<property name="title" not-null="true"/>',
  },
  unique: {
    meaning: 'Adds a unique constraint on the mapped columns to a generated schema.',
    default: '`false`.',
    pitfall: 'Hibernate itself does not look for duplicates, so nothing is enforced on a schema that lacks the constraint.',
    example: '<property name="email" unique="true"/>',
  },
} satisfies Record<string, Topic>;

export const indexAttributes = {
  'unique-key': {
    meaning: 'Groups the column with all others that give the same name into one unique constraint.',
    default: 'The column is in no such group.',
    pitfall: 'Only the combination is unique. A misspelt name quietly makes two stricter constraints.',
    example: '<property name="sku" unique-key="uk_shop_sku"/>',
  },
  index: {
    meaning: 'The name of an index on the column in a generated schema. Columns that give the same name share one index.',
    default: 'No index.',
    pitfall: 'It takes a name, so `index="true"` creates an index called `true`.',
    example: '<property name="lastName" index="idx_person_name"/>',
  },
} satisfies Record<string, Topic>;

/** For elements that refer to another entity. */
export const targetAttributes = {
  class: {
    meaning: 'The class of the associated entity.',
    default: "For a to-one, the property's Java type. A collection needs this or `entity-name`.",
    pitfall: "A name without a dot gets the file's `package`, and the class must be mapped in the same session factory.",
    example: '<many-to-one name="author" class="Author"/>',
  },
  'entity-name': {
    meaning: 'The associated entity, by the `entity-name` that its mapping declares.',
    default: 'The entity mapped for `class`.',
    pitfall: "Use it instead of `class`, not beside it. The file's `package` is not put in front.",
    example: '<many-to-one name="author" entity-name="ArchivedAuthor"/>',
  },
} satisfies Record<string, Topic>;

export const tableAttributes = {
  schema: {
    meaning: 'The database schema that holds the table.',
    default: 'The `schema` of `<hibernate-mapping>`, else the setting `hibernate.default_schema`.',
    pitfall: 'A collection or join table does not take it over from its class.',
    example: '<class name="Invoice" schema="billing"/>',
  },
  catalog: {
    meaning: 'The database catalog that holds the table.',
    default: 'The `catalog` of `<hibernate-mapping>`, else the setting `hibernate.default_catalog`.',
    pitfall: 'On MySQL, this and not `schema` selects the database.',
    example: '<class name="Invoice" catalog="accounts"/>',
  },
  subselect: {
    meaning: 'A SQL query that is read in place of a table, like a view.',
    default: 'Rows come from the table.',
    pitfall: 'The result cannot be written. List the tables behind it in `<synchronize>`, or queries can miss unflushed changes.',
    example: '<class name="BookTitle" mutable="false" subselect="select id, title from book"/>',
  },
} satisfies Record<string, Topic>;

/** For classes and collections. */
export const rowAttributes = {
  check: {
    meaning: 'A SQL condition that becomes a check constraint on the table in a generated schema.',
    default: 'No check constraint.',
    pitfall: 'It uses column names, and a less-than sign must be written `&lt;`.',
    example: '<class name="Booking" check="ends_at > starts_at"/>',
  },
  persister: {
    meaning: 'A class of your own that takes over loading and storing.',
    default: "Hibernate's persister for this kind of mapping.",
    pitfall:
      'It depends on internals that change between releases, and recent ones no longer honour it. Custom SQL such as ' +
      '`<sql-insert>` is usually enough.',
    example: '<class name="Book" persister="com.example.BookPersister"/>',
  },
  'batch-size': {
    meaning: 'How many unloaded proxies or collections of this kind are fetched together when one of them is needed.',
    default: 'The setting `hibernate.default_batch_fetch_size`, else one at a time.',
    pitfall: 'It is no limit on the number of elements and has no bearing on JDBC write batches.',
    example: '<class name="Author" batch-size="25"/>',
  },
  where: {
    meaning: 'A SQL condition that is added whenever these rows are loaded.',
    default: 'All rows are loaded.',
    pitfall: 'It uses column names and cannot be switched off; use a `<filter>` for that. It does not restrict what is saved.',
    example: '<class name="Page" where="deleted_at is null"/>',
  },
} satisfies Record<string, Topic>;
