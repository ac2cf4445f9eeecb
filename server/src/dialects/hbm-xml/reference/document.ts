import type { ReferenceTable } from '../../reference';

export const documentElements: ReferenceTable = {
  'hibernate-mapping': {
    meaning: 'The root of a mapping file. Its attributes are defaults for everything in the file.',
    default: 'Lazy loading, access through getters and setters, and no cascades.',
    pitfall: 'The file counts only if the configuration lists or finds it. The format is deprecated since Hibernate 6.',
    example: '<hibernate-mapping package="com.example.shop">\n  <class name="Book">\n    <id name="id"/>\n  </class>\n</hibernate-mapping>',
    options: {
      package: {
        meaning: 'The Java package of the unqualified class names in this file.',
        default: 'Class names must be written in full.',
        pitfall: 'A name that contains a dot is taken as complete, so `billing.Invoice` does not reach a subpackage.',
        example: '<hibernate-mapping package="com.example.shop"/>',
      },
      schema: {
        meaning: 'The database schema of the tables in this file that name none.',
        default: "The setting `hibernate.default_schema`, else the connection's schema.",
        pitfall: 'It beats that setting, so the schema can no longer vary by environment.',
        example: '<hibernate-mapping schema="billing"/>',
      },
      catalog: {
        meaning: 'The database catalog of the tables in this file that name none.',
        default: "The setting `hibernate.default_catalog`, else the connection's catalog.",
        pitfall: 'On MySQL, this and not `schema` selects the database.',
        example: '<hibernate-mapping catalog="accounts"/>',
      },
      'default-cascade': {
        meaning: 'The `cascade` of the associations in this file that state none.',
        default: '`none`.',
        pitfall: 'It reaches many-to-ones as well, so `all` deletes a parent along with any one child.',
        example: '<hibernate-mapping default-cascade="persist,merge"/>',
      },
      'default-access': {
        meaning: 'The `access` of the members in this file that state none.',
        default: '`property`, which needs a getter and a setter.',
        pitfall: 'With `field`, each `name` must match a field, and logic in accessors is bypassed.',
        example: '<hibernate-mapping default-access="field"/>',
      },
      'default-lazy': {
        meaning: 'Whether the classes and collections in this file are loaded lazily unless they say otherwise.',
        default: '`true`.',
        pitfall: 'With `false`, loading one entity can pull in everything reachable from it.',
        example: '<hibernate-mapping default-lazy="true"/>',
      },
      'auto-import': {
        meaning: "Lets queries refer to this file's entities without their package.",
        default: '`true`.',
        pitfall: 'Two entities with the same simple name clash unless one of their files sets `false`.',
        example: '<hibernate-mapping auto-import="false"/>',
      },
    },
  },
  meta: {
    meaning: 'A hint for tools that generate code or documentation from the mapping.',
    default: 'The tools use their own defaults.',
    pitfall: "It has no effect at run time, and must come before the element's other children.",
    example: '<meta attribute="class-description">A title in the catalogue</meta>',
    options: {
      attribute: {
        meaning: 'Which hint this is, such as `class-description` or `scope-set`.',
        default: 'None; it is required.',
        pitfall: 'Any name is accepted, so a misspelt one is silently passed over.',
        example: '<meta attribute="scope-set">protected</meta>',
      },
      inherit: {
        meaning: 'Whether nested mappings receive the hint too.',
        default: '`true`.',
        pitfall: 'A hint meant for one class also reaches its nested subclasses unless this is `false`.',
        example: '<meta attribute="scope-class" inherit="false">public abstract</meta>',
      },
    },
  },
  import: {
    meaning: 'Gives a class a short name for use in queries, as in `select new Summary(...)`.',
    default: 'Only mapped entities have short names.',
    pitfall: 'It neither maps the class nor includes another file.',
    example: '<import class="com.example.report.Summary"/>',
    options: {
      class: {
        meaning: 'The class that queries should know by a short name.',
        default: 'None; it is required.',
        pitfall: 'For `select new`, it needs a constructor that matches the selected values.',
        example: '<import class="com.example.report.Summary"/>',
      },
      rename: {
        meaning: 'The name that queries use for the class.',
        default: 'Its simple name.',
        pitfall: 'The name is shared by the whole session factory and must not be that of an entity.',
        example: '<import class="com.example.report.Summary" rename="SalesSummary"/>',
      },
    },
  },
  typedef: {
    meaning: 'Gives a custom type, with its parameters, a name that `type` attributes can use.',
    default: "Each property names the type's class and repeats its parameters.",
    pitfall:
      'It must come before the classes in the file. Old Hibernate versions also need its file to be loaded before others that use it.',
    example: '<typedef name="money" class="com.example.MoneyType">\n  <param name="currency">EUR</param>\n</typedef>',
    options: {
      name: {
        meaning: 'The name by which `type` attributes refer to this definition.',
        default: 'None; it is required.',
        pitfall: 'It is shared by all mapping files, so avoid the names of built-in types.',
        example: '<typedef name="money" class="com.example.MoneyType"/>',
      },
      class: {
        meaning: 'The class that implements the type, usually a `UserType`.',
        default: 'None; it is required.',
        pitfall:
          'This is the converting class, not the class of the values. It receives parameters only if it implements `ParameterizedType`.',
        example: '<typedef name="money" class="com.example.MoneyType"/>',
      },
    },
  },
  'identifier-generator': {
    meaning: 'Registers a short name for an id generator class.',
    default: 'Only the built-in generators have short names.',
    pitfall: 'It generates nothing until a `<generator>` uses the name.',
    example: '<identifier-generator name="ticket" class="com.example.TicketGenerator"/>',
    options: {
      name: {
        meaning: 'The short name, for the `class` attribute of `<generator>`.',
        default: 'None; it is required.',
        pitfall: 'It is shared by all mapping files, so avoid built-in names such as `sequence`.',
        example: '<identifier-generator name="ticket" class="com.example.TicketGenerator"/>',
      },
      class: {
        meaning: 'The class that generates the ids.',
        default: 'None; it is required.',
        pitfall: 'Write it with its package. One instance serves many sessions, so it must be thread-safe.',
        example: '<identifier-generator name="ticket" class="com.example.TicketGenerator"/>',
      },
    },
  },
  param: {
    meaning: 'Passes one setting, given as its text, to an id generator or a custom type.',
    default: 'The generator or type uses its own default.',
    pitfall: 'A setting that the receiver does not know is ignored without an error.',
    example: '<generator class="sequence">\n  <param name="sequence_name">book_seq</param>\n</generator>',
    options: {
      name: {
        meaning: 'Which setting is passed.',
        default: 'None; it is required.',
        pitfall: 'From Hibernate 5 the sequence generator reads `sequence_name`, where older mappings say `sequence`.',
        example: '<param name="increment_size">50</param>',
      },
    },
  },
  'database-object': {
    meaning: 'Adds SQL of your own, such as a trigger or a special index, to the generated schema.',
    default: 'It is created on every database.',
    pitfall: 'It runs only when Hibernate creates or drops the schema. Give either `<definition>`, or `<create>` followed by `<drop>`.',
    example:
      '<database-object>\n  <create>create index idx_title on book (lower(title))</create>\n' +
      '  <drop>drop index idx_title</drop>\n</database-object>',
    options: {},
  },
  definition: {
    meaning: 'Has a class supply the SQL of a `<database-object>`.',
    default: 'The SQL comes from `<create>` and `<drop>`.',
    pitfall: 'It replaces those two elements and cannot stand beside them.',
    example: '<definition class="com.example.AuditTrigger"/>',
    options: {
      class: {
        meaning: 'A class that implements `AuxiliaryDatabaseObject`.',
        default: 'None; it is required.',
        pitfall: 'It needs its full name and a constructor without parameters.',
        example: '<definition class="com.example.AuditTrigger"/>',
      },
    },
  },
  create: {
    meaning: 'The SQL that creates a `<database-object>`, run after the tables exist.',
    default: 'None; it is required unless there is a `<definition>`.',
    pitfall: 'The text is sent as one statement, so use a `<database-object>` for each.',
    example: '<create>create index idx_title on book (lower(title))</create>',
    options: {},
  },
  drop: {
    meaning: 'The SQL that removes a `<database-object>` when the schema is dropped.',
    default: 'None; it is required after `<create>`.',
    pitfall: 'It also runs before the first creation, when there is nothing to drop yet.',
    example: '<drop>drop index if exists idx_title</drop>',
    options: {},
  },
  'dialect-scope': {
    meaning: 'Limits a `<database-object>` to one SQL dialect; repeat it for several.',
    default: 'The object is created under every dialect.',
    pitfall: 'If the dialect in use is not listed, the object is skipped without a message.',
    example: '<dialect-scope name="org.hibernate.dialect.PostgreSQLDialect"/>',
    options: {
      name: {
        meaning: 'The full class name of the dialect.',
        default: 'None; it is required.',
        pitfall: 'It is compared as text, so a subclass of the named dialect does not match.',
        example: '<dialect-scope name="org.hibernate.dialect.H2Dialect"/>',
      },
    },
  },
};
