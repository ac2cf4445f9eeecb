import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as lsp from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { unknownsRequest } from '../../server/src/lsp/protocol';
import { TempFolder, type Tree } from '../workspace/temp-folder';

export const dist = resolve(__dirname, '../../dist');

export interface ClientOptions {
  /** None by default. */
  capabilities?: lsp.ClientCapabilities;
  /** Relative to the files; by default their whole folder. */
  folders?: string[];
  initializationOptions?: unknown;
  args?: string[];
  /** Answers the server's requests. */
  onRequest?: (method: string) => unknown;
}

const running = new Set<TestClient>();

/** Drives the built server over stdio, on files of its own. Files go by their relative names. Use `afterEach(TestClient.stopAll)`. */
export class TestClient {
  readonly connection: lsp.MessageConnection;
  /** Every request and notification from the server, in order. */
  readonly received: { method: string; params: never }[] = [];
  capabilities: lsp.ServerCapabilities = {};
  private readonly server;
  private readonly documents = new Map<string, TextDocument>();
  private readonly events = new EventEmitter();

  private constructor(
    readonly folder: TempFolder,
    { args = [`${dist}/server.js`, '--stdio'], onRequest }: ClientOptions,
  ) {
    this.server = spawn(process.execPath, args, { stdio: ['pipe', 'pipe', 'inherit'] });
    this.connection = lsp.createMessageConnection(this.server.stdout, this.server.stdin);
    const record = (method: string, params: unknown) => {
      this.received.push({ method, params: params as never });
      this.events.emit('message');
    };
    this.connection.onNotification(record);
    this.connection.onUnhandledProgress((params) => record('$/progress', params));
    this.connection.onRequest((method, params) => (record(method, params), onRequest?.(method) ?? null));
    this.connection.listen();
    running.add(this);
  }

  static async start(files: Tree, options: ClientOptions = {}) {
    const client = new TestClient(new TempFolder(files), options);
    const { capabilities = {}, folders = ['.'], initializationOptions } = options;
    const workspaceFolders = folders.map((name) => ({ name, uri: client.uri(name) }));
    const params = { processId: process.pid, rootUri: null, capabilities, workspaceFolders, initializationOptions };
    client.capabilities = (await client.request<lsp.InitializeResult>('initialize', params)).capabilities;
    await client.notify('initialized', {});
    return client;
  }

  static async stopAll() {
    await Promise.all([...running].map((client) => client.stop()));
  }

  /** Returns the server's exit code, and fails when it has logged an error. */
  async stop() {
    running.delete(this);
    const exited = once(this.server, 'exit');
    try {
      await this.connection.sendRequest('shutdown');
      await this.connection.sendNotification('exit');
      const errors = this.messages<lsp.LogMessageParams>('window/logMessage').filter(({ type }) => type === lsp.MessageType.Error);
      if (errors.length > 0) throw new Error(errors.map(({ message }) => message).join('\n'));
      return (await exited)[0] as number;
    } finally {
      this.connection.dispose();
      this.server.kill();
    }
  }

  /** A name that is a URI already stays as it is. */
  uri(name: string) {
    return /^\w{2,}:/.test(name) ? name : pathToFileURL(this.folder.path(name)).href;
  }

  request<T>(method: string, params: object) {
    return this.connection.sendRequest<T>(method, params);
  }

  notify(method: string, params: object) {
    return this.connection.sendNotification(method, params);
  }

  messages<T>(method: string): T[] {
    return this.received.filter((message) => message.method === method).map(({ params }) => params);
  }

  /** Waits for messages until the condition holds. */
  async until(condition: () => unknown) {
    while (!condition()) await once(this.events, 'message');
  }

  /** Waits until the server has dealt with everything sent to it, and published the results. */
  async settle() {
    await this.connection.sendRequest(unknownsRequest);
  }

  text(name: string) {
    return this.documents.get(this.uri(name))?.getText() ?? this.folder.text(name);
  }

  /** Request parameters for the place `shift` characters into the first `snippet` of a file. */
  at(name: string, snippet: string, shift = 0): lsp.TextDocumentPositionParams {
    const offset = this.text(name).indexOf(snippet);
    if (offset < 0) throw new Error(`${name} does not hold ${snippet}`);
    return { textDocument: { uri: this.uri(name) }, position: TextDocument.create('', '', 0, this.text(name)).positionAt(offset + shift) };
  }

  open(name: string, text = this.text(name)) {
    const uri = this.uri(name);
    this.documents.set(uri, TextDocument.create(uri, '', 1, text));
    return this.notify('textDocument/didOpen', { textDocument: { uri, languageId: '', version: 1, text } });
  }

  change(name: string, ...contentChanges: lsp.TextDocumentContentChangeEvent[]) {
    const document = this.documents.get(this.uri(name));
    if (!document) throw new Error(`${name} is not open`);
    TextDocument.update(document, contentChanges, document.version + 1);
    return this.notify('textDocument/didChange', { textDocument: { uri: document.uri, version: document.version }, contentChanges });
  }

  /** An incremental change. */
  replace(name: string, snippet: string, text: string) {
    return this.change(name, { range: { start: this.at(name, snippet).position, end: this.at(name, snippet, snippet.length).position }, text });
  }

  close(name: string) {
    this.documents.delete(this.uri(name));
    return this.notify('textDocument/didClose', { textDocument: { uri: this.uri(name) } });
  }

  /** As an editor would: in unsaved documents, which it opens first. */
  async apply(edit: lsp.WorkspaceEdit | undefined) {
    const versioned = (edit?.documentChanges ?? []) as lsp.TextDocumentEdit[];
    const changes = edit?.changes ?? Object.fromEntries(versioned.map(({ textDocument, edits }) => [textDocument.uri, edits as lsp.TextEdit[]]));
    for (const [uri, edits] of Object.entries(changes)) {
      const name = decodeURIComponent(uri.slice(this.uri('.').length + 1));
      if (!this.documents.has(uri)) await this.open(name);
      await this.change(name, { text: TextDocument.applyEdits(TextDocument.create(uri, '', 0, this.text(name)), edits) });
    }
  }

  publications(name?: string) {
    const all = this.messages<lsp.PublishDiagnosticsParams>('textDocument/publishDiagnostics');
    return name === undefined ? all : all.filter(({ uri }) => uri === this.uri(name));
  }

  /** What the client shows at this moment. */
  diagnostics(name: string) {
    return this.publications(name).at(-1)?.diagnostics ?? [];
  }

  /** The rules that a file breaks, once the server has settled. */
  async codes(name: string) {
    await this.settle();
    return this.diagnostics(name).map(({ code }) => code);
  }
}
