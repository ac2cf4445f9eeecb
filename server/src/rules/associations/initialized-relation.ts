import { fullName, isToMany } from '../../model/entity';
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

  association(attribute, context) {
    const { initialArray, site, typeSite } = attribute.mapping;
    if (!initialArray || !isToMany(attribute.kind) || attribute.association.wrapped || attribute.type.wrapper) return;
    const { statement } = initialArray;
    context.report({
      site: initialArray.site,
      message: `${fullName(attribute)} holds an array as soon as the entity is constructed, which would detach its rows on save, so TypeORM refuses to start. Remove the initial value.`,
      fixes: [
        fix(
          'Remove the initial value',
          statement ? [{ op: 'remove', at: statement }] : typeSite && [{ op: 'removeInitializer', at: site }],
        ),
      ],
    });
  },
};
