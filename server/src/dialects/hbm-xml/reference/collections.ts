import type { ReferenceTable, Topic } from '../../reference';
import { cascade, embedXml, memberAttributes, node, outerJoin, rowAttributes, tableAttributes } from './shared-attributes';

const collectionAttributes = {
  ...memberAttributes,
  ...tableAttributes,
  ...rowAttributes,
  'outer-join': outerJoin,
  'embed-xml': embedXml,
  node,
  table: {
    meaning: "The table that holds the collection's values or links.",
    default: "Derived from the property's name by the naming strategy.",
    pitfall: 'A one-to-many has no table of its own. Both sides of a many-to-many must name the same one.',
    example: '<set name="tags" table="book_tag"/>',
  },
  mutable: {
    meaning: '`false` says that elements are never added or removed once the collection is saved.',
    default: '`true`.',
    pitfall: "Changing such a collection makes the flush throw. The elements' own properties can still change.",
    example: '<set name="signatures" mutable="false"/>',
  },
  fetch: {
    meaning:
      'How the collection is loaded: by its own `select`, by a `join` with its owner, or by one `subselect` for all owners of a query.',
    default: '`select`.',
    pitfall: '`join` makes it eager, and joining two collections multiplies the rows.',
    example: '<set name="books" fetch="subselect"/>',
  },
  'collection-type': {
    meaning: 'A `UserCollectionType` that supplies your own collection implementation.',
    default: "Hibernate's wrapper for the element's kind of collection.",
    pitfall: 'It concerns the container, not the type of the elements.',
    example: '<bag name="jobs" collection-type="com.example.QueueType"/>',
  },
  'optimistic-lock': {
    meaning: "Whether adding or removing elements raises the owner's version.",
    default: '`true`.',
    pitfall: 'While it is `true`, two users who each add an element to one owner conflict.',
    example: '<set name="comments" optimistic-lock="false"/>',
  },
} satisfies Record<string, Topic>;

/** All but an array of primitives can hold entities. */
const objectCollectionAttributes = {
  ...collectionAttributes,
  cascade,
  lazy: {
    meaning:
      'Whether the elements are loaded on first use (`true`) or with the owner (`false`); `extra` answers `size` and `contains` by query.',
    default: "The file's `default-lazy`, which is `true` unless set.",
    pitfall: 'First use after the session has closed throws `LazyInitializationException`.',
    example: '<set name="books" lazy="true"/>',
  },
  inverse: {
    meaning: '`true` leaves the writing of the association to its other side, like `mappedBy`.',
    default: '`false`: this collection writes the foreign key or the link rows.',
    pitfall:
      'Adding to an inverse collection stores no link unless the other side is set too. If both sides are inverse, nothing writes it.',
    example: '<set name="books" inverse="true"/>',
  },
} satisfies Record<string, Topic>;

const orderBy: Topic = {
  meaning: 'A SQL ordering that is applied when the collection is loaded.',
  default: 'Whatever order the database returns.',
  pitfall: 'It takes column names, not properties. Reordering the elements in memory is not saved; that takes a `<list>`.',
  example: '<set name="chapters" order-by="chapter_no asc"/>',
};

const sort: Topic = {
  meaning: 'Sorts the collection in memory, in `natural` order or with the `Comparator` class that you name.',
  default: '`unsorted`.',
  pitfall: 'The property must be a `SortedSet` or `SortedMap`, and elements or keys that compare as equal collapse into one.',
  example: '<set name="tags" sort="natural"/>',
};

