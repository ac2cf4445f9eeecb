import type { Delivery } from './Delivery';
import type { Shelf } from './Shelf';

/** Mapped in META-INF/orm.xml. */
export class Crate {
  id!: number;
  isbn!: string;
  copies!: number;
  shelf!: Shelf;
  delivery!: Delivery;
}

export function whereIs(crate: Crate): string {
  return `${crate.shelf.warehouse.city}, ${crate.shelf.label}`;
}
