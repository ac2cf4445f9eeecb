import { together } from '../../model/changes';
import { fullName, type Association } from '../../model/entity';
import { fix, type Context } from '../rule';
import { comesAfter, freeEnds, markerSite, namesEachOther, noteOn } from './ends';

/** Reports a TypeORM one-to-one or many-to-many of which neither end has the decorator that makes an owner. */
export function reportOwnerless(attribute: Association, decorator: string, context: Context): void {
  const { model } = context;
  const end = context.endOf(attribute);
  if (attribute.association.owning !== false || attribute.mapping.gap || !model.targetEntity(attribute)) return;
  const namers = end.kind === 'unnamed' ? model.pairs.inversesOf(attribute) : [];
  // With an owner across the way it is the selector that is missing, and with a bare end there that end reports.
  if (end.kind === 'unnamed' ? namers.some(({ association }) => association.owning !== false) : end.kind !== 'both-inverse') return;
  const other = end.kind === 'both-inverse' && end.other.mapping !== attribute.mapping ? end.other : undefined;
  if (
    other &&
    (!other.association.otherEnd || (namesEachOther(attribute, other, model) && comesAfter(attribute.mapping.site, other.mapping.site)))
  )
    return;
  const { spelling } = attribute.entity.dialect;
  const owners = other ? [] : freeEnds(attribute, model);
  context.report({
    site: markerSite(attribute),
    message: `${other ? `Neither ${fullName(attribute)} nor ${fullName(other)} has` : `${fullName(attribute)} has no`} @${decorator}, so nothing stores the link and saving it throws. Add @${decorator}() to the side that owns it.`,
    related: other && [noteOn(other, 'is the other end.')],
    fixes: [
      ...owners.map((owner) =>
        fix(
          `Make it the inverse of '${owner.path}'`,
          together(spelling.pairWith(attribute, owner, 'inverse'), spelling.pairWith(owner, attribute, 'owner')),
        ),
      ),
      fix(`Add @${decorator}() to '${attribute.name}'`, spelling.makeOwner(attribute)),
      other && fix(`Add @${decorator}() to ${fullName(other)}`, spelling.makeOwner(other)),
    ],
  });
}
