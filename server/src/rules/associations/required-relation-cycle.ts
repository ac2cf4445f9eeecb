import type { Listing } from '../../incremental/directory';
import { flatten, fullName, isToOne, type Attribute } from '../../model/entity';
import { fix, type Rule } from '../rule';
import { ringFrom } from '../shared/rings';

function isRequired({ association, kind }: Attribute): boolean {
  const isStated =
    association?.optional?.value === false || association?.joinColumns?.some(({ nullable }) => nullable?.value === false) === true;
  return isStated && isToOne(kind) && association?.owning === true && !association.joinTable && !association.sharesKey;
}

export const requiredRelationCycle: Rule = {
  id: 'required-relation-cycle',
  severity: 'error',
  families: ['typeorm', 'jpa', 'hbm'],
  summary: 'Associations that are not nullable form a ring.',
  explanation: `
    When every row of a ring needs another one to exist first, none can be inserted. TypeORM refuses such a ring, even one
    of a single self-reference. JPA starts, and leaves no way to insert the first row with a generated id; there only
    self-references are reported. Make one association of the ring nullable.`,
  prevents: ['Circular relations detected', 'To resolve this issue you need to set nullable: true somewhere in this dependency structure.'],
  example: {
    kind: 'typeorm',
    source: `
      @Entity() class Employee {
        @PrimaryGeneratedColumn() id!: number;
        @ManyToOne(() => Employee[-, { nullable: false }-]) manager!: Employee;
      }`,
  },

  publish(entity, model) {
    if (entity.dialect.traits.ownership !== 'join') return [];
    return flatten(entity.attributes)
      .filter(isRequired)
      .flatMap((attribute) => model.targetEntity(attribute) ?? [])
      .map(({ id }): Listing => [`required:${entity.id}`, id]);
  },

  association(attribute, context) {
    const { entity, association } = attribute;
    const target = isRequired(attribute) ? context.model.targetEntity(attribute) : undefined;
    const ring = target && ringFrom(target, entity, 'required:', context);
    if (!ring || ring.some((id) => id > entity.id)) return;
    const isRefused = entity.dialect.traits.ownership === 'join';
    if (!isRefused && !entity.attributes.some(({ mapping }) => mapping.generated)) return;
    const members = context.model.withIds(ring);
    context.report({
      site: association.optional ?? association.joinColumns?.[0]?.nullable ?? attribute.mapping.nameSite,
      message: `${fullName(attribute)} closes a ring of required associations (${[entity, ...members].map(({ name }) => name).join(' to ')}), so no first row can be inserted${isRefused ? ' and TypeORM refuses to start' : ''}. Make one of them nullable.`,
      related: members
        .filter(({ id }) => id !== entity.id)
        .map(({ mapping, name }) => ({ site: mapping.nameSite, message: `${name} is part of the ring.` })),
      fixes: [fix(`Make '${attribute.name}' nullable`, entity.dialect.spelling.setNullable(attribute, true))],
    });
  },
};
