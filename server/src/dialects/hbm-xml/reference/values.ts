import type { ReferenceTable, Topic } from '../../reference';
import {
  constraintAttributes,
  decimalAttributes,
  formula,
  indexAttributes,
  memberAttributes,
  node,
  valueAttributes,
  writeAttributes,
} from './shared-attributes';

export const lazyValue: Topic = {
  meaning: 'Puts off loading the value until it is first read.',
  default: '`false`.',
  pitfall: 'It is ignored unless the class has been through bytecode enhancement.',
  example: '<property name="body" type="text" lazy="true"/>',
};

export const componentClass: Topic = {
  meaning: 'The class of the value object whose properties are mapped inside.',
  default: "The type of the enclosing property; a collection's elements and keys must state it.",
  pitfall: 'It needs a constructor without parameters. In a set or as a map key it also needs `equals` and `hashCode`.',
  example: '<component name="address" class="Address"/>',
};

export const valueElements: ReferenceTable = {
  property: {
    meaning: 'Maps a basic value, such as a string, number or date, to a column.',
    default: "A nullable column with the property's name, and a type inferred from the Java type.",
    pitfall: 'A reference to an entity needs `<many-to-one>`; mapped here, it is refused or stored as serialized bytes.',
    example: '<property name="title" length="120" not-null="true"/>',
    options: {
      ...memberAttributes,
      ...valueAttributes,
      ...decimalAttributes,
      ...constraintAttributes,
      ...indexAttributes,
      ...writeAttributes,
      formula,
      lazy: lazyValue,
      node,
      generated: {
        meaning: 'Says that the database sets the value on `insert` or `always`, so Hibernate reads it back instead of writing it.',
        default: '`never`.',
        pitfall: 'It creates no default or trigger, and a value that you assign is not saved.',
        example: '<property name="createdAt" generated="insert" insert="false" update="false"/>',
      },
    },
  },
  column: {
    meaning: 'Describes one column of the enclosing mapping in detail. Repeat it for a value or key of several columns.',
    default: "The enclosing element's `column` attribute, or its default name.",
    pitfall: 'It cannot be combined with that attribute. Several are matched to a composite key by position.',
    example: '<property name="currency">\n  <column name="currency_code" sql-type="char(3)"/>\n</property>',
    options: {
      ...decimalAttributes,
      ...constraintAttributes,
      ...indexAttributes,
      length: valueAttributes.length,
      name: {
        meaning: 'What the column is called in the database.',
        default: 'None; it is required.',
        pitfall: 'Two writable mappings of one column in a table fail at start-up. Put a reserved word in backticks to have it quoted.',
        example: '<column name="first_name"/>',
      },
      'sql-type': {
        meaning: 'The SQL type of the column in a generated schema, written as given.',
        default: "The dialect's type for the Hibernate type.",
        pitfall: '`length`, `precision` and `scale` are then ignored, so include any size in the text.',
        example: '<column name="currency" sql-type="char(3)"/>',
      },
      check: {
        meaning: 'A SQL condition that becomes a check constraint on the column in a generated schema.',
        default: 'No check constraint.',
        pitfall: 'A less-than sign must be written `&lt;`, and a NULL value passes.',
        example: '<column name="stock" check="stock >= 0"/>',
      },
      default: {
        meaning: "SQL for the column's DEFAULT clause in a generated schema.",
        default: 'No DEFAULT clause.',
        pitfall:
          'Hibernate inserts an explicit NULL over it, unless the class has `dynamic-insert` or the property is not ' +
          'inserted. Text needs SQL quotes.',
        example: '<column name="state" default="\'draft\'"/>',
      },
      read: {
        meaning: 'A SQL expression that is selected in place of the bare column.',
        default: 'The column is read as it is.',
        pitfall: 'Query conditions use it too, which can keep an index from being used. Pair it with a `write` that undoes it.',
        example: '<column name="grams" read="grams / 1000.0" write="? * 1000"/>',
      },
      write: {
        meaning: 'A SQL expression that converts the value on its way into the column.',
        default: 'The value is written as it is.',
        pitfall: 'It must contain exactly one `?`.',
        example: '<column name="email" write="lower(?)"/>',
      },
    },
  },
  formula: {
    meaning: 'A SQL expression, given as text, that is read in place of a column. It can be mixed with `<column>` in a composite key.',
    default: 'The value comes from a column.',
    pitfall: 'It is never written, and is not recomputed until the entity is reloaded.',
    example: '<property name="total">\n  <formula>price * quantity</formula>\n</property>',
    options: {},
  },
  type: {
    meaning: 'Gives the type of the enclosing value as an element, so that it can take parameters.',
    default: 'The `type` attribute, or the type inferred from the property.',
    pitfall: 'Use it instead of that attribute, and put it after any `<column>`.',
    example: '<type name="com.example.MoneyType">\n  <param name="currency">EUR</param>\n</type>',
    options: {
      name: {
        meaning: 'The type: a class that implements it, a built-in name or a `<typedef>` name.',
        default: 'None; it is required.',
        pitfall: 'A custom type receives the parameters only if it implements `ParameterizedType`.',
        example: '<type name="com.example.MoneyType"/>',
      },
    },
  },
  component: {
    meaning: "Stores the properties of a value object in the columns of the owner's table.",
    default: 'The columns get no prefix.',
    pitfall:
      'Using one class twice repeats its columns unless you rename them. When all its columns are NULL, the component loads as `null`.',
    example: '<component name="address" class="Address">\n  <property name="city" column="address_city"/>\n</component>',
    options: { ...memberAttributes, ...writeAttributes, class: componentClass, unique: constraintAttributes.unique, lazy: lazyValue, node },
  },
  'dynamic-component': {
    meaning: "Maps a `Map` property whose entries are stored in fixed columns of the owner's table.",
    default: "Each nested property's name is both the map key and the column name.",
    pitfall: 'There is no class to infer from, so each nested property needs a `type`. Entries that are not mapped are not saved.',
    example: '<dynamic-component name="extras">\n  <property name="colour" type="string"/>\n</dynamic-component>',
    options: { ...memberAttributes, ...writeAttributes, unique: constraintAttributes.unique, node },
  },
  properties: {
    meaning: "Names a group of the class's own properties, for a unique constraint over them or as the target of a `property-ref`.",
    default: 'The group is not unique.',
    pitfall: 'The nested elements are the real mappings, so do not map those properties again outside it.',
    example: '<properties name="shopAndSku" unique="true">\n  <property name="shopId"/>\n  <property name="sku"/>\n</properties>',
    options: {
      ...writeAttributes,
      unique: constraintAttributes.unique,
      node,
      name: {
        meaning: 'The name of the group, by which a `property-ref` refers to it.',
        default: 'None; it is required.',
        pitfall: 'The class has no such member, and the name must differ from those of its mapped properties.',
        example: '<properties name="shopAndSku"/>',
      },
    },
  },
  parent: {
    meaning: 'Fills a property of a component with the entity that owns it.',
    default: 'The component does not know its owner.',
    pitfall: "It has no column, and comes before the component's properties.",
    example: '<component name="address" class="Address">\n  <parent name="resident"/>\n  <property name="city"/>\n</component>',
    options: {
      name: {
        meaning: "The component's property that receives the owner.",
        default: 'None; it is required.',
        pitfall: 'Its type must fit every entity that uses the component with this mapping.',
        example: '<parent name="resident"/>',
      },
    },
  },
};
