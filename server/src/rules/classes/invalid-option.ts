import type { Rule } from '../rule';
import { objectionsTo } from '../shared/objections';

export const invalidOption: Rule = {
  ...objectionsTo('invalid-option'),
  severity: 'error',
  families: ['jpa', 'typeorm', 'mikro-orm'],
  holdsForBases: true,
  summary: 'An option or annotation cannot apply where it stands.',
  explanation: `
    - JPA: \`@Enumerated\` on a type that is no enum, \`@Formula\` or \`@PrimaryKeyJoinColumn\` on a collection, and a
      \`foreignKeyDefinition\` that lacks its \`FOREIGN KEY (...)\` part.
    - TypeORM: an empty \`@Check\` or \`@Exclusion\`, and parts of one key with different constraint names.
    - MikroORM: arguments after an options object, and a virtual entity with a key or a collection. From version 7 also a
      target given as a string, a view with no expression, and a property called \`__proto__\`, \`constructor\` or \`prototype\`.`,
  prevents: ['Check expression is required', 'has multiple primary columns with different constraint names', 'Mixing first decorator parameter as options object with other parameters is forbidden', 'Virtual entity cannot have primary key'],
  example: {
    kind: 'mikro-orm',
    source: `
      @Entity({ expression: 'select campaign from donation' })
      class Campaign {
        @[-PrimaryKey-]{+Property+}() campaign!: string;
      }`,
  },
};
