import type { Configuration } from '../analysis/configuration';
import type { Note } from '../analysis/finding';
import type { Marker } from '../model/facts';
import { Evaluator } from '../symbols/evaluator';
import { dottedName } from '../symbols/java-names';
import { isDecided } from '../symbols/operators';
import { fileOfId, folderOf } from '../symbols/paths';
import { splitSpecifier } from '../symbols/projects';
import type { Symbols } from '../symbols/symbols';
import { computedText, slot, type RecordValue, type Scope, type Slot, type Value } from '../symbols/values';
import type { Call } from '../syntax/expressions';
import { siteOf } from '../syntax/site';
import { Annotation } from './common/options';
import type { DialectDefinition } from './definition';
import { javaAnnotationName } from './jpa/names';
import { jpa } from './jpa/definition';
import { definitionOwning, definitions, isUnrelated } from './libraries';

/** A decorator or annotation as it is known by where it comes from. */
export interface Applied {
  /** Undefined for a module that is no known ORM. */
  readonly definition: DialectDefinition | undefined;
  readonly module: string;
  /** The package, or the workspace folder, that declares it. */
  readonly origin: string;
  readonly name: string;
  readonly args: readonly Slot[];
  readonly call: Call;
  /** It is written here rather than applied by a wrapper. */
  readonly direct: boolean;
  /** Whatever it does to the mapping is accounted for. */
  readonly understood: boolean;
}

const none: readonly never[] = [];

/** Tells what decorators and annotations are, following wrappers into their bodies. */
export class Recognition {
  /** A class uses a few decorators many times. */
  private readonly libraryCallees = new Map<string, Value>();

  constructor(
    private readonly symbols: Symbols,
    private readonly scope: Scope,
    private readonly configuration: Configuration,
  ) {}

  /** `member` is the name of what is decorated, and undefined for a class. */
  recognise(calls: readonly Call[], member: string | undefined): readonly Applied[] {
    const [first] = calls;
    if (!first) return none;
    return calls.length === 1 ? this.recogniseOne(first, member) : calls.flatMap((call) => this.recogniseOne(call, member));
  }

  /** The annotations of one dialect, and a note on anything else that may map. `origin` is where unlisted JPA decorators come from. */
  select(
    applied: readonly Applied[],
    definition: DialectDefinition,
    origin: string | undefined,
  ): { annotations: readonly Annotation[]; gap?: Note } {
    const annotations: Annotation[] = [];
    let gap: Note | undefined;
    for (const entry of applied) {
      const belongs = entry.definition
        ? entry.definition === definition && entry.understood
        : entry.origin === origin && definition.names.has(entry.name);
      if (belongs) annotations.push(this.annotation(entry, definition));
      else if (!entry.understood)
        gap ??= { site: siteOf(entry.call), message: `What @${dottedName(entry.call.callee) ?? entry.name} does cannot be followed.` };
    }
    return { annotations, gap };
  }

  annotation({ name, args, call, direct, module }: Applied, definition: DialectDefinition): Annotation {
    const { file, start, end } = call;
    const last = args.findLast(({ value }) => value.kind !== 'literal' || (value.value !== undefined && value.value !== null));
    const positional = args.length - (last?.value.kind === 'record' ? 1 : 0);
    const marker: Marker = { name, form: direct ? 'annotation' : 'indirect', module, positional, file, start, end };
    if (!definition.takesOneArgument) {
      const record = args.findLast(({ value }) => value.kind === 'record')?.value as RecordValue | undefined;
      return new Annotation(
        this.symbols,
        marker,
        args,
        record,
        record?.open ?? (last !== undefined && !isDecided(last.value) && !isGlobalType(last.value)),
      );
    }
    if (!last || (last.value.kind === 'record' && !last.value.label))
      return new Annotation(this.symbols, marker, args, last?.value as RecordValue | undefined);
    const record: RecordValue = { kind: 'record', fields: [{ key: 'value', entry: last.at, ...last }], open: false, file, start, end };
    const listed = direct && (last.value.kind === 'list' || last.value.kind === 'record') ? { ...marker, lone: siteOf(last.at) } : marker;
    return new Annotation(this.symbols, listed, args, record, this.scope.code.language !== 'java' && !isDecided(last.value));
  }

