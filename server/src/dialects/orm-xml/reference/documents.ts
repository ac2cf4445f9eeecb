import { required, topic } from '../../jpa/reference/definition';
import { element, type ElementDefinitions } from './element';

const unitDefaults = (content: string): string => `<persistence-unit-defaults>\n  ${content}\n</persistence-unit-defaults>`;

const namespace = (kind: string, name: string): ElementDefinitions[string] =>
  element(
    topic(
      `The default database ${kind} for the tables of this file or, among the unit's defaults, of the whole persistence unit.`,
      `The unit's default ${kind}, or else that of the connection.`,
      `A \`${kind}\` attribute on a table wins over it, and native SQL queries are not affected.`,
      `<${kind}>${name}</${kind}>`,
    ),
  );

export const documents = {
  'entity-mappings': element(
    topic(
      'The root of a mapping file. What it says adds to the annotations of the classes, and wins where they differ.',
      'Only annotations map the classes.',
      'Only `META-INF/orm.xml` is found by itself; list any other file in a `<mapping-file>` of persistence.xml.',
      '<entity-mappings xmlns="https://jakarta.ee/xml/ns/persistence/orm" version="3.2">\n' +
        '  <package>shop</package>\n  <entity class="Order"/>\n</entity-mappings>',
    ),
    {
      version: topic(
        'The version of the schema that the file follows.',
        required,
        'It must suit the namespace: `java.sun.com` up to 2.0, `xmlns.jcp.org` for 2.1 and 2.2, and `jakarta.ee` from 3.0.',
        '3.2',
      ),
    },
  ),
  description: element(
    topic(
      'A note for people who read the file.',
      'No note.',
      'It must be the first child, and it does not reach the database; `<comment>` does.',
      '<description>Orders and billing</description>',
    ),
  ),
  package: element(
    topic(
      'The package of every class that this file names without one.',
      'Class names must be fully qualified.',
      'It is not put in front of a name that has a dot, so a class in a subpackage needs its full name.',
      '<package>shop</package>',
    ),
  ),
  schema: namespace('schema', 'sales'),
  catalog: namespace('catalog', 'shop'),
  access: element(
    topic(
      'The default access for the classes of this file or of the whole unit: `FIELD`, or `PROPERTY` for getters and setters.',
      "The place of a class's annotations decides; with none, the provider does.",
      'With `PROPERTY`, every mapped attribute needs both a getter and a setter.',
      '<access>FIELD</access>',
    ),
  ),
  'persistence-unit-metadata': element(
    topic(
      'Holds settings for the whole persistence unit, not just for this file.',
      'Annotations are read, and the standard defaults apply.',
      'Put it in only one mapping file of the unit; the outcome of several is not defined.',
      '<persistence-unit-metadata>\n  <xml-mapping-metadata-complete/>\n</persistence-unit-metadata>',
    ),
  ),
  'xml-mapping-metadata-complete': element(
    topic(
      'Makes the provider ignore the mapping annotations of every class in the unit.',
      'XML is laid over the annotations.',
      'A class that is mapped only by annotations is then no entity at all.',
      '<xml-mapping-metadata-complete/>',
    ),
  ),
  'persistence-unit-defaults': element(
    topic(
      'Holds defaults for every class of the unit: schema, catalog, quoting, access, cascading and listeners.',
      'The standard defaults apply.',
      'They reach classes in other files and annotated classes too.',
      unitDefaults('<schema>sales</schema>'),
    ),
  ),
  'delimited-identifiers': element(
    topic(
      'Quotes every table and column name in the unit.',
      'Only names written with double quotes are quoted.',
      'Quoted names are case-sensitive in most databases, so they may stop matching existing tables.',
      unitDefaults('<delimited-identifiers/>'),
    ),
  ),

  attributes: element(
    topic(
      'Holds the mappings of the attributes of a class.',
      'Attributes are mapped by their annotations, or by default.',
      'Children go by kind: ids, basic, version, many-to-one, one-to-many, one-to-one, many-to-many, collections, embedded, transient.',
      '<attributes>\n  <id name="id"/>\n  <basic name="title"/>\n</attributes>',
    ),
  ),
} satisfies ElementDefinitions;
