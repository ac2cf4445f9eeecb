import type { Fix, Note } from '../analysis/finding';
import type { Parameter } from '../symbols/heritage';
import type { Type } from '../symbols/types';
import type { Language } from '../syntax/declarations';
import type { Edit, Reference } from '../syntax/edits';
import type { Site, Text } from '../syntax/site';
import type { Category, DeclaredType } from './declared-type';
import type { Dialect } from './dialect';
import type { Fact, Marker } from './facts';

/** What one class or XML element declares by itself, in terms that every ORM shares. */
export interface ClassMapping {
  /** Starts with the path of the file that holds the mapping. */
  readonly id: string;
  readonly dialect: Dialect;
  readonly language: Language;
  readonly role: 'entity' | 'superclass' | 'embeddable' | 'plain';
  readonly name: string;
  readonly nameSite: Site;
  /** The whole class, element or schema object. */
  readonly site: Site;
  /** The marker that gives the role. */
  readonly marker?: Marker;
  readonly markers: readonly Marker[];
  /** The class itself; absent when XML or a schema object stands without one. */
  readonly source?: SourceClass;
  readonly qualifiedName?: string;
  readonly ancestry: Ancestry;
  readonly attributes: readonly AttributeMapping[];
  /** Something here, such as an unknown decorator, may declare more than is known. */
  readonly gap?: Note;
  /** Set when the file has syntax errors: its words, any of which may be a member that was not read. */
  readonly damagedWords?: ReadonlySet<string>;

  readonly entityName?: Fact<string>;
  readonly table?: TableMapping;
  /** A view or a query, with no table of its own. */
  readonly view?: boolean;
  /** The ORM leaves its table alone when it builds the schema. */
  readonly unmanaged?: boolean;
  readonly immutable?: boolean;
  readonly access?: Fact<Access>;
  readonly strategy?: Fact<Strategy>;
  readonly discriminator?: ColumnMapping;
  readonly discriminatorValue?: Fact<string>;
  /** Class names by discriminator value. */
  readonly discriminatorMap?: Fact<readonly { readonly key: string; readonly className: Fact<string> }[]>;
  readonly forcesDiscriminator?: boolean;
  /** How a joined subclass refers to its parent's table. */
  readonly keyJoin?: readonly ColumnMapping[];
  readonly secondaryTables?: readonly SecondaryTableMapping[];
  readonly overrides?: readonly Override[];
  readonly idClass?: IdClassMapping;
  readonly indexes?: readonly IndexMapping[];
  readonly tree?: TreeMapping;
  readonly generators?: readonly Fact<string>[];
  readonly queries?: readonly QueryMapping[];
  readonly objections?: readonly Objection[];
  /** What the class itself leaves in members, inherited ones included, when it is constructed with no arguments. */
  readonly initialValues?: readonly InitialValue[];
}

export interface InitialValue {
  readonly name: string;
  /** Set when the value is a plain array, with the edit that takes it away if one can. */
  readonly array?: { readonly site: Site; readonly removal?: Edit };
}

export type Access = 'field' | 'property';
export type Strategy = 'single-table' | 'joined' | 'table-per-class';

export interface SourceClass {
  readonly id: string;
  readonly site: Site;
  readonly nameSite: Site;
  /** How new code names it. */
  readonly reference: Reference;
  readonly language: Language;
  readonly form: 'class' | 'interface' | 'enum' | 'record' | 'annotation';
  readonly modifiers: readonly string[];
  /** A Java class that needs an instance of the class around it. */
  readonly isInner?: boolean;
  /** The first constructor, when all of them take arguments. */
  readonly lacksDefaultConstructor?: Site;
  readonly hasFinalFields?: boolean;
  /** Methods such as `toString` that an annotation generates from the fields, with the fields that they read. */
  readonly generatedMethods?: readonly { readonly method: string; readonly marker: Marker; readonly fields: readonly string[] }[];
}

export interface Ancestry {
  /** Whether an entity above makes this one its subclass in the database, or only lends it its attributes. */
  readonly joins: 'always' | 'never' | 'if-declared';
  readonly mixins: readonly string[];
  readonly base?: Target;
  readonly typeArguments: readonly Type[];
  readonly parameters: readonly Parameter[];
}

/** A class as a mapping names it: resolved, by a name to look up, or neither when it cannot be read. */
export interface Target extends Site {
  readonly classId?: string;
  readonly name?: string;
  readonly text?: Text;
  /** Not finding the name proves nothing: it may be declared where we cannot see. */
  readonly mayBeElsewhere?: boolean;
}

