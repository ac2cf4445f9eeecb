import { itAgreesWithTheOrm } from '../real-orm/variations';

itAgreesWithTheOrm('typeorm', 'TypeORM: relation ends', [
  ['join table on a one-to-one', `
    entity B { id; }
    entity A { id; @OneToOne(() => B) @JoinTable() b!: B; }`, 'warning missing-join-column: @OneToOne(() => B)'],
  ['join column on a many-to-many', `
    entity B { id; }
    entity A { id; @ManyToMany(() => B) @JoinColumn() bs!: B[]; }`, 'warning missing-join-table: @ManyToMany(() => B)'],
  ['one-to-one pair without a join column', `
    entity B { id; @OneToOne('A', 'b') a!: Relation<A>; }
    entity A { id; @OneToOne('B', 'a') b!: B; }`, "warning missing-join-column: @OneToOne('A', 'b')"],
  ['one-to-one with only a key column', `
    entity B { id; }
    entity A { id; @Column() bId!: number; @OneToOne(() => B) b!: B; }`, 'warning missing-join-column: @OneToOne(() => B)'],
  ['self many-to-many without a join table', `
    entity A { id; @ManyToMany(() => A, (a) => a.fans) idols!: A[]; @ManyToMany(() => A, (a) => a.idols) fans!: A[]; }`,
    'warning missing-join-table: @ManyToMany(() => A, (a) => a.fans)'],
  ['self many-to-many with two join tables', `
    entity A { id;
      @ManyToMany(() => A, (a) => a.fans) @JoinTable() idols!: A[];
      @ManyToMany(() => A, (a) => a.idols) @JoinTable() fans!: A[];
    }`, 'warning both-sides-owning: @JoinTable()'],
  ['one-to-one with a selector on the inverse only', `
    entity B { id; @OneToOne(() => A, (a) => a.b) a!: Relation<A>; }
    entity A { id; @OneToOne(() => B) @JoinColumn() b!: B; }`],
  ['two one-way one-to-ones', `
    entity B { id; @OneToOne(() => A) @JoinColumn() a!: Relation<A>; }
    entity A { id; @OneToOne(() => B) @JoinColumn() b!: B; }`],
  ['one-to-one inverse selects the key', `
    entity B { id; @OneToOne(() => A, (a) => a.id) a!: Relation<A>; }
    entity A { id; @OneToOne(() => B, (b) => b.a) @JoinColumn() b!: B; }`, 'warning mapped-by-not-association: id'],
  ['many-to-many inverse without selectors', `
    entity B { id; @ManyToMany(() => A) as!: A[]; }
    entity A { id; @ManyToMany(() => B) @JoinTable() bs!: B[]; }`, 'warning missing-join-table: @ManyToMany(() => A)'],
  ['selector returns its parameter', `
    entity B { id; @ManyToOne(() => A) a!: Relation<A>; }
    entity A { id; @OneToMany(() => B, (b) => b) bs!: B[]; }`, 'warning mapped-by-unknown: (b) => b'],
  ['selector with a block and no return', `
    entity B { id; @ManyToOne(() => A) a!: Relation<A>; }
    entity A { id; @OneToMany(() => B, (b) => { b.a; }) bs!: B[]; }`, 'warning mapped-by-unknown: (b) => { b.a; }'],
  ['selector goes on to the key', `
    entity B { id; @ManyToOne(() => A) a!: Relation<A>; }
    entity A { id; @OneToMany(() => B, (b) => b.a.id) bs!: B[]; }`, 'warning mapped-by-unknown: a.id'],
  ['selector gives an undecorated member', `
    entity B { id; a!: A; }
    entity A { id; @OneToMany(() => B, (b) => b.a) bs!: B[]; }`, 'warning mapped-by-unknown: a'],
  ['options in place of the selector', `
    entity B { id; @ManyToOne(() => A) a!: Relation<A>; }
    entity A { id; @OneToMany(() => B, { cascade: true } as any) bs!: B[]; }`,
    'warning missing-mapped-by: @OneToMany(() => B, { cascade: true } as any)'],
  ['many-to-many against a many-to-one', `
    entity B { id; @ManyToOne(() => A, (a) => a.bs) a!: Relation<A>; }
    entity A { id; @ManyToMany(() => B, (b) => b.a) bs!: B[]; }`, 'warning inverse-kind-mismatch: a'],
  ['two many-to-ones name each other', `
    entity B { id; @ManyToOne(() => A, (a) => a.bs) a!: Relation<A>; }
    entity A { id; @ManyToOne(() => B, (b) => b.a) bs!: B[]; }`, 'warning inverse-kind-mismatch: a'],
  ['self one-to-many selects itself', `
    entity A { id; @ManyToOne(() => A, (a) => a.kids) up!: A; @OneToMany(() => A, (a) => a.kids) kids!: A[]; }`,
    'warning inverse-kind-mismatch: kids'],
  ['swapped selectors', `
    entity G { id; @ManyToOne(() => C, (c) => c.home) host!: Relation<C>; @ManyToOne(() => C, (c) => c.away) guest!: Relation<C>; }
    entity C { id; @OneToMany(() => G, (g) => g.guest) home!: G[]; @OneToMany(() => G, (g) => g.host) away!: G[]; }`,
    'warning inverse-mismatch: guest', 'warning inverse-mismatch: host'],
  ['relation inside an embedded class', `
    class Audit { @ManyToOne(() => U, (u) => u.docs) by!: Relation<U>; }
    entity U { id; @OneToMany(() => D, (d) => d.audit.by) docs!: D[]; }
    entity D { id; @Column(() => Audit) audit!: Audit; }`],
  ['relations of a base shared by two entities', `
    entity U { id; @OneToMany(() => A, (a) => a.by) as!: A[]; @OneToMany(() => B, (b) => b.by) bs!: B[]; }
    class Base { id; @ManyToOne(() => U) by!: U; }
    entity A extends Base {}
    entity B extends Base {}`],
  ['two owners name one collection', `
    entity U { id; @OneToMany(() => A, (a) => a.author) as!: A[]; }
    entity A { id; @ManyToOne(() => U, (u) => u.as) author!: U; @ManyToOne(() => U, (u) => u.as) editor!: U; }`],
  ['link entity beside a many-to-many', `
    entity T { id; }
    entity A { id;
      @ManyToMany(() => T) @JoinTable({ name: 'link', joinColumn: { name: 'aId' }, inverseJoinColumn: { name: 'tId' }, synchronize: false }) ts!: T[];
    }
    entity Link {
      @PrimaryColumn() aId!: number;
      @PrimaryColumn() tId!: number;
      @ManyToOne(() => A, { onDelete: 'CASCADE' }) a!: A;
      @ManyToOne(() => T) t!: T;
    }`],
  ['optional relation over a required key column', `
    entity U { id; }
    entity A { id; @Column() uId!: number; @ManyToOne(() => U) u?: U; }`],
  ['optional column and generated null key', `entity A { @PrimaryGeneratedColumn() id!: number | null; @Column() n?: string; }`],
  ['embedded relation with its key column', `
    entity U { id; }
    class By { @Column() userId!: number; @ManyToOne(() => U) user!: U; }
    entity A { id; @Column(() => By) made!: By; @Column(() => By) changed!: By; }`],
  ['self one-to-one chain', `
    entity A { id; @OneToOne(() => A, (a) => a.previous) @JoinColumn() next!: A; @OneToOne(() => A, (a) => a.next) previous!: A; }`],
  ['symmetric many-to-many', `entity A { id; @ManyToMany(() => A, (a) => a.pals) @JoinTable() pals!: A[]; }`],
  ['transformer on a number in text', `
    entity A { id; @Column({ type: 'varchar', transformer: { to: String, from: Number } }) n!: number; }`],
]);
