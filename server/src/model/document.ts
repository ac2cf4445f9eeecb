import type { Note } from '../analysis/finding';
import type { Site, Text } from '../syntax/site';
import type { Dialect } from './dialect';
import type { Fact } from './facts';
import type { ClassMapping, Objection, QueryMapping } from './mapping';

/** What one file adds to the model. */
export interface MappingDocument {
  readonly file: string;
  /** Ids of the mappings that it holds. */
  readonly mappings: readonly string[];
  /** The dialect that its queries, generators and XML are judged by. */
  readonly dialect?: Dialect;
  readonly unreadable?: Note;
  readonly malformed?: Note;
  readonly objections?: readonly Objection[];
  readonly missingClasses?: readonly MissingName[];
  readonly missingFiles?: readonly MissingName[];
  /** Every class that the XML names, found or not. */
  readonly classNames?: readonly { readonly text: Text; readonly classId?: string }[];
  readonly generators?: readonly Fact<string>[];
  readonly queries?: readonly QueryMapping[];
  readonly units?: readonly UnitMapping[];
}

export interface MissingName {
  readonly name: Text;
  readonly suggestions: readonly string[];
  /** False when it may well be generated or come from a library. */
  readonly certain: boolean;
  /** An association's target, which may be the name of an entity instead of a class. */
  readonly isTarget?: boolean;
}

export interface UnitMapping {
  readonly name: string;
  readonly site: Site;
  /** Only what it lists belongs to it. */
  readonly closed: boolean;
  readonly classIds: readonly string[];
  readonly mappingFiles: readonly string[];
  /** The order of the unit's child elements, and how it lists a class. */
  readonly order: readonly string[];
}

/** The dialects as the model sees them. */
export interface Catalog {
  document(file: string): MappingDocument;
  mapping(id: string): ClassMapping | undefined;
  /** The mapping that holds for a class from where `from` stands. A class with none of its own is read in `from`'s dialect. */
  mappingOfClass(classId: string, from: ClassMapping): ClassMapping | undefined;
  /** The XML or schema object that maps this name, for a base that has no class. */
  mappingNamed(name: string, from: ClassMapping): ClassMapping | undefined;
  /** Whether a class is, extends or implements the class or interface with this id, or the library's with this name. */
  descendsFrom(classId: string, idOrName: string): boolean | undefined;
  /** Whether a class, or one above it, has or generates a method. */
  hasMethod(classId: string, name: string): boolean | undefined;
  /** Whether the workspace has a class of this name, or the file imports one. */
  knowsClass(name: string, file: string): boolean;
  /** Where a class itself declares a field that could be stored, so neither a static nor a transient one. */
  fieldSite(classId: string, name: string): Site | undefined;
  /** Whether a class itself has a member of any kind by this name. */
  declares(classId: string, name: string): boolean;
  /** Whether two files are sure to be loaded into one model. */
  shareModel(a: string, b: string): boolean;
  /** Whether what `file` declares can be seen from `from`. */
  isVisible(file: string, from: string): boolean;
  projectOf(file: string): string;
}
