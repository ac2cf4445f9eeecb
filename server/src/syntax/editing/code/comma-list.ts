import { refuse } from '../refusal';
import type { Range } from '../source';
import { pastTrailingComments, type CodeDraft } from './context';
import type { Token } from './tokens';

/** An item as written, with the casts and parentheses that its node leaves out. */
interface Item extends Range {
  readonly comma: Token | undefined;
}

/** Changes to arguments, entries, array items or imported names. Indexes are those of the original list. */
export class CommaList {
  readonly items: readonly Item[];
  private readonly open: Token;
  private readonly removed = new Set<number>();
  private readonly inserted = new Map<number, string[]>();

  /** Without `nodes`, every comma outside brackets separates two items. */
  constructor(
    private readonly context: CodeDraft,
    private readonly close: Token,
    nodes?: readonly Range[],
    private readonly padding = '',
  ) {
    const { tokens } = context;
    this.open = tokens.partnerOf(close);
    if (this.open.start > close.start) refuse('the list is not closed');
    const commas = tokens.outermost(this.open.end, close.start).filter((token) => token.text === ',');
    const last = tokens.before(close.start);
    // Commas inside type arguments separate nothing.
    const separators = nodes?.slice(1).map((node) => commas.findLast((comma) => comma.end <= node.start) ?? refuse('a comma is missing'));
    const ends = [...new Set([...(separators ?? commas), ...(last === this.open ? [] : [last?.text === ',' ? last : close])])];
    this.items = ends.map((end, index) => ({
      start: tokens.after((ends[index - 1] ?? this.open).end)?.start ?? end.start,
      end: tokens.before(end.start)?.end ?? end.start,
      comma: end === close ? undefined : end,
    }));
    if ((nodes && nodes.length !== this.items.length) || this.items.some((item) => item.end <= item.start)) refuse('the list is malformed');
  }

  /** The list in the brackets that end `node`. */
  static ending(context: CodeDraft, node: Range, items: readonly Range[], padding = ''): CommaList {
    return new CommaList(context, context.tokens.before(node.end) ?? refuse('the list is not closed'), items, padding);
  }

  get isLeftEmpty(): boolean {
    return this.removed.size === this.items.length && this.inserted.size === 0;
  }

  get hasComments(): boolean {
    return this.context.tokens.commentsBetween(this.open.end, this.close.start).length > 0;
  }

  item(index: number): Item {
    return this.items[index] ?? refuse('the list has no such item');
  }

  remove(index: number): void {
    this.item(index);
    this.removed.add(index);
  }

  insert(index: number, text: string): void {
    this.inserted.set(index, [...(this.inserted.get(index) ?? []), text]);
  }

  append(text: string): void {
    this.insert(this.items.length, text);
  }

  write(): void {
    const kept = [...this.items.keys()].filter((index) => !this.removed.has(index));
    if (kept.length === 0) return this.rewrite(this.insertedBetween(0, this.items.length));
    this.deleteRemoved(kept.at(-1) ?? 0);
    kept.forEach((index, position) => {
      const item = this.item(index);
      if (position === 0)
        this.context.draft.insert(
          item.start,
          this.insertedBetween(0, index)
            .map((text) => `${text},${this.gapBefore(item)}`)
            .join(''),
        );
      const next = kept[position + 1];
      this.writeAfter(item, this.insertedBetween(index + 1, next ?? this.items.length), next === undefined ? undefined : this.item(next));
    });
  }

  private insertedBetween(first: number, last: number): string[] {
    return [...this.inserted]
      .filter(([index]) => index >= first && index <= last)
      .sort(([a], [b]) => a - b)
      .flatMap(([, texts]) => texts);
  }

  private gapBefore(item: Range): string {
    const { source } = this.context;
    return source.startsLine(item.start) ? source.breakAt(item.start) : ' ';
  }

  private writeAfter(item: Item, texts: readonly string[], next: Item | undefined): void {
    const { draft } = this.context;
    const endsWithComma = next !== undefined || this.items.at(-1)?.comma !== undefined;
    const needsComma = endsWithComma || texts.length > 0;
    if (needsComma && !item.comma) draft.insert(item.end, ',');
    if (!needsComma && item.comma) draft.delete(item.comma.start, item.comma.end);
    if (texts.length === 0) return;
    const end = item.comma?.end ?? item.end;
    const gap = this.gapBefore(item);
    const offset = gap === ' ' ? end : pastTrailingComments(this.context, end);
    draft.insert(offset, texts.map((text) => gap + text).join(',') + (endsWithComma ? ',' : ''));
  }

  /** Nothing of the old list stays but its layout and comments. */
  private rewrite(texts: readonly string[]): void {
    const { draft, source, habits } = this.context;
    const inside = { start: this.open.end, end: this.close.start };
    const [first] = this.items;
    const { hasComments } = this;
    if (texts.length === 0) {
      if (hasComments) this.deleteRemoved(-1);
      else if (first) draft.replace(inside, '');
    } else if (first) {
      this.removed.delete(0);
      this.inserted.clear();
      draft.replace(first, texts.join(`,${this.gapBefore(first)}`));
      this.write();
    } else if (source.startsLine(this.close.start)) {
      const gap = source.breakAt(this.close.start) + habits.indent;
      draft.insert(source.skipWhitespaceBack(inside.end), texts.map((text) => gap + text).join(','));
    } else {
      draft.replace(
        { start: source.skipSpacesBack(inside.end), end: inside.end },
        (hasComments ? ' ' : this.padding) + texts.join(', ') + this.padding,
      );
    }
  }

  private deleteRemoved(lastKept: number): void {
    const { draft, source } = this.context;
    let start: number | undefined;
    this.items.forEach((item, index) => {
      if (!this.removed.has(index)) return;
      start ??= item.start;
      const { comma } = item;
      const end = comma?.start === source.skipWhitespace(item.end) ? comma.end : item.end;
      if (comma && end < comma.end) draft.delete(comma.start, comma.end);
      if (this.removed.has(index + 1) && source.skipWhitespace(end) === this.item(index + 1).start) return;
      this.deleteRun(start, end, index > lastKept);
      start = undefined;
    });
  }

  private deleteRun(start: number, end: number, isLast: boolean): void {
    const { draft, source, tokens } = this.context;
    const previousEnd = source.skipWhitespaceBack(start);
    const followsComment = tokens.before(start)?.end !== previousEnd;
    if (source.startsLine(start) && source.endsLine(end)) draft.delete(source.lineStart(start), source.nextLineStart(end));
    else if (source.startsLine(start) && (followsComment || pastTrailingComments(this.context, end) > end))
      draft.delete(start, source.skipSpaces(end));
    else if (isLast || (source.endsLine(end) && previousEnd !== this.open.end)) draft.delete(previousEnd, end);
    else draft.delete(start, source.skipWhitespace(end));
  }
}
