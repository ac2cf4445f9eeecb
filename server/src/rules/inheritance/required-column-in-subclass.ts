import { fullName, isKindOf, rootOf } from '../../model/entity';
import { sameName } from '../../model/layout';
import { fix, type Rule } from '../rule';

export const requiredColumnInSubclass: Rule = {
  id: 'required-column-in-subclass',
  severity: 'warning',
  families: ['jpa', 'hbm', 'typeorm'],
  summary: 'A single-table subclass has a NOT NULL column.',
  explanation: `
    Rows of the other classes in the table have no value for it, so they cannot be saved. TypeORM makes a child's plain
    columns nullable by itself, but not its relations. Hibernate does so for annotations when it builds the schema, so for
    JPA this is advice. Make the column nullable, and validate in code.`,
  prevents: ['NOT NULL constraint failed', 'null value in column violates not-null constraint'],
  example: {
    kind: 'typeorm',
    source: `
      @Entity() class Cage { @PrimaryGeneratedColumn() id!: number; }
      @Entity() @TableInheritance({ column: { type: 'varchar', name: 'kind' } })
      class Pet { @PrimaryGeneratedColumn() id!: number; }
      @ChildEntity() class Cat extends Pet {}
      @ChildEntity() class Parrot extends Pet {
        @ManyToOne(() => Cage[-, { nullable: false }-]) cage!: Cage;
      }`,
  },

  entity(entity, { model, report }) {
    if (!entity.parent || entity.strategy !== 'single-table') return;
    const required = model
      .layout(entity)
      .table.columns.filter(
        (column) =>
          column.entity === entity &&
          column.nullable === false &&
          !column.primary &&
          !column.attribute?.mapping.hasDefault &&
          !column.mapping?.type?.value?.match(/default/i),
      );
    const root = rootOf(entity);
    const family = required.length > 0 ? [root, ...model.descendants(root)] : [];
    const concrete = family.filter(
      (other) =>
        !other.mapping.source?.modifiers.includes('abstract') && !isKindOf(other, entity) && (other !== root || family.length === 2),
    );
    for (const { attribute, name, mapping } of required) {
      const lacking = concrete.find(
        (other) => !model.layout(other).table.columns.some((column) => name === undefined || sameName(column.name, name)),
      );
      if (!attribute || !lacking) continue;
      report({
        site: attribute.association?.optional ?? mapping?.nullable ?? attribute.mapping.nameSite,
        message: `${fullName(attribute)} is NOT NULL in the table that it shares with ${lacking.name}, whose rows have no value for it and so cannot be saved. Make it nullable.`,
        fixes: [fix(`Make '${attribute.name}' nullable`, entity.dialect.spelling.setNullable(attribute, true))],
      });
    }
  },
};
