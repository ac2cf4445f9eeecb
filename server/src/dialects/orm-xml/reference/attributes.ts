import { type Options, required, respell, topic } from '../../jpa/reference/definition';
import { standard as jpa } from '../../jpa/reference/standard';
import type { Subject } from '../../reference';
import { className } from './classes';
import { asAttribute, element, type ElementDefinition, type ElementDefinitions, like, optionOf } from './element';
import { toXmlCode } from './xml-spelling';

const name = topic(
  'The field or property of the class that is mapped.',
  required,
  'This element replaces all the annotations of that attribute, so repeat whatever should still hold.',
  '',
);

const access = topic(
  'How this one attribute is reached: by `FIELD`, or by `PROPERTY` through its getter and setter.',
  'The access of its class.',
  'With `PROPERTY`, the attribute needs both a getter and a setter.',
  'PROPERTY',
);

const derivedId = {
  'maps-id': {
    ...asAttribute(optionOf(jpa.MapsId, 'value')),
    meaning: 'The attribute of the embedded id that this association fills; an empty value stands for the whole id.',
    default: jpa.MapsId.default,
  },
  id: topic(
    'Whether the association is itself the primary key, or a part of it.',
    '`false`.',
    "The matching attribute of an `<id-class>` has the type of the target's id, not of the target.",
    'true',
  ),
} satisfies Options;

function member(annotation: Subject, example: string, more: Options = {}): ElementDefinition {
  return (elementName) => {
    const whenLeftOut = `Any annotations on the attribute apply. Failing those: ${respell(annotation, toXmlCode).default}`;
    return like(annotation, example, { default: whenLeftOut, attributes: { name, access, ...more } })(elementName);
  };
}

function cascading(operation: string, meaning: string, pitfall: string): ElementDefinitions {
  const example = `<cascade>\n  <cascade-${operation}/>\n</cascade>`;
  return { [`cascade-${operation}`]: element(topic(meaning, 'The operation stops at this entity.', pitfall, example)) };
}

/** It excludes the `converter` of the element's example, so it has an example of its own. */
function disabling(elementName: string): Options {
  const example = `<${elementName} disable-conversion="true"/>`;
  return { 'disable-conversion': { ...asAttribute(optionOf(jpa.Convert, 'disableConversion')), example } };
}

const shared = 'On a many-to-one or many-to-many it deletes targets that other rows still refer to.';

export const attributes = {
  id: member(jpa.Id, '<id name="id">\n  <generated-value/>\n</id>'),
  'embedded-id': member(jpa.EmbeddedId, '<embedded-id name="key"/>'),
  basic: member(jpa.Basic, '<basic name="title">\n  <column length="80"/>\n</basic>'),
  version: member(jpa.Version, '<version name="version"/>'),
  embedded: member(jpa.Embedded, '<embedded name="address"/>'),
  transient: like(jpa.Transient, '<transient name="selected"/>', {
    default: 'An attribute that the file does not mention is still stored, by its annotations or by default.',
    attributes: { name: { ...name, meaning: 'The field or property that is not stored.' } },
  }),
  'many-to-one': member(jpa.ManyToOne, '<many-to-one name="customer" fetch="LAZY"/>', derivedId),
  'one-to-one': member(jpa.OneToOne, '<one-to-one name="invoice"/>', derivedId),
  'one-to-many': member(jpa.OneToMany, '<one-to-many name="lines" mapped-by="order"/>'),
  'many-to-many': member(jpa.ManyToMany, '<many-to-many name="products"/>'),
  'element-collection': member(jpa.ElementCollection, '<element-collection name="addresses"/>'),

  'generated-value': like(jpa.GeneratedValue, '<generated-value strategy="SEQUENCE"/>'),
  lob: like(jpa.Lob, '<basic name="body">\n  <lob/>\n</basic>'),
  temporal: like(jpa.Temporal, '<temporal>DATE</temporal>'),
  enumerated: like(jpa.Enumerated, '<enumerated>STRING</enumerated>'),
  convert: like(jpa.Convert, '<convert converter="shop.MoneyConverter"/>', { attributes: disabling('convert') }),

  cascade: like(optionOf(jpa.OneToMany, 'cascade'), '<cascade>\n  <cascade-persist/>\n  <cascade-merge/>\n</cascade>', {
    meaning: 'Lists the operations that pass on from this entity to the other end of the association.',
    pitfall: 'It must be the last child of the association, with its children in the order all, persist, merge, remove, refresh, detach.',
  }),
  ...cascading('all', 'Passes persist, merge, remove, refresh and detach on to the other end.', shared),
  ...cascading(
    'persist',
    "Persists new targets along with this entity. Among the unit's defaults, it holds for every association.",
    'Hibernate refuses to persist a detached target this way. For a merged parent, add `<cascade-merge>`.',
  ),
  ...cascading('merge', 'Merges the targets along with this entity.', 'A stale copy of a target overwrites its newer row.'),
  ...cascading('remove', 'Removes the targets along with this entity.', shared),
  ...cascading('refresh', 'Reloads the targets along with this entity.', 'Unsaved changes to the targets are lost.'),
  ...cascading('detach', 'Detaches the targets along with this entity.', 'Unflushed changes to the targets are never saved.'),

  'order-by': like(jpa.OrderBy, '<order-by>placedAt DESC</order-by>'),
  'map-key': like(jpa.MapKey, '<map-key name="sku"/>'),
  'map-key-class': like(jpa.MapKeyClass, '<map-key-class class="java.lang.String"/>', {
    attributes: { class: className('the basic, embeddable or entity class of the keys') },
  }),
  'map-key-temporal': like(jpa.MapKeyTemporal, '<map-key-temporal>DATE</map-key-temporal>'),
  'map-key-enumerated': like(jpa.MapKeyEnumerated, '<map-key-enumerated>STRING</map-key-enumerated>'),
  'map-key-attribute-override': like(
    jpa.AttributeOverride,
    '<map-key-attribute-override name="city">\n  <column name="key_city"/>\n</map-key-attribute-override>',
    {
      meaning: 'Gives another column to an attribute of the embeddable that is the key of a map.',
      attributes: { name: topic('The attribute of the key to remap.', required, "It is the attribute's name, not its column's.", '') },
    },
  ),
  'map-key-convert': like(jpa.Convert, '<map-key-convert converter="shop.SkuConverter"/>', {
    meaning: 'Applies a converter to the keys of a map, or switches an automatic one off.',
    attributes: {
      ...disabling('map-key-convert'),
      'attribute-name': topic(
        'The attribute to convert inside an embeddable key.',
        'The key itself.',
        'Leave it out when the key is a basic value.',
        'code',
      ),
    },
  }),
} satisfies ElementDefinitions;
