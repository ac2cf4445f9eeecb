import type { Finding } from '../analysis/finding';

/** Positions move as fixes are applied, so a finding is known by its words. */
function keyOf({ site, rule, message }: Finding): string {
  return [site.file, rule, message].join('\0');
}

function countByKey(findings: readonly Finding[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const key of findings.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

/** Notices findings that outlast their fix, which would otherwise be applied again in every pass. */
export class FixProgress {
  private readonly stuck = new Set<string>();

  isStuck(finding: Finding): boolean {
    return this.stuck.has(keyOf(finding));
  }

  /** Gives those of the `fixed` findings that are no fewer after the pass than before it. */
  recordPass(before: readonly Finding[], fixed: readonly Finding[], after: readonly Finding[]): Finding[] {
    const [earlier, later] = [countByKey(before), countByKey(after)];
    const remaining = fixed.filter((finding) => (later.get(keyOf(finding)) ?? 0) >= (earlier.get(keyOf(finding)) ?? 1));
    for (const finding of remaining) this.stuck.add(keyOf(finding));
    return remaining;
  }
}
