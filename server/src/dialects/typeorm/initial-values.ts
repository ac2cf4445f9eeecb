import type { AttributeMapping, InitialValue } from '../../model/mapping';
import type { Expression } from '../../syntax/expressions';
import { encloses, siteOf, type Site } from '../../syntax/site';
import type { AnnotatedClass } from '../common/annotated';
import { isArray } from '../common/initial-values';

/** The values that a class starts its relations with, and any member that may be a relation of a base class. The one that stays comes last. */
export function readInitialValues({ declaration }: AnnotatedClass, attributes: readonly AttributeMapping[]): InitialValue[] {
  const mayBeRelation = (name: string): boolean => attributes.every((each) => each.name !== name || each.association);
  const values: InitialValue[] = [];
  const members = declaration?.members ?? [];
  for (const member of members) {
    const { name, initializer, modifiers, type } = member;
    if (!initializer || modifiers.includes('static') || !mayBeRelation(name)) continue;
    // Without a declared type, the member would be left with none.
    const removal = type && ({ op: 'removeInitializer', at: siteOf(member) } as const);
    values.push({ name, array: isArray(initializer) ? { site: siteOf(initializer), removal } : undefined });
  }
  for (const { name, value, statement } of members.flatMap(({ assignments }) => assignments ?? []))
    if (mayBeRelation(name)) values.push({ name, array: assignedArray(value, statement) });
  return values;
}

function assignedArray(value: Expression, statement: Site): InitialValue['array'] {
  // TypeORM constructs with no arguments, so a fallback is what it gets. Such a statement does more, and cannot simply go.
  const fallback = value.kind === 'operation' && /^(?:\?\?|\|\|)$/.test(value.operator) ? value.operands[1] : value;
  if (!fallback || !isArray(fallback)) return undefined;
  return {
    site: siteOf(fallback),
    removal: fallback === value && encloses(statement, value) ? { op: 'remove', at: statement } : undefined,
  };
}
