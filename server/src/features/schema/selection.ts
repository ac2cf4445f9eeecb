import type { Entity } from '../../model/entity';
import { habitsOf, type Context } from './habits';

export interface Selection {
  readonly entities: readonly Entity[];
  /** How many entities of tests are not among them. */
  readonly leftOut: number;
  /** The folders of their packages or modules. */
  readonly packages: readonly string[];
  /** The databases that those are set up for. */
  readonly drivers: readonly string[];
}

/** The entities of tests are models of their own, so they count only where there are no others. */
export function selectEntities({ model, settings }: Context, includes: (file: string) => boolean): Selection {
  const { projects } = settings.symbols;
  const fileOf = ({ mapping }: Entity): string => mapping.site.file;
  const all = model.allEntities().filter((entity) => includes(fileOf(entity)));
  const main = all.filter((entity) => !projects.isTest(fileOf(entity)));
  const entities = main.length > 0 ? main : all;
  const samples = new Map(entities.map((entity) => [projects.projectOf(fileOf(entity)), entity]));
  const drivers = new Set([...samples.values()].flatMap((entity) => settings.nearby(habitsOf(entity).driverHint, fileOf(entity))));
  drivers.delete('any');
  return { entities, leftOut: all.length - entities.length, packages: [...samples.keys()], drivers: [...drivers] };
}
