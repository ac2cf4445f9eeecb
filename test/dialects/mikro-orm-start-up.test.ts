import { itAgreesWithTheOrm, itFinds } from '../real-orm/variations';

itAgreesWithTheOrm('mikro-orm', 'MikroORM: start-up', [
  ['serialised key only', `entity A { @SerializedPrimaryKey() id!: string; }`, 'error missing-id: A'],
  ['static member called id', `entity A { static id = 1; @Property() size!: number; }`, 'error missing-id: A'],
  ['key overwritten by an enum', `entity A { @Enum({ items: ['a'] }) @PrimaryKey() id!: string; }`, 'error missing-id: A'],
  ['subclass redeclares the key as a property', `
    export class Base { id; }
    entity A extends Base { @Property() id!: number; }`, 'error missing-id: A'],
  ['key above a property', `entity A { @PrimaryKey() @Property() id!: number; }`],
  ['key as an option', `
    entity B { @Property({ primary: true }) id!: number; }
    entity C { @Enum({ items: ['a'], primary: true }) id!: string; }
    entity A { @ManyToOne(() => B, { primary: true }) b!: B; }`],
  ['library base has no key', `entity A extends BaseEntity { @Property() n!: string; }`, 'error missing-id: A'],
  ['index on a column name', `
    entity B { id; }
    @Index({ properties: ['b_id'] as any }) entity A { id; @ManyToOne(() => B) b!: B; }`, 'error unknown-index-column: b_id'],
  ['index on one misspelt string', `
    @Unique({ properties: 'mial' as any }) entity A { id; @Property() mail!: string; }`,
    'error unknown-index-column: mial'],
  ['index on an undecorated member', `entity A { id; @Index() mail!: string; }`, 'error unknown-index-column: @Index()'],
  ['index on a collection', `
    entity B { id; }
    @Index({ properties: ['bs'] }) entity A { id; @ManyToMany(() => B) bs = new Collection<B>(this); }`, 'error unknown-index-column: bs'],
  ['index on an unknown embedded part', `
    @Embeddable() export class N { @Property() first!: string; }
    @Index({ properties: ['name.nope'] as any }) entity A { id; @Embedded(() => N) name!: N; }`, 'error unknown-index-column: name.nope'],
  ['index as an expression', `@Index({ name: 'ix', expression: 'create index ix on a (id)' }) entity A { id; }`],
  ['index in entity options', `
    @Entity({ indexes: [{ properties: ['nope'] }] } as any) export class A { id; }`,
    'error unknown-index-column: nope'],
  ['index name in an inherited option', `
    export class Base { id; @Property({ index: 'ix' }) n!: number; }
    entity A extends Base {}
    entity B extends Base {}`, 'warning duplicate-index-name: ix'],
  ['unique name on two tables', `
    @Unique({ name: 'uq', properties: 'n' }) entity A { id; @Property() n!: number; }
    entity B { id; @Property({ unique: 'uq' }) n!: number; }`, 'warning duplicate-index-name: uq'],
  ['index name twice on one table', `
    entity A { id; @Index({ name: 'ix' }) @Property() n!: number; @Index({ name: 'ix' }) @Property() m!: number; }`,
    'error duplicate-index-name: ix'],
  ['abstract target', `
    @Entity({ abstract: true }) export abstract class Base { id; }
    entity B extends Base {}
    entity A { id; @ManyToOne(() => Base) b!: Base; }`, 'error target-not-entity: Base'],
  ['reflected target is no entity', `
    export class N { id; }
    entity A { id; @ManyToOne() n!: N; }`, 'error target-not-entity: N'],
  ['relation on a number', `entity A { id; @ManyToOne() n!: number; }`, 'error target-not-entity: number'],
  ['unknown string target', `
    entity Box { id; }
    entity A { id; @ManyToOne('Boxx') b!: Box; }`, 'error target-not-entity: Boxx'],
  ['string target by table name', `
    @Entity({ tableName: 'boxes' }) export class Box { id; }
    entity A { id; @ManyToOne({ entity: 'boxes' }) b!: Box; }`, 'error target-not-entity: boxes'],
  ['reference without a target', `
    import type { Ref } from '@mikro-orm/core';
    entity B { id; }
    entity A { id; @ManyToOne({ ref: true }) b!: Ref<B>; }`, 'error uninferable-column-type: Ref<B>'],
  ['nullable union without a target', `
    entity B { id; }
    entity A { id; @ManyToOne({ nullable: true }) b!: B | null; }`, 'error uninferable-column-type: B | null'],
  ['collection without a target', `
    entity B { id; }
    entity A { id; @ManyToMany() bs = new Collection<B>(this); }`, 'error uninferable-column-type: bs'],
  ['embedded array without a target', `
    @Embeddable() export class N { @Property() n!: string; }
    entity A { id; @Embedded({ array: true }) ns!: N[]; }`, 'error uninferable-column-type: N[]'],
  ['optional entity as a property', `
    entity B { id; }
    entity A { id; @Property({ nullable: true }) b?: B; }`, 'error missing-association: b'],
  ['embeddable as a property', `
    @Embeddable() export class N { @Property() n!: string; }
    entity A { id; @Property() n!: N; }`, 'error missing-association: n'],
  ['entity as a key', `
    entity B { id; }
    entity A { @PrimaryKey() b!: B; }`, 'error missing-association: b'],
  ['nullable entity as a property', `
    entity B { id; }
    entity A { id; @Property({ nullable: true }) b!: B | null; }`, 'warning uninferable-column-type: B | null'],
  ['entity as json', `
    entity B { id; }
    entity A { id; @Property({ type: 'json' }) b!: B; }`],
  ['key beside a relation', `
    entity B { id; }
    entity A { @PrimaryKey() @OneToOne(() => B) b!: B; }`, 'error conflicting-annotations: @PrimaryKey()'],
  ['two relation kinds', `
    entity B { id; }
    entity A { id; @ManyToOne(() => B) @OneToOne(() => B) b!: B; }`, 'error conflicting-annotations: @OneToOne(() => B)'],
  ['property beside embedded', `
    @Embeddable() export class N { @Property() n!: string; }
    entity A { id; @Property() @Embedded(() => N) n!: N; }`, 'error conflicting-annotations: @Property()'],
  ['embedded above a property', `
    @Embeddable() export class N { @Property() n!: string; }
    entity A { id; @Embedded(() => N) @Property({ nullable: true }) n!: N; }`,
    'error conflicting-annotations: @Property({ nullable: true })'],
  ['relation above an enum', `
    entity B { id; }
    entity A { id; @ManyToOne(() => B) @Enum({ items: [] }) b!: B; }`, 'error conflicting-annotations: @Enum({ items: [] })'],
  ['property above an enum', `
    enum K { A = 'a' }
    entity A { id; @Property({ default: 'a' }) @Enum(() => K) k!: K; }`, "warning conflicting-annotations: @Property({ default: 'a' })"],
  ['enum above a nullable property', `
    enum K { A = 'a' }
    entity A { id; @Enum(() => K) @Property({ nullable: true }) k?: K; }`, 'warning nullability-mismatch: K'],
  ['property above a formula', `entity A { id; @Property() @Formula('1') n!: number; }`, 'warning conflicting-annotations: @Property()'],
  ['one field name for a composite key', `
    entity B { @PrimaryKey() a!: number; @PrimaryKey() b!: number; }
    entity A { id; @ManyToOne(() => B, { fieldName: 'b_id' }) b!: B; }`, 'error join-column-count: b_id'],
  ['two of three key parts', `
    entity B { @PrimaryKey() a!: number; @PrimaryKey() b!: number; @PrimaryKey() c!: number; }
    entity A { id; @ManyToOne(() => B, { joinColumns: ['x', 'y'] }) b!: B; }`, 'error join-column-count: x'],
  ['two join columns for one key', `
    entity B { id; }
    entity A { id; @ManyToOne(() => B, { joinColumns: ['x', 'y'] }) b!: B; }`, 'error join-column-count: x'],
  ['one pivot column for a composite key', `
    entity B { @PrimaryKey() a!: number; @PrimaryKey() b!: number; }
    entity A { id; @ManyToMany({ entity: () => B, inverseJoinColumn: 'b' }) bs = new Collection<B>(this); }`, 'error join-column-count: b'],
  ['transient relation to a composite key', `
    entity B { @PrimaryKey() a!: number; @PrimaryKey() b!: number; }
    entity A { id; @ManyToOne(() => B, { persist: false }) b!: B; }`, 'error column-never-written: false'],
  ['transient relation with no column at all', `
    entity B { id; }
    entity A { id; @ManyToOne(() => B, { persist: false }) b!: B; }`, 'warning column-never-written: false'],
  ['virtual entity with a collection', `
    entity B { id; }
    @Entity({ expression: 'select 1' }) export class V { @ManyToMany(() => B) bs = new Collection<B>(this); }`,
    'error invalid-option: @ManyToMany(() => B)'],
  ['arguments after options', `
    entity B { id; }
    entity A { id; @ManyToOne({ entity: () => B }, { nullable: true }) b!: B; }`, 'error invalid-option: { nullable: true }'],
]);

itFinds('mikro-orm', 'MikroORM: start-up, beyond what SQLite can judge', [
  ['embeddable as target', `
    @Embeddable() export class N { @Property() n!: string; }
    entity A { id; @ManyToOne(() => N) n!: N; }`, 'error target-not-entity: N'],
]);
