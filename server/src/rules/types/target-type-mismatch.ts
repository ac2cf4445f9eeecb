import { areRelated, fullName } from '../../model/entity';
import { resolveType } from '../../model/targets';
import { everyFamily, fix, type Rule } from '../rule';

export const targetTypeMismatch: Rule = {
  id: 'target-type-mismatch',
  severity: 'error',
  families: everyFamily,
  summary: 'The stated target of an association contradicts the declared type.',
  explanation: `
    The ORM follows the target in the mapping, while the code believes the member's type. When they are two unrelated
    entities, the foreign key points at one table and the application reads the rows as if they came from the other. Most
    often the line was copied and only its type was changed.`,
  prevents: ['IllegalArgumentException occurred while calling setter', 'Could not set value of type'],
  example: {
    kind: 'typeorm',
    source: `
      @Entity() class Buyer { @PrimaryGeneratedColumn() id!: number; }
      @Entity() class Seller { @PrimaryGeneratedColumn() id!: number; }
      @Entity() class Purchase {
        @PrimaryGeneratedColumn() id!: number;
        @ManyToOne(() => [-Buyer-]{+Seller+}) seller!: Seller;
      }`,
  },

  association(attribute, { model, report }) {
    const { mapping, type, entity } = attribute;
    const isPlainValue =
      type.element.kind === 'keyword' && /^(?:string|number)$/.test(type.element.name) && mapping.form === 'member' && !mapping.gap;
    const loaded =
      isPlainValue && mapping.target && entity.dialect.traits.plainBasesPersist && !attribute.association.holdsKey
        ? model.targetEntity(attribute)
        : undefined;
    if (loaded) {
      const message = `${fullName(attribute)} is declared as a ${type.element.name} but loads as a ${loaded.name}. Declare it with the entity as its type, and keep the key in a member of its own.`;
      return report({ site: mapping.typeSite ?? mapping.nameSite, severity: 'warning', message });
    }
    if (
      !mapping.target ||
      type.element.kind !== 'class' ||
      type.element.id === mapping.target.classId ||
      (attribute.shadowed && entity.dialect.traits.redeclaration === 'base')
    )
      return;
    const target = model.targetEntity(attribute);
    const declared = resolveType(model, type.element, entity.mapping);
    if (!target || declared.kind !== 'entity' || areRelated(target, declared.entity) || target.gap || declared.entity.gap) return;
    const classId = target.mapping.source?.id;
    if (classId === undefined || model.catalog.descendsFrom(classId, type.element.id) === true) return;
    const isJava = entity.mapping.source?.language === 'java';
    report({
      site: mapping.target,
      // Java checks the class of a single value, and no longer knows what a collection holds.
      severity: isJava && !type.container ? undefined : 'warning',
      message: `${fullName(attribute)} is declared as ${declared.entity.name} but mapped to ${target.name}, so it refers to the table of ${target.name} and loads the wrong rows. Make the two agree.`,
      fixes: [fix(`Target ${declared.entity.name}`, entity.dialect.spelling.setTarget(attribute, declared.entity))],
    });
  },
};
