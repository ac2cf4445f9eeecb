import type { ReferenceTable } from '../../reference';
import { columnDecorators } from './columns';
import { constraintDecorators } from './constraints';
import { entityDecorators } from './entities';
import { entitySchema } from './entity-schema';
import { entitySchemaParts } from './entity-schema-parts';
import { listenerDecorators } from './listeners';
import { relationDecorators } from './relations';
import { treeDecorators } from './trees';

/** TypeORM 0.3 and 1. A dotted name, such as `EntitySchema.columns`, describes the objects nested under that key. */
export const typeormReference: ReferenceTable = {
  ...entityDecorators,
  ...columnDecorators,
  ...relationDecorators,
  ...constraintDecorators,
  ...treeDecorators,
  ...listenerDecorators,
  ...entitySchema,
  ...entitySchemaParts,
};
