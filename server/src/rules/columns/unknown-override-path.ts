import { categoryOf } from '../../model/declared-type';
import { findAttribute, flatten, type Attribute } from '../../model/entity';
import type { Override } from '../../model/mapping';
import { similarNames } from '../../model/spelling-hints';
import type { Context, Rule } from '../rule';
import { pathsOf } from '../shared/columns';
import { didYouMean, respellings } from '../shared/respelling';

export const unknownOverridePath: Rule = {
  id: 'unknown-override-path',
  severity: 'error',
  families: ['jpa'],
  summary: 'An attribute or association override names no attribute.',
  explanation: `
    The name of an override is the path of an attribute in the embeddable or mapped superclass, with dots for nested
    embeddables. EclipseLink refuses an unknown one. Hibernate ignores it, so the column keeps its old name.`,
  prevents: ['is not a valid attribute to override'],
  example: {
    kind: 'java',
    source: `
      @Embeddable class Hours { int opensAt; int closesAt; }
      @Entity class Studio {
        @Id Long id;
        @Embedded
        @AttributeOverride(name = "[-closingAt-]{+closesAt+}", column = @Column(name = "last_hour"))
        Hours weekdays;
      }`,
  },

  entity(entity, context) {
    if (!entity.gap) check(entity.mapping.overrides, entity.attributes, entity.name, context);
  },

  attribute(attribute, context) {
    const { mapping, children, gap, embeddable } = attribute;
    if (!mapping.overrides || !children || gap || !embeddable || context.model.isExtended(embeddable)) return;
    check(
      mapping.overrides.filter(({ path }) => !/^(?:key|index)\./.test(path.value ?? '') || attribute.type.container !== 'map'),
      children,
      embeddable.name,
      context,
    );
  },
};

function check(overrides: readonly Override[] | undefined, attributes: readonly Attribute[], holder: string, context: Context): void {
  const idParts = attributes.find(({ mapping }) => mapping.id)?.children ?? [];
  for (const { path: fact } of overrides ?? []) {
    if (fact.value === undefined) continue;
    const spellings = [
      fact.value,
      fact.value.replace(/(^|\.)(?:value|element|collection&&element)\./, '$1'),
      fact.value.replace(/\.(?:key|value|element)(?:\..*)?$/, ''),
    ];
    const isKnown = (path: string): boolean => (findAttribute(attributes, path) ?? findAttribute(idParts, path)) !== undefined;
    const isHidden = flatten(attributes).some(
      ({ name, gap, kind, children, type }) =>
        fact.value?.split('.').includes(name) &&
        (gap !== undefined || kind === 'unknown' || (!children && type.element.kind !== 'keyword' && !categoryOf(type.element))),
    );
    if (spellings.some(isKnown) || isHidden) continue;
    const depth = (attributes[0]?.path.length ?? 0) - (attributes[0]?.name.length ?? 0);
    const names = similarNames(
      fact.value,
      pathsOf(attributes).map((path) => path.slice(depth)),
    );
    context.report({
      site: fact,
      message: `${holder} has no attribute '${fact.value}', so this override changes nothing. ${didYouMean(names, 'Give the path of one of its attributes.')}`,
      fixes: respellings(fact, names),
    });
  }
}
