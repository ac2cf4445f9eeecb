import assert from 'node:assert/strict';
import fc from 'fast-check';
import { completionAt } from '../../server/src/features/completion/completion';
import { loadCases, Project, root } from '../support/project';
import { hbmXml, ormXml, projectAt } from './navigation-support';

async function complete(kind, sources) {
  const { project, engine, file, offset } = await projectAt(kind, sources);
  const before = project.describe();
  const completion = completionAt(engine, file, offset);
  project.analysis.work();
  assert.deepEqual(project.describe(), before, 'completion leaves the findings alone');
  return completion && { names: completion.choices.map(({ name }) => name), replaces: project.textAt(completion.site) };
}

function offersFirst(title, kind, sources, ...expected) {
  it(title, async () => assert.deepEqual((await complete(kind, sources))?.names.slice(0, expected.length), expected));
}

const book = `
  @Embeddable class Size { int width; int height; }
  @Entity class Book { @Id @Column(name = "book_no") Long id; String title; @Embedded Size size; @ManyToOne Book sequel; @ManyToOne Shelf shelf; }`;
const shelf = (member, above = '') => `${book}\n${above}\n@Entity class Shelf {\n  @Id Long id;\n  ${member}\n  String label;\n}`;
const post = `@Entity() class Post { @PrimaryGeneratedColumn() id!: number; @Column({ name: 'head' }) title!: string; @ManyToOne(() => Blog) blog!: Blog; }`;
const blog = (member, above = '') => `${post}\n${above} @Entity() class Blog {\n  @PrimaryGeneratedColumn() id!: number;\n  ${member}\n  @Column() motto!: string;\n}`;
const plain = { 'shop/Cart.java': 'package shop; class Cart { Long id; String note; Set<Item> items; }', 'shop/Item.java': 'package shop; class Item { Long id; String sku; Cart cart; }' };

describe('Completion in Java', () => {
  for (const typed of ['"§")', '"sh§")', '"s§lf")', '"§)', '"§', '"sh§', '"§"']) {
    offersFirst(`offers the other end in mappedBy = ${typed}`, 'java', shelf(`@OneToMany(mappedBy = ${typed}\n  List<Book> books;`), 'shelf');
  }
  offersFirst('puts an end that is taken after one that is free', 'java', `
    @Entity class Game { @Id Long id; @ManyToOne Team home; @ManyToOne Team away; }
    @Entity class Team { @Id Long id; @OneToMany(mappedBy = "home") Set<Game> hosted; @OneToMany(mappedBy = "§") Set<Game> visited; }`, 'away', 'home', 'id');
  offersFirst('offers key columns in referencedColumnName', 'java', shelf('@ManyToOne @JoinColumn(referencedColumnName = "§") Book best;'), 'book_no');
  offersFirst('goes on after a comma in @OrderBy', 'java', shelf('@OneToMany(mappedBy = "shelf") @OrderBy("id desc, §") List<Book> books;'), 'id', 'title', 'size.width');
  offersFirst('goes on after a dot in @MapKey', 'java', shelf('@OneToMany(mappedBy = "shelf") @MapKey(name = "size.§") Map<Integer, Book> books;'), 'width', 'height');
  offersFirst('offers what is not yet overridden', 'java', shelf('@AttributeOverride(name = "width", column = @Column(name = "w")) @AttributeOverride(name = "§\n  @Embedded Size size;'), 'height', 'width');
  offersFirst('offers columns in an index', 'java', shelf('', '@Table(indexes = @Index(columnList = "id, §"))'), 'id', 'label');
  offersFirst('offers the parts of the id in @MapsId', 'java', `${shelf('')} @Embeddable record Key(Long shelfId, int place) {}
    @Entity class Slot { @EmbeddedId Key key; @MapsId("§") @ManyToOne Shelf shelf; }`, 'shelfId', 'place');
  offersFirst('works in a mapped superclass of another file', 'java', {
    'Base.java': '@MappedSuperclass class Base { @Id Long id; @OneToMany(mappedBy = "§") Set<Note> notes; }',
    'Desk.java': '@Entity class Desk extends Base {}',
    'Note.java': '@Entity class Note { @Id Long id; @ManyToOne Desk desk; }',
  }, 'desk');

  it('replaces the whole name under the cursor, and only that segment', async () => {
    assert.equal((await complete('java', shelf('@OneToMany(mappedBy = "shelf") @OrderBy("size.wi§dth desc") List<Book> books;')))?.replaces, 'width');
    assert.equal((await complete('java', shelf('@OneToMany(mappedBy = "sh§\n List<Book> books;')))?.replaces, 'sh');
  });

  it('is silent in ordinary code, comments and other strings', async () => {
    for (const member of ['String hello() { return "§"; }', '// mappedBy = "§', '@Column(name = "§") int depth;', 'int de§pth;']) assert.equal(await complete('java', shelf(member)), undefined, member);
  });
});

describe('Completion in queries', () => {
  const query = (text) => shelf('', `@NamedQuery(name = "q", query = ${text}`);
  offersFirst('offers attributes after a dot', 'java', query('"select b from Book b where b.§")'), 'id', 'title', 'size');
  offersFirst('follows associations in an unclosed string', 'java', query('"select b from Book b where b.shelf.§'), 'id', 'label');
  offersFirst('knows a variable that is declared later', 'java', query('"select b.size.§ from Book b")'), 'width', 'height');
  offersFirst('puts what can be joined first', 'java', query('"select b from Book b " + "join b.§")'), 'size', 'sequel', 'shelf');
  offersFirst('offers entities', 'java', query('"""\n  select b from Bo§\n  """)'), 'Book');
  offersFirst('offers variables', 'java', query('"select b from Book b join b.shelf s where §")'), 'b', 's');
  offersFirst('works in createQuery', 'java', `${shelf('')} class Dao { EntityManager em; void all() { em.createQuery("from Shelf s where s.§"); } }`, 'id', 'label');
});

