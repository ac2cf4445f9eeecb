import assert from 'node:assert/strict';
import { projectOf } from '../support/fixtures';
import { Project } from '../support/project';
import { factsOn } from './hover-support';

describe('hover facts', () => {
  it('gives both ends of an association the column and a link to each other', async () => {
    const project = await projectOf('java', `
      @Entity @Table(name = "orders", schema = "shop") class Sale { @Id Long id; @ManyToOne(optional = false) Buyer buyer; }
      @Entity class Buyer { @Id Long id; @OneToMany(mappedBy = "buyer") List<Sale> sales; @OneToMany(mappedBy = "nope") List<Sale> lost; }`);
    const column = 'table shop.orders, column buyer_id (not null, references Buyer.id)';
    assert.deepEqual(factsOn(project, '@Many|ToOne'), [`Sale.buyer → ${column}`, 'Owning side of a many-to-one; the other end is Buyer.sales (sales)']);
    assert.deepEqual(factsOn(project, '"bu|yer"'), [`Buyer.sales → ${column}`, 'Inverse side of a one-to-many; the owning side is Sale.buyer (buyer)']);
    assert.equal(factsOn(project, '"no|pe"')[1], 'Inverse side of a one-to-many to Sale (Sale), which has no association nope');
  });

  it('shows join tables, collection tables, secondary tables and what has no column', async () => {
    const project = await projectOf('java', `
      @Entity @SecondaryTable(name = "extra") class A {
        @Id Long id;
        @ManyToMany Set<A> peers;
        @ElementCollection Set<String> tags;
        @Column(table = "extra", unique = true, insertable = false, updatable = false) String note;
        @Transient String cache;
        @Formula("1") int one;
      }`);
    assert.deepEqual(['@Ent|ity', '@Many|ToMany', '@Element|Collection', '@Col|umn', '@Trans|ient', '@For|mula'].map((marked) => factsOn(project, marked)[0]), [
      'A → table A, primary key id, secondary table extra',
      'A.peers → join table A_A with A_id (references A.id), peers_id (references A.id)',
      'A.tags → collection table A_tags with A_id (references A.id), tags (nullable)',
      'A.note → table extra, column note (nullable, unique, read-only)',
      'A.cache → not stored',
      'A.one → worked out when read, with no column of its own',
    ]);
  });

  it('places a subclass in its hierarchy', async () => {
    const project = await projectOf('java', '@Entity class Pet { @Id Long id; } @Entity @DiscriminatorValue("C") class Cat extends Pet { }');
    assert.deepEqual(factsOn(project, '@Discriminator|Value'), [
      'Cat → table Pet, primary key id',
      'Extends Pet (Pet) in a single-table hierarchy; discriminator DTYPE = C',
    ]);
  });

  it('shows what a base class becomes in a few of its entities', async () => {
    const entities = ['A', 'B', 'C', 'D', 'E'].map((name) => `@Entity() class ${name} extends Base {}`).join('\n');
    const project = await projectOf('typeorm', `abstract class Base { @PrimaryColumn() id: number; }\n${entities}`);
    assert.deepEqual(factsOn(project, '@Primary|Column'), [
      ...['A', 'B', 'C'].map((name) => `${name}.id → table ${name.toLowerCase()}, column id (primary key)`),
      'Used by 2 more entities',
    ]);
  });

  it('shows an embeddable in each place, and an override as the part that it changes', async () => {
    const project = await projectOf('java', `
      @Embeddable class Address { @Basic String city; }
      @MappedSuperclass class Unused { }
      @Entity class Shop { @Id Long id; @Embedded Address home; @Embedded @AttributeOverride(name = "city", column = @Column(name = "town")) Address work; }`);
    const work = 'Shop.work.city → table Shop, column town (nullable)';
    assert.deepEqual(factsOn(project, '@Ba|sic'), ['Shop.home.city → table Shop, column city (nullable)', work]);
    assert.deepEqual(factsOn(project, '@Col|umn'), [work]);
    assert.deepEqual(factsOn(project, '@Embed|dable'), ['Address has no table of its own; it is part of Shop (Shop) (table Shop)']);
    assert.deepEqual(factsOn(project, '@Mapped|Superclass'), ['Unused is no entity, and no entity in the workspace uses it']);
  });

  it('lets a TypeORM column decide for the join column that it shares', async () => {
    const project = await projectOf('typeorm', '@Entity() class A { @PrimaryColumn() id: number; @Column() upId: number; @ManyToOne(() => A) up: A; }');
    assert.equal(factsOn(project, '@Many|ToOne')[0], 'A.up → table a, column upId (not null, references a.id)');
  });

  it('says what is unknown', async () => {
    const project = await projectOf('typeorm', `import { NAME, FLAG, Base, Other, Magic } from 'library';
      @Entity(NAME) class A extends Base {
        @Column({ name: NAME, nullable: FLAG }) a: string;
        @ManyToOne(() => Other) other: Other;
        @Magic() @Column('text') b: string;
      }`);
    assert.equal(factsOn(project, '@Ent|ity')[0], 'A → table (name unknown), primary key unknown');
    assert.deepEqual(factsOn(project, 'null|able'), ['A.a → table (name unknown), column (name unknown) (nullability unknown)']);
    assert.equal(factsOn(project, '@Many|ToOne')[1], 'Owning side of a many-to-one; its target is unknown');
    assert.deepEqual(factsOn(project, "'te|xt'"), [
      'A.b → table (name unknown), column b (nullability unknown)',
      'Not fully known: What @Magic does cannot be followed.',
    ]);
  });

  it('says when the access type passes an annotation over', async () => {
    const project = await projectOf('java', '@Entity class A { @Id Long id; String name; @Column(name = "x") String getName() { return name; } }');
    assert.deepEqual(factsOn(project, '@Col|umn'), [
      'A.name → table A, column name (nullable)',
      'This annotation is ignored: the entity is mapped through its fields',
    ]);
  });

  it('shows what XML makes of an annotated member', async () => {
    const project = await projectOf('java', {
      'A.java': '@Entity class A { @Id Long id; @Column(name = "old") String name; }',
      'orm.xml': '<entity-mappings><entity class="A"><attributes><basic name="name"><column name="fresh"/></basic></attributes></entity></entity-mappings>',
    });
    for (const marked of ['@Col|umn', '<col|umn']) assert.deepEqual(factsOn(project, marked), ['A.name → table A, column fresh (nullable)']);
  });

  it('finds the innermost class and component part of hbm.xml, and reads included fragments', async () => {
    const project = await Project.of({
      'common.hbm': '<property name="code"/>\n<property name="created" column="created_at" not-null="true"/>',
      'A.hbm.xml': `<!DOCTYPE hibernate-mapping [<!ENTITY common SYSTEM "common.hbm">]>
        <hibernate-mapping><class name="A" table="a"><id name="id"/>&common;
          <component name="home"><property name="city"/><property name="zip"/></component>
          <joined-subclass name="B" table="b"><key column="a_id"/></joined-subclass>
        </class></hibernate-mapping>`,
    });
    assert.deepEqual(factsOn(project, '"ci|ty"'), ['A.home.city → table a, column city (nullable)']);
    assert.deepEqual(factsOn(project, '<comp|onent'), ['A.home → table a, columns city (nullable), zip (nullable)']);
    assert.equal(factsOn(project, '<k|ey')[0], 'B → table b, primary key a_id');
    assert.deepEqual(factsOn(project, 'not-|null'), ['A.created → table a, column created_at (not null)']);
  });
});
