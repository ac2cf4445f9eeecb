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
    const documented = this.documented(place);
    const [first] = documented;
    if (!first) return undefined;
    if (!first.applied.direct) return inWrapper(place.call, documented, this.cursor);
    return new ArgumentSearch(first.manual, this.cursor, (call) => this.inAnnotation({ ...place, call })).inCall(place.call, first.name);
  }

  inSchema(): Mention | undefined {
    const { code, cursor } = this;
    const call = code.watchedCalls.findLast((each) => encloses(each, cursor));
    const made = call && new Evaluator(this.settings.symbols).evaluate(call, { code });
    if (!call || made?.kind !== 'invocation' || !schemaFactories.includes(made.name)) return undefined;
    const definition = definitionOwning(made.module);
    return definition && new ArgumentSearch(typeScriptManual(definition.name), cursor).inCall(call, made.name);
  }

  private documented({ call, owner, member }: AnnotationPlace): Documented[] {
    const { code, settings } = this;
    const all = new Recognition(settings.symbols, { code, owner }, settings.configuration(code.path)).recognise([call], member?.name);
    const known = (applied: Applied, manual: Manual | undefined, name: string): Documented[] =>
      manual && subjectOf(manual, name) ? [{ applied, manual, name }] : [];
    if (code.language === 'java') return all.flatMap((applied) => known(applied, javaManual(applied.module), dottedName(call.callee)?.split('.').at(-1) ?? ''));

    const reading = all.length > 0 && owner ? this.catalog.codeClass(owner.id)?.ownReading() : undefined;
    const isJpa = ({ origin, module, name }: Applied): boolean =>
      origin === reading?.origin || (jpa.names.has(name) && /jpa|persistence/i.test(module)) || (!reading && jpaOnlyNames.has(name) && origin === this.jpaOrigin());
    // A wrapper over several ORMs is told in the one that its class is read in.
    const inDialect = all.filter(({ definition }) => definition !== undefined && definition === reading?.definition);
    return (inDialect.length > 0 ? inDialect : all).flatMap((applied) => {
      const definition = applied.definition ?? (isJpa(applied) ? jpa : undefined);
      return known(applied, definition && typeScriptManual(definition.name), applied.name);
    });
  }

  /** Where the file's other classes take their JPA decorators from. */
  private jpaOrigin(): string | undefined {
    return this.code.classes.map(({ id }) => this.catalog.codeClass(id)?.ownReading()?.origin).find((origin) => origin !== undefined);
  }
}
