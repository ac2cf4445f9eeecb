import type { ReferenceTable, Topic } from '../../reference';
import { tableOptions, viewExpression } from './entities';

export const schemaKeys = {
  ...tableOptions,
  name: {
    meaning: "The entity's name, by which relations and `getRepository` can refer to it.",
    default: 'None; it is required.',
    pitfall: "It is not the table's name, which is `tableName`. With a `target`, keep it equal to the class name.",
    example: "new EntitySchema({ name: 'Book', columns });",
  },
  target: {
    meaning: 'The class whose instances the entity is loaded into.',
    default: 'Rows are loaded as plain objects.',
    pitfall: 'Without it, the manager cannot tell what an object is: call `manager.save(BookSchema, book)` or use the repository.',
    example: "new EntitySchema({ name: 'Book', target: Book, columns });",
  },
  tableName: {
    meaning: 'What the table is called in the database.',
    default: "The entity's name in snake case.",
    pitfall: 'Changing it under `synchronize` creates a new, empty table.',
    example: "new EntitySchema({ name: 'Book', tableName: 'books', columns });",
  },
  type: {
    meaning: "What the schema maps: a `regular` table, a `view`, or an `entity-child` in its parent's table.",
    default: '`regular`.',
    pitfall: "A `view` needs an `expression`, and an `entity-child` needs a `target` that extends the parent's class.",
    example: "new EntitySchema({ name: 'CardPayment', target: CardPayment, type: 'entity-child', columns });",
  },
  columns: {
    meaning: "The entity's columns, keyed by property name.",
    default: 'None; it is required, and a table needs a column with `primary: true`.',
    pitfall: 'Nothing is inferred from the TypeScript type, so every column needs a `type`.',
    example: "new EntitySchema({ name: 'Book', columns: { id: { type: Number, primary: true, generated: true } } });",
  },
  relations: {
    meaning: "The entity's relations, keyed by property name.",
    default: 'No relations.',
    pitfall: 'One side of a one-to-one needs `joinColumn`, one side of a many-to-many `joinTable`, and every one-to-many `inverseSide`.',
    example: "new EntitySchema({ name: 'Book', columns, relations: { author: { type: 'many-to-one', target: 'Author' } } });",
  },
  relationIds: {
    meaning: 'Properties that are filled with the ids of a relation, keyed by property name.',
    default: 'None.',
    pitfall: 'They are for reading; assigning an id does not change the relation.',
    example: "new EntitySchema({ name: 'Book', columns, relations, relationIds: { tagIds: { relationName: 'tags' } } });",
  },
  indices: {
    meaning: 'The indexes of the table.',
    default: 'None are declared.',
    pitfall: 'The key is spelled `indices`, and their `columns` are property names.',
    example: "new EntitySchema({ name: 'Book', columns, indices: [{ columns: ['title'] }] });",
  },
  foreignKeys: {
    meaning: 'Foreign keys over plain columns, with no relation behind them.',
    default: 'Only relations create foreign keys.',
    pitfall: "Repeating a relation's foreign key here declares it twice.",
    example:
      "new EntitySchema({\n  name: 'Shop',\n  columns,\n" +
      "  foreignKeys: [{ target: 'City', columnNames: ['cityId'], referencedColumnNames: ['id'] }],\n});",
  },
  uniques: {
    meaning: 'Unique constraints over one or more properties.',
    default: 'Only columns with `unique: true` get one.',
    pitfall: 'Their `columns` are property names; a database name fails at start-up.',
    example: "new EntitySchema({ name: 'Product', columns, uniques: [{ columns: ['shopId', 'sku'] }] });",
  },
  checks: {
    meaning: 'SQL conditions that every row must meet.',
    default: 'None.',
    pitfall: 'The SQL uses database column names, and a condition that comes out as NULL passes.',
    example: "new EntitySchema({ name: 'Product', columns, checks: [{ expression: 'price >= 0' }] });",
  },
  exclusions: {
    meaning: 'PostgreSQL constraints that forbid pairs of conflicting rows.',
    default: 'None.',
    pitfall: 'Other databases get no constraint from them.',
    example: "new EntitySchema({ name: 'Booking', columns, exclusions: [{ expression: 'USING gist (period WITH &&)' }] });",
  },
  embeddeds: {
    meaning: 'Groups of columns taken from other schemas into this table, keyed by property name.',
    default: 'None.',
    pitfall: "Do not list the embedded schema in the data source's `entities`, where it would need a table and a key of its own.",
    example: "new EntitySchema({ name: 'Shop', columns, embeddeds: { address: { schema: AddressSchema } } });",
  },
  expression: viewExpression,
  inheritance: {
    meaning: 'Makes the entity the root of a single-table hierarchy and describes the discriminator column.',
    default: 'No hierarchy.',
    pitfall: 'The root needs a `target` class, since children are found by which class extends which.',
    example: "new EntitySchema({ name: 'Payment', target: Payment, columns, inheritance: { pattern: 'STI', column: 'kind' } });",
  },
  discriminatorValue: {
    meaning: 'What the discriminator column holds for rows of this entity.',
    default: 'The class name.',
    pitfall: 'Two entities of one hierarchy with the same value fail at start-up.',
    example: "new EntitySchema({ name: 'CardPayment', target: CardPayment, type: 'entity-child', discriminatorValue: 'card', columns });",
  },
  trees: {
    meaning: 'Stores the entity as a hierarchy, as `@Tree` does.',
    default: 'Not a tree.',
    pitfall: 'It is a list although one entry is all that counts, and a relation must be marked `treeParent`.',
    example: "new EntitySchema({ name: 'Category', columns, relations, trees: [{ type: 'closure-table' }] });",
  },
} satisfies Record<string, Topic>;

export const entitySchema: ReferenceTable = {
  EntitySchema: {
    meaning: 'Describes an entity with a plain object instead of decorators.',
    default: 'The table is `name` in snake case, and rows are loaded as plain objects.',
    pitfall: "List the schema, not its `target` class, in the data source's `entities`.",
    example:
      "const BookSchema = new EntitySchema<Book>({\n  name: 'Book',\n" +
      '  columns: { id: { type: Number, primary: true, generated: true } },\n});',
    options: schemaKeys,
  },
};
