import type * as Dagre from '@dagrejs/dagre' with { 'resolution-mode': 'import' };

// dagre has a CommonJS build, but declares its types for ES modules only.
const { graphlib, layout: arrange } = require('@dagrejs/dagre') as typeof Dagre;

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** `x` and `y` are the centre. */
export interface Box extends Point, Size {}

export interface LayoutInput {
  /** One width for all cards leaves straight lanes between their columns for the lines. */
  readonly cardWidth: number;
  readonly cards: readonly { readonly id: string; readonly height: number }[];
  readonly links: readonly { readonly from: string; readonly to: string; readonly label: Size }[];
}

export interface Route {
  /** From the owner to the target. The first and last stretch are straight, for the end marks. */
  readonly points: readonly Point[];
  readonly label: Point;
  readonly loop: boolean;
}

export interface Layout extends Size {
  readonly cards: ReadonlyMap<string, Box>;
  /** In the order of the input's links. */
  readonly routes: readonly Route[];
}

const markLength = 18;
const loopDepth = 26;
const loopWidth = 36;
const roomForLoops = loopDepth + 20;

/** A self-reference hangs below its card, beside any others. */
function loopRoute(card: Box, index: number, count: number): Route {
  const x = card.x + card.width * ((index + 0.5) / count - 0.5);
  const top = card.y + card.height / 2;
  const [left, right, bottom] = [x - loopWidth / 2, x + loopWidth / 2, top + loopDepth];
  const points = [
    { x: left, y: top },
    { x: left, y: bottom },
    { x: right, y: bottom },
    { x: right, y: top },
  ];
  return { points, label: { x, y: bottom + 11 }, loop: true };
}

/** The stretch by which a line leaves a card. Its height is settled once all lines on that side are known. */
interface Port {
  readonly card: Box;
  readonly towards: Point;
  readonly points: readonly [Point, Point];
}

function port(card: Box, towards: Point): Port {
  const direction = Math.sign(towards.x - card.x);
  const x = card.x + (direction * card.width) / 2;
  return {
    card,
    towards,
    points: [
      { x, y: card.y },
      { x: x + direction * markLength, y: card.y },
    ],
  };
}

/** Spreads the lines along each side in the order of where they lead, so that they do not cross there. */
function spread(ports: readonly Port[]): void {
  const sides = new Map<string, Port[]>();
  for (const each of ports) {
    const side = `${each.points[0].x} ${each.card.y}`;
    sides.set(side, [...(sides.get(side) ?? []), each]);
  }
  for (const side of sides.values()) {
    side.sort((a, b) => a.towards.y - b.towards.y);
    side.forEach(({ card, points }, index) => {
      const gap = Math.min(24, card.height / (side.length + 1));
      for (const point of points) point.y += (index - (side.length - 1) / 2) * gap;
    });
  }
}

export function layOut({ cardWidth, cards, links }: LayoutInput): Layout {
  const loopsOf = (id: string): LayoutInput['links'] => links.filter((link) => link.from === id && link.to === id);
  const graph = new graphlib.Graph({ multigraph: true });
  graph.setGraph({ rankdir: 'LR', nodesep: 28, edgesep: 8, ranksep: cards.length > 12 ? 150 : 96, marginx: 24, marginy: 24 });
  // Keyed by position: dagre keeps nodes in plain objects, where a class called `constructor` would clash.
  const keys = new Map(cards.map(({ id }, index) => [id, `n${index}`]));
  const keyOf = (id: string): string => keys.get(id) ?? '';
  for (const { id, height } of cards)
    graph.setNode(keyOf(id), { width: cardWidth, height: height + (loopsOf(id).length > 0 ? roomForLoops : 0) });
  links.forEach(({ from, to, label }, index) => {
    // dagre places no label that lacks a size.
    if (from !== to)
      graph.setEdge(keyOf(from), keyOf(to), { width: label.width || 1, height: label.height || 1, labelpos: 'c' }, String(index));
  });
  arrange(graph);

  const boxOf = (id: string): Box => {
    const { x, y, height } = graph.node(keyOf(id)) as Box;
    const below = loopsOf(id).length > 0 ? roomForLoops : 0;
    return { x, y: y - below / 2, width: cardWidth, height: height - below };
  };
  const boxes = new Map(cards.map(({ id }) => [id, boxOf(id)]));
  const cardColumns = new Set([...boxes.values()].map((box) => box.x));
  const ports: Port[] = [];

  const routes = links.map((link, index): Route => {
    const [from, to] = [boxOf(link.from), boxOf(link.to)];
    if (link.from === link.to) return loopRoute(from, loopsOf(link.from).indexOf(link), loopsOf(link.from).length);
    const edge = graph.edge(keyOf(link.from), keyOf(link.to), String(index)) as Point & { points: Point[] };
    const direction = Math.sign(to.x - from.x);
    // A line runs level past each column of cards and under its label, and bends only in between.
    const waypoints = edge.points.slice(1, -1).flatMap(({ x, y }) => {
      const width = cardColumns.has(x) ? cardWidth : x === edge.x ? link.label.width : 0;
      return [
        { x: x - (direction * width) / 2, y },
        { x: x + (direction * width) / 2, y },
      ];
    });
    const [start, end] = [port(from, waypoints[0] ?? to), port(to, waypoints.at(-1) ?? from)];
    ports.push(start, end);
    return { points: [...start.points, ...waypoints, ...end.points.toReversed()], label: { x: edge.x, y: edge.y }, loop: false };
  });
  spread(ports);

  const { width = 0, height = 0 } = graph.graph() as Partial<Size>;
  return { width, height, cards: boxes, routes };
}
