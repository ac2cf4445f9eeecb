import type { Topic } from '../../reference';
import { propertyOptions } from './property-options';

export const relationOptions = {
  ...propertyOptions,
  entity: {
    meaning: 'A function that returns the target entity. In version 7, an array of entities makes the relation polymorphic.',
    default: "The property's type, as the metadata provider finds it.",
    pitfall: "Reflection cannot look inside `Ref<T>` or `Collection<T>`. Version 7 no longer accepts the entity's name as a string.",
    example: '@ManyToOne({ entity: () => Author })\nauthor!: Author;',
  },
  cascade: {
    meaning: 'The operations of the entity manager that pass from this entity to the related ones.',
    default: '`Cascade.PERSIST` and `Cascade.MERGE`.',
    pitfall:
      '`REMOVE` or `ALL` on a many-to-one or many-to-many deletes a target that others share. In version 6 it also makes ' +
      'a to-one nullable.',
    example: '@OneToMany(() => OrderLine, (line) => line.order, { cascade: [Cascade.ALL] })\nlines = new Collection<OrderLine>(this);',
  },
  eager: {
    meaning: 'Populates the relation whenever this entity is loaded.',
    default: '`false`: a to-one holds only the key, and a collection is uninitialised.',
    pitfall: 'On a collection it loads every item with every query for the owner.',
    example: '@ManyToOne(() => Currency, { eager: true })\ncurrency!: Currency;',
  },
  strategy: {
    meaning:
      'How the relation is populated: `joined` in the same query, `select-in` in a second one, or `balanced`, which joins only to-ones.',
    default: 'The configured `loadStrategy`: `joined` in MikroORM 6, `balanced` in 7.',
    pitfall: 'Joining several collections multiplies the rows returned. It does not cause loading; `eager` or `populate` does.',
    example: "@OneToMany(() => Review, (review) => review.book, { strategy: 'select-in' })\nreviews = new Collection<Review>(this);",
  },
  filters: {
    meaning: "Switches the target's filters on or off for this relation, or gives their parameters.",
    default: 'The filters in force for the query.',
    pitfall: '`false` disables all of them, a tenant filter included.',
    example: '@ManyToOne(() => Author, { filters: { notDeleted: false } })\nauthor!: Author;',
  },
  joinColumn: {
    meaning: "The foreign key column of a to-one. In a many-to-many, the pivot table's column that points at the owner.",
    default: "The property and the target's key column, such as `author_id`; in a pivot table, the entity and its key column.",
    pitfall: 'It belongs on the owning side. A scalar property on the same column needs `persist: false`.',
    example: "@ManyToOne(() => Author, { joinColumn: 'written_by' })\nauthor!: Author;",
  },
  joinColumns: {
    meaning: "The foreign key columns for a composite key, in the order of the key's columns.",
    default: 'One for each key column, named like a single `joinColumn`.',
    pitfall: 'Start-up fails if there are fewer than the key has columns.',
    example: "@ManyToOne(() => Product, { joinColumns: ['shop_id', 'sku'] })\nproduct!: Product;",
  },
  referenceColumnName: {
    meaning: 'The column that the foreign key points at.',
    default: "The referenced entity's primary key column.",
    pitfall:
      'It takes a column name, and a wrong one shows only when inserts fail. To refer to a property other than the key, ' +
      'use `targetKey` in version 7.',
    example: "@ManyToOne(() => Country, { referenceColumnName: 'iso_code' })\ncountry!: Country;",
  },
  referencedColumnNames: {
    meaning: 'The columns that a composite foreign key points at.',
    default: "The referenced entity's primary key columns.",
    pitfall: 'They are paired with `joinColumns` by position. Mind the spelling: this one has a `d` that `referenceColumnName` lacks.',
    example: "@ManyToOne(() => Product, { joinColumns: ['shop', 'code'], referencedColumnNames: ['shop_id', 'sku'] })\nproduct!: Product;",
  },
} satisfies Record<string, Topic>;

