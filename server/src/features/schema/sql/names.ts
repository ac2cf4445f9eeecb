import { DistinctNames } from '../distinct-names';
import type { Named } from '../schema';
import type { Database } from './databases';

export interface SqlName {
  /** In quotes. */
  readonly sql: string;
  readonly note?: string;
}

/** Line breaks and tabs are legal between quotes. The other control characters would reach the terminal. */
const controls = /(?![\n\t])[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

export function comment(text: string): string {
  return `-- ${text.replace(/\s+/g, ' ').replace(controls, '\ufffd')}`;
}

/** The names of one scope, changed only where the database would refuse them or take two for one. */
export class SqlNames {
  private readonly names: DistinctNames;

  constructor(
    private readonly database: Database,
    refused: RegExp,
  ) {
    const fit = (name: string, suffix: string): string => {
      const shown = [controls, database.refusedCharacters ?? []].flat().reduce((text, pattern) => text.replace(pattern, '\ufffd'), name);
      const cut = (room: number): string => shortened(shown, database.longestName - suffix.length - room) + suffix;
      return refused.test(cut(0)) ? `_${cut(2)}_` : cut(0);
    };
    this.names = new DistinctNames(fit, (name) => (database.letterCase === 'ignored' ? name.toLowerCase() : name));
  }

  take({ name, unknownName, unquoted }: Named): SqlName {
    const { quote, letterCase, title } = this.database;
    const wanted = unquoted && letterCase === 'lowered' ? name.replace(/[A-Z]/g, (letter) => letter.toLowerCase()) : name;
    const given = this.names.take(wanted);
    const note = unknownName
      ? 'unknown name'
      : given === wanted
        ? undefined
        : `mapped as ${JSON.stringify(name)}, a name that is taken or that ${title} cannot use`;
    return { sql: quote + given.replaceAll(quote, quote + quote) + quote, note };
  }
}

function shortened(name: string, bytes: number): string {
  if (name.length * 3 <= bytes) return name;
  return name.slice(0, new TextEncoder().encodeInto(name, new Uint8Array(bytes)).read);
}
