import type { Entity } from '../../model/entity';
import { sameName } from '../../model/layout';
import type { Rule } from '../rule';
import { didYouMean, meantNames } from '../shared/respelling';
import { missingQueryNames } from '../shared/queries';

export const queryUnknownEntity: Rule = {
  id: 'query-unknown-entity',
  severity: 'error',
  families: ['jpa', 'hbm'],
  summary: 'A query selects from a name that no entity has.',
  explanation: `
    JPQL knows an entity by its entity name, letter for letter: not by its table, and not by its class name once
    \`@Entity(name = ...)\` gives another. Checked in \`@NamedQuery\`, Spring Data's \`@Query\`, \`createQuery\` literals
    and XML. A name that resembles no entity of the workspace may belong to a library, so that is only a warning. Native
    SQL is not checked.`,
  prevents: [
    'QuerySyntaxException: Beacon is not mapped',
    "Could not resolve root entity 'Beacon'",
    "The abstract schema type 'Beacon' is unknown",
  ],
  example: {
    kind: 'java',
    source: `
      @Entity @Table(name = "beacons")
      @NamedQuery(name = "Beacon.all", query = "select b from [-beacons-]{+Beacon+} b")
      class Beacon { @Id Long id; }`,
  },

  document(document, context) {
    const { model } = context;
    for (const { name, site, consequence, fixesTo } of missingQueryNames(document, context)) {
      // Envers makes an entity of each audit table.
      if (name.kind !== 'entity' || !model.isComplete || name.word.text.endsWith('_AUD')) continue;
      const { text } = name.word;
      const nearby = model.entitiesWithInitial(text.slice(text.lastIndexOf('.') + 1), document.file);
      const confused = nearby.filter((entity) => entity.name === text || sameName(model.tableName(entity), text));
      // Hibernate also selects by an interface or a base class, and an imported class may be a library's entity.
      if (text.includes('.') || (!confused.some((entity) => entity.name === text) && model.catalog.knowsClass(text, document.file)))
        continue;
      const entityNames = (entities: readonly Entity[]): string[] => entities.flatMap(({ entityName }) => entityName ?? []);
      const names = meantNames(text, entityNames(nearby), entityNames(confused));
      if (nearby.some(({ entityName }) => entityName === undefined) || (names.length === 0 && !model.hasEntitiesNear(document.file)))
        continue;
      context.report({
        site,
        severity: names.length > 0 ? undefined : 'warning',
        message: `No entity is called '${text}', so ${consequence}. ${didYouMean(names, 'Use the name of an entity.')}`,
        fixes: fixesTo(names),
      });
    }
  },
};
