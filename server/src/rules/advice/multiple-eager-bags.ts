import { fullName } from '../../model/entity';
import { markerNamed } from '../../model/facts';
import { fix, type Rule } from '../rule';
import { noteOn } from '../shared/ends';

export const multipleEagerBags: Rule = {
  id: 'multiple-eager-bags',
  severity: 'info',
  families: ['jpa'],
  summary: 'An entity has two eager lists with no order column.',
  explanation:
    'Joining two unordered lists multiplies their rows, and Hibernate before version 6 refuses it. Make one lazy or a `Set`, or give it an `@OrderColumn`. Not reported for `jakarta.persistence`, which implies a later version.',
  prevents: ['MultipleBagFetchException: cannot simultaneously fetch multiple bags'],
  example: {
    kind: 'java',
    source: `
      import javax.persistence.*;

      @Entity class Recipe {
        @Id Long id;
        @OneToMany(fetch = FetchType.EAGER) List<Note> notes;
        @OneToMany[-(fetch = FetchType.EAGER)-] List<Photo> photos;
      }
      @Entity class Note { @Id Long id; }
      @Entity class Photo { @Id Long id; }`,
  },

  entity(entity, context) {
    const [first, ...rest] = entity.attributes.filter(
      ({ mapping }) => mapping.collection?.bag && mapping.collection.eager?.value && !markerNamed(mapping, 'Fetch'),
    );
    for (const attribute of rest) {
      if (!first || attribute.entity !== entity) continue;
      context.report({
        site: attribute.mapping.collection?.eager ?? attribute.mapping.nameSite,
        message: `${fullName(attribute)} and '${first.name}' are both eager lists with no order column, which Hibernate before 6 refuses to fetch together. Make one lazy, or a Set.`,
        related: [noteOn(first, 'is eager too.')],
        fixes: [fix(`Make '${attribute.name}' lazy`, entity.dialect.spelling.option(attribute.mapping.marker, 'fetch', undefined))],
      });
    }
  },
};
