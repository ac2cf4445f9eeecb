import type { Edit } from '../../edits';
import type { XmlElement } from '../../xml/document';
import { Rank, type Draft } from '../draft';
import { refuse } from '../refusal';
import type { Source } from '../source';
import { checkedName, escapeAttribute, isSelfClosing, printAttribute, printElement, type XmlHabits } from './markup';

type AddElement = Extract<Edit, { op: 'addElement' }>;

/** The end of a comment that follows `offset` on its line, or else `offset`. */
export function pastTrailingComment(source: Source, offset: number): number {
  return offset + (/^[ \t]*<!--(?:(?!-->).)*-->(?=\s*$)/.exec(source.text.slice(offset, source.lineEnd(offset)))?.[0].length ?? 0);
}

/** All that one fix does to the tags and the children of one element. */
export class ElementPlan {
  /** An undefined value removes the attribute. */
  readonly attributes = new Map<string, string | undefined>();
  readonly children: AddElement[] = [];
  newName: string | undefined;
  private readonly source: Source;
  private readonly prefix: string;

  constructor(
    private readonly element: XmlElement,
    private readonly draft: Draft,
    private readonly habits: XmlHabits,
  ) {
    this.source = draft.source;
    this.prefix = /^.*:/.exec(this.source.slice(element.nameSite))?.[0] ?? '';
  }

  write(): void {
    const { draft, element, source } = this;
    const oldTag = source.slice(element.nameSite);
    const tag = this.newName === undefined ? oldTag : this.prefix + checkedName(this.newName);
    if (source.text[element.startTagEnd - 1] !== '>') refuse('the start tag is not closed');
    draft.replace(element.nameSite, tag);
    this.writeAttributes();
    const children = this.children.toSorted((a, b) => rankOf(a.element.name, a) - rankOf(b.element.name, b));
    if (isSelfClosing(source, element)) {
      const end = { start: source.skipWhitespaceBack(element.startTagEnd - 2), end: element.startTagEnd };
      if (children.length > 0) draft.replace(end, `>${this.printContent(children)}</${tag}>`);
      return;
    }
    if (tag === oldTag && children.length === 0) return;
    const endTag = source.text.lastIndexOf('</', element.end - 1);
    if (endTag < element.startTagEnd || source.text.slice(endTag, element.end).replace(/\s+>$/, '>') !== `</${oldTag}>`)
      refuse('the end tag is missing');
    draft.replace({ start: endTag + 2, end: endTag + 2 + oldTag.length }, tag);
    if (source.skipWhitespace(element.startTagEnd) < endTag) for (const child of children) this.insertChild(child, endTag);
    else if (children.length > 0) draft.replace({ start: element.startTagEnd, end: endTag }, this.printContent(children));
  }

  private writeAttributes(): void {
    const { draft, element, source } = this;
    const { attributes } = element;
    const isRemoved = ({ name }: { name: string }): boolean => this.attributes.has(name) && this.attributes.get(name) === undefined;
    const lastKept = attributes.findLastIndex((attribute) => !isRemoved(attribute));
    attributes.forEach((attribute, index) => {
      const value = this.attributes.get(attribute.name);
      const next = attributes[index + 1];
      const leadsLine = index === 0 || source.startsLine(attribute.start) || attributes.slice(0, index).every(isRemoved);
      if (value !== undefined) {
        const quote = source.text.charAt(attribute.end - 1);
        if (!/['"]/.test(quote)) refuse('the value has no quotes');
        draft.replace({ start: source.text.indexOf(quote, attribute.start) + 1, end: attribute.end - 1 }, escapeAttribute(value, quote));
      } else if (isRemoved(attribute)) {
        if (next && index < lastKept && (leadsLine || !source.startsLine(next.start))) draft.delete(attribute.start, next.start);
        else draft.delete(source.skipWhitespaceBack(attribute.start), attribute.end);
      }
    });
    const last = attributes.at(-1);
    const gap = last && source.startsLine(last.start) ? source.breakAt(last.start) : ' ';
    const quote = last && source.text[last.end - 1] === "'" ? "'" : last ? '"' : this.habits.quote;
    for (const [name, value] of this.attributes) {
      if (value === undefined || attributes.some((attribute) => attribute.name === name)) continue;
      draft.insert((last ?? element.nameSite).end, gap + printAttribute(name, value, quote));
    }
  }

  private printContent(children: readonly AddElement[]): string {
    const { element, habits, source } = this;
    if (!source.startsLine(element.start)) return children.map((child) => this.printInline(child)).join('');
    const indent = source.indentAt(element.start) + habits.indent;
    return children.map((child) => source.eol + this.printLines(child, indent)).join('') + source.breakAt(element.start);
  }

  private insertChild(child: AddElement, endTag: number): void {
    const { draft, element, habits, source } = this;
    const rank = rankOf(child.element.name, child);
    const isOwn = ({ file }: XmlElement): boolean => file === source.path;
    const isOrdered = child.order?.includes(child.element.name) ?? false;
    const index = element.children.findLastIndex(({ name }) => !isOrdered || rankOf(name, child) <= rank);
    const previous = element.children[index];
    // An included sibling has no place in this file, so the new element goes after the entity reference.
    const nextStart = element.children.slice(index + 1).find(isOwn)?.start ?? endTag;
    const followsSibling = isOrdered && !element.unresolved && (!previous || isOwn(previous));
    const offset = pastTrailingComment(
      source,
      followsSibling ? (previous?.end ?? element.startTagEnd) : source.skipWhitespaceBack(nextStart),
    );
    if (!source.endsLine(offset)) return draft.insert(offset, this.printInline(child));
    const sibling = element.children.find((other) => isOwn(other) && source.startsLine(other.start));
    const indent = sibling ? source.indentAt(sibling.start) : source.indentAt(element.start) + habits.indent;
    draft.insertLineAfter(offset, this.printLines(child, indent), Rank.member);
  }

  private printLines(child: AddElement, indent: string): string {
    return indent + this.source.layOut(printElement(child.element, this.prefix, this.habits).join('\n'), indent, this.habits.indent);
  }

  private printInline(child: AddElement): string {
    return printElement(child.element, this.prefix, this.habits)
      .map((line) => line.trimStart())
      .join('');
  }
}

/** A name that the order leaves out comes after all that it lists. */
function rankOf(name: string, { order = [] }: AddElement): number {
  return order.includes(name) ? order.indexOf(name) : Number.MAX_SAFE_INTEGER;
}
