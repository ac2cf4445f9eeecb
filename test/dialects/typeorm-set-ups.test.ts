import { itAgreesWithTheOrm, itFinds } from '../real-orm/variations';

itAgreesWithTheOrm('typeorm', 'TypeORM: set-ups', [
  ['generated part of a key on SQLite', `
    entity A { id; @PrimaryColumn() n!: number; }
    export default new DataSource({ type: 'sqljs' });`, 'error unsupported-by-driver: id'],
  ['initial array with skipped constructors', `
    entity B { id; }
    entity A { id; @ManyToMany(() => B) @JoinTable() bs: B[] = []; }
    export default new DataSource({ type: 'sqljs', entitySkipConstructor: true });`],
]);

itFinds('typeorm', 'TypeORM: set-ups, beyond what SQLite can judge', [
  ['null union without strict checks', {
    'tsconfig.json': `{ "compilerOptions": { "experimentalDecorators": true, "emitDecoratorMetadata": true } }`,
    'a.ts': `entity A { id; @Column({ nullable: true }) n!: string | null; }`,
  }],
  ['no decorator metadata', {
    'tsconfig.json': `{ "compilerOptions": { "experimentalDecorators": true, "strict": true } }`,
    'a.ts': `entity A { id; @Column() n!: string; }`,
  }, 'error uninferable-column-type: string'],
  ['base class from a workspace package', {
    'packages/base/package.json': `{ "name": "@shop/base", "main": "dist/index.js" }`,
    'packages/base/src/index.ts': `export abstract class Base { id; @Column({ name: 'made' }) at!: Date; }`,
    'packages/app/package.json': `{ "name": "app" }`,
    'packages/app/src/a.ts': `
      import { Base } from '@shop/base';
      entity A extends Base { @Column() made!: Date; }`,
  }, 'error repeated-column: made'],
  ['one table name in two packages', {
    'a/package.json': `{}`,
    'a/a.ts': `@Entity('t') export class A { id; }`,
    'b/package.json': `{}`,
    'b/b.ts': `@Entity('t') export class B { id; }`,
  }],
  ['snake strategy joins on the snake name', {
    'model.ts': `
      entity U { id; }
      entity A { id; @Column({ name: 'owner_id' }) ownerId!: number; @ManyToOne(() => U) owner!: U; }`,
    'app.module.ts': `
      import { SnakeNamingStrategy } from 'typeorm-naming-strategies';
      import { TypeOrmModule } from '@nestjs/typeorm';
      const namingStrategy = new SnakeNamingStrategy();
      export const m = TypeOrmModule.forRoot({ type: 'postgres', namingStrategy });`,
  }],
  ['strategy from a factory', {
    'model.ts': `
      entity U { id; }
      entity A { id; @Column({ name: 'owner_id' }) ownerId!: number; @ManyToOne(() => U) owner!: U; }`,
    'db.ts': `
      import { make } from './naming';
      export default new DataSource({ type: 'postgres', namingStrategy: make() });`,
  }],
  ['strategy from a configuration object', {
    'model.ts': `
      entity U { id; }
      entity A { id; @Column({ name: 'owner_id' }) ownerId!: number; @ManyToOne(() => U) owner!: U; }`,
    'db.ts': `
      import { shared } from '@corp/db';
      export default new DataSource({ type: 'postgres', namingStrategy: shared.namingStrategy });`,
  }],
  ['strategy assigned later', {
    'model.ts': `
      entity U { id; }
      entity A { id; @Column({ name: 'owner_id' }) ownerId!: number; @ManyToOne(() => U) owner!: U; }`,
    'db.ts': `
      import { Mine } from './naming';
      const o: any = { type: 'postgres' }; o.namingStrategy = new Mine();
      export default new DataSource(o);`,
  }],
  ['type of another database', `
    entity A { id; @Column('datetime') at!: Date; }
    export default new DataSource({ type: 'postgres' });`, 'error unsupported-by-driver: datetime'],
  ['length on text in PostgreSQL', `
    entity A { id; @Column('text', { length: 9 }) n!: string; }
    export default new DataSource({ type: 'postgres' });`, 'error length-not-supported: 9'],
  ['two counters on MySQL', `
    entity A { id; @Column() @Generated() n!: number; }
    export default new DataSource({ type: 'mysql' });`, 'error unsupported-by-driver: n'],
  ['index name on two MySQL tables', `
    class Base { id; @Index('ix') @Column() n!: number; }
    entity A extends Base {}
    entity B extends Base {}
    export default new DataSource({ type: 'mysql' });`],
  ['PostgreSQL arrays and json', `
    entity A { id;
      @Column('text', { array: true }) tags!: string[];
      @Column('jsonb') data!: string[];
      @Column({ type: 'bigint' }) n!: string;
      @Column('date') day!: string;
      @Column('timestamptz') at!: Date;
    }
    export default new DataSource({ type: 'postgres' });`],
  ['MongoDB document', `
    class P { @Column() url!: string; }
    entity A { @ObjectIdColumn() _id!: object; @Column() tags!: string[]; @Column('string') n!: string; @Column(() => P) ps!: P[]; }`],
]);
