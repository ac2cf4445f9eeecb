import { container, type Definitions, type Options, plain, required, subject, topic } from '../definition';

const sharedNames = 'Names are shared by the whole persistence unit, so two of one name fail at start-up.';
const secondLevel = 'It has no effect unless the second-level cache is on.';

const querySettings = {
  name: topic('The name by which code asks for the query.', required, sharedNames, '"Order.open"'),
  resultClass: plain('The type of each result.', 'Order.class', 'It follows from what the query selects.'),
  flush: topic(
    'Whether pending changes are written before the query runs.',
    '`DEFAULT`: the session decides.',
    'Without a flush the query does not see changes made earlier in the transaction.',
    'QueryFlushMode.NO_FLUSH',
  ),
  flushMode: plain('The older form of `flush`.', 'FlushModeType.COMMIT', 'The session decides.'),
  cacheable: topic(
    'Keeps the results in the query cache.',
    '`false`.',
    'It does nothing unless `hibernate.cache.use_query_cache` is on, and any write to a queried table drops the results.',
    'true',
  ),
  cacheRegion: topic('The cache region for the results.', 'The default query region.', 'It counts only with `cacheable`.', '"orders"'),
  cacheMode: topic('How the query reads and fills the second-level cache.', '`NORMAL`: it does both.', secondLevel, 'CacheMode.IGNORE'),
  cacheStoreMode: topic('Whether what is read is put into the second-level cache.', '`USE`.', secondLevel, 'CacheStoreMode.BYPASS'),
  cacheRetrieveMode: topic('Whether the second-level cache is consulted.', '`USE`.', secondLevel, 'CacheRetrieveMode.BYPASS'),
  fetchSize: topic(
    'How many rows the driver brings in one round trip.',
    'The driver decides.',
    'It does not limit the number of results.',
    '100',
  ),
  timeout: topic('How many seconds the statement may run.', 'No limit.', 'The standard JPA hint counts milliseconds instead.', '5'),
  comment: topic('A comment sent with the SQL.', 'None.', 'It is left out unless `hibernate.use_sql_comments` is on.', '"open orders"'),
  readOnly: topic('Loads entities without tracking their changes.', '`false`.', 'Changes to them are silently not saved.', 'true'),
} satisfies Options;

const querySpaces = topic(
  'The tables that the SQL reads.',
  'None are known.',
  'Pending changes to a table that is not listed may not be flushed first.',
  '{"orders"}',
);

const strategy = {
  mode: plain('How the association is loaded in the profile: `JOIN`, `SELECT` or `SUBSELECT`.', 'FetchMode.SUBSELECT', '`JOIN`.'),
  fetch: topic('When the association is loaded in the profile.', '`EAGER`.', 'A `JOIN` cannot be lazy.', 'FetchType.LAZY'),
} satisfies Options;

const mustBeEnabled = 'A profile does nothing until `session.enableFetchProfile` turns it on.';
const oneParameter = 'It needs one positional parameter for each column of the key.';

