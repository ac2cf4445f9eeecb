import { similarNames } from '../../model/spelling-hints';
import type { Rule } from '../rule';
import { didYouMean } from '../shared/respelling';
import { missingQueryNames } from '../shared/queries';

export const queryUnknownAlias: Rule = {
  id: 'query-unknown-alias',
  severity: 'error',
  families: ['jpa', 'hbm'],
  summary: 'A path in a query starts with a variable that the query does not declare.',
  explanation:
    'Each path starts at a variable of the `FROM` clause or of a join, or in HQL at an attribute of one of them. This usually remains after a variable was renamed or a join removed.',
  prevents: [
    "Invalid path: 'x.kilos'",
    "Could not interpret path expression 'x.kilos'",
    "The identification variable 'x' is not defined in the FROM clause",
  ],
  example: {
    kind: 'java',
    source: `
      @Entity
      @NamedQuery(name = "Haul.heavy", query = "select h from Haul h where [-x-]{+h+}.kilos > 100")
      class Haul { @Id Long id; int kilos; }`,
  },

  document(document, context) {
    for (const { name, site, consequence, fixesTo } of missingQueryNames(document, context)) {
      if (name.kind !== 'variable') continue;
      const similar = similarNames(name.word.text, name.variables);
      const names = similar.length > 0 ? similar : name.variables.slice(0, 3);
      context.report({
        site,
        message: `The query declares no variable '${name.word.text}', so ${consequence}. ${didYouMean(names, 'Declare it in the FROM clause.')}`,
        fixes: fixesTo(names),
      });
    }
  },
};
