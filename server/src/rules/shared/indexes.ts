import type { Attribute, Entity } from '../../model/entity';
import type { IndexMapping } from '../../model/mapping';

export interface PlacedIndex {
  readonly index: IndexMapping;
  /** The embedded value that its paths start from. */
  readonly within?: Attribute;
}

/** The indexes that an entity adds to its parent's: those of its class, its base classes and its members. */
export function indexesOf(entity: Entity): PlacedIndex[] {
  const placed: PlacedIndex[] = [];
  for (const mapping of entity.lineage) {
    if (mapping === entity.parent?.mapping) break;
    const isInherited = mapping === entity.mapping || entity.dialect.traits.plainBasesPersist;
    for (const index of (isInherited ? mapping.indexes : undefined) ?? []) placed.push({ index });
  }
  for (const attribute of entity.own) {
    if (attribute.mapping.indexes) for (const index of attribute.mapping.indexes) placed.push({ index, within: attribute.parent });
    if (attribute.embeddable?.indexes) for (const index of attribute.embeddable.indexes) placed.push({ index, within: attribute });
  }
  return placed;
}
