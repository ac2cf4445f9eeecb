import { fullName } from '../../model/entity';
import { markerNamed } from '../../model/facts';
import { fix, type Rule } from '../rule';
import { comesAfter, namesEachOther, noteOn } from '../shared/ends';

export const bothSidesOwning: Rule = {
  id: 'both-sides-owning',
  severity: 'error',
  families: ['typeorm', 'mikro-orm'],
  summary: 'Two ends that name each other both own the link.',
  explanation: `
    Only one end holds the foreign key or the join table. With \`@JoinColumn\` on both ends TypeORM makes two unrelated
    columns, and with \`@JoinTable\` on both, one end writes its ids the wrong way round. MikroORM refuses two ends with
    \`inversedBy\` or \`owner\`, and a relation that is its own opposite.`,
  prevents: ["are defined as owning sides, use 'mappedBy' on one of them"],
  example: {
    kind: 'typeorm',
    source: `
      @Entity() class Film {
        @PrimaryGeneratedColumn() id!: number;
        @ManyToMany(() => Actor, (actor) => actor.films) @JoinTable() actors!: Actor[];
      }
      @Entity() class Actor {
        @PrimaryGeneratedColumn() id!: number;
        @ManyToMany(() => Film, (film) => film.actors) [-@JoinTable() -]films!: Film[];
      }`,
  },

  association(attribute, context) {
    const end = context.endOf(attribute);
    if (end.kind !== 'both-owning') return;
    const { other } = end;
    const { spelling } = attribute.entity.dialect;
    const isMutual = namesEachOther(attribute, other, context.model);
    if (other.mapping === attribute.mapping) {
      const message = `${fullName(attribute)} names itself as its other end, so it would both own the link and mirror it. Leave it one-way, or add a second attribute as the inverse.`;
      return context.report({
        site: end.name,
        variant: 'self',
        message,
        fixes: [fix('Make it one-way', spelling.makeOneWay?.(attribute))],
      });
    }
    if (
      (isMutual && comesAfter(other.mapping.site, attribute.mapping.site)) ||
      [attribute, other].some(({ association }) => association.joinTable?.unmanaged)
    )
      return;
    const pairs =
      attribute.kind === other.kind && attribute.kind !== 'many-to-one' ? [[attribute, other] as const, [other, attribute] as const] : [];
    context.report({
      site: markerNamed(attribute.mapping, 'JoinColumn', 'JoinTable') ?? end.name,
      variant: isMutual || attribute.kind === 'many-to-many' ? undefined : 'one-way',
      message: `${fullName(attribute)} and ${fullName(other)} are two ends of one link and both own it, so it would be stored twice and the copies would disagree. Make one of them the inverse side.`,
      related: [noteOn(other, 'owns it too.')],
      fixes: pairs.map(([inverse, owner]) =>
        fix(`Make ${fullName(inverse)} the inverse side`, spelling.pairWith(inverse, owner, 'inverse')),
      ),
    });
  },
};
