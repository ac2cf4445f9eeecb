import type { Topic } from '../../../reference';
import { type Definitions, plain, subject, topic } from '../definition';
import { parameters } from './values';

const setByHand = 'The application sets the value.';

const source = (whenLeftOut: string): Topic =>
  topic(
    "Whose clock is read: the application's (`VM`) or the database's (`DB`). Since Hibernate 6.",
    whenLeftOut,
    "Application servers' clocks can disagree, while `DB` may cost a select to read the value back.",
    'SourceType.DB',
  );

const event = (whenLeftOut: string): Topic =>
  topic(
    'The statements that produce a new value: `INSERT`, `UPDATE` or both.',
    whenLeftOut,
    'With `INSERT` alone, a value that an update changes in the database goes stale in memory.',
    '{EventType.INSERT, EventType.UPDATE}',
  );

export const hibernateGeneration = {
  GenericGenerator: subject(
    'Declares an id generator by its implementation class or strategy name.',
    'The standard generators of `@GeneratedValue` are used.',
    'Its elements change between major versions; from Hibernate 6, `@IdGeneratorType` is the steadier way.',
    '@Id\n@GeneratedValue(generator = "codes")\n@GenericGenerator(name = "codes", type = CodeGenerator.class)\nString id;',
    {
      name: topic(
        'The name by which `@GeneratedValue` refers to the generator.',
        'None: it is required up to Hibernate 7.',
        'It must equal the `generator` of `@GeneratedValue` exactly.',
        '"codes"',
      ),
      type: plain('The generator class. Since Hibernate 6.2.', 'CodeGenerator.class', 'The generator that `strategy` names.'),
      strategy: topic(
        'A built-in strategy such as `uuid2` or `native`, or the name of a generator class.',
        '`native`; required before Hibernate 6.2.',
        'A class named in a string is missed by refactoring; prefer `type`.',
        '"uuid2"',
      ),
      parameters,
    },
  ),
  IdGeneratorType: subject(
    'Turns an annotation of yours into one that assigns ids with the given generator. Since Hibernate 6.',
    'Your annotation means nothing to Hibernate.',
    'Your annotation needs runtime retention, and takes the place of `@GeneratedValue`.',
    '@IdGeneratorType(CodeGenerator.class)\n@Retention(RetentionPolicy.RUNTIME)\n@interface GeneratedCode { }',
    { value: plain('The generator class.', 'CodeGenerator.class') },
  ),
  ValueGenerationType: subject(
    'Turns an annotation of yours into one that generates the value of an ordinary attribute.',
    'Your annotation means nothing to Hibernate.',
    'Your annotation needs runtime retention. For ids, use `@IdGeneratorType`.',
    '@ValueGenerationType(generatedBy = UserGenerator.class)\n@Retention(RetentionPolicy.RUNTIME)\n@interface CurrentUser { }',
    { generatedBy: plain('The generator class.', 'UserGenerator.class') },
  ),
  UuidGenerator: subject(
    'Generates the id as a UUID in the application. Since Hibernate 6.',
    'A `UUID` id with `@GeneratedValue` gets a random one.',
    'Random UUIDs scatter inserts all over the primary key index.',
    '@Id\n@UuidGenerator\nUUID id;',
    {
      style: plain(
        'The kind of UUID: `RANDOM`, `TIME`, or in recent versions the time-ordered `VERSION_6` and `VERSION_7`.',
        'UuidGenerator.Style.TIME',
        '`AUTO`, which means `RANDOM`.',
      ),
      algorithm: topic(
        'A class of yours that makes the UUIDs.',
        'The one that `style` implies.',
        'Leave `style` at `AUTO` with it.',
        'SortedUuids.class',
      ),
    },
  ),
  NativeGenerator: subject(
    "Generates the id in whichever way the database's dialect prefers. Since Hibernate 7.",
    '`@GeneratedValue` decides.',
    'The schema then differs from one database to another.',
    '@Id\n@NativeGenerator\nLong id;',
    {
      sequenceForm: plain(
        'The settings for a dialect that prefers sequences.',
        '@SequenceGenerator(sequenceName = "order_seq")',
        'A default sequence.',
      ),
      tableForm: plain('The settings for a dialect that prefers a table.', '@TableGenerator(table = "counters")', 'A default table.'),
    },
  ),
  Generated: subject(
    'Says that the database produces the value, by a default or a trigger, so that Hibernate reads it back.',
    setByHand,
    'A value that you assign is not written, unless `writable` is set.',
    '@Generated\n@ColumnDefault("0")\nInteger points;',
    {
      event: event('`INSERT`.'),
      value: topic(
        'When the value is generated, in older versions: `INSERT` or `ALWAYS`.',
        '`INSERT`; required in Hibernate 5.',
        'From Hibernate 6.2, use `event`.',
        'GenerationTime.ALWAYS',
      ),
      sql: plain('A SQL expression written into the statement to produce the value.', '"current_user"', 'The column is left out of it.'),
      writable: plain("Whether the attribute's value is written too, for a trigger to work on.", 'true', '`false`.'),
    },
  ),
  GeneratedColumn: subject(
    'Declares a column that the database computes from others, and reads it back after each write. Since Hibernate 6.',
    setByHand,
    'Unlike `@Formula` it is a real column, which the schema must have.',
    '@GeneratedColumn("net + tax")\nBigDecimal total;',
    { value: plain('The SQL expression for `generated always as`.', '"net + tax"') },
  ),
  CreationTimestamp: subject(
    'Sets the attribute to the current time when the row is inserted.',
    setByHand,
    'It overwrites a value that you set, and may still be null until the flush.',
    '@CreationTimestamp\nInstant createdAt;',
    { source: source('`VM`.') },
  ),
  UpdateTimestamp: subject(
    'Sets the attribute to the current time when the row is inserted or updated.',
    setByHand,
    'Bulk updates bypass it, and so do changes that touch only a child entity.',
    '@UpdateTimestamp\nInstant changedAt;',
    { source: source('`VM`.') },
  ),
  CurrentTimestamp: subject(
    'Sets the attribute to the current time on the chosen statements. Since Hibernate 6.',
    setByHand,
    "It uses the database's clock by default, unlike `@CreationTimestamp` and `@UpdateTimestamp`.",
    '@CurrentTimestamp(event = EventType.INSERT)\nInstant createdAt;',
    { event: event('Both insert and update.'), source: source('`DB`.') },
  ),
} satisfies Definitions;
