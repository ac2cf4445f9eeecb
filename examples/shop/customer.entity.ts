import { Column, Entity, JoinTable, ManyToMany, OneToMany, PrimaryGeneratedColumn } from 'typeorm';
import { Address } from './address';
import { Book } from './book.entity';
import { Order } from './order.entity';

@Entity('customers')
export class Customer {
  @PrimaryGeneratedColumn()
  id!: number;

  @Column({ unique: true })
  email!: string;

  @Column(() => Address)
  address!: Address;

  @OneToMany(() => Order, order => order.customer)
  orders!: Order[];

  @ManyToMany(() => Book)
  @JoinTable({ name: 'wish_lists' })
  wishList!: Book[];
}