export type AssociationKind = 'one-to-one' | 'many-to-one' | 'one-to-many' | 'many-to-many';

/** `computed` is read but has no column; `unknown` carries a decorator that we cannot follow. */
export type AttributeKind = AssociationKind | 'basic' | 'embedded' | 'element-collection' | 'computed' | 'transient' | 'unknown';

export interface AttributeMapping {
  readonly name: string;
  readonly kind: AttributeKind;
  readonly nameSite: Site;
  /** The whole member, XML element or schema entry. */
  readonly site: Site;
  readonly form: 'member' | 'element' | 'object' | 'chain';
  /** The member's name in code, when the mapping stands elsewhere. */
  readonly member?: Site;
  /** The class lacks this member; these are the ones it has. */
  readonly absentFrom?: { readonly className: string; readonly members: readonly string[] };
  /** The marker that gives the kind; absent where the ORM's defaults give it. */
  readonly marker?: Marker;
  readonly markers: readonly Marker[];
  readonly type: DeclaredType;
  readonly typeSite?: Site;
  /** It counts only under this access type. */
  readonly access?: Access;
  readonly lacksSetter?: boolean;
  /** The Java class whose getter and setter it is read and written through, where XML says so. */
  readonly accessedOn?: string;
  /** A decorator that we cannot follow stands beside the known ones. */
  readonly gap?: Note;

  readonly id?: Fact<boolean>;
  readonly generated?: 'increment' | 'other';
  readonly generator?: Fact<string>;
  readonly version?: Fact<boolean>;
  readonly column?: ColumnMapping;
  /** A converter, transformer or custom type stands between the member and its column. */
  readonly converted?: boolean;
  /** The SQL type that an annotation beside the column, or the ORM's default for an enum, asks for. */
  readonly storedAs?: string;
  /** What the ORM learns of the type at run time, when it has to rely on that and it is of no use: `nothing`, or a name such as `Object`. */
  readonly uninferable?: string;
  /** The ORM or the database fills it in when the application does not. */
  readonly hasDefault?: boolean;
  /** False when the ORM is told not to write it. */
  readonly persisted?: Fact<boolean>;
  /** The member's name for an association's key, read from that association. */
  readonly keyOf?: Fact<string>;
  /** The ORM refuses an array as its initial value. */
  readonly refusesArray?: boolean;
  /** A plain value that is declared as a reference, with no option that makes it one. */
  readonly lacksReferenceOption?: boolean;
  /** The ORM sees the promise or reference in the declared type without being told. */
  readonly wrapperInferred?: boolean;
  /** The decorator metadata names this class before the file has defined it. */
  readonly prematureType?: string;

  readonly target?: Target;
  /** The classes that a polymorphic relation may point at. */
  readonly targets?: readonly Target[];
  readonly association?: AssociationMapping;
  readonly collection?: CollectionMapping;
  readonly embedding?: EmbeddingMapping;
  readonly overrides?: readonly Override[];
  readonly indexes?: readonly IndexMapping[];
  readonly objections?: readonly Objection[];
}

export interface AssociationMapping {
  /** Whether this end writes the link; undefined when that cannot be told. */
  readonly owning: boolean | undefined;
  /** The other end as this one names it. The value is empty when a selector selects nothing. */
  readonly otherEnd?: Fact<string>;
  readonly joinColumns?: readonly ColumnMapping[];
  readonly joinTable?: JoinTableMapping;
  /** The attribute of the target that the join column holds, where that is named instead of a column. */
  readonly referencedAttribute?: Fact<string>;
  /** It joins on the primary key and has no column of its own. */
  readonly sharesKey?: boolean;
  /** The part of the id that it supplies; empty for all of it. */
  readonly mapsId?: Fact<string>;
  readonly optional?: Fact<boolean>;
  readonly eager?: Fact<boolean>;
  /** The option that wraps the value in a promise or a reference. */
  readonly wrapped?: Fact<boolean>;
  /** The member holds the key rather than the entity. */
  readonly holdsKey?: boolean;
  readonly cascade?: Fact<readonly Cascade[]>;
  readonly orphanRemoval?: Fact<boolean>;
  /** Lower case, such as `set null`. */
  readonly onDelete?: Fact<string>;
  readonly constrained?: Fact<boolean>;
  readonly treeRole?: 'parent' | 'children';
}

export type Cascade = 'persist' | 'merge' | 'remove';

