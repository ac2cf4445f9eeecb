import { fullName } from '../../model/entity';
import { resolveType } from '../../model/targets';
import { fix, type Rule } from '../rule';

export const unmappedCollection: Rule = {
  id: 'unmapped-collection',
  severity: 'error',
  families: ['jpa'],
  summary: 'A persistent collection of entities has no association.',
  explanation: `
    In Java every field, or under property access every getter, is persistent unless it says otherwise, and a collection of
    entities cannot be stored in one column. Map it as an association, or mark it \`@Transient\`.`,
  prevents: ['Could not determine type for: java.util.List', 'Could not determine recommended JdbcType for Java type'],
  example: {
    kind: 'java',
    source: `
      @Entity class Campsite {
        @Id Long id;
        {+@OneToMany(mappedBy = "campsite") +}List<Pitch> pitches;
      }
      @Entity class Pitch {
        @Id Long id;
        @ManyToOne Campsite campsite;
      }`,
  },

  attribute(attribute, context) {
    const { kind, mapping, type, entity } = attribute;
    if (kind !== 'basic' || !type.container || mapping.converted || mapping.gap || type.element.kind !== 'class') return;
    const target = resolveType(context.model, type.element, entity.mapping);
    if (target.kind !== 'entity') return;
    const { spelling, title } = entity.dialect;
    const owners = target.entity.attributes.filter((other) => other.kind === 'many-to-one' && context.model.pairs.pointsAt(other, entity));
    context.report({
      site: mapping.nameSite,
      message: `${fullName(attribute)} is a persistent collection of ${target.entity.name} entities with no association, so ${title} refuses to start. Add @OneToMany, or @Transient.`,
      fixes: [
        ...owners.map(({ path }) =>
          fix(
            `Add @OneToMany mapped by '${path}'`,
            spelling.annotate(attribute, 'OneToMany', { kind: 'options', options: { mappedBy: path } }),
          ),
        ),
        owners.length > 0 ? undefined : fix('Add @OneToMany', spelling.setKind(attribute, 'one-to-many')),
        mapping.markers.length > 0 ? undefined : fix('Add @Transient', spelling.annotate(attribute, 'Transient')),
      ],
    });
  },
};
