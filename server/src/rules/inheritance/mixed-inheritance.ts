import type { Fix } from '../../analysis/finding';
import { fix, type Rule } from '../rule';

export const mixedInheritance: Rule = {
  id: 'mixed-inheritance',
  severity: 'error',
  families: ['mikro-orm'],
  summary: 'One hierarchy uses two inheritance strategies.',
  explanation: `
    A hierarchy is stored either in a single table, with a \`discriminatorColumn\`, or in a table per type, with
    \`inheritance: 'tpt'\`. MikroORM 7 refuses a root that states both, and ignores what a subclass asks for.`,
  prevents: ['cannot mix STI (Single Table Inheritance) and TPT (Table-Per-Type) inheritance'],
  example: {
    kind: 'mikro-orm',
    source: `
      @Entity({ discriminatorColumn: 'kind'[-, inheritance: 'tpt'-] }) class Animal { @PrimaryKey() id!: number; }
      @Entity() class Bird extends Animal {}`,
  },
  entity({ mapping, parent, name }, context) {
    const own = mapping.strategy;
    const remove = (option: string): Fix | undefined =>
      fix(`Remove '${option}'`, mapping.dialect.spelling.option(mapping.marker, option, undefined));
    if (!parent && own?.value === 'joined' && mapping.discriminator?.name?.value !== undefined) {
      const message = `${name} asks for a single table and for a table per type at once, so MikroORM refuses to start. Keep one of the two options.`;
      return context.report({ site: mapping.discriminator.name, message, fixes: [remove('inheritance'), remove('discriminatorColumn')] });
    }
    if (!own?.value || !parent?.strategy || own.value === parent.strategy) return;
    context.report({
      site: own,
      severity: 'warning',
      message: `${name} asks for ${own.value} inheritance below ${parent.name}, which uses ${parent.strategy}, so the option is ignored. State the strategy on the root alone.`,
      related: [{ site: parent.mapping.nameSite, message: `${parent.name} is its parent.` }],
      fixes: [remove(own.value === 'joined' ? 'inheritance' : 'discriminatorColumn')],
    });
  },
};
