import type { ClassDeclaration, CodeFile } from '../syntax/declarations';
import type { FunctionLiteral } from '../syntax/expressions';
import type { Site, Text } from '../syntax/site';

/** What an expression is known to be without running it. Its site is where it is written. */
export type Value =
  Text | Scalar | List | RecordValue | Closure | ClassValue | External | ModuleValue | Invocation | Path | Subject | Unknown;

export interface Scalar extends Site {
  readonly kind: 'literal';
  readonly value: number | boolean | null | undefined;
}

/** A value with the expression that put it there, which differs from its own site when that is a constant's name. */
export interface Slot {
  readonly value: Value;
  readonly at: Site;
}

/** `open` means that there may be more than is known. */
export interface List extends Site {
  readonly kind: 'list';
  readonly items: Slot[];
  open: boolean;
}

export interface Field extends Slot {
  readonly key: string;
  /** The key and the value together. */
  readonly entry: Site;
}

export interface RecordValue extends Site {
  readonly kind: 'record';
  readonly fields: Field[];
  open: boolean;
  /** The name of the nested annotation or XML element that it stands for. */
  readonly label?: string;
}

export interface Closure extends Site {
  readonly kind: 'function';
  readonly node: FunctionLiteral;
  readonly scope: Scope;
  /** Set for a function that is declared by name. */
  readonly name?: string;
}

export interface ClassValue extends Site {
  readonly kind: 'class';
  readonly id: string;
  /** For a class made by a function, what that function was given. */
  readonly scope?: Scope;
}

/** Something from a library, or a Java enum constant. */
export interface External extends Site {
  readonly kind: 'external';
  readonly module: string;
  readonly name: string;
}

export interface ModuleValue extends Site {
  readonly kind: 'module';
  readonly path: string;
}

/** A call into a library. In a chain such as `a.b().c()`, or with `a.b().c`, `receiver` is the call before. */
export interface Invocation extends Site {
  readonly kind: 'invocation';
  readonly module: string;
  readonly name: string;
  readonly args: readonly Slot[] | undefined;
  readonly receiver?: Invocation;
}

/** A selector's parameter and the members taken from it. */
export interface Path extends Site {
  readonly kind: 'path';
  readonly segments: readonly Text[];
}

/** The class or prototype that a decorator is given. */
export interface Subject extends Site {
  readonly kind: 'subject';
}

export interface Unknown extends Site {
  readonly kind: 'unknown';
}

export interface Scope {
  readonly code: CodeFile;
  readonly owner?: ClassDeclaration;
  readonly variables?: Map<string, Value>;
  readonly parent?: Scope;
  /** How many undecided conditions stood around it when it was opened. */
  readonly doubt?: number;
}

export function unknown({ file, start, end }: Site): Unknown {
  return { kind: 'unknown', file, start, end };
}

export function scalar(value: Scalar['value'], { file, start, end }: Site): Scalar {
  return { kind: 'literal', value, file, start, end };
}

export function computedText(value: string, { file, start, end }: Site): Text {
  return { kind: 'text', value, computed: true, file, start, end };
}

export function slot(value: Value): Slot {
  return { value, at: value };
}

export function fieldOf(record: RecordValue, key: string): Field | undefined {
  for (const field of record.fields) if (field.key === key) return field;
  return undefined;
}

export function setField(record: RecordValue, field: Field): void {
  const index = record.fields.findIndex(({ key }) => key === field.key);
  record.fields[index < 0 ? record.fields.length : index] = field;
}

export function isAbsent(value: Value | undefined): boolean {
  return !value || (value.kind === 'literal' && (value.value === undefined || value.value === null));
}

/** Copies as a spread does. What cannot be read may overwrite anything that is there. */
export function spreadInto(record: RecordValue, source: Value): void {
  if (source.kind === 'literal') return;
  if (source.kind !== 'record' || source.open) {
    record.open = true;
    record.fields.length = 0;
  }
  if (source.kind === 'record') for (const field of [...source.fields]) setField(record, field);
}
