import * as vscode from 'vscode';
import { renameCommand, revealCommand } from '../../server/src/lsp/protocol';
import { DiagramPanel } from './diagram/panel';
import { MappingRenameProvider, renameAttribute } from './rename/rename';
import { revealPosition } from './reveal';
import { mappingDocuments, Server } from './server';
import { showUnresolved, showUnresolvedCommand, StatusBar } from './status-bar';

let server: Server | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const started = (server = new Server(context.asAbsolutePath('dist/server.js')));
  const diagram = new DiagramPanel(started, context.extensionUri);
  context.subscriptions.push(
    diagram,
    new StatusBar(started),
    vscode.languages.registerRenameProvider(mappingDocuments, new MappingRenameProvider(started)),
    vscode.commands.registerCommand('entitylint.showDiagram', () => diagram.show()),
    vscode.commands.registerCommand('entitylint.restart', () => started.restart()),
    vscode.commands.registerCommand(showUnresolvedCommand, () => showUnresolved(started)),
    vscode.commands.registerCommand(renameCommand, renameAttribute.bind(undefined, started)),
    vscode.commands.registerCommand(revealCommand, revealPosition),
  );
  await started.start();
}

export async function deactivate(): Promise<void> {
  await server?.dispose();
}
