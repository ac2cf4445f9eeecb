import type { Fix } from '../../analysis/finding';
import { fullName, isToMany, type Entity } from '../../model/entity';
import { resolveTarget, resolveType } from '../../model/targets';
import { everyFamily, fix, type Rule } from '../rule';
import { indexesOf } from '../shared/indexes';

export const targetNotEntity: Rule = {
  id: 'target-not-entity',
  severity: 'error',
  families: everyFamily,
  summary: 'The target of an association is not an entity.',
  explanation: `
    An association needs a table to point at. A plain class, an interface, a mapped superclass, an embeddable or a value
    such as a number has none, and a target given as a string has to be an entity's name. Mark the class as an entity, or
    aim the association at a concrete entity. The same holds for TypeORM's \`@ForeignKey\`.`,
  prevents: [
    'Use of @OneToMany or @ManyToMany targeting an unmapped class',
    "targets the type which is not an '@Entity' type",
    'Association references unmapped class',
    'Entity metadata for Berth#marina was not found',
    "Entity 'Marina' was not discovered",
  ],
  example: {
    kind: 'typeorm',
    source: `
      {+@Entity() +}class Marina { @PrimaryGeneratedColumn() id!: number; }
      @Entity() class Berth {
        @PrimaryGeneratedColumn() id!: number;
        @ManyToOne(() => Marina) marina!: Marina;
      }`,
  },

  entity(entity, { model, report }) {
    for (const { index } of indexesOf(entity)) {
      const site = index.references?.target;
      const target = site && resolveTarget(model, site, entity.mapping);
      if (!site || target?.kind !== 'not-entity') continue;
      const { name, nameSite } = target.mapping;
      report({
        site,
        message: `This foreign key refers to ${name}, which is not mapped as an entity, so it has no table and ${entity.dialect.title} refuses to start. Name an entity.`,
        related: [{ site: nameSite, message: `${name} is declared here.` }],
      });
    }
  },
  association(attribute, context) {
    const { model } = context;
    const { mapping, entity } = attribute;
    const { spelling, title } = entity.dialect;
    const target = model.target(attribute);
    const site = mapping.target ?? (mapping.form === 'member' ? mapping.typeSite : undefined) ?? mapping.nameSite;
    const aimAt = (other: Entity): Fix | undefined => fix(`Target ${other.name}`, spelling.setTarget(attribute, other));
    const declared = resolveType(model, attribute.type.element, entity.mapping);
    const meant = declared.kind === 'entity' ? [aimAt(declared.entity)] : [];
    const lead = `${fullName(attribute)} points at`;
    if (target.kind === 'no-such-name') {
      // The declared type shows that the entity comes from a library.
      if (attribute.type.element.kind === 'external') return;
      const message = `${lead} '${target.name}', which is the name of no entity, so ${title} refuses to start. Give the entity's class name.`;
      context.report({ site, message, fixes: meant });
    } else if (target.kind === 'value' && !mapping.gap && !mapping.uninferable) {
      const cure = isToMany(attribute.kind)
        ? 'Map a collection of values with @ElementCollection'
        : 'Declare it with the entity as its type';
      context.report({
        site,
        message: `${lead} ${target.type.name}, which is a plain value and no entity, so ${title} refuses to start. ${cure}.`,
      });
    } else if (target.kind === 'not-entity' && !mapping.uninferable) {
      const { name, role, source, nameSite } = target.mapping;
      const isInterface = source?.form === 'interface';
      const what = isInterface
        ? 'an interface'
        : role === 'plain'
          ? 'not mapped as an entity'
          : role === 'embeddable'
            ? 'an embeddable'
            : 'only a base class for entities';
      const canMark =
        role === 'plain' &&
        source?.form === 'class' &&
        !source.modifiers.includes('abstract') &&
        entity.mapping.language !== 'xml' &&
        target.mapping.attributes.some(({ id }) => id);
      context.report({
        site,
        variant: role,
        message: `${lead} ${name}, which is ${what}, so it has no table to refer to and ${title} refuses to start. ${role === 'plain' && !isInterface ? `Map ${name} with ${spelling.words.entity}` : 'Target a concrete entity'}.`,
        related: [{ site: nameSite, message: `${name} is declared here.` }],
        fixes: [
          ...meant,
          canMark ? fix(`Make ${name} an entity`, spelling.annotate(target.mapping, 'Entity')) : undefined,
          ...model.entitiesBelow(target.mapping).slice(0, 5).map(aimAt),
        ],
      });
    }
  },
};
