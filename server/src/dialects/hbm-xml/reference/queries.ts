import type { ReferenceTable, Topic } from '../../reference';

const queryAttributes = {
  name: {
    meaning: 'The name by which the application asks for the query.',
    default: 'None; it is required.',
    pitfall: "It must be unique in the session factory. Inside a `<class>`, the entity's full name and a dot are put in front.",
    example: '<query name="allBooks">from Book</query>',
  },
  'flush-mode': {
    meaning: 'Whether pending changes are flushed before the query: `auto`, `always` or `never`.',
    default: "The session's flush mode.",
    pitfall: 'With `never`, the results do not reflect changes that the session has not flushed yet.',
    example: '<query name="allBooks" flush-mode="auto">from Book</query>',
  },
  cacheable: {
    meaning: "Keeps the query's results in the query cache.",
    default: '`false`.',
    pitfall: 'It needs the setting `hibernate.cache.use_query_cache`, and any write to one of the tables discards the results.',
    example: '<query name="allCurrencies" cacheable="true">from Currency</query>',
  },
  'cache-region': {
    meaning: "The part of the cache that holds the query's results.",
    default: 'The region that all queries share.',
    pitfall: 'It does nothing without `cacheable="true"`.',
    example: '<query name="allCurrencies" cacheable="true" cache-region="reference-data">from Currency</query>',
  },
  'cache-mode': {
    meaning:
      'Whether the query reads the second-level cache (`get`), fills it (`put`, `refresh`), does both (`normal`) or neither (`ignore`).',
    default: "The session's cache mode, normally `normal`.",
    pitfall: "It does not cache the query's results; that is `cacheable`.",
    example: '<query name="exportBooks" cache-mode="ignore">from Book</query>',
  },
  'fetch-size': {
    meaning: 'How many rows the JDBC driver should bring over in one round trip.',
    default: "The setting `hibernate.jdbc.fetch_size`, else the driver's choice.",
    pitfall: 'It is only a hint, and does not limit the number of results.',
    example: '<query name="exportBooks" fetch-size="500">from Book</query>',
  },
  timeout: {
    meaning: 'How long the query may run before it is cancelled, in seconds.',
    default: 'No limit of its own.',
    pitfall: "JPA's timeout hint counts milliseconds, so a number copied from there is a thousand times too long.",
    example: '<query name="allBooks" timeout="5">from Book</query>',
  },
  'read-only': {
    meaning: 'Loads the entities without tracking changes to them.',
    default: "The session's default, normally `false`.",
    pitfall: 'Changes to them are dropped without an error. Entities already in the session stay as they were.',
    example: '<query name="exportBooks" read-only="true">from Book</query>',
  },
  comment: {
    meaning: 'Text that is sent as a SQL comment with the query, to recognise it in logs.',
    default: 'No comment of your own.',
    pitfall: 'It is sent only when the setting `hibernate.use_sql_comments` is on.',
    example: '<query name="allBooks" comment="catalogue page">from Book</query>',
  },
} satisfies Record<string, Topic>;

const customSqlAttributes = {
  callable: {
    meaning: 'Says that the SQL is a call of a stored procedure.',
    default: '`false`.',
    pitfall: "The procedure must take its parameters in Hibernate's order, and by default its outcome is not checked.",
    example: '<sql-delete callable="true">{call delete_book(?)}</sql-delete>',
  },
  check: {
    meaning: 'How Hibernate tells that the statement worked: by its `rowcount`, by an output `param`, or not at all (`none`).',
    default: '`rowcount`, or `none` for a callable statement.',
    pitfall: 'With `none`, a failed optimistic lock goes unnoticed.',
    example: '<sql-delete check="rowcount">delete from book where id = ?</sql-delete>',
  },
} satisfies Record<string, Topic>;

