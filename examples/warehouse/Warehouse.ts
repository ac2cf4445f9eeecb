import { Column, Entity, NamedQuery, OneToMany, Table } from 'jpa';
import { Identified } from './Identified';
import { Shelf } from './Shelf';

@Entity()
@Table({ name: 'warehouses' })
@NamedQuery({ name: 'Warehouse.inCity', query: 'select w from Warehouse w where w.city = :city' })
export class Warehouse extends Identified<number> {
  @Column({ nullable: false })
  city!: string;

  @OneToMany()
  shelves!: Shelf[];
}
