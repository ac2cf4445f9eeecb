import { WorkspaceCatalog } from '../dialects/catalog';
import { compilerHints, Settings } from '../dialects/common/settings';
import { definitions, libraries } from '../dialects/libraries';
import { glanceAt, type Glance } from '../dialects/prefilter';
import { Directory, type Listing } from '../incremental/directory';
import { Graph } from '../incremental/graph';
import { Stage } from '../incremental/stage';
import { incomingListingsOf, listingsOf } from '../model/listings';
import { Model } from '../model/model';
import { unknownsOf } from '../model/unknowns';
import { Checker } from '../rules/checker';
import { rules as allRules } from '../rules/index';
import type { Rule } from '../rules/rule';
import { Symbols } from '../symbols/symbols';
import type { Language } from '../syntax/declarations';
import type { AnalysisOptions } from './api';
import { Results, type FileResult } from './results';

/**
 * Keeps the model and the findings in step with the files. Each stage lists what the next ones look up, so a stage runs
 * only when those before it have nothing left to do.
 */
export class Engine {
  readonly symbols: Symbols;
  readonly settings: Settings;
  readonly catalog: WorkspaceCatalog;
  readonly model: Model;
  readonly results = new Results();
  scanning = false;
  private readonly detached: Stage<Listing[]>;
  private readonly entities: Stage<Listing[]>;
  private readonly tables: Stage<readonly [Listing[], Listing[]]>;
  private readonly checks: Stage<FileResult | undefined>;
  private readonly watched = new Set<string>();

  constructor({ incremental, log }: AnalysisOptions, rules: readonly Rule[] = allRules) {
    const graph = new Graph(incremental);
    const published = new Directory();
    this.symbols = new Symbols(graph, libraries);
    this.settings = new Settings(this.symbols);
    const catalog = (this.catalog = new WorkspaceCatalog(graph, this.symbols, this.settings));
    const model = (this.model = new Model(graph, catalog));
    const checker = new Checker(model, rules, published, log);
    const stage = <T>(compute: (file: string) => T, fallback: T, publish: (file: string, result: T) => void): Stage<T> => {
      const guarded = (file: string): T => {
        try {
          return compute(file);
        } catch (error) {
          log(`${file} could not be analysed: ${error instanceof Error ? error.stack : String(error)}`);
          return fallback;
        }
      };
      return new Stage(graph, guarded, publish);
    };

    this.detached = stage(
      (file) => catalog.detachedListings(file),
      [],
      (file, listings) => catalog.publishDetached(file, listings),
    );
    this.entities = stage(
      (file) => listingsOf(file, model),
      [],
      (file, listings) => model.directory.set(file, listings),
    );
    this.tables = stage<readonly [Listing[], Listing[]]>(
      (file) => {
        const entities = model.entitiesIn(file);
        return [entities.flatMap((entity) => incomingListingsOf(entity, model)), entities.flatMap((entity) => checker.listingsOf(entity))];
      },
      [[], []],
      (file, [incoming, listings]) => {
        if (incoming.length > 0 || incremental) model.directory.set(`${file}\0tables`, incoming);
        published.set(file, listings);
      },
    );
    this.checks = stage(
      (file) => this.check(file, checker),
      undefined,
      (file, result) => this.results.set(file, result),
    );
    this.symbols.sources.onParsed = (file) => this.entities.prefer(file);
  }

  /** `text` is undefined for a file that is gone or cannot be read. */
  fileChanged(path: string, language: Language | undefined, text: string | undefined, mayMatter = false): Glance {
    const glance = glanceAt(language, text ?? '');
    this.catalog.documents.setGlance(path, glance);
    this.symbols.projects.fileChanged(path, text);
    this.settings.setHints(
      path,
      text ? [...compilerHints(path, text), ...definitions.flatMap((definition) => definition.hints(path, text))] : [],
    );
    // From then on the stages follow the file by themselves, through what they read of it.
    if ((mayMatter || glance.isCandidate || glance.decorators.length > 0) && !this.watched.has(path)) {
      this.watched.add(path);
      for (const stage of [this.detached, this.entities, this.tables, this.checks]) stage.queue(path);
    }
    return glance;
  }

  /** Brings the model up to date, and with `andChecks` the findings too. False when it paused before it was done. */
  work(andChecks: boolean, shouldPause?: () => boolean): boolean {
    for (;;) {
      const listing = [this.detached, this.entities, this.tables].find((stage) => !stage.isIdle);
      if (!listing && !this.scanning) this.model.complete.set(true);
      const stage =
        listing ??
        [this.detached, this.entities, this.tables].find((each) => !each.isIdle) ??
        (andChecks && !this.checks.isIdle ? this.checks : undefined);
      if (!stage) return true;
      stage.runNext();
      if (shouldPause?.()) return false;
    }
  }

  /** Makes the model good for questions about one file. Until the first scan has been worked through it does not wait for the other files' entities. */
  settleFor(path: string): void {
    if (this.model.isComplete) return void this.work(false);
    while (!this.detached.isIdle) this.detached.runNext();
    this.entities.runIfQueued(path);
    this.tables.runIfQueued(path);
  }

  checkNow(path: string): void {
    this.settleFor(path);
    for (const file of [path, ...this.results.checkersOf(path)]) this.checks.runIfQueued(file);
  }

  private check(file: string, checker: Checker): FileResult | undefined {
    const { mappings, dialect } = this.catalog.document(file);
    const findings = checker.check(file);
    const entities = this.model.entitiesIn(file);
    const holdsMapping = mappings.length > 0 || dialect !== undefined;
    if (!holdsMapping && findings.length === 0) return undefined;
    return { findings, unknown: entities.flatMap((entity) => unknownsOf(entity, this.model)), entities: entities.length, holdsMapping };
  }
}
