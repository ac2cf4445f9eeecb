import { itAgreesWithTheOrm, itFinds } from '../real-orm/variations';

itAgreesWithTheOrm('typeorm', 'TypeORM: column types', [
  ['key only on an interface', `
    interface HasId { id: number }
    entity A implements HasId { @Column() id!: number; }`, 'error missing-id: A'],
  ['key switched off', `entity A { @Column({ primary: false }) code!: string; }`, 'error missing-id: A'],
  ['generated column that is no key', `entity A { @Column() @Generated('uuid') code!: string; }`, 'error missing-id: A'],
  ['mixin without a key', `
    const Stamped = <T extends new (...a: any[]) => object>(Base: T) => { class S extends Base { @CreateDateColumn() at!: Date; } return S; };
    entity A extends Stamped(class {}) { @Column() name!: string; }`, 'error missing-id: A'],
  ['active record without a key', `entity A extends BaseEntity { @Column() name!: string; }`, 'error missing-id: A'],
  ['version as the only column', `entity A { @VersionColumn() version!: number; }`, 'error missing-id: A'],
  ['key in a nested embedded class', `
    class K { @PrimaryColumn() code!: string; }
    class O { @Column(() => K) k!: K; }
    entity A { @Column(() => O) o!: O; }`],
  ['relation with the primary option', `
    entity B { id; }
    entity A { @ManyToOne(() => B, { primary: true } as any) b!: B; }`, 'error missing-id: A'],
  ['nullable key from a spread', `
    const loose = { nullable: true };
    entity A { @PrimaryColumn({ ...loose, type: 'int' } as any) id!: number; }`,
    "error nullable-primary-key: @PrimaryColumn({ ...loose, type: 'int' } as any)"],
  ['nullable key after the type', `
    entity A { @PrimaryColumn('varchar', { nullable: true } as any) id!: string; }`,
    'error nullable-primary-key: true'],
  ['undefined in a union', `entity A { id; @Column() note!: string | undefined; }`, 'error uninferable-column-type: string | undefined'],
  ['union of string and number', `entity A { id; @Column() code!: string | number; }`, 'error uninferable-column-type: string | number'],
  ['initialiser without annotation', `entity A { id; @Column({ default: false }) done = false; }`, 'error uninferable-column-type: done'],
  ['record type', `entity A { id; @Column() data!: Record<string, string>; }`, 'error uninferable-column-type: Record<string, string>'],
  ['partial type', `
    interface P { a: string }
    entity A { id; @Column() data!: Partial<P>; }`, 'error uninferable-column-type: Partial<P>'],
  ['map type', `entity A { id; @Column() data!: Map<string, string>; }`, 'error uninferable-column-type: Map<string, string>'],
  ['set type', `entity A { id; @Column() data!: Set<string>; }`, 'error uninferable-column-type: Set<string>'],
  ['bigint type', `entity A { id; @Column() total!: bigint; }`, 'error uninferable-column-type: bigint'],
  ['tuple type', `entity A { id; @Column() at!: [number, number]; }`, 'error uninferable-column-type: [number, number]'],
  ['function type', `entity A { id; @Column() run!: () => void; }`, 'error uninferable-column-type: () => void'],
  ['RegExp type', `entity A { id; @Column() link!: RegExp; }`, 'error uninferable-column-type: RegExp'],
  ['promise column', `entity A { id; @Column() text!: Promise<string>; }`, 'error uninferable-column-type: Promise<string>'],
  ['mixed enum', `
    enum M { A = 1, B = 'b' }
    entity A { id; @Column() m!: M; }`, 'error uninferable-column-type: M'],
  ['nullable enum', `
    enum M { A = 'a' }
    entity A { id; @Column({ nullable: true }) m!: M | null; }`, 'error uninferable-column-type: M | null'],
  ['nullable literal union', `
    entity A { id; @Column({ nullable: true }) m!: 'a' | 'b' | null; }`,
    "error uninferable-column-type: 'a' | 'b' | null"],
  ['class meant to be embedded', `
    class Address { @Column() town!: string; }
    entity A { id; @Column() address!: Address; }`, 'error uninferable-column-type: Address'],
  ['transformer without a type', `
    entity A { id; @Column({ transformer: { to: String, from: JSON.parse } }) data!: object; }`,
    'error uninferable-column-type: object'],
  ['array option without a type', `entity A { id; @Column({ array: true }) tags!: string[]; }`, 'error uninferable-column-type: string[]'],
  ['unconstrained key type', `
    class Base<K> { @PrimaryColumn() id!: K; }
    entity A extends Base<string> {}`, 'error uninferable-column-type: K'],
  ['branded string', `
    type Id = string & { __brand: 'id' };
    entity A { @PrimaryColumn() id!: Id; }`],
  ['template literal type', `entity A { id; @Column() code!: \`x-\${string}\`; }`],
  ['union from a constant array', `
    const kinds = ['a', 'b'] as const;
    entity A { id; @Column() kind!: (typeof kinds)[number]; }`, 'error uninferable-column-type: (typeof kinds)[number]'],
  ['keyof type', `
    interface P { a: 1; b: 2 }
    entity A { id; @Column() kind!: keyof P; }`, 'error uninferable-column-type: keyof P'],
  ['enum member type', `
    enum M { A = 'a', B = 'b' }
    entity A { id; @Column() m!: M.A; }`],
  ['boxed types', `
    entity A { id;
      @Column() a!: String;
      @Column() b!: Number;
      @Column(String) c!: string | undefined;
      @Column({ type: Date, nullable: true }) d!: Date | null;
    }`],
  ['nullable date columns', `
    entity A { id; @DeleteDateColumn() gone!: Date | null; @UpdateDateColumn() at!: Date | null; @VersionColumn() v!: number; }`],
  ['accessor column', `
    entity A { id; private t = ''; @Column() get title(): string { return this.t; } set title(v: string) { this.t = v; } }`],
  ['readonly and private columns', `
    entity A { id; @Column({ name: 'secret' }) private readonly _secret!: string; @Column() readonly n: number = 1; }`],
  ['declared again without a decorator', `
    class Base { id; @Column() kind!: string; }
    entity A extends Base { declare kind: 'a'; }`],
  ['column below a relation', `
    entity B { id; }
    entity A { id; @ManyToOne(() => B) @Column({ nullable: true }) b!: B; }`, 'error conflicting-annotations: @Column({ nullable: true })'],
  ['column on a one-to-many', `
    entity B { id; @ManyToOne(() => A) a!: Relation<A>; }
    entity A { id; @Column() @OneToMany(() => B, (b) => b.a) bs!: B[]; }`, 'error conflicting-annotations: @Column()'],
  ['column and join column on a one-to-one', `
    entity B { id; }
    entity A { id; @Column() @OneToOne(() => B) @JoinColumn() b!: Relation<B>; }`, 'error conflicting-annotations: @Column()'],
  ["typed column on the relation's join column", `
    entity B { id; }
    entity A { id; @Column({ type: 'int', name: 'b_id' }) @ManyToOne(() => B) @JoinColumn({ name: 'b_id' }) b!: B; }`],
  ['named column on a relation that joins elsewhere', `
    entity B { id; }
    entity A { id; @Column({ name: 'b_id' }) @ManyToOne(() => B) b!: B; }`, "error conflicting-annotations: @Column({ name: 'b_id' })"],
  ['primary column on a relation', `
    entity B { id; }
    entity A { @PrimaryColumn() @ManyToOne(() => B) b!: B; }`, 'error conflicting-annotations: @PrimaryColumn()'],
  ['length on an inferred number', `entity A { id; @Column({ length: 4 }) pin!: number; }`, 'error length-not-supported: 4'],
  ['length as a string', `entity A { id; @Column('decimal', { length: '10' } as any) price!: string; }`, 'error length-not-supported: 10'],
  ['length on a boolean', `entity A { id; @Column({ length: 1 }) on!: boolean; }`, 'error length-not-supported: 1'],
  ['length on a numeric key', `entity A { @PrimaryColumn({ type: 'bigint', length: 20 }) id!: string; }`, 'error length-not-supported: 20'],
  ['length on json', `entity A { id; @Column({ type: 'json', length: 200 }) data!: object; }`, 'error length-not-supported: 200'],
  ['length on a numeric enum', `
    enum M { A, B }
    entity A { id; @Column({ length: 5 }) m!: M; }`, 'error length-not-supported: 5'],
  ['length on a date column', `entity A { id; @CreateDateColumn({ length: 6 }) at!: Date; }`, 'error length-not-supported: 6'],
  ["length on a join column takes the key's", `
    entity B { @PrimaryColumn({ length: 3 }) code!: string; }
    entity A { id; @Column({ length: 3 }) bCode!: string; @ManyToOne(() => B) b!: B; }`],
  ['string as a column type', `entity A { id; @Column('string' as any) m!: string; }`, 'warning unsupported-by-driver: string'],
  ['number as a column type', `entity A { id; @Column({ type: 'number' }) m!: number; }`, 'warning unsupported-by-driver: number'],
]);

itFinds('typeorm', 'TypeORM: column types, beyond what SQLite can judge', [
  ['enum as first argument', `entity A { id; @Column('enum') m!: 'a' | 'b'; }`, 'error enum-without-values: enum'],
]);
