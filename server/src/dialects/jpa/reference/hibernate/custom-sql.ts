import type { Subject } from '../../../reference';
import { container, type Definitions, type Options, plain, required, subject, topic } from '../definition';

function restriction(name: string, element: string, rows: string, history: string): Subject {
  const example = '"archived = false"';
  return subject(
    `Hides the ${rows} that fail a SQL condition. ${history}`,
    'All rows are seen.',
    'It cannot be switched off and takes no parameters; use a filter for that. Native queries ignore it.',
    `@${name}(${element === 'value' ? example : `${element} = ${example}`})\nSet<Product> products;`,
    { [element]: plain('The condition, in SQL over column names.', example) },
  );
}

function statement(name: string, meaning: string, pitfall: string, sql: string): Subject {
  return subject(meaning, 'Hibernate generates the statement.', pitfall, `@${name}(sql = "${sql}")`, {
    sql: plain('The SQL, with `?` for each value that Hibernate binds.', `"${sql}"`),
    callable: plain('Whether the SQL calls a stored procedure.', 'true', '`false`.'),
    verify: plain('The `Expectation` that judges whether the statement worked.', 'Expectation.RowCount.class', 'Hibernate chooses.'),
    check: plain('The older form of `verify`: `NONE`, `COUNT` or `PARAM`.', 'ResultCheckStyle.COUNT', '`NONE`.'),
    table: plain('The secondary table that the statement is for.', '"order_details"', 'The primary table.'),
  });
}

const bindingOrder = "The `?` marks must follow Hibernate's own column order, with the id after them; log the generated SQL to see it.";
const declaredFilter = 'Each filter must be declared with `@FilterDef`.';

const filterOptions = {
  name: topic('The name of the filter.', required, declaredFilter, '"inShop"'),
  condition: plain('The SQL condition, with parameters written as `:name`.', '"shop_id = :shop"', 'The `defaultCondition` of the filter.'),
  deduceAliasInjectionPoints: plain(
    'Whether Hibernate works out where table aliases go; with `false`, mark the places with `{alias}`.',
    'false',
    '`true`.',
  ),
  aliases: plain(
    'Which table each alias placeholder in the condition stands for.',
    '{@SqlFragmentAlias(alias = "d", table = "order_details")}',
    'None.',
  ),
} satisfies Options;

