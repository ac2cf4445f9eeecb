import { fix, type Rule } from '../rule';

export const cascadeRemoveShared: Rule = {
  id: 'cascade-remove-shared',
  severity: 'info',
  families: ['jpa', 'hbm', 'mikro-orm'],
  summary: 'Removal cascades along a many-to-one or many-to-many.',
  explanation:
    'The row at the far end is shared with others. Cascading `REMOVE`, which `ALL` includes, deletes it from under them or fails on their foreign keys. Cascade only what is needed, such as `PERSIST` and `MERGE`.',
  example: {
    kind: 'java',
    source: `
      @Entity class Author { @Id Long id; }
      @Entity class Book {
        @Id Long id;
        @ManyToOne(cascade = [-CascadeType.ALL-]{+CascadeType.PERSIST+}) Author author;
      }`,
  },

  association(attribute, { model, report }) {
    const { cascade, joinColumns } = attribute.association;
    if (!attribute.kind.startsWith('many-') || !cascade?.value?.includes('remove') || joinColumns?.some(({ unique }) => unique?.value))
      return;
    report({
      site: cascade,
      message: `Removing a ${attribute.entity.name} also removes the ${model.targetEntity(attribute)?.name ?? 'row'} in '${attribute.name}', which others may share. Leave removal out of the cascade.`,
      fixes: [
        fix(
          'Cascade only persist and merge',
          attribute.entity.dialect.spelling.setCascade?.(
            attribute,
            cascade.value.filter((kind) => kind !== 'remove'),
          ),
        ),
      ],
    });
  },
};
