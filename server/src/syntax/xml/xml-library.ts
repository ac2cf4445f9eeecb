import { XMLParser } from 'fast-xml-parser';
import { SyntaxValidator } from 'fast-xml-validator';
import { limits } from '../limits';
import type { ElementEnds } from './recovery';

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

/** Where each element under the root ends, with `shift` added to every offset. Throws if the XML is malformed. */
export function elementEnds(xml: string, shift: number): ElementEnds {
  validator.validate(xml);
  const ends = new Map<number, number>();
  const pending = [...((parser.parse(xml) as ParsedNode[])[0]?.element ?? [])];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const place = node[metadata];
    if (place) ends.set(place.startIndex + shift, place.endIndex + shift);
    for (const child of node.element ?? []) pending.push(child);
  }
  return ends;
}
