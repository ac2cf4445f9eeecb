import { XMLParser } from 'fast-xml-parser';
import { SyntaxValidator } from 'fast-xml-validator';
import { limits } from '../limits';
import { scanMarkup, type Token } from './markup';
import { type ElementEnds, recoverElementEnds } from './recovery';
import { type Fault, namePattern, skip, type Source } from './source';

/** The tags of a document or entity and how they nest. */
export interface Outline {
  readonly tokens: readonly Token[];
  readonly ends: ElementEnds;
  readonly fault: Fault | undefined;
}

interface ParsedNode {
  readonly element?: readonly ParsedNode[];
  readonly [metadata: symbol]: { readonly startIndex: number; readonly endIndex: number } | undefined;
}

const validator = new SyntaxValidator({ multipleRoots: false, invalidCharSequence: { tagValue: true } });
const parser = new XMLParser({
  preserveOrder: true,
  captureMetaData: true,
  ignoreAttributes: true,
  processEntities: false,
  parseTagValue: false,
  jPath: false,
  maxNestedTags: limits.nesting,
  // The parser refuses names such as `constructor`, and only the offsets are needed of it.
  transformTagName: (name: string): string => (name.endsWith('/') ? 'element/' : 'element'),
});
const metadata = XMLParser.getMetaDataSymbol() as symbol;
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
  const xml = textForLibrary(source, tokens);
  validator.validate(xml);
  const shift = source.from - wrapper.length;
  const ends = new Map<number, number>();
  const pending = [...((parser.parse(xml) as ParsedNode[])[0]?.element ?? [])];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const place = node[metadata];
    if (place) ends.set(place.startIndex + shift, place.endIndex + shift);
    for (const child of node.element ?? []) pending.push(child);
  }
  return ends;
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
