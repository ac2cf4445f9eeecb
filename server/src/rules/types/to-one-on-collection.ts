import { fullName, isToOne } from '../../model/entity';
import { fix, type Rule } from '../rule';

export const toOneOnCollection: Rule = {
  id: 'to-one-on-collection',
  severity: 'error',
  families: ['jpa', 'typeorm', 'mikro-orm'],
  holdsForBases: true,
  summary: 'A to-one association is declared as a collection.',
  explanation:
    'A many-to-one or one-to-one holds one row. On a collection, JPA looks for an entity called `List`, and the TypeScript ORMs load one object where the code expects an array. Use a to-many, or a single type.',
  prevents: ['@OneToOne or @ManyToOne on Concert.programme references an unknown entity: java.util.List'],
  example: {
    kind: 'java',
    source: `
      @Entity class Score { @Id Long id; }
      @Entity class Concert {
        @Id Long id;
        @[-ManyToOne-]{+ManyToMany+} List<Score> programme;
      }`,
  },

  association(attribute, context) {
    const { model, report } = context;
    const { type, mapping, entity, kind, association } = attribute;
    if (!isToOne(kind) || !type.container || association.holdsKey || context.endOf(attribute).kind === 'wrong-kind') return;
    const { spelling, traits } = entity.dialect;
    const site = mapping.form === 'member' ? mapping.typeSite : undefined;
    const reference = model.targetEntity(attribute)?.mapping.source?.reference;
    const isBare = traits.oneWayOneToMany && !association.joinColumns && !association.optional;
    report({
      site: site ?? mapping.nameSite,
      message: `${fullName(attribute)} is a ${kind} but is declared as a collection, which one foreign key cannot fill. Make it a to-many, or declare a single ${type.element.name || 'entity'}.`,
      fixes: [
        isBare ? fix('Make it a many-to-many', spelling.setKind(attribute, 'many-to-many')) : undefined,
        site && reference && !type.wrapper && !site.file.endsWith('.java')
          ? fix(`Declare it as one ${reference.name}`, [{ op: 'replace', at: site, with: { template: '$0', references: [reference] } }])
          : undefined,
      ],
    });
  },
};
