import assert from 'node:assert/strict';
import { addInverseAt } from '../../server/src/features/refactoring/inverse';
import { isAssociation } from '../../server/src/model/entity';
import { assertHarmless, hbmXml, ormXml, projectAt } from './navigation-support';

function adds(title, kind, sources, ...snippets) {
  it(title, async () => {
    const { project, file, offset } = await projectAt(kind, sources);
    const refactoring = addInverseAt(project.analysis, file, offset);
    const after = await assertHarmless(project, refactoring?.edits() ?? assert.fail('it is not offered, or cannot be written'));
    const text = Object.values(after.files).join('\n').replace(/\s+/g, ' ');
    for (const snippet of snippets) assert.ok(text.includes(snippet), `${snippet}\nis not in\n${text}`);
    const { model } = after.analysis.engine;
    const added = model.allEntities().flatMap(({ own }) => own).filter(isAssociation).find(({ entity, name }) => refactoring?.title.endsWith(` ${entity.name}.${name}`));
    assert.ok(added && model.pairs.otherEnd(added), 'the new end is paired');
  });
}

const plain = { 'Cart.java': 'class Cart { Long id; }', 'Item.java': 'class Item { Long id; Cart cart; }' };

describe('Adding the inverse side', () => {
  adds('in Java', 'java', '@Entity class Shop { @Id Long id; } @Entity class Delivery { @Id Long id; @Many§ToOne Shop shop; }',
    '@OneToMany(mappedBy = "shop") private Set<Delivery> deliveries = new HashSet<>();');
  adds('on a getter where properties are mapped', 'java', `
    @Entity class User { @Id Long getId() { return 1; } void setId(Long id) {} } @Entity class Pass { @Id Long id; @OneToOne User us§er; }`,
    '@OneToOne(mappedBy = "user") public Pass getPass()', 'public void setPass(Pass pass)');
  adds('keeping the column that JPA would name after it', 'java', '@Entity class Tag { @Id Long id; } @Entity class Song { @Id Long id; @ManyToMany Set<Tag> ta§gs; }',
    '@JoinTable(joinColumns = @JoinColumn(name = "Song_id"))', '@ManyToMany(mappedBy = "tags")');
  adds('under another name where the plain one is taken', 'java', '@Entity class Shop { @Id Long id; int boxes; } @Entity class Box { @Id Long id; @ManyToOne Shop se§ller; }', 'Set<Box> sellerBoxes');
  adds('in JPA-style TypeScript', 'jpa-ts', '@Entity() class Owner { @Id() id!: number; } @Entity() class Pet { @Id() id!: number; @ManyToOne() ow§ner!: Owner; }',
    "@OneToMany({ targetEntity: () => Pet, mappedBy: 'owner' }) pets!: Pet[];");
  adds('in TypeORM, with imports and a selector on the owner', 'typeorm', {
    'blog.ts': '@Entity() export class Blog { @PrimaryColumn() id!: number; }',
    'post.ts': "import { Blog } from './blog'; @Entity() export class Post { @PrimaryColumn() id!: number; @ManyToOne(() => Blog) bl§og!: Blog; }",
  }, "import { Post } from './post';", '@OneToMany(() => Post, (post) => post.blog) posts!: Post[];', '@ManyToOne(() => Blog, (blog) => blog.posts)');
  adds('under the name that the owner gives it', 'typeorm', `
    @Entity() class Blog { @PrimaryColumn() id!: number; }
    @Entity() class Post { @PrimaryColumn() id!: number; @ManyToOne(() => Blog, (blog) => blog.entries) bl§og!: Blog; }`, 'entries!: Post[];');
  adds('in MikroORM', 'mikro-orm', `
    @Entity() class Tag { @PrimaryKey() id!: number; }
    @Entity() class Song { @PrimaryKey() id!: number; @ManyToMany({ entity: () => Tag }) ta§gs = new Collection<Tag>(this); }`,
    '@ManyToMany(() => Song, (song) => song.tags) songs = new Collection<Song>(this);', "inversedBy: 'songs'");
  adds('in a TypeORM schema', 'typeorm', `
    const id = { type: Number, primary: true };
    export const Blog = new EntitySchema({ name: 'Blog', columns: { id } });
    export const Post = new EntitySchema({ name: 'Post', columns: { id }, relations: { bl§og: { type: 'many-to-one', target: 'Blog' } } });`,
    "relations: { posts: { type: 'one-to-many', target: 'Post', inverseSide: 'blog' } }");
  adds('in defineEntity', 'mikro-orm', `
    export const Blog = defineEntity({ name: 'Blog', properties: (p) => ({ id: p.integer().primary() }) });
    export const Post = defineEntity({ name: 'Post', properties: (p) => ({ id: p.integer().primary(), bl§og: () => p.manyToOne(Blog) }) });`,
    "posts: () => p.oneToMany(Post).mappedBy('blog')");
  adds('in orm.xml', 'xml', { ...plain, 'orm.xml': ormXml(`
    <entity class="Cart" access="FIELD"><attributes><id name="id"/></attributes></entity>
    <entity class="Item" access="FIELD"><attributes><id name="id"/><many-to-one name="ca§rt"/></attributes></entity>`) },
    '<one-to-many name="items" target-entity="Item" mapped-by="cart"/>', 'private Set<Item> items');
  adds('in hbm.xml', 'xml', { ...plain, 'Shop.hbm.xml': hbmXml('<class name="Cart"><id name="id"/></class><class name="Item"><id name="id"/><many-to-one name="ca§rt" class="Cart" column="cart_no"/></class>') },
    '<set name="items" inverse="true"><key column="cart_no"/><one-to-many class="Item"/></set>');

  it('is not offered where there is one, on an inverse side, or for several entities', async () => {
    for (const source of [
      '@Entity class A { @Id Long id; @ManyToOne A u§p; @OneToMany(mappedBy = "up") Set<A> down; }',
      '@Entity class A { @Id Long id; @ManyToOne A up; @OneToMany(mappedBy = "up") Set<A> do§wn; }',
      '@MappedSuperclass class Base { @Id Long id; @ManyToOne A u§p; } @Entity class A extends Base {} @Entity class B extends Base {}',
    ]) {
      const { project, file, offset } = await projectAt('java', source);
      assert.equal(addInverseAt(project.analysis, file, offset), undefined, source);
    }
  });
});
