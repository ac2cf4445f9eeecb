import type { Finding, Note } from './finding';

/** What checking one file gave. Its findings can lie in other files, such as that of a base class. */
export interface FileResult {
  readonly findings: readonly Finding[];
  readonly unknown: readonly Note[];
  readonly entities: number;
  readonly holdsMapping: boolean;
}

export function bySite<T extends Note | Finding>(a: T, b: T): number {
  return a.site.file < b.site.file ? -1 : a.site.file > b.site.file ? 1 : a.site.start - b.site.start || a.site.end - b.site.end;
}

const rank = { error: 0, warning: 1, info: 2 };

/** The results of all files, by the file that each finding lies in. */
export class Results {
  readonly byFile = new Map<string, FileResult>();
  private readonly checkers = new Map<string, Set<string>>();
  private changed = new Set<string>();

  set(file: string, result: FileResult | undefined): void {
    for (const { site } of this.byFile.get(file)?.findings ?? []) {
      const checkers = this.checkers.get(site.file);
      if (checkers?.delete(file) && checkers.size === 0) this.checkers.delete(site.file);
      this.changed.add(site.file);
    }
    if (result) this.byFile.set(file, result);
    else this.byFile.delete(file);
    for (const { site } of result?.findings ?? []) {
      this.checkers.set(site.file, (this.checkers.get(site.file) ?? new Set<string>()).add(file));
      this.changed.add(site.file);
    }
  }

  touch(file: string): void {
    this.changed.add(file);
  }

  takeChanged(): string[] {
    const files = [...this.changed];
    this.changed = new Set();
    return files;
  }

  files(): string[] {
    return [...this.checkers.keys()].sort();
  }

  /** The files whose checks found something in this one. */
  checkersOf(file: string): string[] {
    return [...(this.checkers.get(file) ?? [])].sort();
  }

  /** A mistake in a base class is found once for each subclass, and told once. */
  findingsIn(file: string): Finding[] {
    const all = this.checkersOf(file).flatMap(
      (checker) => this.byFile.get(checker)?.findings.filter(({ site }) => site.file === file) ?? [],
    );
    all.sort((a, b) => bySite(a, b) || a.rule.localeCompare(b.rule) || rank[a.severity] - rank[b.severity]);
    return all.filter((finding, index) => {
      const previous = all[index - 1];
      return !previous || previous.rule !== finding.rule || bySite(previous, finding) !== 0;
    });
  }
}
