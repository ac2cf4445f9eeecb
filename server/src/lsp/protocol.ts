import type { Location, Position, WorkspaceEdit } from 'vscode-languageserver';

/** Entitylint's additions to LSP. The client imports this file, so it holds names and types alone. */

/** Notification from the server, whenever the model has settled after a change. */
export const statusNotification = 'entitylint/status';
export interface Status {
  readonly entities: number;
  readonly unknown: number;
}

/** Request without parameters: what could not be resolved. */
export const unknownsRequest = 'entitylint/unknowns';
export interface UnknownFact {
  readonly location: Location;
  readonly message: string;
}

export const diagramRequest = 'entitylint/diagram';
export interface Diagram {
  readonly entities: readonly DiagramEntity[];
  readonly links: readonly DiagramLink[];
}

export interface DiagramEntity {
  readonly id: string;
  readonly name: string;
  /** Null when unknown, as is a column's name. */
  readonly table: string | null;
  /** The whole class or XML element. */
  readonly location: Location;
  readonly worstFinding: 'error' | 'warning' | null;
  readonly columns: readonly DiagramColumn[];
}

export interface DiagramColumn {
  readonly name: string | null;
  readonly type: string | null;
  readonly primary: boolean;
  readonly foreign: boolean;
  readonly nullable: boolean;
  readonly location: Location;
}

/** From the owner to the target, or from a subclass to its parent. */
export interface DiagramLink {
  readonly from: string;
  readonly to: string;
  readonly kind: 'one-to-one' | 'many-to-one' | 'one-to-many' | 'many-to-many' | 'extends';
  readonly label: string;
  readonly location: Location;
}

/**
 * Request with a text document and position: the attribute there, or null.
 * With `newName` it also plans the rename of the mappings, which the client joins with the language's own rename.
 */
export const renamePlanRequest = 'entitylint/renamePlan';
export interface RenamePlanParams {
  readonly textDocument: { readonly uri: string };
  readonly position: Position;
  readonly newName?: string;
}

export interface RenamePlan {
  readonly name: string;
  /** The name at the position, and whether that is the member itself rather than a mapping string. */
  readonly origin: Location;
  readonly onMember: boolean;
  /** The names in code that the language's own rename has to change: a field, its accessors. */
  readonly members: readonly { readonly location: Location; readonly newName: string }[];
  /** Mapping strings, selectors, XML, queries and written-out database names, without `members`. */
  readonly edit?: WorkspaceEdit;
}

/** Commands that the server names and a client with `clientCommands` carries out. Arguments: a URI and a position. */
export const renameCommand = 'entitylint.renameAttribute';
export const revealCommand = 'entitylint.reveal';

/** The `entitylint` section of the editor's settings. */
export interface EditorSettings {
  readonly inlayHints?: { readonly enabled?: boolean };
  readonly codeLens?: { readonly enabled?: boolean };
}

export interface InitializationOptions {
  /** The client runs the commands above and does renames through `renamePlanRequest`. */
  readonly clientCommands?: boolean;
  readonly settings?: EditorSettings;
}
