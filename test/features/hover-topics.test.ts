import assert from 'node:assert/strict';
import { projectOf } from '../support/fixtures';
import { Project } from '../support/project';
import { factsOn, hoverOn, topicOn } from './hover-support';

function assertTopics(project, expected) {
  assert.deepEqual(Object.fromEntries(Object.keys(expected).map((marked) => [marked, topicOn(project, marked)])), expected);
}

describe('hover topics', () => {
  it('follows TypeORM into nested options and leaves ordinary code alone', async () => {
    const project = await projectOf('typeorm', `import { IsEmail } from 'class-validator';
      @Entity('posts', { orderBy: { title: 'ASC' } }) @TableInheritance({ column: { name: 'kind' } })
      class Post {
        @PrimaryColumn('uuid') id: string;
        @IsEmail() @Column({ nullable: true, constructor: 1, default: () => compute() }) title: string;
        @ManyToMany(() => Post, (post) => post.links) @JoinTable({ joinColumn: { referencedColumnName: 'id' } }) links: Post[];
      }
      const options = { unique: true };`);
    assertTopics(project, {
      '|@Entity(': 'TypeORM @Entity',
      "'po|sts'": 'TypeORM @Entity name',
      "ti|tle: 'ASC'": 'TypeORM @Entity orderBy',
      "na|me: 'kind'": 'TypeORM @Column name',
      "'uu|id'": 'TypeORM @PrimaryColumn type',
      'null|able': 'TypeORM @Column nullable',
      'nullable: tr|ue': 'TypeORM @Column nullable',
      'referenced|ColumnName': 'TypeORM @JoinColumn referencedColumnName',
    });
    for (const marked of ['@Is|Email()', 'constr|uctor', 'comp|ute', 'post.li|nks', 'class Po|st', 'ti|tle: string', 'uni|que']) {
      assert.equal(hoverOn(project, marked), undefined, marked);
    }
  });

  it('knows a decorator by its import, not its name', async () => {
    const project = await Project.of({
      'orm.ts': "export { Column as Field } from 'typeorm';",
      'a.ts': `import * as orm from 'typeorm'; import { Field } from './orm'; import { Column } from 'sequelize-typescript';
        @orm.Entity() class A { @Field({ length: 3 }) a: string; @Column() b: string; }`,
    });
    assertTopics(project, { '@orm.Ent|ity': 'TypeORM @Entity', '@Fi|eld': 'TypeORM @Column', 'len|gth': 'TypeORM @Column length', '@Col|umn': undefined });
  });

  it('tells a wrapper as what it applies, and its options as what they become', async () => {
    const project = await projectOf('typeorm', `import { applyDecorators } from '@nestjs/common';
      function Text(options) { return applyDecorators(Index(), Column({ type: 'text', nullable: options.optional, length: options.length })); }
      @Entity() class A { @PrimaryColumn() id: number; @Text({ optional: true, length: 9, unique: true }) note: string; }`);
    assertTopics(project, { '@Te|xt': 'TypeORM @Column', 'opt|ional: true': 'TypeORM @Column nullable', 'length: |9': 'TypeORM @Column length', 'uni|que': undefined });
    const { mention } = hoverOn(project, '@Te|xt');
    assert.ok('wrapper' in mention);
    assert.deepEqual([mention.wrapper.name, mention.wrapper.applies.toSorted()], ['@Text', ['@Column', '@Index']]);
  });

  it('says so when a decorator cannot be followed', async () => {
    const project = await projectOf('typeorm', "import { Money } from 'shop'; @Entity() class A { @PrimaryColumn() id: number; @Money() price: number; }");
    assert.equal(factsOn(project, '@Mo|ney')[0], 'Entitylint: What @Money does cannot be followed.');
  });

  it('reads nested objects and bare arguments of JPA in TypeScript', async () => {
    assertTopics(await projectOf('jpa-ts', `
      @Entity() @Table({ uniqueConstraints: [{ columnNames: ['a'] }] }) @DiscriminatorValue('x')
      @NamedQueries([{ name: 'all', query: 'select a from A a' }])
      class A { @Id() id: number; @Embedded() @AttributeOverrides([{ name: 'p', column: { length: 2 } }]) b: B; }`), {
      'column|Names': 'JPA @UniqueConstraint columnNames',
      "'|x'": 'JPA @DiscriminatorValue value',
      'qu|ery:': 'JPA @NamedQuery query',
      'len|gth': 'JPA @Column length',
    });
  });

  it('chooses between JPA and Hibernate by package', async () => {
    assertTopics(await projectOf('java', `
      @Entity @Table(indexes = @jakarta.persistence.Index(columnList = "a"))
      @FetchProfile(name = "p", fetchOverrides = @FetchProfile.FetchOverride(entity = A.class, association = "all"))
      class A {
        @Id Long id;
        @OneToMany @org.hibernate.annotations.OrderBy(clause = "a") @Getter List<A> all;
        @OneToMany @jakarta.persistence.OrderBy("id") List<A> more;
        @Enumerated(EnumType.STRING) @Collate("C") Kind kind;
      }`), {
      'column|List': 'JPA @Index columnList',
      'cla|use': 'Hibernate @OrderBy clause',
      'OrderBy("i|d")': 'JPA @OrderBy value',
      'EnumType.STR|ING': 'JPA @Enumerated value',
      '@Col|late': 'Hibernate @Collate',
      'assoc|iation': 'Hibernate @FetchOverride association',
      '@Get|ter': undefined,
    });
  });

  it('reads schema objects and builder chains', async () => {
    const typeorm = await projectOf('typeorm', `new EntitySchema({ name: 'A', columns: { name: { type: String, primary: true } },
      relations: { up: { type: 'many-to-one', target: 'A', joinColumn: { name: 'up_id' } } }, indices: [{ columns: ['up'] }] });`);
    assertTopics(typeorm, {
      'new Entity|Schema': 'TypeORM EntitySchema',
      'na|me: {': 'TypeORM EntitySchema.columns',
      'prim|ary': 'TypeORM EntitySchema.columns primary',
      "na|me: 'up_id'": 'TypeORM @JoinColumn name',
      "col|umns: ['up']": 'TypeORM EntitySchema.indices columns',
    });
    assert.deepEqual(factsOn(typeorm, 'new Entity|Schema'), ['A → table a, primary key name']);

    const mikroOrm = await projectOf('mikro-orm', `const A = defineEntity({ name: 'A',
      properties: (p) => ({ id: p.integer().primary(), upTo: () => p.manyToOne(A).nullable() }) });`);
    assertTopics(mikroOrm, {
      'p.int|eger': 'MikroORM EntitySchema.properties type',
      '.null|able': 'MikroORM EntitySchema.properties nullable',
      'many|ToOne': 'MikroORM @ManyToOne',
    });
    assert.equal(factsOn(mikroOrm, '.null|able')[0], 'A.upTo → table a, column up_to_id (nullable, references a.id)');
  });

  it('reads each XML format by its root, with prefixes, closing tags and broken text', async () => {
    assertTopics(await Project.of({
      'a.xml': '<o:entity-mappings xmlns:o="x"><o:entity class="A"><o:table name="t"/></o:entity><!-- note --></o:entity-mappings>',
      'b.xml': '<hibernate-mapping><class name="B"><property name="p" not-null="true"/><bag </hibernate-mapping>',
      'c.xml': '<persistence><persistence-unit name="u"/></persistence>',
      'd.xml': '<hibernate-configuration><session-factory><mapping resource="b.xml"/></session-factory></hibernate-configuration>',
      'e.xml': '<beans><property name="other"/></beans>',
    }), {
      '<o:ta|ble': 'orm.xml <table>',
      '</o:ent|ity>': 'orm.xml <entity>',
      'xml|ns:o': 'orm.xml <entity-mappings> xmlns:o',
      'not-null="tr|ue"': 'hbm.xml <property> not-null',
      'na|me="u"': 'persistence.xml <persistence-unit> name',
      'reso|urce': 'hibernate.cfg.xml <mapping> resource',
      'no|te': undefined,
      '<prop|erty name="other"': undefined,
    });
  });
});
