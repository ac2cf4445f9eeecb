import type { Note } from '../analysis/finding';
import type { Bindings } from '../symbols/types';
import type { DeclaredType } from './declared-type';
import type { Dialect } from './dialect';
import type {
  AssociationKind,
  AssociationMapping,
  AttributeKind,
  AttributeMapping,
  ClassMapping,
  ColumnMapping,
  Override,
  Strategy,
} from './mapping';

/** A mapped class with everything that it inherits and embeds. */
export interface Entity {
  readonly id: string;
  /** The class's name. */
  readonly name: string;
  /** The name that queries use. */
  readonly entityName: string | undefined;
  readonly mapping: ClassMapping;
  readonly dialect: Dialect;
  /** Its own mapping and those above it, the nearest first. */
  readonly lineage: readonly ClassMapping[];
  /** The entity above it in a hierarchy that the database shares. */
  readonly parent?: Entity;
  readonly strategy: Strategy | undefined;
  readonly bindings: Bindings;
  /** At the top level, the parent's too. */
  readonly attributes: readonly Attribute[];
  /** Those that the parent does not have, with the parts of embedded values. */
  readonly own: readonly Attribute[];
  /** Annotated members that its access type passes over. */
  readonly passedOver: readonly AttributeMapping[];
  /** Why it may have more attributes than these. */
  readonly gap?: Note;
}

export interface Attribute {
  readonly name: string;
  /** Dotted from the entity. */
  readonly path: string;
  readonly kind: AttributeKind;
  readonly mapping: AttributeMapping;
  readonly declaredIn: ClassMapping;
  /** The topmost entity that has it. */
  readonly entity: Entity;
  /** With type variables bound. */
  readonly type: DeclaredType;
  /** As they are after overrides. */
  readonly column: ColumnMapping | undefined;
  readonly association: AssociationMapping | undefined;
  readonly override?: Override;
  readonly parent?: Attribute;
  readonly children?: readonly Attribute[];
  readonly embeddable?: ClassMapping;
  /** Why it may have more children than these. */
  readonly gap?: Note;
  /** The other declaration of this member in the hierarchy: the one that lost. */
  readonly shadowed?: AttributeMapping;
  /** The parent entity's attribute that it declares again. */
  readonly repeats?: Attribute;
}

export interface Association extends Attribute {
  readonly kind: AssociationKind;
  readonly association: AssociationMapping;
}

export function isAssociation(attribute: Attribute): attribute is Association {
  return attribute.association !== undefined && isAssociationKind(attribute.kind);
}

export function isAssociationKind(kind: AttributeKind): kind is AssociationKind {
  return isToOne(kind) || isToMany(kind);
}

export function isToOne(kind: AttributeKind): boolean {
  return kind === 'many-to-one' || kind === 'one-to-one';
}

export function isToMany(kind: AttributeKind): boolean {
  return kind === 'one-to-many' || kind === 'many-to-many';
}

export const oppositeKind: Readonly<Record<AssociationKind, AssociationKind>> = {
  'one-to-one': 'one-to-one',
  'many-to-one': 'one-to-many',
  'one-to-many': 'many-to-one',
  'many-to-many': 'many-to-many',
};

export function rootOf(entity: Entity): Entity {
  return entity.parent ? rootOf(entity.parent) : entity;
}

export function outermost(attribute: Attribute): Attribute {
  return attribute.parent ? outermost(attribute.parent) : attribute;
}

/** The attribute and the embedded values around it, the outermost first. */
export function chainOf(attribute: Attribute): Attribute[] {
  return attribute.parent ? [...chainOf(attribute.parent), attribute] : [attribute];
}

export function isPartOfId(attribute: Attribute | undefined): boolean {
  return attribute !== undefined && (attribute.mapping.id?.value === true || isPartOfId(attribute.parent));
}

export function flatten(attributes: readonly Attribute[]): readonly Attribute[] {
  return attributes.some(({ children }) => children)
    ? attributes.flatMap((attribute) => [attribute, ...flatten(attribute.children ?? [])])
    : attributes;
}

export function findAttribute(attributes: readonly Attribute[], path: string): Attribute | undefined {
  const dot = path.indexOf('.');
  const name = dot < 0 ? path : path.slice(0, dot);
  const found = attributes.find((attribute) => attribute.name === name);
  return dot < 0 || !found ? found : findAttribute(found.children ?? [], path.slice(dot + 1));
}

/** Whether an attribute that we do not see may exist all the same. */
export function mayHide(entity: Entity, path: string): boolean {
  const segments = path.split('.');
  let attributes = entity.attributes;
  let hidden = entity.gap !== undefined || entity.lineage.some(({ damagedWords }) => damagedWords?.has(segments[0] ?? ''));
  for (const segment of segments) {
    const found = attributes.find(({ name }) => name === segment);
    if (!found) return hidden;
    hidden = found.gap !== undefined || found.kind === 'unknown' || found.embeddable?.damagedWords !== undefined;
    attributes = found.children ?? [];
  }
  return false;
}

/** Nothing that we cannot see adds attributes to it. */
export function isFullyKnown(entity: Entity): boolean {
  if (entity.gap || entity.lineage.some(({ damagedWords }) => damagedWords)) return false;
  return flatten(entity.attributes).every(
    ({ kind, gap, mapping, embeddable }) => kind !== 'unknown' && !gap && !mapping.gap && !embeddable?.damagedWords,
  );
}

/** Whether `entity` is `other` or extends it in code, whether or not they share tables. */
export function isKindOf(entity: Entity, other: Entity): boolean {
  const classId = other.mapping.source?.id;
  return entity.lineage.some((mapping) => mapping.id === other.id || (classId !== undefined && mapping.source?.id === classId));
}

export function areRelated(a: Entity, b: Entity): boolean {
  return rootOf(a).id === rootOf(b).id || isKindOf(a, b) || isKindOf(b, a);
}

export function fullName(attribute: Attribute): string {
  return `${attribute.entity.name}.${attribute.path}`;
}
