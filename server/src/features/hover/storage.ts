import { supplierOf } from '../../model/columns';
import type { Attribute } from '../../model/entity';
import type { Model } from '../../model/model';
import type { Column, Table } from '../../model/table';
import type { Occurrence } from './usage';

/** Some columns of one table. */
export interface Store {
  readonly table: Table;
  readonly columns: readonly Column[];
  /** The whole table exists for this attribute. */
  readonly isOwnTable: boolean;
}

/** Where an attribute is written, with the parts of an embedded value. The inverse end of an association writes nothing. */
export function storesOf(model: Model, { entity, attribute }: Occurrence): Store[] {
  const holder = supplierOf(attribute) ?? attribute;
  const isPart = (candidate: Attribute | undefined): boolean =>
    candidate !== undefined && (candidate === holder || isPart(candidate.parent));
  for (const owner of new Set([entity, attribute.entity])) {
    const { table, others, remote } = model.layout(owner);
    const inTargets = remote
      .filter((key) => isPart(key.attribute))
      .map(({ target, columns }) => ({ ...model.layout(target).table, columns }));
    const stores = [table, ...others, ...inTargets]
      .map((each) => ({
        table: each,
        columns: each.columns.filter((column) => isPart(column.attribute)),
        isOwnTable: isPart(each.attribute),
      }))
      .filter(({ columns }) => columns.length > 0);
    if (stores.length > 0) return stores;
  }
  if (attribute.repeats) return storesOf(model, { entity, attribute: attribute.repeats });
  return attribute.parent?.mapping.embedding?.whole ? storesOf(model, { entity, attribute: attribute.parent }) : [];
}
