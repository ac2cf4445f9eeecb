import { findAttribute, fullName, isAssociation, isFullyKnown, mayHide, type Entity } from '../../model/entity';
import { sameName } from '../../model/layout';
import type { Model } from '../../model/model';
import { similarNames } from '../../model/spelling-hints';
import type { Rule } from '../rule';
import { pathsOf, reachableColumns } from '../shared/columns';
import { didYouMean, meantNames, quoted, respellings } from '../shared/respelling';

export const badOrderBy: Rule = {
  id: 'bad-order-by',
  severity: 'error',
  families: ['jpa', 'mikro-orm'],
  summary: '`@OrderBy` or `@MapKey` names something that the elements do not have.',
  explanation: `
    A collection is sorted, and a map is keyed, by attributes of its elements, not by columns. An unknown name fails at
    start-up or when the collection is first loaded. Hibernate passes a column's name through to SQL, so there that is
    not reported.`,
  prevents: ['property from @OrderBy clause not found', 'Map key property not found', 'Trying to order by not existing property'],
  example: {
    kind: 'java',
    source: `
      @Entity class Series {
        @Id Long id;
        @OneToMany(mappedBy = "series") @OrderBy("[-seson-]{+season+} desc") List<Episode> episodes;
      }
      @Entity class Episode {
        @Id Long id;
        int season;
        @ManyToOne Series series;
      }`,
  },

  attribute(attribute, { model, report }) {
    const { children, embeddable, gap, mapping } = attribute;
    if (attribute.kind !== 'element-collection' || !children || !embeddable || gap) return;
    const columns = model
      .layout(attribute.entity)
      .others.filter((table) => table.attribute === attribute)
      .flatMap((table) => table.columns);
    for (const fact of mapping.collection?.orderBy ?? []) {
      const name = fact.value?.split('.')[0];
      if (name === undefined || findAttribute(children, name)) continue;
      const names = similarNames(
        name,
        children.map((child) => child.name),
      );
      report({
        site: fact,
        variant: columns.some((column) => column.name === undefined || sameName(column.name, name)) ? 'column' : undefined,
        message: `${fullName(attribute)} is ordered by '${name}', which is no attribute of ${embeddable.name}, so it cannot be loaded. ${didYouMean(names, 'Use one of its attributes.')}`,
        fixes: respellings(fact, names),
      });
    }
  },

  association(attribute, { model, report }) {
    const { orderBy = [], mapKey } = attribute.mapping.collection ?? {};
    const target = orderBy.length > 0 || mapKey ? model.targetEntity(attribute) : undefined;
    for (const fact of target ? [...orderBy, ...(mapKey ? [mapKey] : [])] : []) {
      const path = fact.value;
      if (!target || path === undefined || reaches(target, path.split('.'), model)) continue;
      const family = [target, ...model.descendants(target)];
      const linked = model.layout(attribute.entity);
      const columns = [
        ...reachableColumns(target, model),
        ...[...linked.others, ...linked.remote].filter((table) => table.attribute === attribute).flatMap((table) => table.columns),
      ];
      const column = columns.find(({ name }) => sameName(name, path));
      if (family.some((member) => reaches(member, path.split('.'), model)) || (!column && !isFullyKnown(target))) continue;
      const names = meantNames(path, pathsOf(target.attributes), column?.attribute ? [column.attribute.path] : []);
      const mayBeColumn = column !== undefined || columns.some(({ name }) => name === undefined);
      report({
        site: fact,
        variant: mayBeColumn && fact !== mapKey ? 'column' : undefined,
        message: `${fullName(attribute)} is ${fact === mapKey ? 'keyed' : 'ordered'} by '${path}', which is no attribute of ${target.name}, so it cannot be loaded. ${didYouMean(names, `Use one of ${quoted(pathsOf(target.attributes, ({ kind }) => kind === 'basic').slice(0, 6))}.`)}`,
        fixes: respellings(
          fact,
          names.length > 0
            ? names
            : pathsOf(target.attributes, ({ kind }) => kind === 'basic').filter((name) => name.endsWith(path.slice(-2))),
          names.length > 0,
        ),
      });
    }
  },
};

function reaches(entity: Entity, segments: readonly string[], model: Model): boolean {
  const idParts = entity.attributes.find(({ mapping }) => mapping.id)?.children ?? [];
  for (let length = segments.length; length > 0; length--) {
    const path = segments.slice(0, length).join('.');
    const found = findAttribute(entity.attributes, path) ?? findAttribute(idParts, path);
    if (!found || found.kind === 'transient') continue;
    if (length === segments.length || found.kind === 'unknown' || found.gap || found.mapping.converted) return true;
    const next = isAssociation(found) ? model.targetEntity(found) : undefined;
    return next ? reaches(next, segments.slice(length), model) : isAssociation(found);
  }
  return segments[0] === 'id' || mayHide(entity, segments.join('.'));
}
