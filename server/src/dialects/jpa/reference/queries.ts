import { container, type Definitions, type Options, plain, required, subject, topic } from './definition';

const sharedNames = 'Names are shared by the whole persistence unit, so start each with the name of its entity.';
const noQuery = 'No query has this name, and asking for it fails when the call runs.';
const timeoutHint = '@QueryHint(name = "jakarta.persistence.query.timeout", value = "2000")';

const query = {
  name: topic('The name by which code asks for the query.', required, sharedNames, '"Order.open"'),
  hints: topic(
    'Settings for running the query, such as a timeout or caching.',
    'None.',
    'A hint that the provider does not know is ignored.',
    `{${timeoutHint}}`,
  ),
} satisfies Options;

const lockMode = topic(
  'The lock taken on the entities that are read, such as `OPTIMISTIC` or `PESSIMISTIC_WRITE`.',
  '`NONE`.',
  'Any mode but `NONE` needs a transaction, and the optimistic modes need a `@Version`.',
  'LockModeType.PESSIMISTIC_WRITE',
);

const resultOrder = 'A result row lists entities first, then constructed objects, then single columns, however you order them here.';
const results = {
  entities: topic('The entities to build from each row.', 'None.', resultOrder, '{@EntityResult(entityClass = Order.class)}'),
  classes: topic(
    'The objects to construct from each row.',
    'None.',
    resultOrder,
    '{@ConstructorResult(targetClass = Total.class, columns = {@ColumnResult(name = "amount")})}',
  ),
  columns: topic('The columns to return as plain values.', 'None.', resultOrder, '{@ColumnResult(name = "amount")}'),
} satisfies Options;

const inlineResults = (option: keyof typeof results): Options[string] => ({
  ...results[option],
  meaning: `${results[option].meaning} Since Jakarta Persistence 3.2; an alternative to \`resultSetMapping\`.`,
});

