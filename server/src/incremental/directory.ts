import { KeyedSignals } from './graph';

export type Listing = readonly [key: string, value: string];

/** Keys and values in turn, which takes a fifth of the room of pairs. */
type Packed = readonly string[];

const none: readonly string[] = [];

function pack(listings: readonly Listing[]): Packed {
  const packed = new Array<string>(2 * listings.length);
  listings.forEach(([key, value], i) => {
    packed[2 * i] = key;
    packed[2 * i + 1] = value;
  });
  return packed;
}

function unpack(packed: Packed): Listing[] {
  const listings: Listing[] = [];
  for (let i = 0; i < packed.length; i += 2) listings.push([packed[i] ?? '', packed[i + 1] ?? '']);
  return listings;
}

/** A table that many files write to. A reader of a key is dropped only when that key's values really change. */
export class Directory {
  private readonly values = new Map<string, string[]>();
  private readonly unsorted = new Set<string>();
  private readonly packedByOwner = new Map<string, Packed>();
  private readonly signals = new KeyedSignals();

  /** Sorted, so that results do not depend on the order in which files arrived. */
  get(key: string): readonly string[] {
    this.signals.track(key);
    const values = this.values.get(key);
    if (values && values.length > 1 && this.unsorted.delete(key)) values.sort();
    return values ?? none;
  }

  /** Replaces everything that `owner` listed. */
  set(owner: string, listings: readonly Listing[]): void {
    const before = this.packedByOwner.get(owner);
    if (before?.length === 2 * listings.length && listings.every(([key, value], i) => before[2 * i] === key && before[2 * i + 1] === value))
      return;
    if (listings.length > 0) this.packedByOwner.set(owner, pack(listings));
    else if (before) this.packedByOwner.delete(owner);
    if (!before) {
      for (const listing of listings) this.add(listing);
      return;
    }
    const balance = new Map<string, { listing: Listing; count: number }>();
    const count = (listing: Listing, step: number): void => {
      const id = listing.join('\0');
      balance.set(id, { listing, count: (balance.get(id)?.count ?? 0) + step });
    };
    for (const listing of unpack(before)) count(listing, -1);
    for (const listing of listings) count(listing, 1);
    for (const { listing, count: difference } of balance.values()) {
      for (let i = 0; i < Math.abs(difference); i++) {
        if (difference > 0) this.add(listing);
        else this.remove(listing);
      }
    }
  }

  /** Untracked: for summaries and features, not for rules. */
  *listings(): Iterable<Listing> {
    for (const packed of this.packedByOwner.values()) yield* unpack(packed);
  }

  private add([key, value]: Listing): void {
    const values = this.values.get(key);
    if (values) {
      values.push(value);
      this.unsorted.add(key);
    } else this.values.set(key, [value]);
    this.signals.changed(key);
  }

  private remove([key, value]: Listing): void {
    const values = this.values.get(key) ?? [];
    values.splice(values.indexOf(value), 1);
    if (values.length === 0) {
      this.values.delete(key);
      this.unsorted.delete(key);
    }
    this.signals.changed(key);
  }
}
