import { fullName, isToMany } from '../../model/entity';
import { everyFamily, type Rule } from '../rule';
import { noteOn, renamingFixes } from '../shared/ends';

export const mappedByNotAssociation: Rule = {
  id: 'mapped-by-not-association',
  severity: 'error',
  families: everyFamily,
  holdsForBases: true,
  summary: 'A `mappedBy` or inverse selector names a plain attribute instead of an association.',
  explanation: `
    The other end of an association is an association. Naming the attribute that holds the key, such as \`ownerId\`, gives
    the ORM nothing to join with. Map that side as a to-one and name it. Hibernate lets a one-to-many get away with this,
    so there it is not reported.`,
  prevents: ['Referenced property not a (One|Many)ToOne', "has wrong 'mappedBy' reference type"],
  example: {
    kind: 'mikro-orm',
    source: `
      @Entity() class Podcast {
        @PrimaryKey() id!: number;
        @OneToMany(() => Episode, '[-podcastId-]{+podcast+}') episodes = new Collection<Episode>(this);
      }
      @Entity() class Episode {
        @PrimaryKey() id!: number;
        @ManyToOne(() => Podcast) podcast!: Podcast;
        @Property({ persist: false }) podcastId!: number;
      }`,
  },

  association(attribute, context) {
    const end = context.endOf(attribute);
    if (end.kind !== 'not-association') return;
    context.report({
      site: end.name,
      variant: attribute.association.owning ? 'owner' : isToMany(attribute.kind) ? 'to-many' : 'to-one',
      message: `${fullName(attribute)} names ${fullName(end.other)} as its other end, which is no association, so there is nothing to join with. Name an association that points back to ${attribute.entity.name}.`,
      related: [noteOn(end.other, 'is a plain attribute.')],
      fixes: renamingFixes(attribute, context.model),
    });
  },
};
