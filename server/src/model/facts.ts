import type { Site, Text } from '../syntax/site';

/**
 * Something that a mapping states, at the place to point at. Its value is undefined when it is stated but cannot be read.
 * What is not stated has no fact at all.
 */
export interface Fact<T> extends Site {
  readonly value: T | undefined;
  /** The string behind it, where that stands elsewhere or in pieces. A plain string is its own fact. */
  readonly text?: Text;
}

/** The annotation, decorator, object or XML element that states something. */
export interface Marker extends Site {
  /** As the ORM's documentation has it: `JoinColumn` also for `<join-column>`. */
  readonly name: string;
  /** `indirect` is a wrapper decorator or a constant, whose options cannot be edited from here. */
  readonly form: 'annotation' | 'object' | 'element' | 'chain' | 'indirect';
  readonly module: string;
  /** How many arguments are written before the options object. */
  readonly positional: number;
  /** The list that is its only argument. */
  readonly lone?: Site;
}

export function textOf(fact: Fact<string> | undefined): Text | undefined {
  return fact && ('kind' in fact && fact.kind === 'text' ? (fact as Text) : fact.text);
}

export function factAt<T>(value: T | undefined, { file, start, end }: Site): Fact<T> {
  return { value, file, start, end };
}

/** The stated value, the fallback when nothing is stated, and undefined when it cannot be read. */
export function valueOr<T>(fact: Fact<T> | undefined, fallback: T): T | undefined {
  return fact ? fact.value : fallback;
}

export function isUnreadable(fact: Fact<unknown> | undefined): boolean {
  return fact !== undefined && fact.value === undefined;
}

export function markerNamed(holder: { readonly markers: readonly Marker[] }, ...names: string[]): Marker | undefined {
  return holder.markers.find((marker) => names.includes(marker.name));
}
