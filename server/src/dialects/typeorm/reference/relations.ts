import type { ReferenceTable, Topic } from '../../reference';

/** Shared by relations and bare foreign keys. */
export const referentialOptions = {
  onDelete: {
    meaning: 'What the database does to this row when the row it refers to is deleted: `CASCADE`, `SET NULL`, `RESTRICT` or `NO ACTION`.',
    default: '`NO ACTION`, which blocks the delete; `CASCADE` for the rows of a junction table.',
    pitfall: 'It is ignored on `@OneToMany` and belongs on the side with the foreign key. `SET NULL` needs a nullable column.',
    example: "@ManyToOne(() => Order, { onDelete: 'CASCADE' })\norder: Order;",
  },
  onUpdate: {
    meaning: 'What the database does to the foreign key when the key it refers to changes.',
    default: '`NO ACTION`; `CASCADE` for the rows of a junction table.',
    pitfall: 'It concerns a change of the referenced key only. To save changes to the related entity, use `cascade`.',
    example: "@ManyToOne(() => Country, { onUpdate: 'CASCADE' })\ncountry: Country;",
  },
  deferrable: {
    meaning: 'Lets the foreign key be checked at commit: always with `INITIALLY DEFERRED`, on request with `INITIALLY IMMEDIATE`.',
    default: 'Checked after each statement.',
    pitfall:
      'MySQL and SQL Server cannot defer constraints. A deferred violation is reported by the commit, not by the statement that caused it.',
    example: "@ManyToOne(() => Team, { deferrable: 'INITIALLY DEFERRED' })\nteam: Team;",
  },
} satisfies Record<string, Topic>;

export const relationOptions = {
  ...referentialOptions,
  cascade: {
    meaning:
      'The operations that pass from this entity to the related ones: any of `insert`, `update`, `remove`, `soft-remove` ' +
      'and `recover`, or `true` for all.',
    default: 'Nothing cascades.',
    pitfall:
      'It works through `save` and `remove`, not `insert`, `update` or `delete`. Start-up fails if both sides cascade ' +
      '`remove`, which `true` includes.',
    example: "@OneToMany(() => OrderLine, (line) => line.order, { cascade: ['insert', 'update'] })\nlines: OrderLine[];",
  },
  nullable: {
    meaning: 'Whether the join column may hold NULL.',
    default: '`true`, the opposite of `@Column`.',
    pitfall:
      'It counts only on the owning side, and a `@Column` on the join column overrides it. A ring of `nullable: false` ' +
      'relations fails at start-up.',
    example: '@ManyToOne(() => Author, { nullable: false })\nauthor: Author;',
  },
  createForeignKeyConstraints: {
    meaning: '`false` keeps the join columns but creates no foreign key on them.',
    default: '`true`.',
    pitfall: '`onDelete` then has no effect, and rows can refer to targets that no longer exist.',
    example: '@ManyToOne(() => User, { createForeignKeyConstraints: false })\nactor: User;',
  },
  lazy: {
    meaning: 'Turns the property into a promise that queries the relation when first read.',
    default: "`true` when the property's type is `Promise<T>`, else `false`.",
    pitfall:
      'Write `Promise<T | null>`: `Promise<T> | null` is not recognised as lazy. Awaiting it in a loop sends one query for each entity.',
    example: '@ManyToOne(() => Author, { lazy: true })\nauthor: Promise<Author>;',
  },
  eager: {
    meaning: 'Loads the relation whenever a `find` method loads this entity.',
    default: '`false`: it stays `undefined` unless the query asks for it.',
    pitfall: 'Query builders ignore it. Start-up fails if both sides are eager, and an eager self-relation overflows the stack.',
    example: '@ManyToOne(() => Currency, { eager: true })\ncurrency: Currency;',
  },
  persistence: {
    meaning: '`false` makes `save` skip the relation, which spares the queries that compare it with the database.',
    default: '`true`.',
    pitfall: 'Changes to the property are then dropped silently; write them from the other side or with the relation query builder.',
    example: '@ManyToMany(() => Tag, { persistence: false })\n@JoinTable()\ntags: Tag[];',
  },
  orphanedRowAction: {
    meaning:
      'What happens to a child when its parent is saved without it in the collection: `nullify`, `delete`, `soft-delete` ' +
      'or `disable` (nothing).',
    default: '`nullify`. If the join column is NOT NULL, TypeORM 1 deletes the child and 0.3 fails.',
    pitfall:
      "It is read from the child's `@ManyToOne`, not from the `@OneToMany`. Saving a partly loaded collection orphans the " +
      'children left out.',
    example: "@ManyToOne(() => Order, (order) => order.lines, { orphanedRowAction: 'delete' })\norder: Order;",
  },
} satisfies Record<string, Topic>;

