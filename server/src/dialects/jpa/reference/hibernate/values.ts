import type { Subject } from '../../../reference';
import { container, type Definitions, plain, required, subject, topic } from '../definition';
import { columnDdl, columnOptions, comment, ddlOnly, namespace, writability } from '../shared-options';

export const parameters = topic(
  'Settings handed to the implementation, as names and values.',
  'None.',
  'Only the implementation reads them, so a misspelt name usually goes unnoticed.',
  '{@Parameter(name = "prefix", value = "A")}',
);

const inferredType = 'The type is inferred from the Java type.';

function userType(name: string, what: string, member: string): Subject {
  return subject(
    `Hands the reading and writing of ${what} to a custom type.`,
    inferredType,
    'Hibernate 5 names the type by a string, and Hibernate 6 by a class. For a simple conversion, `@Convert` is enough.',
    `@${name}(SkuType.class)\n${member}`,
    { value: plain('The `UserType` implementation. Since Hibernate 6.', 'SkuType.class', 'None: Hibernate 6 requires it.'), parameters },
  );
}

const plainList = 'List<String> tags;';
const skuMap = 'Map<Sku, Integer> stock;';
const type = userType('Type', 'the attribute', 'Sku sku;');

export const hibernateValues = {
  Formula: subject(
    'Computes a read-only attribute from a SQL expression each time the entity is selected. It has no column.',
    'The attribute is stored in a column.',
    'It is SQL over column names, not JPQL, and the value goes stale until the entity is loaded again.',
    '@Formula("net_amount + tax_amount")\nBigDecimal total;',
    { value: plain('The SQL expression; a subquery needs parentheses.', '"net_amount + tax_amount"') },
  ),
  ColumnDefault: subject(
    'Gives the column a default value in generated DDL.',
    'The column has no default.',
    'Hibernate still inserts an explicit NULL, so the default applies only with `@DynamicInsert` or `@Generated`.',
    '@ColumnDefault("0")\n@Generated\nInteger points;',
    { value: topic('The default, as a SQL expression.', required, 'A text default needs its SQL quotes inside the string.', '"\'new\'"') },
  ),
  ColumnTransformer: subject(
    'Wraps SQL expressions round a column as it is read and written.',
    'The column is read and written as it is.',
    'Queries compare against the read expression, so an index on the column may go unused.',
    '@Column(name = "grams")\n@ColumnTransformer(read = "grams / 1000.0", write = "? * 1000")\ndouble kilos;',
    {
      forColumn: plain('The column meant, when the attribute has several.', '"grams"', 'The only column.'),
      read: plain('The SQL that stands for the column in selects and conditions.', '"grams / 1000.0"', 'The bare column.'),
      write: topic('The SQL that stands for the value in inserts and updates.', '`?`.', 'It must hold exactly one `?`.', '"? * 1000"'),
    },
  ),
  ColumnTransformers: container('ColumnTransformer', 'Each entry needs its `forColumn`.', [
    'forColumn = "city", read = "upper(city)"',
    'forColumn = "zip", read = "trim(zip)"',
  ]),
  Type: {
    ...type,
    options: {
      ...type.options,
      type: topic(
        'The name or class name of the type, up to Hibernate 5.',
        'None: Hibernate 5 requires it.',
        'Hibernate 6 has no such element; give a class, or use `@JdbcTypeCode` or a converter.',
        '"yes_no"',
      ),
    },
  },
  MapKeyType: userType('MapKeyType', "a map's keys", skuMap),
  CompositeType: subject(
    'Maps a class to several columns through a `CompositeUserType`, as if it were an embeddable. Since Hibernate 6.',
    'The class must be an embeddable to span several columns.',
    'The custom type must number its properties in the alphabetical order of their names.',
    '@CompositeType(MoneyType.class)\nMoney price;',
    { value: plain('The `CompositeUserType` implementation.', 'MoneyType.class') },
  ),
  JdbcTypeCode: subject(
    'Chooses the SQL type of the column by its code, for instance to store JSON. Since Hibernate 6.',
    inferredType,
    '`SqlTypes.JSON` needs a JSON library such as Jackson on the class path.',
    `@JdbcTypeCode(SqlTypes.JSON)\n${plainList}`,
    { value: plain('A constant of `SqlTypes` or `java.sql.Types`.', 'SqlTypes.JSON') },
  ),
  JdbcType: subject(
    'Chooses the class that binds and reads the column through JDBC. Since Hibernate 6.',
    inferredType,
    'A descriptor made for one database ties the mapping to it; `@JdbcTypeCode` lets the dialect choose.',
    '@JdbcType(VarcharJdbcType.class)\nUUID token;',
    { value: plain('The `JdbcType` implementation.', 'VarcharJdbcType.class') },
  ),
  JavaType: subject(
    "Chooses the class that compares, copies and wraps the attribute's values. Since Hibernate 6.",
    inferredType,
    'If it treats a mutable value as immutable, changes made in place are never saved.',
    '@JavaType(SkuJavaType.class)\nSku sku;',
    { value: plain('The `BasicJavaType` implementation.', 'SkuJavaType.class') },
  ),
  Nationalized: subject(
    'Stores text in the national character types: `nchar`, `nvarchar` or `nclob`.',
    'The ordinary character types are used.',
    'On SQL Server, Unicode parameters compared with a `varchar` column can defeat its index.',
    '@Nationalized\nString name;',
  ),
  Collate: subject(
    'Sets the collation of a text column in generated DDL. Since Hibernate 6.3.',
    'The collation of the table or database.',
    'Collation names differ from one database to the next.',
    '@Collate("utf8mb4_bin")\nString token;',
    { value: plain('The name of the collation.', '"utf8mb4_bin"') },
  ),
  Array: subject(
    'Sets the greatest number of elements of a SQL array column.',
    'The dialect decides.',
    '`@Column(length)` sizes each element, not the array.',
    `@Array(length = 10)\n${plainList}`,
    { length: plain('The greatest number of elements.', '10') },
  ),
  Struct: subject(
    'Stores an embeddable in one column of a user-defined SQL type. Since Hibernate 6.2.',
    'Each attribute gets a column of its own.',
    'Only some databases have such types, among them PostgreSQL, Oracle and Db2.',
    '@Embeddable\n@Struct(name = "address_type")\nclass Address { }',
    {
      name: plain('The name of the SQL type.', '"address_type"'),
      ...namespace,
      attributes: topic(
        'The attributes in the order in which the SQL type declares them.',
        "A record's component order; otherwise alphabetical order.",
        'Values are bound by position, so a wrong order swaps them.',
        '{"street", "city"}',
      ),
    },
  ),
  TimeZoneStorage: subject(
    'Chooses what becomes of the offset of an `OffsetDateTime` or `ZonedDateTime`. Since Hibernate 6.',
    'The setting `hibernate.timezone.default_storage` decides.',
    'The normalising modes keep the instant but lose the offset that it was given in.',
    '@TimeZoneStorage(TimeZoneStorageType.COLUMN)\nOffsetDateTime sentAt;',
    {
      value: plain(
        '`NATIVE` uses a zoned SQL type, `COLUMN` a second column, and `NORMALIZE` or `NORMALIZE_UTC` converts to one zone.',
        'TimeZoneStorageType.COLUMN',
        '`AUTO`: `NATIVE` where the database keeps offsets, otherwise `COLUMN`.',
      ),
    },
  ),
  TimeZoneColumn: subject(
    'Describes the extra column that holds the offset of a date and time. Since Hibernate 6.',
    'The column `<attribute>_tz`.',
    'It is used only when `@TimeZoneStorage` comes down to `COLUMN`.',
    '@TimeZoneStorage(TimeZoneStorageType.COLUMN)\n@TimeZoneColumn(name = "sent_offset")\nOffsetDateTime sentAt;',
    {
      name: plain('The name of the offset column.', '"sent_offset"', '`<attribute>_tz`.'),
      ...writability,
      table: columnOptions.table,
      columnDefinition: { ...columnDdl.columnDefinition, example: '"integer"' },
      options: { ...columnDdl.options, meaning: 'SQL appended to the generated column definition. Since Hibernate 7.' },
      comment: { ...comment, meaning: 'A remark stored with the column. Since Hibernate 7.' },
    },
  ),
  EmbeddedColumnNaming: subject(
    'Names all the columns of an embedded value by one pattern. Since Hibernate 7.',
    'The columns get no prefix.',
    'The pattern also applies to names given with `@Column`, and patterns of nested values add up.',
    '@Embedded\n@EmbeddedColumnNaming("billing_%s")\nAddress billing;',
    { value: plain('The pattern, in which `%s` stands for the original column name.', '"billing_%s"', '`<attribute>_%s`.') },
  ),
  EmbeddedTable: subject(
    'Puts all the columns of an embedded value in a secondary table. Since Hibernate 7.2.',
    'They are in the primary table.',
    'It is allowed only directly in an entity or mapped superclass, not inside another embeddable.',
    '@Embedded\n@EmbeddedTable("customer_details")\nAddress address;',
    { value: plain('A table declared with `@SecondaryTable`.', '"customer_details"') },
  ),
  Parent: subject(
    'Gives an embeddable a reference back to its owner. It has no column.',
    'The attribute is mapped like any other.',
    'Its type must fit every owner that embeds the class.',
    '@Parent\nCustomer owner;',
  ),
  Parameter: subject(
    'One setting for a custom type or generator.',
    "The implementation's own default applies.",
    parameters.pitfall,
    '@Parameter(name = "prefix", value = "A")',
    { name: plain('The name of the setting.', '"prefix"'), value: plain('Its value, as a string.', '"A"') },
  ),
  Comment: subject(
    'Stores a remark with a table or column. Jakarta Persistence 3.2 has a `comment` element for this.',
    comment.default,
    ddlOnly,
    '@Comment("Without tax")\nBigDecimal net;',
    {
      value: plain('The text of the remark.', '"Without tax"'),
      on: plain('The table or column meant, when there are several.', '"net"', 'The primary table, or the mapped column.'),
    },
  ),
} satisfies Definitions;
