import type { ClassDeclaration, CodeFile, MemberDeclaration } from '../syntax/declarations';
import { bindParameters, heritageOf, parametersOf } from './heritage';
import type { Symbols } from './symbols';
import { bindType, resolveType, unknownType, type Type } from './types';

export interface FoundMember {
  readonly name: string;
  readonly declaration: MemberDeclaration;
  readonly type: Type;
}

export interface ClassMembers {
  readonly names: readonly string[];
  /** False when a base class or damaged text may hold more. */
  readonly complete: boolean;
  /** Only a class of Java's own library is out of sight. */
  readonly nearlyComplete: boolean;
  find(name: string): FoundMember | undefined;
}

/** The property that a Java getter stands for. */
export function propertyOfGetter(member: MemberDeclaration): string | undefined {
  if (member.form !== 'method' || member.parameterCount !== 0 || member.type?.name === 'void' || member.modifiers.includes('static'))
    return undefined;
  const stem = /^(?:get|is)(.+)$/.exec(member.name)?.[1];
  // `getURL` is the property `URL`.
  return stem === undefined || /^\p{Lu}{2}/u.test(stem) ? stem : stem.charAt(0).toLowerCase() + stem.slice(1);
}

export function capitalise(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** The fields and properties of a class and of everything above it, with type arguments applied. */
export function membersOf(symbols: Symbols, classId: string, typeArguments: readonly Type[] = []): ClassMembers {
  const found = new Map<string, { member: MemberDeclaration; owner: ClassDeclaration; code: CodeFile }>();
  const byAccessor = new Map<string, string>();
  const bindings = new Map<string, Type>();
  const pending = new Map<string, readonly Type[] | undefined>([[classId, typeArguments]]);
  let complete = true;
  let hasStandardBase = false;
  for (const [id, given] of pending) {
    const source = symbols.sources.declarationOf(id);
    if (!source || source.code.damage.length > 0) complete = false;
    if (!source) continue;
    const { code, declaration: owner } = source;
    bindParameters(parametersOf(symbols, code, owner), given ?? [], bindings);
    for (const member of owner.members) {
      const isProperty = member.form === 'field' || member.form === 'getter' || member.form === 'setter';
      const name = member.modifiers.includes('static')
        ? undefined
        : isProperty
          ? member.name
          : code.language === 'java'
            ? propertyOfGetter(member)
            : undefined;
      if (name !== undefined && member.form === 'method') byAccessor.set(capitalise(name), name);
      const earlier = name === undefined ? undefined : found.get(name);
      if (name !== undefined && (!earlier || (earlier.owner === owner && member.form === 'field')))
        found.set(name, { member, owner, code });
    }
    // A mixin's own `extends` clause has been followed already.
    if (!given) continue;
    const { mixins, base, typeArguments: passed } = heritageOf(symbols, code, owner);
    for (const mixin of mixins) if (!pending.has(mixin)) pending.set(mixin, undefined);
    if (base?.kind === 'class' && !pending.has(base.id))
      pending.set(
        base.id,
        passed.map((type) => bindType(type, bindings)),
      );
    else if (base?.kind === 'external' && (base.name === 'Object' || base.module.startsWith('java.')))
      hasStandardBase ||= base.name !== 'Object';
    else if (base) complete = false;
    if (code.language !== 'java') continue;
    const mayOnlyDeclare = owner.form === 'interface' || owner.modifiers.includes('abstract');
    for (const node of owner.interfaces) {
      const type = resolveType(symbols, node, code, owner);
      if (type.kind === 'interface' && !pending.has(type.id))
        pending.set(
          type.id,
          type.args.map((argument) => bindType(argument, bindings)),
        );
      else if (mayOnlyDeclare && id === classId && type.kind === 'external' && !/^(?:Serializable|Cloneable|Comparable)$/.test(type.name))
        complete = false;
    }
  }
  return {
    names: [...found.keys()],
    complete: complete && !hasStandardBase,
    nearlyComplete: complete,
    find(name: string): FoundMember | undefined {
      // Hibernate also finds `getaValue` and `getAValue` for `aValue`, and `getName` for `Name`.
      const entry = found.get(name) ?? found.get(byAccessor.get(capitalise(name)) ?? '');
      if (!entry) return undefined;
      const { member, owner, code } = entry;
      return {
        name,
        declaration: member,
        type: member.type ? bindType(resolveType(symbols, member.type, code, owner), bindings) : unknownType,
      };
    },
  };
}

/** Whether a class is, extends or implements a class or interface; undefined when part of its ancestry is not in the workspace. */
export function descendsFrom(symbols: Symbols, classId: string, matches: (type: Type) => boolean): boolean | undefined {
  const pending = new Set([classId]);
  let answer: false | undefined = false;
  for (const id of pending) {
    const source = symbols.sources.declarationOf(id);
    if (!source) return undefined;
    const { code, declaration } = source;
    if (matches({ kind: declaration.form === 'interface' ? 'interface' : 'class', name: declaration.name, id, args: [] })) return true;
    const { mixins, base } = heritageOf(symbols, code, declaration);
    for (const mixin of mixins) if (matches({ ...unknownType, kind: 'class', id: mixin })) return true;
    if (base?.kind === 'class') pending.add(base.id);
    else if (base) answer = undefined;
    for (const type of declaration.interfaces.map((node) => resolveType(symbols, node, code, declaration))) {
      if (matches(type)) return true;
      if (type.kind === 'interface' || type.kind === 'class') pending.add(type.id);
      else if (!/^(?:Serializable|Cloneable|Comparable)$/.test(type.name)) answer = undefined;
    }
  }
  return answer;
}
