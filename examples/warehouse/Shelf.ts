import { Column, Entity, JoinColumn, ManyToOne, OneToMany, Table } from 'jpa';
import { Crate } from './Crate';
import { Identified } from './Identified';
import type { Warehouse } from './Warehouse';

@Entity()
@Table({ name: 'shelves' })
export class Shelf extends Identified<number> {
  @Column({ length: 8, nullable: false })
  label!: string;

  @ManyToOne({ optional: false })
  @JoinColumn({ name: 'warehouse_id' })
  warehouse!: Warehouse;

  @OneToMany({ mappedBy: 'shelf' })
  crates!: Crate[];
}
