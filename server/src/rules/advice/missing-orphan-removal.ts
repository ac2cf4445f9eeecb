import { fullName } from '../../model/entity';
import { fix, type Rule } from '../rule';

export const missingOrphanRemoval: Rule = {
  id: 'missing-orphan-removal',
  severity: 'info',
  families: ['jpa'],
  summary: 'A one-way one-to-many owns its children but does not remove them.',
  explanation:
    'Taking a child out of such a collection only sets its foreign key to null, so the row stays behind, or the update fails where the column is NOT NULL. Reported where the collection cascades removal or the key is required. Add `orphanRemoval`.',
  example: {
    kind: 'java',
    source: `
      @Entity class Waymark { @Id Long id; }
      @Entity class Trail {
        @Id Long id;
        @OneToMany(cascade = CascadeType.ALL{+, orphanRemoval = true+}) @JoinColumn(name = "trail_id") Set<Waymark> waymarks;
      }`,
  },

  association(attribute, context) {
    const { joinColumns, orphanRemoval, cascade, owning } = attribute.association;
    const [key] = joinColumns ?? [];
    if (
      attribute.kind !== 'one-to-many' ||
      !owning ||
      !key ||
      orphanRemoval ||
      key.updatable?.value === false ||
      !(cascade?.value?.includes('remove') || key.nullable?.value === false)
    )
      return;
    context.report({
      site: attribute.mapping.nameSite,
      message: `A child taken out of ${fullName(attribute)} keeps its row, with its foreign key set to null. Add orphanRemoval to delete it.`,
      fixes: [fix('Add orphanRemoval', attribute.entity.dialect.spelling.option(attribute.mapping.marker, 'orphanRemoval', true))],
    });
  },
};
