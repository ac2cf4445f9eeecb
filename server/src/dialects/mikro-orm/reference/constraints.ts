import type { ReferenceTable, Topic } from '../../reference';

/** Shared by indexes and unique constraints. */
const keyOptions = {
  name: {
    meaning: 'What the index or constraint is called in the database.',
    default: '`<table>_<columns>_index`, or `_unique` at the end for a unique constraint.',
    pitfall: 'A fixed name in a base class is repeated for each table, which PostgreSQL and SQLite refuse.',
    example: "@Index({ name: 'idx_person_name', properties: ['lastName'] })\nclass Person {}",
  },
  properties: {
    meaning: 'The properties that are covered, in order. A dotted path reaches into an embeddable.',
    default: 'The decorated property.',
    pitfall: 'Start-up fails on a column name: write `author`, not `author_id`.',
    example: "@Unique({ properties: ['author', 'title'] })\nclass Book {}",
  },
  options: {
    meaning: "Settings handed to the driver as they are, chiefly MongoDB's index options.",
    default: 'None.',
    pitfall: 'MikroORM does not check them, and they do not carry over to other databases.',
    example: "@Index({ properties: ['issuedAt'], options: { expireAfterSeconds: 3600 } })\nclass Session {}",
  },
  expression: {
    meaning: 'The complete SQL statement that creates the index, or a callback that builds it.',
    default: 'The statement is built from `properties`.',
    pitfall: 'The name in the SQL must equal `name`, or each schema comparison finds the index missing.',
    example: "@Index({ name: 'idx_lower_email', expression: 'create index idx_lower_email on account (lower(email))' })\nclass Account {}",
  },
  columns: {
    meaning: 'From MikroORM 7, the indexed columns with a sort order, place for nulls, prefix length or collation for each.',
    default: 'The columns of `properties`, ascending.',
    pitfall: 'When both are given, the index is built from this list and not from `properties`.',
    example: "@Index({ properties: ['createdAt'], columns: [{ name: 'createdAt', sort: 'desc' }] })\nclass Post {}",
  },
  include: {
    meaning: 'From MikroORM 7, further properties stored in the index so that a query need not visit the table.',
    default: 'Only the key columns are stored.',
    pitfall: 'They take no part in searching or uniqueness, and only PostgreSQL and SQL Server support them.',
    example: "@Index({ properties: ['email'], include: ['name'] })\nclass Account {}",
  },
  fillFactor: {
    meaning: 'From MikroORM 7, the percentage of each index page that PostgreSQL or SQL Server fills when building it.',
    default: "The database's own setting.",
    pitfall: 'A low value leaves room for writes but makes the index larger to read.',
    example: "@Index({ properties: ['status'], fillFactor: 70 })\nclass Job {}",
  },
  where: {
    meaning: 'From MikroORM 7, limits the index to rows that meet a condition, given as a query object or as SQL.',
    default: 'Every row is indexed.',
    pitfall: 'An object uses property names and a string uses column names. MariaDB does not support it.',
    example: "@Unique({ properties: ['email'], where: { deletedAt: null } })\nclass Account {}",
  },
  disabled: {
    meaning: 'From MikroORM 7, switches the index off on SQL Server while keeping its definition.',
    default: '`false`.',
    pitfall: 'A disabled unique index lets duplicates in, and it has to be rebuilt to be used again.',
    example: "@Index({ properties: ['importedAt'], disabled: true })\nclass Staging {}",
  },
} satisfies Record<string, Topic>;

export const indexOptions = {
  ...keyOptions,
  type: {
    meaning: 'The kind of index, such as `fulltext`, or `text` on MongoDB.',
    default: "The database's ordinary index.",
    pitfall: 'The accepted values depend on the driver. `$fulltext` queries on MySQL fail without a `fulltext` index.',
    example: "@Index({ properties: ['body'], type: 'fulltext' })\nclass Article {}",
  },
  invisible: {
    meaning: 'From MikroORM 7, hides the index from the query planner on MySQL, MariaDB and MongoDB.',
    default: '`false`.',
    pitfall: 'Every write still has to maintain it.',
    example: "@Index({ properties: ['legacyCode'], invisible: true })\nclass Product {}",
  },
  clustered: {
    meaning: "From MikroORM 7, stores the table's rows in the order of this index, on SQL Server and MariaDB.",
    default: '`false`.',
    pitfall: 'SQL Server allows one for each table, and the primary key usually is that one.',
    example: "@Index({ properties: ['takenAt'], clustered: true })\nclass Reading {}",
  },
} satisfies Record<string, Topic>;

export const uniqueOptions = {
  ...keyOptions,
  deferMode: {
    meaning: 'Lets PostgreSQL check the constraint at commit: always with `deferred`, on request with `immediate`.',
    default: 'Checked at once, row by row.',
    pitfall: 'PostgreSQL cannot use a deferrable constraint for ON CONFLICT, so `em.upsert` on these columns fails.',
    example: "@Unique({ properties: ['list', 'position'], deferMode: 'deferred' })\nclass ListItem {}",
  },
} satisfies Record<string, Topic>;

