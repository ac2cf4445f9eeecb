import { LimitError, limits } from '../limits';
import type { EndTag, Token } from './markup';
import type { Fault, Span } from './source';
import type { StartTag } from './start-tag';

/** Where each element ends, by the offset at which it starts. */
export type ElementEnds = ReadonlyMap<number, number>;

interface OpenElement {
  readonly tag: StartTag;
  readonly children: StartTag[];
}

export function checkNesting(depth: number): void {
  if (depth > limits.nesting) throw new LimitError(`The elements of this file are nested more than ${limits.nesting} levels deep.`);
}

/** Pairs the tags of malformed text. Where the names do not settle what an element holds, the indentation does. */
export function recoverElementEnds(text: string, tokens: readonly Token[], faults: Fault[]): ElementEnds {
  const ends = new Map<number, number>();
  const open: OpenElement[] = [];

  /** True when the tag begins a line, no further right than `outer` less the margin. */
  function isOutdented(tag: Span, outer: Span, margin: number): boolean {
    const indent = indentOf(text, tag);
    return indent !== undefined && indent <= (indentOf(text, outer) ?? Infinity) - margin;
  }

  function abandon(offset: number): void {
    const element = open.pop();
    if (!element) return;
    const { tag, children } = element;
    if (tag.closer) {
      const message = `The element <${tag.name}> is never closed. Add </${tag.name}>, or end the tag with '/>'.`;
      faults.push({ start: tag.start + 1, end: tag.start + 1 + tag.name.length, message });
    }
    const parent = open.at(-1);
    const firstSibling = parent ? children.findIndex((child) => isOutdented(child, tag, 0)) : -1;
    const siblings = firstSibling < 0 ? [] : children.slice(firstSibling);
    ends.set(tag.start, siblings[0]?.start ?? offset);
    for (const sibling of siblings) parent?.children.push(sibling);
  }

  function close(tag: EndTag): void {
    let index = open.findLastIndex((element) => element.tag.name === tag.name);
    const innermost = open.at(-1)?.tag;
    if (index < 0) {
      const misspelt = innermost && (indentOf(text, tag) ?? indentOf(text, innermost)) === indentOf(text, innermost);
      const message = misspelt ? `Expected </${innermost.name}>, but found </${tag.name}>.` : `</${tag.name}> has no start tag.`;
      if (tag.name) faults.push({ start: tag.start + 2, end: tag.start + 2 + tag.name.length, message });
      if (!misspelt) return;
      index = open.length - 1;
    }
    while (open.length > index + 1) abandon(tag.start);
    const element = open.pop();
    if (element) ends.set(element.tag.start, tag.end);
  }

  for (const token of tokens) {
    if (token.kind !== 'start' && token.kind !== 'end') continue;
    const innermost = open.at(-1)?.tag;
    if (innermost && !innermost.closer && open.length > 1 && isOutdented(token, innermost, token.kind === 'end' ? 1 : 0)) {
      abandon(token.start);
    }
    if (token.kind === 'end') {
      close(token);
      continue;
    }
    open.at(-1)?.children.push(token);
    if (token.closer === '/>') ends.set(token.start, token.end);
    else checkNesting(open.push({ tag: token, children: [] }));
  }
  while (open.length > 0) abandon(text.length);
  return ends;
}

/** Undefined when other text stands in front of the tag on its line. */
function indentOf(text: string, { start }: Span): number | undefined {
  let offset = start;
  while (text[offset - 1] === ' ' || text[offset - 1] === '\t') offset--;
  return offset === 0 || text[offset - 1] === '\n' || text[offset - 1] === '\r' ? start - offset : undefined;
}
