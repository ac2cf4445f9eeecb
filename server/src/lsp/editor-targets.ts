import { fileKind } from '../analysis/file-kinds';
import { isWithin } from '../workspace/paths';
import { folderTarget, projectTarget, type Target } from '../workspace/targets';

/** The workspace folders, and each open file outside them with its own project. */
export function editorTargets(folders: readonly string[], openFiles: readonly string[]): Target[] {
  const isLone = (path: string): boolean => !folders.some((folder) => isWithin(path, folder));
  // A library's file that the user has jumped to is not theirs to mend.
  const isOwnSource = (path: string): boolean => (fileKind(path) ?? 'settings') !== 'settings' && !path.includes('/node_modules/');
  return [...folders.map(folderTarget), ...openFiles.filter(isLone).filter(isOwnSource).sort().map(projectTarget)];
}
