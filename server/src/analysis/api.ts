import type { TextEdit } from '../syntax/edits';
import type { Site } from '../syntax/site';
import type { Configuration } from './configuration';
import type { Finding, Fix, Note } from './finding';

/** Zero-based, in UTF-16 units. CR, LF and CRLF each end a line. */
export interface Position {
  readonly line: number;
  readonly character: number;
}

export interface AnalysisOptions {
  /** A one-off run leaves this off, and then may not change files after its first `work`. */
  readonly incremental: boolean;
  /** Receives internal faults, such as a rule that threw. */
  readonly log: (message: string) => void;
}

export interface Summary {
  /** Files that hold a mapping. */
  readonly files: number;
  readonly entities: number;
  /** Facts that could not be worked out, on which rules stay silent. */
  readonly unknown: readonly Note[];
}

/** The checker as the shells see it. It does no I/O: the workspace hands it text. */
export interface AnalysisApi {
  setRoots(roots: readonly string[]): void;
  /** The nearest configured folder above a file applies to it. */
  setConfiguration(folder: string, configuration: Configuration | undefined): void;
  /** With `reload`, the text of a file that holds no mapping is let go and read again if a mapping needs it. */
  setFile(path: string, text: string, reload?: () => string | undefined): void;
  /** The file exists but cannot be read; the reason becomes its one finding. */
  rejectFile(path: string, reason: string): void;
  removeFile(path: string): void;
  /** An excluded file still lends its classes, but its entities clash with no others. */
  setExcluded(path: string, excluded: boolean): void;
  /** While a scan is under way, rules that need the whole workspace wait. */
  setScanning(scanning: boolean): void;

  /** Loads the parsers that the files given so far need. Await it between changing files and asking for results. */
  prepare(): Promise<void>;
  /** Recomputes what the changes affect, until done (true) or until `shouldPause` says so (false). */
  work(shouldPause?: () => boolean): boolean;
  /** Checks one file ahead of the rest. */
  checkNow(path: string): void;
  /** The files whose findings, or whose findings' positions, may differ since the last call. */
  takeChangedFiles(): string[];

  /** In order of position, with configured severities and ignore comments applied. */
  findings(path: string): Finding[];
  filesWithFindings(): string[];
  summary(filter?: (path: string) => boolean): Summary;
  /** Edits that do not overlap, possibly in several files; undefined when the fix cannot be written. */
  textEdits(fix: Fix): TextEdit[] | undefined;
  /** The fix that silences a finding with a comment. */
  ignoreFix(finding: Finding): Fix;

  text(path: string): string | undefined;
  positionAt(path: string, offset: number): Position;
  offsetAt(path: string, position: Position): number;
}

export interface Hover {
  readonly site: Site;
  readonly markdown: string;
}
