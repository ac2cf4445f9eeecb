import ignore, { type Ignore } from 'ignore';
import { childOf, pathBelow } from './paths';

/** The patterns of one `.gitignore`. */
export class Gitignore {
  private readonly patterns: Ignore;
  /** A path that holds no pattern's literal part matches none. One search rules that out, where `ignore` tries each pattern. */
  private readonly literals: RegExp;

  constructor(
    private readonly folder: string,
    text: string,
  ) {
    const lines = text.split(/\r\n?|\n/).filter((line) => line.trim() !== '' && !line.startsWith('#'));
    this.patterns = ignore({ ignorecase: process.platform !== 'linux', allowRelativePaths: true }).add(lines);
    this.literals = new RegExp(lines.map((line) => longestLiteral(line).replaceAll('.', '\\.')).join('|'), 'i');
  }

  /** True when ignored, false when taken back by `!`, undefined when no pattern speaks of it. */
  verdict(folder: string, name: string): boolean | undefined {
    const relative = pathBelow(this.folder, childOf(folder, name));
    if (!this.literals.test(`/${relative}`)) return undefined;
    const { ignored, unignored } = this.patterns.test(relative);
    return ignored || unignored ? ignored : undefined;
  }
}

function longestLiteral(pattern: string): string {
  const literals = pattern.split(/\[.*\]|\\.|[^\w./-]/);
  return literals.reduce((longest, literal) => (literal.length > longest.length ? literal : longest));
}
