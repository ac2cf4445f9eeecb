/** Something that computations read. When it changes, everything that read it is dropped and computed again on demand. */
export class Signal {
  private readers: Computation[] | undefined = undefined;

  /** Notes the running computation as a reader. */
  track(): void {
    const reader = running;
    if (!reader) return;
    const readers = this.readers;
    if (!readers) this.readers = [reader];
    else if (readers.length < 8) {
      if (readers.includes(reader)) return;
      const free = readers.findIndex(isDropped);
      if (free >= 0) readers[free] = reader;
      // Most signals have few readers, and `push` would reserve room for sixteen more.
      else this.readers = readers.concat(reader);
    } else if (readers[readers.length - 1] !== reader) {
      // Dropped readers are swept at each power of two, which keeps the list in proportion to the living ones.
      if ((readers.length & (readers.length - 1)) === 0) this.sweep(readers);
      readers.push(reader);
    }
  }

  get isRead(): boolean {
    return this.readers?.some((reader) => !reader.dropped) ?? false;
  }

  changed(): void {
    const pending: Signal[] = [this];
    for (let signal = pending.pop(); signal; signal = pending.pop()) {
      const readers = signal.readers ?? [];
      signal.readers = undefined;
      for (const reader of readers) if (reader.drop()) pending.push(reader);
    }
  }

  private sweep(readers: Computation[]): void {
    const living = new Set(readers.filter((reader) => !reader.dropped));
    if (living.size > readers.length * 0.75) return;
    readers.length = 0;
    for (const reader of living) readers.push(reader);
  }
}

export interface ComputationOwner {
  forget(key: string, computation: Computation): void;
}

/** One run of a function. It is never rerun: its owner starts a new one. */
export class Computation<T = unknown> extends Signal {
  dropped = false;
  value: T | undefined = undefined;

  constructor(
    private readonly owner: ComputationOwner,
    private readonly key: string,
  ) {
    super();
  }

  drop(): boolean {
    if (this.dropped) return false;
    this.dropped = true;
    this.value = undefined;
    this.owner.forget(this.key, this);
    return true;
  }
}

function isDropped(computation: Computation): boolean {
  return computation.dropped;
}

let running: Computation | undefined;

export class Graph {
  /** Without `tracking` results are cached but nothing is recorded, which is all that a one-off run needs. */
  constructor(private readonly tracking: boolean) {}

  run<T>(computation: Computation, compute: (key: string) => T, key: string): T {
    const outer = running;
    running = this.tracking ? computation : undefined;
    try {
      return compute(key);
    } finally {
      running = outer;
    }
  }
}

/** A cached function of a string. It must not call itself with the same key. */
export class Memo<T> implements ComputationOwner {
  private readonly results = new Map<string, Computation<T>>();

  constructor(
    private readonly graph: Graph,
    private readonly compute: (key: string) => T,
  ) {}

  get(key: string): T {
    let result = this.results.get(key);
    if (result) result.track();
    else {
      result = new Computation<T>(this, key);
      // Tracked first, so that a caller is also dropped when the cause of a throw goes away.
      result.track();
      result.value = this.graph.run(result, this.compute, key);
      this.results.set(key, result);
    }
    return result.value as T;
  }

  forget(key: string, computation: Computation): void {
    if (this.results.get(key) === computation) this.results.delete(key);
  }
}

/** Signals made on demand, so that a reader can also depend on what does not exist yet. */
export class KeyedSignals {
  private readonly signals = new Map<string, Signal>();
  private sweepAt = 1024;

  track(key: string): void {
    if (!running) return;
    let signal = this.signals.get(key);
    if (!signal) {
      if (this.signals.size >= this.sweepAt) this.sweep();
      this.signals.set(key, (signal = new Signal()));
    }
    signal.track();
  }

  changed(key: string): void {
    const signal = this.signals.get(key);
    this.signals.delete(key);
    signal?.changed();
  }

  private sweep(): void {
    for (const [key, signal] of this.signals) if (!signal.isRead) this.signals.delete(key);
    this.sweepAt = Math.max(1024, this.signals.size * 2);
  }
}

export class Cell<T> extends Signal {
  constructor(private value: T) {
    super();
  }

  get(): T {
    this.track();
    return this.value;
  }

  set(value: T): void {
    if (value === this.value) return;
    this.value = value;
    this.changed();
  }
}
