import type { MemberDeclaration } from '../../syntax/declarations';
import type { Expression } from '../../syntax/expressions';
import type { AnnotatedClass } from './annotated';

type Assignment = NonNullable<MemberDeclaration['assignments']>[number];

/** What the constructor leaves in a member, whatever its arguments. */
export function lastAssignment({ declaration }: AnnotatedClass, name: string): Assignment | undefined {
  return declaration?.members
    .find(({ assignments }) => assignments?.length)
    ?.assignments?.findLast((assignment) => assignment.name === name);
}

export function isArray(value: Expression): boolean {
  return value.kind === 'array' || (value.kind === 'call' && value.callee.kind === 'identifier' && value.callee.name === 'Array');
}
