import * as vscode from 'vscode';
import type { Diagram } from '../../../server/src/lsp/protocol';
import { messageOf, notificationText, toRange } from '../conversions';
import { revealPosition } from '../reveal';
import type { Server } from '../server';
import type { FromWebview, ToWebview } from './messages';
import { diagramPage } from './page';

const refreshDelayMilliseconds = 250;

function entityAt(diagram: Diagram, editor: vscode.TextEditor | undefined): string | undefined {
  if (!editor) return undefined;
  const inFile = diagram.entities.filter(({ location }) => vscode.Uri.parse(location.uri).fsPath === editor.document.uri.fsPath);
  const around = inFile.filter(({ location }) => toRange(location.range).contains(editor.selection.active));
  const innermost = around.sort((a, b) => b.location.range.start.line - a.location.range.start.line)[0];
  return (innermost ?? inFile[0])?.id;
}

/** The one "Entity Diagram" tab, kept in step with the model while it is visible. */
export class DiagramPanel implements vscode.Disposable {
  private panel: vscode.WebviewPanel | undefined;
  private origin: vscode.TextEditor | undefined;
  private pendingRefresh: NodeJS.Timeout | undefined;
  private readonly subscription: vscode.Disposable;

  constructor(
    private readonly server: Server,
    private readonly extensionUri: vscode.Uri,
  ) {
    this.subscription = server.onStatus(() => this.refreshSoon());
  }

  async show(): Promise<void> {
    this.origin = vscode.window.activeTextEditor ?? this.origin;
    if (this.panel) {
      this.panel.reveal();
      await this.start();
    } else {
      this.panel = this.createPanel();
    }
  }

  dispose(): void {
    clearTimeout(this.pendingRefresh);
    this.subscription.dispose();
    this.panel?.dispose();
  }

  private createPanel(): vscode.WebviewPanel {
    const assets = vscode.Uri.joinPath(this.extensionUri, 'dist');
    const column = vscode.window.activeTextEditor ? vscode.ViewColumn.Beside : vscode.ViewColumn.Active;
    const panel = vscode.window.createWebviewPanel('entitylint.diagram', 'Entity Diagram', column, {
      enableScripts: true,
      enableForms: false,
      localResourceRoots: [assets],
      retainContextWhenHidden: true,
    });
    const asset = (name: string): string => panel.webview.asWebviewUri(vscode.Uri.joinPath(assets, name)).toString();
    panel.webview.html = diagramPage(panel.webview.cspSource, asset('diagram.js'), asset('diagram.css'));
    panel.webview.onDidReceiveMessage((message: FromWebview) => this.receive(message));
    panel.onDidChangeViewState(() => this.refreshSoon());
    panel.onDidDispose(() => (this.panel = undefined));
    return panel;
  }

  private receive(message: FromWebview): Promise<void> {
    if (message.type === 'ready') return this.start();
    const otherColumn = this.panel?.viewColumn === vscode.ViewColumn.One ? vscode.ViewColumn.Beside : vscode.ViewColumn.One;
    return revealPosition(message.location.uri, message.location.range.start, otherColumn);
  }

  private async start(): Promise<void> {
    try {
      const diagram = await this.server.diagram();
      this.post({ diagram, start: { entity: entityAt(diagram, this.origin) } });
    } catch (error) {
      void vscode.window.showErrorMessage(notificationText(`Entitylint cannot draw the diagram. ${messageOf(error)}`));
    }
  }

  private refreshSoon(): void {
    clearTimeout(this.pendingRefresh);
    if (!this.panel?.visible) return;
    // While the server is down the last picture stays; the client reports the outage itself.
    const refresh = (): Promise<void> =>
      this.server.diagram().then(
        (diagram) => this.post({ diagram }),
        () => undefined,
      );
    this.pendingRefresh = setTimeout(refresh, refreshDelayMilliseconds);
  }

  private post(message: ToWebview): void {
    void this.panel?.webview.postMessage(message);
  }
}