export const hibernateLoading: Definitions = {
  NamedQuery: subject(
    "Declares an HQL query under a name, with Hibernate's settings as elements rather than hints.",
    'No query is declared.',
    "It has the simple name of JPA's annotation but other elements, so check which one is imported.",
    '@NamedQuery(name = "Order.open", query = "from Order where paid = false", readOnly = true)',
    { ...querySettings, query: plain('The HQL text.', '"from Order"') },
  ),
  NamedQueries: container('NamedQuery', sharedNames, ['name = "Order.all", query = "from Order"']),
  NamedNativeQuery: subject(
    "Declares an SQL query under a name, with Hibernate's settings as elements rather than hints.",
    'No query is declared.',
    'The SQL is not checked at start-up.',
    '@NamedNativeQuery(name = "Order.all", query = "select * from orders", resultClass = Order.class)',
    {
      ...querySettings,
      querySpaces,
      query: plain('The SQL text.', '"select * from orders"'),
      resultSetMapping: plain(
        'The name of the `@SqlResultSetMapping` that turns rows into results.',
        '"orderSummary"',
        '`resultClass` decides.',
      ),
    },
  ),
  NamedNativeQueries: container('NamedNativeQuery', sharedNames, ['name = "Order.all", query = "select * from orders"']),
  NamedEntityGraph: subject(
    "Declares an entity graph as text, where JPA's annotation nests others.",
    'No graph is declared.',
    'A graph changes nothing until a query or `find` is given it.',
    '@NamedEntityGraph(name = "Order.full", graph = "customer, lines(product)")',
    {
      graph: plain('The attributes to load, each with its own in parentheses.', '"customer, lines(product)"'),
      name: plain('The name by which code asks for the graph.', '"Order.full"', 'The entity name.'),
      root: plain('The entity that the graph starts from.', 'Order.class', 'The annotated entity.'),
    },
  ),
  NamedEntityGraphs: container('NamedEntityGraph', sharedNames, ['name = "Order.full", graph = "customer"']),
  FetchProfile: subject(
    'Names a set of fetch strategies that a session can switch on.',
    'Each association loads as it is mapped.',
    mustBeEnabled,
    '@FetchProfile(name = "withLines")',
    {
      name: plain('The name of the profile. Annotations with one name add up to one profile.', '"withLines"'),
      fetchOverrides: plain(
        'The associations that load differently.',
        '@FetchOverride(entity = Order.class, association = "lines")',
        'Only those marked `@FetchProfileOverride`.',
      ),
    },
  ),
  FetchProfiles: container('FetchProfile', mustBeEnabled, ['name = "withLines"', 'name = "withCustomer"']),
  FetchOverride: subject(
    'Says, inside a `@FetchProfile`, how one association loads.',
    'It loads as it is mapped.',
    mustBeEnabled,
    '@FetchOverride(entity = Order.class, association = "lines")',
    {
      entity: plain('The entity that has the association.', 'Order.class'),
      association: plain('The name of the association.', '"lines"'),
      ...strategy,
    },
  ),
  FetchProfileOverride: subject(
    'Says how this association loads in one fetch profile.',
    'It loads as it is mapped.',
    mustBeEnabled,
    '@FetchProfileOverride(profile = "withLines")\nList<OrderLine> lines;',
    { profile: plain('The name of the `@FetchProfile`.', '"withLines"'), ...strategy },
  ),
  FetchProfileOverrides: container('FetchProfileOverride', mustBeEnabled, ['profile = "withLines"', 'profile = "full"']),
  HQLSelect: subject(
    'Replaces the query that loads an entity or collection by its key with one in HQL.',
    'Hibernate writes the query.',
    oneParameter,
    '@HQLSelect(query = "from Order where id = ?1 and archived = false")',
    { query: plain('The HQL text.', '"from Order where id = ?1"') },
  ),
  SQLSelect: subject(
    'Replaces the statement that loads an entity or collection by its key.',
    'Hibernate writes the statement.',
    oneParameter,
    '@SQLSelect(sql = "select id, total from orders where id = ?")',
    {
      sql: plain('The SQL text.', '"select id, total from orders where id = ?"'),
      resultSetMapping: plain(
        'How the selected columns become the entity.',
        '@SqlResultSetMapping(name = "order")',
        'By the mapped column names.',
      ),
      querySpaces,
    },
  ),
  QueryCacheLayout: subject(
    'Chooses whether cached query results hold this entity or collection whole, or only its key.',
    'The global setting decides.',
    'With keys alone, each result that the second-level cache lacks costs a select.',
    '@QueryCacheLayout(layout = CacheLayout.FULL)',
    { layout: plain('`FULL`, `SHALLOW`, `SHALLOW_WITH_DISCRIMINATOR` or `AUTO`.', 'CacheLayout.FULL', '`AUTO`.') },
  ),
  Imported: subject(
    'Lets HQL name a class that is no entity without its package.',
    'Queries must qualify the class.',
    'The class has to be listed or scanned like an entity, or the annotation is never seen.',
    '@Imported\nrecord Summary(String name, long count) {}',
    { rename: plain('The name that queries use.', '"Summary"', 'The simple name of the class.') },
  ),
};
