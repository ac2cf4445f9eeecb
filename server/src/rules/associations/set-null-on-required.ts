import { fullName } from '../../model/entity';
import { fix, type Rule } from '../rule';
import { columnsOf, mergedWith } from '../shared/columns';
import { noteOn } from '../shared/ends';

export const setNullOnRequired: Rule = {
  id: 'set-null-on-required',
  severity: 'warning',
  families: ['typeorm', 'mikro-orm', 'jpa'],
  summary: 'A foreign key is set to null on delete, but its column is NOT NULL.',
  explanation: `
    Deleting the parent makes the database write null into a column that forbids it, so the delete fails; MySQL refuses the
    constraint outright. Make the column nullable, or cascade the delete. In TypeORM a \`@Column\` on the join column
    decides whether it is nullable, whatever the relation says.`,
  prevents: [
    'NOT NULL constraint failed',
    'violates not-null constraint',
    'cannot be NOT NULL: needed in a foreign key constraint SET NULL',
  ],
  example: {
    kind: 'mikro-orm',
    source: `
      @Entity() class Queue { @PrimaryKey() id!: number; }
      @Entity() class Ticket {
        @PrimaryKey() id!: number;
        @ManyToOne(() => Queue, { deleteRule: 'set null'{+, nullable: true+} }) queue!: Queue;
      }`,
  },

  association(attribute, { model, report }) {
    const { onDelete, constrained } = attribute.association;
    if (onDelete?.value !== 'set null' || constrained?.value === false) return;
    const required = columnsOf(attribute, model)
      .map((column) => mergedWith(column, model) ?? column)
      .find(({ nullable }) => nullable === false);
    if (!required?.attribute) return;
    report({
      site: onDelete,
      message: `${fullName(attribute)} is set to null when its target is deleted, but the column${required.name ? ` '${required.name}'` : ''} is NOT NULL, so that delete fails. Make it nullable, or choose another rule.`,
      related: required.attribute === attribute ? [] : [noteOn(required.attribute, 'makes it NOT NULL.')],
      fixes: [
        required.primary
          ? undefined
          : fix(`Make '${required.attribute.name}' nullable`, attribute.entity.dialect.spelling.setNullable(required.attribute, true)),
      ],
    });
  },
};
