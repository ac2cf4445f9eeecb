import type { Diagram, DiagramEntity, DiagramLink } from '../../../server/src/lsp/protocol';

/** Up to this many entities are all drawn at first. */
export const smallModel = 24;
/** A hub's neighbours come this many at a time. */
export const neighboursPerStep = 24;
/** Beyond this, a layout of everything takes too long and shows nothing legible. */
export const largestWholeModel = 200;

export interface Shown {
  readonly entities: ReadonlyMap<string, DiagramEntity>;
  readonly links: readonly DiagramLink[];
  /** How many of an entity's neighbours have no line to it yet. */
  hiddenNeighbours(id: string): number;
}

/** Which entities of the model are on show. */
export class Scope {
  private entities = new Map<string, DiagramEntity>();
  private links: readonly DiagramLink[] = [];
  private neighbours = new Map<string, Set<string>>();
  /** The entity that the user asked for, which may be gone while its file is half-typed. */
  private wanted: string | undefined;
  private wholeModel: boolean | undefined;
  /** How often each entity's neighbours were asked for, in the order of asking. */
  private readonly expansions = new Map<string, number>();

  setDiagram({ entities, links }: Diagram): void {
    this.entities = new Map(entities.map((entity) => [entity.id, entity]));
    this.neighbours = new Map(entities.map((entity) => [entity.id, new Set()]));
    this.links = links.filter(({ from, to }) => this.entities.has(from) && this.entities.has(to));
    for (const { from, to } of this.links) {
      if (from === to) continue;
      this.neighbours.get(from)?.add(to);
      this.neighbours.get(to)?.add(from);
    }
  }

  startFrom(id: string | undefined): void {
    this.wanted = id;
    this.showWholeModel(undefined);
  }

  /** Undefined leaves it to the size of the model. */
  showWholeModel(whole: boolean | undefined): void {
    this.wholeModel = whole;
    this.expansions.clear();
  }

  expand(id: string): void {
    this.expansions.set(id, (this.expansions.get(id) ?? 0) + 1);
  }

  get size(): number {
    return this.entities.size;
  }

  get showsWholeModel(): boolean {
    return this.size <= largestWholeModel && (this.wholeModel ?? this.size <= smallModel);
  }

  /** Where a partial view starts: the entity asked for, or else the best connected one. */
  get centre(): string | undefined {
    if (this.wanted !== undefined && this.entities.has(this.wanted)) return this.wanted;
    return [...this.neighbours].sort(([, a], [, b]) => b.size - a.size)[0]?.[0];
  }

  isCurrent(id: string): boolean {
    return id === this.wanted;
  }

  shown(): Shown {
    const { centre } = this;
    if (this.showsWholeModel || centre === undefined) return { entities: this.entities, links: this.links, hiddenNeighbours: () => 0 };
    const ids = new Set([centre]);
    const opened = new Set<string>();
    for (const [id, steps] of [[centre, 1] as const, ...this.expansions]) {
      if (!ids.has(id)) continue;
      opened.add(id);
      for (const neighbour of this.neighboursOf(id)
        .filter((each) => !ids.has(each))
        .slice(0, steps * neighboursPerStep))
        ids.add(neighbour);
    }
    // The neighbours' links among themselves would bury the ones that were asked for.
    const isDrawn = (a: string, b: string): boolean => ids.has(a) && ids.has(b) && (a === b || opened.has(a) || opened.has(b));
    return {
      entities: new Map([...this.entities].filter(([id]) => ids.has(id))),
      links: this.links.filter(({ from, to }) => isDrawn(from, to)),
      hiddenNeighbours: (id) => this.neighboursOf(id).filter((neighbour) => !isDrawn(id, neighbour)).length,
    };
  }

  private neighboursOf(id: string): string[] {
    return [...(this.neighbours.get(id) ?? [])];
  }
}
