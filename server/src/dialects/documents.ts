import { Directory } from '../incremental/directory';
import { KeyedSignals, Memo, type Graph } from '../incremental/graph';
import type { MappingDocument } from '../model/document';
import type { ClassMapping } from '../model/mapping';
import type { CodeFile } from '../syntax/declarations';
import type { Call } from '../syntax/expressions';
import type { WorkspaceCatalog } from './catalog';
import type { Annotation } from './common/options';
import type { Settings } from './common/settings';
import { readGenerators, readQueries } from './jpa/classes';
import { jpa } from './jpa/definition';
import { createdQueries, repositoryQueries } from './jpa/loose-queries';
import type { Glance } from './prefilter';
import { Recognition } from './recognition';

/** What each file adds to the model. A file that shows no sign of a mapping is not parsed for it. */
export class Documents {
  private readonly glances = new Map<string, Glance>();
  private readonly glanceSignals = new KeyedSignals();
  private readonly wrappers = new Directory();
  private readonly results: Memo<MappingDocument>;

  constructor(
    graph: Graph,
    private readonly settings: Settings,
    private readonly catalog: WorkspaceCatalog,
  ) {
    this.results = new Memo(graph, (file) => this.read(file));
  }

  get(file: string): MappingDocument {
    return this.results.get(file);
  }

  glance(file: string): Glance | undefined {
    this.glanceSignals.track(file);
    return this.glances.get(file);
  }

  setGlance(file: string, glance: Glance): void {
    const before = this.glances.get(file);
    if (glance.isCandidate || glance.decorators.length > 0) this.glances.set(file, glance);
    else this.glances.delete(file);
    this.wrappers.set(file, glance.wrappers);
    if (before !== this.glances.get(file)) this.glanceSignals.changed(file);
  }

  private read(file: string): MappingDocument {
    const { sources } = this.settings.symbols;
    const glance = this.glance(file);
    const configured = this.settings.configuration(file).decorators ?? {};
    const isWrapper = (name: string): boolean =>
      this.wrappers.get(name).length > 0 ||
      (Object.hasOwn(configured, name) && /Entity|Embeddable|Superclass/.test(configured[name] ?? ''));
    const isCandidate = glance !== undefined && (glance.isCandidate || glance.decorators.some(isWrapper));
    const detached = isCandidate && glance.mapsOthers ? this.catalog.detached(file) : undefined;
    const code = isCandidate ? sources.code(file) : undefined;
    const problem = sources.problem(file);
    if (problem !== undefined) return { file, mappings: [], unreadable: { site: { file, start: 0, end: 0 }, message: problem } };

    const mappings: ClassMapping[] = [...(detached?.mappings ?? [])];
    for (const { id, annotations } of code?.classes ?? []) {
      const mapping = annotations.length > 0 ? this.catalog.ownMapping(id) : undefined;
      if (mapping) mappings.push(mapping);
    }
    const loose = code && this.looseFacts(code, mappings);
    const facts = { ...detached?.facts, ...loose };
    return {
      ...facts,
      file,
      mappings: mappings.map(({ id }) => id),
      dialect: facts.dialect ?? mappings[0]?.dialect,
      generators: [...(facts.generators ?? []), ...mappings.flatMap(({ generators }) => generators ?? [])],
      queries: [...(facts.queries ?? []), ...mappings.flatMap(({ queries }) => queries ?? [])],
    };
  }

  /** Queries and generators that belong to no mapping. */
  private looseFacts(code: CodeFile, mappings: readonly ClassMapping[]): Partial<MappingDocument> | undefined {
    const { symbols } = this.settings;
    const isJava = code.language === 'java';
    if (!isJava && code.watchedCalls.length === 0) return undefined;
    const configuration = this.settings.configuration(code.path);
    const annotationsOf = (calls: readonly Call[], owner?: CodeFile['classes'][number]): readonly Annotation[] => {
      const recognition = new Recognition(symbols, { code, owner }, configuration);
      return recognition.select(recognition.recognise(calls, undefined), jpa, undefined).annotations;
    };
    const ofPackage = isJava ? annotationsOf(code.packageAnnotations) : [];
    const ofMethods = code.classes.flatMap((owner) =>
      isJava && owner.form === 'interface'
        ? annotationsOf(
            owner.members.flatMap(({ annotations }) => annotations),
            owner,
          )
        : [],
    );
    const usesJpa = (module: string): boolean =>
      isJava
        ? /^(?:jakarta|javax)\.persistence|^org\.hibernate/.test(module)
        : jpa.ownsModule(module) || configuration.modules?.[module] === 'jpa' || mappings.some(({ dialect }) => dialect.family === 'jpa');
    const queries = [...readQueries(ofPackage), ...repositoryQueries(ofMethods), ...createdQueries(symbols, code, usesJpa)];
    const generators = readGenerators(ofPackage, '');
    return queries.length > 0 || generators.length > 0
      ? { queries, generators, dialect: this.catalog.reader(jpa, code.path, jpa.module).dialect }
      : undefined;
  }
}
