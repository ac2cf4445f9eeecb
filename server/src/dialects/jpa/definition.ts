import type { Dialect, Traits } from '../../model/dialect';
import type { Settings } from '../common/settings';
import { words, type DialectDefinition, type Reader } from '../definition';
import { readClass } from './classes';
import { detectSetUp, hints, type JpaSetUp } from './hints';
import { typeScriptNames } from './names';
import { JpaNaming } from './naming';
import { JpaSpelling } from './spelling';

type Verdicts = Dialect['verdicts'];

function accepted(keys: string): Verdicts {
  return Object.fromEntries(words(keys).map((key) => [key, 'accepted']));
}

export function jpaTraits({ quotes }: JpaSetUp): Traits {
  return {
    ownership: 'mapped-by',
    oneWayOneToMany: true,
    plainBasesPersist: false,
    embeddablesMarked: true,
    redeclaration: 'subclass',
    repeatsAddColumns: false,
    embedsByType: true,
    impliesDiscriminator: true,
    looksForOtherEndIn: 'id',
    references: 'column',
    mergesJoinColumns: false,
    sharesCompositeParts: false,
    ignoresCase: !quotes,
    indexNames: undefined,
    quotesNames: quotes,
    nullableColumns: true,
    nullableAssociations: true,
    relaxesSubclassColumns: false,
    discriminatorIsMember: false,
    readsSourceTypes: true,
  };
}

const common: Verdicts = {
  'duplicate-discriminator': 'warning',
  'multiple-versions': 'warning',
  'unknown-index-column': 'warning',
  'referenced-column-not-unique': 'info',
  'required-relation-cycle': 'info',
  'missing-mapped-by/mirrored': 'info',
  'inverse-kind-mismatch': 'warning',
  'inverse-kind-mismatch/to-many': 'info',
  'repeated-column/shared-key': 'accepted',
};

const providers: Readonly<Record<JpaSetUp['provider'], Verdicts>> = {
  hibernate: {
    ...accepted('repeated-column/one-to-one-on-key mapped-by-not-association/to-many inverse-kind-mismatch/to-one'),
    'join-on-inverse-side/to-one': 'warning',
    'mapped-by-wrong-type': 'warning',
    'unknown-override-path': 'warning',
    'unknown-attribute': 'warning',
    'not-embeddable': 'accepted',
    'not-embeddable/ring': 'error',
    'required-column-in-subclass': 'info',
    'unextendable-entity/final': 'info',
    // Hibernate 6 treats a name that is no attribute as SQL.
    'bad-order-by': 'warning',
    'repeated-column/id-class': 'warning',
    'bad-order-by/column': 'accepted',
    // Hibernate starts, and fails when it first loads a row.
    'no-default-constructor': 'warning',
    'unextendable-entity': 'warning',
  },
  eclipselink: {
    ...accepted(`
      repeated-column/collection-key repeated-column/discriminator repeated-column/parent-key mixed-insertable missing-association missing-setter
      unmapped-collection multiple-eager-bags inverse-kind-mismatch/to-one to-many-not-collection/implementation table-on-subclass lazy-inverse-one-to-one unordered-list-collection unextendable-entity/final shared-sibling-collections
    `),
    'join-on-inverse-side': 'info',
    'unknown-generator': 'warning',
    'join-column-count/surplus': 'warning',
    'join-column-count/partial': 'error',
    'mapped-by-unknown/letter-case': 'info',
    'repeated-column/link-table': 'warning',
    'target-not-entity/embeddable': 'warning',
    'unknown-class/unit': 'warning',
    'unknown-referenced-column': 'warning',
    'xml-schema-violation': 'info',
    'not-embeddable': 'warning',
    'required-column-in-subclass': 'info',
  },
  openjpa: {
    ...accepted(`
      repeated-column/collection-key repeated-column/discriminator repeated-column/one-to-one-on-key mixed-insertable missing-association missing-setter
      unmapped-collection multiple-eager-bags inverse-kind-mismatch/to-one no-default-constructor not-embeddable unknown-generator
      to-many-not-collection/implementation
    `),
    'repeated-column': 'warning',
    'join-on-inverse-side': 'info',
  },
};

/** Hibernate 6, which came with the `jakarta` package, takes what earlier versions did not. */
const modernHibernate: Verdicts = {
  ...accepted('multiple-eager-bags id-class-contract/serializable repeated-column/id-class shared-sibling-collections'),
  'join-column-count/partial': 'info',
  'unknown-index-column/attribute-name': 'info',
};

/** `@themost/jspa` borrows JPA's names for a data layer of its own, which checks far less. */
const jspaVerdicts: Verdicts = {
  ...accepted(`
    missing-mapped-by/one-way missing-mapped-by/mirrored missing-association not-embeddable join-on-inverse-side reserved-word required-column-in-subclass
    duplicate-entity-name duplicate-discriminator required-relation-cycle target-type-mismatch table-on-subclass unknown-generator mixed-insertable
    mapped-by-not-association cascade-remove-shared unordered-list-collection
  `),
  'mapped-by-unknown': 'warning',
  'mapped-by-wrong-type': 'warning',
  'mapped-by-both-sides': 'warning',
  'inverse-kind-mismatch': 'info',
  'to-many-not-collection': 'info',
  'to-one-on-collection': 'info',
};

function reader(settings: Settings, path: string, module: string): Reader {
  const setUp = detectSetUp(settings, path);
  const isJspa = module.startsWith('@themost/jspa');
  const title = isJspa
    ? 'jspa'
    : !setUp.isProviderKnown
      ? 'the JPA provider'
      : { hibernate: 'Hibernate', eclipselink: 'EclipseLink', openjpa: 'OpenJPA' }[setUp.provider];
  const modern = !module.startsWith('jakarta')
    ? {}
    : setUp.provider === 'hibernate'
      ? modernHibernate
      : accepted('id-class-contract/serializable');
  const dialect: Dialect = {
    family: 'jpa',
    title,
    traits: { ...jpaTraits(setUp), ...(isJspa && { embedsByType: false, impliesDiscriminator: false, plainBasesPersist: true }) },
    verdicts: {
      ...common,
      ...providers[setUp.provider],
      ...modern,
      ...(setUp.enhanced && accepted('no-default-constructor unextendable-entity/final lazy-inverse-one-to-one')),
      ...(isJspa && jspaVerdicts),
    },
    naming: new JpaNaming(setUp, isJspa),
    spelling: new JpaSpelling(module, isJspa),
  };
  return { dialect, readClass: (annotated) => readClass(annotated, { dialect, isJspa, provider: setUp.provider }) };
}

export const jpa: DialectDefinition = {
  name: 'jpa',
  module: 'jakarta.persistence',
  ownsModule: (module) => module === '@themost/jspa' || module === 'jpa',
  names: typeScriptNames,
  roleNames: ['Entity', 'MappedSuperclass', 'Embeddable'],
  takesOneArgument: true,
  hints,
  reader,
};
