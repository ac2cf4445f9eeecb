import type { ReferenceTable, Topic } from '../../reference';
import { anyAttributes } from './associations';
import {
  constraintAttributes,
  decimalAttributes,
  foreignKey,
  formula,
  memberAttributes,
  node,
  onDelete,
  targetAttributes,
  valueAttributes,
} from './shared-attributes';
import { componentClass } from './values';

const indexColumn: Topic = {
  meaning: "The column that holds each element's position or map key.",
  default: "`idx` up to Hibernate 4. Later the naming strategy decides, usually the property's name with `_ORDER` or `_KEY`.",
  pitfall: "It must differ from the collection's key and element columns.",
  example: '<list-index column="step_no"/>',
};

export const collectionParts: ReferenceTable = {
  key: {
    meaning: "Maps the foreign key by which a collection's rows, a joined subclass or a `<join>` point at their owner.",
    default: "It refers to the owner's primary key, and the column is called `id` unless named.",
    pitfall:
      "The column is in the other table, not the owner's. In a two-way association it must be the column of the child's `<many-to-one>`.",
    example: '<key column="author_id"/>',
    options: {
      'foreign-key': foreignKey,
      'on-delete': onDelete,
      column: {
        meaning: 'The foreign key column that points at the owner.',
        default: '`id`.',
        pitfall: "In a one-to-many that default is usually the child's own primary key, so always name it.",
        example: '<key column="author_id"/>',
      },
      'property-ref': {
        meaning: "The owner's property that the foreign key refers to in place of its primary key.",
        default: "The owner's primary key.",
        pitfall: 'It names a unique property of the owner, not of the elements.',
        example: '<key column="country_code" property-ref="isoCode"/>',
      },
      'not-null': {
        meaning: "Makes the foreign key NOT NULL, so that a one-to-many writes it in the child's INSERT.",
        default: '`false` for a one-to-many, which inserts the child first and sets the key in an UPDATE.',
        pitfall: 'Unless the collection is `inverse`, a child that also writes the column fails as a repeated column.',
        example: '<key column="order_id" not-null="true"/>',
      },
      update: {
        meaning: 'Whether the collection may change the foreign key after the row is inserted.',
        default: '`true`.',
        pitfall: "With `false`, moving a child to another owner's collection is not saved.",
        example: '<key column="order_id" not-null="true" update="false"/>',
      },
      unique: {
        meaning: 'Adds a unique constraint on the foreign key to a generated schema.',
        default: '`false`.',
        pitfall: 'On a collection it limits each owner to one element.',
        example: '<key column="person_id" unique="true"/>',
      },
    },
  },
  element: {
    meaning: 'Makes the collection hold basic values, such as strings or numbers, in a table of its own.',
    default: 'The values lie in a column called `elt`.',
    pitfall: 'It needs a `type`. The values live and die with their owner and cannot be shared.',
    example: '<element column="keyword" type="string"/>',
    options: {
      ...valueAttributes,
      ...decimalAttributes,
      ...constraintAttributes,
      formula,
      node,
      column: {
        meaning: "The collection table's column that holds the values.",
        default: '`elt`.',
        pitfall: "It must differ from the collection's key and index columns.",
        example: '<element column="keyword" type="string"/>',
      },
    },
  },
  'composite-element': {
    meaning: 'Makes the collection hold value objects, each stored as the columns of one row.',
    default: 'The columns have the names of the nested properties.',
    pitfall: 'It cannot contain collections. In a `<set>`, rows are found by their values, so keep the properties `not-null`.',
    example: '<composite-element class="Address">\n  <property name="city" not-null="true"/>\n</composite-element>',
    options: { class: componentClass, node },
  },
  'nested-composite-element': {
    meaning: 'Maps a value object inside a `<composite-element>`, into the same row.',
    default: 'The columns get no prefix.',
    pitfall: '`<component>` is not allowed in this place, and unlike there the `class` is required.',
    example: '<nested-composite-element name="position" class="Coordinates">\n  <property name="latitude"/>\n</nested-composite-element>',
    options: { ...memberAttributes, class: componentClass, node },
  },
  'collection-id': {
    meaning: "Maps the generated primary key of an `<idbag>`'s table.",
    default: 'None; an `<idbag>` requires it.',
    pitfall: 'It needs a `<generator>`, for which `native` is not supported. The application never sees the value.',
    example: '<collection-id column="id" type="long">\n  <generator class="sequence"/>\n</collection-id>',
    options: {
      length: valueAttributes.length,
      column: {
        meaning: "The primary key column of the collection's table.",
        default: 'None; it is required.',
        pitfall: 'It must differ from the `<key>` column, which points at the owner.',
        example: '<collection-id column="id" type="long"/>',
      },
      type: {
        meaning: 'The Hibernate type of the generated key.',
        default: 'None; it is required, as there is no property to infer it from.',
        pitfall: 'It must suit the generator: a number for `sequence`, a string for `uuid`.',
        example: '<collection-id column="id" type="long"/>',
      },
    },
  },
  'list-index': {
    meaning: "Maps the column that stores each element's position in a list or array.",
    default: 'Positions count from 0, in a column named like `steps_ORDER` (`idx` up to Hibernate 4).',
    pitfall: 'An `inverse` collection is not meant to write it, so let the list own the association or have the child keep the position.',
    example: '<list-index column="step_no"/>',
    options: {
      column: indexColumn,
      base: {
        meaning: 'The number stored for the first element.',
        default: '0.',
        pitfall: 'Data counted from 1 loads with a leading `null` unless this is 1.',
        example: '<list-index column="step_no" base="1"/>',
      },
    },
  },
  index: {
    meaning: "The older form of `<list-index>` and `<map-key>`: the column of a list's positions or a map's keys.",
    default: 'In a list it holds integers, counted from 0.',
    pitfall: 'It is not a database index. In a map it needs a `type`.',
    example: '<index column="step_no"/>',
    options: { ...valueAttributes, column: indexColumn },
  },
  'map-key': {
    meaning: 'Maps the keys of a map when they are basic values.',
    default: 'A column named like `titles_KEY` (`idx` up to Hibernate 4).',
    pitfall: 'It needs a `type`. When the key is a column that the element entity also maps, read it with `formula`.',
    example: '<map-key column="locale" type="string"/>',
    options: { ...valueAttributes, column: indexColumn, formula, node },
  },
  'map-key-many-to-many': {
    meaning: 'Maps the keys of a map when they are entities, through a foreign key.',
    default: 'The key is a foreign key to the primary key of that entity.',
    pitfall: 'Nothing cascades to the keys, so they must be saved first. Their class needs a stable `equals` and `hashCode`.',
    example: '<map-key-many-to-many class="Shop" column="shop_id"/>',
    options: { ...targetAttributes, column: indexColumn, formula, 'foreign-key': foreignKey },
  },
  'index-many-to-many': {
    meaning: 'The older form of `<map-key-many-to-many>`: map keys that are entities.',
    default: 'The key is a foreign key to the primary key of that entity.',
    pitfall: 'Unlike the newer element, it requires `class` and takes no formula.',
    example: '<index-many-to-many class="Shop" column="shop_id"/>',
    options: { ...targetAttributes, column: indexColumn, 'foreign-key': foreignKey },
  },
  'composite-map-key': {
    meaning: 'Maps the keys of a map when they are value objects of several columns.',
    default: 'The columns have the names of the nested parts.',
    pitfall: 'Its parts are `<key-property>` and `<key-many-to-one>`, not `<property>`.',
    example: '<composite-map-key class="Period">\n  <key-property name="year"/>\n  <key-property name="quarter"/>\n</composite-map-key>',
    options: { class: componentClass },
  },
  'composite-index': {
    meaning: 'The older form of `<composite-map-key>`: map keys of several columns.',
    default: 'The columns have the names of the nested parts.',
    pitfall: 'It is not a database index over several columns; for that, give them the same `index` attribute.',
    example: '<composite-index class="Period">\n  <key-property name="year"/>\n  <key-property name="quarter"/>\n</composite-index>',
    options: { class: componentClass },
  },
  'index-many-to-any': {
    meaning: 'Maps the keys of a map when they are entities of unrelated classes, through a kind and an id.',
    default: "The first column holds the entity's name.",
    pitfall: 'It needs at least two `<column>` elements, the kind first, and no foreign key can protect them.',
    example: '<index-many-to-any id-type="long">\n  <column name="subject_kind"/>\n  <column name="subject_id"/>\n</index-many-to-any>',
    options: anyAttributes,
  },
};
