import assert from 'node:assert/strict';
import { Directory } from '../../server/src/incremental/directory';
import { Cell, Graph, KeyedSignals, Memo } from '../../server/src/incremental/graph';
import { Stage } from '../../server/src/incremental/stage';

/** A memo that lists the keys it has computed. */
function counting(compute, tracking = true) {
  const computed = [];
  const memo = new Memo(new Graph(tracking), (key) => (computed.push(key), compute(key)));
  return { get: (key = '') => memo.get(key), computed };
}

describe('Memo', () => {
  it('computes again only what read a changed cell, directly or not', () => {
    const cells = { a: new Cell(1), b: new Cell(2) };
    const inner = counting((key) => cells[key].get());
    const sum = counting(() => inner.get('a') + inner.get('b'));
    assert.equal(sum.get(), 3);
    cells.a.set(10);
    assert.equal(sum.get(), 12);
    assert.deepEqual(inner.computed, ['a', 'b', 'a']);
  });

  it('keeps its result, undefined too, when a cell is set to the value it has', () => {
    const cell = new Cell(undefined);
    const memo = counting(() => cell.get());
    memo.get();
    cell.set(undefined);
    memo.get();
    assert.equal(memo.computed.length, 1);
  });

  it('forgets what an earlier run read', () => {
    const [isOn, value] = [new Cell(true), new Cell(1)];
    const memo = counting(() => isOn.get() && value.get());
    memo.get();
    isOn.set(false);
    memo.get();
    value.set(2);
    assert.equal(memo.get(), false);
    assert.equal(memo.computed.length, 2);
  });

  it('drops a caller that caught a throw when the cause goes away', () => {
    const text = new Cell('{');
    const parsed = counting(() => JSON.parse(text.get()));
    const caller = counting(() => {
      try {
        return parsed.get();
      } catch {
        return 'failed';
      }
    });
    assert.equal(caller.get(), 'failed');
    text.set('7');
    assert.equal(caller.get(), 7);
  });

  it('drops a chain longer than the stack', () => {
    const start = new Cell(0);
    const chain = counting((key) => (key === '0' ? start.get() : chain.get(String(key - 1)) + 1));
    const last = () => Array.from({ length: 30_000 }, (_, index) => chain.get(String(index))).at(-1);
    last();
    start.set(1);
    assert.equal(last(), 30_000);
  });

  it('only caches without tracking', () => {
    const cell = new Cell(1);
    const memo = counting(() => cell.get(), false);
    memo.get();
    assert.equal(cell.isRead, false);
    cell.set(2);
    assert.equal(memo.get(), 1);
  });

  it('keeps a lasting reader while thousands of others come and go', () => {
    const [shared, restless] = [new Cell(1), new Cell(0)];
    const signals = new KeyedSignals();
    const lasting = counting(() => (signals.track('lasting'), shared.get()));
    const passing = counting(() => (signals.track(String(restless.get())), shared.get()));
    for (const change of [() => shared.set(2), () => signals.changed('lasting')]) {
      lasting.get();
      for (let round = 0; round < 3000; round++) {
        restless.set(restless.get() + 1);
        passing.get();
      }
      change();
    }
    lasting.get();
    assert.equal(lasting.computed.length, 3);
  });
});

describe('Directory', () => {
  it('sorts values, and keeps one that another owner also lists', () => {
    const directory = new Directory();
    directory.set('one', [['key', 'b'], ['key', 'c']]);
    directory.set('two', [['key', 'b'], ['key', 'a']]);
    assert.deepEqual(directory.get('key'), ['a', 'b', 'b', 'c']);
    directory.set('one', []);
    assert.deepEqual(directory.get('key'), ['a', 'b']);
  });

  it('drops the readers of a key, a missing one too, only when its values change', () => {
    const directory = new Directory();
    const reader = counting((key) => directory.get(key).join());
    const read = () => ['kept', 'new'].map((key) => reader.get(key));
    directory.set('file', [['kept', 'a']]);
    assert.deepEqual(read(), ['a', '']);
    directory.set('file', [['new', 'b'], ['kept', 'a']]);
    assert.deepEqual(read(), ['a', 'b']);
    assert.deepEqual(reader.computed, ['kept', 'new', 'new']);
  });
});

describe('Stage', () => {
  function stageOver(cells) {
    const published = [];
    const stage = new Stage(new Graph(true), (file) => cells[file].get(), (file, result) => published.push(file + result));
    for (const file of [...Object.keys(cells), ...Object.keys(cells)]) stage.queue(file);
    const drain = () => {
      while (!stage.isIdle) stage.runNext();
      return published.splice(0);
    };
    return { stage, drain };
  }

  it('runs each job once, and again when what it read changes', () => {
    const cells = { a: new Cell(1), b: new Cell(1) };
    const { drain } = stageOver(cells);
    assert.deepEqual(drain(), ['a1', 'b1']);
    cells.b.set(2);
    cells.b.set(3);
    assert.deepEqual(drain(), ['b3']);
  });

  it('lets a job go ahead without running it twice', () => {
    const { stage, drain } = stageOver({ a: new Cell(1), b: new Cell(1), c: new Cell(1) });
    stage.runIfQueued('c');
    stage.prefer('b');
    assert.deepEqual(drain(), ['c1', 'b1', 'a1']);
  });
});
