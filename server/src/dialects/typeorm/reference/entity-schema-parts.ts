import type { ReferenceTable, Topic } from '../../reference';
import { accessOptions, keyOptions, storageOptions } from './column-options';
import { embeddedPrefix } from './columns';
import { deferrableConstraint, foreignKeyOptions, indexOptions } from './constraints';
import { inheritanceOptions } from './entities';
import { schemaKeys } from './entity-schema';
import { relationOptions } from './relations';

const constraintName: Topic = {
  meaning: 'What the index or constraint is called in the database.',
  default: 'A prefix for its kind, such as `IDX_` or `UQ_`, and a hash.',
  pitfall: 'A definition shared between schemas repeats the name, and PostgreSQL allows an index name once in a schema.',
  example: "const uniques = [{ name: 'uq_product_sku', columns: ['sku'] }];",
};

const constraintColumns: Topic = {
  meaning: 'The properties that the index or constraint covers, in order.',
  default: 'None; only an index with `synchronize: false` can do without.',
  pitfall: 'Give property names or owning to-one relations; database names fail at start-up.',
  example: "const indices = [{ columns: ['lastName', 'firstName'] }];",
};

const constraintExpression: Topic = {
  meaning: 'The SQL that follows CHECK or EXCLUDE in the constraint.',
  default: 'None; it is required.',
  pitfall: "It is sent as written, so it needs database column names and the database's own quoting.",
  example: 'const checks = [{ expression: \'"endsAt" > "startsAt"\' }];',
};

const targetEntity: Topic = {
  meaning: 'The entity at the other end: its name, its schema or a function that returns its class.',
  default: 'None; it is required.',
  pitfall: 'Start-up fails unless that entity is in the same data source.',
  example: "const relations = { author: { type: 'many-to-one', target: 'Author' } };",
};

