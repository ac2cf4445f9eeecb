import type { Ancestry, SourceClass, Target } from '../../model/mapping';
import { similarNames } from '../../model/spelling-hints';
import { heritageOf, parametersOf } from '../../symbols/heritage';
import { membersOf, type ClassMembers } from '../../symbols/members';
import type { Symbols } from '../../symbols/symbols';
import type { ClassDeclaration, CodeFile } from '../../syntax/declarations';
import { siteOf } from '../../syntax/site';
import type { AnnotatedClass, AnnotatedMember } from './annotated';
import { schemaIdOf } from './schema-ids';

export const noAncestry: Omit<Ancestry, 'joins'> = { mixins: [], typeArguments: [], parameters: [] };

/** Library classes that are known to map nothing. */
const emptyBases =
  /^(?:(?:typeorm|@mikro-orm\/[^:]+):BaseEntity|(?:java\.lang)?:Object|org\.springframework\.data\.domain:AbstractAggregateRoot|io\.quarkus\.[\w.]+:PanacheEntityBase)$/;

/** What the declaration of a class says, whichever way it is mapped. */
export function describeClass(
  symbols: Symbols,
  code: CodeFile,
  declaration: ClassDeclaration,
): Pick<AnnotatedClass, 'code' | 'declaration' | 'source' | 'ancestry' | 'qualifiedName' | 'damagedWords'> {
  const { id, form, modifiers, nameSite } = declaration;
  const isJava = code.language === 'java';
  const nestedName = id.slice(code.path.length + 1);
  const exportedAs = code.exports.find(({ local, module }) => local === declaration.name && module === undefined)?.exported;
  const outer = code.classes.find((candidate) => candidate.id === declaration.outer);
  const source: SourceClass = {
    id,
    site: siteOf(declaration),
    nameSite,
    reference: isJava
      ? { name: nestedName, file: code.path, packageName: code.packageName }
      : { name: declaration.name, file: code.path, exportedAs },
    language: code.language,
    form,
    modifiers,
    isInner: form === 'class' && outer !== undefined && outer.form !== 'interface' && !modifiers.includes('static'),
  };
  return {
    code,
    declaration,
    source,
    ancestry: ancestryOf(symbols, code, declaration),
    qualifiedName: isJava ? [code.packageName, nestedName.replaceAll('.', '$')].filter(Boolean).join('.') : undefined,
    damagedWords: code.damage.length > 0 ? new Set(symbols.sources.text(code.path)?.match(/[\p{L}\d_$]+/gu)) : undefined,
  };
}

function ancestryOf(symbols: Symbols, code: CodeFile, declaration: ClassDeclaration): Omit<Ancestry, 'joins'> {
  const { mixins, base, typeArguments, site } = heritageOf(symbols, code, declaration);
  const isEmpty = !base || base.kind === 'literal' || (base.kind === 'external' && emptyBases.test(`${base.module}:${base.name}`));
  const target: Target | undefined =
    isEmpty || !site ? undefined : { classId: base.kind === 'class' ? base.id : schemaIdOf(base), ...site };
  return { mixins, base: target, typeArguments, parameters: parametersOf(symbols, code, declaration) };
}

/** For a mapping that stands apart from its class: the member that it names, or that there is none. */
export function memberFacts(
  members: ClassMembers | undefined,
  className: string,
  name: string,
): Pick<AnnotatedMember, 'declaration' | 'type' | 'absentFrom'> {
  const found = members?.find(name);
  if (found) return { declaration: found.declaration, type: found.declaration.type && found.type };
  const isAbsent = members?.complete || (members?.nearlyComplete && similarNames(name, members.names).length > 0);
  return { type: undefined, absentFrom: isAbsent ? { className, members: members.names } : undefined };
}

export function membersOfClass(symbols: Symbols, classId: string | undefined): ClassMembers | undefined {
  return classId === undefined ? undefined : membersOf(symbols, classId);
}
