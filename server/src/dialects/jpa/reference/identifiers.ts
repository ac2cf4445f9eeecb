import { container, type Definitions, type Options, plain, subject, topic } from './definition';
import { ddlOptions, namespace, tableOptions } from './shared-options';

const sharedNames = 'Generator names are shared by the whole persistence unit, so each must be unique in it.';

const generator = {
  name: topic(
    'The name by which `@GeneratedValue` refers to this generator.',
    'The entity name, when declared on an entity or its id. Required before Jakarta Persistence 3.2.',
    sharedNames,
    '"order_ids"',
  ),
  allocationSize: topic(
    'How many ids the provider reserves with one trip to the database.',
    '50.',
    'Ids left unused at shutdown are lost, so expect gaps.',
    '20',
  ),
} satisfies Options;

export const identifiers = {
  Id: subject(
    'Makes the attribute the primary key of the entity, or one part of it when there is an `@IdClass`.',
    'The entity must inherit an id or have an `@EmbeddedId`; with none, it is refused at start-up.',
    'Nothing assigns the value unless `@GeneratedValue` is there too, and it must not change once stored.',
    '@Id\n@GeneratedValue\nLong id;',
  ),
  EmbeddedId: subject(
    'Uses an embeddable as a composite primary key, with a key column for each of its attributes.',
    'The key comes from `@Id`.',
    'It cannot stand beside `@Id` or `@IdClass`, and the key class must compare by value.',
    '@EmbeddedId\nLineKey key;',
  ),
  IdClass: subject(
    'Names the class that carries a composite key whose parts are separate `@Id` attributes of the entity.',
    'The entity has one `@Id` or an `@EmbeddedId`.',
    "Its attributes must match the id attributes by name and type; for an association, the type is that of the target's id.",
    '@Entity\n@IdClass(SeatKey.class)\nclass Seat {\n  @Id\n  String aisle;\n  @Id\n  int position;\n}',
    { value: plain('The key class, which must compare by value.', 'SeatKey.class') },
  ),
  MapsId: subject(
    'Takes the id, or a part of an embedded id, from the target of this to-one association, so that both use the same column.',
    'The association has a foreign key column of its own.',
    'Set the association before persisting, and put no `@GeneratedValue` on the id that it fills.',
    '@ManyToOne\n@MapsId("orderId")\nOrder order;',
    {
      value: topic(
        'The attribute of the embedded id that this association fills.',
        'The association supplies the whole id.',
        'It names an attribute of the key class, not a column.',
        '"orderId"',
      ),
    },
  ),
  GeneratedValue: subject(
    'Has the provider or the database assign the id of a new entity.',
    'The application must set the id before persisting.',
    'Hibernate takes an instance whose generated id is already set for a detached one, and refuses to persist it.',
    '@Id\n@GeneratedValue(strategy = GenerationType.IDENTITY)\nLong id;',
    {
      strategy: topic(
        'Where ids come from: an `IDENTITY` column, a `SEQUENCE`, a `TABLE` of counters, or a `UUID` (since Jakarta Persistence 3.1).',
        '`AUTO`: the provider chooses. For numbers, Hibernate 6 takes a sequence per hierarchy, or a table where there are no sequences.',
        '`IDENTITY` stops Hibernate from batching inserts, since it must run each one to learn the id.',
        'GenerationType.SEQUENCE',
      ),
      generator: topic(
        'The name of the `@SequenceGenerator` or `@TableGenerator` to use.',
        "From Jakarta Persistence 3.2, a generator named like the entity if there is one; otherwise the provider's own.",
        "It is the generator's `name`, not the name of the sequence in the database.",
        '"order_ids"',
      ),
    },
  ),
  SequenceGenerator: subject(
    'Declares an id generator that draws on a database sequence.',
    'The provider uses a sequence of its own naming.',
    'The sequence in the database must step by `allocationSize`, which is 50 unless you set it.',
    '@Id\n@GeneratedValue(generator = "order_ids")\n@SequenceGenerator(name = "order_ids", sequenceName = "order_seq")\nLong id;',
    {
      name: generator.name,
      sequenceName: topic(
        'The name of the sequence in the database.',
        "The provider chooses, usually after the generator's name.",
        'Generators that share a sequence must agree on `allocationSize`.',
        '"order_seq"',
      ),
      ...namespace,
      initialValue: topic(
        'The first value of the sequence when it is created.',
        '1.',
        'It does not move a sequence that already exists.',
        '1000',
      ),
      allocationSize: {
        ...generator.allocationSize,
        pitfall: "It must equal the sequence's increment in the database, or start-up fails or ids collide.",
      },
      options: ddlOptions('"cache 20"'),
    },
  ),
  SequenceGenerators: container('SequenceGenerator', sharedNames, ['name = "order_ids"', 'name = "invoice_ids"']),
  TableGenerator: subject(
    'Declares an id generator that keeps its counter in a row of an ordinary table.',
    "The `TABLE` strategy uses a table of the provider's own naming.",
    'Each new block of ids locks the counter row, so a sequence scales better where the database has them.',
    '@Id\n@GeneratedValue(strategy = GenerationType.TABLE, generator = "order_ids")\n' +
      '@TableGenerator(name = "order_ids", table = "counters")\nLong id;',
    {
      ...generator,
      table: topic(
        'The table that holds the counters.',
        'The provider chooses: `hibernate_sequences` is usual in Hibernate.',
        'It is a table apart, not the table of the entity.',
        '"counters"',
      ),
      pkColumnName: topic(
        'The column that tells the counters apart.',
        'The provider chooses: `sequence_name` in Hibernate.',
        'Generators that share a table must agree on it.',
        '"counter_name"',
      ),
      valueColumnName: topic(
        'The column that holds the count.',
        'The provider chooses: `next_val` in Hibernate.',
        'After importing rows with their own ids, raise the stored count above them.',
        '"last_id"',
      ),
      pkColumnValue: topic(
        "The key of this generator's row in the counter table.",
        'The provider chooses.',
        'Changing it starts a fresh counter, which hands out ids that are already in use.',
        '"orders"',
      ),
      initialValue: topic('The count that a new counter row starts from.', '0.', 'It does not change a row that already exists.', '1000'),
      ...tableOptions,
    },
  ),
  TableGenerators: container('TableGenerator', sharedNames, ['name = "order_ids"', 'name = "invoice_ids"']),
} satisfies Definitions;
