import { itAgreesWithTheOrm, itFinds } from '../real-orm/variations';

itAgreesWithTheOrm('typeorm', 'TypeORM: styles', [
  ['schema without a key', `export const A = new EntitySchema({ name: 'A', columns: { n: { type: Number } } });`, 'error missing-id: A'],
  ['schema that is only embedded', `
    const N = new EntitySchema({ name: 'N', columns: { first: { type: String } } });
    export const A = new EntitySchema<any>({ name: 'A', columns: { id: { type: Number, primary: true } }, embeddeds: { n: { schema: N, prefix: 'n_' } } });`],
  ['schema with an unknown target', `
    export const A = new EntitySchema<any>({ name: 'A', columns: { id: { type: Number, primary: true } }, relations: { b: { type: 'many-to-one', target: 'B' } } });`,
    'error target-not-entity: B'],
  ['schema with a repeated column', `
    const base = { id: { type: Number, primary: true } };
    export const A = new EntitySchema<any>({ name: 'A', columns: { ...base, n: { type: Number, name: 'id' } } });`,
    'error repeated-column: id'],
  ['schema with a wrong index', `
    export const A = new EntitySchema<any>({ name: 'A', columns: { id: { type: Number, primary: true } }, indices: [{ name: 'ix', columns: ['n'] }] });`,
    'error unknown-index-column: n'],
  ['schema without a join table', `
    export const A = new EntitySchema<any>({ name: 'A', columns: { id: { type: Number, primary: true } }, relations: { as: { type: 'many-to-many', target: 'A' } } });`,
    'warning missing-join-table: as'],
  ['schemas that pair', `
    export const A = new EntitySchema<any>({ name: 'A', tableName: 'as', columns: { id: { type: Number, primary: true, generated: true } }, relations: { bs: { type: 'one-to-many', target: 'B', inverseSide: 'a' } } });
    export const B = new EntitySchema<any>({ name: 'B', columns: { id: { type: 'int', primary: true }, aId: { type: Number } }, relations: { a: { type: 'many-to-one', target: 'as', inverseSide: 'bs', joinColumn: { name: 'aId' } } } });`],
  ['wrapper that names one column twice', `
    const Money = (name: string) => Column({ type: 'decimal', name });
    entity A { id; @Money('net') net!: string; @Money('net') gross!: string; }`, 'error repeated-column: net'],
  ['wrapper without a type', `
    function Optional(): PropertyDecorator { return (t, k) => { Column({ nullable: true })(t, k); }; }
    entity A { id; @Optional() n!: string | null; }`, 'error uninferable-column-type: string | null'],
  ['wrapper that joins', `
    const Owns = (t: () => any): PropertyDecorator => (o, k) => { OneToOne(t)(o, k); JoinColumn()(o, k); };
    entity B { id; }
    entity A { id; @Owns(() => B) b!: B; }`],
  ['own strategy joins on a snake name', `
    import { DefaultNamingStrategy } from 'typeorm';
    class Mine extends DefaultNamingStrategy { joinColumnName(r: string, c: string) { return \`\${r}_\${c}\`; } }
    entity U { id; }
    entity A { id; @Column({ name: 'owner_id' }) ownerId!: number; @ManyToOne(() => U) owner!: U; }
    export default new DataSource({ type: 'sqljs', namingStrategy: new Mine() });`],
  ['class wrapper hides a missing key', `
    export const Table = (name: string): ClassDecorator => (t) => { Entity({ name: \`app_\${name}\` })(t); };
    @Table('a') export class A { @Column() n!: number; }`, 'error missing-id: A'],
  ['class wrappers give one table name', `
    export const Table = (name: string) => Entity(\`app_\${name}\`);
    @Table('a') export class A { id; }
    @Table('a') export class B { id; }`, "warning duplicate-table: @Table('a')"],
  ['namespace import', `
    import * as orm from 'typeorm';
    @orm.Entity() export class A { @orm.Column() n!: number; }`, 'error missing-id: A'],
  ['aliased imports through a barrel', {
    'db.ts': `export { Entity as Table, Column as Field, PrimaryColumn as Key } from 'typeorm';`,
    'a.ts': `
      import { Table, Field, Key } from './db';
      @Table() export class A { @Key() id!: number; @Field({ name: 'id' }) n!: number; }`,
  }, 'error repeated-column: id'],
  ['decorator in a constant', `
    const Stamp = CreateDateColumn({ name: 'at' });
    entity A { id; @Stamp made!: Date; @Column() at!: Date; }`, 'error repeated-column: at'],
  ['names from an enum and a class', `
    enum C { Ref = 'ref' }
    class N { static readonly REF = 'ref'; }
    entity A { id; @Column({ name: C.Ref }) a!: string; @Column({ name: N.REF }) b!: string; }`, 'error repeated-column: N.REF'],
  ['options from a function', `
    const text = (name: string, more = {}) => ({ type: 'text' as const, name, ...more });
    entity A { id; @Column(text('x')) a!: string; @Column(text('x', { nullable: true })) b!: string; }`, 'error repeated-column: x'],
  ['spread overridden', `
    const base = { name: 'x', type: 'text' } as const;
    entity A { id; @Column(base) a!: string; @Column({ ...base, name: 'y' }) b!: string; }`],
  ['satisfies options', `
    import type { ColumnOptions } from 'typeorm';
    const o = { type: 'int', length: 4 } satisfies ColumnOptions;
    entity A { id; @Column(o) n!: number; }`, 'error length-not-supported: @Column(o)'],
  ['type from the environment', `
    const t = process.env.X ? 'timestamp' : 'datetime';
    entity A { id; @Column({ type: t, nullable: true }) at!: Date | null; }`],
  ['two mixins name one column', `
    type K = new (...a: any[]) => object;
    function S<T extends K>(B: T) { abstract class X extends B { @Column({ name: 'state' }) s!: string; } return X; }
    function W<T extends K>(B: T) { abstract class Y extends B { @Column() state!: string; } return Y; }
    class Base { id; }
    entity A extends S(W(Base)) {}`, 'error repeated-column: state'],
  ['factory base with a relation', `
    function Owned<T>(t: () => new () => T) { abstract class O { @PrimaryGeneratedColumn() id!: number; @ManyToOne(t) owner!: T; } return O; }
    entity U { id; @OneToMany(() => A, (a) => a.owner) as!: A[]; }
    entity A extends Owned(() => U) {}`],
  ['mixin in a constant, default export', {
    'base.ts': `
      const M = <T extends new (...a: any[]) => object>(B: T) => { class X extends B { @PrimaryGeneratedColumn() id!: number; } return X; };
      const Base = M(class {});
      export default Base;`,
    'z.ts': `
      import Base from './base';
      @Entity() export default class A extends Base {}`,
  }],
  ['destructuring selector', `
    entity B { id; @Column() aId!: number; @ManyToOne(() => A) a!: Relation<A>; }
    entity A { id; @OneToMany(() => B, ({ aId }) => aId) bs!: B[]; }`, 'warning mapped-by-not-association: aId'],
  ['function selector with brackets', `
    entity B { id; @ManyToOne(() => A) a!: Relation<A>; }
    entity A { id; @OneToMany(function () { return B; }, function (b: any) { return b['aa']; }) bs!: B[]; }`,
    'warning mapped-by-unknown: aa'],
  ['type-only import as a string target', {
    'a.ts': `
      import type { B } from './b';
      entity A { id; @OneToMany('B', 'owner') bs!: B[]; }`,
    'b.ts': `
      import type { A } from './a';
      entity B { id; @ManyToOne('A', 'bs') a!: A; }`,
  }, 'warning mapped-by-unknown: owner'],
  ['type-only import of a class as a column', {
    'a.ts': `
      import type { B } from './b';
      entity A { id; @Column() b!: B; }`,
    'b.ts': `export class B {}`,
  }, 'error uninferable-column-type: B'],
  ['enum from another file', {
    'k.ts': `
      export const enum K { A = 'a' }
      export const R = { A: 'a', B: 'b' } as const;
      export type R = (typeof R)[keyof typeof R];`,
    'z.ts': `
      import { K, R } from './k';
      entity A { id; @Column() k!: K; @Column({ length: 4 }) r!: R; }`,
  }],
  ['nullable alias of an alias', `
    type Text = string;
    type Note = Text | null;
    entity A { id; @Column({ nullable: true }) n!: Note; }`, 'error uninferable-column-type: Note'],
]);

