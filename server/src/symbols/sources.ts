import { Directory, type Listing } from '../incremental/directory';
import { KeyedSignals, Signal } from '../incremental/graph';
import type { CodeFile, Language } from '../syntax/declarations';
import { LimitError } from '../syntax/limits';
import type { IncludeResolver, XmlFile } from '../syntax/xml/document';
import { outlineOf, type Outline } from './outline';
import { baseName, fileOfId, folderOf, joinPath, nearest } from './paths';

export interface Readers {
  typescript?: (path: string, text: string) => CodeFile;
  java?: (path: string, text: string) => CodeFile;
  xml?: (path: string, text: string, resolveInclude: IncludeResolver) => XmlFile;
}

class SourceFile {
  readonly content = new Signal();
  readonly shape = new Signal();
  outline: Outline | undefined;
  /** Why the file cannot be read. */
  problem: string | undefined;
  text: string | undefined;
  reload: (() => string | undefined) | undefined;

  constructor(readonly language: Language | undefined) {}
}

// Parsed files are the bulk of memory, and parsing one again takes about a millisecond.
const parsedFilesKept = 400;

/** The text of every file, its syntax on demand, and what can be told of it without parsing. */
export class Sources {
  readonly readers: Readers = {};
  /** Called when a file has been parsed, so that work on it can be done while its syntax is at hand. */
  onParsed: (path: string) => void = () => undefined;
  private readonly files = new Map<string, SourceFile>();
  private readonly presence = new KeyedSignals();
  private readonly parsed = new Map<string, CodeFile>();
  private readonly names = new Directory();

  /** Whatever was worked out while a language could not be read is dropped. */
  setReader<Name extends Language>(language: Name, reader: Readers[Name]): void {
    this.readers[language] = reader;
    for (const file of this.files.values()) {
      if (file.language !== language) continue;
      file.outline = undefined;
      for (const signal of [file.content, file.shape]) signal.changed();
    }
  }

  /** Without `keep` the text is let go until it is needed. */
  set(path: string, language: Language | undefined, text: string, reload?: () => string | undefined, keep = true): void {
    const known = this.files.get(path);
    const file = known ?? new SourceFile(language);
    if (known?.text === text && !known.problem) {
      file.reload = reload;
      return;
    }
    this.files.set(path, file);
    file.text = keep || !reload ? text : undefined;
    file.reload = reload;
    file.problem = undefined;
    this.parsed.delete(path);
    this.names.set(path, listNames(path, language, text));
    if (!known) return this.presence.changed(path);
    file.content.changed();
    const before = file.outline;
    file.outline = undefined;
    if (before && JSON.stringify(before) !== JSON.stringify(this.outline(path))) file.shape.changed();
  }

  reject(path: string, language: Language | undefined, problem: string): void {
    this.remove(path);
    this.set(path, language, '');
    const file = this.files.get(path);
    if (file) file.problem = problem;
  }

  remove(path: string): void {
    const file = this.files.get(path);
    if (!file) return;
    this.files.delete(path);
    this.parsed.delete(path);
    this.names.set(path, []);
    for (const signal of [file.content, file.shape]) signal.changed();
    this.presence.changed(path);
  }

  has(path: string): boolean {
    this.presence.track(path);
    return this.files.has(path);
  }

  language(path: string): Language | undefined {
    return this.files.get(path)?.language;
  }

  text(path: string): string | undefined {
    const file = this.read(path);
    return file && (file.text ??= file.reload?.() ?? '');
  }

  problem(path: string): string | undefined {
    return this.read(path)?.problem;
  }

  code(path: string): CodeFile | undefined {
    return this.read(path) && this.parse(path);
  }

  xml(path: string): XmlFile | undefined {
    const { xml } = this.readers;
    const text = this.language(path) === 'xml' ? this.text(path) : undefined;
    return xml && text !== undefined
      ? this.withinLimits(path, () => xml(path, text, (systemId, from) => this.include(systemId, from)))
      : undefined;
  }

  outline(path: string): Outline | undefined {
    const file = this.files.get(path);
    if (!file) return void this.presence.track(path);
    file.shape.track();
    if (!file.outline) {
      const code = this.parse(path);
      file.outline = code ? outlineOf(code) : { declared: [], exports: [] };
    }
    return file.outline;
  }

