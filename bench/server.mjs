import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { createMessageConnection, MessageType } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { dist, withProbe } from './commands.mjs';

const patienceMs = 120_000;

/** The built language server over stdio, driven as an editor does it. */
export class Server {
  #folder;
  #child;
  #connection;
  #documents = new Map();
  #events = new EventEmitter();

  /** Gives `use` a server that has finished its first scan, and the time that this took. */
  static async with({ folder, count }, use) {
    const start = performance.now();
    const server = new Server(folder);
    try {
      const status = server.#next('status');
      await server.#scan();
      const scanMs = performance.now() - start;
      // The status comes only after a pause, so it is kept out of the time.
      const { entities } = await status;
      if (entities !== count) throw new Error(`The server saw ${entities} of ${count} entities.`);
      return await use(server, scanMs);
    } finally {
      server.#connection.dispose();
      server.#child.kill();
    }
  }

  constructor(folder) {
    this.#folder = folder;
    this.#child = spawn(process.execPath, ['--expose-gc', ...withProbe, path.join(dist, 'server.js'), '--stdio'], {
      stdio: ['pipe', 'pipe', 'inherit', 'ipc'],
    });
    this.#connection = createMessageConnection(this.#child.stdout, this.#child.stdin);
    this.#connection.onRequest(() => null);
    this.#connection.onNotification('textDocument/publishDiagnostics', (params) => this.#events.emit(params.uri, params));
    this.#connection.onNotification('entitylint/status', (status) => this.#events.emit('status', status));
    this.#connection.onNotification('window/logMessage', ({ type, message }) => type === MessageType.Error && console.error(message));
    this.#connection.onClose(() => this.#events.emit('error', new Error('The server has stopped.')));
    this.#connection.listen();
  }

  async #scan() {
    const capabilities = {
      workspace: { didChangeWatchedFiles: { dynamicRegistration: true } },
      textDocument: { hover: { contentFormat: ['markdown'] } },
    };
    const workspaceFolders = [{ name: 'bench', uri: this.#uri('') }];
    await this.#connection.sendRequest('initialize', { processId: process.pid, rootUri: null, capabilities, workspaceFolders });
    await this.#connection.sendNotification('initialized', {});
    await this.#connection.sendRequest('entitylint/unknowns');
  }

  #uri(name) {
    return pathToFileURL(path.join(this.#folder, name)).href;
  }

  /** The first event that fits. */
  #next(event, fits = () => true) {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(new Error(`The server sent nothing that fits for ${event}.`)), patienceMs).unref();
      const listener = (value) => {
        if (!fits(value)) return;
        clearTimeout(timer);
        this.#events.off(event, listener);
        resolve(value);
      };
      this.#events.on(event, listener);
    });
  }

  #rangeOf(name, snippet) {
    const document = this.#documents.get(name);
    const offset = document.getText().indexOf(snippet);
    if (offset < 0) throw new Error(`${name} does not hold ${snippet}`);
    return { start: document.positionAt(offset), end: document.positionAt(offset + snippet.length) };
  }

  async open(name) {
    const textDocument = {
      uri: this.#uri(name),
      languageId: 'typescript',
      version: 1,
      text: fs.readFileSync(path.join(this.#folder, name), 'utf8'),
    };
    this.#documents.set(name, TextDocument.create(textDocument.uri, 'typescript', 1, textDocument.text));
    const answered = this.#next(textDocument.uri, ({ version }) => version === 1);
    await this.#connection.sendNotification('textDocument/didOpen', { textDocument });
    await answered;
  }

  close(name) {
    this.#documents.delete(name);
    return this.#connection.sendNotification('textDocument/didClose', { textDocument: { uri: this.#uri(name) } });
  }

  /** Milliseconds from sending an edit until the file `shownIn` has diagnostics, if `isFaulty`, or has none. */
  async edit(name, snippet, text, { isFaulty, shownIn = name }) {
    const document = this.#documents.get(name);
    const contentChanges = [{ range: this.#rangeOf(name, snippet), text }];
    const { uri, version } = TextDocument.update(document, contentChanges, document.version + 1);
    const fits = (params) => (shownIn !== name || params.version === version) && params.diagnostics.length > 0 === isFaulty;
    const answered = this.#next(this.#uri(shownIn), fits);
    const start = performance.now();
    await this.#connection.sendNotification('textDocument/didChange', { textDocument: { uri, version }, contentChanges });
    await answered;
    return performance.now() - start;
  }

  /** Milliseconds for a request at the end of a snippet, whose answer must mention `expected`. */
  async ask(method, name, snippet, expected) {
    const params = { textDocument: { uri: this.#uri(name) }, position: this.#rangeOf(name, snippet).end };
    const start = performance.now();
    const answer = await this.#connection.sendRequest(method, params);
    const ms = performance.now() - start;
    if (!JSON.stringify(answer).includes(expected))
      throw new Error(`${method} at ${snippet} in ${name} does not mention ${expected}: ${JSON.stringify(answer)}`);
    return ms;
  }

  /** The peak of resident memory so far, and the heap after a full collection. */
  async memory() {
    this.#child.send('memory');
    return (await once(this.#child, 'message'))[0];
  }
}
