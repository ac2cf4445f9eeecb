import { itAgreesWithTheOrm } from '../real-orm/variations';

itAgreesWithTheOrm('typeorm', 'TypeORM: indexes', [
  ['index on a database name', `
    @Index(['last_name']) entity A { id; @Column({ name: 'last_name' }) lastName!: string; }`,
    'error unknown-index-column: last_name'],
  ['index on an undeclared key', `
    entity B { id; }
    @Unique(['bId', 'n']) entity A { id; @ManyToOne(() => B) b!: B; @Column() n!: number; }`, 'error unknown-index-column: bId'],
  ['index on a plain member', `@Index(['n']) entity A { id; n!: number; }`, 'error unknown-index-column: n'],
  ['index on an undecorated member', `entity A { id; @Index() n!: number; }`, 'error unknown-index-column: @Index()'],
  ['index on a relation id', `
    entity B { id; }
    @Index(['bId']) entity A { id; @ManyToOne(() => B) b!: B; @RelationId((a: A) => a.b) bId!: number; }`,
    'error unknown-index-column: bId'],
  ['index on a many-to-many', `
    entity B { id; }
    @Index(['bs']) entity A { id; @ManyToMany(() => B) @JoinTable() bs!: B[]; }`, 'error unknown-index-column: bs'],
  ['index on an inverse one-to-one', `
    entity B { id; @OneToOne(() => A, (a) => a.b) @JoinColumn() a!: Relation<A>; }
    entity A { id; @Index() @OneToOne(() => B, (b) => b.a) b!: B; }`, 'error unknown-index-column: @Index()'],
  ['index on a whole embedded value', `
    class N { @Column() first!: string; }
    @Index(['name']) entity A { id; @Column(() => N) name!: N; }`, 'error unknown-index-column: name'],
  ['index on a wrong embedded path', `
    class N { @Column() first!: string; }
    @Index(['name.frist']) entity A { id; @Column(() => N) name!: N; }`, 'error unknown-index-column: name.frist'],
  ["index on an embedded column's flat name", `
    class N { @Column() first!: string; }
    @Index(['nameFirst']) entity A { id; @Column(() => N) name!: N; }`, 'error unknown-index-column: nameFirst'],
  ['index through a relation', `
    entity B { id; @Column() n!: number; }
    @Index(['b.n']) entity A { id; @ManyToOne(() => B) b!: B; }`, 'error unknown-index-column: b.n'],
  ["index on a relation's key path", `
    entity B { id; }
    @Index(['b.id']) entity A { id; @ManyToOne(() => B) b!: B; }`],
  ['index selector on a plain member', `
    @Index((a: A) => [a.id, a.label]) entity A { id; label!: string; }`,
    'error unknown-index-column: label'],
  ['index in a base on a column one subclass lacks', `
    @Index(['slug']) class Base { id; }
    entity A extends Base { @Column() slug!: string; }
    entity B extends Base {}`, 'error unknown-index-column: slug'],
  ['index with a comma in one string', `
    @Index(['a, b']) entity A { id; @Column() a!: string; @Column() b!: string; }`,
    'error unknown-index-column: a, b'],
  ['unique with only a name', `
    @Unique('email' as any) entity A { id; @Column() email!: string; }`,
    "error index-without-columns: @Unique('email' as any)"],
  ['index with only a name', `@Index('email') entity A { id; @Column() email!: string; }`, "error index-without-columns: @Index('email')"],
  ['index with nothing', `@Index() entity A { id; @Column() email!: string; }`, 'error index-without-columns: @Index()'],
  ['index with only options', `
    @Index({ unique: true }) entity A { id; @Column() email!: string; }`,
    'error index-without-columns: @Index({ unique: true })'],
  ['index with an empty list', `@Index([]) entity A { id; @Column() email!: string; }`, 'error index-without-columns: @Index([])'],
  ['index with sort order', `@Index(() => ({ a: 1, b: -1 })) entity A { id; @Column() a!: string; @Column() b!: string; }`],
  ['member index that lists other columns', `entity A { id; @Index(['a', 'nope']) @Column() a!: string; }`],
  ['member unique that lists a database name', `entity A { id; @Unique(['e_mail']) @Column({ name: 'e_mail' }) a!: string; }`],
  ['index name on two tables', `
    @Index('ix', ['n']) entity A { id; @Column() n!: number; }
    @Index('ix', ['n']) entity B { id; @Column() n!: number; }`, 'warning duplicate-index-name: ix'],
  ['index name twice on one table', `
    entity A { id; @Index('ix') @Column() n!: number; @Index('ix') @Column() m!: number; }`,
    'error duplicate-index-name: ix'],
  ['index name in an embedded class used twice', `
    class N { @Index('ix') @Column() first!: string; }
    entity A { id; @Column(() => N) a!: N; @Column(() => N) b!: N; }`, 'error duplicate-index-name: ix'],
  ['index name in an embedded class of two entities', `
    class N { @Index('ix') @Column() first!: string; }
    entity A { id; @Column(() => N) a!: N; }
    entity B { id; @Column(() => N) a!: N; }`, 'warning duplicate-index-name: ix'],
  ['named index on the root of a hierarchy', `
    @TableInheritance({ column: { type: 'varchar', name: 'type' } }) entity A { id; @Index('ix') @Column() n!: number; }
    @ChildEntity() class B extends A {}
    @ChildEntity() class C extends A {}`],
]);
