import assert from 'node:assert/strict';
import fc from 'fast-check';
import { type Box, layOut, type Point } from '../../client/src/webview/layout';
import { diagramOf } from './diagrams';

const models = fc.integer({ min: 1, max: 12 }).chain(size => {
  const entity = fc.nat(size - 1);
  return fc.array(fc.tuple(entity, entity), { maxLength: 30, size: 'max' }).map(pairs => diagramOf(size, pairs));
});

/** Negative inside the box, zero on its edge. */
const distance = (point: Point, box: Box) => Math.max(Math.abs(point.x - box.x) - box.width / 2, Math.abs(point.y - box.y) - box.height / 2);

describe('the layout of the diagram', () => {
  it('keeps cards apart, and leads every line from edge to edge around them', () => {
    const property = fc.property(models, ({ entities, links }) => {
      const { cards, routes } = layOut({
        cardWidth: 200,
        cards: entities.map(({ id }, index) => ({ id, height: 60 + 20 * (index % 4) })),
        links: links.map(({ from, to }, index) => ({ from, to, label: { width: 40 * (index % 3), height: 16 * (index % 3) } })),
      });
      for (const a of cards.values()) {
        for (const b of cards.values()) assert.ok(a === b || distance(a, { ...b, width: 400, height: a.height + b.height }) > 0, 'cards overlap');
      }
      links.forEach(({ from, to }, index) => {
        const { points, label, loop } = routes[index]!;
        assert.ok(Number.isFinite(label.x + label.y));
        if (loop) return;
        assert.ok(Math.abs(distance(points[0]!, cards.get(from)!)) < 0.01 && Math.abs(distance(points.at(-1)!, cards.get(to)!)) < 0.01);
        for (const box of cards.values()) assert.ok(points.every(point => distance(point, box) > -0.01), 'a line runs through a card');
      });
    });
    fc.assert(property, { seed: 5, numRuns: 100 });
  });

  it('copes with an empty model', () => {
    assert.deepEqual(layOut({ cardWidth: 0, cards: [], links: [] }).routes, []);
  });
});
