import type { Fix } from '../../analysis/finding';
import { areRelated, fullName, type Association } from '../../model/entity';
import { valueOr } from '../../model/facts';
import { sameName } from '../../model/layout';
import type { ColumnMapping } from '../../model/mapping';
import { everyFamily, fix, type Context, type Rule } from '../rule';
import { columnsOf } from '../shared/columns';
import { comesAfter, freeEnds, isNamedAfter, markerSite, noteOn } from '../shared/ends';

export const missingMappedBy: Rule = {
  id: 'missing-mapped-by',
  severity: 'warning',
  families: everyFamily,
  summary: 'Two ends of one association are not linked, so each is mapped by itself.',
  explanation: `
    Without \`mappedBy\` both ends own a link of their own. JPA and MikroORM then create a join table or a second foreign
    key that the other end never reads, and what is saved through one side is missing from the other. MikroORM refuses a
    one-to-many without it. In TypeORM the link is the inverse selector, which a many-to-many needs on both ends; in
    hbm.xml it is \`inverse="true"\`.

    If the two really are separate one-way associations, give each its own \`@JoinTable\` or \`@JoinColumn\`.`,
  prevents: [
    "Route.stops is missing 'mappedBy' option",
    "use the same 'pivotEntity', but don't form a bidirectional relation",
    "Cannot read properties of undefined (reading 'tablePath')",
  ],
  example: {
    kind: 'java',
    source: `
      @Entity class Choir {
        @Id Long id;
        @OneToMany{+(mappedBy = "choir")+} Set<Singer> singers;
      }
      @Entity class Singer {
        @Id Long id;
        @ManyToOne Choir choir;
      }`,
  },

  association(attribute, context) {
    const { association, kind, mapping } = attribute;
    const { traits } = attribute.entity.dialect;
    if (
      kind === 'many-to-one' ||
      association.treeRole ||
      association.owning === undefined ||
      mapping.gap ||
      !context.model.targetEntity(attribute)
    )
      return;
    if (traits.ownership === 'join' && kind !== 'one-to-many') checkSelectors(attribute, context);
    else if (association.otherEnd) return;
    else if (kind === 'one-to-many') checkOneToMany(attribute, context);
    else if (association.owning) checkTwoOwners(attribute, context);
  },
};

function linkFixes(attribute: Association, owners: readonly Association[], safe = false): (Fix | undefined)[] {
  const { spelling } = attribute.entity.dialect;
  return owners.map((owner) =>
    fix(
      `Add ${spelling.words.mappedBy} for ${fullName(owner)}`,
      spelling.pairWith(attribute, owner, 'inverse'),
      safe && owners.length === 1,
    ),
  );
}

function checkOneToMany(attribute: Association, context: Context): void {
  const { model } = context;
  const { joinColumns, joinTable, owning } = attribute.association;
  const { traits, spelling } = attribute.entity.dialect;
  const site = markerSite(attribute);
  if (!traits.oneWayOneToMany) {
    const free = freeEnds(attribute, model, 'inverse');
    const owners = free.length > 0 ? free : model.pairs.candidates(attribute);
    const message = `${fullName(attribute)} is a one-to-many with no ${spelling.words.mappedBy}, so nothing says which foreign key fills it. Name the many-to-one that points back to ${attribute.entity.name}.`;
    return context.report({ site, variant: 'required', severity: 'error', message, fixes: linkFixes(attribute, owners, true) });
  }
  if (joinTable || !owning) return;
  const owners = freeEnds(attribute, model, 'inverse').filter(({ association }) => !association.joinTable && !association.sharesKey);
  const [owner] = owners;
  if (owner && !joinColumns) {
    return context.report({
      site,
      message: `${fullName(attribute)} has no mappedBy, so it gets a join table of its own and ignores the foreign key of ${fullName(owner)}. Add mappedBy '${owner.path}'.`,
      related: owners.map((other) => noteOn(other, 'points back.')),
      fixes: linkFixes(attribute, owners),
    });
  }
  const [key] = joinColumns ?? [];
  const writes = (column: ColumnMapping | undefined): boolean => valueOr(column?.updatable, true) === true;
  const twin = owners.find((other) =>
    columnsOf(other, model).some((column) => sameName(column.name, key?.name?.value) && writes(column.mapping)),
  );
  // A key that is not nullable is a repeated column.
  if (!twin || !writes(key) || key?.nullable?.value === false) return;
  const message = `${fullName(attribute)} and ${fullName(twin)} both write the column '${key?.name?.value}', which costs an extra update for each child and lets the two disagree. Add ${spelling.words.mappedBy}.`;
  context.report({
    site,
    severity: 'info',
    message,
    related: [noteOn(twin, 'writes it too.')],
    fixes: attribute.mapping.collection?.orderColumn ? [] : linkFixes(attribute, [twin]),
  });
}

function statesItsJoin({ association }: Association): boolean {
  const { joinTable, joinColumns, sharesKey, mapsId } = association;
  return (joinTable?.name ?? joinTable?.entity ?? joinTable?.ownerColumns ?? joinColumns ?? mapsId ?? sharesKey) !== undefined;
}