export interface CollectionMapping {
  /** An element collection's table. */
  readonly table?: JoinTableMapping;
  readonly orderColumn?: ColumnMapping;
  readonly mapKeyColumns?: readonly ColumnMapping[];
  /** The attribute of the element that serves as the map's key. */
  readonly mapKey?: Fact<string>;
  /** Paths of the element to sort by. */
  readonly orderBy?: readonly Fact<string>[];
  readonly eager?: Fact<boolean>;
  /** Unordered, and may hold duplicates. */
  readonly bag?: boolean;
  /** A restriction in SQL picks its rows. */
  readonly filtered?: boolean;
  /** A surrogate key of the collection's own table. */
  readonly idColumn?: ColumnMapping;
}

export interface EmbeddingMapping {
  readonly prefix?: Fact<string | boolean>;
  /** Stored whole in one column. */
  readonly whole?: boolean;
  readonly nullable?: boolean;
  /** The embedded attributes, where the mapping lists them in place. */
  readonly inline?: readonly AttributeMapping[];
  /** Its parts cannot be listed, as with several possible classes. */
  readonly open?: boolean;
}

export interface ColumnMapping {
  readonly marker?: Marker;
  readonly name?: Fact<string>;
  readonly table?: Fact<string>;
  readonly nullable?: Fact<boolean>;
  readonly unique?: Fact<boolean>;
  readonly insertable?: Fact<boolean>;
  readonly updatable?: Fact<boolean>;
  readonly length?: Fact<number>;
  readonly precision?: Fact<number>;
  readonly scale?: Fact<number>;
  /** It holds a list of its type. */
  readonly array?: Fact<boolean>;
  /** The type as stated, and its category where the dialect knows it. */
  readonly type?: Fact<string>;
  readonly category?: Category;
  readonly referenced?: Fact<string>;
  /** SQL in place of a column. */
  readonly formula?: boolean;
  /** The other columns of a value that takes several. */
  readonly further?: readonly ColumnMapping[];
}

export interface TableMapping {
  readonly marker?: Marker;
  readonly name?: Fact<string>;
  /** Catalog, database and schema, joined by dots. */
  readonly schema?: Fact<string>;
}

export interface SecondaryTableMapping extends TableMapping {
  readonly keyJoin: readonly ColumnMapping[];
}

export interface JoinTableMapping extends TableMapping {
  readonly ownerColumns?: readonly ColumnMapping[];
  readonly targetColumns?: readonly ColumnMapping[];
  /** The entity that maps this table. */
  readonly entity?: Target;
  readonly unmanaged?: boolean;
  /** The owner's columns refer to something other than its key. */
  readonly offKey?: boolean;
}

export interface Override {
  readonly marker: Marker;
  readonly path: Fact<string>;
  readonly column?: ColumnMapping;
  readonly joinColumns?: readonly ColumnMapping[];
  readonly joinTable?: JoinTableMapping;
}

export interface IdClassMapping extends Target {
  /** Undefined when they cannot all be seen. */
  readonly members?: readonly { readonly name: string; readonly site: Site; readonly isField: boolean }[];
}

export interface IndexMapping {
  readonly marker: Marker;
  readonly name?: Fact<string>;
  readonly unique: boolean;
  /** Attribute paths or column names, as `by` says. Undefined when none are given. */
  readonly parts?: readonly Fact<string>[];
  readonly by: 'attribute' | 'column';
  /** The table, when that is not the entity's own. */
  readonly table?: Fact<string>;
  /** The ORM does not create it, or it is given as SQL. */
  readonly unmanaged?: boolean;
  /** It is a foreign key rather than an index. */
  readonly foreign?: boolean;
  /** What such a foreign key refers to. */
  readonly references?: { readonly target: Target; readonly parts: readonly Fact<string>[] };
}

export interface TreeMapping {
  readonly marker: Marker;
  readonly kind: Fact<string>;
  readonly closureTable?: Fact<string>;
  /** Given the name of a key column, the names of the closure table's two columns. */
  readonly closureColumns?: (keyName: string) => readonly [Fact<string> | undefined, Fact<string> | undefined];
}

export interface QueryMapping {
  readonly text: Text;
  /** Where to point when a part of the text has no place of its own. */
  readonly site: Site;
  /** The ORM or framework compiles it at start-up. */
  readonly compiledAtStart: boolean;
}

/** A mistake that only one ORM's options allow, which its dialect sees without the model. */
export interface Objection {
  readonly rule:
    | 'conflicting-annotations'
    | 'enum-without-values'
    | 'invalid-option'
    | 'length-not-supported'
    | 'list-without-index'
    | 'unsupported-by-driver'
    | 'xml-schema-violation';
  readonly site: Site;
  readonly message: string;
  /** The ORM starts all the same. */
  readonly tolerated?: boolean;
  readonly fixes?: readonly Fix[];
}
