import { bindType, unknownType, type Bindings, type Type } from '../symbols/types';

/** A member's type with its collection, its null and the ORM's wrappers taken off. */
export interface DeclaredType {
  readonly element: Type;
  /** `managed` is the ORM's own collection class. */
  readonly container?: 'array' | 'list' | 'set' | 'map' | 'collection' | 'managed';
  /** The Java class that it is declared as, where that is no interface. */
  readonly implementation?: string;
  readonly key?: Type;
  /** The type takes `null`. */
  readonly nullable?: boolean;
  /** The member has a `?` or the type takes `undefined`. */
  readonly optional?: boolean;
  readonly wrapper?: 'promise' | 'reference';
}

export type Category =
  'text' | 'integer' | 'long' | 'number' | 'decimal' | 'boolean' | 'date' | 'time' | 'timestamp' | 'binary' | 'uuid' | 'enum' | 'json';

export const undeclared: DeclaredType = { element: unknownType };

const namesByCategory: Partial<Record<Category, string>> = {
  text: 'string String char Character',
  integer: 'int Integer short Short byte Byte',
  long: 'long Long bigint BigInteger',
  number: 'number Number float Float double Double',
  decimal: 'BigDecimal',
  boolean: 'boolean Boolean',
  date: 'LocalDate',
  time: 'LocalTime OffsetTime Time',
  timestamp: 'Date Calendar Timestamp Instant LocalDateTime OffsetDateTime ZonedDateTime',
  binary: 'Buffer Uint8Array Blob',
  uuid: 'UUID',
};
const categories = new Map(
  Object.entries(namesByCategory).flatMap(([category, names]) => names.split(' ').map((name) => [name, category as Category])),
);

export function isPlainValueName(simpleName: string): boolean {
  return categories.has(simpleName);
}

/** Undefined for anything but a plain value of the language or its standard library. */
export function categoryOf(type: Type): Category | undefined {
  if (type.kind === 'enum') return 'enum';
  const isStandard = type.kind === 'keyword' || (type.kind === 'external' && (type.id === '' || type.id.startsWith('java.')));
  return isStandard ? categories.get(type.name) : undefined;
}

export function bindDeclared(declared: DeclaredType, bindings: Bindings): DeclaredType {
  if (bindings.size === 0 || (declared.element.kind === 'keyword' && !declared.key)) return declared;
  const element = bindType(declared.element, bindings);
  const key = declared.key && bindType(declared.key, bindings);
  return element === declared.element && key === declared.key ? declared : { ...declared, element, key };
}

/** Certain not to be a collection, whatever the parts of the workspace that we cannot see. */
export function isSingleValue({ container, element }: DeclaredType): boolean {
  return !container && (element.kind === 'class' || categoryOf(element) !== undefined);
}
