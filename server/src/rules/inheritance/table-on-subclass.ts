import { sameName, statedTable } from '../../model/layout';
import { siteOf } from '../../syntax/site';
import { fix, type Rule } from '../rule';

export const tableOnSubclass: Rule = {
  id: 'table-on-subclass',
  severity: 'warning',
  families: ['jpa'],
  summary: 'A single-table subclass names a table of its own.',
  explanation:
    'Under the default strategy all classes of a hierarchy live in the table of the root. Hibernate 5 ignores `@Table` on a subclass and later versions refuse it. Remove it, or give the root `@Inheritance(strategy = JOINED)`.',
  prevents: [
    "is a subclass in a 'SINGLE_TABLE' hierarchy and may not be annotated '@Table'",
    'Illegal use of @Table in a subclass of a SINGLE_TABLE hierarchy',
  ],
  example: {
    kind: 'java',
    source: `
      @Entity {+@Inheritance(strategy = InheritanceType.JOINED) +}class Vessel { @Id Long id; }
      @Entity @Table(name = "tugs") class Tug extends Vessel {}`,
  },

  entity(entity, { model, report }) {
    const { name, marker } = entity.mapping.table ?? {};
    if (!entity.parent || entity.strategy !== 'single-table' || entity.gap || !name?.value || !marker || entity.mapping.strategy) return;
    const shared = statedTable(model, entity);
    if (shared === undefined || sameName(shared, name.value) || sameName(model.tableName(entity), name.value)) return;
    report({
      site: marker,
      message: `${entity.name} is stored in '${shared}' with the rest of its single-table hierarchy, so the table '${name.value}' is never used. Remove @Table, or change the strategy.`,
      fixes: [fix('Remove @Table', [{ op: 'remove', at: siteOf(marker) }])],
    });
  },
};
