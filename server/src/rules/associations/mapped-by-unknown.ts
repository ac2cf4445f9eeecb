import { fullName } from '../../model/entity';
import { sameName } from '../../model/layout';
import { everyFamily, type Rule } from '../rule';
import { renamingFixes, sideOf } from '../shared/ends';

export const mappedByUnknown: Rule = {
  id: 'mapped-by-unknown',
  severity: 'error',
  families: everyFamily,
  holdsForBases: true,
  summary: 'A `mappedBy` or inverse selector names an attribute that the target does not have.',
  explanation: `
    The name has to be that of a mapped attribute of the target entity, letter for letter. The usual slips are a typo, the
    name of the column instead of the attribute, and a member that is there but is not mapped. JPA providers and MikroORM
    refuse to start; TypeORM starts and throws when the relation is loaded.`,
  prevents: [
    'mappedBy reference an unknown target entity property',
    "Collection 'Litter.puppies' is 'mappedBy' a property named 'litter_id' which does not exist in the target entity",
    "Litter.puppies has unknown 'mappedBy' reference",
    "Cannot read properties of undefined (reading 'joinColumns')",
  ],
  example: {
    kind: 'java',
    source: `
      @Entity class Litter {
        @Id Long id;
        @OneToMany(mappedBy = "[-litter_id-]{+litter+}") Set<Puppy> puppies;
      }
      @Entity class Puppy {
        @Id Long id;
        @ManyToOne @JoinColumn(name = "litter_id") Litter litter;
      }`,
  },

  association(attribute, context) {
    const end = context.endOf(attribute);
    if (end.kind !== 'absent') return;
    const fixes = renamingFixes(attribute, context.model);
    const what = end.name.value
      ? `names '${end.name.value}' as its other end, but ${end.target.name} has no such mapped attribute`
      : `selects no attribute of ${end.target.name} as its other end`;
    const cure = fixes[0] ? `${fixes[0].title}.` : `Name the association that points back to ${attribute.entity.name}.`;
    context.report({
      site: end.name,
      variant:
        !attribute.association.owning && end.target.attributes.some(({ name }) => sameName(name, end.name.value))
          ? 'letter-case'
          : sideOf(attribute),
      message: `${fullName(attribute)} ${what}, so the two cannot be linked. ${cure}`,
      related: [{ site: end.target.mapping.nameSite, message: `${end.target.name} is declared here.` }],
      fixes,
    });
  },
};
