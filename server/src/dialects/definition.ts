import type { DialectName } from '../analysis/configuration';
import type { Dialect } from '../model/dialect';
import type { ClassMapping } from '../model/mapping';
import type { AnnotatedClass } from './common/annotated';
import type { Options } from './common/options';
import type { Hint, Settings } from './common/settings';

/** A dialect as one project has set it up, and the way it reads a class. */
export interface Reader {
  readonly dialect: Dialect;
  readClass(annotated: AnnotatedClass): ClassMapping;
}

/** What an ORM's folder gives to the rest. */
export interface DialectDefinition {
  readonly name: DialectName;
  /** The module that fixes import from when the code does not show one. */
  readonly module: string;
  ownsModule(module: string): boolean;
  /** Every decorator or annotation that it has. */
  readonly names: ReadonlySet<string>;
  /** Those that make a class an entity, an embeddable or a mapped superclass. */
  readonly roleNames: readonly string[];
  /** Its decorators take a lone value or an options object, rather than arguments followed by options. */
  readonly takesOneArgument: boolean;
  /** Called for every file, so it has to be quick. */
  hints(path: string, text: string): Hint[];
  /** `module` is where the class's decorators come from, which can tell the version. */
  reader(settings: Settings, path: string, module: string): Reader;
  /** The annotations that a schema object amounts to. */
  translateSchema?(factory: string, schema: Options, id: string): AnnotatedClass;
}

export function words(text: string): string[] {
  return text.trim().split(/\s+/);
}
