import { holdsJoinColumns } from '../../model/columns';
import { fullName } from '../../model/entity';
import { siteOfColumn } from '../../model/table';
import { fix, type Rule } from '../rule';
import { columnsOf, mergedWith } from '../shared/columns';

export const detachedKeyColumn: Rule = {
  id: 'detached-key-column',
  severity: 'warning',
  families: ['typeorm'],
  summary: 'A column such as `ownerId` is not the join column of the relation `owner`.',
  explanation: `
    TypeORM merges a column with a relation's join column only when the two have the same database name. Otherwise the
    table gets two columns, and setting the id leaves the relation empty. Give both one name.`,
  example: {
    kind: 'typeorm',
    source: `
      @Entity() class Borrower { @PrimaryGeneratedColumn() id!: number; }
      @Entity() class Loan {
        @PrimaryGeneratedColumn() id!: number;
        @Column({+{ name: 'borrower_id' }+}) borrowerId!: number;
        @ManyToOne(() => Borrower) @JoinColumn({ name: 'borrower_id' }) borrower!: Borrower;
      }`,
  },

  association(attribute, { model, report }) {
    if (!holdsJoinColumns(attribute)) return;
    const wanted = `${attribute.name}id`.toLowerCase();
    const twin = (attribute.parent?.children ?? attribute.entity.attributes).find(
      ({ kind, name }) => kind === 'basic' && name.startsWith(attribute.name) && name.replace('_', '').toLowerCase() === wanted,
    );
    const [join, second] = twin ? columnsOf(attribute, model) : [];
    const [own] = twin ? columnsOf(twin, model) : [];
    if (!twin || join?.name === undefined || own?.name === undefined || second || mergedWith(join, model) || mergedWith(own, model)) return;
    const { spelling } = attribute.entity.dialect;
    report({
      site: siteOfColumn(own),
      message: `${fullName(twin)} is stored in '${own.name}' while ${fullName(attribute)} joins on '${join.name}', so they are two columns and setting one leaves the other empty. Give both one name.`,
      related: [{ site: siteOfColumn(join), message: `The join column is '${join.name}'.` }],
      fixes: [
        fix(`Store '${twin.name}' in '${join.name}'`, spelling.renameColumn(own, join.name)),
        fix(`Join on '${own.name}'`, spelling.renameColumn(join, own.name)),
      ],
    });
  },
};