export const queries = {
  NamedQuery: subject(
    'Declares a JPQL query under a name. Hibernate and EclipseLink check it at start-up.',
    noQuery,
    'JPQL speaks of entities and attributes, with their exact letter case, not of tables and columns.',
    '@NamedQuery(name = "Order.open", query = "select o from Order o where o.paid = false")',
    {
      name: query.name,
      query: plain('The JPQL text, with parameters written as `:name` or `?1`.', '"select o from Order o"'),
      resultClass: topic(
        'The type of each result. Since Jakarta Persistence 3.2.',
        'Inferred from the select clause.',
        'It must fit what the query selects.',
        'Order.class',
      ),
      lockMode,
      hints: query.hints,
    },
  ),
  NamedQueries: container('NamedQuery', sharedNames, [
    'name = "Order.all", query = "select o from Order o"',
    'name = "Order.count", query = "select count(o) from Order o"',
  ]),
  NamedNativeQuery: subject(
    'Declares a SQL query under a name.',
    noQuery,
    'The SQL is not checked at start-up, so a renamed column shows only when the query runs.',
    '@NamedNativeQuery(name = "Order.all", query = "select * from orders", resultClass = Order.class)',
    {
      ...query,
      query: plain("The SQL text, in the database's own dialect and with its table and column names.", '"select * from orders"'),
      resultClass: topic(
        'The class that each row is turned into.',
        'A row is an array of values, or a single value if there is one column.',
        'For an entity, the query must select every mapped column, foreign keys and discriminator included.',
        'Order.class',
      ),
      resultSetMapping: topic(
        'The name of the `@SqlResultSetMapping` that turns rows into results.',
        'None; `resultClass` decides.',
        'The mapping must be declared in the same persistence unit, under exactly this name.',
        '"Order.totals"',
      ),
      entities: inlineResults('entities'),
      classes: inlineResults('classes'),
      columns: inlineResults('columns'),
    },
  ),
  NamedNativeQueries: container('NamedNativeQuery', sharedNames, [
    'name = "Order.ids", query = "select id from orders"',
    'name = "Order.count", query = "select count(*) from orders"',
  ]),
  NamedStoredProcedureQuery: subject(
    'Declares a call of a stored procedure under a name.',
    noQuery,
    'Every parameter must be declared, in the order in which the procedure takes them.',
    '@NamedStoredProcedureQuery(name = "Order.archive", procedureName = "archive_orders")',
    {
      ...query,
      procedureName: topic(
        'The name of the procedure in the database.',
        required,
        'Its existence is not checked until it is called.',
        '"archive_orders"',
      ),
      parameters: plain(
        'The parameters of the procedure.',
        '{@StoredProcedureParameter(name = "days", type = Integer.class)}',
        'No parameters.',
      ),
      resultClasses: topic(
        'The class for the rows of each result set, in the order of the result sets.',
        'Rows are arrays of values.',
        'Use result classes or result set mappings, not both.',
        '{Order.class}',
      ),
      resultSetMappings: topic(
        'The name of the `@SqlResultSetMapping` for each result set, in their order.',
        'Rows are arrays of values.',
        'Use result classes or result set mappings, not both.',
        '{"Order.totals"}',
      ),
    },
  ),
  NamedStoredProcedureQueries: container('NamedStoredProcedureQuery', sharedNames, [
    'name = "Order.archive", procedureName = "archive_orders"',
    'name = "Order.purge", procedureName = "purge_orders"',
  ]),
  StoredProcedureParameter: subject(
    'Declares one parameter of a stored procedure.',
    'The call passes no such parameter.',
    'Name all the parameters or none of them; mixing the two styles is not defined.',
    '@StoredProcedureParameter(name = "days", type = Integer.class)',
    {
      name: plain('The name that the procedure gives the parameter.', '"days"', 'The parameter is known by its position.'),
      mode: topic(
        'The direction: `IN`, `OUT`, `INOUT`, or `REF_CURSOR` for a result set returned as a cursor.',
        '`IN`.',
        'Only some databases, such as PostgreSQL and Oracle, have `REF_CURSOR`.',
        'ParameterMode.OUT',
      ),
      type: topic("The class of the parameter's value.", required, 'It must match the SQL type in the procedure.', 'Integer.class'),
    },
  ),
  QueryHint: subject(
    'One setting for running a query.',
    'The defaults of the persistence unit apply.',
    'A misspelt name is ignored. Standard names start with `jakarta.` from version 3.0, and with `javax.` before.',
    timeoutHint,
    {
      name: plain('The name of the hint.', '"jakarta.persistence.query.timeout"'),
      value: topic('The value of the hint, as a string.', required, 'The standard timeouts are in milliseconds.', '"2000"'),
    },
  ),

  SqlResultSetMapping: subject(
    'Describes, under a name, how the rows of a native query or procedure become entities, objects and values.',
    "Rows come back as arrays of values, or as the query's result class.",
    resultOrder,
    '@SqlResultSetMapping(name = "Order.totals", columns = {@ColumnResult(name = "amount")})',
    { name: topic('The name by which queries refer to the mapping.', required, sharedNames, '"Order.totals"'), ...results },
  ),
  SqlResultSetMappings: container('SqlResultSetMapping', sharedNames, [
    'name = "Order.totals", columns = {@ColumnResult(name = "amount")}',
    'name = "Order.ids", columns = {@ColumnResult(name = "id")}',
  ]),
  EntityResult: subject(
    'Builds a managed entity from each row of a SQL result.',
    'No entity is built from the row.',
    'The query must select every column that the entity maps, foreign keys included.',
    '@EntityResult(entityClass = Order.class, fields = {@FieldResult(name = "id", column = "order_id")})',
    {
      entityClass: plain('The entity to build.', 'Order.class'),
      lockMode: {
        ...lockMode,
        meaning: 'The lock that the SQL itself obtains on the entity. Since Jakarta Persistence 3.2.',
        default: '`OPTIMISTIC` in Jakarta Persistence 3.2.',
        pitfall: 'It adds no locking clause to the SQL; write that yourself.',
      },
      fields: topic(
        'Which result column fills which attribute.',
        'Each attribute is read from the column that it is mapped to.',
        'Two entities in one row need distinct aliases for columns of the same name, such as `id`.',
        '{@FieldResult(name = "id", column = "order_id")}',
      ),
      discriminatorColumn: topic(
        'The result column that tells which subclass a row is.',
        'The mapped name of the discriminator column.',
        'It is the label in the select list, so use the alias if there is one.',
        '"kind"',
      ),
    },
  ),
  FieldResult: subject(
    'Ties an attribute of an entity result to a column of the SQL result.',
    'The attribute is read from the column that it is mapped to.',
    'The two are easily swapped: `name` is the attribute, and `column` the label in the select list.',
    '@FieldResult(name = "id", column = "order_id")',
    {
      name: plain('The attribute to fill, with dots for a part of an embeddable.', '"id"'),
      column: plain('The name or alias of the column in the result.', '"order_id"'),
    },
  ),
  ConstructorResult: subject(
    'Calls a constructor with columns of each row of a SQL result.',
    'No object is constructed from the row.',
    'The columns must match a constructor in order and type; drivers differ in the number type they return for a count.',
    '@ConstructorResult(targetClass = Total.class, columns = {@ColumnResult(name = "amount")})',
    {
      targetClass: topic(
        'The class to construct.',
        required,
        'The objects are not managed, even if the class is an entity.',
        'Total.class',
      ),
      columns: plain("The constructor's arguments, in order.", '{@ColumnResult(name = "amount")}'),
    },
  ),
  ColumnResult: subject(
    'Takes one column of a SQL result as a plain value or a constructor argument.',
    'The column is not returned by itself.',
    'Give a computed column an alias in the SQL, so that it has a name to go by.',
    '@ColumnResult(name = "amount", type = Long.class)',
    {
      name: plain('The name or alias of the column in the result.', '"amount"'),
      type: topic(
        'The class to convert the value to.',
        'Whatever the driver returns for the column.',
        'Without it, the same query can yield different number types on different databases.',
        'Long.class',
      ),
    },
  ),
} satisfies Definitions;
