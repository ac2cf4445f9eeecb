import type { Location } from 'vscode-languageclient';
import type { Diagram, DiagramColumn, DiagramEntity } from '../../../server/src/lsp/protocol';
import type { ToWebview } from '../diagram/messages';
import { card } from './card';
import { byId } from './dom';
import { Drawing } from './drawing';
import { largestWholeModel, Scope, smallModel } from './scope';
import { Viewport } from './viewport';

const mostKeysListed = 8;

function startsAt({ uri, range: { start } }: Location, other: Location): boolean {
  return uri === other.uri && start.line === other.range.start.line && start.character === other.range.start.character;
}

/** The diagram's state and what its controls do to it. */
export class View {
  private diagram: Diagram = { entities: [], links: [] };
  private readonly scope = new Scope();
  private readonly withAllColumns = new Set<string>();
  private readonly viewport = new Viewport(byId('viewport'), byId('canvas'));
  private readonly drawing: Drawing;

  constructor(private readonly reveal: (location: Location) => void) {
    this.drawing = new Drawing(reveal);
    const search = byId('search') as HTMLInputElement;
    search.onchange = (): void => this.goTo(search);
    byId('scope').onclick = (): void => this.toggleScope();
    byId('zoom-in').onclick = (): void => this.viewport.zoomIn();
    byId('zoom-out').onclick = (): void => this.viewport.zoomOut();
    byId('fit').onclick = (): void => this.viewport.fit();
  }

  update({ diagram, start }: ToWebview): void {
    const wasEmpty = this.scope.size === 0;
    this.diagram = diagram;
    this.scope.setDiagram(diagram);
    const names = new Set(diagram.entities.map((entity) => entity.name));
    byId('names').replaceChildren(...[...names].sort().map((name) => new Option(name)));
    if (start) this.scope.startFrom(start.entity);
    if (start || wasEmpty) this.open();
    else this.redrawAround(this.scope.centre);
  }

  private goTo(search: HTMLInputElement): void {
    const wanted = search.value.trim().toLowerCase();
    const { entities } = this.diagram;
    const found =
      entities.find(({ name, table }) => name.toLowerCase() === wanted || table?.toLowerCase() === wanted) ??
      entities.find(({ name }) => name.toLowerCase().includes(wanted));
    if (!wanted || !found) return;
    search.value = '';
    this.scope.startFrom(found.id);
    this.open();
  }

  private toggleScope(): void {
    this.scope.showWholeModel(!this.scope.showsWholeModel);
    this.open();
  }

  private open(): void {
    this.withAllColumns.clear();
    this.redraw();
    const centre = this.drawing.layout?.cards.get(this.scope.centre ?? '');
    if (centre) this.viewport.open(centre);
  }

  private redrawAround(id = ''): void {
    const before = this.drawing.layout?.cards.get(id);
    this.redraw();
    const after = this.drawing.layout?.cards.get(id);
    if (before && after) this.viewport.follow(before, after);
  }

  private redraw(): void {
    const shown = this.scope.shown();
    const cards = new Map([...shown.entities].map(([id, entity]) => [id, this.cardFor(entity, shown.hiddenNeighbours(id))]));
    this.viewport.content = this.drawing.draw(cards, shown.links);

    const { size, showsWholeModel } = this.scope;
    byId('empty').hidden = size > 0;
    byId('count').textContent = `${cards.size < size ? `${cards.size} of ` : ''}${size} ${size === 1 ? 'entity' : 'entities'}`;
    byId('scope').textContent = showsWholeModel ? 'Neighbours' : 'Show all';
    byId('scope').hidden = size < 2 || size > largestWholeModel;
  }

  private cardFor(entity: DiagramEntity, hiddenNeighbours: number): HTMLElement {
    const { id } = entity;
    return card(entity, {
      current: this.scope.isCurrent(id),
      columns: this.listedColumns(entity),
      associationOf: ({ location }) => this.diagram.links.find((link) => link.from === id && startsAt(link.location, location))?.label,
      hiddenNeighbours,
      reveal: this.reveal,
      showAllColumns: () => {
        this.withAllColumns.add(id);
        this.redrawAround(id);
      },
      showNeighbours: () => {
        this.scope.expand(id);
        this.redrawAround(id);
      },
    });
  }

  /** In a large model, the entities around the current one start with their keys alone. */
  private listedColumns({ id, columns }: DiagramEntity): readonly DiagramColumn[] {
    if (this.withAllColumns.has(id) || this.scope.isCurrent(id) || this.scope.size <= smallModel) return columns;
    const keys = columns.filter(({ name, primary, foreign }) => name !== null && (primary || foreign)).slice(0, mostKeysListed);
    return columns.length - keys.length > 1 ? keys : columns;
  }
}
