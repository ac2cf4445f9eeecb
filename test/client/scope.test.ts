import assert from 'node:assert/strict';
import { largestWholeModel, neighboursPerStep, Scope, smallModel } from '../../client/src/webview/scope';
import type { Diagram } from '../../server/src/lsp/protocol';
import { diagramOf } from './diagrams';

const pairs = (size: number, target: (n: number) => number) => Array.from({ length: size - 1 }, (_, n) => [n + 1, target(n)] as const);
const chain = (size: number) => diagramOf(size, pairs(size, n => n));
const star = (size: number) => diagramOf(size, pairs(size, () => 0));

function scopeOf(diagram: Diagram, start?: string) {
  const scope = new Scope();
  scope.setDiagram(diagram);
  scope.startFrom(start);
  return scope;
}

const shown = (scope: Scope) => [...scope.shown().entities.keys()];

describe('what the diagram shows', () => {
  it('is all of a small model', () => {
    assert.equal(shown(scopeOf(chain(smallModel), 'e5')).length, smallModel);
  });

  it('is the current entity and its neighbours in a large one, until it is expanded', () => {
    const scope = scopeOf(chain(50), 'e5');
    assert.deepEqual(shown(scope), ['e4', 'e5', 'e6']);
    assert.deepEqual(['e5', 'e6'].map(scope.shown().hiddenNeighbours), [0, 1]);
    scope.expand('e6');
    assert.deepEqual(shown(scope), ['e4', 'e5', 'e6', 'e7']);
    scope.showWholeModel(true);
    assert.equal(shown(scope).length, 50);
  });

  it("brings in a hub's neighbours step by step, starting from the hub when no entity is current", () => {
    const scope = scopeOf(star(1000));
    assert.equal(shown(scope).length, 1 + neighboursPerStep);
    scope.expand('e0');
    assert.equal(shown(scope).length, 1 + 2 * neighboursPerStep);
  });

  it('leaves out the links between neighbours until one of them is expanded', () => {
    const scope = scopeOf(diagramOf(50, [[0, 1], [0, 2], [1, 2]]), 'e0');
    assert.equal(scope.shown().links.length, 2);
    assert.equal(scope.shown().hiddenNeighbours('e1'), 1);
    scope.expand('e1');
    assert.equal(scope.shown().links.length, 3);
  });

  it('is never all of a huge model', () => {
    const scope = scopeOf(chain(largestWholeModel + 1), 'e0');
    scope.showWholeModel(true);
    assert.deepEqual(shown(scope), ['e0', 'e1']);
  });

  it('returns to the current entity after an edit has hidden it for a while', () => {
    const scope = scopeOf(chain(50), 'e49');
    scope.setDiagram(chain(49));
    assert.deepEqual(shown(scope), ['e0', 'e1', 'e2']);
    scope.setDiagram(chain(50));
    assert.deepEqual(shown(scope), ['e48', 'e49']);
  });
});
