import type { Severity } from '../analysis/finding';
import type { Code, Edit, Reference } from '../syntax/edits';
import type { Site } from '../syntax/site';
import type { Category } from './declared-type';
import type { Attribute, Entity } from './entity';
import type { Marker } from './facts';
import type { AssociationKind, Cascade, ClassMapping } from './mapping';
import type { Column } from './table';

export type Family = 'jpa' | 'hbm' | 'typeorm' | 'mikro-orm';

/** One ORM as one project has set it up. */
export interface Dialect {
  readonly family: Family;
  /** The name to use in messages. */
  readonly title: string;
  readonly traits: Traits;
  /** Where the ORM is milder or stricter than a rule assumes, by rule id or by `rule id/variant`. */
  readonly verdicts: Readonly<Record<string, Severity | 'accepted'>>;
  readonly naming: Naming;
  readonly spelling: Spelling;
}

export interface Traits {
  /** What makes an end the owner: leaving out `mappedBy`, having the join column or table, or leaving out `inverse`. */
  readonly ownership: 'mapped-by' | 'join' | 'inverse-flag';
  /** A one-to-many can stand without a many-to-one on the other side. */
  readonly oneWayOneToMany: boolean;
  /** A base class passes its mapped members on without being marked. */
  readonly plainBasesPersist: boolean;
  /** An embedded class must be marked as embeddable. */
  readonly embeddablesMarked: boolean;
  /** Which declaration holds when a subclass repeats a member. */
  readonly redeclaration: 'subclass' | 'base';
  /** A subclass entity that repeats its parent's member gets a column for it. */
  readonly repeatsAddColumns: boolean;
  /** A member whose type is an embeddable is embedded without being marked. */
  readonly embedsByType: boolean;
  /** A single-table hierarchy gets a discriminator without asking for one. */
  readonly impliesDiscriminator: boolean;
  /** Where else the other end's name is looked for. */
  readonly looksForOtherEndIn: 'id' | 'subclasses';
  /** The other end has to point at this very class, by name, or at one that shares its tables. */
  readonly pairsExactly?: boolean;
  /** What `referencedColumnName` and the like hold. */
  readonly references: 'column' | 'attribute';
  /** A column and a join column of one name are one column by design. */
  readonly mergesJoinColumns: boolean;
  /** Join columns of composite keys may overlap with other columns. */
  readonly sharesCompositeParts: boolean;
  /** Undefined when that depends on a database that we do not know. */
  readonly ignoresCase: boolean | undefined;
  readonly indexNames: 'per-table' | 'per-schema' | undefined;
  readonly quotesNames: boolean;
  readonly nullableColumns: boolean;
  readonly nullableAssociations: boolean;
  /** The ORM makes columns of single-table subclasses nullable whatever they say. */
  readonly relaxesSubclassColumns: boolean;
  /** A discriminator that is named after a member is that member's column. */
  readonly discriminatorIsMember: boolean;
  /** The ORM reads declared types, or the compiler's metadata of them, and so needs no option that repeats them. */
  readonly readsSourceTypes: boolean;
  /** The class that to-many members hold, where the ORM has its own. */
  readonly collectionClass?: Reference;
  /** The type that keeps a class out of decorator metadata. */
  readonly opaqueType?: Reference;
}

/** The database names. Each is undefined when it cannot be known. */
export interface Naming {
  /** What becomes of a name that the mapping states. */
  stated(name: string): string;
  table(entity: Entity): string | undefined;
  column(attribute: Attribute, stated: string | undefined): string | undefined;
  joinColumn(attribute: Attribute, stated: string | undefined, referenced: Column | undefined, count: number): string | undefined;
  /** The table of a many-to-many, a one-to-many or an element collection. */
  linkTable(link: Link): string | undefined;
  ownerColumn(link: Link, referenced: Column, count: number): string | undefined;
  targetColumn(link: Link, referenced: Column, count: number): string | undefined;
  collectionColumn(attribute: Attribute, role: 'element' | 'order' | 'map-key'): string | undefined;
  discriminator(stated: string | undefined): string | undefined;
  discriminatorValue(entity: Entity): string | undefined;
}

export interface Link {
  readonly attribute: Attribute;
  readonly ownerTable: string | undefined;
  readonly target?: Entity;
  readonly targetTable?: string;
  readonly inverse?: Attribute;
}

/** Undefined where the change cannot be written. */
export type Change = readonly Edit[] | undefined;

/** How a fix is written. */
export interface Spelling {
  /** How messages name things. */
  readonly words: { readonly entity: string; readonly id: string; readonly mappedBy: string; readonly readOnly?: string };
  /** Sets one of the ORM's own options on a marker; undefined removes it. */
  option(marker: Marker | undefined, key: string, value: Code | undefined): Change;
  /** Adds one of the ORM's own annotations to an attribute or a class. */
  annotate(target: Attribute | ClassMapping, name: string, ...args: Code[]): Change;
  /** Makes an attribute the inverse side of `owner`, or on an owning side names the inverse. */
  pairWith(attribute: Attribute, other: Attribute, side: 'inverse' | 'owner'): Change;
  makeOwner(attribute: Attribute): Change;
  /** Takes away the name of the other end, where that leaves the attribute as the owner. */
  makeOneWay?(attribute: Attribute): Change;
  renameColumn(column: Column, name: string): Change;
  /** Where several columns of one embedded value cannot be renamed one by one. */
  renameColumns?(renames: readonly { readonly column: Column; readonly name: string }[]): Change;
  /** Writes out the name of a join table or a collection's table. */
  renameLinkTable(attribute: Attribute, name: string): Change;
  renameTable(entity: Entity, name: string): Change;
  makeReadOnly(column: Column): Change;
  setNullable(attribute: Attribute, nullable: boolean): Change;
  setTarget(attribute: Attribute, target: Entity): Change;
  setKind(attribute: Attribute, kind: AssociationKind, target?: Entity): Change;
  setJoinColumns(attribute: Attribute, columns: readonly { readonly name: string; readonly referenced: Column }[]): Change;
  setColumnType(attribute: Attribute, category: Category): Change;
  setCascade?(attribute: Attribute, cascades: readonly Cascade[]): Change;
  setDiscriminatorValue(entity: Entity, value: string): Change;
  /** Marks the member or attribute at `existing` as the id, or adds one. */
  addId(entity: Entity, existing?: Attribute | Site): Change;
}
