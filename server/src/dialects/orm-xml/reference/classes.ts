import { type Options, plain, required, topic } from '../../jpa/reference/definition';
import { standard as jpa } from '../../jpa/reference/standard';
import type { Subject } from '../../reference';
import { type ElementDefinitions, like } from './element';

export const className = (what: string): Options[string] =>
  topic(
    `The name of ${what}.`,
    required,
    'Without a `<package>` in the file it must be fully qualified. A nested class is written `Outer$Inner`.',
    '',
  );

const managedClass = {
  class: className('the class that is mapped'),
  access: topic(
    'How the provider reaches the attributes of this class: by `FIELD`, or by `PROPERTY` through getters and setters.',
    "The place of the class's annotations decides, or else the `<access>` of the file or unit.",
    'Attribute names are then those of the fields or of the properties, which need not be the same.',
    'FIELD',
  ),
  'metadata-complete': topic(
    'Whether the annotations of this class are ignored.',
    '`false`: XML is laid over them.',
    'Attributes that the XML leaves out are still stored, with default mappings.',
    'true',
  ),
} satisfies Options;

const annotationDecides = 'The class is mapped only if its annotations say so.';

const callback =
  (annotation: Subject): ElementDefinitions[string] =>
  (name) =>
    like(annotation, `<${name} method-name="on${name.replace(/(?:^|-)(\w)/g, (_match, letter: string) => letter.toUpperCase())}"/>`, {
      default: 'The method annotated for this event runs, if there is one.',
      attributes: {
        'method-name': topic(
          'The name of the method to call.',
          required,
          'In an entity it takes no arguments; in a listener it takes the entity. It replaces the method annotated for this event.',
          '',
        ),
      },
    })(name);

export const classes = {
  entity: like(jpa.Entity, '<entity class="shop.Customer">\n  <attributes>\n    <id name="id"/>\n  </attributes>\n</entity>', {
    default: annotationDecides,
    attributes: {
      ...managedClass,
      cacheable: topic(jpa.Cacheable.meaning, jpa.Cacheable.default, jpa.Cacheable.pitfall, 'true'),
    },
  }),
  'mapped-superclass': like(jpa.MappedSuperclass, '<mapped-superclass class="shop.Stored"/>', { attributes: managedClass }),
  embeddable: like(jpa.Embeddable, '<embeddable class="shop.Address"/>', { default: annotationDecides, attributes: managedClass }),
  converter: like(jpa.Converter, '<converter class="shop.MoneyConverter"/>', {
    attributes: { class: className('the class that implements `AttributeConverter`') },
  }),
  'id-class': like(jpa.IdClass, '<id-class class="shop.SeatKey"/>', { attributes: { class: className('the key class') } }),

  inheritance: like(jpa.Inheritance, '<inheritance strategy="JOINED"/>'),
  'discriminator-column': like(jpa.DiscriminatorColumn, '<discriminator-column name="kind"/>'),
  'discriminator-value': like(jpa.DiscriminatorValue, '<discriminator-value>CARD</discriminator-value>'),
  'attribute-override': like(
    jpa.AttributeOverride,
    '<attribute-override name="city">\n  <column name="billing_city"/>\n</attribute-override>',
    {
      attributes: { name: plain('The attribute to remap, by its own name, with dots to reach into nested embeddables.', '') },
    },
  ),
  'association-override': like(
    jpa.AssociationOverride,
    '<association-override name="country">\n  <join-column name="billing_country"/>\n</association-override>',
  ),

  'entity-listeners': like(
    jpa.EntityListeners,
    '<entity-listeners>\n  <entity-listener class="shop.AuditListener"/>\n</entity-listeners>',
    {
      meaning: "Lists classes whose callbacks run for this class and its subclasses or, among the unit's defaults, for every entity.",
      pitfall: "It replaces the listeners that the class's annotation lists, rather than adding to them.",
    },
  ),
  'entity-listener': like(
    jpa.EntityListeners,
    '<entity-listener class="shop.AuditListener">\n  <pre-persist method-name="stamp"/>\n</entity-listener>',
    {
      meaning: 'Names one listener class and, if they are not annotated, its callback methods.',
      default: 'The class is not called.',
      attributes: { class: className('the listener class') },
    },
  ),
  'exclude-default-listeners': like(jpa.ExcludeDefaultListeners, '<exclude-default-listeners/>'),
  'exclude-superclass-listeners': like(jpa.ExcludeSuperclassListeners, '<exclude-superclass-listeners/>'),
  'pre-persist': callback(jpa.PrePersist),
  'post-persist': callback(jpa.PostPersist),
  'pre-update': callback(jpa.PreUpdate),
  'post-update': callback(jpa.PostUpdate),
  'pre-remove': callback(jpa.PreRemove),
  'post-remove': callback(jpa.PostRemove),
  'post-load': callback(jpa.PostLoad),
} satisfies ElementDefinitions;