export const collectionElements: ReferenceTable = {
  set: {
    meaning: 'Maps a `java.util.Set`: a collection with no duplicates and no stored order.',
    default: 'Lazy, with no cascades, and it writes its own rows.',
    pitfall:
      'Declare the property as `Set`, not `HashSet`. An element whose `hashCode` rests on a generated id is lost in the set once saved.',
    example: '<set name="books" inverse="true">\n  <key column="author_id"/>\n  <one-to-many class="Book"/>\n</set>',
    options: { ...objectCollectionAttributes, 'order-by': orderBy, sort },
  },
  bag: {
    meaning: 'Maps a `List` or `Collection` that may hold duplicates and has no stored order.',
    default: 'Lazy, with no cascades, and it writes its own rows.',
    pitfall: 'A bag of values or links is deleted and reinserted whole on each change. Two bags cannot be fetched in one join.',
    example: '<bag name="lines" inverse="true">\n  <key column="order_id"/>\n  <one-to-many class="OrderLine"/>\n</bag>',
    options: { ...objectCollectionAttributes, 'order-by': orderBy },
  },
  idbag: {
    meaning: 'Maps a bag whose table has a generated key, so that single rows can be updated and deleted.',
    default: 'Lazy, with no cascades.',
    pitfall: 'It needs a `<collection-id>` before the `<key>`, and cannot hold a `<one-to-many>`.',
    example:
      '<idbag name="notes" table="book_note">\n  <collection-id column="id" type="long">\n' +
      '    <generator class="sequence"/>\n  </collection-id>\n  <key column="book_id"/>\n' +
      '  <element column="note" type="string"/>\n</idbag>',
    options: { ...objectCollectionAttributes, 'order-by': orderBy },
  },
  list: {
    meaning: 'Maps a `List` whose order is stored in an index column.',
    default: 'Lazy, with positions counted from 0.',
    pitfall:
      'It needs a `<list-index>` after the `<key>`; without such a column, use `<bag>`. Gaps in the positions load as `null` elements.',
    example:
      '<list name="steps" table="recipe_step">\n  <key column="recipe_id"/>\n  <list-index column="step_no"/>\n' +
      '  <element column="text" type="string"/>\n</list>',
    options: objectCollectionAttributes,
  },
  map: {
    meaning: 'Maps a `java.util.Map`, with one row for each entry.',
    default: 'Lazy, with no cascades, and it writes its own rows.',
    pitfall: "`<key>` is the foreign key to the owner; the entry's key is `<map-key>`, and needs a column of its own.",
    example:
      '<map name="titles" table="book_title">\n  <key column="book_id"/>\n  <map-key column="locale" type="string"/>\n' +
      '  <element column="title" type="string"/>\n</map>',
    options: { ...objectCollectionAttributes, 'order-by': orderBy, sort },
  },
  array: {
    meaning: 'Maps a Java array of objects, whose order is stored in an index column.',
    default: 'Loaded together with its owner.',
    pitfall: 'An array cannot be lazy, so a `<list>` is usually the better choice.',
    example: '<array name="stops">\n  <key column="route_id"/>\n  <list-index column="stop_no"/>\n  <one-to-many class="Stop"/>\n</array>',
    options: {
      ...objectCollectionAttributes,
      lazy: {
        meaning: 'Accepted for symmetry with the other collections.',
        default: 'The array is loaded together with its owner.',
        pitfall: 'It cannot make an array lazy, as Hibernate has no way to intercept access to one.',
        example: '<array name="stops" lazy="false"/>',
      },
      'element-class': {
        meaning: 'The component type of the array that Hibernate creates.',
        default: 'The class of the mapped elements.',
        pitfall: 'Give it when the property is an array of an interface or superclass of that class.',
        example: '<array name="stops" element-class="com.example.Place"/>',
      },
    },
  },
  'primitive-array': {
    meaning: 'Maps an array of primitives, such as `int[]`, with one row for each element.',
    default: 'Loaded together with its owner.',
    pitfall: 'For a `byte[]` or `char[]` that belongs in one column, use `<property>`.',
    example:
      '<primitive-array name="scores" table="game_score">\n  <key column="game_id"/>\n  <list-index column="round_no"/>\n' +
      '  <element column="score" type="int"/>\n</primitive-array>',
    options: collectionAttributes,
  },
};
