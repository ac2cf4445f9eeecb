import { itAgreesWithTheOrm } from '../real-orm/variations';

itAgreesWithTheOrm('mikro-orm', 'MikroORM: hierarchies', [
  ['referenced property name', `
    entity B { @PrimaryKey() isoCode!: string; }
    entity A { id; @ManyToOne(() => B, { referenceColumnName: 'isoCode' }) b!: B; }`, 'warning unknown-referenced-column: isoCode'],
  ['referenced names of a composite key', `
    entity B { @PrimaryKey() aA!: string; @PrimaryKey() bB!: string; }
    entity A { id; @ManyToOne(() => B, { referencedColumnNames: ['aA', 'b_b'] }) b!: B; }`, 'warning unknown-referenced-column: aA'],
  ['one discriminator value twice', `
    @Entity({ discriminatorColumn: 'k', abstract: true }) export class A { id; }
    @Entity({ discriminatorValue: 'c' }) export class B extends A {}
    entity C extends A {}`, 'warning duplicate-discriminator: c'],
  ["subclass repeats the root's value", `
    @Entity({ discriminatorColumn: 'k', discriminatorValue: 'a' }) export class A { id; }
    @Entity({ discriminatorValue: 'a' }) export class B extends A {}`, 'warning duplicate-discriminator: a'],
  ['map omits a grandchild', `
    @Entity({ discriminatorColumn: 'k', discriminatorMap: { a: 'A', b: 'B' } }) export class A { id; }
    entity B extends A {}
    entity C extends B {}`, 'warning discriminator-map-mismatch: C'],
  ['map is the wrong way round', `
    @Entity({ discriminatorColumn: 'k', abstract: true, discriminatorMap: { Van: 'van' } }) export class A { id; }
    entity Van extends A {}`, 'warning discriminator-map-mismatch: van'],
  ['map omits an abstract middle class', `
    @Entity({ discriminatorColumn: 'k', abstract: true, discriminatorMap: { c: 'C' } }) export class A { id; }
    @Entity({ abstract: true }) export class B extends A {}
    entity C extends B {}`],
  ['version as a string', `
    entity A { id; @Property({ version: true, type: 'string' }) v!: string; }`,
    'warning invalid-version-type: string'],
  ['inherited second version', `
    export class Base { id; @Property({ version: true }) v!: number; }
    entity A extends Base { @Property({ version: true }) w!: Date; }`, 'warning multiple-versions: true'],
  ['unknown order key', `
    entity B { id; @Property() rank!: number; @ManyToOne(() => A) a!: any; }
    entity A { id; @OneToMany(() => B, 'a', { orderBy: { rnak: 'asc' } as any }) bs = new Collection<B>(this); }`,
    'warning bad-order-by: rnak'],
  ['quoted order key in a list', `
    entity B { id; @Property() madeAt!: Date; @ManyToOne(() => A) a!: any; }
    entity A { id; @OneToMany(() => B, 'a', { orderBy: [{ 'made': 'asc' }] as any }) bs = new Collection<B>(this); }`,
    'warning bad-order-by: made'],
  ['null enum that is not nullable', `
    enum K { A = 'a' }
    entity A { id; @Enum() k!: K | null; }`, 'warning nullability-mismatch: K | null'],
  ['later class as a type', `
    entity A { id; @ManyToOne(() => B) b!: B; }
    entity B { id; }`, 'error class-used-before-definition: B'],
  ['later class as a reflected type', `
    entity A { id; @ManyToOne() b!: B; }
    entity B { id; }`, 'error class-used-before-definition: B'],
  ['later embeddable', `
    entity A { id; @Embedded(() => N) n!: N; }
    @Embeddable() export class N { @Property() n!: string; }`, 'error class-used-before-definition: N'],
  ['polymorphic embeddables', `
    @Embeddable({ abstract: true, discriminatorColumn: 'k' }) export abstract class P { @Property() k!: string; }
    @Embeddable({ discriminatorValue: 'c' }) export class C extends P { @Property() n!: string; }
    @Embeddable({ discriminatorValue: 'd' }) export class D extends P { @Property() n!: string; }
    entity A { id; @Embedded(() => [C, D]) p!: C | D; }`],
]);
