import {
  areRelated,
  findAttribute,
  flatten,
  isAssociation,
  isKindOf,
  mayHide,
  oppositeKind,
  rootOf,
  type Association,
  type Attribute,
  type Entity,
} from './entity';
import { sameName } from './layout';
import type { Model } from './model';

/** What the name that an association gives for its other end turns out to be. */
export type NamedEnd =
  | { readonly kind: 'found'; readonly target: Entity; readonly attribute: Attribute }
  | { readonly kind: 'absent'; readonly target: Entity; readonly name: string }
  | { readonly kind: 'unknown' };

/** Which associations are the two ends of one link. */
export class Pairs {
  constructor(private readonly model: Model) {}

  /** Undefined when it names none. */
  namedEnd(attribute: Association): NamedEnd | undefined {
    const { otherEnd } = attribute.association;
    if (!otherEnd) return undefined;
    const target = this.model.targetEntity(attribute);
    const name = otherEnd.value;
    if (!target || name === undefined) return { kind: 'unknown' };
    const found = this.find(target, name);
    if (found) return found.kind === 'unknown' ? { kind: 'unknown' } : { kind: 'found', target, attribute: found };
    return mayHide(target, name) ? { kind: 'unknown' } : { kind: 'absent', target, name };
  }

  /** The association that it names, if that is one. */
  namedAssociation(attribute: Association): Association | undefined {
    const end = this.namedEnd(attribute);
    return end?.kind === 'found' && isAssociation(end.attribute) ? end.attribute : undefined;
  }

  /** Whether `attribute` has `entity`, or a class related to it, as its target; undefined when its target is unknown. */
  pointsAt(attribute: Attribute, entity: Entity): boolean | undefined {
    const target = this.model.targetEntity(attribute);
    if (target && entity.dialect.traits.pairsExactly) {
      return target.name === entity.name || rootOf(target).id === rootOf(entity).id || (target.gap || entity.gap ? undefined : false);
    }
    if (!target || areRelated(target, entity)) return target && true;
    // Where several entities may map one table, a key to any of them will do.
    const sharesTable = entity.dialect.traits.oneWayOneToMany && sameName(this.model.tableName(target), this.model.tableName(entity));
    return sharesTable || (target.gap || entity.gap ? undefined : false);
  }

  /** The target's associations of the opposite kind that point back. */
  candidates(attribute: Association): Association[] {
    const target = this.model.targetEntity(attribute);
    return flatten(target?.attributes ?? [])
      .filter(isAssociation)
      .filter((other) => {
        if (other.kind !== oppositeKind[attribute.kind] || other.mapping === attribute.mapping) return false;
        const back = this.model.targetEntity(other);
        return back !== undefined && isKindOf(attribute.entity, back);
      });
  }

  /** The target's associations that name `attribute` as their other end. */
  inversesOf(attribute: Association): Association[] {
    const target = this.model.targetEntity(attribute);
    return flatten(target?.attributes ?? [])
      .filter(isAssociation)
      .filter((other) => {
        const name = other.association.otherEnd?.value;
        return (
          name !== undefined &&
          name.endsWith(attribute.name) &&
          this.namedAssociation(other)?.mapping === attribute.mapping &&
          this.pointsAt(other, attribute.entity)
        );
      });
  }

  /** The other end, whichever of the two names it. */
  otherEnd(attribute: Association): Association | undefined {
    return this.namedAssociation(attribute) ?? this.inversesOf(attribute)[0] ?? this.onSameColumns(attribute);
  }

  /** Where ends do not name each other, they are paired by the columns that they share. */
  onSameColumns(attribute: Association): Association | undefined {
    if (attribute.entity.dialect.traits.ownership !== 'inverse-flag') return undefined;
    const { joinTable, joinColumns } = attribute.association;
    return this.candidates(attribute).find(({ association: other }) =>
      joinTable
        ? sameName(joinTable.name?.value, other.joinTable?.name?.value) &&
          sameName(joinTable.ownerColumns?.[0]?.name?.value, other.joinTable?.targetColumns?.[0]?.name?.value)
        : attribute.kind !== 'one-to-one' && sameName(joinColumns?.[0]?.name?.value, other.joinColumns?.[0]?.name?.value),
    );
  }

  private find(target: Entity, path: string): Attribute | undefined {
    const direct = findAttribute(target.attributes, path);
    if (direct) return direct;
    if (target.dialect.traits.looksForOtherEndIn === 'id')
      return findAttribute(target.attributes.find(({ mapping }) => mapping.id)?.children ?? [], path);
    return this.model
      .descendants(target)
      .map(({ attributes }) => findAttribute(attributes, path))
      .find((found) => found);
  }
}
