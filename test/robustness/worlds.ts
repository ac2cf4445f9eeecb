import { filesOf } from '../support/fixtures';

/** Small projects whose files lean on each other in every way that we follow. `«a¦b»` marks text that a version of the file chooses from. */

const typeorm = filesOf('typeorm', {
  'package.json': '{ "name": "shop", "dependencies": { "typeorm": "«^0.3.20¦^1.0.0»"«¦, "@swc/core": "1"» } }',
  'tsconfig.base.json': '{ "compilerOptions": { "strict": «true¦false», "paths": { "@base/*": ["«src/base¦src/other»/*"] } } }',
  'tsconfig.json': '{ «"extends": "./tsconfig.base.json",¦» "compilerOptions": { "target": "es2022", "experimentalDecorators": true, "emitDecoratorMetadata": «true¦false» } }',
  'packages/names/package.json': '{ "name": "«@shop/names¦@shop/words»", "main": "dist/«index¦more».js" }',
  'packages/names/src/index.ts': `«export * from './more';¦export const code = 'label';¦»`,
  'packages/names/src/more.ts': `export const «code¦other» = '«code¦label¦id»'; export const table = '«orders¦customer»';`,
  'src/data-source.ts': `export default new DataSource({ type: '«postgres¦mysql¦sqlite»'«¦, namingStrategy: new Custom()¦, entities: [Order]» });`,
  'src/base/stored.ts': `export «abstract class Stored<T>¦class Stored<T> extends Missing¦class Gone» {
    «@PrimaryGeneratedColumn()¦@Column()» id!: number;
    «¦// entitylint-ignore»
    @Column(«¦{ name: 'label' }») note!: «string¦T¦string | null»;
  }`,
  'src/other/stored.ts': `«@Entity() @TableInheritance({ column: 'kind' })¦» export class Stored<T> { @PrimaryColumn() «key¦label»!: string; }`,
  'src/wrappers.ts': `import { Entity } from 'typeorm';
    export function Table(name?: string) { return «Entity(name)¦Entity('customer')¦other(name)»; }
    export const Money = () => Column({ type: '«decimal¦jsonb»'«¦, name: 'label'» });`,
  'src/index.ts': `«export * from './order';¦export * from './index';» «export * from './customer';¦export { Order as Customer } from './order';¦» export * from './address';`,
  'src/types.ts': `import { Customer, Order } from '.'; export type Buyer = «Customer¦Order¦string»; export enum State { «Open = 'open'¦» }`,
  'src/address.ts': `export class Address { @Column(«¦{ name: 'label' }») city!: string; «¦@Column(() => Address) inner!: Address;» }`,
  'src/order.ts': `import { Stored } from '@base/stored'; import { code, table } from '@shop/names'; import { Customer } from '.';
    import { Money } from './wrappers'; import { Buyer, State } from './types';
    «@Entity(table)¦@ChildEntity()¦» @Index(«'by_label', ¦»['«label¦lable»'])
    export class Order extends Stored<«string¦Customer»> {
      @Column() label!: string;
      @Column({ name: code }) code!: string;
      @Money() total!: string;
      @Column({ type: 'enum', enum: State }) state!: State;
      @ManyToOne(«() => Customer¦'Customer'¦'people'», (customer) => customer.orders«¦, { eager: true }») «customer¦buyer»!: Buyer;
    }`,
  'src/customer.ts': `import { Stored } from './base/stored'; import { Order, Address } from './index'; import { Table } from './wrappers';
    «@Entity()¦@Table('people')¦@Entity('people')» «¦@Index('by_label', ['id'])»
    export class Customer «extends Stored<string>¦¦extends Order» {
      @OneToMany(() => Order, (order) => order.customer«¦, { eager: true }») «orders¦purchases»!: Order[];
      @Column(() => Address, { prefix: «false¦'home'» }) address!: Address;
      @Column() «label¦city»!: string;
    }`,
  'src/tag.ts': `import { Table } from './wrappers'; import { Column } from '«typeorm¦@shop/orm»';\n@«Table¦Stored»('tag')\nexport class «Tag¦Order» { @Column() text!: string; }`,
  'src/schema.ts': `import { Address } from './address';
    export const schema = new EntitySchema({ name: '«Address¦Customer»', «target: Address,¦» columns: { city: { type: String«, primary: true¦» } } });`,
});

