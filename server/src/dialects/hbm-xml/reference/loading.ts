import type { ReferenceTable, Topic } from '../../reference';

export const cacheAttributes = {
  usage: {
    meaning: 'How cached data is kept in step with writes: `read-only`, `nonstrict-read-write`, `read-write` or `transactional`.',
    default: 'None; it is required.',
    pitfall: 'Updating a `read-only` entity throws, and `nonstrict-read-write` can briefly serve stale data.',
    example: '<cache usage="read-write"/>',
  },
  region: {
    meaning: 'The part of the second-level cache that holds the data.',
    default: "The entity's full name, followed by the property for a collection.",
    pitfall: 'Size and expiry are set in the cache provider under this name; with no entry there, its defaults apply.',
    example: '<cache usage="read-only" region="reference-data"/>',
  },
  include: {
    meaning: 'Whether `all` properties are cached or only the `non-lazy` ones.',
    default: '`all`.',
    pitfall: 'It matters only for lazy properties, which need bytecode enhancement.',
    example: '<cache usage="read-write" include="non-lazy"/>',
  },
} satisfies Record<string, Topic>;

export const loadingElements: ReferenceTable = {
  cache: {
    meaning: 'Keeps the entity or collection in the second-level cache, which all sessions share.',
    default: 'Nothing is cached beyond the session.',
    pitfall: 'It needs a cache provider in the configuration. A cached collection holds only ids, so cache its entities as well.',
    example: '<cache usage="read-write"/>',
    options: cacheAttributes,
  },
  'natural-id-cache': {
    meaning: 'Keeps the look-up from natural id to primary key in the second-level cache.',
    default: 'The look-up is remembered only within a session.',
    pitfall: 'It needs a `<natural-id>`, and the entity itself is still read from the database unless it has a `<cache>`.',
    example: '<natural-id-cache region="book-by-isbn"/>',
    options: {
      region: {
        meaning: 'The part of the second-level cache that holds the look-up.',
        default: "The entity's region or name, followed by `##NaturalId`.",
        pitfall: "It is separate from the entity's region and needs its own settings in the cache provider.",
        example: '<natural-id-cache region="book-by-isbn"/>',
      },
    },
  },
  'filter-def': {
    meaning: 'Declares a named, parameterised condition that a session can switch on.',
    default: 'It is off until `Session.enableFilter` is called.',
    pitfall: 'It restricts nothing until a class or collection attaches it with `<filter>`.',
    example: '<filter-def name="tenant" condition="tenant_id = :id">\n  <filter-param name="id" type="long"/>\n</filter-def>',
    options: {
      name: {
        meaning: 'The name by which `<filter>` and `enableFilter` refer to the filter.',
        default: 'None; it is required.',
        pitfall: 'It is shared by all mapping files, so define it once.',
        example: '<filter-def name="tenant"/>',
      },
      condition: {
        meaning: 'The SQL condition for each `<filter>` that gives none of its own.',
        default: "The element's text, if any.",
        pitfall: 'Every table that uses it must have the columns it names.',
        example: '<filter-def name="live" condition="deleted_at is null"/>',
      },
    },
  },
  'filter-param': {
    meaning: 'Declares a parameter of a filter.',
    default: 'The filter has no parameters.',
    pitfall: 'Every parameter must be given a value after `enableFilter`, or the next query fails.',
    example: '<filter-param name="id" type="long"/>',
    options: {
      name: {
        meaning: "The parameter's name, which the condition writes after a colon.",
        default: 'None; it is required.',
        pitfall: 'Leave the colon out here.',
        example: '<filter-param name="id" type="long"/>',
      },
      type: {
        meaning: "The Hibernate type of the parameter's values.",
        default: 'None; it is required.',
        pitfall: 'The value must be of just this type: an `Integer` is refused for `long`.',
        example: '<filter-param name="since" type="timestamp"/>',
      },
    },
  },
  filter: {
    meaning: 'Applies a `<filter-def>` to this class or collection while a session has it enabled.',
    default: "It uses the definition's condition.",
    pitfall: 'It restricts queries and collections, but not loading by id or through a to-one association.',
    example: '<filter name="tenant" condition="tenant_id = :id"/>',
    options: {
      name: {
        meaning: 'The `<filter-def>` that is applied.',
        default: 'None; it is required.',
        pitfall: 'A definition of exactly this name must exist in the session factory.',
        example: '<filter name="tenant"/>',
      },
      condition: {
        meaning: 'The SQL condition for this class or collection.',
        default: "The element's text, else the definition's condition.",
        pitfall: 'It uses column names, and only the parameters that the definition declares.',
        example: '<filter name="tenant" condition="owner_id = :id"/>',
      },
      autoAliasInjection: {
        meaning: "Whether Hibernate puts the table's alias before the bare column names in the condition.",
        default: '`true`.',
        pitfall: 'With `false`, mark the places yourself with placeholders in braces, or columns can be ambiguous.',
        example: '<filter name="tenant" condition="{alias}.tenant_id = :id" autoAliasInjection="false"/>',
      },
    },
  },
  aliases: {
    meaning: "Says which table a placeholder in a filter's condition stands for, when the entity spans several.",
    default: "Columns are taken to be in the entity's main table.",
    pitfall: 'It is of use only with `autoAliasInjection="false"`, and the DTD does not know it.',
    example: '<aliases alias="d" table="book_detail"/>',
    options: {
      alias: {
        meaning: "The placeholder's name, which the condition writes in braces.",
        default: 'None; it is required.',
        pitfall: 'Leave the braces out here.',
        example: '<aliases alias="d" table="book_detail"/>',
      },
      table: {
        meaning: 'The table that the placeholder stands for.',
        default: 'The table of `entity`.',
        pitfall: 'It must be one that the entity already maps; no join is added.',
        example: '<aliases alias="d" table="book_detail"/>',
      },
      entity: {
        meaning: 'The entity whose table the placeholder stands for.',
        default: 'The table is named by `table`.',
        pitfall: 'Give its full name, and not `table` as well.',
        example: '<aliases alias="p" entity="com.example.Payment"/>',
      },
    },
  },
  'fetch-profile': {
    meaning: 'Names a set of associations that are loaded eagerly while a session has the profile enabled.',
    default: 'It is off until `Session.enableFetchProfile` is called.',
    pitfall: 'It is meant for loading by id; in HQL, write `join fetch`.',
    example: '<fetch-profile name="with-lines">\n  <fetch entity="com.example.Order" association="lines"/>\n</fetch-profile>',
    options: {
      name: {
        meaning: 'The name that `enableFetchProfile` takes.',
        default: 'None; it is required.',
        pitfall: 'Profiles of one name in different files are merged into one.',
        example: '<fetch-profile name="with-lines"/>',
      },
    },
  },
  fetch: {
    meaning: 'Changes how one association is loaded under a fetch profile.',
    default: 'The association is joined.',
    pitfall: 'Joining several collections of one entity multiplies the rows.',
    example: '<fetch entity="com.example.Order" association="lines" style="join"/>',
    options: {
      entity: {
        meaning: 'The entity that has the association.',
        default: 'The enclosing `<class>`.',
        pitfall: 'Start-up fails without it in a profile at the top level of the file.',
        example: '<fetch entity="com.example.Order" association="lines"/>',
      },
      association: {
        meaning: 'The property whose loading is changed.',
        default: 'None; it is required.',
        pitfall: 'It must be an association of that entity itself, not a path through several.',
        example: '<fetch association="lines"/>',
      },
      style: {
        meaning: 'Whether the association is loaded by a `join` or by a separate `select`.',
        default: '`join`.',
        pitfall: 'Older Hibernate versions act only on `join`.',
        example: '<fetch association="lines" style="join"/>',
      },
    },
  },
};
