import type { Diagram, DiagramLink } from '../../server/src/lsp/protocol';

const location = { uri: 'file:///model.ts', range: { start: { line: 0, character: 0 }, end: { line: 0, character: 1 } } };

/** Entities `e0`, `e1` and so on, linked by the given pairs of numbers. */
export function diagramOf(size: number, pairs: readonly (readonly [number, number])[]): Diagram {
  return {
    entities: Array.from({ length: size }, (_, n) => ({ id: `e${n}`, name: `E${n}`, table: null, location, worstFinding: null, columns: [] })),
    links: pairs.map(([from, to]): DiagramLink => ({ from: `e${from}`, to: `e${to}`, kind: 'many-to-one', label: 'link', location })),
  };
}
