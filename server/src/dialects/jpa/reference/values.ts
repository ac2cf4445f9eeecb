import { container, type Definitions, plain, subject, topic } from './definition';
import { check, columnOptions, comment, size } from './shared-options';

export const enumStorage = topic(
  '`ORDINAL` stores the position of the constant, `STRING` its name.',
  '`ORDINAL`.',
  'With `ORDINAL`, reordering constants changes what old rows mean; with `STRING`, renaming one breaks them.',
  'EnumType.STRING',
);

export const temporalPart = plain('`DATE` keeps the day, `TIME` the time of day, and `TIMESTAMP` both.', 'TemporalType.DATE');

export const values = {
  Basic: subject(
    'Maps an attribute to a single column.',
    'An attribute of a basic type is mapped this way anyway.',
    'It is for single values: an entity needs an association, and a collection with its own table needs `@ElementCollection`.',
    '@Basic(optional = false)\nString title;',
    {
      fetch: topic(
        'Whether the value is loaded with the entity (`EAGER`) or may wait until it is used (`LAZY`).',
        '`EAGER`.',
        '`LAZY` is only a hint, and does nothing without bytecode enhancement or weaving.',
        'FetchType.LAZY',
      ),
      optional: topic(
        'Whether the value may be null.',
        '`true`.',
        'A primitive cannot hold null whatever this says, so use a wrapper type for a nullable column.',
        'false',
      ),
    },
  ),
  Column: subject(
    'Names and describes the column of a basic attribute.',
    'A nullable, writable column named after the attribute.',
    'It does not apply to an association, whose column is set by `@JoinColumn`.',
    '@Column(name = "full_name", nullable = false, length = 80)\nString name;',
    {
      name: topic(
        'The name of the column.',
        "The attribute name, which a naming strategy such as Spring Boot's may turn into snake case.",
        'Only one mapping may write a column, and inherited, embedded and join columns count too.',
        '"full_name"',
      ),
      ...columnOptions,
      ...size,
      secondPrecision: topic(
        'The number of digits kept for fractions of a second in a time or timestamp column. Since Jakarta Persistence 3.2.',
        '-1: none for a time, and as many as the database allows for a timestamp.',
        'A value with more digits comes back changed, and no longer equals the one you saved.',
        '3',
      ),
      check,
      comment,
    },
  ),
  Transient: subject(
    'Keeps an attribute out of the database.',
    'Every field that is not static or `transient` is stored; under property access, every getter and setter pair.',
    'Queries cannot use the attribute, and a merge does not carry its value over.',
    '@Transient\nboolean selected;',
  ),
  Version: subject(
    'Holds a number or timestamp that the provider checks and advances on each update, to detect concurrent changes.',
    'Of two concurrent updates, the later silently overwrites the earlier.',
    'A hierarchy has only one, on its root. Never set it yourself, and remember that bulk updates bypass it.',
    '@Version\nint version;',
  ),
  Lob: subject(
    'Stores the value as a large object: a CLOB for text, a BLOB for anything else.',
    'An ordinary column, of length 255 unless told otherwise.',
    'On PostgreSQL, Hibernate then uses an `oid` large object rather than `text` or `bytea`.',
    '@Lob\nString body;',
  ),
  Enumerated: subject(
    'Chooses whether an enum is stored by position or by name.',
    'The position is stored, unless a converter applies or the enum has a field marked as its stored value.',
    enumStorage.pitfall,
    '@Enumerated(EnumType.STRING)\nStatus status;',
    { value: enumStorage },
  ),
  EnumeratedValue: subject(
    'Marks the field of an enum whose value is stored in place of the position or name. Since Jakarta Persistence 3.2.',
    'The position or name of the constant is stored.',
    'The field must be final, differ for every constant, and be a `byte`, `short`, `int` or `String`.',
    '@EnumeratedValue\nfinal String code;',
  ),
  Temporal: subject(
    'Says whether a `Date` or `Calendar` is stored as a date, a time or a timestamp. Deprecated since Jakarta Persistence 3.2.',
    'Hibernate stores a timestamp, although the specification asks for an explicit choice.',
    'It is not for `java.time` types, which already say what they hold.',
    '@Temporal(TemporalType.DATE)\nDate bornOn;',
    { value: temporalPart },
  ),

  Convert: subject(
    'Applies a converter between an attribute and its column, or switches an automatic one off.',
    "A converter with `autoApply` for the attribute's type is used, if there is one.",
    'It is not for ids, versions or associations, nor for an attribute with `@Enumerated` or `@Temporal`.',
    '@Convert(converter = MoneyConverter.class)\nMoney price;',
    {
      converter: topic(
        'The `AttributeConverter` class to apply.',
        'The converter that applies automatically to the type.',
        'Native queries bypass it for their parameters, so pass them the stored form.',
        'MoneyConverter.class',
      ),
      attributeName: topic(
        'The attribute to convert inside an embeddable or a superclass, as a dotted path; `key` for the key of a map.',
        'The attribute itself, or the elements of a collection of basic values.',
        'Leave it out on a basic attribute; it is needed on an embedded attribute or a class.',
        '"price"',
      ),
      disableConversion: topic(
        'Turns off an automatic or inherited converter here.',
        '`false`.',
        'Do not give a `converter` as well.',
        'true',
      ),
    },
  ),
  Converts: container('Convert', 'Each entry needs its own `attributeName`.', [
    'attributeName = "net", converter = MoneyConverter.class',
    'attributeName = "tax", converter = MoneyConverter.class',
  ]),
  Converter: subject(
    'Registers a class that translates between an attribute type and a column type.',
    'The class is not discovered as a converter.',
    'Its methods can be called with null, and must cope with it.',
    '@Converter(autoApply = true)\nclass MoneyConverter implements AttributeConverter<Money, String> { }',
    {
      autoApply: topic(
        'Whether it converts every basic attribute of its type in the persistence unit without being asked.',
        '`false`.',
        'It skips ids, versions and attributes with `@Enumerated` or `@Temporal`.',
        'true',
      ),
    },
  ),
} satisfies Definitions;
