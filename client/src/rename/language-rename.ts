import { setTimeout } from 'node:timers/promises';
import * as vscode from 'vscode';
import type { RenamePlan } from '../../../server/src/lsp/protocol';
import { toPosition } from '../conversions';

const attemptsWhileStarting = 10;
const pauseMilliseconds = 500;

function hasOtherExtension(language: string): boolean {
  return vscode.extensions.all.some(({ packageJSON }) => {
    const manifest = packageJSON as { name: string; activationEvents?: string[] };
    return manifest.name !== 'entitylint' && manifest.activationEvents?.includes(`onLanguage:${language}`);
  });
}

/** What F2 on the member would do to ordinary code, or undefined where no extension can rename it. */
export async function languageRename({ location, newName }: RenamePlan['members'][number]): Promise<vscode.WorkspaceEdit | undefined> {
  const { uri, languageId } = await vscode.workspace.openTextDocument(vscode.Uri.parse(location.uri));
  // Opening the document may only now have woken the language's extension.
  const attempts = hasOtherExtension(languageId) ? attemptsWhileStarting : 1;
  for (let attempt = 0; attempt < attempts; attempt++) {
    if (attempt > 0) await setTimeout(pauseMilliseconds);
    const edit = await vscode.commands
      .executeCommand<vscode.WorkspaceEdit | undefined>(
        'vscode.executeDocumentRenameProvider',
        uri,
        toPosition(location.range.start),
        newName,
      )
      // The command rejects when no provider answers.
      .then(undefined, () => undefined);
    if (edit?.size) return edit;
  }
  return undefined;
}
