import type { Finding } from '../analysis/finding';
import { planFixes, type PlannedFix } from '../workspace/fix-plan';
import { FixProgress } from '../workspace/fix-progress';
import { rewriteFiles } from '../workspace/rewrite';
import { analyse, displayPath, type Project, reportedFindings } from './project';
import { counted, warn } from './terminal';

const maxPasses = 25;

/** Fixes files in passes, since one fix may uncover a finding or have to wait for another. */
export async function applyFixes(project: Project, { unsafe }: { readonly unsafe: boolean }): Promise<void> {
  const { analysis, workspace } = project;
  const refused = new Set<string>();
  const changed = new Set<string>();
  const progress = new FixProgress();
  let findings = reportedFindings(project);
  let applied = 0;
  const mayEdit = (path: string): boolean => workspace.reports(path) && !refused.has(path);

  for (let pass = 0; ; pass++) {
    const fixes = planFixes(
      analysis,
      findings.filter((finding) => !progress.isStuck(finding)),
      { unsafe, mayEdit },
    );
    if (fixes.length === 0) break;
    if (pass === maxPasses) {
      warn(`Stopped fixing after ${maxPasses} passes. Run the command again for the rest.`);
      break;
    }
    const fixed: Finding[] = [];
    for (const batch of batchesByFile(fixes)) {
      const edits = batch.flatMap((fix) => fix.edits);
      const refusal = rewriteFiles(edits, (path) => analysis.text(path));
      if (refusal) {
        refused.add(refusal.path);
        warn(`Left ${displayPath(refusal.path)} alone: ${refusal.reason}.`);
      } else {
        for (const { finding } of batch) fixed.push(finding);
        for (const { file } of edits) changed.add(file);
      }
      for (const { file } of edits) workspace.notice(file, 'modified');
    }
    applied += fixed.length;
    await analyse(project);
    const before = findings;
    findings = reportedFindings(project);
    for (const { rule, site } of progress.recordPass(before, fixed, findings))
      warn(`A fix for ${rule} in ${displayPath(site.file)} did not clear its finding. Review that change.`);
  }
  if (applied > 0) warn(`Applied ${counted(applied, 'fix', 'fixes')} in ${counted(changed.size, 'file')}.`);
}

/** Fixes that share a file are written together, so that none is ever half applied. */
function batchesByFile(fixes: readonly PlannedFix[]): Set<PlannedFix[]> {
  const batches = new Map<string, PlannedFix[]>();
  for (const fix of fixes) {
    const joined = [...new Set(fix.edits.map(({ file }) => batches.get(file) ?? []))].flat();
    joined.push(fix);
    for (const { file } of joined.flatMap(({ edits }) => edits)) batches.set(file, joined);
  }
  return new Set(batches.values());
}
