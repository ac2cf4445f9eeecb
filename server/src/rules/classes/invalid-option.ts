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
    - TypeORM: an empty \`@Check\` or \`@Exclusion\`, parts of one key with different constraint names, a target that is not
      \`() => Entity\` or a name, and several join columns that do not say what they refer to.
    - MikroORM: arguments after an options object, options in the place of \`mappedBy\`,
      and a virtual entity with a key or a collection. From version 7 also a
      target given as a string, \`targetKey\` on a many-to-many, a view with no expression, and a property called \`__proto__\`, \`constructor\` or \`prototype\`.`,
  prevents: [
    'Check expression is required',
    'has multiple primary columns with different constraint names',
    'Mixing first decorator parameter as options object with other parameters is forbidden',
    'Virtual entity Campaign cannot have primary key',
    'Relation target needs to be an entity class or EntitySchema instance',
  ],
  example: {
    kind: 'mikro-orm',
    source: `
      @Entity({ expression: 'select campaign from donation' })
      class Campaign {
        @[-PrimaryKey-]{+Property+}() campaign!: string;
      }`,
  },
};
