import type { CancellationToken, ClientCapabilities, Connection, Event, ServerCapabilities } from 'vscode-languageserver';
import type { Analysis } from '../analysis/analysis';
import type { Converter } from './converter';
import type { EditorSettings } from './protocol';

/** Registers its handlers and returns what it adds to the server's capabilities. `server.ts` lists the features. */
export type Feature = (context: Context) => ServerCapabilities;

export interface Context {
  readonly connection: Connection;
  readonly analysis: Analysis;
  /** Between the protocol's URIs and ranges and the analysis's paths and sites. */
  readonly convert: Converter;
  readonly clientCapabilities: ClientCapabilities;
  /** The client carries out the commands of `protocol.ts`. */
  readonly clientCommands: boolean;
  readonly settings: EditorSettings;
  readonly onSettingsChanged: Event<void>;
  /** Fires when the analysis has caught up with every change. */
  readonly onSettled: Event<void>;
  /** Fires when it falls behind again. */
  readonly onUnsettled: Event<void>;

  /** Whether a file is in the workspace and not excluded. */
  reports(path: string): boolean;
  /**
   * Waits until the analysis has the text of every edit so far, but not for a long scan. Throws when the request is cancelled.
   * The analysis then stays as it is until the caller's next `await`.
   */
  ready(token: CancellationToken): Promise<void>;
  /** As `ready`, and waits for the whole workspace too: for answers that would be wrong if incomplete, such as a rename. */
  settled(token: CancellationToken): Promise<void>;
}
