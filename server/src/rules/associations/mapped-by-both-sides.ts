import { fullName } from '../../model/entity';
import { fix, type Rule } from '../rule';
import { comesAfter, namesEachOther, noteOn, renamingFixes } from '../shared/ends';

export const mappedByBothSides: Rule = {
  id: 'mapped-by-both-sides',
  severity: 'error',
  families: ['jpa', 'hbm', 'mikro-orm'],
  summary: 'Both ends of an association say that the other one owns it.',
  explanation: `
    \`mappedBy\`, or \`inverse="true"\` in hbm.xml, hands the foreign key or join table to the other end. When both ends do
    so, nobody stores the link. Remove it from the end that should hold the key. In MikroORM a positional second argument
    is \`mappedBy\` too.`,
  prevents: [
    'Illegal use of mappedBy on both sides of the relationship',
    'Unknown mappedBy in',
    "are defined as owning sides, use 'inversedBy' on one of them",
  ],
  example: {
    kind: 'java',
    source: `
      @Entity class Pony {
        @Id Long id;
        @OneToOne(mappedBy = "pony") Saddle saddle;
      }
      @Entity class Saddle {
        @Id Long id;
        @OneToOne[-(mappedBy = "saddle")-] Pony pony;
      }`,
  },

  association(attribute, context) {
    const { model } = context;
    const end = context.endOf(attribute);
    const { spelling, traits } = attribute.entity.dialect;
    const isFlagged = traits.ownership === 'inverse-flag' && attribute.kind === 'many-to-many' && attribute.association.owning === false;
    const other = end.kind === 'both-inverse' ? end.other : isFlagged ? model.pairs.onSameColumns(attribute) : undefined;
    if (other?.association.owning !== false) return;
    const site = attribute.association.otherEnd ?? attribute.mapping.nameSite;
    const canOwn = attribute.kind === other.kind && attribute.kind !== 'one-to-many';
    if (other.mapping === attribute.mapping) {
      const message = `${fullName(attribute)} names itself as its other end, so nothing owns or stores the link. Leave it one-way, or name the end that owns it.`;
      return context.report({ site, message, fixes: canOwn ? [fix('Make it one-way', spelling.makeOneWay?.(attribute))] : [] });
    }
    const isMutual = isFlagged || namesEachOther(attribute, other, model);
    if (isMutual ? comesAfter(other.mapping.site, attribute.mapping.site) : context.endOf(other).kind === 'absent') return;
    const owners = canOwn ? [attribute, other] : [];
    context.report({
      site,
      message: `${fullName(attribute)} and ${fullName(other)} both have ${spelling.words.mappedBy}, so neither owns the link and nothing stores it. Make one of them the owner.`,
      related: [noteOn(other, 'is an inverse side too.')],
      fixes: isMutual
        ? owners.map((owner) => fix(`Make ${fullName(owner)} the owner`, spelling.makeOwner(owner)))
        : renamingFixes(attribute, model),
    });
  },
};
