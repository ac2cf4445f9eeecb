import type { Location } from 'vscode-languageclient';
import type { DiagramLink } from '../../../server/src/lsp/protocol';
import { button, byId } from './dom';
import { type Layout, layOut, type LayoutInput, type Point } from './layout';
import { linkPaths } from './line';

function place(target: HTMLElement, { x, y }: Point): void {
  target.style.transform = `translate(${x}px, ${y}px) translate(-50%, -50%)`;
}

function highlightWhileOver(target: HTMLElement, parts: readonly Element[]): void {
  target.onmouseenter = (): void => parts.forEach((part) => part.classList.add('highlighted'));
  target.onmouseleave = (): void => parts.forEach((part) => part.classList.remove('highlighted'));
}

/** Measures cards and labels, has them laid out, and joins them with lines. */
export class Drawing {
  private last: { readonly input: string; readonly layout: Layout } | undefined;

  constructor(private readonly reveal: (location: Location) => void) {}

  get layout(): Layout | undefined {
    return this.last?.layout;
  }

  draw(cards: ReadonlyMap<string, HTMLElement>, links: readonly DiagramLink[]): Layout {
    const labelled = links.map((link) => ({ link, label: this.label(link) }));
    byId('cards').replaceChildren(...cards.values());
    byId('labels').replaceChildren(...labelled.map(({ label }) => label));

    const cardWidth = Math.max(0, ...[...cards.values()].map((card) => card.offsetWidth + 1));
    const layout = this.layOutOnce({
      cardWidth,
      cards: [...cards].map(([id, card]) => ({ id, height: card.offsetHeight })),
      links: labelled.map(({ link: { from, to }, label }) => ({
        from,
        to,
        label: { width: label.offsetWidth, height: label.offsetHeight },
      })),
    });

    const drawn = labelled.flatMap(({ link, label }, index) => {
      const route = layout.routes[index];
      if (!route) return [];
      const paths = linkPaths(link.kind, route);
      place(label, route.label);
      highlightWhileOver(label, [label, ...paths]);
      return [{ link, label, paths }];
    });
    byId('lines').replaceChildren(...drawn.flatMap(({ paths }) => paths));

    for (const [id, box] of layout.cards) {
      const card = cards.get(id);
      if (!card) continue;
      card.style.width = `${cardWidth}px`;
      place(card, box);
      const attached = drawn.filter(({ link }) => link.from === id || link.to === id);
      highlightWhileOver(
        card,
        attached.flatMap(({ label, paths }) => [label, ...paths]),
      );
    }
    return layout;
  }

  private label({ kind, label, location }: DiagramLink): HTMLElement {
    const created = button('label', `${label} (${kind})`, () => this.reveal(location), label);
    created.hidden = kind === 'extends';
    return created;
  }

  /** Most edits move positions in the source and nothing in the picture. */
  private layOutOnce(input: LayoutInput): Layout {
    const key = JSON.stringify(input);
    if (this.last?.input !== key) this.last = { input: key, layout: layOut(input) };
    return this.last.layout;
  }
}
