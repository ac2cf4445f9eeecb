import * as vscode from 'vscode';
import type * as lsp from 'vscode-languageclient';

export function toPosition({ line, character }: lsp.Position): vscode.Position {
  return new vscode.Position(line, character);
}

export function toRange({ start, end }: lsp.Range): vscode.Range {
  return new vscode.Range(toPosition(start), toPosition(end));
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Notifications turn `[text](target)` into a link, which a name from the user's files must not become. */
export function notificationText(text: string): string {
  return text.replaceAll('](', '] (');
}
