import { LimitError, limits } from '../limits';
import type { IncludeResolver } from './document';
import { skip, type Source } from './source';

export type Entity =
  | { readonly kind: 'internal'; readonly source: Source }
  | { readonly kind: 'external'; readonly systemId: string; readonly declaredIn: string };

/** What even an empty expansion counts for. The limit then allows about as many expansions as the JDK's 64,000. */
const leastCost = 32;

/** The entities of one document, and the guard on what they expand to. The names of parameter entities start with `%`. */
export class Entities {
  /** False once declarations may stand in a DTD that was not read. */
  complete = true;
  private readonly declared = new Map<string, Entity>();
  private readonly included = new Map<Entity, Source | undefined>();
  private readonly expanding = new Set<Entity>();
  private characters = 0;

  constructor(private readonly resolveInclude: IncludeResolver) {}

  /** The first declaration of a name is the one that counts. */
  declare(name: string, entity: Entity): void {
    if (!this.declared.has(name)) this.declared.set(name, entity);
  }

  find(name: string): Entity | undefined {
    return this.declared.get(name);
  }

  /** Hands the entity's text to `read`. False when it cannot be found, or refers to itself. */
  expand(entity: Entity, read: (source: Source) => void): boolean {
    const source = this.expanding.has(entity) ? undefined : this.sourceOf(entity);
    if (!source) return false;
    this.characters += Math.max(leastCost, source.text.length - source.from);
    if (this.characters > limits.entityCharacters) {
      throw new LimitError(`The entities of this file expand to more than ${limits.entityCharacters} characters.`);
    }
    if (this.expanding.size >= limits.entityDepth) {
      throw new LimitError(`The entities of this file refer to each other more than ${limits.entityDepth} levels deep.`);
    }
    this.expanding.add(entity);
    read(source);
    this.expanding.delete(entity);
    return true;
  }

  private sourceOf(entity: Entity): Source | undefined {
    if (entity.kind === 'internal') return entity.source;
    if (!this.included.has(entity)) {
      const file = this.resolveInclude(entity.systemId, entity.declaredIn);
      this.included.set(entity, file && { path: file.path, text: file.text, from: skip(/\ufeff?(?:<\?xml\s[^>]*>)?/y, file.text, 0) });
    }
    return this.included.get(entity);
  }
}
