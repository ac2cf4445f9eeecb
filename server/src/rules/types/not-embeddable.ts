import { chainOf, fullName } from '../../model/entity';
import { fix, type Rule } from '../rule';

export const notEmbeddable: Rule = {
  id: 'not-embeddable',
  severity: 'error',
  families: ['jpa', 'typeorm', 'mikro-orm'],
  summary: 'An embedded class is not marked as embeddable, or embeds itself.',
  explanation: `
    MikroORM and EclipseLink embed only classes with \`@Embeddable\`; Hibernate and TypeORM also take a plain one. A class that embeds
    itself, directly or through others, would need an endless number of columns: use an association, or store it as JSON.`,
  prevents: ["Entity 'Address' was not discovered", 'is not an embeddable class', 'Recursive embeddable mapping detected'],
  example: {
    kind: 'mikro-orm',
    source: `
      {+@Embeddable() +}class Address { @Property() town!: string; }
      @Entity() class Shop {
        @PrimaryKey() id!: number;
        @Embedded(() => Address) address!: Address;
      }`,
  },

  attribute(attribute, context) {
    const { embeddable, mapping, entity, kind, parent } = attribute;
    if (kind !== 'embedded' || !embeddable) return;
    const site = mapping.target ?? mapping.nameSite;
    if (
      parent &&
      chainOf(parent).some((outer) => outer.embeddable === embeddable) &&
      !chainOf(attribute).some((step) => step.mapping.embedding?.whole) &&
      embeddable.ancestry.parameters.length === 0
    ) {
      return context.report({
        site,
        variant: 'ring',
        message: `${embeddable.name} embeds itself through '${attribute.name}', so its columns would never end. Use an association instead.`,
      });
    }
    if (embeddable.role !== 'plain' || embeddable.gap || embeddable.damagedWords || embeddable.source?.form !== 'class') return;
    context.report({
      site,
      message: `${fullName(attribute)} embeds ${embeddable.name}, which is not marked as embeddable, so ${entity.dialect.title} refuses to start. Add @Embeddable to it.`,
      related: [{ site: embeddable.nameSite, message: `${embeddable.name} is declared here.` }],
      fixes: [fix(`Mark ${embeddable.name} as embeddable`, entity.dialect.spelling.annotate(embeddable, 'Embeddable'), true)],
    });
  },
};
