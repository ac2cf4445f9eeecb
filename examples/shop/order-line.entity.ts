import { Column, Entity, ManyToOne, PrimaryGeneratedColumn, type Relation } from 'typeorm';
import { Book } from './book.entity';
import { Order } from './order.entity';

@Entity('order_lines')
export class OrderLine {
  @PrimaryGeneratedColumn()
  id!: number;

  @ManyToOne(() => Order, order => order.lines, { nullable: false, onDelete: 'CASCADE' })
  order!: Relation<Order>;

  @ManyToOne(() => Book, { nullable: false })
  book!: Relation<Book>;

  @Column({ default: 1 })
  quantity!: number;
}
