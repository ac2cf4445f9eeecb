import { undeclared, type DeclaredType } from '../../model/declared-type';
import { keywordType, unknownType, type Type } from '../../symbols/types';
import type { AnnotatedMember } from './annotated';

const containers = new Map<string, DeclaredType['container']>([
  ...['Array', 'ReadonlyArray'].map((name) => [name, 'array'] as const),
  ...['List', 'ArrayList', 'LinkedList'].map((name) => [name, 'list'] as const),
  ...['Set', 'ReadonlySet', 'SortedSet', 'NavigableSet', 'HashSet', 'LinkedHashSet', 'TreeSet'].map((name) => [name, 'set'] as const),
  ...['Map', 'ReadonlyMap', 'SortedMap', 'NavigableMap', 'HashMap', 'LinkedHashMap', 'TreeMap'].map((name) => [name, 'map'] as const),
  ['Collection', 'collection'],
]);
const transparent = new Set(['Relation', 'Rel', 'LazyRef', 'Opt', 'Hidden', 'Readonly', 'RequiredNullable']);
const references = new Set(['Ref', 'Reference', 'IdentifiedReference', 'EntityRef', 'ScalarRef', 'ScalarReference']);
const plainTypes = new Map<Type, DeclaredType>();

export function isNullish({ kind, name }: Type): boolean {
  return kind === 'keyword' && (name === 'null' || name === 'undefined');
}

export function declaredTypeOf({ type, declaration }: Pick<AnnotatedMember, 'type' | 'declaration'>): DeclaredType {
  const declared = type ? describe(type) : undeclared;
  return declaration?.optional ? { ...declared, optional: true } : declared;
}

function describe(type: Type): DeclaredType {
  if (type.kind === 'keyword') {
    let shared = plainTypes.get(type);
    if (!shared) plainTypes.set(type, (shared = { element: type }));
    return shared;
  }
  if (type.kind === 'union') return describeUnion(type.args);
  if (type.kind === 'intersection') {
    const parts = type.args.filter(({ kind, name }) => kind !== 'object' && !(kind === 'external' && transparent.has(name)));
    return parts.length === 1 && parts[0] ? describe(parts[0]) : undeclared;
  }
  const [first, second] = type.args;
  if (type.kind === 'array') return holding('array', first);
  if (type.kind !== 'external') return { element: type };
  const isStandard = type.id === '' || type.id === 'java.util';
  const isOrm = type.id === 'typeorm' || type.id.startsWith('@mikro-orm/');
  if (isOrm && type.name === 'Collection') return holding('managed', first);
  if (first && (isOrm || isStandard) && transparent.has(type.name)) return describe(first);
  if (first && isOrm && references.has(type.name)) return { ...describe(first), wrapper: 'reference' };
  if (first && isStandard && type.name === 'Promise') return { ...describe(first), wrapper: 'promise' };
  const container = isStandard ? containers.get(type.name) : undefined;
  if (!container) return { element: type };
  const held = container === 'map' ? { ...holding('map', second), key: first ?? unknownType } : holding(container, first);
  return /^(?:Array|Linked|Hash|Tree)\w/.test(type.name) ? { ...held, implementation: type.name } : held;
}

function holding(container: DeclaredType['container'], element: Type | undefined): DeclaredType {
  const inner = element ? describe(element) : { element: keywordType('unknown') };
  return { container, element: inner.container ? unknownType : inner.element };
}

function describeUnion(members: readonly Type[]): DeclaredType {
  const [first = undeclared, ...rest] = members.filter((member) => !isNullish(member)).map(describe);
  const isUniform = rest.every(
    ({ element, container }) => container === first.container && element.name === first.element.name && element.id === first.element.id,
  );
  const has = (name: string): boolean => members.some((member) => member.kind === 'keyword' && member.name === name);
  return { ...(isUniform ? first : undeclared), nullable: first.nullable ?? has('null'), optional: first.optional ?? has('undefined') };
}
