import type { Dialect } from '../../model/dialect';
import { databaseOf, databaseTraits } from '../common/databases';
import { namingOptions } from '../common/naming-options';
import { only, withoutComments, type Hint, type Settings } from '../common/settings';
import { words, type DialectDefinition, type Reader } from '../definition';
import { readClass } from './classes';
import { MikroNaming } from './naming';
import { translateSchema } from './schema';
import { MikroSpelling } from './spelling';

const strategies = new Map([
  ['UnderscoreNamingStrategy', 'default'],
  ['EntityCaseNamingStrategy', 'as-written'],
]);

function hints(path: string, text: string): Hint[] {
  if (!text.includes('@mikro-orm/')) return [];
  const active = withoutComments(text);
  const isManifest = path.endsWith('/package.json');
  const drivers = active.matchAll(/@mikro-orm\/(postgresql|pglite|mysql|mariadb|sqlite|better-sqlite|libsql|mssql|oracledb|mongodb)\b/g);
  const found: Hint[] = Array.from(drivers, ([, driver = '']) => ['mikro.driver', databaseOf(driver)]);
  if (active.includes(isManifest ? '"@mikro-orm/reflection"' : 'TsMorphMetadataProvider')) found.push(['mikro.provider', 'source']);
  else if (/metadataProvider\s*:/.test(active))
    found.push(['mikro.provider', /metadataProvider\s*:\s*Reflect/.test(active) ? 'reflect' : 'source']);
  if (/\bdriver\s*:\s*[\w.]+[[(]/.test(active)) found.push(['mikro.driver', 'any']);
  // The option takes a class, so an instance belongs to another library, and the interface's name is a type annotation.
  const namings = namingOptions(active).filter((name) => !/^new\b|^NamingStrategy$/.test(name));
  for (const name of namings) found.push(['mikro.naming', strategies.get(name) ?? 'custom']);
  for (const [, check = ''] of active.matchAll(/\b(checkDuplicate\w+|checkNonPersistentCompositeProps)\s*:\s*false/g))
    found.push([`mikro.${check}`, 'off']);
  for (const [, mode = ''] of active.matchAll(/\bembeddables\s*:\s*\{\s*prefixMode\s*:\s*['"](\w+)/g))
    found.push(['mikro.prefixMode', mode]);
  for (const [, list = ''] of active.matchAll(/\bentities\s*:\s*(\[[^\]]{0,2000}\])/g)) found.push(['entities', list.replace(/\s/g, '')]);
  if (/\bdefineConfig\(\{/.test(active) && !/\.\.\.|metadataProvider/.test(active)) found.push(['mikro.configuration', 'whole']);
  return found;
}

function reader(settings: Settings, path: string, module: string): Reader {
  const version = module.startsWith('@mikro-orm/decorators') ? 7 : (settings.dependencyVersion('@mikro-orm/core', path) ?? 6);
  const drivers = settings.nearby('mikro.driver', path);
  const driver = drivers.includes('any') ? undefined : only(drivers);
  const namings = settings.nearby('mikro.naming', path);
  const isOwnNaming = settings.own('mikro.naming', path).length > 0;
  const detected =
    namings.length === 0
      ? driver === 'mongodb'
        ? 'custom'
        : 'default'
      : isOwnNaming || only(namings) === 'default'
        ? (only(namings) ?? 'custom')
        : 'custom';
  const readsSourceTypes = settings.nearby('mikro.provider', path).includes('source');
  const isOff = (check: string): boolean => settings.nearby(`mikro.${check}`, path).length > 0;
  const relativePrefixes = (only(settings.nearby('mikro.prefixMode', path)) ?? (version >= 7 ? 'relative' : 'absolute')) === 'relative';
  const dialect: Dialect = {
    family: 'mikro-orm',
    title: 'MikroORM',
    traits: {
      ownership: 'mapped-by',
      oneWayOneToMany: false,
      plainBasesPersist: true,
      embeddablesMarked: true,
      redeclaration: 'subclass',
      repeatsAddColumns: true,
      embedsByType: false,
      impliesDiscriminator: false,
      looksForOtherEndIn: 'subclasses',
      pairsExactly: true,
      references: 'column',
      mergesJoinColumns: false,
      sharesCompositeParts: true,
      ...databaseTraits(driver),
      quotesNames: true,
      nullableColumns: false,
      nullableAssociations: false,
      relaxesSubclassColumns: true,
      discriminatorIsMember: true,
      readsSourceTypes,
      collectionClass: { name: 'Collection', module: '@mikro-orm/core' },
      opaqueType: { name: 'Rel', module: '@mikro-orm/core' },
    },
    verdicts: {
      'inverse-kind-mismatch/owner': 'warning',
      'to-one-on-collection': 'warning',
      'to-many-not-collection': 'warning',
      'target-type-mismatch': 'warning',
      'uninferable-column-type/stored-as-text': 'warning',
      'unknown-referenced-column': 'warning',
      'unknown-referenced-column/attribute': 'error',
      'referenced-column-not-unique/attribute': 'error',
      'repeated-column/parent-key': 'accepted',
      'inverse-mismatch/claimed': 'warning',
      'bad-order-by': 'warning',
      'invalid-version-type': 'warning',
      'multiple-versions': 'warning',
      'missing-mapped-by/one-way': 'accepted',
      'column-type-mismatch': 'accepted',
      ...(isOff('checkDuplicateFieldNames') && { 'repeated-column': 'accepted' }),
      ...((isOff('checkDuplicateTableNames') || isOff('checkDuplicateEntities')) && { 'duplicate-table': 'accepted' }),
      ...((version >= 7 || isOff('checkDuplicateEntities')) && { 'duplicate-entity-name': 'accepted' }),
      ...(isOff('checkNonPersistentCompositeProps') && { 'column-never-written/composite': 'accepted' }),
      'discriminator-map-mismatch/unknown': version >= 7 ? 'error' : 'accepted',
      ...(version >= 7 && { 'discriminator-map-mismatch/misspelt': 'error' }),
      ...(drivers.includes('mongodb') && { 'nullability-mismatch': 'accepted', 'uninferable-column-type/stored-as-text': 'accepted' }),
    },
    naming: new MikroNaming(settings.configuration(path).namingStrategy ?? detected, relativePrefixes, version),
    spelling: new MikroSpelling(version),
  };
  const compilation = settings.compilation(path);
  // Version 7 reads decorator metadata only when the configuration asks for it, and ES decorators come with none.
  const providers = settings.nearby('mikro.provider', path);
  const lacksProvider = version >= 7 && providers.length === 0 && settings.own('mikro.configuration', path).length > 0;
  const context = {
    dialect,
    version,
    driver,
    compilation: module.endsWith('/es') || lacksProvider ? { ...compilation, emitsMetadata: false } : compilation,
  };
  return { dialect, readClass: (annotated) => readClass(annotated, context) };
}

export const mikroOrm: DialectDefinition = {
  name: 'mikro-orm',
  module: '@mikro-orm/core',
  ownsModule: (module) => module.startsWith('@mikro-orm/') && module !== '@mikro-orm/nestjs',
  names: new Set(
    words(`
    Entity Embeddable Property PrimaryKey SerializedPrimaryKey Enum Formula Embedded OneToOne ManyToOne OneToMany ManyToMany Index Unique Check Filter
    BaseEntity Collection Ref Rel Opt p
  `),
  ),
  roleNames: ['Entity', 'Embeddable'],
  takesOneArgument: false,
  hints,
  reader,
  translateSchema,
};
