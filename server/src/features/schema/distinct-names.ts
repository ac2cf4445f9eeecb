/** Hands out names, numbering those that are taken. */
export class DistinctNames {
  private readonly taken = new Set<string>();

  /** `fit` makes a name acceptable while keeping its suffix; names with one `key` count as the same. */
  constructor(
    private readonly fit: (name: string, suffix: string) => string = (name, suffix): string => name + suffix,
    private readonly key: (name: string) => string = (name): string => name,
  ) {}

  take(name: string): string {
    for (let number = 1; ; number++) {
      const candidate = this.fit(name, number === 1 ? '' : ` (${number})`);
      if (this.taken.has(this.key(candidate))) continue;
      this.taken.add(this.key(candidate));
      return candidate;
    }
  }
}
