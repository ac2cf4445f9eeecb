import type { Rule } from '../rule';
import { objectionsTo } from '../shared/objections';

export const enumWithoutValues: Rule = {
  ...objectionsTo('enum-without-values'),
  severity: 'error',
  families: ['typeorm'],
  summary: 'An enum column does not list its values.',
  explanation:
    "The type of the property is gone at run time, so `type: 'enum'` needs the values in `enum`, or an existing database type in `enumName`.",
  prevents: ['Column "stage" of Entity "Claim" is defined as enum, but missing "enum" or "enumName" properties.'],
  example: {
    kind: 'typeorm',
    source: `
      enum Stage { Filed = 'filed', Settled = 'settled' }
      @Entity() class Claim {
        @PrimaryGeneratedColumn() id!: number;
        @Column({ type: 'enum'{+, enum: Stage+} }) stage!: Stage;
      }`,
  },
};
