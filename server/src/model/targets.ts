import type { Type } from '../symbols/types';
import { categoryOf } from './declared-type';
import { isToMany, type Attribute, type Entity } from './entity';
import type { ClassMapping, Target } from './mapping';
import type { Model } from './model';

/** What an association turns out to point at. */
export type Resolution =
  | { readonly kind: 'entity'; readonly entity: Entity }
  | { readonly kind: 'not-entity'; readonly mapping: ClassMapping }
  /** A name that no entity has. */
  | { readonly kind: 'no-such-name'; readonly name: string }
  /** A string, a number or another plain value. */
  | { readonly kind: 'value'; readonly type: Type }
  | { readonly kind: 'unbound'; readonly variable: Type }
  /** A collection that does not say what it holds. */
  | { readonly kind: 'unstated' }
  | { readonly kind: 'unknown' };

const unknown: Resolution = { kind: 'unknown' };

export function resolveAssociation(model: Model, attribute: Attribute): Resolution {
  const { mapping, entity, type } = attribute;
  if (mapping.association?.treeRole) return { kind: 'entity', entity };
  if (mapping.target) return resolveTarget(model, mapping.target, entity.mapping);
  const { element } = type;
  // A collection type of the project's own does not show its element.
  if (isToMany(attribute.kind) && !type.container && element.args.length > 0) return unknown;
  return element.kind === 'keyword' && element.name === 'unknown' && type.container
    ? { kind: 'unstated' }
    : resolveType(model, element, entity.mapping);
}

export function resolveType(model: Model, type: Type, from: ClassMapping): Resolution {
  if (type.kind === 'class' || type.kind === 'interface') return resolveClass(model, type.id, from);
  if (categoryOf(type)) return { kind: 'value', type };
  if (type.kind !== 'variable') return unknown;
  const bound = type.args[0] && resolveType(model, type.args[0], from);
  return bound?.kind === 'entity' ? bound : { kind: 'unbound', variable: type };
}

export function resolveTarget(model: Model, target: Target, from: ClassMapping): Resolution {
  const byClass = target.classId === undefined ? undefined : resolveClass(model, target.classId, from);
  if (target.name === undefined || byClass?.kind === 'entity') return byClass ?? unknown;
  const named = model.entitiesNamed(target.name, from.site.file, from.dialect);
  const [entity] = named;
  if (entity) return named.length === 1 ? { kind: 'entity', entity } : unknown;
  return byClass ?? (target.mayBeElsewhere || !model.isComplete ? unknown : { kind: 'no-such-name', name: target.name });
}

function resolveClass(model: Model, classId: string, from: ClassMapping): Resolution {
  const mapping = model.catalog.mappingOfClass(classId, from);
  const entity = mapping && model.entity(mapping.id);
  if (entity) return { kind: 'entity', entity };
  return !mapping || mapping.gap || mapping.damagedWords ? unknown : { kind: 'not-entity', mapping };
}
