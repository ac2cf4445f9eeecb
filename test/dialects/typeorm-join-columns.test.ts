import { itAgreesWithTheOrm } from '../real-orm/variations';

itAgreesWithTheOrm('typeorm', 'TypeORM: join columns', [
  ['join table without a relation', `
    entity B { id; }
    entity A { id; @JoinTable() bs!: B[]; }`, 'warning missing-association: @JoinTable()'],
  ['join column on a plain column', `
    entity B { id; }
    entity A { id; @JoinColumn({ name: 'b_id' }) bId!: number; @ManyToOne(() => B) b!: B; }`,
    "warning missing-association: @JoinColumn({ name: 'b_id' })"],
  ['two relations on one default join column', `
    entity U { id; }
    entity A { id; @ManyToOne(() => U) owner!: U; @ManyToOne(() => U) @JoinColumn({ name: 'ownerId' }) editor!: U; }`,
    'warning repeated-column: ownerId'],
  ['join on the generated uuid', `
    entity U { @PrimaryGeneratedColumn('uuid') id!: string; }
    entity A {
      @PrimaryGeneratedColumn('uuid') id!: string;
      @ManyToOne(() => U) @JoinColumn({ name: 'id', referencedColumnName: 'id' }) u!: U;
    }`, 'warning join-column-is-generated-key: id'],
  ['one-to-one on a shared key', `
    entity U { id; }
    entity A { @PrimaryColumn() id!: number; @OneToOne(() => U) @JoinColumn({ name: 'id' }) u!: U; }`],
  ['key column with a snake name', `
    entity U { id; }
    entity A { id; @Column({ name: 'owner_id' }) ownerId!: number; @ManyToOne(() => U) owner!: U; }`,
    'warning detached-key-column: owner_id'],
  ['key part detached from its relation', `
    entity U { id; }
    entity A {
      @PrimaryColumn() ownerId!: number;
      @PrimaryColumn() n!: number;
      @ManyToOne(() => U) @JoinColumn({ name: 'owner_id' }) owner!: U;
    }`, 'warning detached-key-column: ownerId'],
  ['snake property beside a default join column', `
    entity U { id; }
    entity A { id; @Column() owner_id!: number; @ManyToOne(() => U) owner!: U; }`, 'warning detached-key-column: owner_id'],
  ['join column names the property', `
    entity U { id; }
    entity A { id; @Column({ name: 'owner_id' }) ownerId!: number; @ManyToOne(() => U) @JoinColumn({ name: 'ownerId' }) owner!: U; }`,
    'warning detached-key-column: owner_id'],
  ['composite join lists one part', `
    entity U { @PrimaryColumn() a!: number; @PrimaryColumn() b!: number; }
    entity A { id; @ManyToOne(() => U) @JoinColumn([{ name: 'u_a', referencedColumnName: 'a' }]) u!: U; }`,
    'warning referenced-column-not-unique: a'],
  ['composite join without references', `
    entity U { @PrimaryColumn() a!: number; @PrimaryColumn() b!: number; }
    entity A { id; @ManyToOne(() => U) @JoinColumn([{ name: 'u_a' }, { name: 'u_b' }]) u!: U; }`, 'warning invalid-option: u_b'],
  ['reference to a unique index', `
    @Index(['a', 'b'], { unique: true }) entity U { id; @Column() a!: number; @Column() b!: number; }
    entity A { id; @ManyToOne(() => U) @JoinColumn([{ referencedColumnName: 'a' }, { referencedColumnName: 'b' }]) u!: U; }`],
  ['reference to a plain index', `
    entity U { id; @Index() @Column() a!: number; }
    entity A { id; @ManyToOne(() => U) @JoinColumn({ referencedColumnName: 'a' }) u!: U; }`, 'warning referenced-column-not-unique: a'],
  ['reference to part of a unique pair', `
    @Unique(['a', 'b']) entity U { id; @Column() a!: number; @Column() b!: number; }
    entity A { id; @ManyToOne(() => U) @JoinColumn({ referencedColumnName: 'a' }) u!: U; }`, 'warning referenced-column-not-unique: a'],
  ['set null on a key part', `
    entity U { id; }
    entity A { @PrimaryColumn() uId!: number; @ManyToOne(() => U, { onDelete: 'SET NULL' }) u!: U; }`,
    'warning set-null-on-required: SET NULL'],
  ['set null where the column overrides the relation', `
    entity U { id; }
    entity A { id; @Column({ nullable: true }) uId!: number; @ManyToOne(() => U, { nullable: false, onDelete: 'SET NULL' }) u!: U; }`],
  ['on delete on an inverse one-to-one', `
    entity B { id; @OneToOne(() => A, (a) => a.b, { onDelete: 'CASCADE' }) a!: Relation<A>; }
    entity A { id; @OneToOne(() => B, (b) => b.a) @JoinColumn() b!: B; }`, 'warning option-on-inverse-side: CASCADE'],
  ['table by option and by default', `
    @Entity({ name: 'big_box' }) class Crate { id; }
    entity BigBox { id; }`, 'warning duplicate-table: big_box'],
  ['two junctions of one name', `
    entity T { id; }
    entity A { id; @ManyToMany(() => T) @JoinTable({ name: 'tags' }) ts!: T[]; }
    entity B { id; @ManyToMany(() => T) @JoinTable({ name: 'tags' }) ts!: T[]; }`, 'warning duplicate-table: tags'],
  ['named junction in a base', `
    entity T { id; }
    class Base { id; @ManyToMany(() => T) @JoinTable({ name: 'tags' }) ts!: T[]; }
    entity A extends Base {}
    entity B extends Base {}`, 'warning duplicate-table: tags'],
  ['one class name in two folders', {
    'a/user.ts': `@Entity('users') export class User { id; @Column() a!: string; }`,
    'b/user.ts': `@Entity('users') export class User { id; @Column() b!: string; }`,
  }, 'warning duplicate-table: users'],
  ['one table name in two schemas', `
    @Entity('t', { schema: 'a', synchronize: false }) class A { id; }
    @Entity('t', { schema: 'b' }) class B { id; }`],
]);
