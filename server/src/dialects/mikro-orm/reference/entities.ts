import type { ReferenceTable, Topic } from '../../reference';

/** Shared by entities and embeddables. */
const classOptions = {
  discriminator: {
    meaning: 'From MikroORM 7, the property that records which class of a hierarchy a row belongs to.',
    default: 'The value of `discriminatorColumn`.',
    pitfall: 'It names a property; beside it, `discriminatorColumn` only names the column.',
    example: "@Entity({ discriminator: 'kind', abstract: true })\nabstract class Payment {}",
  },
  discriminatorColumn: {
    meaning: "On the root class, keeps the whole hierarchy in one table and names the property that records each row's class.",
    default: 'No shared table: each entity subclass gets its own, with copies of the inherited columns.',
    pitfall: 'The columns of subclasses become nullable, since the rows of their siblings leave them empty.',
    example: "@Entity({ discriminatorColumn: 'kind', abstract: true })\nabstract class Payment {}",
  },
  discriminatorMap: {
    meaning: 'On the root class, maps each discriminator value to a class name.',
    default: 'Built from the `discriminatorValue` of each subclass.',
    pitfall: 'A subclass that is left out or misspelt cannot be inserted.',
    example:
      "@Entity({ discriminatorColumn: 'kind', discriminatorMap: { card: 'CardPayment', cash: 'CashPayment' } })\nabstract class Payment {}",
  },
  discriminatorValue: {
    meaning: 'What the discriminator holds for instances of this class.',
    default: 'The class name in snake case.',
    pitfall: 'If two classes claim one value, the last wins and the other cannot be inserted.',
    example: "@Entity({ discriminatorValue: 'card' })\nclass CardPayment extends Payment {}",
  },
  abstract: {
    meaning: 'Marks a base class that only passes its properties on and is never stored as itself.',
    default: '`false`, even for a class that TypeScript declares `abstract`.',
    pitfall: 'A relation cannot target it unless it is the root of a mapped hierarchy, with a discriminator for example.',
    example: '@Entity({ abstract: true })\nabstract class Timestamped {}',
  },
  constructorParams: {
    meaning: 'The properties that `em.create` passes to the constructor, in order. Decorators take it from MikroORM 7.',
    default: "Read from the names of the constructor's parameters.",
    pitfall: 'A minifier renames parameters, so bundled code needs the list written out.',
    example: "@Entity({ constructorParams: ['title', 'author'] })\nclass Book {}",
  },
} satisfies Record<string, Topic>;

