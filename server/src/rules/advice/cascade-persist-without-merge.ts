import { fullName, isToMany } from '../../model/entity';
import { fix, type Rule } from '../rule';

export const cascadePersistWithoutMerge: Rule = {
  id: 'cascade-persist-without-merge',
  severity: 'info',
  families: ['jpa'],
  summary: 'A collection cascades `PERSIST` but not `MERGE`.',
  explanation:
    "When a detached parent is merged, which is what Spring Data's `save` does for an existing row, new children in such a collection are not carried over. Cascade `MERGE` as well.",
  example: {
    kind: 'java',
    source: `
      @Entity class Basket {
        @Id Long id;
        @OneToMany(mappedBy = "basket", cascade = [-CascadeType.PERSIST-]{+{CascadeType.PERSIST, CascadeType.MERGE}+})
        Set<Line> lines;
      }
      @Entity class Line { @Id Long id; @ManyToOne Basket basket; }`,
  },

  association(attribute, context) {
    const { cascade } = attribute.association;
    if (!isToMany(attribute.kind) || !cascade?.value?.includes('persist') || cascade.value.includes('merge')) return;
    context.report({
      site: cascade,
      message: `${fullName(attribute)} cascades PERSIST but not MERGE, so new children are lost when a detached ${attribute.entity.name} is merged. Add MERGE.`,
      fixes: [fix('Cascade merge too', attribute.entity.dialect.spelling.setCascade?.(attribute, [...cascade.value, 'merge']))],
    });
  },
};
