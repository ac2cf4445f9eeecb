import { itAgreesWithTheOrm } from '../real-orm/variations';

itAgreesWithTheOrm('typeorm', 'TypeORM: column names', [
  ['referenced database name in a join table', `
    entity B { @PrimaryColumn({ name: 'b_code' }) code!: string; }
    entity A { id; @ManyToMany(() => B) @JoinTable({ inverseJoinColumn: { name: 'b', referencedColumnName: 'b_code' } }) bs!: B[]; }`,
    'error unknown-referenced-column: b_code'],
  ['referenced column of the wrong side', `
    entity B { @PrimaryColumn() code!: string; }
    entity A { id; @ManyToMany(() => B) @JoinTable({ joinColumn: { name: 'a', referencedColumnName: 'code' } }) bs!: B[]; }`,
    'error unknown-referenced-column: code'],
  ['referenced plain member', `
    entity B { id; code!: string; }
    entity A { id; @ManyToOne(() => B) @JoinColumn({ referencedColumnName: 'code' }) b!: B; }`, 'error unknown-referenced-column: code'],
  ['referenced relation id', `
    entity C { id; }
    entity B { id; @ManyToOne(() => C) c!: C; @RelationId((b: B) => b.c) cKey!: number; }
    entity A { id; @ManyToOne(() => B) @JoinColumn({ referencedColumnName: 'cKey' }) b!: B; }`, 'error unknown-referenced-column: cKey'],
  ['stated name meets a default', `
    entity A { id; @Column() title!: string; @Column({ name: 'title' }) heading!: string; }`,
    'error repeated-column: title'],
  ['date column meets a column', `
    entity A { id; @CreateDateColumn({ name: 'at' }) made!: Date; @UpdateDateColumn({ name: 'at' }) changed!: Date; }`,
    'error repeated-column: at'],
  ['column meets the key', `entity A { id; @Column({ name: 'id' }) legacy!: number; }`, 'error repeated-column: id'],
  ['read-only twin', `
    entity A { id; @Column() n!: number; @Column({ name: 'n', insert: false, update: false }) m!: number; }`,
    'warning repeated-column: n'],
  ["column meets a mixin's", `
    const S = <T extends new (...a: any[]) => object>(Base: T) => { class X extends Base { @Column({ name: 'made' }) at!: Date; } return X; };
    entity A extends S(Object) { id; @Column() made!: Date; }`, 'error repeated-column: made'],
  ['one prefix twice', `
    class N { @Column() first!: string; }
    entity A { id; @Column(() => N, { prefix: 'p' }) a!: N; @Column(() => N, { prefix: 'p' }) b!: N; }`, 'error repeated-column: b'],
  ['empty prefix', `
    class N { @Column() first!: string; }
    entity A { id; @Column(() => N, { prefix: '' }) a!: N; @Column() first!: string; }`, 'error repeated-column: first'],
  ['siblings name one column', `
    @TableInheritance({ column: { type: 'varchar', name: 'type' } }) entity A { id; }
    @ChildEntity() class B extends A { @Column({ name: 'x' }) b!: string; }
    @ChildEntity() class C extends A { @Column({ name: 'x' }) c!: string; }`, 'error repeated-column: x'],
  ['column meets mpath', `
    @Tree('materialized-path') entity A { id; @TreeParent() parent!: A; @Column({ name: 'mpath' }) path!: string; }`,
    'error repeated-column: mpath'],
  ['mpath declared as a property', `
    @Tree('materialized-path') entity A { id; @TreeParent() parent!: A; @Column({ nullable: true }) mpath!: string; }`,
    'error repeated-column: mpath'],
  ['column meets nsleft', `
    @Tree('nested-set') entity A { id; @TreeParent() parent!: A; @Column({ name: 'nsleft' }) left!: number; }`,
    'error repeated-column: nsleft'],
  ['nsleft declared as a property', `
    @Tree('nested-set') entity A { id; @TreeParent() parent!: A; @Column() nsleft!: number; }`,
    'error repeated-column: nsleft'],
  ['closure columns of one name', `
    @Tree('closure-table', { ancestorColumnName: () => 'node', descendantColumnName: () => 'node' }) entity A { id;
      @TreeParent() parent!: A;
    }`, 'error repeated-column: node'],
  ['closure columns from the key', `
    @Tree('closure-table', { ancestorColumnName: (c) => 'a_' + c.propertyName, descendantColumnName: (c) => 'd_' + c.propertyName }) entity A { id;
      @TreeParent() parent!: A;
      @TreeChildren() children!: A[];
    }`],
  ['nested set without a parent', `
    @Tree('nested-set') entity A { id; @TreeChildren() children!: A[]; }`,
    "warning incomplete-tree: @Tree('nested-set')"],
  ['tree children without a parent or tree', `
    entity A { id; @TreeChildren() children!: A[]; }`,
    'warning incomplete-tree: @TreeChildren()'],
  ['join table columns of one name', `
    entity B { id; }
    entity A { id; @ManyToMany(() => B) @JoinTable({ joinColumn: { name: 'k' }, inverseJoinColumn: { name: 'k' } }) bs!: B[]; }`],
  ['virtual column', `entity A { id; @VirtualColumn({ query: () => 'select 1' }) n!: number; }`],
]);
