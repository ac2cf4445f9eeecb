import { encloses, siteOf } from '../syntax/site';
import type { Change } from './dialect';
import { textOf, type Fact } from './facts';

/** All of the changes, or none when one of them cannot be written. */
export function together(...changes: Change[]): Change {
  return changes.every((change) => change) ? changes.flatMap((change) => change ?? []) : undefined;
}

/** Rewrites a string that is written in place. */
export function rewrite(fact: Fact<string> | undefined, value: string): Change {
  const text = textOf(fact);
  return fact && text && !text.parts && !text.computed && encloses(fact, text)
    ? [{ op: 'replaceText', at: siteOf(text), value }]
    : undefined;
}
