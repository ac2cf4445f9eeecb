import { SweptMap } from './swept-map';

/** Something that computations read. When it changes, everything that read it is dropped and computed again on demand. */
export class Signal {
  /** Most signals have one reader, which needs no list. */
  private readers: Computation | Computation[] | undefined = undefined;

  /** Notes the running computation as a reader. */
  track(): void {
    const reader = running;
    if (!reader) return;
    const readers = this.readers;
    if (readers === reader) return;
    if (!Array.isArray(readers)) this.readers = readers && !readers.dropped ? [readers, reader] : reader;
    else if (readers.length < 8) {
      if (readers.includes(reader)) return;
      const free = readers.findIndex(isDropped);
      if (free >= 0) readers[free] = reader;
      // `push` would reserve room for sixteen more.
      else this.readers = readers.concat(reader);
    } else if (readers[readers.length - 1] !== reader) {
      // Dropped readers are swept at each power of two, which keeps the list in proportion to the living ones.
      if ((readers.length & (readers.length - 1)) === 0) this.sweep(readers);
      readers.push(reader);
    }
  }

  get isRead(): boolean {
    return !this.allReaders().every(isDropped);
  }

  changed(): void {
    const pending: Signal[] = [this];
    for (let signal = pending.pop(); signal; signal = pending.pop()) {
      const readers = signal.allReaders();
      signal.readers = undefined;
      for (const reader of readers) if (reader.drop()) pending.push(reader);
    }
  }

  private allReaders(): readonly Computation[] {
    return Array.isArray(this.readers) ? this.readers : this.readers ? [this.readers] : [];
  }

  private sweep(readers: Computation[]): void {
    const living = new Set(readers.filter((reader) => !reader.dropped));
    if (living.size > readers.length * 0.75) return;
    readers.length = 0;
    for (const reader of living) readers.push(reader);
  }
}

/** One run of a function. It is never rerun: its owner starts a new one. */
export class Computation<T = unknown> extends Signal {
  dropped = false;
  value: T | undefined = undefined;

  drop(): boolean {
    if (this.dropped) return false;
    this.dropped = true;
    this.value = undefined;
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
export class Memo<T> {
  private readonly results = new SweptMap<Computation<T>>(isDropped);

  constructor(
    private readonly graph: Graph,
    private readonly compute: (key: string) => T,
  ) {}

  get(key: string): T {
    let result = this.results.get(key);
    if (result && !result.dropped) result.track();
    else {
      result = new Computation<T>();
      // Tracked first, so that a caller is also dropped when the cause of a throw goes away.
      result.track();
      result.value = this.graph.run(result, this.compute, key);
      this.results.set(key, result);
    }
    return result.value as T;
  }
}

/** Signals made on demand, so that a reader can also depend on what does not exist yet. */
export class KeyedSignals {
  private readonly signals = new SweptMap<Signal>((signal) => !signal.isRead);

  track(key: string): void {
    if (!running) return;
    let signal = this.signals.get(key);
    if (!signal) this.signals.set(key, (signal = new Signal()));
    signal.track();
  }

  changed(key: string): void {
    this.signals.get(key)?.changed();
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
