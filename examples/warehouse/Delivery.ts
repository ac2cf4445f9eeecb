import type { Crate } from './Crate';

/** Mapped in META-INF/orm.xml. */
export class Delivery {
  id!: number;
  carrier!: string;
  crates!: Crate[];
}
