import type { ReferenceTable, Topic } from '../../reference';
import { proxyLaziness, toOneAttributes } from './associations';
import { foreignKey, memberAttributes, node, onDelete, targetAttributes, valueAttributes } from './shared-attributes';

const generatedVersion: Topic = {
  meaning: '`always` says that the database sets the version, so Hibernate reads it back after each write.',
  default: '`never`: Hibernate sets it.',
  pitfall: 'A trigger or column type must really change the value on every update, or conflicts go unnoticed.',
  example: '<version name="revision" generated="always" insert="false"/>',
};

export const identifierElements: ReferenceTable = {
  id: {
    meaning: "Maps the property that holds the entity's primary key.",
    default: 'Without a `<generator>`, the application assigns the value.',
    pitfall: 'An entity has exactly one `<id>` or `<composite-id>`, and subclasses inherit it. The value must never change.',
    example: '<id name="id" column="book_id">\n  <generator class="native"/>\n</id>',
    options: {
      ...memberAttributes,
      ...valueAttributes,
      node,
      name: {
        meaning: 'The property that holds the id.',
        default: 'The class has no id property, and only the session knows the value.',
        pitfall: 'Leaving it out is deprecated, needs a `type`, and keeps detached objects from being merged.',
        example: '<id name="id"/>',
      },
      'unsaved-value': {
        meaning: 'The id that marks an object as new: a literal, `null`, `any`, `none` or `undefined`.',
        default: 'The id of a freshly constructed instance, or `undefined` for assigned ids.',
        pitfall: 'A primitive id is never null, so `null` makes every new object look already saved.',
        example: '<id name="id" unsaved-value="0"/>',
      },
    },
  },
  generator: {
    meaning: 'Chooses how new ids are produced.',
    default: '`assigned`: the application sets the id before saving.',
    pitfall: '`increment` counts in memory and collides when two processes write to the table. `identity` rules out batched inserts.',
    example: '<generator class="sequence">\n  <param name="sequence_name">book_seq</param>\n</generator>',
    options: {
      class: {
        meaning: 'A strategy such as `native`, `identity`, `sequence`, `uuid2`, `foreign` or `assigned`, or a generator class.',
        default: 'None; it is required.',
        pitfall:
          '`native` picks a different strategy on different databases. `foreign` needs a `property` parameter that names a one-to-one.',
        example: '<generator class="identity"/>',
      },
    },
  },
  'composite-id': {
    meaning: 'Maps a primary key of several columns.',
    default: "Without `name` and `class`, the key's parts are properties of the entity itself. The application assigns them.",
    pitfall: 'The class that holds the key needs `equals` and `hashCode`, and before Hibernate 6 must be `Serializable`.',
    example: '<composite-id name="id" class="StockId">\n  <key-property name="shopId"/>\n  <key-property name="sku"/>\n</composite-id>',
    options: {
      access: memberAttributes.access,
      node,
      name: {
        meaning: "The entity's property that holds the key object.",
        default: 'The parts are properties of the entity itself.',
        pitfall: 'With it, the parts are looked up in the key class, and queries reach them as `id.sku`.',
        example: '<composite-id name="id" class="StockId"/>',
      },
      class: {
        meaning: 'The class of the key object.',
        default: 'The type of the property in `name`.',
        pitfall: 'It needs a constructor without parameters and a property for each part.',
        example: '<composite-id name="id" class="StockId"/>',
      },
      mapped: {
        meaning: '`true` says that the parts are properties of both the entity and a separate key class, as with `@IdClass`.',
        default: '`false`.',
        pitfall: 'It needs `class` and no `name`, and the property names must match in both classes.',
        example: '<composite-id class="StockId" mapped="true"/>',
      },
      'unsaved-value': {
        meaning:
          'Whether an object with this key counts as new always (`any`), never (`none`) or after a look in the database (`undefined`).',
        default: '`undefined`.',
        pitfall: 'With `any`, cascading to a detached object inserts it a second time.',
        example: '<composite-id name="id" class="StockId" unsaved-value="undefined"/>',
      },
    },
  },
  'key-property': {
    meaning: 'Maps one basic part of a composite id or composite map key.',
    default: "A NOT NULL column with the property's name.",
    pitfall: 'Any other mapping of the same column needs `insert="false"` and `update="false"`.',
    example: '<key-property name="sku" length="20"/>',
    options: { ...memberAttributes, ...valueAttributes, node },
  },
  'key-many-to-one': {
    meaning: 'Maps a part of a composite id that is a reference to another entity.',
    default: "A foreign key column with the property's name.",
    pitfall: 'It has no `cascade`, so the target must be saved first.',
    example: '<key-many-to-one name="shop" class="Shop" column="shop_id"/>',
    options: {
      ...memberAttributes,
      ...targetAttributes,
      column: toOneAttributes.column,
      lazy: proxyLaziness,
      'foreign-key': foreignKey,
      'on-delete': onDelete,
    },
  },
  'natural-id': {
    meaning: "Groups the properties that identify the entity in the business's terms, and gives them a unique constraint.",
    default: 'The values cannot change once saved.',
    pitfall: 'It does not replace `<id>`, and belongs on the root class of a hierarchy.',
    example: '<natural-id>\n  <property name="isbn"/>\n</natural-id>',
    options: {
      mutable: {
        meaning: 'Whether the natural id may change after the entity is saved.',
        default: '`false`.',
        pitfall: 'While it is `false`, changing one of the properties makes the flush throw.',
        example: '<natural-id mutable="true">\n  <property name="email"/>\n</natural-id>',
      },
    },
  },
  version: {
    meaning: 'Maps a counter that Hibernate raises with each update, failing the update if someone else raised it first.',
    default: 'Without a version, the last write wins.',
    pitfall: 'It belongs on the root class, before the properties. Rows that hold NULL in the column cannot be updated.',
    example: '<version name="revision" type="long"/>',
    options: {
      ...memberAttributes,
      column: valueAttributes.column,
      generated: generatedVersion,
      node,
      type: {
        meaning: 'The Hibernate type of the version, such as `integer`, `long` or `timestamp`.',
        default: '`integer`.',
        pitfall: 'It is not inferred from the property, so a `long` version has to say so.',
        example: '<version name="revision" type="long"/>',
      },
      'unsaved-value': {
        meaning: 'The version that marks an object as new: `null`, `negative`, or `undefined` to go by the id.',
        default: '`undefined`.',
        pitfall: '`null` needs a wrapper type such as `Integer`.',
        example: '<version name="revision" unsaved-value="null"/>',
      },
      insert: {
        meaning: '`false` leaves the version out of the INSERT, for a database that supplies the first one.',
        default: '`true`.',
        pitfall: 'The column then needs a default, and `generated="always"` to read it back.',
        example: '<version name="revision" insert="false" generated="always"/>',
      },
    },
  },
  timestamp: {
    meaning: "Uses the time of the last change as the entity's version.",
    default: "The time comes from the JVM's clock.",
    pitfall: "Two updates within the column's precision look alike, so a numeric `<version>` is safer.",
    example: '<timestamp name="updatedAt" column="updated_at"/>',
    options: {
      ...memberAttributes,
      column: valueAttributes.column,
      generated: generatedVersion,
      node,
      'unsaved-value': {
        meaning: 'Whether a `null` timestamp marks an object as new, or the id decides (`undefined`).',
        default: '`null`.',
        pitfall: 'Setting the property in the constructor makes new objects look already saved.',
        example: '<timestamp name="updatedAt" unsaved-value="null"/>',
      },
      source: {
        meaning: "Whose clock gives the time: the JVM's (`vm`) or the database's (`db`).",
        default: '`vm`.',
        pitfall: 'The clocks of several servers can disagree, while `db` can cost a query for each write.',
        example: '<timestamp name="updatedAt" source="db"/>',
      },
    },
  },
};
