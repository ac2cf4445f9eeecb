import { findAttribute, fullName } from '../../model/entity';
import { similarNames } from '../../model/spelling-hints';
import type { Rule } from '../rule';
import { noteOn } from '../shared/ends';
import { didYouMean, respellings } from '../shared/respelling';

export const badMapsId: Rule = {
  id: 'bad-maps-id',
  severity: 'error',
  families: ['jpa'],
  summary: '`@MapsId` names nothing in the embedded id.',
  explanation:
    'The value of `@MapsId` is the attribute of the `@EmbeddedId` that the association supplies. With any other name the association gets a column of its own, the key stays empty and inserts fail.',
  prevents: [
    'Invalid MapsId value',
    "which is not a property of the '@EmbeddedId'",
    'attempted to assign id from null one-to-one property',
  ],
  example: {
    kind: 'java',
    source: `
      @Entity class Shell { @Id Long id; }
      @Embeddable record SeatId(Long shellId, int seat) {}
      @Entity class CrewSeat {
        @EmbeddedId SeatId id;
        @MapsId("[-boatId-]{+shellId+}") @ManyToOne Shell shell;
      }`,
  },

  association(attribute, context) {
    const { mapsId } = attribute.association;
    const { entity } = attribute;
    const id = mapsId?.value ? entity.attributes.find(({ mapping, children }) => mapping.id && children) : undefined;
    if (
      !mapsId?.value ||
      !id?.children ||
      id.gap ||
      findAttribute(id.children, mapsId.value) ||
      findAttribute(entity.attributes, mapsId.value)?.mapping.id
    )
      return;
    if (mapsId.value.startsWith(`${id.name}.`) && findAttribute(entity.attributes, mapsId.value)) return;
    const free = id.children
      .map(({ name }) => name)
      .filter((name) => !entity.attributes.some(({ association }) => association?.mapsId?.value === name));
    const likely = [...similarNames(attribute.name, free), ...similarNames(mapsId.value, free)];
    const names = [...new Set(likely.length > 0 ? likely : free)];
    context.report({
      site: mapsId,
      message: `${fullName(attribute)} supplies '${mapsId.value}', which is no part of the id '${id.name}', so the key is never filled in. ${didYouMean(names, 'Name a part of the id.')}`,
      related: [noteOn(id, 'is the id.')],
      fixes: respellings(mapsId, names),
    });
  },
};
