import { cascade, eagerFetch, optional } from '../associations';
import { container, type Definitions, plain, required, subject, topic } from '../definition';
import { referencedColumnName } from '../shared-options';

const anyOptions = {
  fetch: eagerFetch,
  cascade: { ...cascade, meaning: `${cascade.meaning} Since Hibernate 7.4.` },
  metaDef: topic(
    'The name of the `@AnyMetaDef` that lists the targets, up to Hibernate 5.',
    'The definition beside the attribute.',
    'Hibernate 6 uses `@AnyDiscriminatorValue` and `@AnyKeyJavaClass` instead.',
    '"payments"',
  ),
  metaColumn: topic(
    "The column that holds the target's type, up to Hibernate 5.",
    'None: Hibernate 5 requires it.',
    'Hibernate 6 takes a plain `@Column` beside the annotation instead.',
    '@Column(name = "payment_type")',
  ),
};

const noForeignKey = 'No foreign key can guard it, so the database lets a reference outlive its target.';
const distinctValues = 'Each target needs a value of its own, and the values must stay as they are once rows hold them.';
const readOnlyJoin = 'Setting the association writes nothing for the computed part.';
const databaseOrder = 'The collection is not sorted in memory.';

export const hibernateAssociations = {
  Any: subject(
    'Refers to an entity of one of several unrelated classes, through a column for its type and another for its id.',
    'An association has one target entity, or one hierarchy.',
    noForeignKey,
    '@Any\n@AnyKeyJavaClass(Long.class)\n@AnyDiscriminatorValue(discriminator = "card", entity = Card.class)\n' +
      '@Column(name = "payment_type")\n@JoinColumn(name = "payment_id")\nPayment payment;',
    { ...anyOptions, optional },
  ),
  ManyToAny: subject(
    'Holds entities of several unrelated classes, in a join table that stores the type and id of each.',
    'A collection has one target entity, or one hierarchy.',
    noForeignKey,
    '@ManyToAny\n@AnyKeyJavaClass(Long.class)\n@Column(name = "payment_type")\n' +
      '@JoinTable(name = "order_payments", inverseJoinColumns = @JoinColumn(name = "payment_id"))\nSet<Payment> payments;',
    { ...anyOptions, fetch: { ...eagerFetch, meaning: 'When the collection is loaded: `EAGER` with its owner, `LAZY` on first use.' } },
  ),
  AnyDiscriminator: subject(
    'Sets the SQL type of the type column of an `@Any`. Since Hibernate 6.',
    'A string column.',
    'Every `@AnyDiscriminatorValue` must be readable as this type.',
    '@AnyDiscriminator(DiscriminatorType.CHAR)',
    { value: plain('`STRING`, `CHAR` or `INTEGER`.', 'DiscriminatorType.CHAR', '`STRING`.') },
  ),
  AnyDiscriminatorValue: subject(
    'Says which value in the type column of an `@Any` stands for which entity. Since Hibernate 6.',
    "The full name of the entity's class is stored.",
    distinctValues,
    '@AnyDiscriminatorValue(discriminator = "card", entity = Card.class)',
    { discriminator: plain('The stored value, written as a string.', '"card"'), entity: plain('The entity it stands for.', 'Card.class') },
  ),
  AnyDiscriminatorValues: container('AnyDiscriminatorValue', distinctValues, [
    'discriminator = "card", entity = Card.class',
    'discriminator = "cash", entity = Cash.class',
  ]),
  AnyDiscriminatorImplicitValues: subject(
    'Chooses the stored type value for targets of an `@Any` that have no explicit one. Since Hibernate 7.',
    'With no explicit values, the full class name is stored.',
    'Values taken from names go stale when a class is renamed.',
    '@AnyDiscriminatorImplicitValues(Strategy.SHORT_NAME)',
    {
      value: plain('`SHORT_NAME`, `FULL_NAME`, or `CUSTOM` for the class in `implementation`.', 'Strategy.SHORT_NAME', '`CUSTOM`.'),
      implementation: plain('The `ImplicitDiscriminatorStrategy` to use with `CUSTOM`.', 'TableNames.class', 'None.'),
    },
  ),
  AnyKeyJavaClass: subject(
    'Gives the Java type of the ids that an `@Any` stores. Since Hibernate 6.',
    'The id type must be given in another way.',
    'All the targets share one id column, so their ids must be of this one type.',
    '@AnyKeyJavaClass(Long.class)',
    { value: plain('The class of the ids.', 'Long.class') },
  ),

  JoinFormula: subject(
    'Finds the target of an association by a SQL expression instead of a foreign key column.',
    'A join column is used.',
    readOnlyJoin,
    '@ManyToOne\n@JoinFormula("upper(country_code)")\nCountry country;',
    { value: plain("The SQL expression that yields the target's key.", '"upper(country_code)"'), referencedColumnName },
  ),
  JoinColumnOrFormula: subject(
    "One part of an association's key, given either as a join column or as a SQL expression.",
    'Every part is a join column.',
    'Give `column` or `formula`, not both, and say which target column each part refers to.',
    '@ManyToOne\n@JoinColumnOrFormula(column = @JoinColumn(name = "status", referencedColumnName = "code"))\n' +
      '@JoinColumnOrFormula(formula = @JoinFormula(value = "\'order\'", referencedColumnName = "kind"))\nLabel status;',
    {
      column: plain('The part as a join column.', '@JoinColumn(name = "status", referencedColumnName = "code")', '`formula` is used.'),
      formula: topic(
        'The part as a SQL expression, such as a constant.',
        '`column` is used.',
        readOnlyJoin,
        '@JoinFormula(value = "\'order\'", referencedColumnName = "kind")',
      ),
    },
  ),
  JoinColumnsOrFormulas: container('JoinColumnOrFormula', 'Together the parts must cover the whole key of the target.', [
    'column = @JoinColumn(name = "status", referencedColumnName = "code")',
    'formula = @JoinFormula(value = "\'order\'", referencedColumnName = "kind")',
  ]),
  PropertyRef: subject(
    'Points a foreign key at an attribute of the target other than its id.',
    'The foreign key refers to the primary key.',
    'The attribute must be unique among the targets.',
    '@ManyToOne\n@PropertyRef("isoCode")\nCountry country;',
    { value: plain("The name of the target's attribute, not of its column.", '"isoCode"') },
  ),

  OnDelete: subject(
    'Adds an `ON DELETE` action to the generated foreign key, so that the database deals with dependent rows.',
    'The database refuses to delete a row that others refer to.',
    'Rows that the database deletes get no callbacks and may stay in the session and the second-level cache.',
    '@ManyToOne\n@OnDelete(action = OnDeleteAction.CASCADE)\nOrder order;',
    {
      action: topic(
        '`CASCADE` or `NO_ACTION`; from Hibernate 6.2 also `RESTRICT`, `SET_NULL` and `SET_DEFAULT`.',
        required,
        'The real foreign key must have the action too: with `CASCADE`, Hibernate may leave the deleting to it.',
        'OnDeleteAction.CASCADE',
      ),
    },
  ),
  NotFound: subject(
    'Says what to do when a join column holds a key that no row has. No foreign key constraint is generated.',
    'Hibernate trusts the key, and fails when the missing row is needed.',
    'It makes a to-one eager, even if it is declared `LAZY`.',
    '@ManyToOne\n@NotFound(action = NotFoundAction.IGNORE)\nCustomer customer;',
    {
      action: topic(
        '`EXCEPTION` fails, and `IGNORE` loads the association as null.',
        '`EXCEPTION`.',
        'With `IGNORE`, a later update can overwrite the dangling key with NULL.',
        'NotFoundAction.IGNORE',
      ),
    },
  ),
  Cascade: subject(
    "Passes operations on to the other end, Hibernate's own included. Deprecated in Hibernate 7.",
    "Only the association's `cascade` applies.",
    "It takes Hibernate's `CascadeType`, not the standard enum of the same name.",
    '@OneToMany(mappedBy = "order")\n@Cascade({CascadeType.LOCK})\nSet<OrderLine> lines;',
    { value: plain("The operations, which add to those of the association's `cascade`.", '{CascadeType.PERSIST, CascadeType.LOCK}') },
  ),
  Fetch: subject(
    'Chooses the SQL by which an association is loaded.',
    'Eager associations are joined when loading by id; lazy ones get a select each.',
    '`JOIN` makes the association eager, yet does not add a join to your JPQL queries.',
    '@OneToMany(mappedBy = "order")\n@Fetch(FetchMode.SUBSELECT)\nSet<OrderLine> lines;',
    {
      value: plain(
        '`JOIN` uses an outer join, `SELECT` a select of its own, and `SUBSELECT` one select for all the owners that a query returned.',
        'FetchMode.SUBSELECT',
      ),
    },
  ),
  BatchSize: subject(
    'Loads several pending proxies or collections of one kind with a single select.',
    'Each has its own select, unless `hibernate.default_batch_fetch_size` is set.',
    'For a to-one, put it on the target class. It has nothing to do with batching inserts.',
    '@OneToMany(mappedBy = "order")\n@BatchSize(size = 25)\nSet<OrderLine> lines;',
    { size: plain('How many are loaded at most in one select.', '25') },
  ),
  LazyCollection: subject(
    'Sets how lazy a collection is. Removed in Hibernate 7.',
    "The association's `fetch` decides.",
    'With `EXTRA`, every `size()` or `contains()` on an unloaded collection may run a query.',
    '@LazyCollection(LazyCollectionOption.EXTRA)\nSet<OrderLine> lines;',
    {
      value: plain(
        '`TRUE` is lazy, `FALSE` eager, and `EXTRA` avoids loading for small questions.',
        'LazyCollectionOption.EXTRA',
        '`TRUE`.',
      ),
    },
  ),

  CollectionId: subject(
    "Gives each row of a bag's table a generated key, so that rows can be changed one by one.",
    'The rows have no key, and a change rewrites them all.',
    'It is for collections with a table of their own, and cannot use identity columns.',
    '@ElementCollection\n@CollectionId(column = @Column(name = "row_id"), generator = "sequence")\n' +
      '@CollectionIdJdbcTypeCode(SqlTypes.BIGINT)\nCollection<String> notes;',
    {
      column: plain('The key column.', '@Column(name = "row_id")', 'A column that Hibernate names.'),
      generator: plain('The name of the generator for the keys.', '"sequence"', '`generatorImplementation` decides.'),
      generatorImplementation: plain('The class of the generator for the keys.', 'RowIdGenerator.class', '`generator` decides.'),
    },
  ),
  ListIndexBase: subject(
    'Sets the number that the order column holds for the first element of a list.',
    'The column counts from 0.',
    'Existing rows are not renumbered when it changes.',
    '@OrderColumn(name = "step_no")\n@ListIndexBase(1)\nList<Step> steps;',
    { value: plain('The stored position of the first element.', '1', '0.') },
  ),
  Bag: subject(
    'Treats a `List` as having no stored order.',
    'A list with no order column is a bag anyway, unless the settings say otherwise.',
    'It cannot be combined with `@OrderColumn` or `@ListIndexBase`.',
    '@ElementCollection\n@Bag\nList<String> notes;',
  ),
  SortNatural: subject(
    'Keeps a sorted set or map in memory in the natural order of its elements or keys.',
    databaseOrder,
    'Elements that compare as equal collapse into one.',
    '@ElementCollection\n@SortNatural\nSortedSet<String> tags;',
  ),
  SortComparator: subject(
    'Keeps a sorted set or map in memory in the order of a comparator.',
    databaseOrder,
    'Elements that compare as equal collapse into one.',
    '@SortComparator(ByTitle.class)\nSortedSet<Book> books;',
    { value: plain('The `Comparator` class, with a constructor that takes no arguments.', 'ByTitle.class') },
  ),
  SQLOrder: subject(
    'Sorts a collection by a SQL `order by` fragment when it is loaded. Since Hibernate 6.3.',
    'No order, unless `@OrderBy` gives one.',
    'It takes column names, unlike the standard `@OrderBy`.',
    '@SQLOrder("lower(title)")\nList<Book> books;',
    { value: plain('The SQL, without the words `order by`.', '"lower(title)"') },
  ),
  OrderBy: subject(
    'Sorts a collection by a SQL fragment when it is loaded. Replaced by `@SQLOrder`, and removed in Hibernate 7.',
    'No particular order.',
    'It takes column names, unlike the standard annotation of the same name.',
    '@OrderBy(clause = "lower(title)")\nList<Book> books;',
    { clause: plain('The SQL, without the words `order by`.', '"lower(title)"') },
  ),
} satisfies Definitions;
