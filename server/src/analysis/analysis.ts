import { schemaFactories } from '../dialects/common/schema-ids';
import { queryMethods } from '../dialects/jpa/loose-queries';
import type { Rule } from '../rules/rule';
import type { CodeFile, Language } from '../syntax/declarations';
import { renderEdits } from '../syntax/editing/render';
import type { TextEdit } from '../syntax/edits';
import { readPlainTypeScript } from '../syntax/typescript/plain/reader';
import type { XmlFile } from '../syntax/xml/document';
import type { AnalysisApi, AnalysisOptions, Position, Summary } from './api';
import type { Configuration } from './configuration';
import { Engine } from './engine';
import { fileKind } from './file-kinds';
import type { Finding, Fix, Note } from './finding';
import { ignoreWord, withoutIgnored } from './ignores';
import { LineMap } from './line-map';
import { bySite } from './results';

export class Analysis implements AnalysisApi {
  readonly engine: Engine;
  private readonly languages = new Set<Language>();
  private readonly lineMaps = new Map<string, LineMap>();
  private hasMappings = false;

  constructor(options: AnalysisOptions, rules?: readonly Rule[]) {
    this.engine = new Engine(options, rules);
  }

  setRoots(roots: readonly string[]): void {
    const cell = this.engine.symbols.projects.roots;
    if (cell.get().join('\0') !== roots.join('\0')) cell.set([...roots]);
  }

  setConfiguration(folder: string, configuration: Configuration | undefined): void {
    this.engine.settings.setConfiguration(folder, configuration);
    if (configuration?.decorators) this.hasMappings = true;
    for (const file of this.engine.results.files()) this.engine.results.touch(file);
  }

  setFile(path: string, text: string, reload?: () => string | undefined): void {
    const language = languageOf(path);
    const { engine } = this;
    const { isCandidate, wrappers } = engine.fileChanged(path, language, text);
    if (isCandidate || wrappers.length > 0) this.hasMappings = true;
    if (language && (language !== 'xml' || isCandidate)) this.languages.add(language);
    engine.symbols.sources.set(path, language, text, reload, isCandidate || !language);
    if (engine.results.checkersOf(path).length > 0) engine.results.touch(path);
  }

  rejectFile(path: string, reason: string): void {
    this.engine.fileChanged(path, languageOf(path), undefined, true);
    this.engine.symbols.sources.reject(path, languageOf(path), reason);
  }

  removeFile(path: string): void {
    this.engine.fileChanged(path, undefined, undefined);
    this.engine.symbols.sources.remove(path);
    this.lineMaps.delete(path);
  }

  setExcluded(path: string, excluded: boolean): void {
    this.engine.settings.setExcluded(path, excluded);
  }

  setScanning(scanning: boolean): void {
    this.engine.scanning = scanning;
    if (scanning) this.engine.model.complete.set(false);
  }

  async prepare(): Promise<void> {
    const { sources } = this.engine.symbols;
    const needs = (language: Language): boolean => this.hasMappings && this.languages.has(language) && !sources.readers[language];
    if (needs('typescript')) {
      const full = (): typeof import('../syntax/typescript/reader') =>
        require('../syntax/typescript/reader') as typeof import('../syntax/typescript/reader');
      const options = { watchedMethods: [...schemaFactories, ...queryMethods] };
      sources.setReader(
        'typescript',
        (path, text) => readPlainTypeScript(path, text, options) ?? full().readTypeScript(path, text, options),
      );
    }
    if (needs('java')) {
      const readJava = await (require('../syntax/java/reader') as typeof import('../syntax/java/reader')).loadJavaReader();
      sources.setReader('java', (path, text) => readJava(path, text, { watchedMethods: queryMethods }));
    }
    if (needs('xml')) sources.setReader('xml', (require('../syntax/xml/reader') as typeof import('../syntax/xml/reader')).readXml);
  }

