import { fullName } from '../../model/entity';
import { markerNamed } from '../../model/facts';
import { fix, type Rule } from '../rule';

export const unorderedListCollection: Rule = {
  id: 'unordered-list-collection',
  severity: 'info',
  families: ['jpa'],
  summary: 'A collection is deleted and inserted whole on each change.',
  explanation: `
    Hibernate cannot identify one row of a many-to-many or element collection that is held in a \`List\` with no
    \`@OrderColumn\`, nor of a \`Set\` of embeddables with nullable columns, so it rewrites them all. Use a \`Set\`, add an
    order column, or make the columns NOT NULL.`,
  example: {
    kind: 'java',
    source: `
      @Entity class Recipe {
        @Id Long id;
        @ElementCollection {+@OrderColumn +}List<String> steps;
      }`,
  },

  attribute(attribute, context) {
    const { kind, mapping, association, children, type, entity } = attribute;
    if (kind !== 'element-collection' && !(kind === 'many-to-many' && association?.owning)) return;
    const isLooseSet =
      type.container === 'set' &&
      children?.some(
        ({ kind: part, column, type: { element } }) => part === 'basic' && element.kind !== 'keyword' && column?.nullable?.value !== false,
      );
    if ((!mapping.collection?.bag && !isLooseSet) || entity.mapping.source?.language !== 'java') return;
    context.report({
      site: mapping.nameSite,
      message: `${fullName(attribute)} is ${isLooseSet ? 'a set of embeddables with nullable columns' : 'a list with no order column'}, so each change deletes and inserts all its rows. ${isLooseSet ? 'Make the columns NOT NULL' : 'Use a Set, or add @OrderColumn'}.`,
      fixes: [
        type.container === 'list' && !markerNamed(mapping, 'OrderBy')
          ? fix('Add @OrderColumn', entity.dialect.spelling.annotate(attribute, 'OrderColumn'))
          : undefined,
      ],
    });
  },
};