/** The ends of a self-association, such as `followers` and `following`, or `blocks` and `blockedBy`. */
function areTwoFormsOfOneWord(a: Association, b: Association): boolean {
  const stem = ({ name }: Association): string => name.replace(/(?:ers|ees|ings?|ed|s)?(?:By|Of|For)?$/, '');
  return a.kind === 'many-to-many' && a.entity.id === b.entity.id && stem(a) === stem(b);
}

function checkTwoOwners(attribute: Association, context: Context): void {
  const { model } = context;
  const { entity, association } = attribute;
  const { spelling, traits } = entity.dialect;
  const isUnlinked = (end: Association): boolean =>
    end.association.owning === true && !end.association.otherEnd && !end.mapping.gap && model.pairs.inversesOf(end).length === 0;
  const others = model.pairs.candidates(attribute).filter(isUnlinked);
  if (others.length === 0 || !isUnlinked(attribute)) return;
  const report = (other: Association, consequence: string, rest: { variant?: string; severity?: 'error' | 'info' }): void => {
    const yields =
      statesItsJoin(attribute) === statesItsJoin(other) ? comesAfter(other.mapping.site, attribute.mapping.site) : statesItsJoin(attribute);
    if (yields) return;
    context.report({
      ...rest,
      site: markerSite(attribute),
      message: `${fullName(attribute)} and ${fullName(other)} point at each other, but neither has ${spelling.words.mappedBy}, so ${consequence}. Make one of them the inverse side.`,
      related: [noteOn(other, 'owns its link too.')],
      fixes: [
        ...linkFixes(attribute, [other]),
        fix(`Add ${spelling.words.mappedBy} to ${fullName(other)} instead`, spelling.pairWith(other, attribute, 'inverse')),
      ],
    });
  };
  const table = association.joinTable;
  const pivot = table?.entity?.classId;
  const sharingPivot = others.find((other) => pivot !== undefined && other.association.joinTable?.entity?.classId === pivot);
  if (sharingPivot)
    return report(sharingPivot, `they cannot share a pivot entity and ${entity.dialect.title} refuses to start`, { severity: 'error' });
  const mirror =
    traits.ownership === 'inverse-flag'
      ? model.pairs.onSameColumns(attribute)
      : others.find((other) => sameName(table?.name?.value, other.association.joinTable?.name?.value));
  if (mirror?.association.owning) return report(mirror, 'both write the same rows of the join table', { variant: 'mirrored' });
  if (traits.ownership === 'inverse-flag') return;

  const matching = others.filter(
    (other) => (isNamedAfter(attribute, other.entity) && isNamedAfter(other, entity)) || areTwoFormsOfOneWord(attribute, other),
  );
  const [other, second] = matching.length > 0 ? matching : others;
  if (!other || second) return;
  const isSelf = areRelated(entity, other.entity);
  const isDeliberate = statesItsJoin(attribute) && statesItsJoin(other);
  const sharesKeys = [attribute, other].every((end) => end.association.sharesKey ?? end.association.mapsId);
  if (
    matching.length === 0
      ? isDeliberate || isSelf || model.pairs.candidates(other).filter(isUnlinked).length > 1
      : sharesKeys || (isDeliberate && attribute.kind === 'many-to-many')
  )
    return;
  const consequence = `each gets ${attribute.kind === 'one-to-one' ? 'a foreign key' : 'a join table'} of its own and neither sees what the other saves`;
  report(other, consequence, { variant: matching.length === 0 ? 'one-way' : undefined, severity: isDeliberate ? 'info' : undefined });
}

/** In TypeORM an inverse side finds its join table or column through the selectors. */
function checkSelectors(attribute: Association, context: Context): void {
  const { model } = context;
  const { spelling } = attribute.entity.dialect;
  if (attribute.association.owning) return;
  const end = context.endOf(attribute);
  const owners = end.kind === 'unnamed' ? model.pairs.inversesOf(attribute).filter(({ association }) => association.owning) : [];
  if (owners[0]) {
    const message = `${fullName(attribute)} has no inverse selector, so it cannot find the link of ${fullName(owners[0])} and loading it throws. Add the selector.`;
    context.report({ site: markerSite(attribute), message, fixes: linkFixes(attribute, owners, true) });
  } else if (
    end.kind === 'paired' &&
    attribute.kind === 'many-to-many' &&
    end.other.association.owning &&
    ['unnamed', 'absent', 'not-association'].includes(context.endOf(end.other).kind)
  ) {
    context.report({
      site: markerSite(end.other),
      message: `${fullName(end.other)} does not select ${fullName(attribute)} as its inverse, so that side never learns of the join table and loading it throws. Add the selector.`,
      related: [noteOn(attribute, 'is the inverse side.')],
      fixes: [fix(`Select '${attribute.path}'`, spelling.pairWith(end.other, attribute, 'owner'), true)],
    });
  }
}