/** For relations that can hold the foreign key. */
export const owningOptions = {
  inversedBy: {
    meaning: "On the owning side, the target's property that is the other end.",
    default: "Worked out from the other end's `mappedBy`, if there is one.",
    pitfall: 'Start-up fails if both ends have it; the other end takes `mappedBy`.',
    example: '@ManyToOne(() => Author, { inversedBy: (author) => author.books })\nauthor!: Author;',
  },
  deleteRule: {
    meaning:
      'What the database does to this row when the row it refers to is deleted: `cascade`, `set null`, `set default` or `no action`.',
    default: '`set null` for a nullable relation and `cascade` in a pivot table; most others block the delete.',
    pitfall: '`set null` on a relation that is not nullable makes the delete fail. Rows that the database deletes run no hooks.',
    example: "@ManyToOne(() => Order, { deleteRule: 'cascade' })\norder!: Order;",
  },
  updateRule: {
    meaning: 'What the database does to the foreign key when the key it refers to changes.',
    default:
      '`cascade` in MikroORM 6. Version 7 leaves it to the database, except for composite keys, relations used as the key ' +
      'and pivot tables.',
    pitfall: 'SQL Server refuses cascades that reach one table by two paths; use `no action` on one.',
    example: "@ManyToOne(() => Country, { updateRule: 'cascade' })\ncountry!: Country;",
  },
  createForeignKeyConstraint: {
    meaning: '`false` keeps the join columns but creates no foreign key on them.',
    default: '`true`.',
    pitfall: '`deleteRule` then has no effect, and rows can refer to targets that no longer exist.',
    example: '@ManyToOne(() => User, { createForeignKeyConstraint: false })\nactor!: User;',
  },
  discriminator: {
    meaning: "From MikroORM 7, the stem for the two columns of a polymorphic relation, which hold the target's kind and its key.",
    default: "The name of the relation's property.",
    pitfall: 'The database can enforce no foreign key on such a relation, and all targets need keys of the same shape.',
    example: "@ManyToOne(() => [Post, Photo], { discriminator: 'subject' })\nsubject!: Post | Photo;",
  },
  discriminatorMap: {
    meaning: "From MikroORM 7, maps each value stored by a polymorphic relation to a target's class name.",
    default: 'Each target is recorded by its table name.',
    pitfall: "Without it, renaming a target's table leaves stored values that match nothing.",
    example: "@ManyToOne(() => [Post, Photo], { discriminatorMap: { post: 'Post', photo: 'Photo' } })\nsubject!: Post | Photo;",
  },
} satisfies Record<string, Topic>;

export const toOneOptions = {
  ...owningOptions,
  mapToPk: {
    meaning: "Makes the property hold the target's primary key instead of an entity. The foreign key stays.",
    default: '`false`.',
    pitfall: 'The target cannot be inferred from a `number` or `string` type, so name it.',
    example: '@ManyToOne(() => Author, { mapToPk: true })\nauthor!: number;',
  },
  ownColumns: {
    meaning: 'The columns of a composite foreign key that this relation writes, when it shares the rest with other properties.',
    default: 'The join columns that no other property maps, or all of them if that leaves none.',
    pitfall: 'Setting the relation to `null` clears every column listed, so leave out a shared one such as the tenant.',
    example:
      "@ManyToOne(() => User, { joinColumns: ['tenant_id', 'editor_id'], ownColumns: ['editor_id'], nullable: true })\neditor?: User;",
  },
  targetKey: {
    meaning: "From MikroORM 7, the target's property that the foreign key refers to in place of the primary key.",
    default: 'The primary key.',
    pitfall: 'It takes a property name, and start-up fails unless that property is unique.',
    example: "@ManyToOne(() => Country, { targetKey: 'isoCode' })\ncountry!: Country;",
  },
  deferMode: {
    meaning: 'Lets the foreign key be checked at commit: always with `deferred`, on request with `immediate`.',
    default: 'Checked after each statement.',
    pitfall:
      'MySQL and SQL Server cannot defer constraints. A deferred violation is reported by the commit, not by the statement that caused it.',
    example: "@ManyToOne(() => Team, { deferMode: 'deferred' })\nteam!: Team;",
  },
  foreignKeyName: {
    meaning: 'What the foreign key constraint is called.',
    default: '`<table>_<columns>_foreign`.',
    pitfall: 'MySQL wants the name to be unique in the whole database, so avoid fixing it in a shared base class.',
    example: "@ManyToOne(() => Author, { foreignKeyName: 'fk_book_author' })\nauthor!: Author;",
  },
} satisfies Record<string, Topic>;

