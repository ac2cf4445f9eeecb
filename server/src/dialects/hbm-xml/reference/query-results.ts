import type { ReferenceTable, Topic } from '../../reference';

const returnAttributes = {
  alias: {
    meaning: 'The name by which placeholders such as `{b.*}` and other returns refer to this result.',
    default: 'Optional on `<return>`, where columns are then read by their mapped names; required elsewhere.',
    pitfall: 'For `{b.*}` to expand correctly, the table must have the same alias in the SQL.',
    example: '<return alias="b" class="Book"/>',
  },
  'lock-mode': {
    meaning: 'The lock that Hibernate regards the loaded rows as holding.',
    default: '`read`.',
    pitfall: 'Do not count on it to change native SQL; write FOR UPDATE in the query.',
    example: '<return alias="b" class="Book" lock-mode="upgrade"/>',
  },
} satisfies Record<string, Topic>;

export const resultElements: ReferenceTable = {
  resultset: {
    meaning: 'Names a description of query results that several native queries can share.',
    default: 'Each query describes its own results.',
    pitfall: 'With more than one return, each row comes back as an array.',
    example: '<resultset name="books">\n  <return alias="b" class="Book"/>\n</resultset>',
    options: {
      name: {
        meaning: 'The name that `resultset-ref` refers to.',
        default: 'None; it is required.',
        pitfall: "Inside a `<class>`, the entity's full name and a dot are put in front.",
        example: '<resultset name="books"/>',
      },
    },
  },
  return: {
    meaning: "Turns columns of a native query's rows into managed entities.",
    default: 'Each property is read from the column with its mapped name.',
    pitfall: "The query must select all the entity's columns, foreign keys and discriminator included.",
    example: '<return alias="b" class="Book"/>',
    options: {
      ...returnAttributes,
      class: {
        meaning: 'The class of the entity that is returned.',
        default: 'None; give this or `entity-name`.',
        pitfall: 'It must be a mapped entity, not a plain result class.',
        example: '<return alias="b" class="Book"/>',
      },
      'entity-name': {
        meaning: 'The returned entity, by the `entity-name` that its mapping declares.',
        default: 'The entity mapped for `class`.',
        pitfall: "The file's `package` is not put in front.",
        example: '<return alias="b" entity-name="ArchivedBook"/>',
      },
    },
  },
  'return-property': {
    meaning: 'Says which result column a property of the returned entity is read from.',
    default: "The column with the property's mapped name.",
    pitfall: 'A property of several columns needs a nested `<return-column>` for each.',
    example: '<return-property name="title" column="book_title"/>',
    options: {
      name: {
        meaning: 'The property of the returned entity.',
        default: 'None; it is required.',
        pitfall: 'A property inside a component is written as a dotted path.',
        example: '<return-property name="address.city" column="town"/>',
      },
      column: {
        meaning: "The result column that holds the property's value.",
        default: 'The nested `<return-column>` elements.',
        pitfall: 'Give the label from the select list, without a table alias.',
        example: '<return-property name="title" column="book_title"/>',
      },
    },
  },
  'return-column': {
    meaning: 'Names one of the result columns of a property that has several.',
    default: 'The `column` of the enclosing `<return-property>`.',
    pitfall: "They must follow the order of the property's mapped columns.",
    example: '<return-property name="price">\n  <return-column name="amount"/>\n  <return-column name="currency"/>\n</return-property>',
    options: {
      name: {
        meaning: "The column's label in the query's result.",
        default: 'None; it is required.',
        pitfall: 'If the SQL renames the column with AS, give the new name.',
        example: '<return-column name="amount"/>',
      },
    },
  },
  'return-discriminator': {
    meaning: 'Says which result column tells the class of each returned entity.',
    default: "The column with the discriminator's mapped name.",
    pitfall: 'It comes before the `<return-property>` elements, and the query must select the columns of all subclasses.',
    example: '<return-discriminator column="payment_kind"/>',
    options: {
      column: {
        meaning: 'The result column that holds the discriminator value.',
        default: 'None; it is required.',
        pitfall: 'A value that no class claims makes the query fail.',
        example: '<return-discriminator column="payment_kind"/>',
      },
    },
  },
  'return-join': {
    meaning: 'Fills an association of a returned entity from further columns of the same rows.',
    default: 'The association is loaded later, as its mapping says.',
    pitfall: 'You write the join in the SQL yourself. A condition on the joined rows leaves a collection incomplete.',
    example: '<return-join alias="a" property="b.author"/>',
    options: {
      ...returnAttributes,
      property: {
        meaning: "The association to fill, as its owner's alias, a dot and the property.",
        default: 'None; it is required.',
        pitfall: 'The alias must be that of another return in the same query.',
        example: '<return-join alias="a" property="b.author"/>',
      },
    },
  },
  'load-collection': {
    meaning: "Turns a native query's rows into the elements of a collection, usually for a `<loader>`.",
    default: "Hibernate generates the collection's SELECT.",
    pitfall: 'The query must select the key column, and any index column, as well as the elements.',
    example: '<load-collection alias="l" role="Order.lines"/>',
    options: {
      ...returnAttributes,
      role: {
        meaning: "The collection that is loaded, as its owner's class, a dot and the property.",
        default: 'None; it is required.',
        pitfall: 'It starts with a class name, unlike the `property` of `<return-join>`, which starts with an alias.',
        example: '<load-collection alias="l" role="Order.lines"/>',
      },
    },
  },
  'return-scalar': {
    meaning: 'Returns one column of a native query as a plain value.',
    default: 'With no returns declared, every selected column is returned.',
    pitfall: 'Once one is declared, the columns that are not declared are left out.',
    example: '<return-scalar column="book_count" type="long"/>',
    options: {
      column: {
        meaning: "The column's label in the query's result.",
        default: 'None; it is required.',
        pitfall: 'An expression such as `count(*)` needs a label given with AS.',
        example: '<return-scalar column="book_count"/>',
      },
      type: {
        meaning: 'The Hibernate type that the value is read as.',
        default: 'Guessed from what the JDBC driver reports.',
        pitfall: 'The guess differs between databases, so a count may arrive as `Long`, `BigInteger` or `BigDecimal`.',
        example: '<return-scalar column="book_count" type="long"/>',
      },
    },
  },
};
