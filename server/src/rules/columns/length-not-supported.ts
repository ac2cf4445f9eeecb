import type { Rule } from '../rule';
import { objectionsTo } from '../shared/objections';

export const lengthNotSupported: Rule = {
  ...objectionsTo('length-not-supported'),
  severity: 'error',
  families: ['typeorm'],
  summary: 'A column has a `length` that its type does not take.',
  explanation: `
    Only character and binary types have a length, and which ones depends on the driver. Without a known driver, only types
    that have none anywhere are reported. For numbers use \`precision\` and \`scale\`.`,
  prevents: ['Column setPoint of Entity Thermostat does not support length property.'],
  example: {
    kind: 'typeorm',
    source: `
      @Entity() class Thermostat {
        @PrimaryGeneratedColumn() id!: number;
        @Column({ type: 'int'[-, length: 3-] }) setPoint!: number;
      }`,
  },
};
