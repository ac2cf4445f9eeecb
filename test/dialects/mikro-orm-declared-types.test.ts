import { itAgreesWithTheOrm } from '../real-orm/variations';

itAgreesWithTheOrm('mikro-orm', 'MikroORM: declared types', [
  ['reference to another entity', `
    entity B { id; }
    entity C { id; }
    entity A { id; @ManyToOne(() => B, { ref: true }) c!: Ref<C>; }`, 'warning target-type-mismatch: B'],
  ['collection of another entity', `
    entity B { id; }
    entity C { id; }
    entity A { id; @ManyToMany(() => B) cs = new Collection<C>(this); }`, 'warning target-type-mismatch: B'],
  ['to-many as an initialised array', `
    entity B { id; }
    entity A { id; @ManyToMany(() => B) bs: B[] = []; }`, 'warning to-many-not-collection: B[]'],
  ['to-many as a cast array', `
    entity B { id; }
    entity A { id; @ManyToMany(() => B) bs = [] as B[]; }`, 'warning to-many-not-collection: bs'],
  ['to-many as a set', `
    entity B { id; }
    entity A { id; @ManyToMany(() => B) bs = new Set<B>(); }`, 'warning to-many-not-collection: bs'],
  ['to-one as a collection', `
    entity B { id; }
    entity A { id; @ManyToOne(() => B) bs = new Collection<B>(this); }`, 'warning to-one-on-collection: bs'],
  ['ref option on Rel', `
    entity B { id; }
    entity A { id; @OneToOne(() => B, { ref: true }) b!: Rel<B>; }`, 'warning wrapper-mismatch: true'],
  ['scalar Ref without the option', `entity A { id; @Property({ type: 'text', lazy: true }) body!: Ref<string>; }`, 'warning wrapper-mismatch: Ref<string>'],
  ['scalar Ref with the option', `entity A { id; @Property({ type: 'text', lazy: true, ref: true }) body!: Ref<string>; }`],
  ['optional Ref without the option', `
    entity B { id; }
    entity A { id; @ManyToOne(() => B, { nullable: true }) b?: Ref<B> | null; }`, 'warning wrapper-mismatch: Ref<B> | null'],
  ['key-mapped relation typed as the entity', `
    entity B { id; }
    entity A { id; @ManyToOne(() => B, { mapToPk: true }) b!: B; }`, 'warning wrapper-mismatch: B'],
  ['relation typed as a number without mapToPk', `
    entity B { id; }
    entity A { id; @ManyToOne(() => B) b!: number; }`, 'warning target-type-mismatch: number'],
  ['optional relation', `
    entity B { id; }
    entity A { id; @ManyToOne(() => B) b?: B; }`, 'warning nullability-mismatch: B'],
  ['optional enum', `
    enum K { A = 'a' }
    entity A { id; @Enum(() => K) k?: K; }`, 'warning nullability-mismatch: K'],
  ['optional embedded', `
    @Embeddable() export class N { @Property() n!: string; }
    entity A { id; @Embedded(() => N) n?: N; }`, 'warning nullability-mismatch: N'],
  ['optional with only onUpdate', `
    entity A { id; @Property({ onUpdate: () => new Date() }) at?: Date; }`,
    'warning nullability-mismatch: Date'],
  ['optional with a custom type', `entity A { id; @Property({ type: 'json' }) data?: object; }`, 'warning nullability-mismatch: object'],
  ['optional with a type from the library', `
    import { types } from '@mikro-orm/core';
    entity A { id; @Property({ type: types.text }) data?: string; }`, 'warning nullability-mismatch: string'],
  ['null union with a type', `
    entity A { id; @Property({ type: 'string' }) n!: string | null; }`,
    'warning nullability-mismatch: string | null'],
  ['optional filled by the constructor', `entity A { id; @Property() n?: string; constructor() { this.n = 'x'; } }`],
  ['optional filled by a hook', `
    import { BeforeCreate } from '@mikro-orm/core';
    entity A { id; @Property() slug?: string; @BeforeCreate() fill() { this.slug = 'x'; } }`],
  ['optional inverse one-to-one and subclass column', `
    @Entity({ discriminatorColumn: 'kind' }) export class A { id; @Property() kind?: string; @OneToOne(() => C, 'a') c?: any; }
    entity B extends A { @Property() n?: string; }
    entity C { id; @OneToOne(() => A) a!: A; }`],
  ['null initialisers', `
    entity B { id; }
    entity A { id; @Property({ type: 'string' }) n: string | null = null; }`],
  ['null initialiser on a relation', `
    entity B { id; }
    entity A { id; @ManyToOne(() => B) b: B | null = null; }`],
  ['Opt with defaults', `
    entity A { id;
      @Property({ default: 1 }) n!: number & Opt;
      @Property() at: Opt<Date> = new Date();
      @Property() on: boolean & Opt = false;
    }`],
  ['nullable date without a type', `
    entity A { id; @Property({ nullable: true }) at!: Date | null; }`,
    'warning uninferable-column-type: Date | null'],
  ['null initialiser without a type', `
    entity A { id; @Property({ nullable: true }) n: number | null = null; }`,
    'warning uninferable-column-type: number | null'],
  ['Opt number without a type or value', `entity A { id; @Property({ onCreate: () => 1 }) n!: Opt<number>; }`],
  ['interface without a type', `
    interface P { a: 1 }
    entity A { id; @Property() p!: P; }`, 'warning uninferable-column-type: P'],
  ['union with a default', `entity A { id; @Property({ nullable: true, default: 0 }) n!: number | null; }`],
  ['nullable string without a type', `entity A { id; @Property({ nullable: true }) n!: string | null; }`],
  ['generic key', `
    export class Base<K> { @PrimaryKey() id!: K; }
    entity A extends Base<number> {}`, 'warning uninferable-column-type: K'],
  ['set null on a one-to-one', `
    entity B { id; }
    entity A { id; @OneToOne(() => B, { deleteRule: 'set null' }) b!: B; }`, 'warning set-null-on-required: set null'],
  ['set null with a removing cascade', `
    entity B { id; }
    entity A { id; @ManyToOne(() => B, { deleteRule: 'set null', cascade: [Cascade.ALL] }) b?: B; }`],
  ['optional timestamps and uuid key', `
    entity A {
      @PrimaryKey({ defaultRaw: "'x'" }) id?: string;
      @Property({ onCreate: () => new Date() }) at?: Date;
      @Property({ version: true }) v?: number;
      @Property({ persist: false }) t?: string;
    }`],
  ['optional with an undefined initialiser', `
    entity A { id; @Property() n?: string = undefined; }`,
    'warning nullability-mismatch: string'],
  ['optional constructor parameter', `
    entity A { id; @Property() n?: string; constructor(n?: string) { this.n = n; } }`,
    'warning nullability-mismatch: string'],
  ['inline Opt without a value', `
    import type { Opt } from '@mikro-orm/core';
    entity A { id; @Property({ onCreate: () => 1 }) n!: number & Opt; }`, 'warning uninferable-column-type: number & Opt'],
  ['inline Opt with an initial value', `
    import type { Opt } from '@mikro-orm/core';
    entity A { id; @Property() n: number & Opt = 1; @Property() at: Date & Opt = new Date(); }`],
  ['nullable boolean without a type', `
    entity A { id; @Property({ nullable: true }) on?: boolean | null; }`,
    'warning uninferable-column-type: boolean | null'],
]);