export const checkOptions = {
  name: {
    meaning: 'What the check constraint is called in the database.',
    default: 'Built from the table and the property, ending in `_check`.',
    pitfall: 'Unnamed checks on a class have no property to tell them apart, so name them when there are several.',
    example: "@Check({ name: 'booking_period_check', expression: 'ends_at > starts_at' })\nclass Booking {}",
  },
  property: {
    meaning: 'The property that the check belongs to, which goes into its default name.',
    default: 'The decorated property, if any.',
    pitfall: 'It is not put into the SQL; `expression` must still name the column.',
    example: "@Check({ property: 'price', expression: 'price >= 0' })\nclass Product {}",
  },
  expression: {
    meaning: 'The SQL condition, or a callback that builds it from a map of properties to column names.',
    default: 'None; it is required.',
    pitfall: 'A string must use column names, so it does not follow a renamed property.',
    example: '@Check({ expression: (columns) => `${columns.endsAt} > ${columns.startsAt}` })\nclass Booking {}',
  },
} satisfies Record<string, Topic>;

export const triggerOptions = {
  name: {
    meaning: 'What the trigger is called in the database.',
    default: 'A name that MikroORM generates.',
    pitfall: 'MySQL and SQLite want it to be unique across tables, so avoid fixing it in a shared base class.',
    example: "@Trigger({ name: 'count_books', timing: 'after', events: ['insert'], body: countSql })\nclass Book {}",
  },
  timing: {
    meaning: 'Whether the trigger runs `before`, `after` or `instead of` the statement.',
    default: 'None; it is required.',
    pitfall: 'SQL Server has no `before` triggers, and MySQL has no `instead of`.',
    example: "@Trigger({ timing: 'before', events: ['update'], body: touchSql })\nclass Book {}",
  },
  events: {
    meaning: 'The statements that fire the trigger: `insert`, `update`, `delete` or `truncate`.',
    default: 'None; it is required.',
    pitfall: 'An insert has no OLD row and a delete no NEW row. Only PostgreSQL fires on `truncate`.',
    example: "@Trigger({ timing: 'after', events: ['insert', 'delete'], body: countSql })\nclass Book {}",
  },
  forEach: {
    meaning: 'Whether the trigger runs once for each `row` or once for the whole `statement`.',
    default: '`row`.',
    pitfall: 'MySQL and SQLite have only row triggers.',
    example: "@Trigger({ timing: 'after', events: ['update'], forEach: 'statement', body: notifySql })\nclass Book {}",
  },
  body: {
    meaning: 'The SQL that the trigger runs, or a callback that builds it from the column names.',
    default: 'None; give this or `expression`.',
    pitfall: 'On PostgreSQL it becomes the body of a function and must return, usually with `RETURN NEW`.',
    example: "@Trigger({ timing: 'before', events: ['update'], body: 'NEW.updated_at = now(); RETURN NEW' })\nclass Book {}",
  },
  when: {
    meaning: 'A SQL condition under which the trigger runs.',
    default: 'It runs every time.',
    pitfall: 'MySQL and SQL Server have no WHEN clause; test the condition in the body there.',
    example: "@Trigger({ timing: 'after', events: ['update'], when: 'NEW.price <> OLD.price', body: auditSql })\nclass Book {}",
  },
  expression: {
    meaning: 'The complete CREATE TRIGGER statement, for what the other options cannot say.',
    default: 'The statement is built from the other options.',
    pitfall: 'It cannot be combined with `body`, and the name in the SQL should equal `name`.',
    example: "@Trigger({ name: 'audit_book', timing: 'after', events: ['update'], expression: createAuditTrigger })\nclass Book {}",
  },
} satisfies Record<string, Topic>;

export const constraintDecorators: ReferenceTable = {
  Index: {
    meaning: 'Adds a database index on the decorated property or, on a class, on the listed `properties`.',
    default: 'A non-unique index named `<table>_<columns>_index`.',
    pitfall: 'List property names, not column names. An index on several helps only queries that use the first.',
    example: "@Index({ properties: ['lastName', 'firstName'] })\nclass Person {}",
    options: indexOptions,
  },
  Unique: {
    meaning: 'Adds a constraint that no two rows have the same value of the decorated property, or of the listed `properties` together.',
    default: 'Named `<table>_<columns>_unique`.',
    pitfall: 'On PostgreSQL, MySQL and SQLite, rows with NULL in one of the columns never count as duplicates.',
    example: "@Unique({ properties: ['shop', 'sku'] })\nclass Product {}",
    options: uniqueOptions,
  },
  Check: {
    meaning: 'Adds a constraint with a SQL condition that every row must meet.',
    default: 'Named after the table and the decorated property, ending in `_check`.',
    pitfall: 'The database tests it at flush, not MikroORM on assignment, and a condition that comes out as NULL passes.',
    example: "@Check({ expression: 'price >= 0' })\nclass Product {}",
    options: checkOptions,
  },
  Trigger: {
    meaning: "From MikroORM 7, declares a database trigger that the schema generator creates on the entity's table.",
    default: 'It runs once for each row.',
    pitfall: 'What it changes does not reach entities already loaded, and its SQL is specific to one database.',
    example: "@Trigger({ timing: 'after', events: ['insert'], body: 'update stats set books = books + 1' })\nclass Book {}",
    options: triggerOptions,
  },
};
