import * as vscode from 'vscode';
import type * as lsp from 'vscode-languageclient';
import type { RenamePlan } from '../../../server/src/lsp/protocol';
import { toRange } from '../conversions';
import { joinEdits, type Replacement } from './join-edits';
import { languageRename } from './language-rename';

interface FileEdit {
  readonly uri: string;
  readonly edit: lsp.TextEdit;
}

function inFile(uri: string | vscode.Uri, edits: readonly lsp.TextEdit[]): FileEdit[] {
  const normalised = (typeof uri === 'string' ? vscode.Uri.parse(uri) : uri).toString();
  return edits.map((edit) => ({ uri: normalised, edit }));
}

function mappingEdits({ changes = {}, documentChanges = [] }: lsp.WorkspaceEdit = {}): FileEdit[] {
  return [
    ...Object.entries(changes).flatMap(([uri, edits]) => inFile(uri, edits)),
    ...documentChanges.flatMap((change) =>
      'edits' in change
        ? inFile(
            change.textDocument.uri,
            change.edits.filter((edit) => 'newText' in edit),
          )
        : [],
    ),
  ];
}

async function confirmWithoutLanguageRename(name: string): Promise<boolean> {
  const detail =
    'No extension offers a rename for this code. Entitylint can rename the declaration, its mappings and its queries, ' +
    'but you will have to update any other code that uses it.';
  return (
    (await vscode.window.showWarningMessage(`Code that uses "${name}" will not be renamed.`, { modal: true, detail }, 'Rename Anyway')) !==
    undefined
  );
}

/** Undefined when the user declines a rename that would leave ordinary code behind. */
async function codeEdits(plan: RenamePlan): Promise<FileEdit[] | undefined> {
  const edits: FileEdit[] = [];
  let confirmed = false;
  for (const member of plan.members) {
    const renamed = await languageRename(member);
    if (renamed) {
      edits.push(...renamed.entries().flatMap(([uri, fileEdits]) => inFile(uri, fileEdits)));
      continue;
    }
    confirmed ||= await confirmWithoutLanguageRename(plan.name);
    if (!confirmed) return undefined;
    edits.push(...inFile(member.location.uri, [{ range: member.location.range, newText: member.newName }]));
  }
  return edits;
}

function replacementsIn(document: vscode.TextDocument, edits: readonly FileEdit[]): Replacement[] {
  return edits
    .filter(({ uri }) => uri === document.uri.toString())
    .map(({ edit }) => {
      const { start, end } = toRange(edit.range);
      return { start: document.offsetAt(start), end: document.offsetAt(end), text: edit.newText };
    });
}

/** The plan's edit and the language's own rename as one edit, which is empty when the user declines. */
export async function completeRename(plan: RenamePlan): Promise<vscode.WorkspaceEdit> {
  const result = new vscode.WorkspaceEdit();
  const code = await codeEdits(plan);
  if (!code) return result;
  const mappings = mappingEdits(plan.edit);
  for (const uri of new Set([...mappings, ...code].map((edit) => edit.uri))) {
    const document = await vscode.workspace.openTextDocument(vscode.Uri.parse(uri));
    const joined = joinEdits(document.getText(), replacementsIn(document, mappings), replacementsIn(document, code));
    if (!joined)
      throw new Error(`The language's rename and the mappings' rename disagree in ${vscode.workspace.asRelativePath(document.uri)}.`);
    for (const { start, end, text } of joined) {
      result.replace(document.uri, new vscode.Range(document.positionAt(start), document.positionAt(end)), text);
    }
  }
  return result;
}
