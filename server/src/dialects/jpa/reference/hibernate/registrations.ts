import type { Subject } from '../../../reference';
import { container, type Definitions, type Options, plain, required, subject } from '../definition';

const unitWide = 'It holds for the whole persistence unit, not just for the class or package that carries it.';
const parameters = plain('Settings handed to the type.', '@Parameter(name = "scale", value = "2")', 'None.');

/** A registration and the annotation that holds several. */
function registration(name: string, meaning: string, options: Options): Definitions {
  const elements = Object.entries(options)
    .filter(([, option]) => option.default === required)
    .map(([key, { example }]) => (key === 'value' ? example : `${key} = ${example}`))
    .join(', ');
  return {
    [name]: subject(
      meaning,
      "Hibernate's own choice holds, unless an attribute names another.",
      unitWide,
      `@${name}(${elements})`,
      options,
    ),
    [`${name}s`]: container(name, unitWide, [elements]),
  };
}

function mutability(name: string, part: string): Subject {
  return subject(
    `Says how ${part} are copied and checked for changes.`,
    'It is inferred from the Java type.',
    'A change in place to a value that is declared immutable is never saved.',
    `@${name}(Immutability.class)`,
    { value: plain('The `MutabilityPlan` implementation.', 'Immutability.class') },
  );
}

function binder(name: string, kind: string, target: string): Subject {
  return subject(
    `Makes an annotation of your own change the mapping of ${target}.`,
    'Hibernate ignores your annotation.',
    'Your annotation needs `@Retention(RUNTIME)`.',
    `@${name}(binder = TrimBinder.class)\n@Retention(RUNTIME)\n@interface Trimmed {}`,
    { binder: plain(`The \`${kind}\` that is called at start-up.`, 'TrimBinder.class') },
  );
}

export const hibernateRegistrations: Definitions = {
  ...registration('JavaTypeRegistration', 'Sets the descriptor that compares and wraps every value of one class.', {
    javaType: plain('The class of the values.', 'Sku.class'),
    descriptorClass: plain('The `BasicJavaType` implementation.', 'SkuJavaType.class'),
  }),
  ...registration('JdbcTypeRegistration', 'Sets the class that binds and reads one SQL type.', {
    value: plain('The `JdbcType` implementation.', 'MoneyJdbcType.class'),
    registrationCode: plain('The type code that it serves.', 'SqlTypes.NUMERIC', 'The code that the class reports.'),
  }),
  ...registration('ConverterRegistration', 'Registers a converter whose class you cannot annotate.', {
    converter: plain('The `AttributeConverter` implementation.', 'SkuConverter.class'),
    domainType: plain('The class of the attributes that it converts.', 'Sku.class', "The converter's first type argument."),
    autoApply: plain('Whether it applies to attributes that do not name it.', 'false', '`true`, unlike that of `@Converter`.'),
  }),
  ...registration('CollectionTypeRegistration', 'Sets the implementation of every collection of one kind.', {
    classification: plain('The kind of collection.', 'CollectionClassification.LIST'),
    type: plain('The `UserCollectionType` implementation.', 'UniqueListType.class'),
    parameters,
  }),
  ...registration('EmbeddableInstantiatorRegistration', 'Sets how one embeddable class is constructed, wherever it is embedded.', {
    embeddableClass: plain('The embeddable.', 'Money.class'),
    instantiator: plain('The `EmbeddableInstantiator` implementation.', 'MoneyInstantiator.class'),
  }),
  TypeRegistrations: container('TypeRegistration', unitWide, ['basicClass = Sku.class, userType = SkuType.class']),
  CompositeTypeRegistrations: container('CompositeTypeRegistration', unitWide, [
    'embeddableClass = Money.class, userType = MoneyType.class',
  ]),
  MapKeyMutability: mutability('MapKeyMutability', 'the keys of a map'),
  CollectionIdMutability: mutability('CollectionIdMutability', 'the row keys of a `@CollectionId`'),
  MapKeyCompositeType: subject(
    'Stores the keys of a map in several columns, through a custom type.',
    "The key's class decides.",
    'It describes the keys only; `@CompositeType` describes the values.',
    '@MapKeyCompositeType(MoneyType.class)\nMap<Money, String> labels;',
    { value: plain('The `CompositeUserType` implementation.', 'MoneyType.class') },
  ),
  CollectionIdType: subject(
    'Stores the row keys of a `@CollectionId` through a custom type.',
    "The key's class decides.",
    'It counts only beside `@CollectionId`.',
    '@CollectionIdType(RowKeyType.class)\nCollection<String> notes;',
    { value: plain('The `UserType` implementation.', 'RowKeyType.class'), parameters },
  ),
  CollectionIdJavaClass: subject(
    'Gives the row keys of a `@CollectionId` their Java class.',
    'Another annotation must give their type.',
    'It counts only beside `@CollectionId`.',
    '@CollectionIdJavaClass(idType = Long.class)\nCollection<String> notes;',
    { idType: plain('The class of the keys.', 'Long.class') },
  ),
  AttributeBinderType: binder('AttributeBinderType', 'AttributeBinder', 'an attribute'),
  TypeBinderType: binder('TypeBinderType', 'TypeBinder', 'an entity or embeddable'),
};
