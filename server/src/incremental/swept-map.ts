const firstSweep = 1024;

/** Clears stale entries only once it has doubled. Deleting each at once and adding it again would make a `Map` double its table. */
export class SweptMap<T> {
  private readonly entries = new Map<string, T>();
  private sweepAt = firstSweep;

  constructor(private readonly isStale: (value: T) => boolean) {}

  get(key: string): T | undefined {
    return this.entries.get(key);
  }

  set(key: string, value: T): void {
    if (this.entries.size >= this.sweepAt) this.sweep();
    this.entries.set(key, value);
  }

  private sweep(): void {
    this.entries.forEach((value, key) => this.isStale(value) && this.entries.delete(key));
    this.sweepAt = Math.max(firstSweep, this.entries.size * 2);
  }
}
