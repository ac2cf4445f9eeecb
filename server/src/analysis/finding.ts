import type { Edit } from '../syntax/edits';
import type { Site } from '../syntax/site';

export type Severity = 'error' | 'warning' | 'info';

export interface Finding {
  readonly rule: string;
  readonly severity: Severity;
  readonly site: Site;
  /** Plain text. */
  readonly message: string;
  readonly related: readonly Note[];
  /** The preferred fix comes first. */
  readonly fixes: readonly Fix[];
}

export interface Note {
  readonly site: Site;
  readonly message: string;
}

export interface Fix {
  readonly title: string;
  /** It has a single sensible outcome and cannot change the schema of a mapping that already starts. */
  readonly safe: boolean;
  readonly edits: readonly Edit[];
}
