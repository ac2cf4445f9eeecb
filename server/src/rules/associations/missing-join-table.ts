import type { Rule } from '../rule';
import { reportOwnerless } from '../shared/ownership';

export const missingJoinTable: Rule = {
  id: 'missing-join-table',
  severity: 'warning',
  families: ['typeorm'],
  summary: 'Neither end of a many-to-many has `@JoinTable`.',
  explanation: `
    TypeORM creates the junction table for the side that has \`@JoinTable()\`; \`@JoinColumn\` does not count. With none,
    it starts, creates no table, and throws when the relation is saved or loaded.`,
  prevents: ["Cannot read properties of undefined (reading 'tablePath')", "Cannot read properties of undefined (reading 'ownerColumns')"],
  example: {
    kind: 'typeorm',
    source: `
      @Entity() class Sight { @PrimaryGeneratedColumn() id!: number; }
      @Entity() class Trail {
        @PrimaryGeneratedColumn() id!: number;
        @ManyToMany(() => Sight) {+@JoinTable() +}sights!: Sight[];
      }`,
  },

  association(attribute, context) {
    if (attribute.kind === 'many-to-many') reportOwnerless(attribute, 'JoinTable', context);
  },
};
