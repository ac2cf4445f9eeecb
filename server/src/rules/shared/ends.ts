import type { Fix, Note } from '../../analysis/finding';
import { fullName, isAssociation, isToOne, oppositeKind, type Association, type Attribute, type Entity } from '../../model/entity';
import type { Fact } from '../../model/facts';
import type { Model } from '../../model/model';
import { similarNames } from '../../model/spelling-hints';
import { resolveType } from '../../model/targets';
import type { Site } from '../../syntax/site';
import { fix } from '../rule';

/** One state for each association, so that one mistake about its other end is one finding. */
export type EndState =
  | { readonly kind: 'unnamed' | 'unknown' }
  | { readonly kind: 'absent'; readonly name: Fact<string>; readonly target: Entity }
  | { readonly kind: 'not-association'; readonly name: Fact<string>; readonly other: Attribute }
  | {
      readonly kind: 'wrong-type' | 'wrong-kind' | 'both-inverse' | 'both-owning' | 'paired';
      readonly name: Fact<string>;
      readonly other: Association;
    };

export function classifyEnd(attribute: Association, model: Model): EndState {
  const end = model.pairs.namedEnd(attribute);
  const { otherEnd: name, owning } = attribute.association;
  if (!end || !name) return { kind: 'unnamed' };
  if (end.kind !== 'found') return end.kind === 'absent' ? { kind: 'absent', name, target: end.target } : { kind: 'unknown' };
  const other = end.attribute;
  if (!isAssociation(other)) {
    // A member that lacks its association has a finding of its own.
    const lacksAssociation =
      other.mapping.markers.length + Number(other.kind === 'basic') > 0 &&
      resolveType(model, other.type.element, other.entity.mapping).kind === 'entity';
    if (other.mapping.gap || (lacksAssociation && other.mapping.marker?.name !== 'Transient') || other.kind === 'embedded')
      return { kind: 'unknown' };
    return other.kind === 'transient' ? { kind: 'absent', name, target: end.target } : { kind: 'not-association', name, other };
  }
  if (model.pairs.pointsAt(other, attribute.entity) === false) return { kind: 'wrong-type', name, other };
  const isOpposite = other.kind === oppositeKind[attribute.kind];
  const byJoin = attribute.entity.dialect.traits.ownership === 'join';
  if (owning !== undefined && owning === other.association.owning && (isOpposite || !byJoin))
    return { kind: owning ? 'both-owning' : 'both-inverse', name, other };
  return { kind: isOpposite ? 'paired' : 'wrong-kind', name, other };
}

export function sideOf({ association }: Association): 'owner' | 'inverse' {
  return association.owning ? 'owner' : 'inverse';
}

export function noteOn(attribute: Attribute, message: string): Note {
  return { site: attribute.mapping.nameSite, message: `${fullName(attribute)} ${message}` };
}

export function markerSite({ mapping }: Attribute): Site {
  return mapping.form === 'member' && mapping.marker ? mapping.marker : mapping.nameSite;
}

/** Picks the one of two places that reports a mistake which they make together. */
export function comesAfter(a: Site, b: Site): boolean {
  return a.file === b.file ? a.start > b.start : a.file > b.file;
}

export function namesEachOther(a: Association, b: Association, model: Model): boolean {
  return model.pairs.namedAssociation(a)?.mapping === b.mapping && model.pairs.namedAssociation(b)?.mapping === a.mapping;
}

/** The ends that an association could name: those of the other side that no third association has taken. */
export function freeEnds(attribute: Association, model: Model, side = sideOf(attribute)): Association[] {
  const fitting = model.pairs.candidates(attribute).filter(({ association }) => association.owning !== (side === 'owner'));
  return fitting.filter((other) => {
    const named = model.pairs.namedAssociation(other);
    return named
      ? named.mapping === attribute.mapping
      : model.pairs.inversesOf(other).every(({ mapping }) => mapping === attribute.mapping);
  });
}

/** One fix for each end that the association could have meant, the likeliest first. */
export function renamingFixes(attribute: Association, model: Model): (Fix | undefined)[] {
  const side = sideOf(attribute);
  const { otherEnd } = attribute.association;
  const fitting = model.pairs.candidates(attribute).filter(({ association }) => association.owning !== (side === 'owner'));
  const free = freeEnds(attribute, model);
  const similar = similarNames(
    otherEnd?.value ?? '',
    fitting.map(({ path }) => path),
  );
  const ranked = [...new Set([...similar.flatMap((name) => fitting.filter(({ path }) => path === name)), ...free, ...fitting])];
  const { spelling } = attribute.entity.dialect;
  return ranked
    .slice(0, 5)
    .map((other) =>
      fix(
        `Change to '${other.path}'`,
        spelling.pairWith(attribute, other, side),
        ranked.length === 1 && !attribute.association.joinColumns === (side === 'inverse'),
      ),
    );
}

/** Whether a member is called after the entity that it holds, as `tags` is after `Tag`. */
export function isNamedAfter(attribute: Attribute, entity: Entity): boolean {
  const name = attribute.name.toLowerCase().replace(/(?:list|set)$/, '');
  const bare = entity.name.replace(/(?:Entity|Model|Impl)$/, '');
  // `tags` is called after `BlogTag` too.
  const word = /[A-Z][a-z]+$/.exec(bare)?.[0] ?? bare;
  const stem = (
    name.startsWith(word.slice(0, 2).toLowerCase()) && name.length < bare.length && !isToOne(attribute.kind) ? word : bare
  ).toLowerCase();
  // So is `User.profile` after `UserProfile`.
  return isToOne(attribute.kind)
    ? name === stem || `${attribute.entity.name.toLowerCase()}${name}` === stem
    : [
        stem,
        `${stem}s`,
        `${stem}es`,
        stem.replace(/y$/, 'ies'),
        stem.replace(/fe?$/, 'ves'),
        stem.replace(/person$/, 'people'),
        stem.replace(/child$/, 'children'),
      ].includes(name);
}