const mikroOrm = filesOf('mikro-orm', {
  'package.json': '{ "dependencies": { "@mikro-orm/core": "«6.4.0¦7.0.0»"«¦, "@mikro-orm/reflection": "6"¦, "@mikro-orm/mongodb": "6"» } }',
  'src/mikro-orm.config.ts': `import { defineConfig } from '@mikro-orm/«postgresql¦sqlite»'; export default defineConfig({ «¦namingStrategy: EntityCaseNamingStrategy» });`,
  'src/base.ts': `«@Entity({ abstract: true })¦@Entity({ discriminatorColumn: 'kind' })¦» export abstract class Base { «@PrimaryKey()¦@Property()» id!: number; }`,
  'src/mixin.ts': `export function Dated(Parent) { class WithDate extends Parent { @Property() «created¦fullName»!: Date; } return «WithDate¦Parent»; }`,
  'src/size.ts': `«@Embeddable()¦@Entity()¦» export class Size { @Property() «width¦title»!: number; }`,
  'src/author.ts': `import { Base } from './base'; import { Book } from './book'; import { Dated } from './mixin';
    @Entity(«¦{ tableName: 'book' }») export class Author extends «Base¦Dated(Base)» {
      @Property({ fieldName: '«name¦full_name»' }) name!: string;
      @OneToMany(«() => Book¦'Book'», '«author¦writer»') books = new Collection<Book>(this);
      «¦@ManyToOne(() => Book, { primary: true }) first!: Book;»
    }`,
  'src/book.ts': `import { Base } from './base'; import { Author } from './author'; import { Size } from './size';
    «@Entity()¦» export class Book «extends Base¦» {
      @Property() title!: string;
      @Embedded(() => Size, { prefix: «false¦true» }) size!: Size;
      @ManyToOne(() => Author«¦, { primary: true }») «author¦writer»!: Author;
    }`,
});

const java = 'app/src/main/java/shop';
const resources = 'app/src/main/resources';

const javaClasses = filesOf('java', {
  [`${java}/base/Stored.java`]: `package shop.«base¦other»;
    «@MappedSuperclass¦@Entity¦@Entity @Inheritance(strategy = InheritanceType.JOINED)¦»
    public abstract class Stored<T> { «@Id¦» @GeneratedValue(generator = "ids") Long id; «¦@ManyToOne T owner;¦String full_name;» }`,
  [`${java}/Address.java`]: `package shop; «@Embeddable¦@Entity¦» public class Address { String «city¦fullName»; «¦@Embedded Address next;» }`,
  [`${java}/Order.java`]: `package shop; import shop.base.*; import static shop.Names.«*¦CODE»;
    «@Entity¦@Entity(name = "Customer")¦» @Table(name = Names.Tables.ORDERS) @SequenceGenerator(name = "«ids¦keys»")
    public class Order extends «Stored<Customer>¦Stored¦Customer» {
      @Column(name = CODE) String code;
      String label;
      «@ManyToOne¦@OneToOne¦» Customer «customer¦buyer»;
    }`,
  [`${java}/Customer.java`]: `package shop; import shop.base.Stored;
    «@Entity¦» @NamedQuery(name = "all", query = "select o from Order o where o.«customer¦label» is null")
    public class Customer «extends Stored<Order>¦¦extends Order» {
      String fullName;
      @Embedded Address address;
      @OneToMany«(mappedBy = "customer")¦¦ @JoinColumn(name = "label")» List<Order> orders;
    }`,
});

