import { fullName, type Entity } from '../../model/entity';
import type { Model } from '../../model/model';
import { columnCategory } from '../../model/table';
import { resolveTarget } from '../../model/targets';
import type { Rule } from '../rule';

const runtimeTypes = new Map([
  ['text', 'string'],
  ['uuid', 'string'],
  ['integer', 'number'],
  ['number', 'number'],
]);

/** The type of each part of the key, undefined for a part whose type is not certain. */
function keyTypes(entity: Entity, model: Model): (string | undefined)[] | undefined {
  return model.key(entity)?.map((column) => (column.references ? undefined : runtimeTypes.get(columnCategory(column) ?? '')));
}

export const incompatibleTargets: Rule = {
  id: 'incompatible-targets',
  severity: 'error',
  families: ['mikro-orm'],
  summary: 'The targets of a polymorphic relation have unlike primary keys.',
  explanation: `
    A polymorphic relation keeps the key of any of its targets in the same columns, so MikroORM 7 wants keys with the same
    number of parts and the same types. Align the keys, or give each target a relation of its own.`,
  prevents: ['has incompatible polymorphic targets'],
  example: {
    kind: 'mikro-orm',
    source: `
      @Entity() class Photo { @PrimaryKey() id!: number; }
      @Entity() class Clip { @PrimaryKey() id!: [-string-]{+number+}; }
      @Entity() class Remark {
        @PrimaryKey() id!: number;
        @ManyToOne(() => [Photo, Clip]) about!: Photo | Clip;
      }`,
  },
  attribute(attribute, { model, report }) {
    if (!attribute.mapping.targets) return;
    const [first, ...rest] = attribute.mapping.targets.flatMap((site) => {
      const target = resolveTarget(model, site, attribute.entity.mapping);
      const types = target.kind === 'entity' ? keyTypes(target.entity, model) : undefined;
      return target.kind === 'entity' && types ? [{ site, entity: target.entity, types }] : [];
    });
    const isCertain = (types: readonly (string | undefined)[]): boolean => !types.includes(undefined);
    const odd = first && rest.find(({ types }) => isCertain(types) && isCertain(first.types) && types.join() !== first.types.join());
    if (!odd) return;
    report({
      site: odd.site,
      message: `${fullName(attribute)} may point at ${first.entity.name}, whose key is (${first.types.join(', ')}), and at ${odd.entity.name}, whose key is (${odd.types.join(', ')}), so MikroORM refuses to start. Align the keys.`,
      related: [first, odd].map(({ entity }) => ({ site: entity.mapping.nameSite, message: `${entity.name} is declared here.` })),
    });
  },
};
