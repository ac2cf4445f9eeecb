import { distance } from 'fastest-levenshtein';

function plain(name: string): string {
  return name.toLowerCase().replace(/[\s_]/g, '');
}

/** The candidates that a name may be a misspelling of, the likeliest first. */
export function similarNames(name: string, candidates: Iterable<string>): string[] {
  const wanted = plain(name).slice(0, 200);
  const scored = [...new Set(candidates)].flatMap((candidate) => {
    const other = plain(candidate).slice(0, 200);
    const score = distance(wanted, other);
    const isNear = score <= Math.max(2, wanted.length / 3) && score < Math.max(wanted.length, other.length) * 0.6;
    const overlaps = Math.min(wanted.length, other.length) >= 3 && (other.startsWith(wanted) || wanted.startsWith(other));
    return candidate !== name && (isNear || overlaps) ? [{ candidate, score }] : [];
  });
  return scored
    .sort((a, b) => a.score - b.score || a.candidate.localeCompare(b.candidate))
    .slice(0, 3)
    .map(({ candidate }) => candidate);
}
