import { ownerJoinColumns } from './associations';
import { container, type Definitions, plain, subject, topic } from './definition';
import { columnDdl, columnOptions, foreignKey, lazyFetch, referencedColumnName, size, tableOptions, writability } from './shared-options';
import { enumStorage, temporalPart } from './values';

const keyColumn = {
  name: topic(
    'The name of the column that holds the map key.',
    '`<attribute>_KEY`.',
    'It must differ from the join column and the value column of the same table.',
    '"map_key"',
  ),
  ...columnOptions,
  nullable: topic(
    'Whether the key column may hold NULL.',
    '`false`, unlike other columns.',
    'In the target table of a one-to-many, the key may be written only after the insert, which NOT NULL then refuses.',
    'true',
  ),
};

export const collections = {
  ElementCollection: subject(
    'Stores a collection of basic values or embeddables in a table of its own. The rows live and die with their owner.',
    'The collection gets no table: it is refused or packed into one column, depending on the provider.',
    'The rows have no id, so Hibernate deletes and reinserts all of an unindexed list when one element changes.',
    '@ElementCollection\nSet<String> nicknames;',
    {
      targetClass: topic(
        'The basic or embeddable type of the elements.',
        'The declared element type.',
        'It cannot be an entity; use `@OneToMany` for those.',
        'Address.class',
      ),
      fetch: lazyFetch,
    },
  ),
  CollectionTable: subject(
    'Names and describes the table of an element collection.',
    'The table `<entity name>_<attribute>`, with the join column `<entity name>_<key column>`.',
    'It is only for `@ElementCollection`; an association uses `@JoinTable`.',
    '@ElementCollection\n@CollectionTable(name = "nicknames", joinColumns = {@JoinColumn(name = "customer_id")})\nSet<String> nicknames;',
    {
      name: topic(
        'The name of the collection table.',
        '`<entity name>_<attribute>`.',
        "Two collections that share a table read and delete each other's rows.",
        '"nicknames"',
      ),
      joinColumns: { ...ownerJoinColumns, default: '`<entity name>_<key column>`.' },
      foreignKey,
      ...tableOptions,
    },
  ),

  OrderBy: subject(
    'Sorts the collection by attributes of its elements when it is loaded.',
    'The elements come in no particular order, unless there is an `@OrderColumn`.',
    'It takes attribute names, not columns, and does not save the order you arrange; `@OrderColumn` does that.',
    '@OneToMany(mappedBy = "customer")\n@OrderBy("placedAt DESC")\nList<Order> orders;',
    {
      value: plain(
        'Attribute paths separated by commas, each with an optional `ASC` or `DESC`.',
        '"placedAt DESC, id"',
        'Entities are sorted by primary key, and basic elements by value.',
      ),
    },
  ),
  OrderColumn: subject(
    'Saves the position of each element of a list in a column, counting from 0.',
    'The order of the list is not saved.',
    'Hibernate loads gaps in the numbering as null elements. Do not combine it with `@OrderBy`.',
    '@ElementCollection\n@OrderColumn(name = "step_no")\nList<String> steps;',
    {
      name: topic(
        'The name of the position column.',
        '`<attribute>_ORDER`.',
        'The provider fills the column, so an attribute that maps it too should be read-only.',
        '"step_no"',
      ),
      nullable: topic(
        'Whether the position column may hold NULL.',
        '`true`.',
        'On a one-to-many the position may be written only after the insert, which NOT NULL then refuses.',
        'false',
      ),
      ...writability,
      ...columnDdl,
      columnDefinition: { ...columnDdl.columnDefinition, example: '"smallint"' },
    },
  ),

  MapKey: subject(
    'Keys a map of entities by an attribute of those entities, so that the key needs no column of its own.',
    'The key is stored in a column of its own, `<attribute>_KEY`.',
    'Elements with the same value of that attribute overwrite each other in the map.',
    '@OneToMany(mappedBy = "shop")\n@MapKey(name = "sku")\nMap<String, Product> products;',
    {
      name: topic(
        'The attribute of the target entity that serves as the key.',
        'The primary key of the target.',
        'It is an attribute name; to name a column, use `@MapKeyColumn`.',
        '"sku"',
      ),
    },
  ),
  MapKeyClass: subject(
    "Gives the type of a map's keys when the declaration does not.",
    'The declared key type.',
    'It cannot be combined with `@MapKey`.',
    '@ElementCollection\n@MapKeyClass(String.class)\nMap<K, String> labels;',
    { value: plain('The basic, embeddable or entity class of the keys.', 'String.class') },
  ),
  MapKeyColumn: subject(
    'Names and describes the column that holds the basic key of a map.',
    'The column `<attribute>_KEY`.',
    'An entity key needs `@MapKeyJoinColumn`, and a key that is an attribute of the element needs `@MapKey`.',
    '@ElementCollection\n@MapKeyColumn(name = "locale")\nMap<String, String> titles;',
    { ...keyColumn, ...size },
  ),
  MapKeyJoinColumn: subject(
    'Names and describes the foreign key column of a map whose keys are entities.',
    'The column `<attribute>_KEY`.',
    'Cascades do not reach the keys, so they must be persisted separately.',
    '@ElementCollection\n@MapKeyJoinColumn(name = "product_id")\nMap<Product, Integer> quantities;',
    { ...keyColumn, referencedColumnName, foreignKey },
  ),
  MapKeyJoinColumns: container(
    'MapKeyJoinColumn',
    'Give one for each id column of the key entity, each with its `referencedColumnName`.',
    ['name = "shop_id", referencedColumnName = "shop"', 'name = "product_sku", referencedColumnName = "sku"'],
    { foreignKey },
  ),
  MapKeyEnumerated: subject(
    'Chooses whether the enum keys of a map are stored by position or by name.',
    'The position is stored.',
    '`@Enumerated` on a map affects only its values, so the keys need this as well.',
    '@ElementCollection\n@MapKeyEnumerated(EnumType.STRING)\nMap<PhoneKind, String> phones;',
    { value: enumStorage },
  ),
  MapKeyTemporal: subject(
    'Says whether `Date` or `Calendar` map keys are stored as dates, times or timestamps. Deprecated since Jakarta Persistence 3.2.',
    'Hibernate stores a timestamp, although the specification asks for an explicit choice.',
    'With `DATE`, two keys that differ only in their time become the same key in the table.',
    '@ElementCollection\n@MapKeyTemporal(TemporalType.DATE)\nMap<Date, Integer> visits;',
    { value: temporalPart },
  ),
} satisfies Definitions;