export const queryElements: ReferenceTable = {
  query: {
    meaning: 'Declares a named HQL query.',
    default: 'It is checked when the session factory starts, and its results are not cached.',
    pitfall: 'HQL uses entity and property names, not tables and columns. Put the text in CDATA if it has a less-than sign.',
    example: '<query name="booksByTitle">from Book b where b.title = :title</query>',
    options: queryAttributes,
  },
  'sql-query': {
    meaning: "Declares a named query in the database's own SQL.",
    default: 'Without `<return>` elements, each row comes back as plain values.',
    pitfall: 'The SQL is not checked at start-up. For an entity it must select every mapped column.',
    example:
      '<sql-query name="booksInStock">\n  <return alias="b" class="Book"/>\n  select {b.*} from book b where b.stock > 0\n</sql-query>',
    options: {
      ...queryAttributes,
      'resultset-ref': {
        meaning: "The `<resultset>` that describes the query's results.",
        default: "The query's own `<return>` elements.",
        pitfall: 'Use it instead of those elements, not beside them.',
        example: '<sql-query name="booksInStock" resultset-ref="books">select * from book</sql-query>',
      },
      callable: {
        meaning: 'Says that the SQL is a call of a stored procedure.',
        default: '`false`.',
        pitfall: 'Such a query cannot be paged. Recent Hibernate versions deprecate it for stored procedure queries.',
        example: '<sql-query name="bestSellers" callable="true">{call best_sellers()}</sql-query>',
      },
    },
  },
  'query-param': {
    meaning: 'States the type of a parameter of a named query.',
    default: 'The type is inferred from the query or from the value.',
    pitfall: 'It gives the parameter no value.',
    example: '<query-param name="since" type="date"/>',
    options: {
      name: {
        meaning: "The parameter's name, which the query writes after a colon.",
        default: 'None; it is required.',
        pitfall: 'Leave the colon out here.',
        example: '<query-param name="since" type="date"/>',
      },
      type: {
        meaning: 'The Hibernate type with which the value is bound.',
        default: 'None; it is required.',
        pitfall: '`date` drops the time of day from a value; use `timestamp` to keep it.',
        example: '<query-param name="since" type="timestamp"/>',
      },
    },
  },
  synchronize: {
    meaning: 'Names a table that a native query or a subselect reads, so that its pending changes are flushed first.',
    default: 'Hibernate does not know which tables the SQL touches.',
    pitfall: 'With a table left out, results can be stale, in the query cache too.',
    example: '<synchronize table="book"/>',
    options: {
      table: {
        meaning: 'The table that the SQL depends on.',
        default: 'None; it is required.',
        pitfall: 'Spell it as its mapping does; an entity name matches nothing and raises no error.',
        example: '<synchronize table="book"/>',
      },
    },
  },
  loader: {
    meaning: 'Loads the entity or collection with a named query instead of generated SQL.',
    default: 'Hibernate generates the SELECT.',
    pitfall: 'HQL queries on the entity do not go through it.',
    example: '<loader query-ref="loadBook"/>',
    options: {
      'query-ref': {
        meaning: 'The named query that does the loading.',
        default: 'None; it is required.',
        pitfall: "The query must take the id, or the collection's key, as its only parameter.",
        example: '<loader query-ref="loadBook"/>',
      },
    },
  },
  'sql-insert': {
    meaning: "Replaces the INSERT that Hibernate generates for the entity or for a collection's row.",
    default: 'Hibernate generates the statement.',
    pitfall: "Each `?` is filled in Hibernate's own column order, which can change with the version; copy it from the logged SQL.",
    example: '<sql-insert>insert into book (title, id) values (trim(?), ?)</sql-insert>',
    options: customSqlAttributes,
  },
  'sql-update': {
    meaning: "Replaces the UPDATE that Hibernate generates for the entity or for a collection's row.",
    default: 'Hibernate generates the statement.',
    pitfall: "It needs a `?` for every updatable column, then for the id and any version, in Hibernate's order.",
    example: '<sql-update>update book set title = trim(?) where id = ?</sql-update>',
    options: customSqlAttributes,
  },
  'sql-delete': {
    meaning: "Replaces the DELETE that Hibernate generates for the entity or for a collection's row, often to mark it as deleted instead.",
    default: 'Hibernate generates the statement.',
    pitfall: 'A versioned entity needs a second `?` for the version. HQL `delete` statements bypass it.',
    example: '<sql-delete>update book set deleted = true where id = ?</sql-delete>',
    options: customSqlAttributes,
  },
  'sql-delete-all': {
    meaning: "Replaces the statement that removes all the rows of one owner's collection.",
    default: 'Hibernate generates the statement.',
    pitfall: "Its parameter is the owner's key. Removing a single element uses `<sql-delete>` instead.",
    example: '<sql-delete-all>delete from book_tag where book_id = ?</sql-delete-all>',
    options: customSqlAttributes,
  },
};
