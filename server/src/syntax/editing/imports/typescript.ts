import type { Import } from '../../declarations';
import type { Reference } from '../../edits';
import type { CodeDraft } from '../code/context';
import { quoted } from '../code/strings';
import { braced } from '../code/values';
import type { OpenFile } from '../source';
import { ImportStatement, type NewImport } from './import-statement';
import { insertFirstImports, insertImportAfter, type Importer, type Usage } from './importer';
import { exportedNameOf, isRelative, leadsTo, namesModuleOf, specifierFor } from './specifiers';

export class TypeScriptImporter implements Importer {
  private readonly imports: readonly Import[];
  private readonly added: NewImport[] = [];
  /** Type-only imports that new code uses as values. */
  private readonly promoted = new Set<Import>();

  constructor(
    private readonly context: CodeDraft,
    private readonly open: OpenFile,
    private readonly dropped: readonly Import[],
  ) {
    this.imports = context.file.imports.filter((statement) => !dropped.includes(statement));
  }

  spell(reference: Reference, usage: Usage): string {
    const { path } = this.context.file;
    if ('file' in reference && reference.file === path) return reference.name;
    if ('module' in reference && reference.module === '') return reference.name;
    const imported = exportedNameOf(reference);
    const suits = ({ typeOnly }: Import): boolean => !typeOnly || usage === 'type';
    const named = this.imports.filter(
      (other) => other.imported !== '*' && leadsTo(path, other.module, other.imported, reference, this.open),
    );
    const existing = named.find(suits) ?? named[0];
    if (existing) {
      if (!suits(existing)) this.promoted.add(existing);
      return existing.local;
    }
    const sameModule = this.context.file.imports.filter(({ module }) => namesModuleOf(path, module, reference));
    const namespace = sameModule.find((other) => other.imported === '*' && suits(other));
    if (namespace) return `${namespace.local}.${imported}`;
    return this.add(sameModule[0]?.module ?? specifierFor(this.context.file, reference, this.open), imported, reference, usage);
  }

  write(): void {
    const { file } = this.context;
    if (this.dropped.length + this.promoted.size + this.added.length === 0) return;
    const starts = [...new Set(file.imports.map(({ start }) => start))];
    const statements = starts.map(
      (start) =>
        new ImportStatement(
          this.context,
          file.imports.filter((other) => other.start === start),
        ),
    );
    const added = [...this.added];
    for (const statement of statements) added.push(...statement.revise(this.dropped, this.promoted));
    const homeless = added
      .sort((a, b) => a.imported.localeCompare(b.imported, 'en'))
      .filter(
        (name) => !statements.toSorted((a, b) => Number(b.isTypeOnly) - Number(a.isTypeOnly)).some((statement) => statement.accept(name)),
      );
    for (const statement of statements) statement.write();
    this.writeStatements(homeless);
  }

  private add(module: string, imported: string, reference: Reference, usage: Usage): string {
    // A class of the workspace stays a value, as decorator metadata may record it.
    const typeOnly = usage === 'type' && 'module' in reference && this.context.file.imports.some((other) => other.typeOnly);
    const index = this.added.findIndex((other) => other.module === module && other.imported === imported);
    const earlier = this.added[index];
    if (earlier) {
      this.added[index] = { ...earlier, typeOnly: earlier.typeOnly && typeOnly };
      return earlier.local;
    }
    const local = this.freeName(reference.name);
    this.added.push({ module, imported, local, typeOnly });
    return local;
  }

  private freeName(wanted: string): string {
    const { classes, locals } = this.context.file;
    const declared = [...classes, ...locals, ...classes.flatMap(({ typeParameters }) => typeParameters)].map(({ name }) => name);
    const taken = new Set([...declared, ...[...this.imports, ...this.added].map(({ local }) => local)]);
    let name = wanted;
    for (let suffix = 2; taken.has(name); suffix++) name = `${wanted}${suffix}`;
    return name;
  }

  /** A package's statement goes after the other packages, and a relative one after all. */
  private writeStatements(names: readonly NewImport[]): void {
    const { imports } = this.context.file;
    const modules = [...new Set(names.map(({ module }) => module))].sort((a, b) => Number(isRelative(a)) - Number(isRelative(b)));
    const print = (module: string): string =>
      this.printStatement(
        module,
        names.filter((name) => name.module === module),
      );
    const last = imports.at(-1);
    if (!last) {
      if (modules.length > 0) insertFirstImports(this.context, modules.map(print));
      return;
    }
    for (const module of modules) {
      const anchor =
        imports.findLast((other) => other.module === module) ??
        imports.findLast((other) => isRelative(module) || !isRelative(other.module));
      insertImportAfter(this.context, (anchor ?? last).end, print(module));
    }
  }

  private printStatement(module: string, names: readonly NewImport[]): string {
    const { habits } = this.context;
    const typeOnly = names.every((name) => name.typeOnly && name.imported !== 'default');
    const fallback = names.find(({ imported }) => imported === 'default');
    const named = names.filter((name) => name !== fallback).map((name) => ImportStatement.printName(name, typeOnly));
    const clauses = [...(fallback ? [fallback.local] : []), ...(named.length > 0 ? [braced(this.context, named)] : [])];
    return `import ${typeOnly ? 'type ' : ''}${clauses.join(', ')} from ${quoted(module, habits.quote)}${habits.semicolon}`;
  }
}
