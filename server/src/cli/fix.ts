import type { TextEdit } from '../syntax/edits';
import { planFixes } from '../workspace/fix-plan';
import { rewriteFiles } from '../workspace/rewrite';
import { analyse, displayPath, type Project, reportedFindings } from './project';
import { counted, warn } from './terminal';

const maxPasses = 25;

/** Fixes files in passes, since one fix may uncover a finding or have to wait for another. */
export async function applyFixes(project: Project, { unsafe }: { readonly unsafe: boolean }): Promise<void> {
  const { analysis, workspace } = project;
  const refused = new Set<string>();
  const changed = new Set<string>();
  let applied = 0;
  const mayEdit = (path: string): boolean => workspace.reports(path) && !refused.has(path);

  for (let pass = 0; ; pass++) {
    const fixes = planFixes(analysis, reportedFindings(project), { unsafe, mayEdit });
    if (fixes.length === 0) break;
    if (pass === maxPasses) {
      warn(`Stopped fixing after ${maxPasses} passes. Run the command again for the rest.`);
      break;
    }
    for (const batch of batchesByFile(fixes)) {
      const edits = batch.flat();
      const refusal = rewriteFiles(edits, (path) => analysis.text(path));
      if (refusal) {
        refused.add(refusal.path);
        warn(`Left ${displayPath(refusal.path)} alone: ${refusal.reason}.`);
      } else {
        applied += batch.length;
        for (const { file } of edits) changed.add(file);
      }
      for (const { file } of edits) workspace.notice(file, 'modified');
    }
    await analyse(project);
  }
  if (applied > 0) warn(`Applied ${counted(applied, 'fix', 'fixes')} in ${counted(changed.size, 'file')}.`);
}

/** Fixes that share a file are written together, so that none is ever half applied. */
function batchesByFile(fixes: readonly TextEdit[][]): Set<TextEdit[][]> {
  const batches = new Map<string, TextEdit[][]>();
  for (const fix of fixes) {
    const joined = [...new Set(fix.map(({ file }) => batches.get(file) ?? []))].flat();
    joined.push(fix);
    for (const { file } of joined.flat()) batches.set(file, joined);
  }
  return new Set(batches.values());
}
