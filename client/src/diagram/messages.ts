import type { Location } from 'vscode-languageclient';
import type { Diagram } from '../../../server/src/lsp/protocol';

export interface ToWebview {
  readonly diagram: Diagram;
  /** Present when the user has just asked for the diagram: the view starts afresh, from this entity if there is one. */
  readonly start?: { readonly entity?: string };
}

export type FromWebview = { readonly type: 'ready' } | { readonly type: 'reveal'; readonly location: Location };
