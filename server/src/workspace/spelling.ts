import { similarNames } from '../model/spelling-hints';

/** A sentence to append to a message about an unknown word, or nothing when no known word is near it. */
export function spellingHint(word: string, known: readonly string[]): string {
  const [meant] = similarNames(word, known);
  return meant ? ` Did you mean "${meant}"?` : '';
}
