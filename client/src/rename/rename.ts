import * as vscode from 'vscode';
import type * as lsp from 'vscode-languageclient';
import { messageOf, notificationText, toPosition, toRange } from '../conversions';
import type { Server } from '../server';
import { completeRename } from './workspace-edit';

/** Asking the language for its rename goes through every provider, ours included, which must not start over. */
let renaming = false;

/** A failure is reported here and gives an empty edit: were it thrown, VS Code would go on to a rename that leaves the mappings behind. */
async function renameEdit(server: Server, uri: vscode.Uri, position: vscode.Position, newName: string): Promise<vscode.WorkspaceEdit> {
  renaming = true;
  try {
    const plan = await server.renamePlan(uri, position, newName);
    if (!plan) throw new Error('The attribute is no longer there.');
    return await completeRename(plan);
  } catch (error) {
    void vscode.window.showErrorMessage(notificationText(`Nothing was renamed. ${messageOf(error)}`));
    return new vscode.WorkspaceEdit();
  } finally {
    renaming = false;
  }
}

/** F2 in mapping strings and XML. Anywhere else, the member included, it gives no answer, so that the language's own rename runs. */
export class MappingRenameProvider implements vscode.RenameProvider {
  constructor(private readonly server: Server) {}

  async prepareRename(
    document: vscode.TextDocument,
    position: vscode.Position,
  ): Promise<{ range: vscode.Range; placeholder: string } | undefined> {
    if (renaming) return undefined;
    // A stopped server must not take F2 away from ordinary code.
    const plan = await this.server.renamePlan(document.uri, position).catch(() => null);
    return plan && !plan.onMember ? { range: toRange(plan.origin.range), placeholder: plan.name } : undefined;
  }

  async provideRenameEdits(
    document: vscode.TextDocument,
    position: vscode.Position,
    newName: string,
  ): Promise<vscode.WorkspaceEdit | undefined> {
    return (await this.prepareRename(document, position)) && renameEdit(this.server, document.uri, position, newName);
  }
}

/** The refactoring on a member. Without arguments it starts from the cursor, and without `newName` it asks for one. */
export async function renameAttribute(server: Server, uri?: string, position?: lsp.Position, newName?: string): Promise<void> {
  const editor = vscode.window.activeTextEditor;
  const file = uri ? vscode.Uri.parse(uri) : editor?.document.uri;
  const cursor = position ? toPosition(position) : editor?.selection.active;
  const plan = file && cursor && (await server.renamePlan(file, cursor));
  if (!plan) {
    void vscode.window.showInformationMessage('Put the cursor on a mapped attribute, or on its name in a mapping, to rename it.');
    return;
  }
  newName ??= await vscode.window.showInputBox({
    title: 'Rename Attribute and Its Mappings',
    prompt: 'Names in the database stay as they are.',
    value: plan.name,
  });
  if (!newName || newName === plan.name) return;
  await vscode.workspace.applyEdit(await renameEdit(server, file, cursor, newName), { isRefactoring: true });
}
