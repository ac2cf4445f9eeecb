import type { ReferenceTable } from '../../reference';
import { inverseOptions, owningOptions, pairingOptions, pivotOptions, relationOptions, toOneOptions } from './relation-options';

export const relationDecorators: ReferenceTable = {
  ManyToOne: {
    meaning: "Refers to one target entity through a foreign key in this entity's table. It is always the owning side.",
    default: 'A NOT NULL column such as `author_id`.',
    pitfall: 'Until it is populated, the property holds an entity with only its key set; the other fields read as `undefined`.',
    example: '@ManyToOne(() => Author)\nauthor!: Author;',
    options: { ...relationOptions, ...toOneOptions },
  },
  OneToMany: {
    meaning: 'Collects the entities whose `@ManyToOne` points at this one. The second argument, `mappedBy`, names that property.',
    default: 'It adds no column, and the collection is uninitialised until populated.',
    pitfall: 'Start-up fails without `mappedBy`. The property must be a `Collection`, not an array.',
    example: '@OneToMany(() => Book, (book) => book.author)\nbooks = new Collection<Book>(this);',
    options: { ...relationOptions, ...inverseOptions, orphanRemoval: pairingOptions.orphanRemoval, orderBy: pairingOptions.orderBy },
  },
  OneToOne: {
    meaning: 'Links this entity with at most one target. The owning side holds a unique foreign key.',
    default: 'Without `mappedBy` this side is the owner, with a NOT NULL column such as `profile_id`.',
    pitfall:
      'If neither end names the other, they are two relations with two foreign keys. A second argument that selects a ' +
      'property means `mappedBy`.',
    example: '@OneToOne(() => Profile, (profile) => profile.user, { owner: true })\nprofile!: Profile;',
    options: {
      ...relationOptions,
      ...toOneOptions,
      ...inverseOptions,
      owner: pairingOptions.owner,
      orphanRemoval: pairingOptions.orphanRemoval,
    },
  },
  ManyToMany: {
    meaning: 'Links any number of entities on both sides through a pivot table, or through an array of ids on MongoDB.',
    default: 'Without `mappedBy` this side is the owner, with a pivot table such as `book_tags`.',
    pitfall: "If neither end names the other, each gets a pivot table and they never see each other's links.",
    example: '@ManyToMany(() => Tag, (tag) => tag.books, { owner: true })\ntags = new Collection<Tag>(this);',
    options: {
      ...relationOptions,
      ...owningOptions,
      ...inverseOptions,
      ...pivotOptions,
      owner: pairingOptions.owner,
      orderBy: pairingOptions.orderBy,
    },
  },
};
