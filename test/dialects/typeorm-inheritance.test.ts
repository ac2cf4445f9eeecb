import { itAgreesWithTheOrm } from '../real-orm/variations';

itAgreesWithTheOrm('typeorm', 'TypeORM: inheritance', [
  ['override changes the type', `
    class Base { id; @Column() body!: string; }
    entity A extends Base { @Column('text') body!: string; }`, "warning ignored-column-override: @Column('text')"],
  ['override adds unique', `
    class Base { id; @Column() mail!: string; }
    entity A extends Base { @Column({ unique: true }) mail!: string; }`, 'warning ignored-column-override: @Column({ unique: true })'],
  ["override changes the key's strategy", `
    class Base { @PrimaryGeneratedColumn() id!: any; }
    entity A extends Base { @PrimaryGeneratedColumn('uuid') id!: string; }`,
    "warning ignored-column-override: @PrimaryGeneratedColumn('uuid')"],
  ["override of a relation's options", `
    entity B { id; }
    class Base { id; @ManyToOne(() => B, { nullable: false }) b!: B; }
    entity A extends Base { @ManyToOne(() => B, { nullable: true }) b!: B; }`,
    'warning ignored-column-override: @ManyToOne(() => B, { nullable: true })'],
  ['override sets only a default', `
    class Base { id; @Column({ length: 9, nullable: true }) s!: string; }
    entity A extends Base { @Column({ default: 'x' }) s!: string; }`],
  ['override repeats the base', `
    class Base { id; @Column() s!: string; }
    entity A extends Base { @Column({ type: 'varchar' }) s!: string; }`],
  ['required one-to-one in a child', `
    entity U { id; }
    @TableInheritance({ column: { type: 'varchar', name: 'type' } }) entity A { id; }
    @ChildEntity() class B extends A { @OneToOne(() => U, { nullable: false }) @JoinColumn() u!: U; }
    @ChildEntity() class C extends A {}`, 'warning required-column-in-subclass: false'],
  ['siblings with a date and a number', `
    @TableInheritance({ column: { type: 'varchar', name: 'type' } }) entity A { id; }
    @ChildEntity() class B extends A { @Column() due!: Date; }
    @ChildEntity() class C extends A { @Column('int') due!: number; }`, 'warning conflicting-child-columns: due'],
  ['siblings with one relation to two targets', `
    entity U { id; }
    entity V { id; }
    @TableInheritance({ column: { type: 'varchar', name: 'type' } }) entity A { id; }
    @ChildEntity() class B extends A { @ManyToOne(() => U) to!: U; }
    @ChildEntity() class C extends A { @ManyToOne(() => V) to!: V; }`, 'warning conflicting-child-columns: to'],
  ['discriminator as a column', `
    @TableInheritance({ column: { type: 'varchar', name: 'kind' } }) entity A { id; @Column() kind!: string; }
    @ChildEntity() class B extends A {}`],
  ['discriminator given only by name', `
    @TableInheritance({ column: 'type' }) entity A { id; }
    @ChildEntity() class B extends A {}`, "error uninferable-column-type: @TableInheritance({ column: 'type' })"],
  ['discriminator options without a type', `
    @TableInheritance({ column: { name: 'kind' } }) entity A { id; }
    @ChildEntity() class B extends A {}`, "error uninferable-column-type: { name: 'kind' }"],
  ['discriminator named after a column', `
    @TableInheritance({ column: 'kind' }) entity A { id; @Column() kind!: string; }
    @ChildEntity() class B extends A {}`],
  ['plain class between root and child', `
    @TableInheritance({ column: { type: 'varchar', name: 'k' } }) entity A { id; }
    abstract class M extends A { @Column() m!: string; }
    @ChildEntity() class B extends M {}`, 'error plain-class-in-hierarchy: M'],
  ['plain class without columns between root and child', `
    @TableInheritance({ column: { type: 'varchar', name: 'k' } }) entity A { id; }
    abstract class M extends A { hello() {} }
    @ChildEntity() class B extends M { @Column() n!: string; }`],
  ['plain class between, whose column the child repeats', `
    @TableInheritance({ column: { type: 'varchar', name: 'k' } }) entity A { id; }
    abstract class M extends A { @Column() n!: string; }
    @ChildEntity() class B extends M { @Column() n!: string; }`],
  ['relation to a child entity, paired on the root', `
    @TableInheritance({ column: { type: 'varchar', name: 'k' } }) entity A { id; @ManyToOne(() => U, (u) => u.bs) u!: Relation<U>; }
    @ChildEntity() class B extends A {}
    entity U { id; @OneToMany(() => B, (b) => b.u) bs!: B[]; }`],
]);
