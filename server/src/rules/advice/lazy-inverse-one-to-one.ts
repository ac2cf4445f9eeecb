import { fullName } from '../../model/entity';
import { markerNamed } from '../../model/facts';
import type { Rule } from '../rule';

export const lazyInverseOneToOne: Rule = {
  id: 'lazy-inverse-one-to-one',
  severity: 'info',
  families: ['jpa'],
  summary: 'The inverse side of an optional one-to-one is marked lazy.',
  explanation:
    'This table has no column that says whether the other row exists, so without bytecode enhancement Hibernate has to query for it, once for each loaded row. Share the key with `@MapsId` and drop this side, or set `optional = false`.',
  example: {
    kind: 'java',
    source: `
      @Entity class Member {
        @Id Long id;
        @OneToOne(mappedBy = "member", fetch = FetchType.LAZY{+, optional = false+}) Profile profile;
      }
      @Entity class Profile { @Id Long id; @OneToOne Member member; }`,
  },

  association(attribute, context) {
    const { owning, eager, optional } = attribute.association;
    if (
      attribute.kind !== 'one-to-one' ||
      owning !== false ||
      eager?.value !== false ||
      optional?.value === false ||
      markerNamed(attribute.mapping, 'LazyToOne')
    )
      return;
    context.report({
      site: eager,
      message: `${fullName(attribute)} is the inverse side of an optional one-to-one, so it is loaded at once although it is marked LAZY. Make it required, or drop this side.`,
    });
  },
};
