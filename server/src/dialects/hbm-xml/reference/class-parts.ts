import type { ReferenceTable } from '../../reference';
import { formula, tableAttributes } from './shared-attributes';

export const classParts: ReferenceTable = {
  join: {
    meaning: "Keeps some of a class's properties in a second table, with one row for each entity.",
    default: 'The row is always inserted, and is read with an inner join.',
    pitfall: 'An entity whose second row is missing is not found at all unless `optional` is `true`.',
    example: '<join table="book_detail">\n  <key column="book_id"/>\n  <property name="blurb"/>\n</join>',
    options: {
      ...tableAttributes,
      table: {
        meaning: 'The second table.',
        default: 'None; it is required.',
        pitfall: "It must differ from the class's own table.",
        example: '<join table="book_detail"/>',
      },
      fetch: {
        meaning: "Whether a subclass's second table is read in the main query (`join`) or by a further one (`select`).",
        default: '`join`.',
        pitfall: '`select` costs a query for each row, and does not make the properties lazy.',
        example: '<join table="card_detail" fetch="select"/>',
      },
      inverse: {
        meaning: '`true` only reads the second table, leaving another mapping to write it.',
        default: '`false`.',
        pitfall: 'Changes to the properties inside are then not saved.',
        example: '<join table="desk_assignment" inverse="true" optional="true"/>',
      },
      optional: {
        meaning: 'Inserts the second row only when one of its properties is not null, and reads it with an outer join.',
        default: '`false`.',
        pitfall: 'Setting all those properties to null deletes the row, with any columns that are not mapped.',
        example: '<join table="book_detail" optional="true"/>',
      },
    },
  },
  subselect: {
    meaning: 'A SQL query, given as text, that a class or collection is read from in place of a table.',
    default: 'Rows come from the table.',
    pitfall: 'It must select every mapped column, the id included, and the result cannot be written.',
    example: '<subselect>select id, title from book where stock > 0</subselect>',
    options: {},
  },
  comment: {
    meaning: 'A description that a generated schema keeps with the table or column.',
    default: 'No comment.',
    pitfall: 'It is left out on databases whose dialect supports no comments.',
    example: '<comment>One row for each parcel sent</comment>',
    options: {},
  },
  tuplizer: {
    meaning: 'Names a class that creates instances of the entity or component and reads and writes their values.',
    default: 'Hibernate uses the constructor without parameters and the mapped accessors.',
    pitfall: 'Hibernate 6 removed tuplizers.',
    example: '<tuplizer entity-mode="pojo" class="com.example.BookTuplizer"/>',
    options: {
      'entity-mode': {
        meaning: 'The representation that the tuplizer serves: `pojo`, `dynamic-map` or `dom4j`.',
        default: '`pojo`.',
        pitfall: '`dom4j` was removed in Hibernate 4.',
        example: '<tuplizer entity-mode="dynamic-map" class="com.example.MapTuplizer"/>',
      },
      class: {
        meaning: 'The class that implements the tuplizer.',
        default: 'None; it is required.',
        pitfall: 'Entities and components need different kinds, an `EntityTuplizer` and a `ComponentTuplizer`.',
        example: '<tuplizer class="com.example.BookTuplizer"/>',
      },
    },
  },
  'multi-tenancy': {
    meaning: "Describes a column that records each row's tenant in a table that tenants share.",
    default: 'No tenant column.',
    pitfall: 'The XSD accepts it but Hibernate does not restrict queries by it; use a `<filter>`, or `@TenantId` on the class.',
    example: '<multi-tenancy column="tenant_id"/>',
    options: {
      formula,
      column: {
        meaning: "The column that holds the tenant's identifier.",
        default: 'None is named.',
        pitfall: 'Naming it does not make Hibernate fill it.',
        example: '<multi-tenancy column="tenant_id"/>',
      },
      shared: {
        meaning: 'Says that the rows of several tenants lie in this one table.',
        default: '`true`.',
        pitfall: 'It does not set up a schema or database for each tenant; that is done in the configuration.',
        example: '<multi-tenancy column="tenant_id" shared="true"/>',
      },
      'bind-as-param': {
        meaning: "Meant to choose between a JDBC parameter and a literal for the tenant's identifier.",
        default: '`true`.',
        pitfall: 'Like the element itself, it does not change the SQL that is run.',
        example: '<multi-tenancy column="tenant_id" bind-as-param="true"/>',
      },
    },
  },
};
