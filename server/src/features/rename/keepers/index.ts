import type { Family } from '../../../model/dialect';
import type { Attribute } from '../../../model/entity';
import { hbmKeeper } from './hbm';
import { jpaKeeper } from './jpa';
import type { Keeper } from './keeper';
import { mikroKeeper } from './mikro-orm';
import { typeormKeeper } from './typeorm';

const keepers: Readonly<Record<Family, Keeper>> = { jpa: jpaKeeper, hbm: hbmKeeper, typeorm: typeormKeeper, 'mikro-orm': mikroKeeper };

export function keeperOf({ entity }: Attribute): Keeper {
  return keepers[entity.dialect.family];
}
