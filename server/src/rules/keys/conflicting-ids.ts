import { fullName } from '../../model/entity';
import { markerNamed } from '../../model/facts';
import { siteOf } from '../../syntax/site';
import { fix, type Rule } from '../rule';
import { noteOn } from '../shared/ends';

export const conflictingIds: Rule = {
  id: 'conflicting-ids',
  severity: 'error',
  families: ['jpa'],
  summary: 'An entity has an `@EmbeddedId` and a further id.',
  explanation: 'An `@EmbeddedId` is the whole key. Move the further part into the embeddable, or use several `@Id`s with an `@IdClass`.',
  prevents: [
    'must not have @Id properties when used as an @EmbeddedId',
    'has both an @EmbdeddedId and an @Id',
    'may have at most one attribute annotated @EmbeddedId',
  ],
  example: {
    kind: 'java',
    source: `
      @Embeddable record BayId(int aisle, int bay) {}
      @Entity class Bay {
        @EmbeddedId BayId id;
        [-@Id -]int floor;
      }`,
  },

  entity(entity, context) {
    const embedded = entity.own.find(({ mapping }) => mapping.marker?.name === 'EmbeddedId');
    const further =
      embedded && !entity.mapping.idClass
        ? entity.own.find((other) => other !== embedded && !other.parent && other.mapping.id && !other.association)
        : undefined;
    const marker = further && markerNamed(further.mapping, 'Id');
    if (!embedded || !further) return;
    context.report({
      site: marker ?? further.mapping.nameSite,
      message: `${fullName(further)} is an id although '${embedded.name}' is already the whole key, so ${entity.dialect.title} cannot build the key. Move it into the embeddable.`,
      related: [noteOn(embedded, 'is the embedded id.')],
      fixes: [marker?.form === 'annotation' ? fix('Remove @Id', [{ op: 'remove', at: siteOf(marker) }]) : undefined],
    });
  },
};
