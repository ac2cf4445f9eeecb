import assert from 'node:assert/strict';
import fc from 'fast-check';
import { buildOnSqlite, describeSqlite, schemaOf } from '../features/schema-support';
import { filesOf } from '../support/fixtures';
import { Project } from '../support/project';
import { bootMikroOrm, bootTypeorm } from './boot';
import { typeormModels } from './schema-models';

async function ours(files) {
  return buildOnSqlite(schemaOf(await Project.of(files)));
}

async function assertAsTypeorm(source) {
  const files = filesOf('typeorm', source);
  const dataSource = await bootTypeorm(files);
  const real = await describeSqlite((sql) => dataSource.query(sql)).finally(() => dataSource.destroy());
  assert.deepEqual(await ours(files), real);
}

async function assertAsMikroOrm(source) {
  const files = filesOf('mikro-orm', source);
  const orm = await bootMikroOrm(files);
  const real = await describeSqlite((sql) => orm.em.getConnection().execute(sql)).finally(() => orm.close());
  assert.deepEqual(await ours(files), real);
}

const typeormSamples = {
  'relations and indexes inside embedded values': `
    class Audit { @ManyToOne(() => Staff) editor: any; @ManyToOne(() => Staff) @JoinColumn({ name: 'made_by' }) maker: any; @Index({ unique: true }) @Column() stamp: string; }
    class Extras { @ManyToMany(() => Staff) @JoinTable() watchers: any[]; @Column(() => Audit) audit: Audit; }
    @Entity() export class Staff { @PrimaryGeneratedColumn() id: number; }
    @Entity() @Unique(['title', 'lead']) export class Task {
      @PrimaryGeneratedColumn() id: number; @Column() title: string; @ManyToOne(() => Staff) lead: any; @Column(() => Extras) extras: Extras;
    }`,
  'keys made of relations and embedded values': `
    class Place { @PrimaryColumn() row: number; @PrimaryColumn() seat: number; }
    @Entity() export class Chair { @Column(() => Place) place: Place; }
    @Entity() export class Guest { @PrimaryColumn() code: string; @Column({ unique: true }) mail: string; @ManyToOne(() => Chair) chair: any; }
    @Entity() export class Badge {
      @PrimaryColumn() guestCode: string; @OneToOne(() => Guest) @JoinColumn() guest: any;
      @ManyToOne(() => Guest, { onDelete: 'SET NULL' }) @JoinColumn({ referencedColumnName: 'mail' }) sponsor: any;
    }`,
  'a closure table with names of its own, a view and an unmanaged table': `
    @Entity() @Tree('closure-table', { closureTableName: 'paths', ancestorColumnName: (column) => 'up_' + column.propertyName })
    export class Folder { @PrimaryGeneratedColumn() id: number; @TreeParent({ onDelete: 'CASCADE' }) parent: any; @TreeChildren() children: any[]; }
    @ViewEntity({ expression: 'select 1 as one' }) export class One { @ViewColumn() one: number; }
    @Entity({ synchronize: false }) export class Legacy { @PrimaryColumn() id: number; }`,
};

const mikroOrmSamples = {
  'all kinds of relation': `
    @Entity() export class HTTPHost { @PrimaryKey() hostId!: number; @Property({ unique: true }) dnsName!: string; @ManyToMany(() => HTTPHost) peers = new Collection<HTTPHost>(this); }
    @Entity({ tableName: 'sites' }) @Unique({ properties: ['path', 'host'] }) export class WebSite {
      @PrimaryKey({ fieldName: 'site key' }) id!: string;
      @Property({ nullable: true }) path?: string;
      @Property({ persist: false }) hits?: number;
      @ManyToOne(() => HTTPHost) host!: HTTPHost;
      @ManyToOne(() => HTTPHost, { nullable: true }) mirror?: HTTPHost;
      @ManyToOne(() => HTTPHost, { cascade: [Cascade.REMOVE] }) proxy?: HTTPHost;
      @ManyToOne(() => HTTPHost, { deleteRule: 'cascade', fieldName: 'cdn' }) cache!: HTTPHost;
      @ManyToOne(() => HTTPHost, { createForeignKeyConstraint: false }) loose!: HTTPHost;
      @OneToOne(() => HTTPHost, { nullable: true }) home?: HTTPHost;
      @ManyToMany(() => HTTPHost) backups = new Collection<HTTPHost>(this);
      @ManyToMany(() => HTTPHost, undefined, { fixedOrder: true, pivotTable: 'hops', joinColumn: 'site' }) route = new Collection<HTTPHost>(this);
    }`,
  'composite keys, keys made of relations and a pivot entity': `
    @Entity() export class Car { @PrimaryKey() make!: string; @PrimaryKey() modelYear!: number; }
    @Entity() export class Driver {
      @PrimaryKey() id!: number;
      @ManyToOne(() => Car) car!: Car;
      @ManyToMany(() => Car) wishes = new Collection<Car>(this);
      @ManyToMany({ entity: () => Car, pivotEntity: () => Lease }) leased = new Collection<Car>(this);
    }
    @Entity() export class Licence { @OneToOne(() => Driver, { primary: true }) driver!: Driver; }
    @Entity() export class Fine { @PrimaryKey() id!: number; @ManyToOne(() => Licence) licence!: Licence; }
    @Entity() export class Lease { @ManyToOne(() => Driver, { primary: true }) driver!: Driver; @ManyToOne(() => Car, { primary: true }) car!: Car; @Property() months!: number; }`,
  'embeddables, base classes and single-table inheritance': `
    @Embeddable() export class GeoPoint { @Property() lat!: number; @Property({ fieldName: 'LNG' }) lng!: number; }
    @Embeddable() export class Address { @Property() zipCode!: string; @Embedded(() => GeoPoint) geoPoint!: GeoPoint; }
    @Entity({ abstract: true }) export abstract class Base { @PrimaryKey() id!: number; @Property({ version: true }) rowVersion!: number; }
    @Entity({ discriminatorColumn: 'partyKind' }) export class Party extends Base {
      @Embedded(() => Address) homeAddress!: Address;
      @Embedded(() => Address, { prefix: 'bill_', nullable: true }) billing?: Address;
      @Embedded(() => GeoPoint, { prefix: false }) seen!: GeoPoint;
      @Embedded(() => Address, { object: true }) former!: Address;
    }
    @Entity() export class Firm extends Party { @Property() vatId!: string; @ManyToMany(() => Trade) trades = new Collection<Trade>(this); }
    @Entity() export class Trade extends Base {}
    @Entity() export class Person extends Party { @ManyToOne(() => Firm) employer!: Firm; }`,
};

describe('our schema beside the one that the real ORM builds on SQLite', function () {
  this.timeout(120_000);

  it('is the same for generated TypeORM models', () => fc.assert(fc.asyncProperty(typeormModels, assertAsTypeorm), { seed: 5, numRuns: 40, endOnFailure: true }));

  for (const [title, source] of Object.entries(typeormSamples)) it(`is the same in TypeORM for ${title}`, () => assertAsTypeorm(source));
  for (const [title, source] of Object.entries(mikroOrmSamples)) it(`is the same in MikroORM for ${title}`, () => assertAsMikroOrm(source));
});
