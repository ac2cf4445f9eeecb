import type { Note } from '../analysis/finding';
import { bindParameters } from '../symbols/heritage';
import { bindType, type Bindings, type Type } from '../symbols/types';
import type { Catalog } from './document';
import type { ClassMapping, Target } from './mapping';

export interface Lineage {
  /** The nearest first. */
  readonly mappings: readonly ClassMapping[];
  readonly bindings: Bindings;
  readonly gap?: Note;
}

export type BaseFinder = (base: Target, from: ClassMapping) => ClassMapping | undefined;

const noBindings: Bindings = new Map();

/** A class and the classes above it, with their type parameters bound from below. */
export function lineageOf(start: ClassMapping, typeArguments: readonly Type[], catalog: Catalog, findBase: BaseFinder): Lineage {
  const mappings = [start];
  const bindings = new Map<string, Type>();
  const finish = (gap?: Note): Lineage => ({
    mappings,
    bindings: bindings.size > 0 ? bindings : noBindings,
    gap: gap ?? mappings.find((mapping) => mapping.gap)?.gap,
  });
  if (typeArguments.length > 0) bindParameters(start.ancestry.parameters, typeArguments, bindings);
  for (let current = start; ;) {
    const { mixins, base, typeArguments: passed } = current.ancestry;
    for (const id of mixins) {
      const mixin = catalog.mappingOfClass(id, start);
      if (mixin && !mappings.includes(mixin)) mappings.push(mixin);
    }
    if (!base) return finish();
    const next = findBase(base, start);
    if (!next) return finish({ site: base, message: `The base class of ${current.name} is not in the workspace, or cannot be followed.` });
    if (mappings.some(({ id }) => id === next.id))
      return { mappings: [start], bindings, gap: { site: base, message: `${start.name} inherits from itself.` } };
    bindParameters(
      next.ancestry.parameters,
      passed.map((type) => bindType(type, bindings)),
      bindings,
      mixins.length > 0,
    );
    mappings.push(next);
    current = next;
  }
}
