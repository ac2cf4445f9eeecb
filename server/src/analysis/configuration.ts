import type { Severity } from './finding';

export const dialectNames = ['jpa', 'typeorm', 'mikro-orm'] as const;
export type DialectName = (typeof dialectNames)[number];

/** `default` is the ORM's own; `custom` makes every default name unknown. */
export const namingStrategies = ['default', 'snake-case', 'as-written', 'custom'] as const;
export type NamingStrategy = (typeof namingStrategies)[number];

export const jpaProviders = ['hibernate', 'eclipselink', 'openjpa'] as const;
export type JpaProvider = (typeof jpaProviders)[number];

/** What an `entitylint.json` tells the analysis about the files below it. */
export interface Configuration {
  readonly rules?: Readonly<Record<string, Severity | 'off'>>;
  readonly namingStrategy?: NamingStrategy;
  readonly jpaProvider?: JpaProvider;
  /** Modules that export a dialect's decorators under their usual names. */
  readonly modules?: Readonly<Record<string, DialectName>>;
  /** The project's own decorators by name, each with the one it stands for, as in `typeorm:Column`. */
  readonly decorators?: Readonly<Record<string, string>>;
}
