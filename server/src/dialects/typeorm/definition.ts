import type { Dialect } from '../../model/dialect';
import { databaseOf, databaseTraits } from '../common/databases';
import { namingOptions } from '../common/naming-options';
import { only, withoutComments, type Hint, type Settings } from '../common/settings';
import { words, type DialectDefinition, type Reader } from '../definition';
import { readClass } from './classes';
import { TypeormNaming } from './naming';
import { translateSchema } from './schema';
import { TypeormSpelling } from './spelling';

const driverOption =
  /\btype["']?\s*:\s*["']?(postgres|aurora-postgres|cockroachdb|mysql|aurora-mysql|mariadb|sqlite|better-sqlite3|sqljs|capacitor|cordova|expo|react-native|nativescript|mssql|oracle|sap|spanner|mongodb)\b/g;

function hints(path: string, text: string): Hint[] {
  const reusesSchemas = text.includes('EntitySchema') && /\bembeddeds\b|\.options\b/.test(text);
  return reusesSchemas ? [['typeorm.schemaParts', 'used'], ...setUpHints(path, text)] : setUpHints(path, text);
}

const setUpWords = ['DataSource', 'TypeOrmModule', 'ConnectionOptions', 'createConnection'];

function setUpHints(path: string, text: string): Hint[] {
  if (/\.(?:java|xml|properties|gradle|kts)$/.test(path) || (path.endsWith('.yml') && !path.includes('ormconfig'))) return [];
  const isSetUp = path.includes('ormconfig') || setUpWords.some((word) => text.includes(word));
  if (!isSetUp && !(text.includes('amingStrategy') && text.includes('typeorm'))) return [];
  const active = withoutComments(text);
  const found: Hint[] = Array.from(active.matchAll(driverOption), ([, driver = '']) => ['typeorm.driver', databaseOf(driver)]);
  if (/\btype\s*:\s*(?:process\.env|\w+(?:\.\w+)*(?:<[^>\n]{0,200}>)?\(|\w+(?:\.\w+)* as )/.test(active))
    found.push(['typeorm.driver', 'any']);
  for (const value of namingOptions(active)) {
    const name = /^new\s+(\w+)/.exec(value)?.[1];
    // The option takes an instance, so a bare class name is a type annotation.
    if (/^[A-Z][a-z]\w*$/.test(value)) continue;
    const isSnake = name === 'SnakeNamingStrategy' && active.includes('typeorm-naming-strategies');
    if (name !== undefined || !active.includes('@mikro-orm'))
      found.push(['typeorm.naming', isSnake ? 'snake-case' : name === 'DefaultNamingStrategy' ? 'default' : 'custom']);
  }
  if (/\bentityPrefix["']?\s*:/.test(active)) found.push(['typeorm.prefix', 'set']);
  if (/\bentitySkipConstructor["']?\s*:\s*true/.test(active)) found.push(['typeorm.skipConstructor', 'set']);
  for (const [, list = ''] of active.matchAll(/\bentities["']?\s*:\s*(\[[^\]]{0,2000}\])/g))
    found.push(['entities', list.replace(/\s/g, '')]);
  return found;
}

function reader(settings: Settings, path: string): Reader {
  const driver = only(settings.own('typeorm.driver', path).filter((name, _, all) => name !== 'any' || all.length > 1));
  const drivers = settings.nearby('typeorm.driver', path);
  const own = settings.own('typeorm.naming', path);
  const isNamedElsewhere =
    settings.own('typeorm.driver', path).length === 0 && settings.elsewhere('typeorm.naming', path).some((name) => name !== 'default');
  const strategy =
    settings.configuration(path).namingStrategy ?? (own.length > 0 ? (only(own) ?? 'custom') : isNamedElsewhere ? 'custom' : 'default');
  const dialect: Dialect = {
    family: 'typeorm',
    title: 'TypeORM',
    traits: {
      ownership: 'join',
      oneWayOneToMany: false,
      plainBasesPersist: true,
      embeddablesMarked: false,
      redeclaration: 'base',
      repeatsAddColumns: false,
      embedsByType: false,
      impliesDiscriminator: false,
      looksForOtherEndIn: 'subclasses',
      references: 'attribute',
      mergesJoinColumns: true,
      sharesCompositeParts: true,
      ...databaseTraits(driver),
      quotesNames: true,
      nullableColumns: false,
      nullableAssociations: true,
      relaxesSubclassColumns: true,
      discriminatorIsMember: true,
      readsSourceTypes: false,
      opaqueType: { name: 'Relation', module: 'typeorm' },
    },
    verdicts: {
      // TypeORM checks little about the two ends at start-up, and nothing that the owning end says about the other.
      'mapped-by-unknown': 'warning',
      'mapped-by-unknown/owner': 'info',
      'mapped-by-not-association': 'warning',
      'mapped-by-not-association/owner': 'accepted',
      'mapped-by-wrong-type': 'warning',
      'mapped-by-wrong-type/owner': 'info',
      'inverse-kind-mismatch': 'warning',
      'inverse-kind-mismatch/owner': 'info',
      'inverse-kind-mismatch/to-one': 'info',
      'both-sides-owning': 'warning',
      'both-sides-owning/self': 'accepted',
      'both-sides-owning/one-way': 'accepted',
      'repeated-column/shared-key': 'accepted',
      'missing-mapped-by/required': 'warning',
      'missing-association': 'warning',
      'not-embeddable': 'accepted',
      'not-embeddable/ring': 'error',
      'repeated-column/join': 'warning',
      'join-column-count': 'warning',
      'to-one-on-collection': 'warning',
      'to-many-not-collection': 'warning',
      'target-type-mismatch': 'warning',
      'nullability-mismatch/optional': 'accepted',
      'duplicate-table': 'warning',
      'duplicate-discriminator': 'error',
      'column-type-mismatch/day': 'info',
      ...(drivers.includes('cockroachdb') && { 'column-type-mismatch/integer': 'accepted' }),
      'column-type-mismatch/wide': driver === 'postgres' || driver === 'mysql' ? 'info' : 'accepted',
      ...(settings.nearby('typeorm.skipConstructor', path).length > 0 && { 'initialized-relation': 'accepted' }),
      ...(driver === 'mongodb' && { 'uninferable-column-type': 'accepted', 'column-type-mismatch': 'accepted' }),
    },
    naming: new TypeormNaming(strategy, settings.nearby('typeorm.prefix', path).length > 0),
    spelling: new TypeormSpelling(),
  };
  const context = {
    dialect,
    driver,
    mayHaveRareTypes: drivers.some((name) => /^(?:cockroachdb|spanner|oracle|mongodb)$/.test(name)),
    compilation: settings.compilation(path),
    namesByDefault: strategy === 'default',
    hasSchemaParts: settings.symbols.projects.isTest(path) || settings.nearby('typeorm.schemaParts', path).length > 0,
  };
  return { dialect, readClass: (annotated) => readClass(annotated, context) };
}

export const typeorm: DialectDefinition = {
  name: 'typeorm',
  module: 'typeorm',
  ownsModule: (module) => module === 'typeorm' || module.startsWith('typeorm/'),
  names: new Set(
    words(`
    Entity ChildEntity ViewEntity TableInheritance Tree Column PrimaryColumn PrimaryGeneratedColumn CreateDateColumn UpdateDateColumn DeleteDateColumn
    VersionColumn ObjectIdColumn ViewColumn VirtualColumn TreeLevelColumn Generated OneToOne ManyToOne OneToMany ManyToMany TreeParent TreeChildren
    JoinColumn JoinTable RelationId RelationCount Index Unique Check Exclusion ForeignKey BaseEntity Relation
  `),
  ),
  roleNames: ['Entity', 'ChildEntity', 'ViewEntity'],
  takesOneArgument: false,
  hints,
  reader,
  translateSchema,
};
