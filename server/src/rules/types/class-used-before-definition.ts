import type { Change } from '../../model/dialect';
import { fullName } from '../../model/entity';
import { fix, type Rule } from '../rule';

export const classUsedBeforeDefinition: Rule = {
  id: 'class-used-before-definition',
  severity: 'error',
  families: ['typeorm', 'mikro-orm'],
  summary: "A decorated member's type is a class that the file declares further down.",
  explanation: `
    Decorator metadata refers to the member's class while the file is still loading, and a class cannot be used before its
    declaration has run. Wrap the type in TypeORM's \`Relation<T>\` or MikroORM's \`Rel<T>\`, which keeps it out of the
    metadata.`,
  prevents: ["ReferenceError: Cannot access 'Citizen' before initialization"],
  example: {
    kind: 'typeorm',
    source: `
      @Entity() class Passport {
        @PrimaryGeneratedColumn() id!: number;
        @ManyToOne(() => Citizen) holder!: [-Citizen-]{+Relation<Citizen>+};
      }
      @Entity() class Citizen { @PrimaryGeneratedColumn() id!: number; }`,
  },

  attribute(attribute, context) {
    const { prematureType, typeSite, target } = attribute.mapping;
    const wrapper = attribute.entity.dialect.traits.opaqueType;
    if (prematureType === undefined || !typeSite || !wrapper) return;
    const edits: Change = target && [
      { op: 'replace', at: { ...typeSite, end: typeSite.start }, with: { template: '$0<', references: [wrapper] } },
      { op: 'replace', at: { ...typeSite, start: typeSite.end }, with: { template: '>' } },
    ];
    context.report({
      site: typeSite,
      message: `The type of ${fullName(attribute)} is ${prematureType}, which this file declares further down, so loading the file throws. Write ${wrapper.name}<${prematureType}>, or move the class up.`,
      fixes: [fix(`Wrap it in ${wrapper.name}<>`, edits, true)],
    });
  },
};
