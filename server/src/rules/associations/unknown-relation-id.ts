import { findAttribute, fullName, isAssociation, mayHide } from '../../model/entity';
import { similarNames } from '../../model/spelling-hints';
import type { Rule } from '../rule';
import { pathsOf } from '../shared/columns';
import { didYouMean, respellings } from '../shared/respelling';

export const unknownRelationId: Rule = {
  id: 'unknown-relation-id',
  severity: 'error',
  families: ['typeorm'],
  summary: '`@RelationId` selects something that is not a relation.',
  explanation: '`@RelationId` copies the key of a relation of the same entity, so its selector has to name that relation, not a column.',
  prevents: ['Cannot find relation undefined. Wrong relation specified for @RelationId decorator.'],
  example: {
    kind: 'typeorm',
    source: `
      @Entity() class Driver { @PrimaryGeneratedColumn() id!: number; }
      @Entity() class Fine {
        @PrimaryGeneratedColumn() id!: number;
        @ManyToOne(() => Driver) driver!: Driver;
        @RelationId((fine: Fine) => fine.[-driverId-]{+driver+}) driverId!: number;
      }`,
  },

  attribute(attribute, context) {
    const { keyOf } = attribute.mapping;
    const { entity } = attribute;
    if (keyOf?.value === undefined || attribute.parent) return;
    const found = findAttribute(entity.attributes, keyOf.value);
    if (found ? (found.association ?? found.mapping.gap) : mayHide(entity, keyOf.value)) return;
    const relations = pathsOf(entity.attributes, isAssociation);
    const similar = [...similarNames(keyOf.value, relations), ...similarNames(attribute.name, relations)];
    const names = [...new Set(similar.length > 0 ? similar : relations.slice(0, 3))];
    context.report({
      site: keyOf,
      message: `${fullName(attribute)} takes its id from '${keyOf.value}', which is no relation of ${entity.name}, so TypeORM refuses to start. ${didYouMean(names, 'Select a relation.')}`,
      fixes: respellings(keyOf, names),
    });
  },
};
