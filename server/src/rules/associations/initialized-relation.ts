import { fullName, isToMany } from '../../model/entity';
import type { ClassMapping, InitialValue } from '../../model/mapping';
import { fix, type Rule } from '../rule';

export const initializedRelation: Rule = {
  id: 'initialized-relation',
  severity: 'error',
  families: ['typeorm'],
  summary: 'A to-many relation starts out as an empty array.',
  explanation: `
    On save, TypeORM takes an empty array to mean that every related row is to be detached, so it refuses entities whose
    constructor or initialiser sets one. Leave the member undefined until it is loaded.`,
  prevents: ['Array initializations are not allowed in entity relations'],
  example: {
    kind: 'typeorm',
    source: `
      @Entity() class Song { @PrimaryGeneratedColumn() id!: number; }
      @Entity() class Playlist {
        @PrimaryGeneratedColumn() id!: number;
        @ManyToMany(() => Song) @JoinTable() songs[-: Song[] = []-]{+!: Song[]+};
      }`,
  },

  entity(entity, { report }) {
    if (!entity.lineage.some(({ initialValues }) => initialValues)) return;
    for (const attribute of entity.attributes) {
      const { mapping, kind, name, association, type } = attribute;
      if (!mapping.refusesArray || !isToMany(kind) || association?.wrapped || type.wrapper) continue;
      for (const array of initialArrays(entity.lineage, name))
        report({
          site: array.site,
          message: `${fullName(attribute)} holds an array as soon as the entity is constructed, which would detach its rows on save, so TypeORM refuses to start. Remove the initial value.`,
          fixes: [fix('Remove the initial value', array.removal && [array.removal])],
        });
    }
  },
};

/** The array that the member is left with, and those that would take its place once it is removed. */
function initialArrays(lineage: readonly ClassMapping[], name: string): NonNullable<InitialValue['array']>[] {
  const inOrder = lineage.toReversed().flatMap(({ initialValues = [] }) => initialValues.filter((value) => value.name === name));
  return inOrder.slice(inOrder.findLastIndex(({ array }) => !array) + 1).flatMap(({ array }) => array ?? []);
}
