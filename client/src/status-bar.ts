import * as vscode from 'vscode';
import type { Status, UnknownFact } from '../../server/src/lsp/protocol';
import { revealPosition } from './reveal';
import type { Server } from './server';

export const showUnresolvedCommand = 'entitylint.showUnresolved';

/** The entity count and what could not be resolved. Hidden in a project with no mappings. */
export class StatusBar implements vscode.Disposable {
  private readonly item = vscode.window.createStatusBarItem('entitylint.status', vscode.StatusBarAlignment.Right);
  private readonly subscription: vscode.Disposable;

  constructor(server: Server) {
    this.item.name = 'Entitylint';
    this.item.command = showUnresolvedCommand;
    this.subscription = server.onStatus((status) => this.update(status));
  }

  dispose(): void {
    this.subscription.dispose();
    this.item.dispose();
  }

  private update({ entities, unknown }: Status): void {
    this.item.text = `$(database) ${entities} ${entities === 1 ? 'entity' : 'entities'}${unknown > 0 ? `, ${unknown} unresolved` : ''}`;
    this.item.tooltip =
      unknown > 0
        ? 'Entitylint: rules stay silent on what could not be resolved. Click for the list.'
        : 'Entitylint: everything is resolved.';
    if (entities > 0) this.item.show();
    else this.item.hide();
    void vscode.commands.executeCommand('setContext', 'entitylint.hasEntities', entities > 0);
  }
}

interface Choice extends vscode.QuickPickItem {
  readonly run?: () => Thenable<unknown>;
}

/** A quick pick reads `$(name)` as an icon. */
function withoutIcons(text: string): string {
  return text.replace(/\$\([\w~-]+\)/g, '\\$&');
}

function choiceFor({ message, location: { uri, range } }: UnknownFact): Choice {
  return {
    label: withoutIcons(message),
    detail: withoutIcons(`${vscode.workspace.asRelativePath(vscode.Uri.parse(uri))}:${range.start.line + 1}`),
    run: () => revealPosition(uri, range.start),
  };
}

export async function showUnresolved(server: Server): Promise<void> {
  const facts = await server.unknowns();
  const choices: Choice[] = [
    { label: '$(type-hierarchy) Show Entity Diagram', run: () => vscode.commands.executeCommand('entitylint.showDiagram') },
    { label: 'unresolved', kind: vscode.QuickPickItemKind.Separator },
    ...facts.map(choiceFor),
  ];
  const placeHolder =
    facts.length > 0 ? 'Rules stay silent on these facts. Pick one to go to it.' : 'Everything in the mappings is resolved.';
  const choice = await vscode.window.showQuickPick(choices, { title: 'Entitylint', placeHolder, matchOnDetail: true });
  await choice?.run?.();
}