  /** Whether the outline can be had without parsing. */
  isOutlined(path: string): boolean {
    return this.files.get(path)?.outline !== undefined;
  }

  /**
   * Files by `java:<qualified name>`, `package:<Java package>`, `class:<simple name>`, `file:<XML file's name>` or `xml`,
   * and the ids of TypeScript classes by `initial:<first letter>`.
   */
  filesNamed(key: string): readonly string[] {
    return this.names.get(key);
  }

  /** An XML file by its path on the class path, the nearest first. */
  resource(name: string, from: string): string | undefined {
    const suffix = `/${name.replace(/^\/+/, '')}`;
    return nearest(
      this.filesNamed(`file:${baseName(suffix)}`).filter((path) => path.endsWith(suffix)),
      from,
      (path) => path,
    )[0];
  }

  /** Untracked: every class name that a file seems to declare, with its key as for `filesNamed`. */
  allNames(): Listing[] {
    return [...this.names.listings()];
  }

  declarationOf(id: string): { code: CodeFile; declaration: CodeFile['classes'][number] } | undefined {
    const code = this.code(fileOfId(id));
    const declaration = code?.classes.find((candidate) => candidate.id === id);
    return code && declaration && { code, declaration };
  }

  private read(path: string): SourceFile | undefined {
    const file = this.files.get(path);
    if (file) file.content.track();
    else this.presence.track(path);
    return file;
  }

  private parse(path: string): CodeFile | undefined {
    let code = this.parsed.get(path);
    if (code) return code;
    const file = this.files.get(path);
    const reader = file?.language === 'typescript' || file?.language === 'java' ? this.readers[file.language] : undefined;
    if (!file || !reader) return undefined;
    code = this.withinLimits(path, () => reader(path, (file.text ??= file.reload?.() ?? '')));
    if (!code) return undefined;
    if (this.parsed.size >= parsedFilesKept)
      for (const oldest of [...this.parsed.keys()].slice(0, parsedFilesKept / 4)) this.parsed.delete(oldest);
    this.parsed.set(path, code);
    file.outline ??= outlineOf(code);
    this.onParsed(path);
    return code;
  }

  private withinLimits<T>(path: string, read: () => T): T | undefined {
    const file = this.files.get(path);
    if (!file || (file.problem && file.language !== 'xml')) return undefined;
    try {
      const result = file.text === '' && file.problem ? undefined : read();
      // An included file can be the cause, so an XML file gets another try.
      if (result) file.problem = undefined;
      return result;
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      file.problem = error.message;
      return undefined;
    }
  }

  private include(systemId: string, from: string): { path: string; text: string } | undefined {
    const onClassPath = /^classpath:\/*(.*)/.exec(systemId)?.[1];
    if (onClassPath === undefined && /^[a-z][a-z\d+.-]*:/i.test(systemId)) return undefined;
    const path = onClassPath === undefined ? joinPath(folderOf(from), systemId) : this.resource(onClassPath, from);
    const text = path === undefined ? undefined : this.text(path);
    return path === undefined || text === undefined || this.language(path) !== 'xml' ? undefined : { path, text };
  }
}

function listNames(path: string, language: Language | undefined, text: string): Listing[] {
  if (language === 'xml')
    return [
      [`file:${baseName(path)}`, path],
      ['xml', path],
    ];
  if (!language) return [];
  if (language === 'typescript') {
    const names = Array.from(text.matchAll(/class\s+([A-Z_$\u0080-\uffff][\w$\u0080-\uffff]*)/g), ([, name = '']) => name);
    return names.flatMap((name): Listing[] => [
      [`class:${name}`, path],
      [`initial:${name.charAt(0)}`, `${path}#${name}`],
    ]);
  }
  const packageName = /^[ \t]*package\s+([^\s;]+)\s*;/m.exec(text)?.[1] ?? '';
  const own = baseName(path).slice(0, -'.java'.length);
  // Further top-level classes are told from nested ones by their indentation; the outline has the last word.
  const others = Array.from(text.matchAll(/\n(?:abstract |final )?(?:class|interface|enum|record) (\w+)/g), ([, name]) => name ?? own);
  const listings = [...new Set([own, ...others])].flatMap((name): Listing[] => [
    [`java:${packageName ? `${packageName}.` : ''}${name}`, path],
    [`class:${name}`, path],
  ]);
  return [[`package:${packageName}`, path], ...listings];
}
