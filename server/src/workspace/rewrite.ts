import { accessSync, chmodSync, chownSync, constants, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import type { TextEdit } from '../syntax/edits';
import { causeOf, realPath } from './disk';
import { decode, editBytes } from './encoding';
import { childOf, parentOf } from './paths';

export interface Refusal {
  readonly path: string;
  readonly reason: string;
}

/**
 * Applies edits to files on disk, given the text that they were worked out from.
 * Every new version is written in full beside its file before any replaces one, so a refusal leaves them all alone.
 */
export function rewriteFiles(edits: readonly TextEdit[], checkedText: (path: string) => string | undefined): Refusal | undefined {
  const drafts: { path: string; real: string; draft: string; original: Buffer }[] = [];
  let path = '';
  try {
    for (const [file, fileEdits] of editsByFile(edits)) {
      path = file;
      const real = realPath(path);
      accessSync(real, constants.W_OK);
      const original = readFileSync(real);
      if (decode(original) !== checkedText(path)) return changedMeanwhile(path);
      const edited = editBytes(original, fileEdits);
      if (!edited) return { path, reason: 'its encoding cannot hold the fix' };
      const draft = childOf(parentOf(real), `.entitylint-${process.pid}-${drafts.length}.tmp`);
      drafts.push({ path, real, draft, original });
      writeDraft(draft, edited, real);
    }
    const changed = drafts.find(({ real, original }) => !readFileSync(real).equals(original));
    if (changed) return changedMeanwhile(changed.path);
    for (const draft of drafts) {
      path = draft.path;
      renameSync(draft.draft, draft.real);
    }
    return undefined;
  } catch (error) {
    return { path, reason: causeOf(error) };
  } finally {
    for (const { draft } of drafts) rmSync(draft, { force: true });
  }
}

export function editsByFile(edits: readonly TextEdit[]): Map<string, TextEdit[]> {
  const byFile = new Map<string, TextEdit[]>();
  for (const edit of edits) {
    if (!byFile.get(edit.file)?.push(edit)) byFile.set(edit.file, [edit]);
  }
  return byFile;
}

function changedMeanwhile(path: string): Refusal {
  return { path, reason: 'it changed while it was being checked' };
}

/** Not write-file-atomic: its synchronous form overlooks a short write, and on a full disk cuts the file off. */
function writeDraft(draft: string, bytes: Buffer, original: string): void {
  const { mode, uid, gid } = statSync(original);
  writeFileSync(draft, bytes, { flag: 'wx', mode, flush: true });
  try {
    chownSync(draft, uid, gid);
  } catch {
    // Only the superuser may give a file away.
  }
  chmodSync(draft, mode);
}
