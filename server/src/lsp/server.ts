import { type Connection, type InitializeResult, type ServerCapabilities, TextDocumentSyncKind } from 'vscode-languageserver';
import { version } from '../../../package.json';
import { codeActions } from './code-actions';
import type { Feature } from './context';
import { codeLenses } from './hover/code-lenses';
import { hover } from './hover/hover';
import { inlayHints } from './hover/inlay-hints';
import { completion } from './navigation/completion';
import { navigation } from './navigation/navigation';
import { rename } from './navigation/rename';
import { diagram } from './schema/diagram';
import { Session } from './session';
import { status } from './status';

const features: readonly Feature[] = [codeActions, status, hover, inlayHints, codeLenses, diagram, completion, navigation, rename];

export function serve(connection: Connection): void {
  connection.onInitialize((params): InitializeResult => {
    const session = new Session(connection, params);
    connection.onInitialized(() => session.start());
    connection.onShutdown(() => session.stop());
    const capabilities: ServerCapabilities = {
      textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
      workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
    };
    for (const feature of features) Object.assign(capabilities, feature(session));
    return { capabilities, serverInfo: { name: 'entitylint', version } };
  });
  connection.listen();
}
