import type { WorkspaceCatalog } from '../../dialects/catalog';
import { schemaFactories } from '../../dialects/common/schema-ids';
import type { Settings } from '../../dialects/common/settings';
import { jpa } from '../../dialects/jpa/definition';
import { jpaOnlyNames } from '../../dialects/jpa/names';
import { definitionOwning } from '../../dialects/libraries';
import { Recognition, type Applied } from '../../dialects/recognition';
import { Evaluator } from '../../symbols/evaluator';
import { dottedName } from '../../symbols/java-names';
import type { ClassDeclaration, CodeFile, MemberDeclaration } from '../../syntax/declarations';
import type { Call } from '../../syntax/expressions';
import { encloses, type Site } from '../../syntax/site';
import { ArgumentSearch } from './arguments';
import { javaManual, typeScriptManual } from './manuals';
import { subjectOf, type Manual, type Mention } from './mention';
import { inWrapper, type Documented } from './wrappers';

/** The annotation that the cursor is in, and what carries it. */
export interface AnnotationPlace {
  readonly call: Call;
  readonly owner?: ClassDeclaration;
  readonly member?: MemberDeclaration;
}

export function annotationAt(code: CodeFile, cursor: Site): AnnotationPlace | undefined {
  const among = (calls: readonly Call[]): Call | undefined => calls.findLast((call) => encloses(call, cursor));
  for (const owner of code.classes) {
    const own = among(owner.annotations);
    if (own) return { call: own, owner };
    for (const member of encloses(owner, cursor) ? owner.members : []) {
      const call = among(member.annotations);
      if (call) return { call, owner, member };
    }
  }
  const call = among(code.packageAnnotations);
  return call && { call };
}

/** Finds what is mentioned at one place of a TypeScript or Java file. */
export class CodeMentions {
  constructor(
    private readonly catalog: WorkspaceCatalog,
    private readonly settings: Settings,
    private readonly code: CodeFile,
    private readonly cursor: Site,
  ) {}

  inAnnotation(place: AnnotationPlace): Mention | undefined {
    const search = (manual: Manual, name: string): Mention | undefined =>
      new ArgumentSearch(manual, this.cursor, (call) => this.inAnnotation({ ...place, call })).inCall(place.call, name);
    if (this.code.language === 'java') {
      const name = dottedName(place.call.callee) ?? '';
      const manual = this.javaManualOf(name, place.owner);
      return manual && search(manual, name.slice(name.lastIndexOf('.') + 1));
    }
    const documented = this.documented(place);
    const [first] = documented;
    return first?.applied.direct ? search(first.manual, first.name) : inWrapper(place.call, documented, this.cursor);
  }

  inSchema(call: Call): Mention | undefined {
    const made = new Evaluator(this.settings.symbols).evaluate(call, { code: this.code });
    if (made.kind !== 'invocation' || !schemaFactories.includes(made.name)) return undefined;
    const definition = definitionOwning(made.module);
    return definition && new ArgumentSearch(typeScriptManual(definition.name), this.cursor).inCall(call, made.name);
  }

  /** The manuals know more of a package's names than the readers need to, and so settle the wildcard imports that are left. */
  private javaManualOf(name: string, owner: ClassDeclaration | undefined): Manual | undefined {
    const symbol = this.settings.symbols.java.resolve(name, this.code, owner, false);
    if (symbol.kind !== 'external') return undefined;
    const packages = symbol.module ? [symbol.module] : this.code.imports.filter(({ local }) => local === '*').map(({ module }) => module);
    // An import of a nested annotation ends its package with the outer one's name.
    const manuals = packages.map((module) => javaManual(module.replace(/\.FetchProfile$/, ''), symbol.name));
    return manuals.find((manual) => manual && subjectOf(manual, symbol.name.replace(/^FetchProfile\./, '')));
  }

  private documented({ call, owner, member }: AnnotationPlace): Documented[] {
    const { code, settings } = this;
    const all = new Recognition(settings.symbols, { code, owner }, settings.configuration(code.path)).recognise([call], member?.name);
    const reading = all.length > 0 && owner ? this.catalog.codeClass(owner.id)?.ownReading() : undefined;
    const isJpa = ({ origin, module, name }: Applied): boolean =>
      origin === reading?.origin ||
      (jpa.names.has(name) && /jpa|persistence/i.test(module)) ||
      (!reading && jpaOnlyNames.has(name) && origin === this.jpaOrigin());
    // A wrapper over several ORMs is told first in the one that its class is read in.
    const rank = ({ definition }: Applied): number => (definition && definition === reading?.definition ? 0 : 1);
    return all
      .toSorted((a, b) => rank(a) - rank(b))
      .flatMap((applied) => {
        const definition = applied.definition ?? (isJpa(applied) ? jpa : undefined);
        const manual = definition && typeScriptManual(definition.name);
        return manual && subjectOf(manual, applied.name) ? [{ applied, manual, name: applied.name }] : [];
      });
  }

  /** Where the file's other classes take their JPA decorators from. */
  private jpaOrigin(): string | undefined {
    return this.code.classes.map(({ id }) => this.catalog.codeClass(id)?.ownReading()?.origin).find((origin) => origin !== undefined);
  }
}
