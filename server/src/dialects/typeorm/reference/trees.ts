import type { ReferenceTable } from '../../reference';

export const treeDecorators: ReferenceTable = {
  Tree: {
    meaning: 'Stores the entity as a hierarchy that `TreeRepository` can query: a `closure-table`, `materialized-path` or `nested-set`.',
    default: 'The first adds a table `<table>_closure`, the second a column `mpath`, the third the columns `nsleft` and `nsright`.',
    pitfall:
      'It needs a `@TreeParent` property, and only `save` maintains the extra data, not `insert` or `update`. A nested ' +
      'set allows a single root.',
    example: "@Entity()\n@Tree('closure-table')\nclass Category {\n  @TreeParent()\n  parent: Category;\n}",
    options: {
      closureTableName: {
        meaning: "The stem of the closure table's name.",
        default: "The name of the entity's table.",
        pitfall: '`_closure` is appended to whatever you give, so do not write it yourself.',
        example: "@Tree('closure-table', { closureTableName: 'category_path' })\nclass Category {}",
      },
      closureTableSchema: {
        meaning: 'The database schema that holds the closure table.',
        default: 'The schema of the entity.',
        pitfall: 'Like all options of `@Tree`, it is ignored unless the type is `closure-table`.',
        example: "@Tree('closure-table', { closureTableSchema: 'catalog' })\nclass Category {}",
      },
      ancestorColumnName: {
        meaning: "A function that names the closure table's column for the ancestor, called once for each key column.",
        default: 'The key property followed by `_ancestor`, such as `id_ancestor`.',
        pitfall: 'A constant result repeats one name when the key is composite.',
        example: "@Tree('closure-table', { ancestorColumnName: (column) => `ancestor_${column.propertyName}` })\nclass Category {}",
      },
      descendantColumnName: {
        meaning: "A function that names the closure table's column for the descendant, called once for each key column.",
        default: 'The key property followed by `_descendant`, such as `id_descendant`.',
        pitfall: "The result must differ from the ancestor column's name.",
        example: "@Tree('closure-table', { descendantColumnName: (column) => `descendant_${column.propertyName}` })\nclass Category {}",
      },
    },
  },
  TreeParent: {
    meaning: 'Maps the parent of a tree node, as a many-to-one to the same entity.',
    default: 'A nullable column such as `parentId`, which is NULL for a root.',
    pitfall: 'Save the parent before its children, or their place in the tree cannot be recorded.',
    example: '@TreeParent()\nparent: Category | null;',
    options: {
      onDelete: {
        meaning: 'What the database does to a node when its parent is deleted.',
        default: '`NO ACTION`: a node that has children cannot be deleted.',
        pitfall: '`CASCADE` deletes the whole subtree without running listeners, and SQL Server refuses it on a self-reference.',
        example: "@TreeParent({ onDelete: 'CASCADE' })\nparent: Category | null;",
      },
    },
  },
  TreeChildren: {
    meaning: 'Maps the direct children of a tree node, as the inverse side of its `@TreeParent`.',
    default: 'It adds no column, and is `undefined` until loaded.',
    pitfall: 'A plain `find` does not fill it; use `findTrees` or `findDescendantsTree` of the tree repository.',
    example: '@TreeChildren()\nchildren: Category[];',
    options: {
      cascade: {
        meaning:
          'The operations that pass from a node to its children: any of `insert`, `update`, `remove`, `soft-remove` and ' +
          '`recover`, or `true` for all.',
        default: 'Nothing cascades.',
        pitfall: 'It reaches only the children that are loaded, so it is no reliable way to delete a subtree.',
        example: "@TreeChildren({ cascade: ['insert'] })\nchildren: Category[];",
      },
    },
  },
  TreeLevelColumn: {
    meaning: 'Maps an integer column for the depth of a node. In a closure-table tree it also adds a `level` column to the closure table.',
    default: 'No depth is stored.',
    pitfall:
      'TypeORM fills neither column, so saving a closure-table node fails on the NOT NULL `level`. Keep the depth in an ' +
      'ordinary `@Column`.',
    example: '@TreeLevelColumn()\ndepth: number;',
    options: {},
  },
};