const jpa = {
  ...javaClasses,
  'pom.xml': '<project><dependencies><artifactId>«hibernate-core¦spring-boot-starter-data-jpa¦eclipselink»</artifactId></dependencies></project>',
  'app/pom.xml': '<project>«¦<artifactId>openjpa</artifactId>¦<artifactId>kotlin</artifactId>»</project>',
  [`${resources}/application.properties`]: '«¦#»spring.jpa.hibernate.naming.physical-strategy=«shop.Own¦org.hibernate.PhysicalNamingStrategyStandardImpl»',
  [`${java}/Names.java`]: `package shop; public class Names { static final String CODE = "«code¦label»"; interface «Tables¦Views» { String ORDERS = "«orders¦Customer»"; } }`,
  [`${java}/Note.java`]: 'package shop; public class «Note¦Memo» { Long id; String «text¦body»; Order order; }',
  [`${java}/Orders.java`]: `package shop; import org.springframework.data.jpa.repository.Query;
    interface Orders { @Query("select n from «Note¦Order¦Customer» n where n.«text¦label» = 1") Object find(); }`,
  'app/src/test/java/shop/Address.java': 'package «shop¦shop.tests»; import jakarta.persistence.*; @«Embeddable¦Entity» class Address { String street; }',
  [`${resources}/META-INF/persistence.xml`]: `<persistence><persistence-unit name="shop">«¦<provider>org.eclipse.persistence.jpa.PersistenceProvider</provider>»
    <mapping-file>META-INF/«orm¦more».xml</mapping-file>«¦<mapping-file>shop/Note.hbm.xml</mapping-file>»
    <class>shop.«Order¦Note»</class>«¦<exclude-unlisted-classes/>»</persistence-unit></persistence>`,
  [`${resources}/META-INF/orm.xml`]: `<«entity-mappings¦beans»>«¦<persistence-unit-metadata><xml-mapping-metadata-complete/></persistence-unit-metadata>»
    <package>«shop¦store»</package>
    <entity class="«Order¦Note¦Customer»"«¦ metadata-complete="true"»><attributes>
      «<id name="id"/>¦»<basic name="«label¦text»"><column name="«code¦id¦free»"/></basic>
    </attributes></entity></entity-mappings>`,
  [`${resources}/shop/Note.hbm.xml`]: `<!DOCTYPE hibernate-mapping [<!ENTITY common SYSTEM "«common.ent¦classpath://shop/common.ent»">]>
    <hibernate-mapping package="shop"><class name="«Note¦Address»" table="«notes¦orders»">«&common;¦»
      <property name="text" column="«text¦id»"/><many-to-one name="order" class="Order"/></class></hibernate-mapping>`,
  [`${resources}/shop/common.ent`]: '«<id name="id"/>¦<id name="key"/>¦&common;¦<id>»«¦<!-- entitylint-ignore -->»«¦<property name="body" column="text"/>»',
};

const jpaInTypeScript = filesOf('jpa-ts', {
  'package.json': '{ "name": "«zoo¦park»" }',
  'src/orm.ts': `export «*¦{ Entity, Id }» from '«jpa¦@themost/jspa¦typeorm»';`,
  'src/animal.ts': `import { Entity, Id, ManyToOne } from './orm'; import { Keeper } from './keeper';
    «@Entity()¦» export class «Animal¦Beast» { «@Id()¦» id!: number; name!: string; @ManyToOne() «keeper¦carer»!: Keeper; }`,
  'src/keeper.ts': `import { Animal } from './animal';
    «@Entity()¦@MappedSuperclass()¦» export class Keeper { «@Id()¦» id!: number; @OneToMany(«{ mappedBy: 'keeper' }¦») animals!: Animal[]; }`,
  'src/plain.ts': `import { Keeper } from './keeper'; export class «Cage¦Animal» «¦extends Keeper» { id!: number; «name¦size»!: string; }`,
  'mapping/orm.xml': `<entity-mappings><entity class="zoo.«Animal¦Cage¦Keeper»"><attributes>
    «<id name="id"/>¦»<basic name="name"><column name="«name¦id»"/></basic></attributes></entity></entity-mappings>`,
  'mapping/Cage.hbm.xml': `<hibernate-mapping><class name="«Cage¦Keeper»"><id name="id"/><property name="«name¦size»"/>
    «¦<set name="animals" inverse="true"><key column="keeper_id"/><one-to-many class="Animal"/></set>»</class></hibernate-mapping>`,
  'mapping/Pen.hbm.xml': '<hibernate-mapping><subclass name="«Pen¦Cage»" extends="«Cage¦Pen»"><property name="name"/></subclass></hibernate-mapping>',
});

export const worlds = { typeorm, mikroOrm, jpa, jpaInTypeScript };

/** Version 0 takes every first choice. */
export function versionOf(template, version) {
  let rest = version;
  return template.replace(/«([^»]*)»/g, (_, listed) => {
    // The first choice, which is the sound one, gets an extra share.
    const choices = [listed.split('¦')[0], ...listed.split('¦')];
    const chosen = choices[rest % choices.length];
    rest = Math.floor(rest / choices.length);
    return chosen;
  });
}