describe('Completion in TypeScript', () => {
  for (const typed of ['post.§)', 'post.b§)', 'post.§', 'post.§, { cascade: true })']) {
    offersFirst(`offers the other end in the selector ${typed}`, 'typeorm', blog(`@OneToMany(() => Post, (post) => ${typed}\n  posts!: Post[];`), 'blog');
  }
  offersFirst('offers the declared type as a string target', 'typeorm', blog("@OneToMany('§') posts!: Post[];"), 'Post', 'Blog');
  offersFirst('offers properties where TypeORM wants them', 'typeorm', blog("@ManyToOne(() => Post) @JoinColumn({ referencedColumnName: '§' }) top!: Post;"), 'id', 'title');
  offersFirst('offers properties in an index list', 'typeorm', blog('@OneToMany(() => Post, (post) => post.blog) posts!: Post[];', "@Index(['id', '§'])"), 'id', 'motto', 'posts');
  offersFirst('offers relations in @RelationId', 'typeorm', blog('@ManyToOne(() => Post) top!: Post; @RelationId((blog: Blog) => blog.§) topId!: number;'), 'top');
  for (const typed of ["'§' })", "'§ })", "'§", "'§)", "'§' }"]) {
    offersFirst(`offers the other end in mappedBy: ${typed}`, 'jpa-ts', `
      @Entity() class Pet { @Id() id!: number; @ManyToOne() owner!: Owner; }
      @Entity() class Owner {\n  @Id() id!: number;\n  @OneToMany({ mappedBy: ${typed}\n  pets!: Pet[];\n}`, 'owner');
  }
  offersFirst('offers the inverse side in inversedBy', 'mikro-orm', `
    @Entity() class Tag { @PrimaryKey() id!: number; @ManyToMany(() => Song, 'tags') songs = new Collection<Song>(this); }
    @Entity() class Song { @PrimaryKey() id!: number; @ManyToMany({ entity: () => Tag, inversedBy: '§' }) tags = new Collection<Tag>(this); }`, 'songs');
  offersFirst('works in a schema object', 'typeorm', `
    const id = { type: Number, primary: true };
    export const A = new EntitySchema({ name: 'A', columns: { id }, relations: { b: { type: 'many-to-one', target: 'B' } } });
    export const B = new EntitySchema({ name: 'B', columns: { id }, relations: { all: { type: 'one-to-many', target: 'A', inverseSide: '§' } } });`, 'b');
});

describe('Completion in XML', () => {
  const item = '<entity class="shop.Item" access="FIELD"><attributes><id name="id"/><many-to-one name="cart"/></attributes></entity>';
  const cart = (element) => ({ ...plain, 'orm.xml': ormXml(`\n${item}\n<entity class="shop.Cart" access="FIELD">\n  <attributes>\n    <id name="id"/>\n    ${element}\n  </attributes>\n</entity>\n`) });
  offersFirst('offers unmapped members of the right type', 'xml', cart('<basic name="§"/>'), 'note', 'items', 'id');
  offersFirst('works in an unclosed value and tag', 'xml', cart('<one-to-many name="§'), 'items');
  offersFirst('offers the other end', 'xml', cart('<one-to-many name="items" mapped-by="§'), 'cart');
  offersFirst('offers the declared type as the target', 'xml', cart('<one-to-many name="items" target-entity="§"/>'), 'shop.Item');
  offersFirst('offers unmapped classes, without the default package', 'xml', { ...plain, 'orm.xml': ormXml(`<package>shop</package>${item}<entity class="§"/>`) }, 'Cart', 'Item');
  offersFirst('completes a query', 'xml', { ...plain, 'orm.xml': ormXml(`<named-query name="q"><query>from Item i where i.§</query></named-query>${item}`) }, 'id', 'cart');
  offersFirst('offers members in hbm.xml', 'xml', { ...plain, 'Item.hbm.xml': hbmXml('<class name="shop.Item"><id name="id"/><many-to-one name="§"/></class>') }, 'cart');
  offersFirst('offers entities in persistence.xml', 'xml', { ...plain, 'orm.xml': ormXml(item), 'persistence.xml': '<persistence><persistence-unit name="u">\n  <class>§\n</persistence-unit></persistence>' }, 'shop.Item');
  offersFirst('offers mapping files', 'xml', { ...plain, 'META-INF/items.xml': ormXml(item), 'META-INF/persistence.xml': '<persistence><persistence-unit name="u"><mapping-file>§</mapping-file></persistence-unit></persistence>' }, 'META-INF/items.xml');
});

describe('Completion anywhere', () => {
  it('answers at any place of any cut-off file, and leaves the model as it was', async () => {
    await fc.assert(fc.asyncProperty(fc.constantFrom(...loadCases()), fc.nat(), fc.nat(), fc.nat(40), async ({ files }, pick, place, cut) => {
      const names = Object.keys(files);
      const name = names[pick % names.length];
      const openers = [...files[name].matchAll(/["'.]/g)];
      const offset = (openers[place % openers.length]?.index ?? -1) + 1;
      const text = files[name].slice(0, offset) + files[name].slice(offset + cut);
      const project = await Project.of({ ...files, [name]: text });
      const before = project.describe();
      const site = completionAt(project.analysis.engine, `${root}/${name}`, offset)?.site;
      assert.ok(!site || (site.start <= offset && offset <= site.end && site.end <= text.length));
      project.analysis.work();
      assert.deepEqual(project.describe(), before);
    }), { seed: 5, numRuns: 150 });
  });
});
