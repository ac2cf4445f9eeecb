import type { Fix, Note, Severity } from '../analysis/finding';
import type { Listing } from '../incremental/directory';
import type { Change, Family } from '../model/dialect';
import type { MappingDocument } from '../model/document';
import type { Association, Attribute, Entity } from '../model/entity';
import type { Model } from '../model/model';
import type { Site } from '../syntax/site';
import type { EndState } from './shared/ends';

export interface Rule {
  readonly id: string;
  /** The usual severity; a dialect's verdicts can differ. */
  readonly severity: Severity;
  /** The dialects in which the mistake exists. */
  readonly families: readonly Family[];
  readonly summary: string;
  /** Markdown: what goes wrong, and the cure. */
  readonly explanation: string;
  /** What the ORM or the database says when the mistake reaches it. */
  readonly prevents?: readonly string[];
  readonly example: Example;
  /** It also holds for a mapped superclass that no entity of the workspace extends. */
  readonly holdsForBases?: boolean;

  entity?(entity: Entity, context: Context): void;
  /** Called for each attribute that an entity adds to its parent's, the parts of embedded values included. */
  attribute?(attribute: Attribute, context: Context): void;
  association?(association: Association, context: Context): void;
  document?(document: MappingDocument, context: Context): void;
  /** What the rule's checks of other entities may look up about this one. */
  publish?(entity: Entity, model: Model): Listing[];
}

/** Source in which `[-this-]` belongs to the bad version alone and `{+this+}` to the good one. Imports are left out. */
export interface Example {
  readonly kind: 'typeorm' | 'mikro-orm' | 'java' | 'xml';
  readonly source: string;
  /** Other files that it needs, by name. */
  readonly files?: Readonly<Record<string, string>>;
}

export interface Report {
  readonly site: Site;
  readonly message: string;
  /** Names a form of the mistake on which dialects disagree. */
  readonly variant?: string;
  /** In place of the rule's, unless the dialect has a verdict. */
  readonly severity?: Severity;
  readonly related?: readonly Note[];
  readonly fixes?: readonly (Fix | undefined)[];
}

export interface Context {
  readonly model: Model;
  /** Differs from one file's check to the next. */
  readonly run: number;
  readonly report: (report: Report) => void;
  /** The values that rules have published under a key. */
  readonly lookup: (key: string) => readonly string[];
  /** How an association stands to the other end that it names. */
  endOf(association: Association): EndState;
}

export const everyFamily: readonly Family[] = ['jpa', 'hbm', 'typeorm', 'mikro-orm'];

export function fix(title: string, edits: Change, safe = false): Fix | undefined {
  return edits && edits.length > 0 ? { title, safe, edits } : undefined;
}
