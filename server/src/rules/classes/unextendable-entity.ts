import { fix, type Rule } from '../rule';

export const unextendableEntity: Rule = {
  id: 'unextendable-entity',
  severity: 'error',
  families: ['jpa', 'hbm'],
  summary: 'A Java entity or id class is an inner class, or the entity is final.',
  explanation: `
    An inner class cannot be created without an instance of the class around it, so it has to be \`static\`. A final
    entity works in Hibernate, but cannot be proxied, so associations to it are never lazy; that is reported as advice.`,
  prevents: ['No default constructor for entity', 'Could not create proxy factory for', 'Cannot subclass primitive, array or final types'],
  example: {
    kind: 'java',
    source: `
      class Billing {
        @Entity {+static +}class Invoice { @Id Long id; }
      }`,
  },

  entity(entity, { model, report }) {
    const { source, idClass } = entity.mapping;
    const key = idClass?.classId === undefined ? undefined : model.catalog.mappingOfClass(idClass.classId, entity.mapping);
    for (const inner of [source, key?.source, ...entity.own.map(({ embeddable }) => embeddable?.source)]) {
      if (!inner?.isInner) continue;
      report({
        site: inner.nameSite,
        message: `${inner.reference.name} is an inner class, which ${entity.dialect.title} cannot create without an instance of the class around it. Make it static.`,
        fixes: [fix('Make it static', [{ op: 'addModifier', at: inner.site, modifier: 'static' }], true)],
      });
    }
    if (source?.language !== 'java' || !source.modifiers.includes('final')) return;
    report({
      site: source.nameSite,
      variant: 'final',
      message: `${entity.name} is final, so ${entity.dialect.title} cannot make lazy proxies of it and loads it eagerly. Remove final.`,
      fixes: [fix('Remove final', [{ op: 'removeModifier', at: source.site, modifier: 'final' }])],
    });
  },
};
