import type { Subject } from '../../../reference';
import { type Definitions, plain, subject } from '../definition';

const inferred = 'It is inferred from the Java type.';

/** The three annotations that give a key or an index its Java type, JDBC type or type code. */
function descriptors(prefix: string, part: string, member: string): Definitions {
  const descriptor = (suffix: string, meaning: string, pitfall: string, value: string, example: string): Definitions => ({
    [prefix + suffix]: subject(`${meaning} Since Hibernate 6.`, inferred, pitfall, `@${prefix}${suffix}(${example})\n${member}`, {
      value: plain(value, example),
    }),
  });
  const mustMatch = 'It changes how values are bound and read, not just the DDL, so it must match the real column.';
  return {
    ...descriptor(
      'JavaType',
      `Chooses the class that compares and wraps ${part}.`,
      "It takes a descriptor, not the value's own class.",
      'The `BasicJavaType` implementation.',
      'IntegerJavaType.class',
    ),
    ...descriptor(
      'JdbcType',
      `Chooses the class that binds and reads ${part} through JDBC.`,
      mustMatch,
      'The `JdbcType` implementation.',
      'SmallIntJdbcType.class',
    ),
    ...descriptor(
      'JdbcTypeCode',
      `Chooses the SQL type of ${part} by its code.`,
      mustMatch,
      'A constant of `SqlTypes` or `java.sql.Types`.',
      'SqlTypes.SMALLINT',
    ),
  };
}

function registration(name: string, classElement: string, kind: string, mapped: string): Subject {
  return subject(
    `Applies a \`${kind}\` to every attribute of one class.`,
    'Each attribute must name its custom type.',
    'It holds for the whole persistence unit, not just for the class or package that carries it.',
    `@${name}(${classElement} = ${mapped}.class, userType = ${mapped}Type.class)`,
    {
      [classElement]: plain('The class of the attributes.', `${mapped}.class`),
      userType: plain(`The \`${kind}\` implementation.`, `${mapped}Type.class`),
    },
  );
}

export const hibernateExtensionPoints: Definitions = {
  ...descriptors('MapKey', 'the keys of a map', 'Map<Integer, String> titles;'),
  ...descriptors('ListIndex', 'the positions of a list', 'List<String> steps;'),
  ...descriptors('CollectionId', 'the row keys of a `@CollectionId`', 'Collection<String> notes;'),
  ...descriptors('AnyKey', 'the ids that an `@Any` stores', 'Payment payment;'),
  TypeRegistration: registration('TypeRegistration', 'basicClass', 'UserType', 'Sku'),
  CompositeTypeRegistration: registration('CompositeTypeRegistration', 'embeddableClass', 'CompositeUserType', 'Money'),
  TypeDef: subject(
    'Gives a custom type a short name, or makes it the default for a class. Removed in Hibernate 6.',
    'Each `@Type` spells out the class name.',
    'From Hibernate 6, give `@Type` a class or use `@TypeRegistration`.',
    '@TypeDef(name = "sku", typeClass = SkuType.class)',
    {
      name: plain('The name by which `@Type` refers to it.', '"sku"', 'None; give this or `defaultForType`.'),
      typeClass: plain('The class that implements the type.', 'SkuType.class'),
      defaultForType: plain('The class whose attributes all get this type.', 'Sku.class', 'None.'),
      parameters: plain('Settings handed to the type.', '{@Parameter(name = "prefix", value = "A")}', 'None.'),
    },
  ),
  CollectionType: subject(
    'Has a custom type create and wrap the collection.',
    'Hibernate uses its own list, set or map.',
    'It is for the container; a custom type for the elements goes in `@Type`.',
    '@CollectionType(type = QueueType.class)\nQueue<Job> jobs;',
    {
      type: plain('The `UserCollectionType` implementation.', 'QueueType.class'),
      parameters: plain('Settings handed to the type.', '{@Parameter(name = "limit", value = "10")}', 'None.'),
    },
  ),
  Mutability: subject(
    'Tells Hibernate how to copy a value for dirty checking and caching. Since Hibernate 6.',
    inferred,
    'If the plan treats a mutable value as immutable, changes made in place are never saved.',
    '@Mutability(Immutability.class)\nSku sku;',
    { value: plain('The `MutabilityPlan` implementation.', 'Immutability.class') },
  ),
  EmbeddableInstantiator: subject(
    'Has a class of yours create the instances of an embeddable. Since Hibernate 6.',
    'Hibernate calls the constructor with no arguments, or that of a record.',
    'The values arrive in the alphabetical order of the attribute names.',
    '@Embeddable\n@EmbeddableInstantiator(MoneyMaker.class)\nclass Money { }',
    { value: plain('The `EmbeddableInstantiator` implementation.', 'MoneyMaker.class') },
  ),
  Instantiator: subject(
    'Marks the constructor by which Hibernate creates an embeddable. Since Hibernate 6.2.',
    'Hibernate calls the constructor with no arguments, or that of a record.',
    'The names must follow the order of the parameters.',
    '@Instantiator({"amount", "currency"})\nMoney(BigDecimal amount, String currency) { }',
    { value: plain('The attribute that each parameter receives.', '{"amount", "currency"}') },
  ),
  TargetEmbeddable: subject(
    'Names the embeddable class behind an attribute that is declared by an interface.',
    'The declared type is the embeddable.',
    'Every loaded value is of this one class.',
    '@Embedded\n@TargetEmbeddable(PostalAddress.class)\nAddress address;',
    { value: plain('The embeddable class.', 'PostalAddress.class') },
  ),
  AttributeAccessor: subject(
    'Has a strategy of yours read and write the attribute.',
    'The field, or the getter and setter, are used.',
    'To choose between field and property, `@Access` is enough.',
    '@AttributeAccessor(strategy = MapBacked.class)\nString title;',
    { strategy: plain('The `PropertyAccessStrategy` implementation.', 'MapBacked.class', 'None that is of use.') },
  ),
  LazyGroup: subject(
    'Puts a lazy attribute in a group whose members are loaded together.',
    'All lazy basic attributes are loaded together.',
    'It does nothing without bytecode enhancement.',
    '@Basic(fetch = FetchType.LAZY)\n@LazyGroup("media")\nbyte[] photo;',
    { value: plain('The name of the group.', '"media"') },
  ),
  FractionalSeconds: subject(
    'Sets the digits kept for fractions of a second. Jakarta Persistence 3.2 has `secondPrecision` for this.',
    'The dialect decides.',
    'A value with more digits comes back changed.',
    '@FractionalSeconds(3)\nInstant sentAt;',
    { value: plain('The number of digits.', '3') },
  ),
};
