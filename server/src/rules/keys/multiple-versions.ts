import type { Change } from '../../model/dialect';
import { fullName } from '../../model/entity';
import { markerNamed } from '../../model/facts';
import { siteOf } from '../../syntax/site';
import { fix, type Rule } from '../rule';
import { noteOn } from '../shared/ends';

export const multipleVersions: Rule = {
  id: 'multiple-versions',
  severity: 'warning',
  families: ['jpa', 'mikro-orm'],
  summary: 'An entity has more than one version attribute.',
  explanation:
    'One version guards the whole row, and an inherited one counts. Recent Hibernate refuses a second; older providers and MikroORM advance only one, so the other stands still.',
  prevents: [
    'Multiple @Version mappings',
    'Given property did not match declared version property',
    'has multiple version properties defined',
  ],
  example: {
    kind: 'mikro-orm',
    source: `
      @Entity() class Lot {
        @PrimaryKey() id!: number;
        @Property({ version: true }) revision!: number;
        @Property([-{ version: true }-]) touchedAt!: Date;
      }`,
  },

  entity(entity, context) {
    const [first, ...rest] = entity.attributes.filter(({ mapping }) => mapping.version?.value);
    for (const attribute of rest) {
      if (!first || attribute.entity !== entity) continue;
      const marker = markerNamed(attribute.mapping, 'Version');
      const edits: Change =
        marker?.form === 'annotation'
          ? [{ op: 'remove', at: siteOf(marker) }]
          : entity.dialect.spelling.option(attribute.mapping.marker, 'version', undefined);
      context.report({
        site: attribute.mapping.version ?? attribute.mapping.nameSite,
        message: `${fullName(attribute)} is a second version beside '${first.name}', and only one can lock the row. Keep one.`,
        related: [noteOn(first, 'is a version too.')],
        fixes: [fix(`Make '${attribute.name}' a plain attribute`, edits)],
      });
    }
  },
};