export const hibernateCustomSql = {
  SQLRestriction: restriction('SQLRestriction', 'value', 'rows of an entity or collection', 'Since Hibernate 6.3.'),
  Where: restriction('Where', 'clause', 'rows of an entity or collection', 'Replaced by `@SQLRestriction`, and removed in Hibernate 7.'),
  SQLJoinTableRestriction: restriction('SQLJoinTableRestriction', 'value', 'rows of a join table', 'Since Hibernate 6.3.'),
  WhereJoinTable: restriction(
    'WhereJoinTable',
    'clause',
    'rows of a join table',
    'Replaced by `@SQLJoinTableRestriction`, and removed in Hibernate 7.',
  ),
  SoftDelete: subject(
    'Marks rows as deleted in a column instead of deleting them, and hides the marked ones. Since Hibernate 6.4.',
    'Removing an entity deletes its row.',
    'Marked rows still count in unique constraints. It is refused on a one-to-many, and a to-one that points here cannot be `LAZY`.',
    '@Entity\n@SoftDelete\nclass Customer { }',
    {
      columnName: topic(
        'The name of the marker column.',
        '`deleted`, or `active` with the `ACTIVE` strategy.',
        'Hibernate writes the column itself, so an attribute that maps it must be read-only.',
        '"removed"',
      ),
      strategy: topic(
        'What the column holds: true when `DELETED`, true while `ACTIVE`, or from Hibernate 7 the `TIMESTAMP` of deletion.',
        '`DELETED`.',
        'Switching between `DELETED` and `ACTIVE` inverts the meaning of existing rows.',
        'SoftDeleteType.ACTIVE',
      ),
      converter: topic(
        'Converts the boolean to what the column stores.',
        "The dialect's boolean type.",
        'It must never return null, and does not apply to `TIMESTAMP`.',
        'YesNoConverter.class',
      ),
      options: plain('SQL appended to the generated column definition. Since Hibernate 7.', '"default false"', 'Nothing is appended.'),
      comment: plain('A remark stored with the column. Since Hibernate 7.', '"Set on removal"', 'No comment.'),
    },
  ),

  SQLInsert: statement(
    'SQLInsert',
    'Replaces the insert statement of an entity or a collection row.',
    bindingOrder,
    'insert into tag (name, id) values (lower(?), ?)',
  ),
  SQLUpdate: statement(
    'SQLUpdate',
    'Replaces the update statement of an entity or a collection row.',
    bindingOrder,
    'update tag set name = lower(?) where id = ?',
  ),
  SQLDelete: statement(
    'SQLDelete',
    'Replaces the delete statement of an entity or a collection row.',
    'A versioned entity binds its version too, so the SQL needs a second `?`. Bulk deletes bypass it.',
    'update orders set archived = true where id = ?',
  ),
  SQLDeleteAll: statement(
    'SQLDeleteAll',
    'Replaces the statement that empties a collection.',
    "Only the owner's key is bound. Removing single rows uses `@SQLDelete`.",
    'delete from order_notes where order_id = ?',
  ),

  FilterDef: subject(
    'Declares a named condition with parameters, which a session can switch on.',
    'No filter has this name.',
    'It filters nothing until `@Filter` attaches it and the session enables it.',
    '@FilterDef(name = "inShop", defaultCondition = "shop_id = :shop", parameters = @ParamDef(name = "shop", type = Long.class))',
    {
      name: topic('The name of the filter.', required, 'Declare each name only once in the persistence unit.', '"inShop"'),
      defaultCondition: plain('The SQL condition for a `@Filter` that gives none.', '"shop_id = :shop"', 'Each `@Filter` gives its own.'),
      parameters: plain('The parameters of the condition.', '{@ParamDef(name = "shop", type = Long.class)}', 'None.'),
      autoEnabled: topic(
        'Whether every session starts with the filter on.',
        '`false`.',
        'Its parameters then need a `resolver`, or values set by hand.',
        'true',
      ),
      applyToLoadByKey: topic(
        'Whether loading by id, to-one associations included, is filtered too.',
        '`false`.',
        'While it is `false`, `find` returns rows that queries hide.',
        'true',
      ),
    },
  ),
  FilterDefs: container('FilterDef', 'Declare each name only once in the persistence unit.', ['name = "inShop"', 'name = "current"']),
  ParamDef: subject(
    'Declares one parameter of a filter.',
    'The condition cannot use the parameter.',
    'An enabled filter whose parameter has no value fails when a query runs.',
    '@ParamDef(name = "shop", type = Long.class)',
    {
      name: plain('The name, as the condition writes it after the colon.', '"shop"'),
      type: plain('The class of the value; up to Hibernate 5, the name of its type.', 'Long.class'),
      resolver: plain('A `Supplier` class that provides the value.', 'CurrentShop.class', 'The session must set the value.'),
    },
  ),
  Filter: subject(
    'Attaches a filter to an entity or collection, which hides rows while the filter is enabled.',
    'The filter does not affect it.',
    'Loading by id ignores it, unless the filter is declared with `applyToLoadByKey`.',
    '@Entity\n@Filter(name = "inShop", condition = "shop_id = :shop")\nclass Product { }',
    filterOptions,
  ),
  Filters: container('Filter', declaredFilter, ['name = "inShop"', 'name = "current"']),
  FilterJoinTable: subject(
    'Attaches a filter to the join table of a collection.',
    'The rows of the join table are not filtered.',
    'The condition sees the columns of the join table; for those of the target, use `@Filter`.',
    '@ManyToMany\n@FilterJoinTable(name = "inShop", condition = "shop_id = :shop")\nSet<Tag> tags;',
    filterOptions,
  ),
  FilterJoinTables: container('FilterJoinTable', declaredFilter, ['name = "inShop"', 'name = "current"']),
  SqlFragmentAlias: subject(
    'Ties an alias placeholder in a filter condition to a table.',
    'Columns are taken to be in the primary table.',
    'Give either `table` or `entity`.',
    '@SqlFragmentAlias(alias = "d", table = "order_details")',
    {
      alias: plain('The placeholder, which the condition writes in braces.', '"d"'),
      table: plain('The table that it stands for.', '"order_details"', 'The table of `entity`.'),
      entity: plain('The entity whose table it stands for.', 'Order.class', '`table` is used.'),
    },
  ),
} satisfies Definitions;
