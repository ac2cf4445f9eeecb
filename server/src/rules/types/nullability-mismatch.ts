import { fullName, isToOne, type Attribute } from '../../model/entity';
import type { Model } from '../../model/model';
import type { Column } from '../../model/table';
import { fix, type Rule } from '../rule';
import { columnsOf, mergedWith } from '../shared/columns';
import { noteOn } from '../shared/ends';

export const nullabilityMismatch: Rule = {
  id: 'nullability-mismatch',
  severity: 'warning',
  families: ['typeorm', 'mikro-orm'],
  summary: "A member's type allows a missing value, but its column is NOT NULL.",
  explanation: `
    Columns are NOT NULL unless they say otherwise, and neither ORM sees \`| null\` at run time, so the compiler accepts a
    value that the database refuses. In MikroORM a \`?\` has the same effect, unless a default, \`onCreate\` or the ts-morph
    provider fills the gap. A nullable column whose type leaves out \`null\` is not reported.`,
  prevents: [
    'NOT NULL constraint failed',
    'null value in column violates not-null constraint',
    "Value for Dog.chipNumber is required, 'undefined' found",
  ],
  example: {
    kind: 'typeorm',
    source: `
      @Entity() class Runner {
        @PrimaryGeneratedColumn() id!: number;
        @Column('varchar'{+, { nullable: true }+}) nickname!: string | null;
      }`,
  },

  attribute(attribute, { model, report }) {
    const { type, mapping, entity, kind } = attribute;
    const isAllowed = attribute.association?.optional?.value === true;
    if (
      (!type.nullable && !type.optional && !isAllowed) ||
      (kind !== 'basic' && kind !== 'embedded' && !isToOne(kind)) ||
      mapping.form !== 'member'
    )
      return;
    if (mapping.gap || mapping.converted || mapping.objections || mapping.persisted || attribute.shadowed || entity.mapping.view) return;
    // An uninferable type and a delete rule have findings of their own, and the ORM fills a discriminator in.
    if ((mapping.uninferable && entity.dialect.traits.mergesJoinColumns) || attribute.association?.onDelete?.value === 'set null') return;
    if (entity.lineage.some(({ discriminator }) => discriminator?.name?.value === attribute.name)) return;
    // A default stands in for a missing value, but a null is written as it is.
    const hasPlainDefault = mapping.marker?.name === 'Column' && !mapping.generated && attribute.column?.insertable?.value !== false;
    const isDecided = (attribute.column?.nullable ?? attribute.association?.optional)?.value === false;
    if (type.nullable ? mapping.hasDefault && !hasPlainDefault : mapping.hasDefault || isDecided) return;
    const required = requiredColumn(attribute, model);
    const holder = (kind === 'embedded' ? undefined : required?.attribute) ?? attribute;
    if (!required || (holder !== attribute && (holder.type.nullable || holder.mapping.hasDefault))) return;
    const claim = type.nullable ? 'may be null' : isAllowed ? 'is nullable' : 'may be left out';
    const column = holder === attribute ? 'its column is' : `the column that it shares with '${holder.name}' is`;
    report({
      site: (isAllowed ? attribute.association?.optional : undefined) ?? mapping.typeSite ?? mapping.nameSite,
      variant: type.nullable || isAllowed ? undefined : 'optional',
      message: `${fullName(attribute)} ${claim}, but ${column} NOT NULL, so saving it without a value fails. Add nullable: true, or tighten the type.`,
      related: holder === attribute ? [] : [noteOn(holder, 'makes it NOT NULL.')],
      fixes: [fix(`Make '${holder.name}' nullable`, entity.dialect.spelling.setNullable(holder, true))],
    });
  },
};

function requiredColumn(attribute: Attribute, model: Model): Column | undefined {
  // Only MikroORM can make an embedded value nullable as a whole.
  const isSplit = attribute.children && !attribute.mapping.embedding?.whole;
  const parts = !isSplit
    ? [attribute]
    : attribute.column
      ? (attribute.children ?? []).filter(({ mapping, type }) => !mapping.hasDefault && !type.optional && !type.nullable)
      : [];
  const columns = parts
    .flatMap((part) => columnsOf(part, model))
    .map((column) => (column.role === 'join' ? mergedWith(column, model) : undefined) ?? column);
  const required = columns.filter(({ nullable, primary }) => nullable === false && !primary);
  // One optional part is enough to leave a composite link empty.
  return isSplit || required.length === columns.length ? required[0] : undefined;
}