/** For relations that can be the inverse side. */
export const inverseOptions = {
  mappedBy: {
    meaning: "Makes this the inverse side, and names the target's relation that owns the link.",
    default: 'A one-to-many fails at start-up without it; a one-to-one or many-to-many becomes the owner.',
    pitfall: 'Name the relation that points back, not its column or id. Only one of the two ends may have it.',
    example: "@OneToMany({ entity: () => Book, mappedBy: 'author' })\nbooks = new Collection<Book>(this);",
  },
  where: {
    meaning: 'A condition that related entities must meet to be loaded into the property.',
    default: 'All related entities are loaded.',
    pitfall: 'It filters loading only: an item that does not meet it can still be added and saved.',
    example: '@OneToMany(() => Book, (book) => book.author, { where: { published: true } })\npublishedBooks = new Collection<Book>(this);',
  },
  inverseJoinColumn: {
    meaning: "The pivot table's column that points at the target of a many-to-many.",
    default: 'The target entity and its key column, such as `tag_id`.',
    pitfall: 'It counts only on the owning side of a many-to-many; other relations have no pivot table.',
    example: "@ManyToMany({ entity: () => Tag, inverseJoinColumn: 'label_id' })\ntags = new Collection<Tag>(this);",
  },
  inverseJoinColumns: {
    meaning: "The pivot table's columns that point at a target with a composite key.",
    default: "One for each key column of the target, prefixed with its entity's name.",
    pitfall: "They must follow the order of the target's key columns.",
    example: "@ManyToMany({ entity: () => Product, inverseJoinColumns: ['shop_id', 'sku'] })\nproducts = new Collection<Product>(this);",
  },
} satisfies Record<string, Topic>;

/** Each of these fits two kinds of relation. */
export const pairingOptions = {
  owner: {
    meaning: 'Marks this end of a one-to-one or many-to-many as the one that holds the foreign key or pivot table.',
    default: '`true` unless `mappedBy` is given.',
    pitfall: 'Start-up fails if both ends are owners. Beside it, `mappedBy` is read as `inversedBy`.',
    example: '@OneToOne(() => Profile, (profile) => profile.user, { owner: true })\nprofile!: Profile;',
  },
  orphanRemoval: {
    meaning: 'Deletes a related entity once it is taken out of the relation, or when this entity is removed.',
    default: '`false`: the entity is only disconnected.',
    pitfall: '`set` on the collection deletes every item that the new list leaves out.',
    example: '@OneToMany(() => OrderLine, (line) => line.order, { orphanRemoval: true })\nlines = new Collection<OrderLine>(this);',
  },
  orderBy: {
    meaning: "The order in which the collection's items are loaded.",
    default: 'Whatever order the database returns.',
    pitfall: "The keys are the target's properties; a wrong one passes start-up and fails on loading. Items added in memory go to the end.",
    example:
      "@OneToMany(() => Chapter, (chapter) => chapter.book, { orderBy: { position: 'asc' } })\nchapters = new Collection<Chapter>(this);",
  },
} satisfies Record<string, Topic>;

export const pivotOptions = {
  pivotTable: {
    meaning: 'What the table that holds the links is called.',
    default: "The owner's table and the property, such as `book_tags`.",
    pitfall: 'Two owning relations that give the same name mix their links.',
    example: "@ManyToMany({ entity: () => Tag, pivotTable: 'book_labels' })\ntags = new Collection<Tag>(this);",
  },
  pivotEntity: {
    meaning: 'An entity of your own that maps the pivot table, so that links can carry more columns.',
    default: 'MikroORM generates a hidden one.',
    pitfall: 'It needs a many-to-one to each end. Adding to the collection fills only those two, so other columns need database defaults.',
    example: '@ManyToMany({ entity: () => User, pivotEntity: () => Membership })\nmembers = new Collection<User>(this);',
  },
  fixedOrder: {
    meaning: 'Keeps the items in the order they were added, through an auto-increment key in the pivot table.',
    default: '`false`, unless `fixedOrderColumn` is given.',
    pitfall: 'That column replaces the composite key, so the table no longer refuses the same pair twice.',
    example: '@ManyToMany({ entity: () => Track, fixedOrder: true })\ntracks = new Collection<Track>(this);',
  },
  fixedOrderColumn: {
    meaning: "The name of the pivot table's ordering column. Giving it switches on `fixedOrder`.",
    default: '`id`.',
    pitfall: 'It is a counter over the whole table, not a position within each collection.',
    example: "@ManyToMany({ entity: () => Track, fixedOrderColumn: 'sequence' })\ntracks = new Collection<Track>(this);",
  },
} satisfies Record<string, Topic>;
