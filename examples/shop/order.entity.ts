import { Column, Entity, JoinColumn, ManyToOne, OneToMany, PrimaryGeneratedColumn, type Relation } from 'typeorm';
import { Customer } from './customer.entity';
import { OrderLine } from './order-line.entity';

@Entity('orders')
export class Order {
  @PrimaryGeneratedColumn()
  id!: number;

  @ManyToOne(() => Customer, customer => customer.orders, { nullable: false })
  @JoinColumn({ name: 'customer_id' })
  customer!: Relation<Customer>;

  @OneToMany(() => OrderLine, line => line.order, { cascade: ['insert'] })
  lines!: OrderLine[];

  @Column({ name: 'placed_at', type: 'timestamptz' })
  placedAt!: Date;

  @Column({ name: 'placed_at', type: 'timestamptz', nullable: true })
  shippedAt!: Date | null;
}
