import type { Fix } from '../../analysis/finding';
import { fullName, type Association } from '../../model/entity';
import { fix, type Rule } from '../rule';
import { comesAfter, noteOn } from '../shared/ends';

export const cascadeRemoveBothSides: Rule = {
  id: 'cascade-remove-both-sides',
  severity: 'error',
  families: ['typeorm'],
  summary: 'Both ends of a relation cascade removal.',
  explanation: `
    Removing either row would remove the other, and so on back. TypeORM refuses this, and \`cascade: true\` includes
    \`remove\`. Keep it on the parent's side, and list only \`insert\` and \`update\` on the other.`,
  prevents: ['both has cascade remove set. This may lead to unexpected circular removals.'],
  example: {
    kind: 'typeorm',
    source: `
      @Entity() class Basket {
        @PrimaryGeneratedColumn() id!: number;
        @OneToMany(() => Line, (line) => line.basket, { cascade: true }) lines!: Line[];
      }
      @Entity() class Line {
        @PrimaryGeneratedColumn() id!: number;
        @ManyToOne(() => Basket, (basket) => basket.lines, { cascade: [-true-]{+['insert', 'update']+} }) basket!: Basket;
      }`,
  },

  association(attribute, { model, report }) {
    const removes = ({ association }: Association): boolean => association.cascade?.value?.includes('remove') === true;
    const named = removes(attribute) ? model.pairs.namedAssociation(attribute) : undefined;
    if (!named || !removes(named)) return;
    const isFirst =
      attribute.association.owning === named.association.owning
        ? comesAfter(named.mapping.site, attribute.mapping.site)
        : attribute.association.owning;
    const [owner, inverse] = isFirst ? [attribute, named] : [named, attribute];
    const withoutRemove = (end: Association): Fix | undefined => {
      const kept =
        end.association.cascade?.value?.flatMap((kind) => (kind === 'remove' ? [] : [kind === 'persist' ? 'insert' : 'update'])) ?? [];
      return fix(
        `Stop cascading remove from ${fullName(end)}`,
        end.entity.dialect.spelling.option(end.mapping.marker, 'cascade', kept.length > 0 ? kept : undefined),
      );
    };
    report({
      site: owner.association.cascade ?? owner.mapping.nameSite,
      message: `${fullName(owner)} and its inverse ${fullName(inverse)} both cascade remove, so TypeORM refuses to start. Keep it on one side.`,
      related: [noteOn(inverse, 'cascades remove too.')],
      fixes: [withoutRemove(owner), withoutRemove(inverse)],
    });
  },
};