/** The objects nested in an `EntitySchema`, each named after the key that holds it. */
export const entitySchemaParts: ReferenceTable = {
  'EntitySchema.columns': {
    ...schemaKeys.columns,
    options: {
      ...storageOptions,
      ...keyOptions,
      ...accessOptions,
      type: {
        meaning: "The database type of the column, or `String`, `Number`, `Boolean` or `Date` for the driver's usual one.",
        default: 'None; it is required.',
        pitfall: '`Number` means an integer column; name `float` or `decimal` to keep fractions.',
        example: "const columns = { title: { type: String }, weight: { type: 'float' } };",
      },
      objectId: {
        meaning: 'Marks the identifier of a MongoDB document.',
        default: '`false`.',
        pitfall: 'The field is always `_id`, whatever `name` says, and `primary` must be set as well.',
        example: 'const columns = { id: { type: String, objectId: true, primary: true } };',
      },
      createDate: {
        meaning: 'Has the column receive the current time on insert.',
        default: '`false`.',
        pitfall: 'A column has one special role: `updateDate` beside it takes over.',
        example: 'const columns = { createdAt: { type: Date, createDate: true } };',
      },
      updateDate: {
        meaning: 'Has the column receive the current time on insert and in each UPDATE that TypeORM builds.',
        default: '`false`.',
        pitfall: 'A `save` that finds nothing changed leaves it as it was.',
        example: 'const columns = { updatedAt: { type: Date, updateDate: true } };',
      },
      deleteDate: {
        meaning: 'Makes this the column that records soft deletion; queries skip rows where it is set.',
        default: '`false`.',
        pitfall: '`delete` and `remove` still delete the row for good.',
        example: 'const columns = { deletedAt: { type: Date, deleteDate: true, nullable: true } };',
      },
      version: {
        meaning: 'Makes the column a counter that rises with each update.',
        default: '`false`.',
        pitfall: '`save` does not compare it; only a read with an `optimistic` lock does.',
        example: 'const columns = { revision: { type: Number, version: true } };',
      },
      treeChildrenCount: {
        meaning: "Labels the column as a tree node's number of children.",
        default: '`false`.',
        pitfall: 'TypeORM does nothing with the label, so the application must keep the count.',
        example: 'const columns = { childCount: { type: Number, treeChildrenCount: true, default: 0 } };',
      },
      treeLevel: {
        meaning: "Labels the column as a tree node's depth, like `@TreeLevelColumn`.",
        default: '`false`.',
        pitfall: 'TypeORM computes no value for it, and with it a node of a closure-table tree cannot be saved.',
        example: 'const columns = { depth: { type: Number, treeLevel: true, default: 0 } };',
      },
      virtualProperty: {
        meaning: 'Fills the property from the SQL in `query`, with no column in the table.',
        default: '`false`.',
        pitfall: 'Whatever is assigned to the property is never saved.',
        example: 'const columns = { total: { type: Number, virtualProperty: true, query: (alias) => `SELECT ${alias}.price * 2` } };',
      },
      columnDefinition: {
        meaning: "Meant for the column's complete SQL definition.",
        default: 'The definition is built from the other keys.',
        pitfall: 'The typings accept it but TypeORM never reads it; use `type`, `length` and `default`.',
        example: "const columns = { code: { type: 'char', length: 3, columnDefinition: 'char(3)' } };",
      },
      foreignKey: {
        meaning: 'Adds a foreign key on this column, without a relation.',
        default: 'No foreign key.',
        pitfall: "`find` cannot join through it. It refers to the target's primary key unless `inverseSide` names another property.",
        example: "const columns = { cityId: { type: Number, foreignKey: { target: 'City' } } };",
      },
    },
  },
  'EntitySchema.relations': {
    ...schemaKeys.relations,
    options: {
      ...relationOptions,
      target: targetEntity,
      type: {
        meaning: 'The kind of relation: `many-to-one`, `one-to-many`, `one-to-one` or `many-to-many`.',
        default: 'None; it is required.',
        pitfall: 'The other end must have the mirror kind; two `one-to-many` ends give no column at all.',
        example: "const relations = { books: { type: 'one-to-many', target: 'Book', inverseSide: 'author' } };",
      },
      inverseSide: {
        meaning: "The target's property that is the other end of this relation.",
        default: 'A one-way relation.',
        pitfall: 'A one-to-many needs it, and a misspelling shows only when the relation is loaded.',
        example: "const relations = { author: { type: 'many-to-one', target: 'Author', inverseSide: 'books' } };",
      },
      lazy: {
        meaning: 'Turns the property into a promise that queries the relation when first read.',
        default: "`false`, even when the property's type is a promise.",
        pitfall: 'Awaiting it in a loop sends one query for each entity.',
        example: "const relations = { author: { type: 'many-to-one', target: 'Author', lazy: true } };",
      },
      primary: {
        meaning: 'Once made the relation part of the primary key.',
        default: '`false`.',
        pitfall: 'TypeORM ignores it; declare the join column under `columns` with `primary: true`.',
        example: 'const columns = { userId: { type: Number, primary: true } };',
      },
      joinColumn: {
        meaning: 'Describes the foreign key column and marks the owning side of a one-to-one; `true` takes the default name.',
        default: 'A many-to-one gets a column such as `authorId`; a one-to-one gets none.',
        pitfall: 'Exactly one side of a one-to-one needs it.',
        example: "const relations = { profile: { type: 'one-to-one', target: 'Profile', joinColumn: { name: 'profile_id' } } };",
      },
      joinTable: {
        meaning: 'Describes the junction table and marks the owning side of a many-to-many; `true` takes the default names.',
        default: 'This side does not own the relation.',
        pitfall: 'Exactly one side needs it; with none, saving throws.',
        example: "const relations = { tags: { type: 'many-to-many', target: 'Tag', joinTable: true } };",
      },
      treeParent: {
        meaning: "Marks the many-to-one that leads to a tree node's parent.",
        default: '`false`.',
        pitfall: "The tree repository also needs the schema's `trees` entry.",
        example: "const relations = { parent: { type: 'many-to-one', target: 'Category', treeParent: true } };",
      },
      treeChildren: {
        meaning: "Marks the one-to-many that lists a tree node's children.",
        default: '`false`.',
        pitfall: 'It needs a `treeParent` relation as its other end.',
        example: "const relations = { children: { type: 'one-to-many', target: 'Category', treeChildren: true } };",
      },
      default: {
        meaning: 'Meant for the default value of the join column.',
        default: 'The join column has no default.',
        pitfall: 'The typings accept it but TypeORM never reads it; declare the join column under `columns` and set the default there.',
        example: 'const columns = { statusId: { type: Number, default: 1 } };',
      },
    },
  },
  'EntitySchema.relationIds': {
    ...schemaKeys.relationIds,
    options: {
      relationName: {
        meaning: 'The relation whose id or ids fill the property.',
        default: 'None; it is required.',
        pitfall: 'It must be a key of `relations`, or start-up fails.',
        example: "const relationIds = { tagIds: { relationName: 'tags' } };",
      },
      alias: {
        meaning: 'The alias of the related table in the query that fetches the ids.',
        default: 'TypeORM picks one.',
        pitfall: 'It is of use only together with `queryBuilderFactory`.',
        example: "const relationIds = { tagIds: { relationName: 'tags', alias: 'tag' } };",
      },
      queryBuilderFactory: {
        meaning: 'Adjusts the query that fetches the ids, to filter them for example.',
        default: 'The ids of all related rows.',
        pitfall: 'Add conditions with `andWhere`; `where` replaces the one that ties the query to the loaded entities.',
        example:
          'const relationIds = {\n' +
          "  tagIds: { relationName: 'tags', alias: 'tag', queryBuilderFactory: (query) => query.andWhere('tag.active = true') },\n" +
          '};',
      },
    },
  },
  'EntitySchema.indices': {
    ...schemaKeys.indices,
    options: { ...indexOptions, name: constraintName, columns: constraintColumns },
  },
  'EntitySchema.uniques': {
    ...schemaKeys.uniques,
    options: { name: constraintName, columns: constraintColumns, deferrable: deferrableConstraint },
  },
  'EntitySchema.checks': {
    ...schemaKeys.checks,
    options: { name: constraintName, expression: constraintExpression },
  },
  'EntitySchema.exclusions': {
    ...schemaKeys.exclusions,
    options: { name: constraintName, expression: constraintExpression, deferrable: deferrableConstraint },
  },
  'EntitySchema.foreignKeys': {
    ...schemaKeys.foreignKeys,
    options: {
      ...foreignKeyOptions,
      target: targetEntity,
      columnNames: {
        meaning: "This entity's columns that form the foreign key, by property or database name.",
        default: 'None; it is required.',
        pitfall: 'They are paired with `referencedColumnNames` by position.',
        example: "const foreignKeys = [{ target: 'City', columnNames: ['cityId'], referencedColumnNames: ['id'] }];",
      },
      referencedColumnNames: {
        meaning: "The target's columns that the foreign key points at, by property or database name.",
        default: 'None; it is required.',
        pitfall: "Together they must be the target's primary key or be unique.",
        example: "const foreignKeys = [{ target: 'Country', columnNames: ['countryCode'], referencedColumnNames: ['isoCode'] }];",
      },
    },
  },
  'EntitySchema.columns.foreignKey': {
    ...schemaKeys.foreignKeys,
    options: {
      ...foreignKeyOptions,
      target: targetEntity,
      inverseSide: {
        meaning: "The target's property that this column points at.",
        default: "The target's primary key.",
        pitfall: 'Despite its name it is a column of the target, which must be unique, and no relation.',
        example: "const columns = { countryCode: { type: String, foreignKey: { target: 'Country', inverseSide: 'code' } } };",
      },
    },
  },
  'EntitySchema.trees': {
    ...schemaKeys.trees,
    options: {
      type: {
        ...schemaKeys.trees,
        meaning: 'How the hierarchy is stored: `closure-table`, `materialized-path` or `nested-set`.',
        default: 'None; it is required.',
      },
      options: {
        ...schemaKeys.trees,
        meaning: 'The names of a closure table and its columns.',
        default: "They follow from the entity's table and key.",
      },
    },
  },
  'EntitySchema.embeddeds': {
    ...schemaKeys.embeddeds,
    options: {
      prefix: embeddedPrefix,
      schema: {
        meaning: 'The `EntitySchema` whose columns are embedded.',
        default: 'None; it is required.',
        pitfall: "Unlike the entity's own `schema` key, it is not the name of a database schema.",
        example: 'const embeddeds = { address: { schema: AddressSchema } };',
      },
      array: {
        meaning: 'Makes the property a list of embedded documents on MongoDB.',
        default: '`false`.',
        pitfall: 'SQL tables cannot hold a list of embedded objects; use a JSON column or a one-to-many.',
        example: 'const embeddeds = { addresses: { schema: AddressSchema, array: true } };',
      },
    },
  },
  'EntitySchema.inheritance': {
    ...schemaKeys.inheritance,
    options: inheritanceOptions,
  },
};
