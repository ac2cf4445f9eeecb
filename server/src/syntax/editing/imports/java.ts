import { posix } from 'node:path';
import type { Import } from '../../declarations';
import type { Reference } from '../../edits';
import type { CodeDraft } from '../code/context';
import { Rank } from '../draft';
import { refuse } from '../refusal';
import type { OpenFile } from '../source';
import { insertFirstImports, insertImportAfter, usesOf, type Importer } from './importer';

export class JavaImporter implements Importer {
  private readonly imports: readonly Import[];
  /** The package of each simple name that new code has claimed. */
  private readonly claimed = new Map<string, string>();
  private readonly added: string[] = [];

  constructor(
    private readonly context: CodeDraft,
    private readonly open: OpenFile,
    private readonly dropped: readonly Import[],
  ) {
    this.imports = context.file.imports.filter((statement) => !dropped.includes(statement));
  }

  spell(reference: Reference): string {
    if ('file' in reference && reference.file === this.context.file.path) return reference.name;
    const packageName = this.packageOf(reference);
    const segments = reference.name.split('.');
    for (let outer = segments.length - 1; outer >= 0; outer--) {
      const name = qualify(packageName, segments.slice(0, outer + 1).join('.'));
      if (this.imports.some((statement) => nameOf(statement) === name) && !this.declares(segments[outer]))
        return segments.slice(outer).join('.');
    }
    if (this.claim(packageName, segments[0] ?? '')) return reference.name;
    return packageName === '' ? refuse('a class of the default package cannot be named from here') : qualify(packageName, reference.name);
  }

  write(): void {
    const { draft, file, source, tokens } = this.context;
    for (const statement of this.dropped) draft.remove(statement);
    const names = this.added.toSorted();
    const statementOf = (name: string): string => `import ${name};`;
    if (names.length === 0) return;
    if (file.imports.length > 0) {
      for (const name of names) this.insertSorted(name, statementOf(name));
      return;
    }
    const keyword = tokens.code.find(({ text }) => text === 'package');
    const end = keyword && tokens.between(keyword.end, source.text.length).find(({ text }) => text === ';')?.end;
    if (end === undefined) return insertFirstImports(this.context, names.map(statementOf));
    names.forEach((name, index) =>
      insertImportAfter(this.context, end, (index === 0 && source.endsLine(end) ? source.eol : '') + statementOf(name)),
    );
  }

  private packageOf(reference: Reference): string {
    if ('module' in reference) return reference.module;
    if (reference.packageName !== undefined) return reference.packageName;
    const syntax = this.open(reference.file)?.syntax;
    return syntax?.language === 'java' ? syntax.packageName : refuse('the package is unknown');
  }

  private declares(name: string | undefined): boolean {
    return this.context.file.classes.some((type) => type.name === name || type.typeParameters.some((parameter) => parameter.name === name));
  }

  /** Makes a simple name mean the class of this package, unless it means something else. */
  private claim(packageName: string, name: string): boolean {
    const { file } = this.context;
    const claimant = this.claimed.get(name);
    if (claimant !== undefined) return claimant === packageName;
    const isOwnPackage = packageName === file.packageName;
    if (isOwnPackage && file.classes.some((type) => type.name === name && !type.outer)) return true;
    if (this.declares(name) || this.imports.some(({ local }) => local === name)) return false;
    if (!isOwnPackage) {
      if (packageName === '') return false;
      const wildcards = this.imports.filter(({ local, isStatic }) => local === '*' && !isStatic).map(({ module }) => module);
      const isShadowed = this.open(posix.join(posix.dirname(file.path), `${name}.java`)) !== undefined;
      const isVisible = !isShadowed && (packageName === 'java.lang' || wildcards.includes(packageName));
      const isUsed = !this.dropped.some(({ local }) => local === name) && usesOf(this.context).some(({ text }) => text === name);
      if (isUsed && !isVisible) return false;
      // A second wildcard may hold a class of the same name, and only a single import settles that.
      const mayBeAmbiguous =
        !isUsed && packageName !== 'java.lang' && wildcards.some((module) => module !== packageName && !module.startsWith('java.'));
      if (!isVisible || mayBeAmbiguous) this.added.push(qualify(packageName, name));
    }
    this.claimed.set(name, packageName);
    return true;
  }

  /** Files group their imports in many ways, so the new one is sorted among those whose package is most like its own. */
  private insertSorted(name: string, statement: string): void {
    const { draft, file } = this.context;
    const ordinary = file.imports.filter(({ isStatic }) => !isStatic);
    const candidates = ordinary.length > 0 ? ordinary : file.imports;
    const best = Math.max(...candidates.map((other) => sharedSegments(name, nameOf(other))));
    const kin = candidates.filter((other) => sharedSegments(name, nameOf(other)) === best);
    const next = kin.find((other) => nameOf(other) > name);
    if (next) draft.insertBefore(next.start, statement, `${statement} `, Rank.import);
    else insertImportAfter(this.context, kin.at(-1)?.end ?? 0, statement);
  }
}

function qualify(packageName: string, name: string): string {
  return packageName === '' ? name : `${packageName}.${name}`;
}

function nameOf({ module, imported }: Import): string {
  return qualify(module, imported);
}

function sharedSegments(a: string, b: string): number {
  const others = b.split('.');
  const difference = a.split('.').findIndex((segment, index) => segment !== others[index]);
  return difference < 0 ? others.length : difference;
}
