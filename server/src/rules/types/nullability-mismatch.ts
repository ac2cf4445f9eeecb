import { fullName, isToOne } from '../../model/entity';
import { fix, type Rule } from '../rule';
import { columnsOf } from '../shared/columns';

export const nullabilityMismatch: Rule = {
  id: 'nullability-mismatch',
  severity: 'warning',
  families: ['typeorm', 'mikro-orm'],
  summary: "A member's type allows a missing value, but its column is NOT NULL.",
  explanation: `
    Columns are NOT NULL unless they say otherwise, and neither ORM sees \`| null\` at run time, so the compiler accepts a
    value that the database refuses. In MikroORM a \`?\` has the same effect, unless a default, \`onCreate\` or the ts-morph
    provider fills the gap. A nullable column whose type leaves out \`null\` is not reported.`,
  prevents: ['NOT NULL constraint failed', 'null value in column violates not-null constraint', "Value for Dog.chipNumber is required, 'undefined' found"],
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
    if ((!type.nullable && !type.optional) || (kind !== 'basic' && !isToOne(kind)) || mapping.form !== 'member' || mapping.gap || mapping.converted || entity.mapping.view) return;
    // An option that says so is a decision, and an uninferable type has a finding of its own.
    const isStated = (attribute.column?.nullable ?? attribute.association?.optional) !== undefined;
    if (isStated || mapping.hasDefault || mapping.objections || mapping.persisted || attribute.shadowed || (mapping.uninferable && entity.dialect.traits.mergesJoinColumns)) return;
    const [column] = columnsOf(attribute, model);
    if (column?.nullable !== false || column.primary) return;
    report({
      site: mapping.typeSite ?? mapping.nameSite,
      variant: type.nullable ? undefined : 'optional',
      message: `${fullName(attribute)} may be ${type.nullable ? 'null' : 'left out'}, but its column is NOT NULL, so saving it without a value fails. Add nullable: true, or tighten the type.`,
      fixes: [fix('Add nullable: true', entity.dialect.spelling.setNullable(attribute, true))],
    });
  },
};
