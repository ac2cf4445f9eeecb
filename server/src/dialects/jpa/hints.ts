import type { JpaProvider } from '../../analysis/configuration';
import { baseName } from '../../symbols/paths';
import { isScript } from '../../symbols/projects';
import { databaseOf } from '../common/databases';
import { only, withoutComments, type Hint, type Settings } from '../common/settings';

const providerNames: readonly (readonly [JpaProvider, RegExp])[] = [
  ['eclipselink', /org\.eclipse\.persistence|eclipselink/i],
  ['openjpa', /openjpa/i],
  ['hibernate', /org\.hibernate\.(?:jpa|ejb|orm)|hibernate-(?:core|entitymanager|orm)|spring-boot-starter-data-jpa/],
];

function providersIn(text: string): JpaProvider[] {
  return providerNames.filter(([, pattern]) => pattern.test(text)).map(([name]) => name);
}

export function hints(path: string, text: string): Hint[] {
  if (isScript(path)) return [];
  if (path.endsWith('.java')) return javaHints(text);
  const isBuild = /^pom\.xml$|\.gradle(?:\.kts)?$|\.toml$/.test(baseName(path));
  if (!isBuild && !/hibernate|<persistence-unit|delimited-identifiers/i.test(text)) return [];
  const active = path.endsWith('.xml') ? text.replace(/<!--[^]*?(?:-->|$)/g, '') : withoutComments(text);
  const found: Hint[] = [];
  if (isBuild) {
    const dependencies = active
      .replace(/<exclusion>[^]*?(?:<\/exclusion>|$)|^.*\bexclude\b.*$/gm, '')
      .replace(/org\.eclipse\.persistence(?:<\/groupId>\s*<artifactId>|:)org\.eclipse\.persistence\.(?:moxy|antlr|asm|core)/g, '');
    found.push(...providersIn(dependencies).map((name): Hint => ['jpa.library', name]));
    if (/spring-boot-starter-data-jpa|spring\.boot\.starter\.data\.jpa/.test(active)) found.push(['jpa.spring', 'boot']);
    for (const [name] of dependencies.matchAll(/org\.postgresql|mysql-connector|mariadb-java-client|sqlite-jdbc/g))
      found.push(['jpa.driver', databaseOf(name)]);
    if (active.includes('quarkus-hibernate')) found.push(['jpa.enhanced', 'on']);
    if (/kotlin|scala-|groovy-maven|['"]groovy['"]/.test(active)) found.push(['jvm.other', 'language']);
  }
  for (const [, name = ''] of active.matchAll(/<provider>([^<]*)/g))
    found.push(...providersIn(name).map((provider): Hint => ['jpa.provider', provider]));
  for (const [, name = ''] of active.matchAll(/(?:physical[-_]naming[-_]|physical-)strategy\W{1,40}(?:value\W+)?([\w.]+)/gi)) {
    const isSnake = /^org\.(?:hibernate|springframework)\..*(?:CamelCaseToUnderscores|SnakeCase|SpringPhysical)/.test(name);
    found.push(['jpa.physical', isSnake ? 'snake-case' : name.endsWith('PhysicalNamingStrategyStandardImpl') ? 'default' : 'custom']);
  }
  for (const [, name = ''] of active.matchAll(
    /(?:(?:implicit[-_]naming[-_]|implicit-)strategy|(?:ejb\.naming_|hibernate\.naming-)strategy)\W{1,40}(?:value\W+)?([\w.]+)/gi,
  )) {
    found.push([
      'jpa.implicit',
      /JpaCompliantImpl$|^(?:default|jpa)$/.test(name) ? 'default' : name.endsWith('SpringImplicitNamingStrategy') ? 'spring' : 'custom',
    ]);
  }
  for (const [, name = ''] of active.matchAll(/<persistence-unit\s[^<>]*?name="([^"]*)/g)) found.push(['jpa.units', name]);
  if (/globally_quoted_identifiers|auto_quote_keyword|delimited-identifiers|quote-identifiers/.test(active))
    found.push(['jpa.quotes', 'on']);
  return found;
}

function javaHints(text: string): Hint[] {
  const found: Hint[] = [];
  if (
    text.includes('NamingStrategy') &&
    !/^package org\.hibernate\b/m.test(text) &&
    /import org\.(?:hibernate|springframework\.boot)\.[\w.]*NamingStrategy/.test(text)
  )
    found.push(['jpa.implicit', 'custom']);
  if (text.includes('JpaVendorAdapter') && text.includes('EclipseLinkJpaVendorAdapter')) found.push(['jpa.provider', 'eclipselink']);
  if (text.includes('new LocalContainerEntityManagerFactoryBean')) found.push(['jpa.factory', 'own']);
  return found;
}

export interface JpaSetUp {
  readonly provider: JpaProvider;
  /** Whether the project says which provider it uses; where it does not, Hibernate is assumed. */
  readonly isProviderKnown: boolean;
  readonly physical: string;
  readonly implicit: string;
  readonly quotes: boolean;
  /** The build rewrites entity classes, adding what the provider needs. */
  readonly enhanced: boolean;
}

export function detectSetUp(settings: Settings, path: string): JpaSetUp {
  const configuration = settings.configuration(path);
  const isTypeScript = isScript(path);
  const nearby = (key: string): string[] => (isTypeScript ? settings.own(key, path) : settings.nearby(key, path));
  const libraries = nearby('jpa.library');
  // Hibernate comes along with Spring's starter, so another provider beside it is the one that was chosen.
  const detected = only(nearby('jpa.provider')) ?? only(libraries) ?? only(libraries.filter((name) => name !== 'hibernate'));
  const provider = configuration.jpaProvider ?? providerNames.find(([name]) => name === detected)?.[0];
  const isSpring = (provider ?? 'hibernate') === 'hibernate' && nearby('jpa.spring').length > 0;
  // Spring Boot's naming does not reach a factory that the application builds itself.
  const springDefault = nearby('jpa.factory').length > 0 ? 'custom' : 'snake-case';
  const choose = (key: string, fallback: string): string => (nearby(key).length === 0 ? fallback : (only(nearby(key)) ?? 'custom'));
  const chosen = configuration.namingStrategy;
  return {
    provider: provider ?? 'hibernate',
    isProviderKnown: provider !== undefined,
    physical: chosen ?? choose('jpa.physical', isSpring ? springDefault : 'default'),
    implicit: chosen ? (isSpring ? 'spring' : 'default') : choose('jpa.implicit', isSpring ? 'spring' : 'default'),
    enhanced: nearby('jpa.enhanced').length > 0,
    quotes: nearby('jpa.quotes').length > 0,
  };
}
