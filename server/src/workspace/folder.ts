import { type Dirent, readdirSync } from 'node:fs';
import { causeOf, entryKind, isMissing } from './disk';
import { Gitignore } from './gitignore';
import { childOf, upwardsFrom } from './paths';
import { readContent } from './read';

const gradleOutput = ['build', 'out', 'bin'];

/** The files that make a folder a project, each with the folders beside it that its tools write into. */
export const outputFolders: ReadonlyMap<string, readonly string[]> = new Map([
  ['package.json', ['dist', 'build', 'out', 'coverage']],
  ['pom.xml', ['target', 'bin']],
  ['build.gradle', gradleOutput],
  ['build.gradle.kts', gradleOutput],
  ['settings.gradle', gradleOutput],
  ['settings.gradle.kts', gradleOutput],
]);

/** Build output may hold a copy of package.json, but none of these. */
const moduleFiles = ['pom.xml', 'build.gradle', 'build.gradle.kts'];

/** A folder's entries, and which of them a scan passes over. */
export class Folder {
  readonly entries: readonly Dirent[] = [];
  /** Why the entries could not be listed. */
  readonly failure: string | undefined;
  private readonly output: readonly string[];
  /** The nearest comes first. */
  private readonly gitignores: readonly Gitignore[];

  private constructor(
    readonly path: string,
    outer: readonly Gitignore[],
  ) {
    try {
      this.entries = readdirSync(path, { withFileTypes: true });
    } catch (error) {
      this.failure = isMissing(error) ? undefined : causeOf(error);
    }
    const has = (name: string): boolean => this.entries.some((entry) => entry.name === name);
    this.output = this.entries.flatMap((entry) => outputFolders.get(entry.name) ?? []);
    // A file that ignores this very folder has been overruled, by the user's request or by a nearer file.
    const inherited = has('.git') ? [] : outer.filter((gitignore) => !gitignore.verdict(path, ''));
    this.gitignores = [...(has('.gitignore') ? readGitignore(path) : []), ...inherited];
  }

  /** Starts with the `.gitignore` files above the folder, up to the top of its repository. */
  static root(path: string): Folder {
    const folders = upwardsFrom(path);
    const top = folders.findIndex(isRepository);
    return new Folder(path, folders.slice(1, top + 1).flatMap(readGitignore));
  }

  enter(name: string): Folder {
    return new Folder(childOf(this.path, name), this.gitignores);
  }

  skipsFile(name: string): boolean {
    return name.startsWith('._') || this.isIgnored(name);
  }

  skipsFolder(name: string): boolean {
    return name.startsWith('.') || name === 'node_modules' || this.isOutput(name) || this.isIgnored(`${name}/`);
  }

  private isOutput(name: string): boolean {
    return this.output.includes(name) && !moduleFiles.some((file) => entryKind(`${childOf(this.path, name)}/${file}`));
  }

  private isIgnored(name: string): boolean {
    for (const gitignore of this.gitignores) {
      const verdict = gitignore.verdict(this.path, name);
      if (verdict !== undefined) return verdict;
    }
    return false;
  }
}

export function isRepository(folder: string): boolean {
  return entryKind(childOf(folder, '.git')) !== undefined;
}

function readGitignore(folder: string): Gitignore[] {
  const text = readContent(childOf(folder, '.gitignore'))?.text;
  return text ? [new Gitignore(folder, text)] : [];
}
