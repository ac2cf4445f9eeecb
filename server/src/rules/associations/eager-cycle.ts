import type { Listing } from '../../incremental/directory';
import { flatten, fullName, type Entity } from '../../model/entity';
import type { Model } from '../../model/model';
import { fix, type Rule } from '../rule';
import { comesAfter, noteOn } from '../shared/ends';
import { ringFrom } from '../shared/rings';

function eagerTargets(entity: Entity, model: Model): Entity[] {
  return flatten(entity.attributes).flatMap((attribute) =>
    attribute.association?.eager?.value ? (model.targetEntity(attribute) ?? []) : [],
  );
}

export const eagerCycle: Rule = {
  id: 'eager-cycle',
  severity: 'error',
  families: ['typeorm'],
  summary: 'Eager relations lead back to where they started.',
  explanation: `
    TypeORM follows eager relations without end. It refuses a relation and its inverse that are both eager; a longer ring,
    or an eager relation to the same entity, starts and then overflows the stack on the first \`find\`. Keep one direction
    eager and load the other on demand.`,
  prevents: ['Circular eager relations are disallowed', 'Maximum call stack size exceeded'],
  example: {
    kind: 'typeorm',
    source: `
      @Entity() class Album {
        @PrimaryGeneratedColumn() id!: number;
        @OneToMany(() => Track, (track) => track.album, { eager: true }) tracks!: Track[];
      }
      @Entity() class Track {
        @PrimaryGeneratedColumn() id!: number;
        @ManyToOne(() => Album, (album) => album.tracks[-, { eager: true }-]) album!: Album;
      }`,
  },

  publish: (entity, model) => eagerTargets(entity, model).map(({ id }): Listing => [`eager:${entity.id}`, id]),

  association(attribute, context) {
    const { model } = context;
    const {
      entity,
      association: { eager },
    } = attribute;
    const target = eager?.value ? model.targetEntity(attribute) : undefined;
    const ring = target && ringFrom(target, entity, 'eager:', context);
    if (!eager || !ring || ring.some((id) => id > entity.id)) return;
    const other = model.pairs.otherEnd(attribute);
    const isRefused = other?.association.eager?.value === true;
    // Both ends of a self-relation are in this entity, and one report is enough.
    if (isRefused && other.entity === entity && comesAfter(other.mapping.site, attribute.mapping.site)) return;
    const names = [entity, ...model.withIds(ring)].map(({ name }) => name).join(' to ');
    context.report({
      site: eager,
      severity: isRefused ? 'error' : 'warning',
      message: `${fullName(attribute)} closes a ring of eager relations (${names}), so ${isRefused ? 'TypeORM refuses to start' : 'loading overflows the stack'}. Remove eager from one of them.`,
      related: other && isRefused ? [noteOn(other, 'is eager too.')] : [],
      fixes: [attribute, ...(other && isRefused ? [other] : [])].map((end) =>
        fix(`Remove eager from ${fullName(end)}`, entity.dialect.spelling.option(end.mapping.marker, 'eager', undefined)),
      ),
    });
  },
};
