import type { Fix } from '../../analysis/finding';
import { bindDeclared } from '../../model/declared-type';
import { findAttribute, flatten, isAssociation, outermost, type Association, type Entity } from '../../model/entity';
import type { Model } from '../../model/model';
import { fix, type Rule } from '../rule';
import { isNamedAfter } from '../shared/ends';

export const unboundGeneric: Rule = {
  id: 'unbound-generic',
  severity: 'error',
  families: ['jpa', 'hbm'],
  summary: 'An association is typed by a type parameter that the entity never binds.',
  explanation: `
    A generic base class may leave the target of an association open, but each concrete entity has to settle it: by giving
    the type argument where it extends the class, or through \`targetEntity\`. A raw collection has the same problem. In
    TypeORM and MikroORM, which never see type arguments, this shows as \`uninferable-column-type\`.`,
  prevents: [
    'has an unbound type and no explicit target entity',
    'Collection has neither generic type or OneToMany.targetEntity() defined',
    'is declared with a raw type and has an explicit',
  ],
  example: {
    kind: 'java',
    source: `
      @Entity class Barge { @Id Long id; }
      @MappedSuperclass abstract class Manifest<C> {
        @Id Long id;
        @ManyToOne C carrier;
      }
      @Entity class RiverManifest extends Manifest{+<Barge>+} {}`,
  },

  entity(entity, context) {
    const { model } = context;
    const isConcrete =
      !entity.mapping.source?.modifiers.includes('abstract') &&
      (entity.mapping.ancestry.parameters.length === 0 || model.subclasses(entity).length === 0);
    for (const attribute of flatten(entity.attributes)) {
      if (!isAssociation(attribute) || attribute.mapping.target || attribute.mapping.gap) continue;
      const target = model.target({ ...attribute, type: bindDeclared(attribute.type, entity.bindings) });
      const { spelling, title } = entity.dialect;
      const name = `${entity.name}.${attribute.path}`;
      const fixes = (): (Fix | undefined)[] =>
        likelyTargets(attribute, model).map((other) => fix(`Set the target to ${other.name}`, spelling.setTarget(attribute, other)));
      if (target.kind === 'unstated' && attribute.entity === entity) {
        const message = `${name} is a collection that does not say what it holds, so ${title} cannot tell its target. Give it a type argument, or name the target entity.`;
        context.report({ site: attribute.mapping.nameSite, message, fixes: fixes() });
      } else if (target.kind === 'unbound' && isConcrete && !(target.variable.args[0] && target.variable.args[0].kind === 'external')) {
        const isInherited = outermost(attribute).declaredIn !== entity.mapping && entity.mapping.language !== 'xml';
        const { nameSite } = attribute.mapping;
        context.report({
          site: (isInherited ? entity.mapping.ancestry.base : undefined) ?? outermost(attribute).mapping.nameSite,
          message: `${name} is typed by ${target.variable.name}, which ${entity.name} never binds, so ${title} cannot tell its target. Give the type argument, or name the target entity.`,
          related: isInherited || attribute.parent ? [{ site: nameSite, message: `'${attribute.name}' is declared here.` }] : [],
          fixes: fixes(),
        });
      }
    }
  },
};

/** Entities that the member is named after, that fit its bound, or that live beside it. */
function likelyTargets(attribute: Association, model: Model): Entity[] {
  const { entity, declaredIn, type } = attribute;
  const bound = type.element.args[0];
  const above =
    bound && (bound.kind === 'class' || bound.kind === 'interface') ? model.catalog.mappingOfClass(bound.id, entity.mapping) : undefined;
  const candidates = above ? model.entitiesBelow(above) : model.entitiesBeside(entity);
  const others = candidates.filter((other) => !other.lineage.includes(declaredIn));
  const mappedBy = attribute.association.otherEnd?.value;
  const fitting = mappedBy === undefined ? others : others.filter((other) => findAttribute(other.attributes, mappedBy));
  return [...new Set([...fitting.filter((other) => isNamedAfter(attribute, other)), ...fitting])].slice(0, 5);
}
