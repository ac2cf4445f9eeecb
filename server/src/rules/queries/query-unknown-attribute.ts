import type { Rule } from '../rule';
import { columnsOf } from '../shared/columns';
import { didYouMean, meantNames } from '../shared/respelling';
import { missingQueryNames } from '../shared/queries';

export const queryUnknownAttribute: Rule = {
  id: 'query-unknown-attribute',
  severity: 'error',
  families: ['jpa', 'hbm'],
  summary: 'A path in a query names an attribute that does not exist.',
  explanation:
    'JPQL paths are made of mapped attributes, not of columns or transient members. The compiler does not look into the string, so renaming a field leaves its queries behind.',
  prevents: [
    'could not resolve property: homePort of: Trawler',
    "Could not resolve attribute 'homePort' of 'Trawler'",
    "The state field path 't.homePort' cannot be resolved to a valid type",
  ],
  example: {
    kind: 'java',
    source: `
      @Entity
      @NamedQuery(name = "Trawler.at", query = "select t from Trawler t where t.[-home_port-]{+harbour+} = :port")
      class Trawler {
        @Id Long id;
        @Column(name = "home_port") String harbour;
      }`,
  },

  document(document, context) {
    for (const { name, site, consequence, fixesTo } of missingQueryNames(document, context)) {
      if (name.kind !== 'attribute') continue;
      const {
        word: { text },
        holder,
      } = name;
      const plain = (written: string | undefined): string | undefined => written?.replaceAll('_', '').toLowerCase();
      const confused = holder.attributes.filter((attribute) =>
        columnsOf(attribute, context.model).some((column) => plain(column.name) === plain(text)),
      );
      const names = meantNames(
        text,
        holder.attributes.map((attribute) => attribute.name),
        confused.map((attribute) => attribute.name),
      );
      context.report({
        site,
        message: `${holder.name} has no attribute '${text}', so ${consequence}. ${didYouMean(names, 'Use the name of a mapped attribute.')}`,
        related: holder.entities
          ?.slice(0, 1)
          .map(({ mapping }) => ({ site: mapping.nameSite, message: `${holder.name} is declared here.` })),
        fixes: fixesTo(names),
      });
    }
  },
};
