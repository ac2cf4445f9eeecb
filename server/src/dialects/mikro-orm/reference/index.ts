import type { ReferenceTable } from '../../reference';
import { constraintDecorators } from './constraints';
import { entityDecorators } from './entities';
import { entitySchemas } from './entity-schema';
import { lifecycleDecorators } from './lifecycle';
import { propertyDecorators } from './properties';
import { relationDecorators } from './relations';

/** MikroORM 6 and 7. A dotted name, such as `EntitySchema.properties`, describes the objects nested under that key. */
export const mikroOrmReference: ReferenceTable = {
  ...entityDecorators,
  ...propertyDecorators,
  ...relationDecorators,
  ...constraintDecorators,
  ...lifecycleDecorators,
  ...entitySchemas,
};
