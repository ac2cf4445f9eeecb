import type { Type } from '../../symbols/types';
import type { AnnotatedClass, AnnotatedMember } from './annotated';
import { isNullish } from './declared-types';

/** How the project is compiled. */
export interface Compilation {
  readonly strictNulls: boolean;
  /** Undefined when that cannot be told. */
  readonly emitsMetadata: boolean | undefined;
  /** Classes are in a dead zone until their declaration has run. */
  readonly nativeClasses: boolean;
}

/** The `design:type` that the compiler emits: a constructor's name, `class` for one of the workspace, or undefined when unknown. */
export function reflectedType(
  { type, declaration }: Pick<AnnotatedMember, 'type' | 'declaration'>,
  strictNulls: boolean,
): string | undefined {
  // Behind an alias the checker is asked. Written in place, these are judged by their syntax alone.
  const written = declaration?.type;
  if (written?.kind === 'opaque' && written.name) return written.name;
  const isBranded =
    written?.kind === 'intersection' &&
    type?.args.some(({ kind, id }) => kind === 'object' || (kind === 'external' && id.startsWith('@mikro-orm/')));
  return isBranded ? 'Object' : constructorOf(type, strictNulls);
}

function constructorOf(type: Type | undefined, strictNulls: boolean): string | undefined {
  if (!type) return 'Object';
  switch (type.kind) {
    case 'keyword':
      return /^(?:any|unknown|object)$/.test(type.name) ? 'Object' : type.name;
    case 'class':
    case 'enum':
      return type.kind;
    case 'interface':
    case 'object':
      return 'Object';
    case 'array':
      return 'Array';
    case 'variable':
      return constructorOf(type.args[0], strictNulls);
    case 'external':
      if (type.id === '' && /^(?:Date|Promise|Map|Set|RegExp)$/.test(type.name)) return type.name;
      if (type.id === '')
        return /^(?:Readonly)?Array$/.test(type.name)
          ? 'Array'
          : /^(?:Record|Partial|Pick|Omit|Object)$/.test(type.name)
            ? 'Object'
            : undefined;
      return /^(?:Relation|Rel|Ref|LazyRef)$/.test(type.name) && /^typeorm$|^@mikro-orm\//.test(type.id) ? 'Object' : undefined;
    case 'union':
      return reflectedUnion(type.args, strictNulls);
    default:
      return undefined;
  }
}

function reflectedUnion(members: readonly Type[], strictNulls: boolean): string | undefined {
  const values = members.filter((member) => !isNullish(member));
  if (strictNulls && values.length > 0 && values.length < members.length) return 'Object';
  const kinds = new Set(values.map((member) => constructorOf(member, strictNulls)));
  if (kinds.size === 1) return [...kinds][0];
  return kinds.has(undefined) || kinds.has('enum') ? undefined : 'Object';
}

/** The class that a decorated member's metadata names although the file defines it further down. */
export function prematureType(annotated: AnnotatedClass, member: AnnotatedMember, compilation: Compilation): string | undefined {
  const { code, declaration } = annotated;
  const node = member.declaration?.type;
  if (member.type?.kind !== 'class' || !compilation.emitsMetadata || !compilation.nativeClasses || member.form !== 'member' || !declaration)
    return undefined;
  const { id } = member.type;
  const later = code?.classes.find((candidate) => candidate.id === id);
  return later && later.start > declaration.end && later.scope?.start === declaration.scope?.start && node?.name === later.name
    ? later.name
    : undefined;
}
