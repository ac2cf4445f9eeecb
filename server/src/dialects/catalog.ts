import { Directory, type Listing } from '../incremental/directory';
import { Memo, type Graph } from '../incremental/graph';
import type { Catalog, MappingDocument } from '../model/document';
import type { ClassMapping } from '../model/mapping';
import { descendsFrom } from '../symbols/members';
import { fileOfId, folderOf, isWithin, nearest } from '../symbols/paths';
import type { Symbols } from '../symbols/symbols';
import type { MemberDeclaration } from '../syntax/declarations';
import { siteOf, type Site } from '../syntax/site';
import { CodeClass, type Reading } from './annotated-classes';
import type { Settings } from './common/settings';
import { DetachedMappings, type Detached } from './detached';
import { Documents } from './documents';
import type { DialectDefinition, Reader } from './definition';
import { jpa } from './jpa/definition';
import { hasMethod } from './jpa/methods';
import { definitions } from './libraries';

/** Every dialect's mappings, read on demand. */
export class WorkspaceCatalog implements Catalog {
  readonly documents: Documents;
  private readonly detachedByFile: Memo<Detached>;
  private readonly classMappings: Memo<ClassMapping | undefined>;
  private readonly readers: Memo<Reader | undefined>;
  private readonly readings = new WeakMap<ClassMapping, Reading>();
  /** Mappings that stand apart from their classes, by class and by name. */
  private readonly directory = new Directory();

  constructor(
    graph: Graph,
    private readonly symbols: Symbols,
    private readonly settings: Settings,
  ) {
    const detached = new DetachedMappings(settings, (classId, fallback) => {
      const source = this.codeClass(classId);
      const own = source?.ownReading();
      return source?.annotated(own?.definition === fallback.definition ? own : fallback);
    });
    this.detachedByFile = new Memo(graph, (file) => detached.read(file));
    this.classMappings = new Memo(graph, (key) => this.readClass(key));
    this.readers = new Memo(graph, (key) => {
      const [name, module = '', path = ''] = key.split('\0');
      return definitions.find((definition) => definition.name === name)?.reader(settings, path, module);
    });
    this.documents = new Documents(graph, settings, this);
  }

  detached(file: string): Detached {
    return this.detachedByFile.get(file);
  }

  detachedListings(file: string): Listing[] {
    if (!this.documents.glance(file)?.mapsOthers) return [];
    const { mappings, replacesAnnotations } = this.detached(file);
    const { projects } = this.symbols;
    const listings: Listing[] =
      replacesAnnotations && !projects.isTest(file) ? [[`replaced:${projects.projectOf(file)}`, sourcesAround(file)]] : [];
    for (const { id, source, name, qualifiedName, entityName, dialect } of mappings) {
      // One class can be mapped many times under entity names, and then none of them is the class's own mapping.
      if (source && !(entityName && dialect.family === 'hbm')) listings.push([source.id, id]);
      for (const alias of new Set([name, qualifiedName, entityName?.value])) if (alias !== undefined) listings.push([`name:${alias}`, id]);
    }
    return listings;
  }

  publishDetached(file: string, listings: readonly Listing[]): void {
    this.directory.set(file, listings);
  }

  document(file: string): MappingDocument {
    return this.documents.get(file);
  }

  mapping(id: string): ClassMapping | undefined {
    return isDetached(id) ? this.detached(fileOfId(id)).mappings.find((mapping) => mapping.id === id) : this.classMappings.get(id);
  }

  /** The mapping that a class's own annotations give it, unless one elsewhere takes its place. */
  ownMapping(classId: string): ClassMapping | undefined {
    return this.overlay(classId, fileOfId(classId)) ? undefined : this.annotatedMapping(classId);
  }

  mappingOfClass(classId: string, from: ClassMapping): ClassMapping | undefined {
    if (isDetached(classId)) return this.mapping(classId);
    const own = this.overlay(classId, from.site.file) ?? this.annotatedMapping(classId);
    if (own) return own;
    const { definition, module, origin = '' } = this.readings.get(from) ?? fallbackReading(from);
    const plain = this.classMappings.get([classId, definition.name, module, origin].join('\0'));
    // `class Book extends BookSchema.class` gives a schema its class.
    const base = plain?.ancestry.base?.classId;
    if (base?.endsWith('@schema') && plain?.attributes.length === 0) return this.mapping(base);
    return plain?.role === 'plain' ? plain : plain && { ...plain, role: 'plain' };
  }

  mappingNamed(name: string, from: ClassMapping): ClassMapping | undefined {
    const id = this.nearestVisible(this.directory.get(`name:${name}`), from.site.file);
    return id === undefined ? undefined : this.mapping(id);
  }

  descendsFrom(classId: string, idOrName: string): boolean | undefined {
    return descendsFrom(this.symbols, classId, (type) => (type.kind === 'external' ? type.name : type.id) === idOrName);
  }

