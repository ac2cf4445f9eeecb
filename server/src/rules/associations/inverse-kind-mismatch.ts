import { isSingleValue } from '../../model/declared-type';
import { fullName, isToMany, isToOne, oppositeKind, type Association } from '../../model/entity';
import { fix, type Rule } from '../rule';
import { comesAfter, namesEachOther, noteOn } from '../shared/ends';

export const inverseKindMismatch: Rule = {
  id: 'inverse-kind-mismatch',
  severity: 'error',
  families: ['jpa', 'typeorm', 'mikro-orm'],
  summary: 'The two ends of an association are of kinds that do not pair.',
  explanation: `
    A one-to-many pairs with a many-to-one, a one-to-one with a one-to-one, and a many-to-many with a many-to-many.
    MikroORM refuses anything else. TypeORM starts, but two one-to-many ends have no column between them.`,
  prevents: ['is of type 1:m which is incompatible with its owning side'],
  example: {
    kind: 'mikro-orm',
    source: `
      @Entity() class Depot {
        @PrimaryKey() id!: number;
        @OneToMany(() => Tram, 'depot') trams = new Collection<Tram>(this);
      }
      @Entity() class Tram {
        @PrimaryKey() id!: number;
        @[-OneToOne-]{+ManyToOne+}(() => Depot) depot!: Depot;
      }`,
  },

  association(attribute, context) {
    const end = context.endOf(attribute);
    if (end.kind !== 'wrong-kind') return;
    const { other } = end;
    const { owning } = attribute.association;
    // An end whose type contradicts its own kind is the one at fault.
    const isMistyped = ({ kind, type }: Association): boolean => (isToMany(kind) ? isSingleValue(type) : type.container !== undefined);
    if (isMistyped(other) && !isMistyped(attribute)) return;
    const yields = owning === other.association.owning ? comesAfter(other.mapping.site, attribute.mapping.site) : owning;
    if (yields && !isMistyped(attribute) && namesEachOther(attribute, other, context.model)) return;
    const { spelling } = attribute.entity.dialect;
    const retyped = [[other, oppositeKind[attribute.kind]] as const, [attribute, oppositeKind[other.kind]] as const].filter(
      ([end, wanted]) => (isToMany(end.kind) === isToMany(wanted)) !== isMistyped(end),
    );
    context.report({
      site: end.name,
      variant: owning
        ? isMistyped(attribute) && attribute.entity.dialect.traits.ownership === 'join'
          ? undefined
          : 'owner'
        : isToOne(other.kind) && attribute.kind !== 'many-to-many'
          ? 'to-one'
          : isToMany(other.kind) && isToMany(attribute.kind)
            ? 'to-many'
            : undefined,
      message: `${fullName(attribute)} is a ${attribute.kind}, but its other end ${fullName(other)} is a ${other.kind}, so the two disagree on how many rows are linked. Change one of them.`,
      related: [noteOn(other, `is a ${other.kind}.`)],
      fixes: retyped.map(([changed, kind]) => fix(`Make ${fullName(changed)} a ${kind}`, spelling.setKind(changed, kind))),
    });
  },
};
