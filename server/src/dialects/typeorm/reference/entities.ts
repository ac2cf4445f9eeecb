import type { ReferenceTable, Topic } from '../../reference';

export const tableOptions = {
  database: {
    meaning: 'The database that holds the table, for drivers that reach several over one connection: MySQL, SQL Server and SQLite.',
    default: 'The database of the data source.',
    pitfall: 'It opens no second connection, and on PostgreSQL it cannot move the table to another database; use `schema` there.',
    example: "@Entity({ database: 'archive' })\nclass OldOrder {}",
  },
  schema: {
    meaning: 'The database schema that holds the table, as on PostgreSQL and SQL Server.',
    default: "The `schema` of the data source, else the connection's default schema.",
    pitfall: 'Create the schema yourself first; synchronizing builds only the tables in it.',
    example: "@Entity({ schema: 'billing' })\nclass Invoice {}",
  },
  synchronize: {
    meaning: '`false` hides the table or view from schema synchronization and from generated migrations.',
    default: '`true`.',
    pitfall: 'Later changes to the mapping then produce no migration, and nothing reports that the database has fallen behind.',
    example: "@Entity({ name: 'legacy_user', synchronize: false })\nclass LegacyUser {}",
  },
  orderBy: {
    meaning: 'The sort order for queries on this entity that give none of their own.',
    default: 'Whatever order the database returns.',
    pitfall: "It does not sort the entity where it is loaded as another entity's relation.",
    example: "@Entity({ orderBy: { position: 'ASC' } })\nclass Chapter {}",
  },
  withoutRowid: {
    meaning: 'Creates the table WITHOUT ROWID on SQLite, which stores rows in primary key order.',
    default: '`false`.',
    pitfall: 'SQLite refuses an auto-increment key on such a table.',
    example: '@Entity({ withoutRowid: true })\nclass Setting {}',
  },
} satisfies Record<string, Topic>;

export const viewExpression: Topic = {
  meaning: 'The SELECT that defines the view, as SQL or as a function from the data source to a query builder.',
  default: 'None; it is needed unless `synchronize` is `false`.',
  pitfall: 'A view cannot have bound parameters, so write constant values into the SQL.',
  example: "@ViewEntity({ expression: 'SELECT id, title FROM book WHERE stock > 0' })\nclass AvailableBook {}",
};

export const inheritanceOptions = {
  pattern: {
    meaning: 'How the hierarchy is stored. `STI`, one table for all its classes, is the only choice.',
    default: '`STI`.',
    pitfall: 'There is no joined-table pattern. For a table per class, extend a base class that has no `@Entity`.',
    example: "@Entity()\n@TableInheritance({ pattern: 'STI', column: 'kind' })\nclass Payment {}",
  },
  column: {
    meaning: "The discriminator column that records each row's class, as a name or as column options.",
    default: 'None: start-up fails without it. Options with no `name` give a `varchar` column called `type`.',
    pitfall:
      'To read the value, declare a `@Column` whose property has exactly this name; another property on the same column duplicates it.',
    example: "@Entity()\n@TableInheritance({ column: { name: 'kind', type: 'varchar' } })\nclass Payment {}",
  },
} satisfies Record<string, Topic>;

export const entityDecorators: ReferenceTable = {
  Entity: {
    meaning: 'Maps the class to a table, or to a collection on MongoDB.',
    default: 'The table is the class name in snake case: `OrderLine` becomes `order_line`.',
    pitfall: "The class must also be listed in the data source's `entities`, and needs a primary column of its own or an inherited one.",
    example: "@Entity('books')\nclass Book {\n  @PrimaryGeneratedColumn()\n  id: number;\n}",
    options: {
      ...tableOptions,
      name: {
        meaning: 'What the table is called in the database.',
        default: "The class name in snake case, after the data source's `entityPrefix`.",
        pitfall: 'Changing it under `synchronize` creates a new, empty table and leaves the rows in the old one.',
        example: "@Entity({ name: 'order_lines' })\nclass OrderLine {}",
      },
      engine: {
        meaning: 'The MySQL storage engine that the table is created with.',
        default: '`InnoDB`.',
        pitfall: '`MyISAM` enforces no foreign keys and rolls nothing back.',
        example: "@Entity({ engine: 'MEMORY' })\nclass RateWindow {}",
      },
      comment: {
        meaning: 'A description kept with the table in the database schema.',
        default: 'No comment.',
        pitfall: 'Not every driver stores it: PostgreSQL and MySQL do, SQLite does not.',
        example: "@Entity({ comment: 'One row for each parcel sent' })\nclass Shipment {}",
      },
    },
  },
  ChildEntity: {
    meaning: 'Maps a subclass into the table of its `@TableInheritance` root. The argument is the discriminator value of its rows.',
    default: 'The discriminator value is the class name.',
    pitfall:
      'Its columns become nullable but its relations do not, so a `nullable: false` relation stops sibling classes from being saved.',
    example: "@ChildEntity('card')\nclass CardPayment extends Payment {}",
    options: {},
  },
  TableInheritance: {
    meaning: 'Keeps this entity and all its `@ChildEntity` subclasses in one table, told apart by a discriminator column.',
    default: 'Without it, each `@Entity` subclass gets a separate table with copies of the inherited columns.',
    pitfall: 'The subclasses take `@ChildEntity`, not `@Entity`, and `column` must be given.',
    example: "@Entity()\n@TableInheritance({ column: 'kind' })\nclass Payment {}",
    options: inheritanceOptions,
  },
  ViewEntity: {
    meaning: 'Maps the class to a database view for reading. It needs no primary column.',
    default: 'A plain view, named after the class in snake case.',
    pitfall: 'TypeORM tracks the SQL of views in its `typeorm_metadata` table, and any edit to the text drops and recreates the view.',
    example: "@ViewEntity({ expression: 'SELECT title FROM book' })\nclass BookTitle {\n  @ViewColumn()\n  title: string;\n}",
    options: {
      name: {
        meaning: 'What the view is called in the database.',
        default: 'The class name in snake case.',
        pitfall: 'Views and tables share one set of names, so it must differ from every table in the schema.',
        example: "@ViewEntity({ name: 'book_titles', expression: 'SELECT title FROM book' })\nclass BookTitle {}",
      },
      expression: viewExpression,
      database: tableOptions.database,
      schema: tableOptions.schema,
      synchronize: tableOptions.synchronize,
      materialized: {
        meaning: 'Stores the rows of the view instead of computing them on each read, as PostgreSQL can.',
        default: '`false`.',
        pitfall: 'TypeORM never refreshes it; the rows go stale until you run REFRESH MATERIALIZED VIEW.',
        example:
          "@ViewEntity({ materialized: true, expression: 'SELECT day, SUM(total) AS total FROM sale GROUP BY day' })\nclass DailySales {}",
      },
      dependsOn: {
        meaning: 'The other views that this one selects from, so that they are created before it and dropped after it.',
        default: 'No ordering among views.',
        pitfall: 'Dependencies are not read from the SQL; with one left out, a migration can create the views in an order that fails.',
        example: "@ViewEntity({ dependsOn: [DailySales], expression: 'SELECT MAX(total) AS total FROM daily_sales' })\nclass BestDay {}",
      },
    },
  },
  EntityRepository: {
    meaning: 'In TypeORM 0.3, registers a class as the custom repository of an entity.',
    default: 'Entities use the standard `Repository`.',
    pitfall: 'It is deprecated in 0.3 and gone in 1; use `dataSource.getRepository(Book).extend({ ... })`.',
    example: '@EntityRepository(Book)\nclass BookRepository extends Repository<Book> {}',
    options: {},
  },
};