  work(shouldPause?: () => boolean): boolean {
    return this.engine.work(true, shouldPause);
  }

  checkNow(path: string): void {
    this.engine.checkNow(path);
  }

  takeChangedFiles(): string[] {
    return this.engine.results.takeChanged();
  }

  findings(path: string): Finding[] {
    const found = this.engine.results.findingsIn(path);
    if (found.length === 0) return found;
    const { rules = {} } = this.engine.settings.configuration(path);
    const configured = found.flatMap((finding): Finding[] => {
      const severity = Object.hasOwn(rules, finding.rule) ? rules[finding.rule] : finding.severity;
      return severity === 'off' || !severity ? [] : [{ ...finding, severity }];
    });
    const text = this.text(path) ?? '';
    const syntax = text.includes(ignoreWord) ? this.syntax(path) : undefined;
    return (syntax ? withoutIgnored(configured, syntax, text) : configured).map((finding) => this.withWritableFixes(finding));
  }

  filesWithFindings(): string[] {
    return this.engine.results.files();
  }

  summary(filter: (path: string) => boolean = () => true): Summary {
    let [files, entities] = [0, 0];
    const unknown = new Map<string, Note>();
    for (const [file, result] of this.engine.results.byFile) {
      if (!filter(file)) continue;
      files += Number(result.holdsMapping);
      entities += result.entities;
      for (const note of result.unknown) {
        const key = `${note.site.file}:${note.site.start}`;
        if (note.message < (unknown.get(key)?.message ?? '\uffff')) unknown.set(key, note);
      }
    }
    return { files, entities, unknown: [...unknown.values()].sort(bySite) };
  }

  textEdits(fix: Fix): TextEdit[] | undefined {
    const opened = new Map<string, { text: string; syntax: CodeFile | XmlFile } | undefined>();
    return renderEdits(fix.edits, (path) => {
      if (!opened.has(path)) {
        const [text, syntax] = [this.text(path), this.syntax(path)];
        opened.set(path, text === undefined || !syntax ? undefined : { text, syntax });
      }
      return opened.get(path);
    });
  }

  ignoreFix({ rule, site }: Finding): Fix {
    return { title: `Ignore ${rule} here`, safe: false, edits: [{ op: 'comment', at: site, text: `${ignoreWord} ${rule}` }] };
  }

  text(path: string): string | undefined {
    return this.engine.symbols.sources.text(path);
  }

  positionAt(path: string, offset: number): Position {
    return this.lineMap(path).positionAt(offset);
  }

  offsetAt(path: string, position: Position): number {
    return this.lineMap(path).offsetAt(position);
  }

  /** A fragment of XML is read as part of the file that includes it. */
  private syntax(path: string): CodeFile | XmlFile | undefined {
    const {
      symbols: { sources },
      results,
      catalog,
    } = this.engine;
    if (sources.language(path) !== 'xml') return sources.code(path);
    return sources.xml(catalog.documents.glance(path) ? path : (results.checkersOf(path)[0] ?? path));
  }

  /** Rendering costs a parse, so it waits until somebody looks at the fixes. */
  private withWritableFixes(finding: Finding): Finding {
    let fixes: readonly Fix[] | undefined;
    const writable = (): readonly Fix[] => (fixes ??= finding.fixes.filter((fix) => this.textEdits(fix)));
    return {
      ...finding,
      get fixes(): readonly Fix[] {
        return writable();
      },
    };
  }

  private lineMap(path: string): LineMap {
    const text = this.text(path) ?? '';
    let map = this.lineMaps.get(path);
    if (map?.text !== text) {
      if (this.lineMaps.size > 200) this.lineMaps.clear();
      this.lineMaps.set(path, (map = new LineMap(text)));
    }
    return map;
  }
}

function languageOf(path: string): Language | undefined {
  const kind = fileKind(path);
  return kind === 'settings' ? undefined : kind;
}
