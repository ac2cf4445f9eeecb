import { closest, distance } from 'fastest-levenshtein';

/** A sentence to append to a message about an unknown word, or nothing when no known word is near it. */
export function spellingHint(word: string, known: readonly string[]): string {
  if (known.length === 0) return '';
  const nearest = closest(word, known);
  const isNear = distance(word.toLowerCase(), nearest.toLowerCase()) <= Math.max(2, nearest.length / 3);
  const meant = isNear ? nearest : known.find((candidate) => word.length > 2 && candidate.startsWith(word));
  return meant ? ` Did you mean "${meant}"?` : '';
}
