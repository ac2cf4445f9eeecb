import assert from 'node:assert/strict';
import fc from 'fast-check';
import { drawEntities } from '../../server/src/features/schema/diagram';
import { formatMermaid } from '../../server/src/features/schema/mermaid';
import { databases } from '../../server/src/features/schema/sql/databases';
import { formatSql } from '../../server/src/features/schema/sql/script';
import { projectOf } from '../support/fixtures';
import { buildOnSqlite, schemaOf, usePostgres } from './schema-support';

async function schemaFor(kind, sources) {
  return schemaOf(await projectOf(kind, sources));
}

function linked(table, column) {
  return schemaFor('typeorm', `
    @Entity(${JSON.stringify(table)}) class A {
      @PrimaryColumn({ name: ${JSON.stringify(column)} }) id: number;
      @ManyToOne(() => A) @JoinColumn({ name: ${JSON.stringify(`${column}2`)} }) next: A;
    }`);
}

describe('the schema', () => {
  const buildOnPostgres = usePostgres();

  it('takes types from what is stated, or else from the member', async () => {
    const schema = await schemaFor('typeorm', `
      @Entity() class A {
        @PrimaryGeneratedColumn() id: number; @Column() count: number; @Column({ length: 20 }) code: string; @Column('mediumtext') body: string;
        @Column('decimal', { precision: 9, scale: 2 }) price: string; @Column('timestamptz') at: Date; @Column({ type: Date }) seen: Date; @Column('int', { array: true }) marks: number[];
        @Column('simple-json') extra: object; @Column('double') ratio: number; @Column('char', { length: 2 }) country: string;
      }`);
    assert.deepEqual((await buildOnPostgres(schema)).a, {
      id: 'integer', count: 'integer', code: 'character varying(20)', body: 'text', price: 'numeric(9,2)', at: 'timestamp with time zone',
      seen: 'timestamp without time zone', marks: 'integer[]', extra: 'text', ratio: 'double precision', country: 'character(2)',
    });
    assert.match(formatSql(schema, databases.mysql), /`id` integer NOT NULL AUTO_INCREMENT,[^]*`body` mediumtext[^]*`at` datetime[^]*`marks` text NOT NULL, -- a list/);
  });

  it("lowers on PostgreSQL the names that JPA leaves unquoted, and knows Java's types", async () => {
    const schema = await schemaFor('java', `
      enum Mood { GOOD }
      @Entity class Diary {
        @Id Long id; @Column(name = "\\"Title\\"") String title; @Lob String longText; Mood mood; @Enumerated(EnumType.STRING) Mood named;
        @Column(columnDefinition = "varchar(8) not null default 'x'") String tag;
      }`);
    const text = (length) => `character varying(${length})`;
    assert.deepEqual(await buildOnPostgres(schema), { diary: { id: 'bigint', Title: text(255), longtext: 'text', mood: 'smallint', named: text(255), tag: text(8) } });
  });

  it("keeps within MySQL's limits on rows, keys and names", async () => {
    const schema = await schemaFor('typeorm', `
      @Entity('a😀') class A { @PrimaryColumn('text') id: string; @Column({ length: 9000 }) wide: string; @Column({ length: 8000 }) less: string; }`);
    assert.match(formatSql(schema, databases.mysql), /`a\ufffd` \(.*\n {2}`id` varchar\(255\).*\n {2}`wide` text .* too long.*\n {2}`less` varchar\(8000\)/);
  });

  it('has the keys of joined, secondary and collection tables, of one-way collections and of cycles', async () => {
    const schema = await schemaFor('java', `
      @Entity @Inheritance(strategy = InheritanceType.JOINED) class Ship { @Id Long id; String code; @OneToOne Port home; @ElementCollection Set<String> flags; }
      @Entity class Tug extends Ship {}
      @Entity @SecondaryTable(name = "Harbour") class Port {
        @Id Long id; @Column(table = "Harbour") Integer depth;
        @ManyToOne @JoinColumn(name = "pilot", referencedColumnName = "code") @OnDelete(action = OnDeleteAction.CASCADE) Ship pilot;
        @OneToMany @JoinColumn(name = "berth") Set<Tug> tugs;
      }`);
    assert.deepEqual(await buildOnSqlite(schema), {
      Harbour: { columns: ['depth?', 'id'], primaryKey: 'id', unique: [], foreignKeys: ['Port (id > id) NO ACTION'] },
      Port: { columns: ['id', 'pilot?'], primaryKey: 'id', unique: [], foreignKeys: ['Ship (pilot > code) CASCADE'] },
      Ship: { columns: ['code?', 'home_id?', 'id'], primaryKey: 'id', unique: ['code', 'home_id'], foreignKeys: ['Port (home_id > id) NO ACTION'] },
      Ship_flags: { columns: ['Ship_id', 'flags?'], primaryKey: '', unique: [], foreignKeys: ['Ship (Ship_id > id) NO ACTION'] },
      Tug: { columns: ['berth?', 'id'], primaryKey: 'id', unique: [], foreignKeys: ['Port (berth > id) NO ACTION', 'Ship (id > id) NO ACTION'] },
    });
    assert.equal(Object.keys(await buildOnPostgres(schema)).length, 5);
  });

  it('has no table for an abstract table-per-class root, and no foreign key to it', async () => {
    const { tables } = await schemaFor('java', `
      @Entity @Inheritance(strategy = InheritanceType.TABLE_PER_CLASS) abstract class Animal { @Id Long id; @ManyToOne Animal mother; }
      @Entity class Cat extends Animal { Integer lives; }`);
    assert.deepEqual(tables.map(({ name, columns, foreignKeys }) => [name, columns.map((column) => column.name), foreignKeys]), [['Cat', ['id', 'mother_id', 'lives'], []]]);
  });

  it('makes one table of a join table that both ends map', async () => {
    const { tables } = await schemaFor('typeorm', `
      @Entity() class A { @PrimaryColumn() id: number; @ManyToMany(() => B) @JoinTable({ name: 'ab' }) bs: B[]; }
      @Entity() class B { @PrimaryColumn() id: number; @ManyToMany(() => A) @JoinTable({ name: 'ab' }) as: A[]; }`);
    assert.deepEqual(tables.map(({ id, columns, foreignKeys }) => [id, columns.length, foreignKeys.length]), [['a', 1, 0], ['ab', 2, 2], ['b', 1, 0]]);
  });

  it('keeps the equally named tables of unrelated packages apart, and says so', async () => {
    const user = (member) => `@Entity() class User { @PrimaryColumn() ${member}: number; @ManyToOne(() => User) boss: User; }`;
    const schema = await schemaFor('typeorm', { 'a/package.json': '{}', 'a/user.ts': user('id'), 'b/package.json': '{}', 'b/user.ts': user('key') });
    assert.deepEqual(schema.tables.map(({ name, foreignKeys }) => [name, foreignKeys[0].table]), [['user', 'user'], ['user', 'user (2)']]);
    assert.match(schema.tables[1].notes[0], /kept apart/);
    assert.deepEqual(await buildOnPostgres(schema), { user: { id: 'integer', bossId: 'integer' }, 'user (2)': { key: 'integer', bossKey: 'integer' } });
  });

  it('puts tables into their schemas', async () => {
    const schema = await schemaFor('typeorm', `
      @Entity('t', { schema: 'one' }) class A { @PrimaryColumn() id: number; @ManyToMany(() => B) @JoinTable({ name: 'link' }) bs: B[]; }
      @Entity('t') class B { @PrimaryColumn() id: number; }`);
    assert.deepEqual(Object.keys(await buildOnPostgres(schema)).sort(), ['one.link', 'one.t', 't']);
    assert.deepEqual(Object.keys(await buildOnSqlite(schema)), ['link', 't', 't (2)']);
  });

  it('marks what is unknown, and still runs', async () => {
    const schema = await schemaFor('typeorm', `
      import { Base, Money, Owner } from 'library';
      @Entity(process.env.TABLE) class A extends Base {
        @Column({ name: process.env.NAME }) title: string; @Column({ type: process.env.TYPE, nullable: process.env.NULLS }) size: number;
        @Money() price: number; @ManyToOne(() => Owner) owner: Owner;
      }
      @Entity() class B extends Base {}`);
    const [{ name, unknownName, columns, primaryKey, notes }] = schema.tables;
    assert.deepEqual([name, unknownName, primaryKey], ['?A', true, []]);
    assert.deepEqual(columns.map((column) => [column.name, column.category, column.nullable]), [['?title', 'text', false], ['size', undefined, null], ['?owner', undefined, true]]);
    for (const subject of ['base class', 'Money', 'A.owner', 'primary key']) assert.ok(notes.some((note) => note.includes(subject)), subject);
    assert.match(formatSql(schema, databases.postgres), /"size" text, -- unknown type; unknown whether it takes null/);
    assert.deepEqual(Object.keys(await buildOnPostgres(schema)).sort(), ['?A', 'b']);
    assert.deepEqual(Object.keys(await buildOnSqlite(schema)), ['?A', 'b']);
  });

  it('leaves out, with a comment, a foreign key that the database would refuse', async () => {
    const schema = await schemaFor('typeorm', `
      @Entity() class A { @PrimaryColumn() id: number; @Column() code: string; @ManyToOne(() => A) @JoinColumn({ referencedColumnName: 'code' }) next: A; }`);
    assert.match(formatSql(schema, databases.postgres), /-- The foreign key of nextCode to a is left out: .* not unique/);
    assert.deepEqual((await buildOnSqlite(schema)).a.foreignKeys, []);
  });

  it('keeps quotes, line breaks and comment markers in names as text', async () => {
    const name = 'a"b`c\'\n-- /* ; DROP TABLE x; \\ <b>';
    const schema = await linked(name, name);
    assert.deepEqual(await buildOnPostgres(schema), { [name]: { [name]: 'integer', [`${name}2`]: 'integer' } });
    assert.deepEqual((await buildOnSqlite(schema))[name].columns, [name, `${name}2?`]);
    assert.ok(formatSql(schema, databases.mysql).includes('CREATE TABLE `a"b``c'));
  });

  it('runs whatever the names are', () => {
    const pieces = ['"', '\n', '\r', '\0', '\u001b', '--', '*/', '\\', ' ', 'xmin', 'sqlite_', 'pg_', '😀', 'é'.repeat(40), 'A', 'a', '$1'];
    const names = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 3 }).map((parts) => parts.join(''));
    return fc.assert(fc.asyncProperty(names, names, async (table, column) => {
      const schema = await linked(table, column);
      assert.deepEqual(Object.values(await buildOnPostgres(schema)).map((columns) => Object.keys(columns).length), [2]);
      assert.deepEqual(Object.values(await buildOnSqlite(schema)).map(({ foreignKeys }) => foreignKeys.length), [1]);
      assert.doesNotMatch(formatSql(schema, databases.mysql), /(?!\n)\p{Cc}/u);
    }), { seed: 5, numRuns: 40 });
  });

  it("is drawn in Mermaid, with users' text encoded", async () => {
    const table = '"#60;b#62;#34;#10;#37;#37; #42;x#42; direction#32;TB"';
    assert.deepEqual(formatMermaid(await linked('<b>"\n%% *x* direction TB', 'pk')).split('\n'), [
      'erDiagram',
      `  ${table} {`,
      '    integer _pk PK "pk"',
      '    integer pk2 FK "nullable"',
      '  }',
      `  ${table} }o--o| ${table} : "pk2"`,
    ]);
  });
});

describe('the entity diagram', () => {
  it("shows a subclass's own columns, those that others put into its table, and a link whose owner is missing", async () => {
    const { analysis } = await projectOf('java', `
      @Entity class Pet { @Id Long id; }
      @Entity class Dog extends Pet { String breed; }
      @Entity class Kennel { @Id Long id; @OneToMany @JoinColumn(name = "kennel") Set<Dog> dogs; @OneToMany(mappedBy = "gone") Set<Pet> guests; }`);
    const { model } = analysis.engine;
    const { cards, lines } = drawEntities(model, model.allEntities(), (file) => analysis.findings(file));
    assert.deepEqual(cards.map(({ name, table, worstFinding, columns }) => [name, table, worstFinding, columns.map((column) => column.name)]), [
      ['Dog', 'Pet', null, ['breed', 'kennel']],
      ['Kennel', 'Kennel', 'error', ['id']],
      ['Pet', 'Pet', null, ['id', 'DTYPE']],
    ]);
    assert.deepEqual(lines.map(({ kind, label }) => `${kind} ${label}`), ['extends ', 'one-to-many dogs', 'one-to-many guests']);
  });
});
