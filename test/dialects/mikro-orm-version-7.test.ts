import { itFinds } from '../real-orm/variations';

// MikroORM 7 needs a newer Node than the tests run on. These verdicts were taken from 7.2.5.
itFinds('mikro-orm', 'MikroORM: version 7', [
  ['string target', `
    entity B { id; }
    entity A { id; @ManyToOne('B') b!: B; }`, 'error invalid-option: B'],
  ['string target in options, from another file', {
    'b.ts': `entity B { id; }`,
    'a.ts': `entity A { id; @ManyToOne({ entity: 'B' }) b!: any; }`,
  }, 'error invalid-option: B'],
  ['string target without a provider', `
    entity B { @PrimaryKey({ type: 'integer' }) id!: number; }
    entity A { @PrimaryKey({ type: 'integer' }) id!: number; @ManyToOne('B') b!: B; }
    import { defineConfig } from '@mikro-orm/libsql';
    export default defineConfig({ entities: [A, B], dbName: 'x' });`, 'error invalid-option: B'],
  ['configuration without a provider', `
    entity A { id; }
    import { defineConfig } from '@mikro-orm/libsql';
    export default defineConfig({ entities: [A], dbName: 'x' });`, 'error uninferable-column-type: number'],
  ['no provider needed', `
    enum K { A = 'a' }
    entity A {
      @PrimaryKey({ type: 'integer' }) id!: number;
      @Property() at = new Date();
      @Enum(() => K) k!: K;
      @Property({ type: 'string' }) n!: string;
    }
    import { defineConfig } from '@mikro-orm/libsql';
    export default defineConfig({ entities: [A], dbName: 'x' });`],
  ['only a column type without a provider', `
    entity A { @PrimaryKey({ type: 'integer' }) id!: number; @Property({ columnType: 'text' }) n!: string; }
    import { defineConfig } from '@mikro-orm/libsql';
    export default defineConfig({ entities: [A], dbName: 'x' });`, 'error uninferable-column-type: string'],
  ['only a default without a provider', `
    entity A { @PrimaryKey({ type: 'integer' }) id!: number; @Property({ default: 1 }) n!: number; }
    import { defineConfig } from '@mikro-orm/libsql';
    export default defineConfig({ entities: [A], dbName: 'x' });`, 'error uninferable-column-type: number'],
  ['formula without a type or provider', `
    entity A { @PrimaryKey({ type: 'integer' }) id!: number; @Formula('1') n!: number; }
    import { defineConfig } from '@mikro-orm/libsql';
    export default defineConfig({ entities: [A], dbName: 'x' });`, 'error uninferable-column-type: number'],
  ['constructor value without a provider', `
    entity A { @PrimaryKey({ type: 'integer' }) id!: number; @Property() n: number; constructor() { this.n = 1; } }
    import { defineConfig } from '@mikro-orm/libsql';
    export default defineConfig({ entities: [A], dbName: 'x' });`],
  ['target key is not unique', `
    entity B { id; @Property() code!: string; }
    entity A { id; @ManyToOne(() => B, { targetKey: 'code' }) b!: B; }`, 'error referenced-column-not-unique: code'],
  ['target key is misspelt', `
    entity B { id; @Property({ unique: true }) code!: string; }
    entity A { id; @ManyToOne(() => B, { targetKey: 'cod' }) b!: B; }`, 'error unknown-referenced-column: cod'],
  ['unique target keys', `
    @Unique({ properties: 'x' }) entity B { id; @Unique() @Property() code!: string; @Property() x!: string; }
    entity A { id;
      @ManyToOne(() => B, { targetKey: 'code' }) b!: B;
      @ManyToOne(() => B, { targetKey: 'x' }) c!: B;
      @ManyToOne(() => B, { targetKey: 'id' }) d!: B;
    }`],
  ['target key on a many-to-many', `
    entity B { id; @Property({ unique: true }) code!: string; }
    entity A { id; @ManyToMany({ entity: () => B, targetKey: 'code' }) bs = new Collection<B>(this); }`, 'error invalid-option: code'],
  ['polymorphic keys of two types', `
    entity B { id; }
    entity C { @PrimaryKey() id!: string; }
    entity A { id; @ManyToOne(() => [B, C]) x!: B | C; }`, 'error incompatible-targets: C'],
  ['polymorphic relation with inverses', `
    entity B { id; @OneToMany(() => A, 'x') as = new Collection<A>(this); }
    entity C { id; }
    entity A { id; @ManyToOne(() => [B, C]) x!: B | C; }`],
  ['removing cascade no longer makes it nullable', `
    entity B { id; }
    entity A { id; @ManyToOne(() => B, { cascade: [Cascade.ALL] }) b?: B; }`, 'warning nullability-mismatch: B'],
  ['one class name twice', {
    'a/user.ts': `@Entity({ tableName: 'a' }) export class User { id; }`,
    'b/user.ts': `@Entity({ tableName: 'b' }) export class User { id; }`,
  }],
  ['misspelt class in the map', `
    @Entity({ discriminatorColumn: 'k', abstract: true, discriminatorMap: { v: 'Vann' } }) export class A { id; }
    entity Van extends A {}`, 'error discriminator-map-mismatch: Vann'],
  ['removed class in the map', `
    @Entity({ discriminatorColumn: 'k', abstract: true, discriminatorMap: { v: 'Van', s: 'Scooter' } }) export class A { id; }
    entity Van extends A {}`, 'error discriminator-map-mismatch: Scooter'],
  ['both strategies on the root', `
    @Entity({ discriminatorColumn: 'k', inheritance: 'tpt' }) export class A { id; }
    entity B extends A {}`, 'error mixed-inheritance: k'],
  ['table per type below a single table', `
    @Entity({ discriminatorColumn: 'k' }) export class A { id; }
    @Entity({ inheritance: 'tpt' }) export class B extends A {}`, "warning mixed-inheritance: @Entity({ inheritance: 'tpt' })"],
  ['single table below table per type', `
    @Entity({ inheritance: 'tpt' }) export class A { id; }
    @Entity({ discriminatorColumn: 'k' }) export class B extends A {}
    entity C extends B {}`, 'warning mixed-inheritance: k'],
  ['table per type repeats the key', `
    @Entity({ inheritance: 'tpt' }) export class A { id; }
    entity B extends A { id; @Property() n!: number; }`],
  ['view without an expression', `@Entity({ view: true }) export class V { id; }`, 'error invalid-option: @Entity({ view: true })'],
  ['view with a key', `@Entity({ view: true, expression: 'select 1 as id' }) export class V { id; }`],
  ['property called prototype', `entity A { id; @Property() prototype!: string; }`, 'error invalid-option: prototype'],
  ['string target in a schema', `
    export const A = new EntitySchema<any>({ name: 'A', properties: { id: { type: 'number', primary: true }, up: { kind: 'm:1', entity: 'A' } } });`,
    'error invalid-option: A'],
  ['builders with a class', `
    const S = defineEntity({ name: 'A', properties: { id: p.integer().primary(), up: () => p.manyToOne(A).nullable(), kids: () => p.oneToMany(A).mappedBy((a) => a.up) } });
    export class A extends S.class {} S.setClass(A);
    export { S };`],
], { 'package.json': '{ "dependencies": { "@mikro-orm/core": "^7.0.0" } }' });
