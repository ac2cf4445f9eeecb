import type * as lsp from 'vscode-languageserver';
import type { AnalysisApi } from '../analysis/api';
import type { TextEdit } from '../syntax/edits';
import type { Site } from '../syntax/site';
import { editsByFile } from '../workspace/rewrite';
import type { Documents } from './documents';
import type { Uris } from './uris';

/** Positions refer to the text that the analysis has, so convert them after `await ready(token)`. */
export class Converter {
  constructor(
    private readonly analysis: AnalysisApi,
    private readonly documents: Documents,
    private readonly uris: Uris,
    private readonly client: lsp.ClientCapabilities,
  ) {}

  /** Undefined for a document that the analysis does not have. */
  toPath(uri: string): string | undefined {
    const path = this.documents.pathOf(uri);
    return path !== undefined && this.analysis.text(path) !== undefined ? path : undefined;
  }

  toUri(path: string): string {
    return this.uris.toUri(path);
  }

  toOffset({ textDocument, position }: lsp.TextDocumentPositionParams): { readonly file: string; readonly offset: number } | undefined {
    const site = this.toSite(textDocument.uri, { start: position, end: position });
    return site && { file: site.file, offset: site.start };
  }

  toSite(uri: string, { start, end }: lsp.Range): Site | undefined {
    const file = this.toPath(uri);
    return file === undefined ? undefined : { file, start: this.analysis.offsetAt(file, start), end: this.analysis.offsetAt(file, end) };
  }

  toRange({ file, start, end }: Site): lsp.Range {
    return { start: this.analysis.positionAt(file, start), end: this.analysis.positionAt(file, end) };
  }

  toLocation(site: Site): lsp.Location {
    return { uri: this.toUri(site.file), range: this.toRange(site) };
  }

  /** With versions where the client takes them, so that it refuses an edit that has gone stale. */
  toWorkspaceEdit(edits: readonly TextEdit[]): lsp.WorkspaceEdit {
    const documentChanges = [...editsByFile(edits)].map(([path, fileEdits]) => ({
      textDocument: { uri: this.toUri(path), version: this.documents.versionOf(path) ?? null },
      edits: fileEdits.map((edit) => ({ range: this.toRange(edit), newText: edit.text })),
    }));
    if (this.client.workspace?.workspaceEdit?.documentChanges) return { documentChanges };
    return { changes: Object.fromEntries(documentChanges.map((change) => [change.textDocument.uri, change.edits])) };
  }
}
