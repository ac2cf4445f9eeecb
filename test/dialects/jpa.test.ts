import assert from 'node:assert/strict';
import { assertFindings, assertFixesWork, projectOf } from '../support/fixtures';
import { faulty, keyed, valid } from './jpa-samples';

/** The samples' verdicts were checked on providers of that package. */
const javax = `import javax.persistence.*; ${keyed}`;
const pom = (artifact) => `<project><dependencies><dependency><artifactId>${artifact}</artifactId></dependency></dependencies></project>`;
const snakeClash = `${keyed}@Entity class A extends Keyed { String fullName; @Column(name = "full_name") String other; }`;

describe('JPA in Java', () => {
  for (const [title, source, ...expected] of faulty) it(`finds ${title}`, async () => assertFixesWork(await assertFindings('java', javax + source, ...expected)));
  for (const [title, source] of valid) it(`accepts ${title}`, () => assertFindings('java', javax + source));

  it("applies Spring Boot's naming, unless the application sets its own", async () => {
    const boot = { 'pom.xml': pom('spring-boot-starter-data-jpa'), 'src/main/java/Model.java': snakeClash };
    await assertFindings('java', snakeClash);
    await assertFindings('java', boot, 'error repeated-column: full_name');
    await assertFindings('java', { ...boot, 'src/main/resources/application.properties': 'spring.jpa.hibernate.naming.physical-strategy=com.acme.Names' });
  });

  it("names the key of a to-one's join table as the provider does", async () => {
    const model = `${keyed}@Entity class Tag extends Keyed { @OneToOne(mappedBy = "tag") Node holder; }
      @Entity class Node extends Keyed { @OneToOne @JoinTable(name = "tags") Tag tag; }`;
    const columnsWith = async (artifact) => {
      const { model: built } = (await projectOf('java', { 'pom.xml': pom(artifact), 'src/main/java/Model.java': model })).analysis.engine;
      const { others } = built.layout(built.allEntities().find(({ name }) => name === 'Node'));
      return others.flatMap(({ columns }) => columns.map(({ name }) => name));
    };
    assert.deepEqual(await columnsWith('hibernate-core'), ['id', 'tag_id']);
    assert.deepEqual(await columnsWith('eclipselink'), ['NODE_ID', 'TAG_ID']);
    await assertFindings('java', `${keyed}@Entity class Node extends Keyed { @ManyToOne @JoinTable(name = "links") Node node; }`);
  });

  it('judges by the provider in use', async () => {
    const model = { 'src/main/java/Model.java': `${keyed}@Entity class B extends Keyed {} @Entity class A extends Keyed { B b; }` };
    await assertFindings('java', { ...model, 'pom.xml': pom('hibernate-core') }, 'error missing-association: b');
    await assertFindings('java', { ...model, 'pom.xml': pom('eclipselink') });
  });

  it("takes converters and providers' own annotations for mappings that it does not know", () =>
    assertFindings('java', `${keyed}@Entity class B extends Keyed {}
      @Entity class A extends Keyed {
        @Convert(converter = ToJson.class) B copy;
        @JdbcTypeCode(SqlTypes.JSON) List<B> copies;
        @org.eclipse.persistence.annotations.VariableOneToOne B anything;
        @Any @Column(name = "id") Object other;
        @Formula("1") @Column(name = "id") int one;
      }`));

  it("counts Lombok's constructors and accessors", async () => {
    await assertFindings('java', `${keyed}@Entity @AllArgsConstructor class A extends Keyed { int n; }`, 'warning no-default-constructor: A');
    await assertFindings('java', `${keyed}@Entity @AllArgsConstructor @NoArgsConstructor class A extends Keyed { int n; }`);
    await assertFindings('java', '@Entity @Setter class A { Long id; @Id Long getId() { return id; } }');
  });

  it('keeps what a base class from a library may hide unknown, and no more', async () => {
    await assertFindings('java', 'import com.acme.Base; @Entity class A extends Base { @OneToMany(mappedBy = "parent") Set<A> children; }');
    await assertFindings('java', 'import com.acme.Base; @Entity class A extends Base { String x; @Column(name = "x") String y; }', 'error repeated-column: x');
  });

  it('checks a mapped superclass that nothing extends yet', () =>
    assertFindings('java', `${keyed}@Entity class B extends Keyed {} @MappedSuperclass class A { @OneToMany(mappedBy = "nobody") Set<B> bs; }`, 'error mapped-by-unknown: nobody'));

  it('wraps repeated annotations in their plural for javax', async () => {
    const project = await projectOf('java', `import javax.persistence.*; ${keyed}@Entity @SecondaryTable(name = "one") class A extends Keyed { @Column(table = "second") int n; }`);
    await project.fixAll();
    assert.match(project.files['Model.java'], /@SecondaryTables\(\{@SecondaryTable\(name = "one"\), @SecondaryTable\(name = "second"\)\}\) class A/);
  });

  describe('queries', () => {
    const entity = `${keyed}@Entity class Haul extends Keyed { int kilos; }`;
    const repository = (annotation) => ({ 'Model.java': entity, 'Hauls.java': `import org.springframework.data.jpa.repository.Query;\ninterface Hauls { ${annotation} List<Haul> heavy(); }` });

    it('points into text blocks and concatenations, and mends them there', async () => {
      await assertFixesWork(await assertFindings('java', repository('@Query("""\n  select h from Haul h\n  where h.kilo > 1\n  """)'), 'error query-unknown-attribute: kilo'));
      await assertFixesWork(await assertFindings('java', repository('@Query("select h from Haul h " + "where\\th.kilo > 1")'), 'error query-unknown-attribute: kilo'));
    });

    it('leaves native SQL alone', () => assertFindings('java', repository('@Query(value = "select h.kg from hauls h", nativeQuery = true)')));

    it('checks createQuery, but not when the string is put together at run time', async () => {
      const dao = (argument) => ({ 'Model.java': entity, 'Dao.java': `class Dao { void run(EntityManager em, String more) { em.createQuery(${argument}); } }` });
      await assertFindings('java', dao('"select h.kilo from Haul h"'), 'error query-unknown-attribute: kilo');
      await assertFindings('java', dao('"select x.kilo from Haul h " + more'));
    });
  });
});

