import { curveBumpX, curveLinear, line } from 'd3-shape';
import type { DiagramLink } from '../../../server/src/lsp/protocol';
import { svgPath } from './dom';
import type { Point, Route } from './layout';

/** Crow's-foot notation, drawn from the card's edge towards +x. */
const marks = {
  none: '',
  one: 'M9 -5V5',
  many: 'M0 -5L11 0L0 5',
  parent: 'M1 0L13 -6V6Z',
};
type Mark = keyof typeof marks;

const marksByKind: Record<DiagramLink['kind'], readonly [Mark, Mark]> = {
  'one-to-one': ['one', 'one'],
  'many-to-one': ['many', 'one'],
  'one-to-many': ['one', 'many'],
  'many-to-many': ['many', 'many'],
  extends: ['none', 'parent'],
};

function endMark(mark: Mark, [edge, next]: readonly Point[]): SVGPathElement[] {
  if (!edge || !next) return [];
  const path = svgPath(`mark ${mark}`, marks[mark]);
  const degrees = (Math.atan2(next.y - edge.y, next.x - edge.x) * 180) / Math.PI;
  path.setAttribute('transform', `translate(${edge.x} ${edge.y}) rotate(${degrees})`);
  return [path];
}

export function linkPaths(kind: DiagramLink['kind'], { points, loop }: Route): SVGPathElement[] {
  const outline = line<Point>(
    (point) => point.x,
    (point) => point.y,
  ).curve(loop ? curveLinear : curveBumpX)(points);
  const [atOwner, atTarget] = marksByKind[kind];
  return [svgPath(`line ${kind}`, outline ?? ''), ...endMark(atOwner, points), ...endMark(atTarget, points.toReversed())];
}