export const entityOptions = {
  ...classOptions,
  tableName: {
    meaning: "What the entity's table is called in the database.",
    default: 'The class name in snake case, not pluralised: `OrderLine` becomes `order_line`.',
    pitfall: 'Start-up fails if two entities outside one single-table hierarchy have the same table.',
    example: "@Entity({ tableName: 'order_lines' })\nclass OrderLine {}",
  },
  collection: {
    meaning: "Another spelling of `tableName`, in MongoDB's terms.",
    default: 'The class name in kebab case on MongoDB and in snake case on SQL databases.',
    pitfall: 'Both set the same name, so give only one.',
    example: "@Entity({ collection: 'books' })\nclass Book {}",
  },
  schema: {
    meaning: 'The database schema that holds the table; `*` lets each query or entity manager choose.',
    default: "The configured `schema`, else the connection's default.",
    pitfall: 'A `*` table is created only in the schema that the generator is run for, so each tenant needs a run.',
    example: "@Entity({ schema: 'billing' })\nclass Invoice {}",
  },
  orderBy: {
    meaning: "From MikroORM 7, the entity's sort order, both when it is queried and when it is populated as a collection.",
    default: 'Whatever order the database returns.',
    pitfall: 'An order given by the query or the relation comes first but does not replace it.',
    example: "@Entity({ orderBy: { position: 'asc' } })\nclass Chapter {}",
  },
  inheritance: {
    meaning: 'From MikroORM 7, `tpt` on the root gives each class of the hierarchy a table for its own columns, joined by primary key.',
    default: 'One shared table if there is a discriminator, otherwise unrelated tables.',
    pitfall: 'Loading the root joins the tables of all subclasses. One hierarchy cannot mix this with a single table.',
    example: "@Entity({ inheritance: 'tpt' })\nabstract class Payment {}",
  },
  forceConstructor: {
    meaning: 'Has loaded entities built by calling the constructor.',
    default: 'The `forceEntityConstructor` setting, which is off: loading skips the constructor and field initialisers.',
    pitfall: 'Classes with `#private` fields need it. Side effects in the constructor then happen on every load.',
    example: '@Entity({ forceConstructor: true })\nclass Account {}',
  },
  comment: {
    meaning: 'A description kept with the table in the database schema.',
    default: 'No comment.',
    pitfall: 'SQLite and MongoDB do not store it.',
    example: "@Entity({ comment: 'One row for each parcel sent' })\nclass Shipment {}",
  },
  readonly: {
    meaning: "Makes `flush` pass over the entity's instances.",
    default: '`false`.',
    pitfall: 'Changes are dropped without an error, while `em.nativeUpdate` still writes to the table.',
    example: '@Entity({ readonly: true })\nclass Currency {}',
  },
  virtual: {
    meaning: 'Marks an entity that has no table and is read from its `expression`.',
    default: '`true` when there is an `expression` and no `view`.',
    pitfall: 'Start-up fails if it has a primary key, and it cannot be saved.',
    example: "@Entity({ virtual: true, expression: 'select title from book' })\nclass BookTitle {}",
  },
  view: {
    meaning: 'From MikroORM 7, creates a database view from `expression`; `{ materialized: true }` stores its rows on PostgreSQL.',
    default: '`false`: an `expression` runs as a subquery and nothing is created.',
    pitfall: 'Start-up fails without an `expression`. A materialized view stays stale until you refresh it.',
    example: "@Entity({ view: true, expression: 'select id, title from book where stock > 0' })\nclass AvailableBook {}",
  },
  expression: {
    meaning: 'The query behind a virtual entity or view, as SQL or as a callback that returns a query builder or the rows.',
    default: 'The entity is read from its table.',
    pitfall: "The selected names must match the properties' column names, which are in snake case by default.",
    example: "@Entity({ expression: 'select author_id, count(*) as book_count from book group by author_id' })\nclass AuthorStats {}",
  },
  hasTriggers: {
    meaning: 'Tells MikroORM that the table has triggers, so that on SQL Server it reads inserted values back in a way that allows them.',
    default: '`false`.',
    pitfall: 'It creates no trigger, and other databases ignore it.',
    example: '@Entity({ hasTriggers: true })\nclass Ledger {}',
  },
  triggers: {
    meaning: 'From MikroORM 7, the database triggers that the schema generator creates on the table.',
    default: 'None.',
    pitfall: 'Their SQL is specific to one database, and what they change does not reach entities already loaded.',
    example: "@Entity({ triggers: [{ timing: 'after', events: ['insert'], body: 'update stats set books = books + 1' }] })\nclass Book {}",
  },
  partitionBy: {
    meaning: 'From MikroORM 7, splits a PostgreSQL table into partitions by `hash`, `list` or `range`.',
    default: 'One unpartitioned table.',
    pitfall:
      'The primary key and each unique constraint must include the partition columns. Changing the layout takes a ' +
      'migration written by hand.',
    example: "@Entity({ partitionBy: { type: 'hash', expression: ['tenantId'], partitions: 8 } })\nclass Reading {}",
  },
  repository: {
    meaning: 'A function that returns the class which `em.getRepository` uses for this entity.',
    default: "The configured `entityRepository`, else the driver's standard repository.",
    pitfall: 'It does not change the static type; declare `[EntityRepositoryType]` on the entity for that.',
    example: '@Entity({ repository: () => BookRepository })\nclass Book {}',
  },
} satisfies Record<string, Topic>;