const joinColumnOptions = {
  name: {
    meaning: 'What the foreign key column is called in the database.',
    default: 'The relation and the referenced property in camel case, such as `authorId`.',
    pitfall: 'A `@Column` meant to expose the key must have the same database name, or the table gets two columns and the link stays null.',
    example: "@ManyToOne(() => Author)\n@JoinColumn({ name: 'author_id' })\nauthor: Author;",
  },
  referencedColumnName: {
    meaning: 'The property of the referenced entity whose column the foreign key points at.',
    default: 'The primary key of that entity.',
    pitfall: 'In spite of its name it takes a property name, not a database name. The column must be the key or be unique.',
    example: "@ManyToOne(() => Country)\n@JoinColumn({ referencedColumnName: 'isoCode' })\ncountry: Country;",
  },
  foreignKeyConstraintName: {
    meaning: 'What the foreign key constraint is called.',
    default: '`FK_` and a hash of the table and column names.',
    pitfall: 'For a composite key, only the name on the first join column is used.',
    example: "@ManyToOne(() => Author)\n@JoinColumn({ foreignKeyConstraintName: 'fk_book_author' })\nauthor: Author;",
  },
} satisfies Record<string, Topic>;

const joinTableOptions = {
  name: {
    meaning: 'What the junction table is called.',
    default: "The owner's table, the property and the target's table in snake case, such as `book_tags_tag`.",
    pitfall: 'Two relations that give the same name share one table and mix their links.',
    example: "@JoinTable({ name: 'book_tags' })\ntags: Tag[];",
  },
  joinColumn: {
    meaning: "The junction table's column that points at the entity declaring this relation.",
    default: "This entity's table and key column in camel case, such as `bookId`.",
    pitfall: "Swapping it with `inverseJoinColumn` raises no error on a new schema, but each column then holds the other entity's ids.",
    example: "@JoinTable({ joinColumn: { name: 'book_id' } })\ntags: Tag[];",
  },
  inverseJoinColumn: {
    meaning: "The junction table's column that points at the target entity.",
    default: "The target's table and key column in camel case, such as `tagId`.",
    pitfall: 'Its `referencedColumnName` names a property of the target, not of this entity.',
    example: "@JoinTable({ inverseJoinColumn: { name: 'tag_id' } })\ntags: Tag[];",
  },
  joinColumns: {
    meaning: "The junction table's columns that point at this entity, for a composite key.",
    default: 'One for each key column, named after the table and that column.',
    pitfall: 'Each entry needs a `referencedColumnName`. The list is ignored when `joinColumn` is also given.',
    example:
      '@JoinTable({\n' +
      "  joinColumns: [{ name: 'shop_id', referencedColumnName: 'shopId' }, { name: 'sku', referencedColumnName: 'sku' }],\n})\n" +
      'tags: Tag[];',
  },
  inverseJoinColumns: {
    meaning: "The junction table's columns that point at the target, for a composite key.",
    default: 'One for each key column of the target, named after its table and that column.',
    pitfall: 'Each entry needs a `referencedColumnName`. The list is ignored when `inverseJoinColumn` is also given.',
    example:
      '@JoinTable({\n' +
      "  inverseJoinColumns: [{ name: 'shop_id', referencedColumnName: 'shopId' }, { name: 'sku', referencedColumnName: 'sku' }],\n" +
      '})\nproducts: Product[];',
  },
  database: {
    meaning: 'The database that holds the junction table, on MySQL and SQL Server.',
    default: 'The database of the owning entity.',
    pitfall: 'SQL Server allows no foreign keys between databases.',
    example: "@JoinTable({ database: 'catalog' })\ntags: Tag[];",
  },
  schema: {
    meaning: 'The database schema that holds the junction table.',
    default: 'The schema of the owning entity.',
    pitfall: 'The default follows the side with `@JoinTable`, so moving the decorator to the other entity can move the table.',
    example: "@JoinTable({ schema: 'catalog' })\ntags: Tag[];",
  },
  synchronize: {
    meaning: '`false` hides the junction table from schema synchronization and from generated migrations.',
    default: '`true`.',
    pitfall: 'Set it when an entity maps the same table, or the two definitions compete over its columns. An `EntitySchema` ignores it.',
    example: "@JoinTable({ name: 'membership', synchronize: false })\nmembers: User[];",
  },
} satisfies Record<string, Topic>;

