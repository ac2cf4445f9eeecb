import type * as Library from './xml-library';
import { scanMarkup, type Token } from './markup';
import { type ElementEnds, recoverElementEnds } from './recovery';
import { type Fault, namePattern, skip, type Source } from './source';

/** The tags of a document or entity and how they nest. */
export interface Outline {
  readonly tokens: readonly Token[];
  readonly ends: ElementEnds;
  readonly fault: Fault | undefined;
}

const wrapper = '<content>';
const word = new RegExp(String.raw`<?${namePattern}|\]\]>|[^]`, 'y');

export function readOutline(source: Source): Outline {
  const faults: Fault[] = [];
  const tokens = scanMarkup(source, faults);
  let rejection: unknown;
  if (faults.length === 0) {
    try {
      return { tokens, ends: parseElementEnds(source, tokens), fault: undefined };
    } catch (error) {
      rejection = error;
    }
  }
  // The validator stops at the first fault and has no tree to give, so broken text is paired up separately.
  const ends = recoverElementEnds(source.text, tokens, faults);
  return { tokens, ends, fault: faults[0] ?? validatorFault(source, rejection) };
}

function parseElementEnds(source: Source, tokens: readonly Token[]): ElementEnds {
  // Required here, so that a workspace with no XML never loads the parser.
  const { elementEnds } = require('./xml-library') as typeof Library;
  return elementEnds(textForLibrary(source, tokens), source.from - wrapper.length);
}

/**
 * The content under one root, on one line so that a column is an offset. References and processing instructions are
 * blanked: the validator rejects legal ones, such as an entity name of over 20 characters.
 */
function textForLibrary({ text }: Source, tokens: readonly Token[]): string {
  const parts = tokens.map(({ kind, start, end }) => (kind === 'instruction' ? ' '.repeat(end - start) : text.slice(start, end)));
  return `${wrapper}${parts.join('').replace(/[&\r\n]/g, ' ')}</${wrapper.slice(1)}`;
}

function validatorFault({ text, from }: Source, error: unknown): Fault | undefined {
  if (!(error instanceof Error) || !('col' in error) || typeof error.col !== 'number') return undefined;
  const start = Math.max(from, Math.min(text.length - 1, from + error.col - 1 - wrapper.length));
  return { start, end: skip(word, text, start), message: error.message };
}