itFinds('typeorm', 'TypeORM: styles, beyond what SQLite can judge', [
  ['snake strategy makes two names one', `
    import { SnakeNamingStrategy } from 'typeorm-naming-strategies';
    entity A { id; @Column() firstName!: string; @Column() first_name!: string; }
    export default new DataSource({ type: 'sqljs', namingStrategy: new SnakeNamingStrategy() });`, 'error repeated-column: first_name'],
  ['applyDecorators wrapper forgets the join column', `
    import { applyDecorators } from '@nestjs/common';
    import { ApiProperty } from '@nestjs/swagger';
    const One = (t: () => any) => applyDecorators(ApiProperty(), OneToOne(t));
    entity B { id; }
    entity A { id; @One(() => B) b!: B; }`, 'warning missing-join-column: @One(() => B)'],
  ['applyDecorators gives the key', `
    import { applyDecorators } from '@nestjs/common';
    import { IsUUID } from 'class-validator';
    export function Key() { return applyDecorators(IsUUID(), PrimaryGeneratedColumn('uuid')); }
    entity A { @Key() id!: string; }`],
  ['own validator beside a faulty column', `
    import { registerDecorator } from 'class-validator';
    const IsSlug = () => (o: object, propertyName: string) => { registerDecorator({ target: o.constructor, propertyName, validator: { validate: () => true } }); };
    entity A { id; @IsSlug() @Column({ nullable: true }) slug!: string | null; }`, 'error uninferable-column-type: string | null'],
  ['GraphQL decorators beside a faulty relation', `
    import { Field, ObjectType } from 'type-graphql';
    @ObjectType() entity B { id; }
    @ObjectType() entity A { id; @Field(() => [B]) @ManyToMany(() => B) bs!: B[]; }`, 'warning missing-join-table: @ManyToMany(() => B)'],
  ['unknown library decorator beside a faulty column', `
    import { Audited } from 'some-audit';
    entity A { id; @Audited() @Column({ name: 'id' }) n!: number; }`, 'error repeated-column: id'],
  ['library type as a column', `
    import { Decimal } from 'decimal.js';
    import type { Uuid } from 'ids';
    entity A { @PrimaryColumn() id!: Uuid; @Column('decimal') n!: Decimal; }`],
]);
