import type { ReferenceTable, Subject, Topic } from '../../dialects/reference';
import type { Site } from '../../syntax/site';

/** The texts of one ORM, library or XML format. */
export interface Manual {
  readonly title: string;
  /** The language of its examples. */
  readonly language: 'typescript' | 'java' | 'xml';
  readonly table: ReferenceTable;
}

/** A decorator, option, element or attribute under the cursor. */
export interface Mention {
  readonly site: Site;
  readonly manual: Manual;
  /** As the manual spells it, such as `@Column` or `<id>`. */
  readonly subject: string;
  readonly option?: string;
  readonly topic: Topic;
  /** For a wrapper: its name as written, and all that it applies. */
  readonly wrapper?: { readonly name: string; readonly applies: readonly string[] };
}

// Names come from the user's code, and may be `constructor` or `__proto__`.
export function lookUp<Value>(record: Readonly<Record<string, Value>> | undefined, key: string): Value | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}

export function subjectOf({ table }: Manual, name: string): Subject | undefined {
  return lookUp(table, name);
}

export function optionOf(manual: Manual, name: string, key: string): Topic | undefined {
  return lookUp(subjectOf(manual, name)?.options, key);
}
