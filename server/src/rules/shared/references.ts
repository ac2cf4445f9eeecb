import { ColumnBuilder } from '../../model/columns';
import type { Attribute, Entity } from '../../model/entity';
import type { Fact } from '../../model/facts';
import type { ColumnMapping } from '../../model/mapping';
import type { Model } from '../../model/model';
import type { Column } from '../../model/table';

export interface ColumnReference {
  readonly fact: Fact<string>;
  readonly name: string;
  readonly target: Entity;
  /** Undefined when the target has no such column. */
  readonly column: Column | undefined;
}

/** The groups of columns that an attribute's join columns say they refer to, one group for each foreign key. */
export function referencesOf(attribute: Attribute, model: Model): ColumnReference[][] {
  const { association, entity, mapping, kind } = attribute;
  const table = association?.joinTable ?? mapping.collection?.table;
  if ((!table && !association?.joinColumns) || association?.owning === false) return [];
  const target = association && model.targetEntity(attribute);
  const sides = table
    ? [[table.ownerColumns, entity] as const, [table.targetColumns, target] as const]
    : [[association?.joinColumns, kind === 'one-to-many' ? entity : target] as const];
  return sides.map(([stated, referenced]) => (referenced ? resolveReferences(stated, referenced, model) : []));
}

export function resolveReferences(stated: readonly ColumnMapping[] | undefined, target: Entity, model: Model): ColumnReference[] {
  return (stated ?? []).flatMap(({ referenced: fact }) =>
    fact?.value === undefined ? [] : [{ fact, name: fact.value, target, column: new ColumnBuilder(model, true).find(target, fact) }],
  );
}
