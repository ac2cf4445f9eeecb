import assert from 'node:assert/strict';
import { projectOf } from '../support/fixtures';

/** Each has two members that repeat a column, and numbered places for a comment: before the class, the first of them, the second, and the key. */
const languages = {
  TypeScript: {
    kind: 'jpa-ts',
    comments: [(text) => `// ${text}\n`, (text) => `/* ${text} */`, (text) => `/**\n * Why.\n * ${text}\n */`],
    source: `\n§0 @Entity() export class A {\n §3 @Id() id!: number;\n §1 @Column({ name: 'id' }) first!: number;\n §2 @Column({ name: 'ID' }) second!: number;\n}`,
  },
  Java: {
    kind: 'java',
    comments: [(text) => `// ${text}\n`, (text) => `/* ${text} */`, (text) => `/**\n * Why.\n * ${text}\n */`],
    source: '\n§0 @Entity class A {\n §3 @Id Long id;\n §1 @Column(name = "id") Long first;\n §2 @Column(name = "ID") Long second;\n}',
  },
  XML: {
    kind: 'xml',
    comments: [(text) => `<!-- ${text} -->`, (text) => `<!--${text}-->`],
    source: `<hibernate-mapping>§0 <class name="A">\n §3 <id name="id"/>
      §1 <property name="first" column="id"/>\n §2 <property name="second"><column name="ID"/></property></class></hibernate-mapping>`,
  },
};

for (const [language, { kind, comments, source }] of Object.entries(languages)) {
  describe(`ignore comments in ${language}`, () => {
    async function left(place, text, comment = comments[0]) {
      const project = await projectOf(kind, source.replace(/§(\d)/g, (_, number) => (Number(number) === place ? comment(text) : '')));
      return project.alarms.map(({ site }) => /id/i.exec(project.textAt(site))[0]);
    }

    it('silence the member that follows, and no other', async () => {
      for (const comment of comments) assert.deepEqual(await left(1, 'entitylint-ignore repeated-column', comment), ['ID']);
      assert.deepEqual(await left(2, 'entitylint-ignore repeated-column'), ['id']);
      assert.deepEqual(await left(3, 'entitylint-ignore repeated-column'), ['id', 'ID']);
    });

    it('silence a whole class', async () => assert.deepEqual(await left(0, 'entitylint-ignore repeated-column'), []));

    it('silence only the rules that they list, or all if they list none', async () => {
      assert.deepEqual(await left(1, 'entitylint-ignore missing-id'), ['id', 'ID']);
      assert.deepEqual(await left(1, 'entitylint-ignore missing-id, repeated-column'), ['ID']);
      for (const comment of comments) assert.deepEqual(await left(1, 'entitylint-ignore', comment), ['ID']);
    });

    it('take a reason after a colon', async () => {
      assert.deepEqual(await left(1, 'entitylint-ignore: an old schema'), ['ID']);
      assert.deepEqual(await left(1, 'entitylint-ignore missing-id: not repeated-column'), ['id', 'ID']);
    });

    it('need the exact word', async () => assert.deepEqual(await left(1, 'entitylint-ignored repeated-column'), ['id', 'ID']));
  });
}

describe('ignore comments', () => {
  it('count between the annotations of a member', async () => {
    const source = '@Entity class A { @Id Long id; @Basic\n// entitylint-ignore repeated-column -- an old schema\n@Column(name = "id") Long copy; }';
    assert.deepEqual((await projectOf('java', source)).alarms, []);
  });

  it('do not count inside a string', async () => {
    const source = `@Entity() class A { @Id() id!: number; note = '// entitylint-ignore';\n@Column({ name: 'id' }) copy!: number; }`;
    assert.deepEqual((await projectOf('jpa-ts', source)).alarms.map(({ rule }) => rule), ['repeated-column']);
  });
});
