import { isKindOf, rootOf, type Entity } from '../../model/entity';
import type { Model } from '../../model/model';
import { comesAfter } from './ends';

/** The other entities of a single-table hierarchy that are neither above nor below this one, and stand before it. */
export function earlierSiblings(entity: Entity, model: Model): Entity[] {
  if (!entity.parent || entity.strategy !== 'single-table') return [];
  const { site } = entity.mapping;
  return model
    .descendants(rootOf(entity))
    .filter(
      (other) =>
        comesAfter(site, other.mapping.site) &&
        !isKindOf(entity, other) &&
        !isKindOf(other, entity) &&
        model.catalog.shareModel(site.file, other.mapping.site.file),
    );
}