export const filterOptions = {
  name: {
    meaning: 'The name by which queries switch the filter on or off and pass it parameters.',
    default: 'None; it is required.',
    pitfall: 'Filters of the same name on different entities are switched together.',
    example: "@Filter({ name: 'inStock', cond: { stock: { $gt: 0 } } })\nclass Product {}",
  },
  cond: {
    meaning: "The condition to add, or a callback that builds it from the filter's parameters.",
    default: 'None; it is required.',
    pitfall: 'An object is built once, when the class is loaded, so `new Date()` in it never advances; use a callback.',
    example: "@Filter({ name: 'tenant', cond: (args) => ({ tenantId: args.id }) })\nclass Invoice {}",
  },
  default: {
    meaning: 'Applies the filter to every query that does not switch it off.',
    default: '`false`: each query has to ask for it.',
    pitfall: 'If the filter takes parameters, every query throws until they are set, with `em.setFilterParams` for example.',
    example: "@Filter({ name: 'notDeleted', cond: { deletedAt: null }, default: true })\nclass Page {}",
  },
  entity: {
    meaning: 'The entities that a filter from the configuration is limited to.',
    default: "A decorator's filter covers its class; a configured one covers every entity.",
    pitfall: 'On a decorator it does not extend the filter to other classes; put the filter on a shared base class.',
    example: "MikroORM.init({ filters: { notDeleted: { cond: { deletedAt: null }, entity: ['Page'] } } });",
  },
  args: {
    meaning: '`false` says that the `cond` callback needs no parameters.',
    default: 'A callback that declares arguments must be given parameters.',
    pitfall: 'Without it, a callback that only uses its later arguments throws for lack of parameters.',
    example: "@Filter({ name: 'live', args: false, cond: (_args, type) => (type === 'read' ? { live: true } : {}) })\nclass Page {}",
  },
  strict: {
    meaning: 'Drops the owning entity from results when its nullable relation points at a row that this filter rejects.',
    default: '`false`: the owner is returned with that relation empty.',
    pitfall: 'Rows then vanish from queries on other entities, which suits tenants but seldom soft deletion.',
    example: "@Filter({ name: 'tenant', cond: (args) => ({ tenantId: args.id }), strict: true })\nclass Customer {}",
  },
} satisfies Record<string, Topic>;

export const entityDecorators: ReferenceTable = {
  Entity: {
    meaning: 'Maps the class to a table, or to a collection on MongoDB.',
    default: 'The table is the class name in snake case: `OrderLine` becomes `order_line`.',
    pitfall:
      'The class needs a primary key and must be discovered through `entities`. In version 7, import decorators from ' +
      '`@mikro-orm/decorators/legacy` or `/es`.',
    example: "@Entity({ tableName: 'books' })\nclass Book {\n  @PrimaryKey({ type: 'integer' })\n  id!: number;\n}",
    options: entityOptions,
  },
  Embeddable: {
    meaning: 'Marks a class whose properties are stored inside the entities that use it through `@Embedded`.',
    default: 'It has no table and no primary key.',
    pitfall: 'It has no identity, so it cannot be queried by itself or be the target of a relation.',
    example: '@Embeddable()\nclass Address {\n  @Property()\n  city!: string;\n}',
    options: classOptions,
  },
  Filter: {
    meaning: 'Declares a named condition that the entity manager can add to reads, updates and deletes of this entity.',
    default: 'Off until a query names it in `filters`.',
    pitfall: 'A query builder applies it only after `applyFilters`, and raw SQL never does.',
    example: "@Filter({ name: 'notDeleted', cond: { deletedAt: null }, default: true })\nclass Page {}",
    options: filterOptions,
  },
};
