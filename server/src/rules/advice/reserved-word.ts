import type { Fact } from '../../model/facts';
import { isQuoted, siteOfColumn } from '../../model/table';
import { fix, type Rule } from '../rule';

/** Reserved in the SQL standard, and refused without quotes by PostgreSQL and by H2 or MySQL. */
const reserved = new Set(
  (
    'all and as case check column constraint create default desc distinct else end false for foreign from grant group having in into is join limit not null on or ' +
    'order primary references select table then to true union unique user using when where with'
  ).split(' '),
);

export const reservedWord: Rule = {
  id: 'reserved-word',
  severity: 'info',
  families: ['jpa', 'hbm'],
  summary: 'A table or column is named by a reserved word of SQL.',
  explanation:
    'JPA providers do not quote names unless they are told to, so a table called `user` or `order` is a syntax error in most databases. Choose another name, or quote it. TypeORM and MikroORM quote every name.',
  prevents: ['syntax error at or near "user"', 'You have an error in your SQL syntax'],
  example: {
    kind: 'java',
    source: `
      @Entity {+@Table(name = "orders") +}class Order { @Id Long id; }`,
  },

  entity(entity, { model, report }) {
    const { spelling, traits } = entity.dialect;
    if (traits.quotesNames || entity.mapping.view) return;
    const { table, others } = model.layout(entity);
    const isReserved = (name: string | undefined, stated: Fact<string> | undefined): boolean =>
      reserved.has(name?.toLowerCase() ?? '') && !isQuoted(stated?.value ?? '');
    const advice = 'is a reserved word of SQL, so statements that use it fail on most databases. Rename it, or quote it.';
    if (model.tableOwner(entity) === entity && isReserved(table.name, table.mapping?.name)) {
      const name = `${table.name?.toLowerCase()}s`;
      report({
        site: table.mapping?.name ?? entity.mapping.nameSite,
        message: `The table name '${table.name}' ${advice}`,
        fixes: [fix(`Rename the table to '${name}'`, spelling.renameTable(entity, name))],
      });
    }
    for (const column of [table, ...others].flatMap(({ columns }) => columns)) {
      if (column.entity !== entity || !isReserved(column.name, column.mapping?.name)) continue;
      const name = `${column.name?.toLowerCase()}_value`;
      report({
        site: siteOfColumn(column),
        message: `The column name '${column.name}' ${advice}`,
        fixes: [fix(`Rename the column to '${name}'`, spelling.renameColumn(column, name))],
      });
    }
  },
};
