import { container, type Definitions, type Options, plain, required, subject, topic } from '../definition';
import { ddlOnly } from '../shared-options';

const region = (whenLeftOut: string): Options[string] => plain('The name of the cache region.', '"countries"', whenLeftOut);
const allColumns = 'One prepared statement with all the columns is reused.';

export const hibernateEntities = {
  NaturalId: subject(
    'Marks the attribute as the business key, or a part of it. Hibernate makes the key unique and can load by it.',
    'The entity is known only by its id.',
    'Several marked attributes form one key together, and all must be on the root entity.',
    '@NaturalId\nString isbn;',
    { mutable: topic('Whether the value may change.', '`false`.', 'When it is `false`, a change fails at flush.', 'true') },
  ),
  NaturalIdCache: subject(
    'Keeps the step from natural id to primary key in the second-level cache.',
    'The step is remembered only within one session.',
    'It does not cache the entity itself; add `@Cache` for that.',
    '@Entity\n@NaturalIdCache\nclass Country { }',
    { region: region("A name derived from the entity's.") },
  ),
  NaturalIdClass: subject(
    'Names a class that carries the parts of a composite natural id for loading. Since Hibernate 7.3.',
    'The parts are given one by one.',
    'Its attributes must match the `@NaturalId` attributes by name.',
    '@Entity\n@NaturalIdClass(SeatCode.class)\nclass Seat { }',
    { value: plain('The class that holds the parts.', 'SeatCode.class') },
  ),
  Immutable: subject(
    'Tells Hibernate that an entity, collection or attribute never changes once it is stored.',
    'Changes are detected and saved.',
    'Changes to an entity are dropped with no error, while changing a collection throws. Inserts and deletes still happen.',
    '@Entity\n@Immutable\nclass LedgerEntry { }',
  ),
  Cache: subject(
    'Keeps an entity or a collection in the second-level cache.',
    'It is not cached, unless `@Cacheable` or the shared cache mode says so.',
    'A cached collection holds only ids, so cache its entities too. Writes from outside the application go unseen.',
    '@Entity\n@Cache(usage = CacheConcurrencyStrategy.READ_WRITE)\nclass Country { }',
    {
      usage: topic(
        'How concurrent access is handled: `READ_ONLY`, `NONSTRICT_READ_WRITE`, `READ_WRITE` or `TRANSACTIONAL`.',
        required,
        '`READ_ONLY` fails on an update, and `NONSTRICT_READ_WRITE` can briefly serve old data.',
        'CacheConcurrencyStrategy.READ_WRITE',
      ),
      region: region('The full name of the root entity or of the collection.'),
      includeLazy: plain('Whether lazy basic attributes are cached too.', 'false', '`true`.'),
      include: plain('The older form of `includeLazy`: `all` or `non-lazy`.', '"non-lazy"', '`all`.'),
    },
  ),
  DynamicInsert: subject(
    'Leaves null attributes out of the insert, so that column defaults apply.',
    allColumns,
    'The defaults are not read back into the entity unless the attribute is `@Generated`.',
    '@Entity\n@DynamicInsert\nclass Order { }',
  ),
  DynamicUpdate: subject(
    'Updates only the columns that changed.',
    allColumns,
    'The SQL then varies from row to row, which breaks up JDBC batches.',
    '@Entity\n@DynamicUpdate\nclass Order { }',
  ),
  OptimisticLocking: subject(
    'Chooses how concurrent updates of the entity are detected.',
    'By the `@Version` attribute, if there is one.',
    '`ALL` and `DIRTY` need `@DynamicUpdate`, and do not protect changes made while detached.',
    '@Entity\n@DynamicUpdate\n@OptimisticLocking(type = OptimisticLockType.DIRTY)\nclass Order { }',
    {
      type: plain(
        'What the update compares: the `VERSION`, `ALL` columns, the `DIRTY` ones, or `NONE`.',
        'OptimisticLockType.DIRTY',
        '`VERSION`.',
      ),
    },
  ),
  OptimisticLock: subject(
    'Says whether a change to this attribute advances the version.',
    'A change to any attribute that the entity owns advances it.',
    'Concurrent changes to an excluded attribute overwrite each other unnoticed.',
    '@OptimisticLock(excluded = true)\nint views;',
    { excluded: plain('Whether changes leave the version as it is.', 'true') },
  ),

  DiscriminatorOptions: subject(
    'Adjusts how the discriminator of a hierarchy is read and written.',
    'It is written on insert, and tested only where needed.',
    'It belongs on the root entity.',
    '@Entity\n@DiscriminatorOptions(force = true)\nabstract class Payment { }',
    {
      force: topic(
        'Whether selects always restrict the discriminator to the mapped values.',
        '`false`.',
        "Without it, two collections of sibling subclasses on one join column can load each other's rows.",
        'true',
      ),
      insert: topic(
        'Whether Hibernate writes the discriminator on insert.',
        '`true`.',
        'With `false`, something else must fill the column, such as a part of the id.',
        'false',
      ),
    },
  ),
  DiscriminatorFormula: subject(
    'Tells the class of a row by a SQL expression instead of a discriminator column.',
    'A discriminator column is used.',
    'Nothing is written for it, so a new row must itself satisfy the expression for its class.',
    "@Entity\n@DiscriminatorFormula(\"case when card_no is null then 'CASH' else 'CARD' end\")\nabstract class Payment { }",
    {
      value: plain('The SQL expression, which yields discriminator values.', '"upper(kind)"'),
      discriminatorType: plain('The type of the expression: `STRING`, `CHAR` or `INTEGER`.', 'DiscriminatorType.INTEGER', '`STRING`.'),
    },
  ),
  ConcreteProxy: subject(
    'Makes lazy proxies of a hierarchy instances of the real subclass. Since Hibernate 6.6.',
    'A proxy has the declared type, so `instanceof` a subclass is false.',
    'Learning the subclass costs a join or a select before the proxy is made.',
    '@Entity\n@ConcreteProxy\nabstract class Payment { }',
  ),
  Polymorphism: subject(
    'Says whether a query for an unmapped supertype returns this entity. Removed in Hibernate 7.',
    'It does.',
    'It does not hide a subclass from queries for its mapped parent.',
    '@Entity\n@Polymorphism(type = PolymorphismType.EXPLICIT)\nclass OrderSummary { }',
    { type: plain('`IMPLICIT` returns the entity, and `EXPLICIT` does not.', 'PolymorphismType.EXPLICIT', '`IMPLICIT`.') },
  ),

  Subselect: subject(
    'Maps the entity to a SQL query instead of a table.',
    'The entity has a table.',
    'It cannot be written, so add `@Immutable`, and list the tables that it reads in `@Synchronize`.',
    '@Entity\n@Immutable\n@Subselect("select customer_id as id, count(*) as orders from orders group by customer_id")\nclass Activity { }',
    { value: plain('The SQL query, whose result columns the attributes map.', '"select id, name from customer"') },
  ),
  View: subject(
    'Maps the entity to a database view, which schema generation creates. Since Hibernate 6.3.',
    'Schema generation creates a table.',
    'Most views cannot be updated, so add `@Immutable`.',
    '@Entity\n@Immutable\n@View(query = "select id, name from customer where active")\nclass ActiveCustomer { }',
    { query: plain('The SQL query that defines the view.', '"select id, name from customer where active"') },
  ),
  Synchronize: subject(
    'Lists the tables that a view or subselect reads, so that pending changes to them are flushed before it is queried.',
    'Hibernate knows only the mapped table, and a query may miss unflushed changes.',
    'It takes table names, not entity names.',
    '@Entity\n@Synchronize({"orders"})\nclass Activity { }',
    {
      value: plain('The names of the tables.', '{"orders"}'),
      logical: plain('Whether the names pass through the physical naming strategy.', 'false', '`true`.'),
    },
  ),
  SecondaryRow: subject(
    'Says how the row in a secondary table is managed. Since Hibernate 6.2.',
    'The row is written only if one of its columns has a value.',
    'With `optional = false` the table is inner-joined, so an entity that lacks the row is not found.',
    '@SecondaryTable(name = "customer_details")\n@SecondaryRow(table = "customer_details", optional = false)\nclass Customer { }',
    {
      table: plain('The secondary table meant.', '"customer_details"', 'The only one.'),
      owned: topic('Whether this entity writes the row.', '`true`.', 'With `false`, changes to its attributes are never saved.', 'false'),
      optional: plain('Whether the row may be missing.', 'false', '`true`.'),
    },
  ),
  SecondaryRows: container('SecondaryRow', 'Each entry needs its `table`.', [
    'table = "customer_details", optional = false',
    'table = "customer_scores", owned = false',
  ]),
  TenantId: subject(
    'Marks the column that says which tenant a row belongs to; Hibernate fills it and filters by it. Since Hibernate 6.',
    'Rows are not kept apart by tenant.',
    'Native SQL queries are not filtered.',
    '@TenantId\nString tenant;',
  ),
  PartitionKey: subject(
    "Adds the attribute's column to the conditions of updates and deletes, so that one partition is searched. Since Hibernate 6.2.",
    'Rows are found by primary key alone.',
    'It does not partition the table.',
    '@PartitionKey\nString region;',
  ),
  RowId: subject(
    "Updates rows by the database's physical row address instead of the primary key.",
    'Rows are found by primary key.',
    'It is ignored on databases that have no such address.',
    '@Entity\n@RowId\nclass Reading { }',
    { value: plain('The name of the row id column, where the database wants one declared.', '"row_id"', "The dialect's own.") },
  ),

  Check: subject(
    'Adds a check constraint to generated DDL. Jakarta Persistence 3.2 has `@CheckConstraint` for this.',
    'No constraint.',
    ddlOnly,
    '@Entity\n@Check(constraints = "ends_at > starts_at")\nclass Booking { }',
    {
      name: plain('The name of the constraint.', '"booking_period"', 'A generated name.'),
      constraints: plain('The condition, in SQL over column names.', '"ends_at > starts_at"'),
    },
  ),
  Checks: container('Check', ddlOnly, ['constraints = "net >= 0"', 'constraints = "tax >= 0"']),
  Index: subject(
    "Declares an index in Hibernate's old way. Removed in Hibernate 7.",
    'No index.',
    'It is not the standard annotation of the same name, which goes in `@Table(indexes)` and takes `columnList`.',
    '@Index(name = "ix_customer_email")\nString email;',
    {
      name: plain('The name of the index.', '"ix_customer_email"'),
      columnNames: plain('The indexed columns.', '{"email"}', 'The columns of the annotated attribute.'),
    },
  ),
  ForeignKey: subject(
    "Names a foreign key in Hibernate's old way. Removed in Hibernate 7.",
    'A generated name.',
    'It is not the standard annotation of the same name, which goes in `@JoinColumn(foreignKey)`.',
    '@ManyToOne\n@ForeignKey(name = "fk_order_customer")\nCustomer customer;',
    {
      name: plain('The name of the constraint; `none` leaves it out.', '"fk_order_customer"'),
      inverseName: plain("The name of a join table's constraint towards the target.", '"fk_tag"', 'A generated name.'),
    },
  ),
} satisfies Definitions;
