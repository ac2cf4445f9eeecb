import assert from 'node:assert/strict';
import { Analysis } from '../../server/src/analysis/analysis';
import { rules } from '../../server/src/rules';
import { filesOf, projectOf } from '../support/fixtures';
import { Project } from '../support/project';

const rulesOf = (project) => project.alarms.map(({ rule }) => rule);

describe('a half-typed file neither clears nor floods the findings of others', () => {
  /** `typed` goes into the place of `§` one character at a time. The other file has one mistake, and relies on what stands before and after that place. */
  const scenes = {
    TypeORM: {
      kind: 'typeorm',
      name: 'base.ts',
      text: `import { Order } from './order';\n@Entity()\nexport class Base {\n  @Column() code!: string;\n  §\n  @PrimaryColumn() id!: number;\n  @ManyToOne(() => Order, (o) => o.bases) order!: Order;\n}\n`,
      typed: "@Column({ name: 'x', default: () => `now()` }) /* new */ extra!: Array<string>; sum(a: number) { return [a]; }",
      others: {
        'order.ts': `import { Base } from './base';
          @Entity() export class Order { @PrimaryColumn() id!: number; @OneToMany(() => Base, (b) => b.order) bases!: Base[]; }
          @Entity() export class Sub extends Base { @Column() a!: string; @Column({ name: 'a' }) copy!: string; }`,
      },
    },
    Java: {
      kind: 'java',
      name: 'Base.java',
      text: '\n@Entity\npublic class Base {\n  String code;\n  §\n  @Id Long id;\n  @ManyToOne Order order;\n}\n',
      typed: '@Column(name = "x", length = 2) /* new */ String extra; List<Long> sum(long a) { return List.of(a); }',
      others: {
        'Order.java': `@Entity @Table(name = "orders") class Order { @Id Long id; @OneToMany(mappedBy = "order") List<Base> bases; }
          @Entity class Sub extends Base { String a; @Column(name = "a") String copy; }`,
      },
    },
    XML: {
      kind: 'xml',
      name: 'Base.hbm.xml',
      text: '<hibernate-mapping>\n<class name="Base">\n  <id name="id"/>\n  §\n  <property name="code"/>\n</class>\n</hibernate-mapping>',
      typed: '<property name="extra"><!-- new --><column name="x"/></property>',
      others: {
        'Item.hbm.xml': `<hibernate-mapping><class name="Item"><id name="id"/><property name="copy" column="id"/>
          <many-to-one name="base" class="Base" property-ref="code"/></class></hibernate-mapping>`,
      },
    },
  };
  for (const [title, { kind, name, text, typed, others }] of Object.entries(scenes)) {
    it(`in ${title}`, async () => {
      const after = (length) => filesOf(kind, { [name]: text.replace('§', () => typed.slice(0, length)) });
      const project = await Project.of({ ...filesOf(kind, others), ...after(0) });
      const elsewhere = () => project.describe(project.alarms.filter(({ site }) => project.nameOf(site) !== name));
      const before = elsewhere();
      assert.ok(rulesOf(project).includes('repeated-column'));
      for (let length = 1; length <= typed.length; length++) {
        await project.change(after(length));
        assert.deepEqual(elsewhere(), before, `after typing ${typed.slice(0, length)}\n${elsewhere().join('\n')}`);
      }
    });
  }
});

describe('one workspace holds many models', () => {
  const user = (key) => `@Entity('users') export class User { @PrimaryColumn() id!: number; @OneToMany('Post', '${key}') posts!: unknown[]; }`;
  const post = (key) => `@Entity('posts') export class Post { @PrimaryColumn() id!: number; @ManyToOne('User', 'posts') ${key}!: unknown; }`;
  const model = (folder, key) => ({ [`${folder}/user.ts`]: user(key), [`${folder}/post.ts`]: post(key) });
  const javaUser = (packageName) => `package ${packageName}; @Entity @Table(name = "users") public class Member { @Id Long id; }`;

  it('keeps packages apart', async () => {
    const project = await projectOf('typeorm', { 'a/package.json': '{}', 'b/package.json': '{}', ...model('a/src', 'author'), ...model('b/src', 'writer') });
    assert.deepEqual([project.analysis.summary().entities, project.describe(project.alarms)], [4, []]);
  });

  it('keeps test fixtures apart from each other and from the application', async () => {
    const project = await projectOf('typeorm', { 'package.json': '{}', ...model('src', 'author'), ...model('test/one', 'writer'), ...model('test/two', 'owner') });
    assert.deepEqual([project.analysis.summary().entities, project.describe(project.alarms)], [6, []]);
  });

  it('keeps Maven modules apart, but not the packages of one', async () => {
    const files = (module) => ({ 'a/pom.xml': '<project/>', 'b/pom.xml': '<project/>', 'a/src/main/java/x/Member.java': javaUser('x'), [`${module}/src/main/java/y/Member.java`]: javaUser('y') });
    assert.deepEqual(rulesOf(await projectOf('java', files('b'))), []);
    assert.ok(rulesOf(await projectOf('java', files('a'))).includes('duplicate-entity-name'));
  });
});

describe('a rule that throws', () => {
  for (const hook of ['document', 'entity', 'attribute', 'association', 'publish']) {
    it(`in its ${hook} check is logged, and the others go on`, async () => {
      const logged = [];
      const faulty = { id: 'faulty', families: ['typeorm', 'jpa'], [hook]: () => assert.fail('on purpose') };
      const project = new Project();
      project.analysis = new Analysis({ incremental: true, log: (message) => logged.push(message) }, [faulty, ...rules]);
      await project.change(filesOf('typeorm', '@Entity() export class A { @ManyToOne(() => A) parent!: A; }'));
      assert.deepEqual(rulesOf(project), ['missing-id']);
      assert.equal(logged.length, 1);
      assert.match(logged[0], /^The rule faulty failed on \/project\/model\.ts.*on purpose/);
    });
  }
});

describe('an edit', () => {
  it('has only the entities that depend on it checked again', async () => {
    const checked = [];
    const project = new Project();
    project.analysis = new Analysis({ incremental: true, log: assert.fail }, [...rules, { id: 'spy', families: ['typeorm'], entity: ({ name }) => checked.push(name) }]);
    const entity = (name, heritage = '') => `import { Base } from '.'; @Entity() export class ${name} ${heritage} { @PrimaryColumn() key${name}!: number; }`;
    const base = (name) => ({ 'base.ts': `export class Base { @Column() ${name}!: string; }` });
    const checkedAfter = async (files) => (await project.change(filesOf('typeorm', files)), checked.splice(0).sort());
    await checkedAfter({ ...base('a'), 'index.ts': `export * from './base';`, 'a.ts': entity('A', 'extends Base'), 'b.ts': entity('B'), 'c.ts': entity('C', 'extends Base') });
    assert.deepEqual(await checkedAfter(base('b')), ['A', 'C']);
    assert.deepEqual(await checkedAfter({ 'a.ts': `${entity('A', 'extends Base')}\n` }), ['A']);
    assert.deepEqual(await checkedAfter({ 'service.ts': 'export class Service {}' }), []);
  });
});
