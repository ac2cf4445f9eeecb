import { findAttribute, isFullyKnown } from '../../model/entity';
import type { Rule } from '../rule';

export const idClassMismatch: Rule = {
  id: 'id-class-mismatch',
  severity: 'error',
  families: ['jpa'],
  summary: 'An `@IdClass` lacks one of the `@Id` attributes of its entity.',
  explanation:
    'The id class mirrors the id attributes of the entity by name. For an `@Id` association it holds the key of the target, under the name of the association.',
  prevents: [
    'Property of @IdClass not found in entity',
    'Unable to find properties in entity annotated with @IdClass',
    'Invalid composite primary key specification',
  ],
  example: {
    kind: 'java',
    source: `
      record BallKey(int draw, int [-pik-]{+pick+}) {}
      @Entity @IdClass(BallKey.class) class Ball {
        @Id int draw;
        @Id int pick;
      }`,
  },

  entity(entity, context) {
    const idClass = entity.parent ? undefined : entity.lineage.find((mapping) => mapping.idClass)?.idClass;
    const ids = entity.attributes.filter(({ mapping }) => mapping.id);
    // With a lone association as its id, an entity takes over the id class of the target.
    if (!idClass?.members || (ids.length === 1 && ids[0]?.association) || !isFullyKnown(entity)) return;
    const { members } = idClass;
    const lacking = ids.filter(({ name }) => !members.some((member) => member.name === name));
    const unmatched = members.filter(({ name, isField }) => isField && !findAttribute(entity.attributes, name));
    const [attribute] = lacking;
    const [member] = unmatched;
    if (!attribute && !member) return;
    const what = attribute
      ? `has no member '${attribute.name}' for that id attribute`
      : `has a member '${member?.name}' that is no attribute of the entity`;
    context.report({
      site: attribute?.mapping.nameSite ?? idClass,
      message: `The id class of ${entity.name} ${what}, so ${entity.dialect.title} refuses to start. Give both the same names.`,
      related: unmatched.map(({ name, site }) => ({ site, message: `The id class has '${name}'.` })),
    });
  },
};
