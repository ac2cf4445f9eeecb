import type { AnalysisApi } from '../analysis/api';
import type { Finding } from '../analysis/finding';
import type { TextEdit } from '../syntax/edits';
import { sameSite } from '../syntax/site';

export interface FixPolicy {
  readonly unsafe: boolean;
  readonly mayEdit: (path: string) => boolean;
}

export interface PlannedFix {
  readonly finding: Finding;
  readonly edits: readonly TextEdit[];
}

/**
 * The edits of each finding's first fix, as far as they can be applied together; a fix that overlaps an earlier one is left out.
 * An edit that several fixes need, such as an import, is listed with the first.
 */
export function planFixes(analysis: Pick<AnalysisApi, 'textEdits'>, findings: readonly Finding[], policy: FixPolicy): PlannedFix[] {
  const planned: PlannedFix[] = [];
  const taken = new Map<string, TextEdit[]>();
  for (const finding of findings) {
    const { severity, fixes } = finding;
    const [fix] = fixes;
    // Advice is about a mapping that works, so it never justifies a change of schema.
    if (!fix || !(fix.safe || (policy.unsafe && severity !== 'info'))) continue;
    const edits = analysis.textEdits(fix);
    if (!edits?.every((edit) => policy.mayEdit(edit.file))) continue;
    const fresh = edits.filter((edit) => !taken.get(edit.file)?.some((other) => sameSite(edit, other) && edit.text === other.text));
    const overlaps = fresh.some((edit) => taken.get(edit.file)?.some((other) => edit.start <= other.end && other.start <= edit.end));
    if (overlaps || fresh.length === 0) continue;
    planned.push({ finding, edits: fresh });
    for (const edit of fresh) taken.set(edit.file, [...(taken.get(edit.file) ?? []), edit]);
  }
  return planned;
}