  hasMethod(classId: string, name: string): boolean | undefined {
    return hasMethod(this.symbols, classId, name);
  }

  knowsClass(name: string, file: string): boolean {
    const code = this.symbols.sources.code(file);
    return (
      this.symbols.sources.filesNamed(`class:${name}`).length > 0 ||
      (code?.imports.some(({ local }) => local === name) ?? false) ||
      (code?.classes.some((own) => own.name === name) ?? false)
    );
  }

  fieldSite(classId: string, name: string): Site | undefined {
    const field = this.membersNamed(classId, name).find(
      ({ form, modifiers }) => form === 'field' && !modifiers.includes('static') && !modifiers.includes('transient'),
    );
    return field && siteOf(field);
  }

  declares(classId: string, name: string): boolean {
    return this.membersNamed(classId, name).length > 0;
  }

  private membersNamed(classId: string, name: string): MemberDeclaration[] {
    return this.symbols.sources.declarationOf(classId)?.declaration.members.filter((member) => member.name === name) ?? [];
  }

  shareModel(a: string, b: string): boolean {
    const { projects, sources } = this.symbols;
    if (this.settings.isExcluded(a) || this.settings.isExcluded(b) || projects.projectOf(a) !== projects.projectOf(b)) return false;
    const isTest = projects.isTest(a) || projects.isTest(b);
    if (isTest && sources.language(a) !== 'typescript') return false;
    // One test file often holds several versions of a model.
    if (a === b) return !isTestCase(a);
    const isSplit = isTest || this.settings.own('entities', a).length > 1 || this.settings.own('jpa.units', a).length > 1;
    return !isSplit || (folderOf(a) === folderOf(b) && !isTestCase(a) && !isTestCase(b));
  }

  isVisible(file: string, from: string): boolean {
    const { projects } = this.symbols;
    return file === from || !projects.isTest(file) || (projects.isTest(from) && !isTestCase(file));
  }

  projectOf(file: string): string {
    return this.symbols.projects.projectOf(file);
  }

  codeClass(classId: string): CodeClass | undefined {
    const source = this.symbols.sources.declarationOf(classId);
    return source && new CodeClass(this.symbols, this.settings, source.code, source.declaration);
  }

  /** Files of one folder share their set-up, unless they carry their own. */
  reader(definition: DialectDefinition, path: string, module: string): Reader {
    const place = this.settings.hasHints(path) || isTestCase(path) ? path : `${folderOf(path)}/_${path.slice(path.lastIndexOf('.'))}`;
    return this.readers.get([definition.name, module, place].join('\0')) ?? definition.reader(this.settings, path, module);
  }

  private readClass(key: string): ClassMapping | undefined {
    const [classId = '', name, module = '', origin] = key.split('\0');
    const source = this.codeClass(classId);
    const definition = definitions.find((candidate) => candidate.name === name);
    const reading = definition ? { definition, module, origin: origin || undefined } : source?.ownReading();
    if (!source || !reading) return undefined;
    const mapping = this.reader(reading.definition, source.code.path, reading.module).readClass(source.annotated(reading));
    this.readings.set(mapping, reading);
    return mapping;
  }

  private overlay(classId: string, from: string): ClassMapping | undefined {
    const id = this.nearestVisible(this.directory.get(classId), from);
    return id === undefined ? undefined : this.mapping(id);
  }

  private nearestVisible(ids: readonly string[], from: string): string | undefined {
    return ids.length === 0
      ? undefined
      : nearest(
          ids.filter((id) => this.isVisible(fileOfId(id), from)),
          from,
          fileOfId,
        )[0];
  }

  /** An orm.xml can declare that the JPA annotations on its class path do not count. */
  private annotatedMapping(classId: string): ClassMapping | undefined {
    const mapping = this.classMappings.get(classId);
    if (mapping?.dialect.family !== 'jpa') return mapping;
    const { file } = mapping.site;
    return this.directory.get(`replaced:${this.projectOf(file)}`).some((folder) => isWithin(file, folder)) ? undefined : mapping;
  }
}

function sourcesAround(file: string): string {
  return /^.*\/src(?=\/\w+\/(?:resources|java)\/)/.exec(file)?.[0] ?? folderOf(file).replace(/\/META-INF$/, '');
}

function isDetached(id: string): boolean {
  return id.endsWith('@xml') || id.endsWith('@schema');
}

function isTestCase(path: string): boolean {
  return /[.-](?:test|spec)\.[cm]?tsx?$/.test(path);
}

function fallbackReading({ dialect, marker }: ClassMapping): Reading {
  const definition = definitions.find(({ name }) => name === dialect.family) ?? jpa;
  return { definition, module: marker?.module || definition.module };
}
