import { flatten, type Attribute, type Entity } from '../../model/entity';
import type { ClassMapping } from '../../model/mapping';
import type { Model } from '../../model/model';
import type { ClassDeclaration } from '../../syntax/declarations';

/** The entities that a class, XML element or schema object ends up in. */
export interface Usage {
  readonly name: string;
  /** Whether a mapping is the one in question. */
  declares(mapping: ClassMapping): boolean;
  /** It is an entity itself, rather than a base class or an embeddable. */
  readonly isEntity: boolean;
  /** A few of `count`. */
  readonly entities: readonly Entity[];
  readonly count: number;
}

/** An attribute as one entity has it. */
export interface Occurrence {
  readonly entity: Entity;
  readonly attribute: Attribute;
}

const entitiesShown = 3;

export function usageOfClass(model: Model, { id, name, file }: ClassDeclaration): Usage {
  const declares = ({ source }: ClassMapping): boolean => source?.id === id;
  const isOwn = ({ mapping }: Entity): boolean => declares(mapping);
  const own = model.entitiesIn(file).find(isOwn) ?? model.entitiesNamed(name, file).find(isOwn);
  return usage(model, name, id, own, declares);
}

export function usageOfMapping(model: Model, { id, name, source }: ClassMapping): Usage {
  return usage(model, name, source?.id ?? id, model.entity(id), (mapping) => mapping.id === id);
}

/** The entities whose XML includes a file. */
export function usageOfFragment(model: Model, file: string): Usage {
  return among(model, model.directory.get(`uses:${file}`), file, () => true);
}

export function occurrencesOf({ entities, declares }: Usage): Occurrence[] {
  return entities.flatMap((entity) =>
    flatten(entity.attributes)
      .filter(({ declaredIn }) => declares(declaredIn))
      .map((attribute) => ({ entity, attribute })),
  );
}

function usage(model: Model, name: string, key: string, own: Entity | undefined, declares: Usage['declares']): Usage {
  if (own) return { name, declares, isEntity: true, entities: [own], count: 1 };
  const [heirs, embedders] = [model.directory.get(`above:${key}`), model.directory.get(`embeds:${key}`)];
  const ids = heirs.length > 0 && embedders.length > 0 ? [...new Set([...heirs, ...embedders])] : heirs.length > 0 ? heirs : embedders;
  return among(model, ids, name, declares);
}

function among(model: Model, ids: readonly string[], name: string, declares: Usage['declares']): Usage {
  return { name, declares, isEntity: false, entities: model.withIds(ids.slice(0, entitiesShown)), count: ids.length };
}
