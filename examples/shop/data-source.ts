import { DataSource } from 'typeorm';
import { Book } from './book.entity';
import { Customer } from './customer.entity';
import { OrderLine } from './order-line.entity';
import { Order } from './order.entity';
import { Publisher } from './publisher.entity';

export const dataSource = new DataSource({
  type: 'postgres',
  database: 'bookshop',
  entities: [Book, Customer, Order, OrderLine, Publisher],
});
