import * as vscode from 'vscode';
import { LanguageClient, State, TransportKind } from 'vscode-languageclient/node';
import * as protocol from '../../server/src/lsp/protocol';

export const mappingDocuments = [
  ...['typescript', 'typescriptreact', 'java', 'xml'].map((language) => ({ scheme: 'file', language })),
  { scheme: 'file', pattern: '**/*.{hbm,ent}' },
];

function initializationOptions(): protocol.InitializationOptions {
  const settings = vscode.workspace.getConfiguration('entitylint');
  return { clientCommands: true, settings: { inlayHints: settings.get('inlayHints'), codeLens: settings.get('codeLens') } };
}

/** The language server, with Entitylint's additions to the protocol as methods. */
export class Server {
  private readonly client: LanguageClient;
  private readonly statusEmitter = new vscode.EventEmitter<protocol.Status>();
  readonly onStatus = this.statusEmitter.event;

  constructor(module: string) {
    this.client = new LanguageClient(
      'entitylint',
      'Entitylint',
      { module, transport: TransportKind.ipc },
      {
        documentSelector: [...mappingDocuments, { scheme: 'file', pattern: '**/entitylint.json' }],
        initializationOptions,
        synchronize: { configurationSection: 'entitylint' },
        markdown: { isTrusted: { enabledCommands: [protocol.revealCommand] } },
      },
    );
    this.client.onNotification(protocol.statusNotification, (status: protocol.Status) => this.statusEmitter.fire(status));
    this.client.onDidChangeState(({ newState }) => {
      if (newState === State.Stopped) this.statusEmitter.fire({ entities: 0, unknown: 0 });
    });
  }

  start(): Promise<void> {
    return this.client.start();
  }

  restart(): Promise<void> {
    return this.client.isRunning() ? this.client.restart() : this.client.start();
  }

  async dispose(): Promise<void> {
    await this.client.dispose();
    this.statusEmitter.dispose();
  }

  unknowns(): Promise<protocol.UnknownFact[]> {
    return this.client.sendRequest(protocol.unknownsRequest);
  }

  diagram(): Promise<protocol.Diagram> {
    return this.client.sendRequest(protocol.diagramRequest);
  }

  renamePlan(uri: vscode.Uri, { line, character }: vscode.Position, newName?: string): Promise<protocol.RenamePlan | null> {
    const params: protocol.RenamePlanParams = { textDocument: { uri: uri.toString() }, position: { line, character }, newName };
    return this.client.sendRequest(protocol.renamePlanRequest, params);
  }
}
