import { plain, required, topic } from '../../jpa/reference/definition';
import { element, type ElementDefinitions } from './element';

const unknownSetting = 'A name that the provider does not know is silently ignored, so a misspelling goes unnoticed.';
const noDataSource = "The container's default data source or, outside one, the `jakarta.persistence.jdbc` properties.";

export const persistence = {
  persistence: element(
    topic(
      'The root of persistence.xml, which declares one or more persistence units.',
      'Units must be set up in code, as Spring Boot does.',
      'The file is found only as `META-INF/persistence.xml` on the class path.',
      '<persistence xmlns="https://jakarta.ee/xml/ns/persistence" version="3.2">\n  <persistence-unit name="shop"/>\n</persistence>',
    ),
    {
      version: topic(
        'The version of the schema that the file follows.',
        required,
        'Versions from 3.0 go with the `jakarta.ee` namespace and `jakarta.persistence`; a `javax` provider does not read them.',
        '',
      ),
    },
  ),
  'persistence-unit': element(
    topic(
      'A set of classes that are mapped together, with the database and settings that they use.',
      'None: the file needs at least one.',
      'An association cannot point at an entity that is only in another unit.',
      '<persistence-unit name="shop">\n  <class>shop.Order</class>\n</persistence-unit>',
    ),
    {
      name: topic(
        'The name by which code asks for the unit.',
        required,
        'Asking for a name that no unit has is reported as if no provider were there.',
        '',
      ),
      'transaction-type': topic(
        "`JTA` joins the container's transactions; `RESOURCE_LOCAL` has the application begin and commit its own.",
        '`JTA` in a Jakarta EE container, and `RESOURCE_LOCAL` elsewhere.',
        'With `JTA`, calling `getTransaction()` on the entity manager throws.',
        'RESOURCE_LOCAL',
      ),
    },
  ),
  description: element(
    topic(
      'A note for people who read the file.',
      'No note.',
      'It must be the first child of the unit.',
      '<description>The shop</description>',
    ),
  ),
  provider: element(
    topic(
      'The class of the persistence provider that must run this unit.',
      "The container's provider, or any that is on the class path.",
      "Hibernate's old name `org.hibernate.ejb.HibernatePersistence` is gone from current versions.",
      '<provider>org.hibernate.jpa.HibernatePersistenceProvider</provider>',
    ),
  ),
  qualifier: element(
    topic(
      "A CDI qualifier annotation by which this unit's entity manager and factory are injected. Since version 3.2.",
      'The default qualifier.',
      'With several units, injection is ambiguous unless their qualifiers differ.',
      '<qualifier>shop.Archive</qualifier>',
    ),
  ),
  scope: element(
    topic(
      "The CDI scope annotation for this unit's injected entity manager. Since version 3.2.",
      'The scope of the transaction.',
      'An entity manager is not thread-safe, so avoid a scope that threads share.',
      '<scope>jakarta.enterprise.context.RequestScoped</scope>',
    ),
  ),
  'jta-data-source': element(
    topic(
      'The JNDI name of a data source whose connections take part in JTA transactions.',
      noDataSource,
      'It is for `JTA` units; a `RESOURCE_LOCAL` one uses `<non-jta-data-source>`.',
      '<jta-data-source>java:app/shop</jta-data-source>',
    ),
  ),
  'non-jta-data-source': element(
    topic(
      'The JNDI name of a data source whose connections stay outside JTA transactions.',
      noDataSource,
      "Work on these connections is not rolled back with the container's transaction.",
      '<non-jta-data-source>java:app/reports</non-jta-data-source>',
    ),
  ),
  'mapping-file': element(
    topic(
      'An XML mapping file to read for this unit.',
      'Only `META-INF/orm.xml` is read, if it exists.',
      'It is a resource name from the root of the class path, not a path from persistence.xml.',
      '<mapping-file>META-INF/orders.xml</mapping-file>',
    ),
  ),
  'jar-file': element(
    topic(
      'Another archive to search for mapped classes.',
      'Only the archive or folder that holds this `META-INF` is searched.',
      "The path starts at the folder that contains the unit's root, so it depends on how the application is packed.",
      '<jar-file>lib/shop-model.jar</jar-file>',
    ),
  ),
  class: element(
    topic(
      'Adds an entity, embeddable, mapped superclass or converter to the unit.',
      'A class belongs to the unit only if scanning finds it or a mapping file names it.',
      'It takes the fully qualified name, and listing a class does not map it.',
      '<class>shop.Order</class>',
    ),
  ),
  'exclude-unlisted-classes': element(
    topic(
      'Whether annotated classes beside this file stay out of the unit unless they are listed.',
      'They are included.',
      'The empty element means `true`. Outside a container, providers need not scan at all.',
      '<exclude-unlisted-classes>true</exclude-unlisted-classes>',
    ),
  ),
  'shared-cache-mode': element(
    topic(
      'Which entities use the second-level cache: `ALL`, `NONE`, those that opt in (`ENABLE_SELECTIVE`), or all but those that opt out ' +
        '(`DISABLE_SELECTIVE`).',
      '`UNSPECIFIED`: EclipseLink caches every entity, and Hibernate only those that opt in.',
      'Cached entities go stale when another application or server writes to the same tables.',
      '<shared-cache-mode>ENABLE_SELECTIVE</shared-cache-mode>',
    ),
  ),
  'validation-mode': element(
    topic(
      'Whether Bean Validation checks entities before they are written: `AUTO`, `CALLBACK` or `NONE`.',
      '`AUTO`.',
      '`AUTO` silently checks nothing when no validator is on the class path, whereas `CALLBACK` fails at start-up.',
      '<validation-mode>CALLBACK</validation-mode>',
    ),
  ),
  properties: element(
    topic(
      'Holds the standard and provider-specific settings of the unit.',
      "The provider's defaults apply.",
      'Settings passed in code when the factory is created win over these.',
      '<properties>\n  <property name="hibernate.show_sql" value="true"/>\n</properties>',
    ),
  ),
  property: element(
    topic(
      'One setting of the unit.',
      "The provider's default applies.",
      unknownSetting,
      '<property name="jakarta.persistence.schema-generation.database.action" value="none"/>',
    ),
    {
      name: plain('The name of the setting. Standard names start with `jakarta.` from version 3.0, and with `javax.` before.', ''),
      value: topic('The value of the setting.', required, 'An `&` in a JDBC URL must be written as `&amp;`.', ''),
    },
  ),
} satisfies ElementDefinitions;