  private recogniseOne(call: Call, member: string | undefined): readonly Applied[] {
    const evaluator = new Evaluator(this.symbols);
    const known = (definition: DialectDefinition | undefined, module: string, name: string, direct = true): Applied[] => {
      const args = evaluator.evaluateAll(call.args ?? none, this.scope).items;
      return [
        {
          definition,
          module,
          origin: definition ? module : splitSpecifier(module)[0],
          name,
          args,
          call,
          direct,
          understood: definition !== undefined,
        },
      ];
    };
    const { code, owner } = this.scope;
    if (code.language === 'java') {
      const symbol = this.symbols.java.resolve(dottedName(call.callee) ?? '', code, owner, false);
      // A provider's annotations are its own even where the workspace holds their source.
      const module =
        symbol.kind === 'external'
          ? symbol.module
          : (/\/((?:org\/hibernate|jakarta|javax)\/.*)\/[^/]+$/.exec(fileOfId(symbol.id))?.[1]?.replaceAll('/', '.') ?? '');
      const name = javaAnnotationName(module, symbol.name);
      return name ? known(jpa, module, name) : none;
    }
    const configured = this.configured(call);
    if (configured) return known(configured.definition, configured.module, configured.name, configured.direct);
    const callee = this.calleeOf(call, evaluator);
    if (callee.kind !== 'external' || callee.name === 'applyDecorators') return this.follow(evaluator, callee, call, member);
    return isUnrelated(callee.module) ? none : known(definitionOwning(callee.module), callee.module, callee.name.replace(/^default\./, ''));
  }

  private calleeOf({ callee }: Call, evaluator: Evaluator): Value {
    if (callee.kind !== 'identifier') return evaluator.evaluate(callee, this.scope);
    const value = this.libraryCallees.get(callee.name) ?? evaluator.evaluate(callee, this.scope);
    if (value.kind === 'external' && value.name !== 'applyDecorators') this.libraryCallees.set(callee.name, value);
    return value;
  }

  private configured(call: Call): { definition: DialectDefinition; module: string; name: string; direct: boolean } | undefined {
    const { decorators, modules } = this.configuration;
    if (!decorators && !modules) return undefined;
    const [first = '', member] = (dottedName(call.callee) ?? '').split('.');
    const imported = this.scope.code.imports.find(({ local }) => local === first);
    const name = member ?? (imported && imported.imported !== 'default' ? imported.imported : first);
    const [dialect, standsFor] = decorators && Object.hasOwn(decorators, name) ? (decorators[name]?.split(':') ?? []) : [];
    const definition = definitions.find((candidate) => candidate.name === (dialect ?? (imported && modules?.[imported.module])));
    if (!definition || (standsFor === undefined && !definition.names.has(name))) return undefined;
    return {
      definition,
      name: standsFor ?? name,
      module: standsFor === undefined && imported ? imported.module : definition.module,
      direct: standsFor === undefined,
    };
  }

  private follow(evaluator: Evaluator, callee: Value, call: Call, member: string | undefined): readonly Applied[] {
    const args = evaluator.evaluateAll(call.args ?? none, this.scope).items;
    const subject = [slot({ kind: 'subject', ...siteOf(call) }), ...(member === undefined ? [] : [slot(computedText(member, call))])];
    const decorator = call.args ? evaluator.call(callee, args, call) : callee;
    evaluator.call(decorator, subject, call);
    const found = evaluator.applications.filter((application) => !isUnrelated(application.decorator.module));
    // A wrapper over several ORMs picks one by a setting, and each ORM's branch holds whenever that ORM runs.
    const switchesOrm = new Set(found.flatMap(({ decorator: { module } }) => definitionOwning(module) ?? [])).size > 1;
    const applied = found.map(({ decorator: { module, name, args: given }, conditional }): Applied => {
      const definition = definitionOwning(module);
      const isOneOfSeveral = found.filter(({ decorator: other }) => other.name === name && other.module === module).length > 1;
      const understood = definition !== undefined && (!conditional || (switchesOrm && !isOneOfSeveral));
      return { definition, module, origin: splitSpecifier(module)[0], name, args: given ?? none, call, direct: false, understood };
    });
    const name = callee.kind === 'function' ? (callee.name ?? '') : '';
    const root = dottedName(call.callee)?.split('.')[0];
    const module = this.scope.code.imports.find(({ local }) => local === root)?.module ?? '';
    const isOwn = applied.length === 0;
    const rest: Applied = {
      definition: undefined,
      module,
      origin: folderOf(callee.file),
      name: isOwn ? name : '',
      args,
      call,
      direct: true,
      understood: !evaluator.escaped,
    };
    // Decorators apply from the bottom up, so the last one applied reads as the first one written.
    return isOwn || evaluator.escaped ? [...applied.reverse(), rest] : applied.reverse();
  }
}

function isGlobalType(value: Value): boolean {
  return value.kind === 'external' && value.module === '' && /^(?:String|Number|Boolean|Date)$/.test(value.name);
}