export const relationDecorators: ReferenceTable = {
  ManyToOne: {
    meaning: "Refers to one target entity through a foreign key in this entity's table. It is always the owning side.",
    default: 'A nullable column such as `authorId`, with no `@JoinColumn` needed. The relation is loaded only on request.',
    pitfall: 'When two entity files import each other as ES modules, type the property as `Relation<Author>` to avoid a `ReferenceError`.',
    example: '@ManyToOne(() => Author, (author) => author.books)\nauthor: Author;',
    options: relationOptions,
  },
  OneToMany: {
    meaning: 'Lists the entities whose `@ManyToOne` points at this one. The second argument selects that property.',
    default: 'It adds no column, and is `undefined` until a query loads it.',
    pitfall:
      'It cannot work without the `@ManyToOne` on the target. Initialising it with `[]` fails at start-up with `InitializedRelationError`.',
    example: '@OneToMany(() => Book, (book) => book.author)\nbooks: Book[];',
    options: relationOptions,
  },
  OneToOne: {
    meaning: 'Links this entity with at most one target. The side that has `@JoinColumn` holds the unique foreign key.',
    default: 'Nullable, and loaded only on request.',
    pitfall: 'Exactly one side needs `@JoinColumn`. With none, saving throws; with two, there are two unrelated columns.',
    example: '@OneToOne(() => Profile, (profile) => profile.user)\n@JoinColumn()\nprofile: Profile;',
    options: relationOptions,
  },
  ManyToMany: {
    meaning: 'Links any number of entities on both sides through a junction table, which the side with `@JoinTable` owns.',
    default: 'Loaded only on request. Deleting an entity deletes its links.',
    pitfall:
      'Exactly one side needs `@JoinTable`, and with two sides each must select the other. Saving a shorter array removes ' +
      'the missing links.',
    example: '@ManyToMany(() => Tag, (tag) => tag.books)\n@JoinTable()\ntags: Tag[];',
    options: relationOptions,
  },
  JoinColumn: {
    meaning: 'Names the foreign key column of a to-one relation, and marks the owning side of a one-to-one.',
    default: "A column such as `authorId` that refers to the target's primary key.",
    pitfall: 'It maps nothing without a relation decorator. A composite key needs an array with one entry for each part.',
    example: "@ManyToOne(() => Author)\n@JoinColumn({ name: 'author_id' })\nauthor: Author;",
    options: joinColumnOptions,
  },
  JoinTable: {
    meaning: 'Makes this side the owner of a many-to-many and describes its junction table.',
    default: 'A table such as `book_tags_tag`, whose two foreign keys form its primary key.',
    pitfall:
      'Put it on one side only. The junction table cannot carry further data; for that, map an entity with two `@ManyToOne` relations.',
    example: "@ManyToMany(() => Tag)\n@JoinTable({ name: 'book_tags' })\ntags: Tag[];",
    options: joinTableOptions,
  },
  RelationId: {
    meaning: 'Fills the property with the id of a related entity, or the ids of a collection, without loading the entities.',
    default: 'It adds no column, and is filled whenever the entity is loaded.',
    pitfall: 'Assigning to it changes nothing, and it cannot be used in `where`. For that, map the join column with `@Column`.',
    example: '@RelationId((book: Book) => book.tags)\ntagIds: number[];',
    options: {},
  },
  RelationCount: {
    meaning: 'In TypeORM 0.3, fills the property with the size of a to-many relation.',
    default: 'It adds no column, and costs a further query when the entity is loaded.',
    pitfall: 'It is deprecated in 0.3 and gone in 1; count with a `@VirtualColumn` instead.',
    example: '@RelationCount((author: Author) => author.books)\nbookCount: number;',
    options: {},
  },
};
