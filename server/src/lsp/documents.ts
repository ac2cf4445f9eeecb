import type { Connection, TextDocumentItem } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { fileKind } from '../analysis/file-kinds';
import { configurationName } from '../workspace/configuration-file';
import { baseName } from '../workspace/paths';
import type { Workspace } from '../workspace/workspace';
import type { Uris } from './uris';

interface OpenDocument {
  readonly path: string;
  readonly document: TextDocument;
}

/** The files open in the editor. Their edits gather here until `flush` hands them to the workspace. */
export class Documents {
  private readonly byUri = new Map<string, OpenDocument>();
  /** The document that each file's text comes from: the last one edited, when a link lets it be open twice. */
  private readonly byPath = new Map<string, TextDocument>();
  private readonly edited = new Set<string>();
  private readonly versions = new Map<string, number>();

  constructor(
    private readonly workspace: Workspace,
    private readonly uris: Uris,
  ) {}

  listen(connection: Connection, onChange: (change: 'edited' | 'opened' | 'closed') => void): void {
    connection.onDidOpenTextDocument(({ textDocument }) => {
      if (this.open(textDocument)) onChange('opened');
    });
    connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) => {
      const open = this.byUri.get(uri);
      if (!open) return;
      TextDocument.update(open.document, contentChanges, version);
      this.use(open);
      onChange('edited');
    });
    connection.onDidCloseTextDocument(({ textDocument: { uri } }) => {
      if (this.close(uri)) onChange('closed');
    });
  }

  get hasEdits(): boolean {
    return this.edited.size > 0;
  }

  paths(): string[] {
    return [...this.byPath.keys()];
  }

  /** Undefined for anything but a file. */
  pathOf(uri: string): string | undefined {
    const open = this.byUri.get(uri);
    if (open) return open.path;
    const path = this.uris.toPath(uri);
    return path && this.workspace.resolve(path);
  }

  /** The version that the analysis has; undefined for a file that is not open. */
  versionOf(path: string): number | undefined {
    return this.versions.get(path);
  }

  /** Returns the files that were opened, edited or closed since the last call. */
  flush(): string[] {
    const paths = [...this.edited];
    this.edited.clear();
    for (const path of paths) {
      const document = this.byPath.get(path);
      if (document) this.versions.set(path, document.version);
      else this.versions.delete(path);
      this.workspace.setOverlay(path, document?.getText());
    }
    return paths;
  }

  private open({ uri, languageId, version, text }: TextDocumentItem): boolean {
    const path = this.pathOf(uri);
    if (!path || !(fileKind(path) || baseName(path) === configurationName)) return false;
    const open = { path, document: TextDocument.create(uri, languageId, version, text) };
    this.byUri.set(uri, open);
    this.use(open);
    return true;
  }

  private use({ path, document }: OpenDocument): void {
    this.byPath.set(path, document);
    this.uris.rememberFile(path, document.uri);
    this.edited.add(path);
  }

  private close(uri: string): boolean {
    const path = this.byUri.get(uri)?.path;
    if (!path) return false;
    this.byUri.delete(uri);
    this.byPath.delete(path);
    this.edited.add(path);
    const twin = [...this.byUri.values()].find((open) => open.path === path);
    if (twin) this.use(twin);
    else if (this.uris.toPath(uri) !== path) this.uris.forgetFile(path);
    return true;
  }
}
