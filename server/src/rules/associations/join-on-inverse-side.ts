import { together } from '../../model/changes';
import type { Change } from '../../model/dialect';
import { fullName, isToOne } from '../../model/entity';
import { markerNamed } from '../../model/facts';
import { sameName } from '../../model/layout';
import { siteOf } from '../../syntax/site';
import { fix, type Rule } from '../rule';
import { columnsOf } from '../shared/columns';
import { noteOn } from '../shared/ends';

export const joinOnInverseSide: Rule = {
  id: 'join-on-inverse-side',
  severity: 'error',
  families: ['jpa'],
  holdsForBases: true,
  summary: 'A join column or join table stands beside `mappedBy`.',
  explanation: `
    The end with \`mappedBy\` has no column of its own; the owner decides how the link is stored. Hibernate refuses a
    \`@JoinColumn\` or \`@JoinTable\` on an inverse collection, and otherwise it is ignored, so the name it gives is not
    the name in the database. Move it to the owning attribute, or remove it.`,
  prevents: [
    'Associations marked as mappedBy must not define database mappings like @JoinTable or @JoinColumn',
    "is 'mappedBy' another entity and may not specify the '@JoinColumn'",
  ],
  example: {
    kind: 'java',
    source: `
      @Entity class Brew {
        @Id Long id;
        @OneToMany(mappedBy = "brew") [-@JoinColumn(name = "brew_id") -]List<Cask> casks;
      }
      @Entity class Cask {
        @Id Long id;
        @ManyToOne {+@JoinColumn(name = "brew_id") +}Brew brew;
      }`,
  },

  association(attribute, context) {
    const { otherEnd, owning, joinColumns } = attribute.association;
    const join = markerNamed(attribute.mapping, 'JoinColumn', 'JoinColumns', 'JoinTable');
    if (!join || !otherEnd?.value || owning !== false) return;
    const owner = context.model.pairs.namedAssociation(attribute);
    const [column, second] = owner ? columnsOf(owner, context.model) : [];
    const name = joinColumns?.length === 1 ? joinColumns[0]?.name?.value : undefined;
    const removal: Change = join.form === 'indirect' ? undefined : [{ op: 'remove', at: siteOf(join) }];
    const moves = column && !second && !column.mapping?.name && name !== undefined && !sameName(column.name, name);
    context.report({
      site: join,
      variant: isToOne(attribute.kind) ? 'to-one' : undefined,
      message: `${fullName(attribute)} has mappedBy, so '${otherEnd.value}' decides how the link is stored and @${join.name} has no say here. Move it to the owner, or remove it.`,
      related: owner && [noteOn(owner, 'owns the link.')],
      fixes: [
        moves
          ? fix(
              `Move the column name to ${owner && fullName(owner)}`,
              together(removal, attribute.entity.dialect.spelling.renameColumn(column, name)),
            )
          : undefined,
        fix(`Remove @${join.name}`, removal, !moves && join.name !== 'JoinTable'),
      ],
    });
  },
};
