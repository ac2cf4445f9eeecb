import type { ReferenceTable, Topic } from '../../reference';
import {
  cascade,
  constraintAttributes,
  embedXml,
  foreignKey,
  formula,
  indexAttributes,
  memberAttributes,
  node,
  onDelete,
  outerJoin,
  targetAttributes,
  writeAttributes,
} from './shared-attributes';
import { lazyValue } from './values';

export const proxyLaziness: Topic = {
  meaning: '`proxy` stands a proxy in for the associated entity until it is used; `false` loads it at once.',
  default: '`proxy`.',
  pitfall: '`true` is not a valid value here. Using a proxy after its session has closed throws `LazyInitializationException`.',
  example: '<many-to-one name="author" lazy="proxy"/>',
};

const notFound: Topic = {
  meaning: 'What happens when a foreign key refers to a missing row: an `exception`, or `ignore` to treat it as no association.',
  default: '`exception`.',
  pitfall: '`ignore` defeats lazy loading, since Hibernate has to look for the row, and hides broken data.',
  example: '<many-to-one name="author" not-found="ignore"/>',
};

export const toOneAttributes = {
  column: {
    meaning: "The foreign key column in this entity's table.",
    default: "The property's name, with no `_id` added.",
    pitfall:
      'A `<property>` on the same column needs `insert="false"` and `update="false"`. A composite key takes nested ' +
      '`<column>` elements instead.',
    example: '<many-to-one name="author" column="author_id"/>',
  },
  fetch: {
    meaning: 'Whether the associated entity is loaded with its owner by a `join`, or by a separate `select`.',
    default: '`select`, unless the target cannot be loaded lazily.',
    pitfall: '`join` makes the association eager, yet HQL queries do not join for it; they need `join fetch`.',
    example: '<many-to-one name="author" fetch="join"/>',
  },
  lazy: {
    meaning: 'How loading is put off: with a `proxy`, with `no-proxy` until the property is read, or not at all (`false`).',
    default: '`proxy`.',
    pitfall: '`true` is not a valid value here, and `no-proxy` needs bytecode enhancement.',
    example: '<many-to-one name="author" lazy="false"/>',
  },
  'property-ref': {
    meaning: "The target's property that the foreign key refers to in place of its primary key.",
    default: "The target's primary key.",
    pitfall: 'It takes a property name, not a column, and that property must be unique. Such an association is usually loaded at once.',
    example: '<many-to-one name="country" column="country_code" property-ref="isoCode"/>',
  },
} satisfies Record<string, Topic>;

export const anyAttributes = {
  'id-type': {
    meaning: 'The Hibernate type of the ids of all the possible targets.',
    default: 'None; it is required.',
    pitfall: 'They share one column, so entities with different kinds of id cannot be mixed.',
    example: '<any name="subject" id-type="long" meta-type="string"/>',
  },
  'meta-type': {
    meaning: 'The Hibernate type of the column that says which entity is meant.',
    default: "A string that holds the entity's name.",
    pitfall: 'Without `<meta-value>` entries, renaming a class leaves stored names that match nothing.',
    example: '<any name="subject" id-type="long" meta-type="character"/>',
  },
} satisfies Record<string, Topic>;