describe('JPA in TypeScript', () => {
  it('knows JPA from an unknown module by a name that only JPA has', async () => {
    const model = (names, id) => `import { ${names} } from '@acme/orm'; @Entity() class A { ${id} @Column({ name: 'x' }) a!: string; @Column() x!: string; }`;
    await assertFindings('none', model('Entity, Column, Id', '@Id() id!: number;'), 'error repeated-column: x');
    await assertFindings('none', model('Entity, Column', ''));
  });

  it("knows JPA from the project's own decorators", () =>
    assertFindings('none', {
      'orm.ts': ['Entity', 'Id', 'ManyToOne', 'OneToMany'].map((name) => `export function ${name}(options?: object) { return (target: object) => register(target); }`).join('\n'),
      'model.ts': "import { Entity, Id, OneToMany } from './orm'; @Entity() class A { @Id() id!: number; @OneToMany({ mappedBy: 'parent' }) children!: A[]; }",
    }, 'error mapped-by-unknown: parent'));

  it("accepts jspa's habits", () =>
    assertFindings('none', `import { Column, Embeddable, Embedded, Entity, Id, ManyToOne } from '@themost/jspa';
      interface Someone {}
      @Entity() @Embeddable() class Address { @Id() id!: number; }
      @Entity() class User {
        @Id() id!: number;
        @Column({ type: 'User', nullable: false }) @ManyToOne() createdBy!: Someone;
        @Embedded() @Column({ type: 'Address' }) address!: Address;
      }`));
});
