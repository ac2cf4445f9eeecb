import { fullName } from '../../model/entity';
import { fix, type Rule } from '../rule';
import { freeEnds, namesEachOther, noteOn } from '../shared/ends';

export const inverseMismatch: Rule = {
  id: 'inverse-mismatch',
  severity: 'warning',
  families: ['typeorm', 'mikro-orm'],
  summary: 'One end names a second, which names a third.',
  explanation: `
    An inverse side loads the rows of whichever relation it names. When a different relation claims it as its inverse, one
    of the two selectors is a slip, most often from copying the line above, and the collection silently holds another
    relation's rows. Two collections over one owner are fine as long as nothing else claims them.`,
  example: {
    kind: 'typeorm',
    source: `
      @Entity() class Club {
        @PrimaryGeneratedColumn() id!: number;
        @OneToMany(() => Game, (game) => game.host) homeGames!: Game[];
        @OneToMany(() => Game, (game) => game.[-host-]{+visitor+}) awayGames!: Game[];
      }
      @Entity() class Game {
        @PrimaryGeneratedColumn() id!: number;
        @ManyToOne(() => Club, (club) => club.homeGames) host!: Club;
        @ManyToOne(() => Club, (club) => club.awayGames) visitor!: Club;
      }`,
  },

  association(attribute, context) {
    const { model } = context;
    const end = context.endOf(attribute);
    if (end.kind !== 'paired' || attribute.association.owning !== false) return;
    const claimants = model.pairs
      .inversesOf(attribute)
      .filter(
        ({ mapping, kind, path, association }) =>
          mapping !== end.other.mapping && path !== end.other.path && kind === end.other.kind && association.owning,
      );
    const [claimant] = claimants;
    if (!claimant) return;
    const { spelling } = attribute.entity.dialect;
    if (!namesEachOther(attribute, end.other, model)) {
      return context.report({
        site: end.name,
        message: `${fullName(attribute)} loads the rows of ${fullName(end.other)}, although it is ${fullName(claimant)} that names it as its inverse, so it holds the wrong rows. Select '${claimant.path}'.`,
        related: [noteOn(claimant, `names '${attribute.path}'.`)],
        fixes: [fix(`Change to '${claimant.path}'`, spelling.pairWith(attribute, claimant, 'inverse'))],
      });
    }
    for (const extra of claimants) {
      context.report({
        site: extra.association.otherEnd ?? extra.mapping.nameSite,
        variant: 'claimed',
        // With a collection of its own at hand, naming this one is a slip rather than a shortcut.
        severity: extra.kind === 'many-to-many' || model.pairs.inversesOf(extra).length > 0 ? 'warning' : 'info',
        message: `${fullName(extra)} names ${fullName(attribute)} as its inverse, but that is paired with '${end.other.path}' and never shows these rows. Give it an inverse of its own, or none.`,
        related: [noteOn(attribute, `names '${end.other.path}'.`)],
        fixes: freeEnds(extra, model).map((free) => fix(`Change to '${free.path}'`, spelling.pairWith(extra, free, 'owner'))),
      });
    }
  },
};
