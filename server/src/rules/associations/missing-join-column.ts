import type { Rule } from '../rule';
import { reportOwnerless } from '../shared/ownership';

export const missingJoinColumn: Rule = {
  id: 'missing-join-column',
  severity: 'warning',
  families: ['typeorm'],
  summary: 'Neither end of a one-to-one has `@JoinColumn`.',
  explanation: `
    TypeORM puts the foreign key of a one-to-one on the side that has \`@JoinColumn()\`. With none, it starts, creates no
    column, and throws when the relation is saved or loaded.`,
  prevents: ["Cannot read properties of undefined (reading 'joinColumns')"],
  example: {
    kind: 'typeorm',
    source: `
      @Entity() class Mount { @PrimaryGeneratedColumn() id!: number; }
      @Entity() class Telescope {
        @PrimaryGeneratedColumn() id!: number;
        @OneToOne(() => Mount) {+@JoinColumn() +}mount!: Mount;
      }`,
  },

  association(attribute, context) {
    if (attribute.kind === 'one-to-one') reportOwnerless(attribute, 'JoinColumn', context);
  },
};