export const associationElements: ReferenceTable = {
  'many-to-one': {
    meaning: "Refers to one other entity through a foreign key in this entity's table.",
    default: "A nullable column with the property's name. The target is loaded lazily and nothing cascades.",
    pitfall: 'A collection that maps the same foreign key from the other side needs `inverse="true"`.',
    example: '<many-to-one name="author" class="Author" column="author_id" not-null="true"/>',
    options: {
      ...memberAttributes,
      ...targetAttributes,
      ...toOneAttributes,
      ...constraintAttributes,
      ...indexAttributes,
      ...writeAttributes,
      cascade,
      formula,
      'outer-join': outerJoin,
      'foreign-key': foreignKey,
      'not-found': notFound,
      'on-delete': onDelete,
      'embed-xml': embedXml,
      node,
    },
  },
  'one-to-one': {
    meaning: 'Refers to the entity that has the same primary key or, with `property-ref`, to the one whose foreign key points here.',
    default: 'It has no column and joins primary key to primary key.',
    pitfall: 'For a foreign key in this table, use `<many-to-one unique="true">`. Unless it is `constrained`, it is loaded at once.',
    example: '<one-to-one name="profile" class="Profile" property-ref="user"/>',
    options: {
      ...memberAttributes,
      ...targetAttributes,
      fetch: toOneAttributes.fetch,
      lazy: toOneAttributes.lazy,
      cascade,
      formula,
      'outer-join': outerJoin,
      'foreign-key': foreignKey,
      'on-delete': onDelete,
      'embed-xml': embedXml,
      node,
      constrained: {
        meaning: "Says that this entity's primary key is also a foreign key to the target, which therefore always exists.",
        default: '`false`.',
        pitfall: 'Set it on the dependent side only. The key is copied from the target only by the `foreign` generator.',
        example: '<one-to-one name="user" constrained="true"/>',
      },
      'property-ref': {
        meaning: "The target's many-to-one that points back here, which makes this the inverse side.",
        default: 'The two entities are matched by primary key.',
        pitfall: 'Left out by mistake, it pairs unrelated rows that happen to have the same id.',
        example: '<one-to-one name="profile" property-ref="user"/>',
      },
    },
  },
  'one-to-many': {
    meaning: 'Makes the collection hold entities whose own table has the foreign key named in `<key>`.',
    default: 'There is no link table, and the collection writes the foreign key unless it is `inverse`.',
    pitfall: 'If the child maps that column with `<many-to-one>`, mark the collection `inverse="true"`, or both sides write it.',
    example: '<set name="books" inverse="true">\n  <key column="author_id"/>\n  <one-to-many class="Book"/>\n</set>',
    options: { ...targetAttributes, 'not-found': notFound, 'embed-xml': embedXml, node },
  },
  'many-to-many': {
    meaning: "Makes the collection hold entities through a link table, which the collection's `table` names.",
    default: "The link table's column for the target is called `elt`.",
    pitfall: 'With two sides, exactly one is `inverse`; both name the same table, with the key and target columns swapped.',
    example: '<set name="tags" table="book_tag">\n  <key column="book_id"/>\n  <many-to-many class="Tag" column="tag_id"/>\n</set>',
    options: {
      ...targetAttributes,
      formula,
      lazy: proxyLaziness,
      'not-found': notFound,
      'outer-join': outerJoin,
      'foreign-key': foreignKey,
      'property-ref': toOneAttributes['property-ref'],
      'embed-xml': embedXml,
      node,
      column: {
        meaning: "The link table's column that points at the target.",
        default: '`elt`.',
        pitfall: 'It must differ from the `<key>` column, which points at the owner.',
        example: '<many-to-many class="Tag" column="tag_id"/>',
      },
      fetch: {
        meaning: 'Whether the targets are read with the link rows by a `join`, or each by a `select`.',
        default: '`join`.',
        pitfall: 'It is deprecated here. When the collection is loaded is decided by `fetch` on the collection.',
        example: '<many-to-many class="Tag" fetch="join"/>',
      },
      unique: {
        meaning: 'Lets each target be linked only once, which gives a one-to-many through a link table.',
        default: '`false`.',
        pitfall: 'Adding a target to a second owner then violates the constraint.',
        example: '<many-to-many class="Phone" column="phone_id" unique="true"/>',
      },
      where: {
        meaning: "A SQL condition on the target's table that elements must meet to be loaded.",
        default: 'All linked targets are loaded.',
        pitfall: "A condition on the link table belongs in the collection's own `where`.",
        example: '<many-to-many class="Tag" where="retired = false"/>',
      },
      'order-by': {
        meaning: "A SQL ordering of the elements by columns of the target's table.",
        default: 'Whatever order the database returns.',
        pitfall: "An ordering by the link table's columns belongs in the collection's own `order-by`.",
        example: '<many-to-many class="Tag" order-by="label asc"/>',
      },
    },
  },
  any: {
    meaning: 'Refers to an entity of one of several unrelated classes, through a column for its kind and one for its id.',
    default: "The first column holds the entity's name, unless `<meta-value>` entries give codes.",
    pitfall: 'It needs at least two `<column>` elements, the kind first. No foreign key can protect it.',
    example:
      '<any name="subject" id-type="long" meta-type="string">\n  <meta-value value="P" class="Post"/>\n' +
      '  <column name="subject_kind"/>\n  <column name="subject_id"/>\n</any>',
    options: { ...memberAttributes, ...anyAttributes, ...writeAttributes, cascade, index: indexAttributes.index, lazy: lazyValue, node },
  },
  'many-to-any': {
    meaning: 'Makes the collection hold entities of unrelated classes, through a link table with a kind and an id for each.',
    default: "The first column holds the entity's name, unless `<meta-value>` entries give codes.",
    pitfall: 'The elements cannot be joined in one query, and no foreign key protects them.',
    example: '<many-to-any id-type="long" meta-type="string">\n  <column name="item_kind"/>\n  <column name="item_id"/>\n</many-to-any>',
    options: anyAttributes,
  },
  'meta-value': {
    meaning: 'Pairs a code in the kind column of an `<any>` or `<many-to-any>` with an entity class.',
    default: "The entity's name is stored.",
    pitfall: 'List every class that can be referred to, before the `<column>` elements.',
    example: '<meta-value value="P" class="Post"/>',
    options: {
      value: {
        meaning: 'The code that is stored for the class.',
        default: 'None; it is required.',
        pitfall: 'It must be valid for the `meta-type` and differ from the other codes.',
        example: '<meta-value value="P" class="Post"/>',
      },
      class: {
        meaning: 'The entity class that the code stands for.',
        default: 'None; it is required.',
        pitfall: 'It must be mapped, with an id of the `id-type`.',
        example: '<meta-value value="P" class="Post"/>',
      },
    },
  },
};
