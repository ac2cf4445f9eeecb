import type { Marker } from '../model/facts';
import type { ClassMapping } from '../model/mapping';
import { Evaluator } from '../symbols/evaluator';
import type { CodeFile } from '../syntax/declarations';
import { siteOf } from '../syntax/site';
import type { Reading } from './annotated-classes';
import type { AnnotatedClass } from './common/annotated';
import { Options } from './common/options';
import { schemaFactories, schemaIdAt } from './common/schema-ids';
import type { Settings } from './common/settings';
import type { XmlReading } from './common/xml-context';
import { jpa } from './jpa/definition';
import { definitionOwning } from './libraries';
import { xmlFormats } from './xml-formats';

export type Detached = XmlReading;

/** Reads the mappings that stand apart from their classes: XML files and schema objects. */
export class DetachedMappings {
  constructor(
    private readonly settings: Settings,
    private readonly annotatedClass: (classId: string, fallback: Reading) => AnnotatedClass | undefined,
  ) {}

  read(file: string): Detached {
    const { sources } = this.settings.symbols;
    if (sources.language(file) !== 'xml') {
      const code = sources.code(file);
      return { mappings: code ? this.readSchemas(code) : [], facts: {} };
    }
    const { root, malformed } = sources.xml(file) ?? {};
    const reading =
      root &&
      xmlFormats
        .get(root.name)
        ?.read(root, this.settings, (classId) => this.annotatedClass(classId, { definition: jpa, module: jpa.module }));
    if (!malformed || !reading) return reading ?? { mappings: [], facts: { malformed } };
    // What could be read of a broken file keeps other files' findings steady, but is no ground for findings of its own.
    const damagedWords = new Set(sources.text(file)?.match(/[\p{L}\d_$]+/gu));
    const { dialect, classNames, generators } = reading.facts;
    return {
      ...reading,
      mappings: reading.mappings.map((mapping) => ({ ...mapping, damagedWords })),
      facts: { dialect, classNames, generators, malformed },
    };
  }

  private readSchemas(code: CodeFile): ClassMapping[] {
    const { symbols } = this.settings;
    return code.watchedCalls.flatMap((call): ClassMapping[] => {
      const made = new Evaluator(symbols).evaluate(call, { code });
      if (made.kind !== 'invocation' || !schemaFactories.includes(made.name)) return [];
      const definition = definitionOwning(made.module);
      const given = made.args?.[0];
      if (!definition?.translateSchema || !given) return [];
      const whole: Marker = { name: made.name, form: 'object', module: made.module, positional: 0, ...siteOf(call) };
      const annotated = definition.translateSchema(
        made.name,
        new Options(symbols, whole, undefined).optionsOf(given, made.name),
        schemaIdAt(call),
      );
      const damagedWords =
        code.damage.length > 0 ? new Set(symbols.sources.text(code.path)?.match(/[\p{L}\d_$]+/gu)) : annotated.damagedWords;
      return [definition.reader(this.settings, code.path, made.module).readClass({ ...annotated, damagedWords })];
    });
  }
}
