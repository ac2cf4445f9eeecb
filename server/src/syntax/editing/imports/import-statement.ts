import type { Import } from '../../declarations';
import { CommaList } from '../code/comma-list';
import type { CodeDraft } from '../code/context';
import type { Token } from '../code/tokens';
import { refuse } from '../refusal';

export type NewImport = Pick<Import, 'module' | 'imported' | 'local' | 'typeOnly'>;
type Comparison = (a: string, b: string) => boolean;

const ORDERS: readonly Comparison[] = [(a, b) => a.toLowerCase() <= b.toLowerCase(), (a, b) => a <= b];

/** Changes to one of TypeScript's import statements. */
export class ImportStatement {
  private readonly site: Import;
  private readonly tokens: readonly Token[];
  private readonly list: CommaList | undefined;
  /** The names between the braces, in the order of the list's items. */
  private readonly listed: readonly (Import | undefined)[];
  private readonly gone = new Set<Import>();
  /** The `type` of `import type`. */
  private typeKeyword: Token | undefined;

  constructor(
    private readonly context: CodeDraft,
    private readonly names: readonly Import[],
  ) {
    const { habits, tokens } = context;
    this.site = names[0] ?? refuse('the statement imports nothing');
    this.tokens = tokens.between(this.site.start, this.site.end);
    const [keyword, second] = this.tokens;
    const close = this.tokens.find(({ kind, text }) => text === '}' || kind === 'string');
    const isIntact = !context.file.damage.some(({ start, end }) => start <= this.site.end && end >= this.site.start);
    this.list =
      keyword?.text === 'import' && close?.text === '}' && isIntact
        ? new CommaList(context, close, undefined, habits.bracePadding)
        : undefined;
    this.listed = this.list?.items.map(({ end }) => names.find(({ local }) => local === tokens.before(end)?.text)) ?? [];
    this.typeKeyword = second?.text === 'type' && this.site.typeOnly ? second : undefined;
  }

  static printName({ imported, local, typeOnly }: NewImport, inTypeStatement: boolean): string {
    return (typeOnly && !inTypeStatement ? 'type ' : '') + (imported === local ? local : `${imported} as ${local}`);
  }

  get isTypeOnly(): boolean {
    return this.typeKeyword !== undefined;
  }

  /** Drops names and turns others into values. Gives back those that need another statement for that. */
  revise(dropped: readonly Import[], promoted: ReadonlySet<Import>): NewImport[] {
    for (const name of this.names.filter((other) => dropped.includes(other))) this.drop(name);
    const values = this.names.filter((name) => promoted.has(name));
    if (values.length === 0) return [];
    if (!this.typeKeyword) {
      for (const name of values)
        this.deleteWord(this.list?.items[this.listed.indexOf(name)]?.start ?? refuse('the import cannot be changed'));
    } else if (values.length + this.gone.size === this.names.length) {
      this.deleteWord(this.typeKeyword.start);
      this.typeKeyword = undefined;
    } else {
      for (const name of values) this.drop(name);
      return values.map((name) => ({ ...name, typeOnly: false }));
    }
    return [];
  }

  /** Adds the name if it belongs between this statement's braces. */
  accept(name: NewImport): boolean {
    if (!this.list || name.module !== this.site.module || name.imported === 'default' || (this.isTypeOnly && !name.typeOnly)) return false;
    const keys = this.listed.map((other) => other?.imported ?? '');
    const inOrder = ORDERS.find((precedes) => keys.every((key, index) => precedes(keys[index - 1] ?? '', key)));
    const next = inOrder ? keys.findIndex((key) => !inOrder(key, name.imported)) : -1;
    this.list.insert(next < 0 ? keys.length : next, ImportStatement.printName(name, this.isTypeOnly));
    return true;
  }

  write(): void {
    const { draft, tokens } = this.context;
    const unlisted = this.names.find((name) => !this.listed.includes(name));
    if (this.gone.size === this.names.length && (this.list?.isLeftEmpty ?? true)) {
      if (this.tokens[0]?.text === 'import') draft.remove(this.site);
      return;
    }
    const comma = unlisted && this.tokens.find(({ text }) => text === ',');
    const close = this.tokens.find(({ text }) => text === '}');
    if (comma && close && this.gone.size > 0 && this.list?.isLeftEmpty) return draft.delete(comma.start, close.end);
    if (comma && this.gone.has(unlisted))
      draft.delete(tokens.before(comma.start)?.start ?? comma.start, tokens.after(comma.end)?.start ?? comma.end);
    this.list?.write();
  }

  private drop(name: Import): void {
    this.gone.add(name);
    if (this.listed.includes(name)) this.list?.remove(this.listed.indexOf(name));
  }

  private deleteWord(start: number): void {
    const { draft, source, tokens } = this.context;
    draft.delete(start, source.skipWhitespace(tokens.after(start)?.end ?? start));
  }
}
