import type { Change } from '../../model/dialect';
import { findAttribute } from '../../model/entity';
import { markerNamed } from '../../model/facts';
import { fix, type Rule } from '../rule';

export const mixedAccess: Rule = {
  id: 'mixed-access',
  severity: 'warning',
  families: ['jpa'],
  summary: 'A mapping annotation stands on a getter while the id is on a field, or the reverse.',
  explanation:
    'The place of `@Id` decides whether fields or getters are mapped in the whole hierarchy, and annotations on the other side are silently ignored. Move the annotation, or give the member its own `@Access`.',
  example: {
    kind: 'java',
    source: `
      @Entity class Pipe {
        @Id Long id;
        {+@Column(name = "bore") +}double radius;
        [-@Column(name = "bore") -]double getRadius() { return radius; }
      }`,
  },

  entity(entity, context) {
    for (const ignored of entity.passedOver) {
      const [marker] = ignored.markers;
      const active = findAttribute(entity.attributes, ignored.name);
      // The same annotations on both sides lose nothing.
      if (
        !marker ||
        ignored.markers.every(
          ({ name }) => /^(?:Pre|Post)[A-Z]|^(?:Not)?Audited$/.test(name) || (active && markerNamed(active.mapping, name)),
        )
      )
        continue;
      const [own, other] = ignored.access === 'field' ? ['field', 'getters'] : ['getter', 'fields'];
      const access = {
        kind: 'reference' as const,
        reference: { name: 'AccessType', module: marker.module },
        member: own === 'field' ? 'FIELD' : 'PROPERTY',
      };
      const edits: Change =
        /persistence$/.test(marker.module) && !ignored.lacksSetter
          ? [{ op: 'annotate', at: ignored.site, annotation: { reference: { name: 'Access', module: marker.module }, args: [access] } }]
          : undefined;
      context.report({
        site: marker,
        message: `@${marker.name.replace(/^\w+\./, '')} on the ${own} of '${ignored.name}' is ignored, because the place of the id makes ${entity.name} map ${other}. Move it, or add @Access.`,
        fixes: [fix(`Add @Access(${access.member})`, edits)],
      });
    }
  },
};
