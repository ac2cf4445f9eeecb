import type { Value } from '../../symbols/values';
import type { Site } from '../../syntax/site';

/** Calls that declare an entity without decorators. */
export const schemaFactories = ['EntitySchema', 'defineEntity'];

export function schemaIdAt({ file, start }: Site): string {
  return `${file}#${start}@schema`;
}

export function isSchemaId(id: string): boolean {
  return id.endsWith('@schema');
}

/** The mapping that a schema object, or the class that it makes, stands for. */
export function schemaIdOf(value: Value): string | undefined {
  if (value.kind !== 'invocation') return undefined;
  if (value.receiver) return /^(?:class|meta|init|name)$/.test(value.name) ? schemaIdOf(value.receiver) : undefined;
  return schemaFactories.includes(value.name) ? schemaIdAt(value) : undefined;
}
