import { itAgreesWithTheOrm } from '../real-orm/variations';

itAgreesWithTheOrm('typeorm', 'TypeORM: start-up', [
  ['eager one-to-ones', `
    entity B { id; @OneToOne(() => A, (a) => a.b, { eager: true }) a!: Relation<A>; }
    entity A { id; @OneToOne(() => B, (b) => b.a, { eager: true }) @JoinColumn() b!: B; }`, 'error eager-cycle: true'],
  ['eager children', `
    entity A { id; @ManyToOne(() => A, (a) => a.kids) up!: A; @OneToMany(() => A, (a) => a.up, { eager: true }) kids!: A[]; }`,
    'warning eager-cycle: true'],
  ['eager diamond', `
    entity D { id; }
    entity B { id; @ManyToOne(() => D, { eager: true }) d!: D; }
    entity A { id; @ManyToOne(() => B, { eager: true }) b!: B; @ManyToOne(() => D, { eager: true }) d!: D; }`],
  ['remove from both many-to-manys', `
    const all = { cascade: ['remove' as const] };
    entity B { id; @ManyToMany(() => A, (a) => a.bs, all) as!: A[]; }
    entity A { id; @ManyToMany(() => B, (b) => b.as, { cascade: true }) @JoinTable() bs!: B[]; }`, 'error cascade-remove-both-sides: true'],
  ['soft-remove from both sides', `
    entity B { id; @ManyToOne(() => A, (a) => a.bs, { cascade: ['soft-remove'] }) a!: Relation<A>; }
    entity A { id; @OneToMany(() => B, (b) => b.a, { cascade: true }) bs!: B[]; }`],
  ['tree children with an initial array', `
    @Tree('closure-table') entity A { id;
      @TreeParent({ onDelete: 'CASCADE' }) parent!: A;
      @TreeChildren({ cascade: true }) children: A[] = [];
    }`, 'error initialized-relation: []'],
  ['new Array as initial value', `
    entity B { id; }
    entity A { id; @ManyToMany(() => B) @JoinTable() bs: B[] = new Array<B>(); }`, 'error initialized-relation: new Array<B>()'],
  ['cast array as initial value', `
    entity B { id; }
    entity A { id; @ManyToMany(() => B) @JoinTable() bs = [] as B[]; }`, 'error initialized-relation: []'],
  ['constructor default', `
    entity B { id; }
    entity A { id; @ManyToMany(() => B) @JoinTable() bs: B[]; constructor(bs: B[] = []) { this.bs = bs; } }`,
    'error initialized-relation: []'],
  ['constructor fallback', `
    entity B { id; }
    entity A { id; @ManyToMany(() => B) @JoinTable() bs: B[]; constructor(init?: { bs: B[] }) { this.bs = init?.bs ?? []; } }`,
    'error initialized-relation: []'],
  ['constructor assigns only when given', `
    entity B { id; }
    entity A { id; @ManyToMany(() => B) @JoinTable() bs!: B[]; constructor(name?: string) { if (name) { this.bs = []; } } }`],
  ['constructor returns early', `
    entity B { id; }
    entity A { id; @ManyToMany(() => B) @JoinTable() bs!: B[]; constructor(name?: string) { if (!name) return; this.bs = []; } }`],
  ['subclass constructor initialises an inherited relation', `
    entity B { id; }
    abstract class Base { id; @ManyToMany(() => B) @JoinTable() bs!: B[]; }
    entity A extends Base { constructor() { super(); this.bs = []; } }`, 'error initialized-relation: []'],
  ['class in between initialises an inherited relation', `
    entity B { id; }
    abstract class Base { id; @ManyToMany(() => B) @JoinTable() bs!: B[]; }
    abstract class Middle extends Base { bs: B[] = []; }
    entity A extends Middle {}`, 'error initialized-relation: []'],
  ['initialised relation in a base of two entities', `
    entity B { id; }
    abstract class Base { id; @ManyToMany(() => B) @JoinTable() bs: B[] = []; }
    entity A extends Base {}
    entity C extends Base {}`, 'error initialized-relation: []'],
  ['subclass constructor clears an inherited initial array', `
    entity B { id; }
    abstract class Base { id; @ManyToMany(() => B) @JoinTable() bs?: B[] = []; }
    entity A extends Base { constructor() { super(); this.bs = undefined; } }`],
  ['constructor replaces the initial array by its argument', `
    entity B { id; }
    entity A { id; @ManyToMany(() => B) @JoinTable() bs: B[] = []; constructor(bs: B[]) { this.bs = bs; } }`],
  ['initial array that the constructor sets again', `
    entity B { id; }
    entity A { id; @ManyToMany(() => B) @JoinTable() bs: B[] = []; constructor() { this.bs = []; } }`,
    'error initialized-relation: []', 'error initialized-relation: []'],
  ['static array with the name of a relation', `
    entity B { id; }
    entity A { id; static bs = []; @ManyToMany(() => B) @JoinTable() bs!: B[]; }`],
  ['class that embeds itself', `
    class Part { @Column() size!: number; @Column(() => Part) inner!: Part; }
    entity A { id; @Column(() => Part) part!: Part; }`, 'error not-embeddable: Part'],
  ['foreign key to a plain class', `
    class Plain { code!: number; }
    entity A { id; @Column() @ForeignKey(() => Plain) code!: number; }`, 'error target-not-entity: Plain'],
  ['foreign keys to an entity, by class and by table', `
    @Entity('bees') export class B { id; }
    entity A { id; @Column() @ForeignKey(() => B) one!: number; @Column() @ForeignKey('bees') two!: number; }`],
  ['static member called id', `entity A { static id = 1; @Column() size!: number; }`, 'error missing-id: A'],
  ['lazy relation with a resolved promise', `
    entity B { id; }
    entity A { id; @ManyToMany(() => B) @JoinTable() bs: Promise<B[]> = Promise.resolve([]); }`],
  ['required ring of three', `
    entity A { id; @ManyToOne(() => B, { nullable: false }) b!: Relation<B>; }
    entity B { id; @ManyToOne(() => C, { nullable: false }) c!: Relation<C>; }
    entity C { id; @OneToOne(() => A, { nullable: false }) @JoinColumn() a!: A; }`, 'error required-relation-cycle: false'],
  ['required ring through a column only', `
    entity A { id; @Column() bId!: number; @ManyToOne(() => B) b!: Relation<B>; }
    entity B { id; @ManyToOne(() => A, { nullable: false }) a!: A; }`],
  ['string target by default table name', `
    entity BigBox { id; }
    entity A { id; @ManyToOne('big_box') b!: BigBox; }`, 'error target-not-entity: big_box'],
  ['string target in lower case', `
    entity Box { id; }
    entity A { id; @ManyToOne('box') b!: Box; }`, 'error target-not-entity: box'],
  ['misspelt string target', `
    entity Box { id; }
    entity A { id; @ManyToOne('Boxx') b!: any; }`, 'error target-not-entity: Boxx'],
  ['string target from a function', `
    entity Box { id; }
    entity A { id; @ManyToOne(() => 'Box') b!: Box; @ManyToOne(Box.name) c!: Box; }`],
  ['abstract base as target', `
    abstract class Base { id; }
    entity B extends Base {}
    entity A { id; @ManyToOne(() => Base) b!: Base; }`, 'error target-not-entity: Base'],
  ['primitive as target', `entity A { id; @ManyToOne(() => String) b!: string; }`, 'error invalid-option: () => String'],
  ['enum as target', `
    enum Role { A }
    entity A { id; @ManyToOne(() => Role as any) b!: Role; }`, 'error target-not-entity: Role'],
  ['array as target', `
    entity B { id; @ManyToOne(() => A) a!: Relation<A>; }
    entity A { id; @OneToMany(() => [B] as any, (b: B) => b.a) bs!: B[]; }`, 'error invalid-option: [B]'],
  ['class in place of a function', `
    entity B { id; }
    entity A { id; @ManyToOne(B as any) b!: B; }`, 'error invalid-option: B'],
  ['view as target', `
    @ViewEntity({ expression: 'select 1 as id' }) class V { @PrimaryColumn() id!: number; }
    entity A { id; @ManyToOne(() => V, { createForeignKeyConstraints: false }) v!: V; }`],
  ['view without a key', `
    @ViewEntity({ expression: 'select 1 as n' }) class V { @ViewColumn() n!: number | null; }
    entity A { id; }`],
  ['relation id by a misspelt string', `
    entity B { id; }
    entity A { id; @ManyToOne(() => B) owner!: B; @RelationId('onwer') k!: number; }`, 'error unknown-relation-id: onwer'],
  ['relation id selects the key', `
    entity B { id; }
    entity A { id; @ManyToOne(() => B) b!: B; @RelationId((a: A) => a.b.id) k!: number; }`, 'error unknown-relation-id: b.id'],
  ['relation ids of a collection', `
    entity B { id; }
    entity A { id; @ManyToMany(() => B) @JoinTable() bs!: B[]; @RelationId((a: A) => a.bs) keys!: number[]; }`],
  ["discriminator equals a sibling's class name", `
    @TableInheritance({ column: { type: 'varchar', name: 'type' } }) entity A { id; }
    @ChildEntity() class B extends A {}
    @ChildEntity('B') class C extends A {}`, 'error duplicate-discriminator: B'],
  ["discriminator equals the root's name", `
    @TableInheritance({ column: { type: 'varchar', name: 'type' } }) entity A { id; }
    @ChildEntity('A') class C extends A {}`, 'error duplicate-discriminator: A'],
  ['discriminator from one enum member', `
    enum K { B = 1, C = 2 }
    @TableInheritance({ column: { type: 'int', name: 'k' } }) entity A { id; }
    @ChildEntity(K.B) class B extends A {}
    @ChildEntity(K.B) class C extends A {}`, 'error duplicate-discriminator: K.B'],
  ['table inheritance without a column', `
    @TableInheritance() entity A { id; }
    @ChildEntity() class B extends A {}`, 'error missing-discriminator: @TableInheritance()'],
  ['table inheritance with only a pattern', `
    @TableInheritance({ pattern: 'STI' }) entity A { id; }`,
    "error missing-discriminator: @TableInheritance({ pattern: 'STI' })"],
  ['child of a plain class', `
    class A { id; }
    @ChildEntity() class B extends A {}`, 'error missing-discriminator: @ChildEntity()'],
  ['table inheritance on a class that is no entity', `
    @TableInheritance({ column: { type: 'varchar', name: 'type' } }) abstract class A { id; }
    @ChildEntity() class B extends A {}`, 'error missing-discriminator: @ChildEntity()'],
  ['table inheritance on the child', `
    entity A { id; }
    @TableInheritance({ column: { type: 'varchar', name: 'type' } }) @ChildEntity() class B extends A {}`,
    'error missing-discriminator: @ChildEntity()'],
  ['table inheritance on a base of the root', `
    @TableInheritance({ column: { type: 'varchar', name: 'type' } }) class Base { id; }
    entity A extends Base {}`],
  ['grandchild through a plain class', `
    @TableInheritance({ column: { type: 'varchar', name: 'type' } }) entity A { id; }
    abstract class M extends A { @Column() m!: string; }
    @ChildEntity() class B extends M {}
    @ChildEntity() class C extends M {}
    @ChildEntity() class D extends C {}`, 'error plain-class-in-hierarchy: M'],
  ['entity that extends an entity', `
    entity A { id; @Column() n!: number; }
    entity B extends A {}`],
  ['embedded class used before its definition', `
    entity A { id; @Column(() => N) n!: N; }
    class N { @Column() first!: string; }`, 'error class-used-before-definition: N'],
  ['optional member of a later class', `
    entity A { id; @ManyToOne(() => B) b?: B; }
    entity B { id; }`, 'error class-used-before-definition: B'],
  ['later class in an array, union or promise', `
    entity A { id; @ManyToOne(() => B) b!: B | null; @ManyToOne(() => B) c!: Promise<B>; @ManyToMany(() => B) @JoinTable() d!: B[]; }
    entity B { id; }`],
  ['empty check', `@Check('') entity A { id; }`, "error invalid-option: @Check('')"],
  ['foreign key on an unknown column', `
    entity B { id; }
    @ForeignKey(() => B, ['nope'], ['id']) entity A { id; @Column() bId!: number; }`, 'error unknown-index-column: nope'],
  ['foreign key to an unknown column', `
    entity B { id; }
    @ForeignKey(() => B, ['bId'], ['nope']) entity A { id; @Column() bId!: number; }`, 'error unknown-index-column: nope'],
  ['member foreign key to an unknown column', `
    entity B { id; }
    entity A { id; @Column() @ForeignKey(() => B, 'nope') bId!: number; }`, 'error unknown-index-column: nope'],
  ['foreign keys by property and by database name', `
    entity B { @PrimaryColumn({ name: 'b_id' }) id!: number; }
    @ForeignKey(() => B, ['other_id'], ['b_id']) entity A { id;
      @Column() @ForeignKey(() => B) bId!: number;
      @Column({ name: 'other_id' }) otherId!: number;
    }`],
  ['constraint name on one key part', `
    entity A { @PrimaryColumn({ primaryKeyConstraintName: 'pk' }) a!: number; @PrimaryColumn() b!: number; }`,
    'error invalid-option: @PrimaryColumn()'],
  ['constructor fallback on its own line', `
    entity B { id; }
    entity A { id; @ManyToMany(() => B) @JoinTable() bs: B[];
      constructor(init?: { bs: B[] }) {
        this.bs = init?.bs ?? [];
      }
    }`, 'error initialized-relation: []'],
]);
