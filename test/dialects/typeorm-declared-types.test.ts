import { itAgreesWithTheOrm, itFinds } from '../real-orm/variations';

itAgreesWithTheOrm('typeorm', 'TypeORM: declared types', [
  ['collection of another entity', `
    entity C { id; }
    entity B { id; }
    entity A { id; @ManyToMany(() => B) @JoinTable() cs!: Promise<C[]>; }`, 'warning target-type-mismatch: B'],
  ['relation typed as its key', `
    entity B { id; }
    entity A { id; @ManyToOne(() => B) b!: number; }`, 'warning target-type-mismatch: number'],
  ['relation typed by an interface', `
    interface I { id: number }
    entity B { id; }
    entity A { id; @ManyToOne(() => B) b!: I; }`],
  ['to-one typed as a wrapped array', `
    entity B { id; }
    entity A { id; @ManyToOne(() => B) b!: Relation<B[]>; }`, 'warning to-one-on-collection: Relation<B[]>'],
  ['to-one typed as an array of wrapped', `
    entity B { id; }
    entity A { id; @OneToOne(() => B) @JoinColumn() b!: Array<Relation<B>>; }`, 'warning to-one-on-collection: Array<Relation<B>>'],
  ['many-to-many typed as one', `
    entity B { id; }
    entity A { id; @ManyToMany(() => B) @JoinTable() b!: B; }`, 'warning to-many-not-collection: B'],
  ['lazy collection with a plain type', `
    entity B { id; }
    entity A { id; @ManyToMany(() => B, { lazy: true }) @JoinTable() b!: B[]; }`, 'warning wrapper-mismatch: true'],
  ['promise inside Relation', `
    entity B { id; }
    entity A { id; @ManyToOne(() => B) b!: Relation<Promise<B>>; }`, 'warning wrapper-mismatch: Relation<Promise<B>>'],
  ['promise around Relation, and an optional promise', `
    entity B { id; }
    entity A { id; @ManyToOne(() => B) b!: Promise<Relation<B>>; @ManyToOne(() => B) c?: Promise<B | null>; }`],
  ['lazy with either shape', `
    type Lazy<T> = Promise<T> | T;
    entity B { id; }
    entity A { id; @ManyToOne(() => B, { lazy: true }) b!: Lazy<B>; @ManyToMany(() => B, { lazy: true }) @JoinTable() c!: Lazy<B[]>; }`],
  ['null type with nullable false', `
    entity A { id; @Column({ type: 'text', nullable: false }) n!: string | null; }`,
    'warning nullability-mismatch: string | null'],
  ['null type with a default', `
    entity A { id; @Column({ type: 'int', default: 0 }) n!: number | null; }`,
    'warning nullability-mismatch: number | null'],
  ['null type with a null default', `entity A { id; @Column({ type: 'int', default: null }) n!: number | null; }`],
  ['null type with a null initialiser', `
    entity A { id; @Column('text') n: string | null = null; }`,
    'warning nullability-mismatch: string | null'],
  ['null relation that is required', `
    entity B { id; }
    entity A { id; @ManyToOne(() => B, { nullable: false }) b!: B | null; }`, 'warning nullability-mismatch: B | null'],
  ['null relation over a required column', `
    entity B { id; }
    entity A { id; @Column() bId!: number; @ManyToOne(() => B, { nullable: true }) b!: B | null; }`, 'warning nullability-mismatch: true'],
  ['null in json', `entity A { id; @Column('simple-json', { nullable: true }) n!: object | null; }`],
  ['number on a generated uuid', `entity A { @PrimaryGeneratedColumn('uuid') id!: number; }`, 'warning column-type-mismatch: uuid'],
  ['string on a generated number', `entity A { @PrimaryGeneratedColumn() id!: string; }`, 'warning column-type-mismatch: string'],
  ['date on a text column', `entity A { id; @Column('varchar') at!: Date; }`, 'warning column-type-mismatch: varchar'],
  ['array on a text column', `entity A { id; @Column('text') tags!: string[]; }`, 'warning column-type-mismatch: text'],
  ['string on a boolean column', `entity A { id; @Column('boolean') on!: string; }`, 'warning column-type-mismatch: boolean'],
  ['numbers in a simple array', `entity A { id; @Column('simple-array') ns!: number[]; }`, 'warning column-type-mismatch: simple-array'],
  ['number on a String column', `entity A { id; @Column({ type: String }) n!: number; }`, 'warning column-type-mismatch: String'],
]);

itFinds('typeorm', 'TypeORM: declared types, beyond what SQLite can judge', [
  ['string on a generated bigint', `entity A { @PrimaryGeneratedColumn({ type: 'bigint' }) id!: string; }`],
]);
