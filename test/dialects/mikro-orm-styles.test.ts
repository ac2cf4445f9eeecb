import { itAgreesWithTheOrm, itFinds } from '../real-orm/variations';

itAgreesWithTheOrm('mikro-orm', 'MikroORM: styles', [
  ['schema without a key', `
    export const A = new EntitySchema({ name: 'A', properties: { n: { type: 'string' } } });`,
    'error missing-id: A'],
  ['schema with a wrong mappedBy', `
    export const A = new EntitySchema<any>({ name: 'A', properties: { id: { type: 'number', primary: true }, kids: { kind: '1:m', entity: 'A', mappedBy: 'parnt' }, parent: { kind: 'm:1', entity: 'A' } } });`,
    'error mapped-by-unknown: parnt'],
  ['schema extends by name', `
    export const Base = new EntitySchema<any>({ name: 'Base', abstract: true, properties: { id: { type: 'number', primary: true } } });
    export const A = new EntitySchema<any>({ name: 'A', extends: 'Base', properties: { n: { type: 'string' } } });`],
  ['schema for a subclass', `
    export class Base { id!: number; }
    export class A extends Base { n?: string; }
    export const BS = new EntitySchema<any>({ class: Base, abstract: true, properties: { id: { type: 'number', primary: true } } });
    export const AS = new EntitySchema<any>({ class: A, properties: { n: { type: 'string', nullable: true } } });`],
  ['builder without mappedBy', `
    export const A = defineEntity({ name: 'A', properties: (p) => ({ id: p.integer().primary(), up: () => p.manyToOne(A), kids: () => p.oneToMany(A) }) });`,
    'error missing-mapped-by: kids'],
  ['builder with a repeated column', `
    const p = defineEntity.properties;
    export const A = defineEntity({ name: 'A', properties: { id: p.integer().primary(), up: () => p.manyToOne(A), upId: p.integer() } });`,
    'error repeated-column: upId'],
  ['builder with two inverse ends', `
    export const A = defineEntity({ name: 'A', properties: (p) => ({ id: p.integer().primary(), xs: () => p.manyToMany(A).mappedBy('ys'), ys: () => p.manyToMany(A).mappedBy('xs') }) });`,
    'error mapped-by-both-sides: xs'],
  ['builder with two owners', `
    export const A = defineEntity({ name: 'A', properties: (p) => ({ id: p.integer().primary(), xs: () => p.manyToMany(A).inversedBy('ys'), ys: () => p.manyToMany(A).inversedBy('xs') }) });`,
    'error both-sides-owning: xs'],
  ['builder without a key', `
    export const A = defineEntity({ name: 'A', properties: (p) => ({ id: p.integer(), n: p.string() }) });`,
    'error missing-id: A'],
  ['wrapper hides a repeated column', `
    const Text = (fieldName: string) => Property({ type: 'text', fieldName });
    entity A { id; @Text('x') a!: string; @Text('x') b!: string; }`, 'error repeated-column: x'],
  ['entity-case naming keeps two names apart', `
    import { EntityCaseNamingStrategy } from '@mikro-orm/core';
    entity B { id; }
    entity A { id; @ManyToOne(() => B) owner!: B; @Property() ownerId!: number; }
    export default { entities: [A, B], namingStrategy: EntityCaseNamingStrategy };`],
  ['decorators from a driver package, renamed', `
    import { Entity as E, Property as P } from '@mikro-orm/libsql';
    @E() export class A { @P() n!: string; }`, 'error missing-id: A'],
  ['constant mappedBy', `
    const BY = 'parnt';
    entity A { id; @ManyToOne(() => A) parent!: A; @OneToMany({ entity: () => A, mappedBy: BY as any }) kids = new Collection<A>(this); }`,
    'error mapped-by-unknown: BY'],
  ['spread options name one column', `
    const money = { type: 'decimal', fieldName: 'amount' };
    entity A { id; @Property(money) net!: string; @Property({ ...money, nullable: true }) gross?: string; }`,
    'error repeated-column: @Property({ ...money, nullable: true })'],
  ["mixin column meets the entity's", `
    const S = <T extends new (...a: any[]) => object>(B: T) => { class X extends B { @Property({ fieldName: 'made' }) at!: Date; } return X; };
    export class Base { id; }
    entity A extends S(Base) { @Property() made!: Date; }`, 'error repeated-column: made'],
  ['set null in a builder', `
    export const A = defineEntity({ name: 'A', properties: (p) => ({ id: p.integer().primary(), up: () => p.manyToOne(A).deleteRule('set null') }) });`,
    'warning set-null-on-required: set null'],
  ['builder with a wrong index', `
    export const A = defineEntity({ name: 'A', uniques: [{ properties: ['e_mail'] }], properties: (p) => ({ id: p.integer().primary(), eMail: p.string() }) });`,
    'error unknown-index-column: e_mail'],
  ['builder spreads base properties', `
    const p = defineEntity.properties;
    const base = { id: p.integer().primary(), at: p.datetime().onCreate(() => new Date()) };
    export const A = defineEntity({ name: 'A', properties: { ...base, n: p.string().nullable() } });`],
  ['version as a boolean in a builder', `
    export const A = defineEntity({ name: 'A', properties: (p) => ({ id: p.integer().primary(), v: p.boolean().version() }) });`,
    'warning invalid-version-type: v'],
]);

itFinds('mikro-orm', 'MikroORM: styles, beyond what SQLite can judge', [
  ['ES decorators without a type', `
    import { Entity, PrimaryKey } from '@mikro-orm/decorators/es';
    @Entity() export class A { @PrimaryKey() id!: number; }`, 'error uninferable-column-type: number'],
  ['ES decorators with types, and a later class', `
    import { Entity, PrimaryKey, ManyToOne, Property } from '@mikro-orm/decorators/es';
    @Entity() export class A { @PrimaryKey({ type: 'integer' }) id!: number; @ManyToOne(() => B) b!: B; @Property() at = new Date(); }
    @Entity() export class B { @PrimaryKey({ type: 'integer' }) id!: number; }`],
  ['ts-morph reads optional, null and Ref', {
    'a.ts': `
      import type { Ref } from '@mikro-orm/core';
      entity B { id; }
      entity A { id; @Property() n?: string; @Property() m!: number | null; @ManyToOne() b?: Ref<B>; }`,
    'mikro-orm.config.ts': `
      import { TsMorphMetadataProvider } from '@mikro-orm/reflection';
      export default { metadataProvider: TsMorphMetadataProvider };`,
  }],
]);
