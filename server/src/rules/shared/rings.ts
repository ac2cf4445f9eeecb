import type { Entity } from '../../model/entity';
import type { Context } from '../rule';

const mostVisited = 2000;

/** The entities on a way from `start` back to `goal`, along the links published under `prefix`. */
export function ringFrom(start: Entity, goal: Entity, prefix: string, context: Context): string[] | undefined {
  const cameFrom = new Map<string, string | undefined>([[start.id, undefined]]);
  for (const id of cameFrom.keys()) {
    if (id === goal.id) {
      const ring: string[] = [];
      for (let step: string | undefined = id; step !== undefined; step = cameFrom.get(step)) ring.unshift(step);
      return ring;
    }
    if (cameFrom.size > mostVisited) break;
    for (const next of context.lookup(prefix + id)) if (!cameFrom.has(next)) cameFrom.set(next, id);
  }
  return undefined;
}
