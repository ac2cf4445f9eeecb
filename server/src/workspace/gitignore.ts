import ignore, { type Ignore } from 'ignore';
import { childOf, pathBelow } from './paths';

/** The patterns of one `.gitignore`. */
export class Gitignore {
  private readonly patterns: readonly { readonly line: string; readonly literal: string }[];
  /** A pattern matches only paths that hold its literal part, so most paths need no pattern at all, and the rest a few. */
  private readonly anyLiteral: RegExp;
  private readonly matchers = new Map<string, Ignore>();

  constructor(
    private readonly folder: string,
    text: string,
  ) {
    const lines = text.split(/\r\n?|\n/).filter((line) => line.trim() !== '' && !line.startsWith('#'));
    this.patterns = lines.map((line) => ({ line, literal: longestLiteral(line).toLowerCase() }));
    this.anyLiteral = new RegExp(this.patterns.map(({ literal }) => literal.replaceAll('.', '\\.')).join('|'));
  }

  /** True when ignored, false when taken back by `!`, undefined when no pattern speaks of it. */
  verdict(folder: string, name: string): boolean | undefined {
    const relative = pathBelow(this.folder, childOf(folder, name));
    const searched = `/${relative}`.toLowerCase();
    if (!this.anyLiteral.test(searched)) return undefined;
    const lines = this.patterns.filter(({ literal }) => searched.includes(literal)).map(({ line }) => line);
    const { ignored, unignored } = this.matcherOf(lines).test(relative);
    return ignored || unignored ? ignored : undefined;
  }

  private matcherOf(lines: readonly string[]): Ignore {
    const key = lines.join('\n');
    let matcher = this.matchers.get(key);
    if (!matcher)
      this.matchers.set(key, (matcher = ignore({ ignorecase: process.platform !== 'linux', allowRelativePaths: true }).add(lines)));
    return matcher;
  }
}

function longestLiteral(pattern: string): string {
  const literals = pattern.split(/\[.*\]|\\.|[^\w./-]/);
  return literals.reduce((longest, literal) => (literal.length > longest.length ? literal : longest));
}
