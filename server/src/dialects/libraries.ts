import type { Libraries } from '../symbols/symbols';
import { schemaFactories } from './common/schema-ids';
import { words, type DialectDefinition } from './definition';
import { jpa } from './jpa/definition';
import { hibernateNames, jpaNames, lombokNames } from './jpa/names';
import { mikroOrm } from './mikro-orm/definition';
import { typeorm } from './typeorm/definition';

/** A class that carries the decorators of several is read as the first. */
export const definitions: readonly DialectDefinition[] = [typeorm, mikroOrm, jpa];

const owners = new Map<string, DialectDefinition | undefined>();

export function definitionOwning(module: string): DialectDefinition | undefined {
  if (!owners.has(module)) {
    if (owners.size > 5000) owners.clear();
    owners.set(
      module,
      definitions.find((definition) => definition.ownsModule(module)),
    );
  }
  return owners.get(module);
}

const unrelatedModules = new RegExp(
  `^(?:${words(`
    @nestjs/.* @angular/.* @tsed/(?:schema|common|di|json-mapper) @automapper/.* @loopback/.* @typegoose/.* @deepkit/.* @adonisjs/.* @ngrx/.* @ngxs/.*
    @stencil/.* @mikro-orm/nestjs @ptc-org/.* @nestjs-query/.* @dataui/.* @nestjsx/.* @sequelize/.* @aws/.* class-validator.* class-transformer.* class-sanitizer
    type-graphql.* sequelize-typescript routing-controllers.* inversify tsyringe typedi mobx.* lit(?:/.*)? vue-.* remult nestjs-i18n reflect-metadata mikro-orm-soft-delete
  `).join('|')})$`,
);

/** Frameworks whose decorators never map a column, and other ORMs whose names resemble JPA's. */
export function isUnrelated(module: string): boolean {
  return unrelatedModules.test(module);
}

const javaExports = new Map<string, ReadonlySet<string>>([
  ['jakarta.persistence', jpaNames],
  ['javax.persistence', jpaNames],
  ['org.hibernate.annotations', hibernateNames],
  ['lombok', lombokNames],
  ['org.springframework.data.jpa.repository', new Set(['Query'])],
  ['java.util', new Set(words('List Set Map Collection SortedSet SortedMap Date Calendar UUID ArrayList HashSet HashMap'))],
  [
    'java.lang',
    new Set(
      words(
        'String Long Integer Short Byte Double Float Boolean Character Object Number Class Override Deprecated SuppressWarnings Comparable',
      ),
    ),
  ],
]);

export const libraries: Libraries = {
  isLibrary: (module) => definitionOwning(module) !== undefined,
  mayExport: (module, name) =>
    javaExports.get(module)?.has(name) ?? (definitionOwning(module)?.names.has(name) === true || schemaFactories.includes(name)),
};
