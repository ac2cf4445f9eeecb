import { together } from '../../model/changes';
import { fullName } from '../../model/entity';
import { fix, type Rule } from '../rule';

export const inverseSidePrimary: Rule = {
  id: 'inverse-side-primary',
  severity: 'error',
  families: ['mikro-orm'],
  summary: 'The inverse side of a relation is the primary key.',
  explanation:
    'A primary key needs a column, and the end with `mappedBy` has none. Swap the ends: the entity that shares the key owns the relation.',
  prevents: ['cannot be primary key as it is defined as inverse side'],
  example: {
    kind: 'mikro-orm',
    source: `
      @Entity() class Kiosk {
        @PrimaryKey() id!: number;
        @OneToOne({ entity: () => Settings, [-inversedBy-]{+mappedBy+}: 'kiosk' }) settings!: Rel<Settings>;
      }
      @Entity() class Settings {
        @OneToOne({ entity: () => Kiosk, [-mappedBy-]{+inversedBy+}: 'settings', primary: true }) kiosk!: Kiosk;
      }`,
  },

  association(attribute, context) {
    const { id } = attribute.mapping;
    if (!id?.value || attribute.association.owning !== false) return;
    const end = context.endOf(attribute);
    const { spelling } = attribute.entity.dialect;
    const swap =
      end.kind === 'paired' && attribute.kind === 'one-to-one'
        ? together(spelling.makeOwner(attribute), spelling.pairWith(end.other, attribute, 'inverse'))
        : undefined;
    context.report({
      site: id,
      message: `${fullName(attribute)} is the primary key but has mappedBy, and so no column, which MikroORM refuses. Make it the owning side.`,
      fixes: [fix('Swap the owning and the inverse side', swap)],
    });
  },
};
