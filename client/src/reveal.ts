import * as vscode from 'vscode';
import type * as lsp from 'vscode-languageclient';
import { toPosition } from './conversions';

export async function revealPosition(uri: string, position: lsp.Position, viewColumn?: vscode.ViewColumn): Promise<void> {
  const cursor = toPosition(position);
  await vscode.window.showTextDocument(vscode.Uri.parse(uri), { selection: new vscode.Range(cursor, cursor), viewColumn });
}
