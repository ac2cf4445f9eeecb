import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { eventually } from '../eventually';

export const uriOf = (file: string) => vscode.Uri.joinPath(vscode.workspace.workspaceFolders![0]!.uri, file);

export async function open(file: string) {
  return (await vscode.window.showTextDocument(uriOf(file), { preview: false })).document;
}

export async function textOf(file: string) {
  return (await vscode.workspace.openTextDocument(uriOf(file))).getText();
}

/** The position of `|` within the first occurrence of the text around it. */
export function at(document: vscode.TextDocument, marked: string) {
  const offset = document.getText().indexOf(marked.replace('|', ''));
  assert.ok(offset >= 0, `${marked} is not in ${document.fileName}`);
  return document.positionAt(offset + Math.max(0, marked.indexOf('|')));
}

export async function type(file: string, old: string, text: string) {
  const document = await open(file);
  const start = at(document, old);
  const edit = new vscode.WorkspaceEdit();
  edit.replace(document.uri, new vscode.Range(start, start.translate(0, old.length)), text);
  assert.ok(await vscode.workspace.applyEdit(edit));
  return document;
}

/** Errors and warnings, without advice. */
function problems(file: string) {
  return vscode.languages.getDiagnostics(uriOf(file)).filter(each => each.source === 'entitylint' && each.severity <= vscode.DiagnosticSeverity.Warning);
}

const ruleOf = ({ code }: vscode.Diagnostic) => (typeof code === 'object' ? code.value : code);

export function expectRules(file: string, ...rules: string[]) {
  return eventually(() => {
    const found = problems(file);
    assert.deepEqual(found.map(ruleOf), rules, `${file} has ${JSON.stringify(found.map(ruleOf))}, not ${JSON.stringify(rules)}`);
    return found;
  });
}

export async function applyFix(file: string, rule: string, title: RegExp) {
  const { uri } = await open(file);
  const [problem] = await expectRules(file, rule);
  const fix = await eventually(async () => {
    const actions = await vscode.commands.executeCommand<vscode.CodeAction[]>('vscode.executeCodeActionProvider', uri, problem!.range, 'quickfix', 20);
    const found = actions.find(action => title.test(action.title));
    assert.ok(found?.edit, `No ${title} among ${JSON.stringify(actions.map(action => action.title))}`);
    return found.edit;
  });
  assert.ok(await vscode.workspace.applyEdit(fix));
  await expectRules(file);
}

export async function expectHover(file: string, marked: string, expected: RegExp) {
  const document = await open(file);
  await eventually(async () => {
    const hovers = await vscode.commands.executeCommand<vscode.Hover[]>('vscode.executeHoverProvider', document.uri, at(document, marked));
    assert.match(hovers.flatMap(hover => hover.contents.map(part => (typeof part === 'string' ? part : part.value))).join('\n'), expected);
  });
}

export async function expectFirstCompletion(document: vscode.TextDocument, marked: string, expected: string) {
  await eventually(async () => {
    const { items } = await vscode.commands.executeCommand<vscode.CompletionList>('vscode.executeCompletionItemProvider', document.uri, at(document, marked));
    const [first] = items.filter(item => item.kind !== vscode.CompletionItemKind.Text && item.kind !== vscode.CompletionItemKind.Snippet);
    assert.equal(typeof first?.label === 'object' ? first.label.label : first?.label, expected);
  });
}

export async function revertAll() {
  for (const document of vscode.workspace.textDocuments.filter(each => each.isDirty)) {
    await vscode.window.showTextDocument(document);
    await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
  }
  await vscode.commands.executeCommand('workbench.action.closeAllEditors');
}
