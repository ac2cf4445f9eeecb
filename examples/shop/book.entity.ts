import { Column, Entity, ManyToOne, PrimaryColumn, type Relation } from 'typeorm';
import { Publisher } from './publisher.entity';

@Entity('books')
export class Book {
  @PrimaryColumn({ length: 13 })
  isbn!: string;

  @Column()
  title!: string;

  @Column({ type: 'decimal', precision: 8, scale: 2 })
  price!: string;

  @ManyToOne(() => Publisher, publisher => publisher.books, { nullable: false })
  publisher!: Relation<Publisher>;

  @ManyToOne(() => Book, { nullable: true })
  sequelOf!: Relation<Book> | null;
}
