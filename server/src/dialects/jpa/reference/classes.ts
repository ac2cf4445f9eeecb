import { container, type Definitions, plain, required, subject, topic } from './definition';
import { columnDdl, foreignKey } from './shared-options';

export const classes = {
  Entity: subject(
    'Makes the class an entity: its instances have an identity, are stored as rows and can be queried.',
    'The class is not stored, and no association can point at it.',
    'It needs an id, of its own or inherited, and a constructor that takes no arguments.',
    '@Entity\nclass Customer {\n  @Id\n  Long id;\n}',
    {
      name: topic(
        'The name by which queries know the entity. It is also the default name of the table.',
        'The class name without its package.',
        'Queries must then use this name. To rename only the table, use `@Table`.',
        '"Client"',
      ),
    },
  ),
  MappedSuperclass: subject(
    'Passes the mapped attributes of a base class on to the entities that extend it. The class has no table of its own.',
    'Attributes inherited from a class that is not mapped are not stored, the id included.',
    'It is not an entity, so it can be neither queried nor the target of an association.',
    '@MappedSuperclass\nabstract class Stored {\n  @Id\n  Long id;\n}',
  ),
  Embeddable: subject(
    'Makes the class a value with no identity, whose attributes become columns of whatever holds it.',
    'An attribute of this type is not split into columns.',
    'The columns get no prefix, so using the class twice in one entity repeats them unless they are overridden.',
    '@Embeddable\nclass Address {\n  @Column(name = "city")\n  String city;\n}',
  ),
  Embedded: subject(
    'Stores the attributes of an embeddable value in the table of its owner.',
    'An attribute whose type is an embeddable is embedded anyway.',
    'When all of its columns are NULL, Hibernate loads the value as `null`, not as an empty object.',
    '@Embedded\nAddress address;',
  ),
  Access: subject(
    'Chooses whether the provider reads and writes fields or calls getters and setters, for a class or for one attribute.',
    'The place of `@Id`, on a field or on a getter, decides for the whole hierarchy.',
    'Without it, a mapping on a getter is silently ignored when the id is on a field, and the other way round.',
    '@Access(AccessType.FIELD)\nclass Customer { }',
    { value: plain('`FIELD` for direct access, `PROPERTY` for getters and setters.', 'AccessType.PROPERTY') },
  ),
  Cacheable: subject(
    'Says whether the entity and its subclasses may be kept in the second-level cache.',
    "The superclass decides, or else the unit's `shared-cache-mode`.",
    'It has no effect when the shared cache mode is `ALL` or `NONE`, or when no cache is set up.',
    '@Entity\n@Cacheable\nclass Country { }',
    { value: plain('Whether the entity may be kept in the second-level cache.', 'false', '`true`.') },
  ),

  Inheritance: subject(
    'Chooses how an entity and its subclasses are spread over tables.',
    'The whole hierarchy shares one table, with a discriminator column.',
    'It belongs on the root entity; mixing strategies in one hierarchy is not portable.',
    '@Entity\n@Inheritance(strategy = InheritanceType.JOINED)\nabstract class Payment { }',
    {
      strategy: topic(
        '`SINGLE_TABLE` uses one table, `JOINED` adds one for each subclass, and `TABLE_PER_CLASS` gives each concrete class a full one.',
        '`SINGLE_TABLE`.',
        '`SINGLE_TABLE` rules out NOT NULL columns in subclasses; in Hibernate, `TABLE_PER_CLASS` rules out `IDENTITY` ids.',
        'InheritanceType.JOINED',
      ),
    },
  ),
  DiscriminatorColumn: subject(
    'Describes the column that tells which class of the hierarchy a row belongs to.',
    'A single-table hierarchy gets the string column `DTYPE`. EclipseLink adds it to joined hierarchies too; Hibernate does not.',
    'It belongs on the root entity. An attribute that maps the same column must be read-only.',
    '@Entity\n@DiscriminatorColumn(name = "kind")\nabstract class Payment { }',
    {
      name: plain('The name of the discriminator column.', '"kind"', '`DTYPE`.'),
      discriminatorType: topic(
        'The type of the column: `STRING`, `CHAR` or `INTEGER`.',
        '`STRING`.',
        'With `CHAR` or `INTEGER`, give every concrete class a `@DiscriminatorValue`; there is no portable default.',
        'DiscriminatorType.INTEGER',
      ),
      length: topic(
        'The length of a string discriminator column.',
        '31.',
        'Entity names are the default values, and a long one does not fit in 31 characters.',
        '64',
      ),
      ...columnDdl,
    },
  ),
  DiscriminatorValue: subject(
    'The value in the discriminator column that marks the rows of this class.',
    'The entity name, for a string discriminator. Renaming the class then strands its rows.',
    'When two classes of one hierarchy share a value, rows can load as the wrong class.',
    '@Entity\n@DiscriminatorValue("CARD")\nclass CardPayment extends Payment { }',
    { value: plain('The stored value, written as a string even when the column holds integers.', '"CARD"') },
  ),

  AttributeOverride: subject(
    'Gives another column to a basic attribute that comes from an embeddable or a mapped superclass.',
    'The attribute keeps the column that its own class gives it.',
    'Hibernate may ignore a name that matches no attribute, which leaves the old column in use.',
    '@Embedded\n@AttributeOverride(name = "city", column = @Column(name = "billing_city"))\nAddress billing;',
    {
      name: topic(
        'The attribute to remap, with dots to reach into nested embeddables.',
        required,
        "It is the attribute's name, not its column's. In a map, start it with `key.` or `value.`.",
        '"city"',
      ),
      column: topic(
        'The column to use instead.',
        required,
        'It replaces the whole original column mapping, so repeat the length and nullability.',
        '@Column(name = "billing_city")',
      ),
    },
  ),
  AttributeOverrides: container('AttributeOverride', 'When an embeddable is used twice, any column left out here is still repeated.', [
    'name = "city", column = @Column(name = "billing_city")',
    'name = "zip", column = @Column(name = "billing_zip")',
  ]),
  AssociationOverride: subject(
    'Gives other join columns or another join table to an association that comes from an embeddable or a mapped superclass.',
    'The association keeps the join columns or join table that its own class gives it.',
    'It works on the owning side only, and not on basic attributes, which need `@AttributeOverride`.',
    '@Embedded\n@AssociationOverride(name = "country", joinColumns = {@JoinColumn(name = "billing_country")})\nAddress billing;',
    {
      name: plain('The association to remap, with dots to reach into nested embeddables.', '"country"'),
      joinColumns: topic(
        'The join columns to use instead.',
        'None; give these or `joinTable`.',
        'Use them only if the original association is mapped by join columns.',
        '{@JoinColumn(name = "billing_country")}',
      ),
      joinTable: topic(
        'The join table to use instead.',
        'None; give this or `joinColumns`.',
        'Use it only if the original association is mapped by a join table.',
        '@JoinTable(name = "billing_contacts")',
      ),
      foreignKey,
    },
  ),
  AssociationOverrides: container('AssociationOverride', 'When an embeddable is used twice, any join column left out here is repeated.', [
    'name = "country", joinColumns = {@JoinColumn(name = "billing_country")}',
    'name = "region", joinColumns = {@JoinColumn(name = "billing_region")}',
  ]),
} satisfies Definitions;
