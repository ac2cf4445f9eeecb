import { fix, type Rule } from '../rule';

export const mixedInheritance: Rule = {
  id: 'mixed-inheritance',
  severity: 'error',
  families: ['mikro-orm'],
  summary: 'One hierarchy uses two inheritance strategies.',
  explanation: "A hierarchy is stored either in a single table, with a `discriminatorColumn`, or in a table per type, with `inheritance: 'tpt'`. MikroORM 7 refuses a mix.",
  prevents: ['cannot mix STI (Single Table Inheritance) and TPT (Table-Per-Type) inheritance'],
  example: {
    kind: 'mikro-orm',
    source: `
      @Entity({ discriminatorColumn: 'kind' }) class Animal { @PrimaryKey() id!: number; }
      @Entity([-{ inheritance: 'tpt' }-]) class Bird extends Animal {}`,
  },

  entity({ mapping, parent, name }, context) {
    const own = mapping.strategy;
    if (!own?.value || !parent?.strategy || own.value === parent.strategy) return;
    context.report({
      site: own,
      message: `${name} asks for ${own.value} inheritance below ${parent.name}, which uses ${parent.strategy}, so MikroORM refuses to start. State the strategy on the root alone.`,
      related: [{ site: parent.mapping.nameSite, message: `${parent.name} is its parent.` }],
      fixes: [fix('Remove the option', mapping.dialect.spelling.option(mapping.marker, own.value === 'joined' ? 'inheritance' : 'discriminatorColumn', undefined))],
    });
  },
};
