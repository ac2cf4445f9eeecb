import type { ReferenceTable, Topic } from '../../reference';
import { cacheAttributes } from './loading';

const eventType: Topic = {
  meaning: 'The kind of event, such as `pre-insert`, `post-update` or `flush`.',
  default: 'Required, except on a `<listener>` inside an `<event>`.',
  pitfall: '`post-insert` and its like fire before the commit; use the `post-commit-` kinds to act after it.',
  example: '<listener type="post-commit-insert" class="com.example.SearchIndexer"/>',
};

/** The attributes of a mapping's `<cache>`, shown as this file spells them. */
const cacheSettings = {
  usage: {
    ...cacheAttributes.usage,
    example: '<class-cache class="com.example.Book" usage="read-write"/>',
  },
  region: {
    ...cacheAttributes.region,
    example: '<class-cache class="com.example.Currency" usage="read-only" region="reference-data"/>',
  },
  include: {
    ...cacheAttributes.include,
    example: '<class-cache class="com.example.Book" usage="read-write" include="non-lazy"/>',
  },
} satisfies Record<string, Topic>;

export const hibernateCfgReference: ReferenceTable = {
  'hibernate-configuration': {
    meaning: 'The root of a file that configures a native Hibernate session factory.',
    default: '`configure()` looks for `hibernate.cfg.xml` at the root of the class path.',
    pitfall: 'A JPA application reads `persistence.xml` instead, and this file only when pointed to it.',
    example:
      '<hibernate-configuration>\n  <session-factory>\n    <mapping resource="com/example/Book.hbm.xml"/>\n' +
      '  </session-factory>\n</hibernate-configuration>',
    options: {},
  },
  'session-factory': {
    meaning: 'Holds the settings and the list of mappings of one session factory.',
    default: 'Only the mappings listed here or added in code are known.',
    pitfall: 'The order is fixed: properties, mappings, caches, events, listeners.',
    example:
      '<session-factory>\n  <property name="hibernate.show_sql">true</property>\n  <mapping class="com.example.Book"/>\n</session-factory>',
    options: {
      name: {
        meaning: 'A name for the session factory, under which Hibernate may also bind it in JNDI.',
        default: 'It has no name and is not bound.',
        pitfall: 'Outside an application server even an empty name can cause JNDI errors, so leave the attribute out.',
        example: '<session-factory name="java:hibernate/Shop"/>',
      },
    },
  },
  property: {
    meaning: 'Gives one Hibernate setting the value in its text.',
    default: "The value from `hibernate.properties` or a system property, else Hibernate's own default.",
    pitfall:
      'Setting `hibernate.hbm2ddl.auto` to `create` or `create-drop` erases the data at each start. An `&` in a URL must ' +
      'be written `&amp;`.',
    example: '<property name="hibernate.hbm2ddl.auto">validate</property>',
    options: {
      name: {
        meaning: "The setting's key; the leading `hibernate.` may be left out.",
        default: 'None; it is required.',
        pitfall: 'An unknown key is accepted silently, so a misspelt setting just has no effect.',
        example: '<property name="hibernate.show_sql">true</property>',
      },
    },
  },
  mapping: {
    meaning: 'Adds a mapping file or an annotated class to the session factory.',
    default: 'Nothing is found by scanning.',
    pitfall: 'Give one attribute to each element. The target of every association must be listed too.',
    example: '<mapping resource="com/example/Book.hbm.xml"/>',
    options: {
      resource: {
        meaning: 'A mapping file, by its path on the class path.',
        default: 'None; the element needs one of its attributes.',
        pitfall:
          "The path uses slashes and starts at the class path's root. Maven does not copy XML files from `src/main/java` by default.",
        example: '<mapping resource="com/example/Book.hbm.xml"/>',
      },
      file: {
        meaning: 'A mapping file, by its path in the file system.',
        default: 'None; the element needs one of its attributes.',
        pitfall: "A relative path starts at the process's working folder, so `resource` travels better.",
        example: '<mapping file="config/Book.hbm.xml"/>',
      },
      jar: {
        meaning: 'A JAR file whose `.hbm.xml` files are all added.',
        default: 'None; the element needs one of its attributes.',
        pitfall: 'It is a path in the file system, and annotated classes in the JAR are not picked up.',
        example: '<mapping jar="lib/shop-model.jar"/>',
      },
      package: {
        meaning: 'A Java package whose `package-info` annotations are read.',
        default: 'None; the element needs one of its attributes.',
        pitfall: 'It does not add the entities in the package; each still needs its own `<mapping>`.',
        example: '<mapping package="com.example.shop"/>',
      },
      class: {
        meaning: 'An annotated class, by its full name.',
        default: 'None; the element needs one of its attributes.',
        pitfall: "It does not load the class's `.hbm.xml` file; list that with `resource`.",
        example: '<mapping class="com.example.Book"/>',
      },
    },
  },
  'class-cache': {
    meaning: 'Puts an entity in the second-level cache without touching its mapping.',
    default: "The entity's own mapping decides.",
    pitfall: "It needs a cache provider, and does not cover the entity's collections.",
    example: '<class-cache class="com.example.Currency" usage="read-only"/>',
    options: {
      ...cacheSettings,
      class: {
        meaning: 'The entity that is cached, by its full name.',
        default: 'None; it is required.',
        pitfall: 'Name the root of a hierarchy; subclasses follow it.',
        example: '<class-cache class="com.example.Currency" usage="read-only"/>',
      },
    },
  },
  'collection-cache': {
    meaning: 'Puts a collection in the second-level cache without touching its mapping.',
    default: "The collection's own mapping decides.",
    pitfall: 'Only the ids of entity elements are kept, so cache their class too or each is fetched by itself.',
    example: '<collection-cache collection="com.example.Order.lines" usage="read-write"/>',
    options: {
      usage: cacheSettings.usage,
      region: cacheSettings.region,
      collection: {
        meaning: "The collection that is cached: its owner's full name, a dot and the property.",
        default: 'None; it is required.',
        pitfall: 'For an inherited collection, the owner is the entity that maps it.',
        example: '<collection-cache collection="com.example.Order.lines" usage="read-write"/>',
      },
    },
  },
  event: {
    meaning: 'Registers listeners for one kind of session event, to be called in the order given.',
    default: "Only Hibernate's own listeners run.",
    pitfall: 'In Hibernate 3 the list replaces the built-in listeners, which must then be listed too.',
    example: '<event type="pre-insert">\n  <listener class="com.example.AuditListener"/>\n</event>',
    options: { type: eventType },
  },
  listener: {
    meaning: 'Registers a class that is told of session events for all entities.',
    default: 'Inside an `<event>`, it hears that kind of event.',
    pitfall: 'One instance serves all sessions, so it must not keep state about a request.',
    example: '<listener type="pre-insert" class="com.example.AuditListener"/>',
    options: {
      type: eventType,
      class: {
        meaning: "The listener's class, by its full name.",
        default: 'None; it is required.',
        pitfall:
          'It must implement the interface of the event, such as `PreInsertEventListener`, and have a constructor without parameters.',
        example: '<listener type="pre-insert" class="com.example.AuditListener"/>',
      },
    },
  },
  security: {
    meaning: "Declares which roles may act on which entities, for an application server's JACC provider.",
    default: 'Hibernate checks no permissions.',
    pitfall: 'Hibernate 6 dropped JACC support, so there it protects nothing.',
    example: '<security context="shop">\n  <grant role="clerk" entity-name="com.example.Book" actions="read"/>\n</security>',
    options: {
      context: {
        meaning: 'The id of the JACC policy context that receives the permissions.',
        default: 'None; it is required.',
        pitfall: 'It must be the id under which the server runs the application.',
        example: '<security context="shop"/>',
      },
    },
  },
  grant: {
    meaning: 'Allows one role certain actions on one entity under JACC.',
    default: 'The role is granted nothing.',
    pitfall: "It is enforced only while Hibernate's JACC integration is enabled, and not for native SQL.",
    example: '<grant role="clerk" entity-name="com.example.Book" actions="read,update"/>',
    options: {
      role: {
        meaning: 'The security role that receives the permission.',
        default: 'None; it is required.',
        pitfall: 'It is a role of the application server, not of the database.',
        example: '<grant role="clerk" entity-name="com.example.Book" actions="read"/>',
      },
      'entity-name': {
        meaning: 'The entity that the permission covers.',
        default: 'None; it is required.',
        pitfall: 'Give the full entity name, not the table.',
        example: '<grant role="clerk" entity-name="com.example.Book" actions="read"/>',
      },
      actions: {
        meaning: 'What is allowed: `read`, `insert`, `update` and `delete`, separated by commas, or `*` for all.',
        default: 'None; it is required.',
        pitfall: '`update` does not imply `read`, which loading the entity needs.',
        example: '<grant role="admin" entity-name="com.example.Book" actions="*"/>',
      },
    },
  },
};
