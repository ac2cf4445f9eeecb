import assert from 'node:assert/strict';
import { Refusal } from '../../server/src/features/rename/refusal';
import { planRename, renamableAt } from '../../server/src/features/rename/rename';
import { assertHarmless, hbmXml, ormXml, projectAt } from './navigation-support';

async function plan(kind, sources, newName, configuration?) {
  const { project, engine, file, offset } = await projectAt(kind, sources, configuration);
  const subject = renamableAt(engine, file, offset);
  assert.ok(subject, 'nothing to rename there');
  const before = project.describe();
  try {
    return { project, subject, ...planRename(project.analysis, subject, newName) };
  } finally {
    assert.deepEqual(project.describe(), before, 'planning leaves the findings alone');
  }
}

/** `[-old-]` and `{+new+}` mark what the rename to `fresh` changes. Imports are not compared. */
function renames(title, kind, sources, configuration?) {
  const side = (dropped, kept) => {
    const pick = (text) => text.replace(dropped, '').replace(kept, '$1');
    return typeof sources === 'string' ? pick(sources) : Object.fromEntries(Object.entries(sources).map(([name, text]) => [name, pick(text)]));
  };
  const [removed, added] = [/\[-(.*?)-\]/gs, /\{\+(.*?)\+\}/gs];
  const tidy = (files) => (typeof files === 'string' ? [files] : Object.values<string>(files)).map((text) => text.replace(/import [^;]*;|§/g, '').replace(/\s+/g, ' ').trim());
  it(title, async () => {
    const { project, all, edits, members } = await plan(kind, side(added, removed), 'fresh', configuration);
    const after = await assertHarmless(project, all, configuration);
    assert.deepEqual(tidy(after.files), tidy(side(removed, added)));
    assert.deepEqual(project.edited([...edits, ...members]), after.files);
  });
}

function refuses(title, kind, sources, message, newName = 'fresh', configuration?) {
  it(title, () => assert.rejects(plan(kind, sources, newName, configuration), (error) => error instanceof Refusal && (assert.match(error.message, message), true)));
}

const fresh = (name) => `[-${name}-]{+fresh+}`;

describe('Rename in JPA', () => {
  renames('changes strings, constants and queries, and keeps the join column', 'java', `
    class Names { static final String CAR = "${fresh('car')}"; }
    @Entity @NamedQuery(name = "q", query = "select w from Wheel w " + "where w.${fresh('c§ar')}.car = 'car'")
    class Car { @Id Long id; String car; @OneToMany(mappedBy = Names.CAR) Set<Wheel> wheels; }
    @Entity class Wheel { @Id Long id; @ManyToOne {+@JoinColumn(name = "car_id") +}Car ${fresh('car')}; Car getCar() { return null; } }`);
  renames('renames accessors where they are mapped', 'java', `
    @Entity class Car { boolean ${fresh('sold')}; @Id Long getId() { return 1; } void setId(Long id) {}
      @Column(nullable = false{+, name = "sold"+}) boolean [-isSo§ld-]{+isFresh+}() { return true; } void [-setSold-]{+setFresh+}(boolean value) {} }`);
  renames('keeps a key, and so the columns named after it, with the id class', 'java', `
    record Key(int ${fresh('r§ow')}, int seat) {}
    @Entity @IdClass(Key.class) class Seat { @Id {+@Column(name = "row") +}int ${fresh('row')}; @Id int seat; }
    @Entity class Ticket { @Id Long id; @ManyToOne Seat seat; }`);
  renames('keeps the columns of a composite foreign key', 'java', `
    @Embeddable record Key(int a, int b) {} @Entity class Seat { @EmbeddedId Key key; }
    @Entity class Ticket { @Id Long id; @ManyToOne {+@JoinColumns({@JoinColumn(name = "seat_a", referencedColumnName = "a"), @JoinColumn(name = "seat_b", referencedColumnName = "b")}) +}Seat ${fresh('se§at')}; }`);
  renames('keeps the column that is named after the inverse side', 'java', `
    @Entity class Song { @Id Long id; @ManyToMany @JoinTable(name = "tagged"{+, joinColumns = @JoinColumn(name = "songs_id")+}) Set<Tag> tags; }
    @Entity class Tag { @Id Long id; @ManyToMany(mappedBy = "tags") Set<Song> ${fresh('so§ngs')}; }`);
  renames('keeps a collection table with its element and map-key columns', 'java', `
    @Entity class Song { @Id Long id; @ElementCollection {+@CollectionTable(name = "Song_titles") @MapKeyColumn(name = "titles_KEY") @Column(name = "titles") +}Map<String, String> ${fresh('ti§tles')}; }`);
  renames('keeps an order column', 'java', `
    @Entity class Disc { @Id Long id; @OneToMany(mappedBy = "disc") @OrderColumn{+(name = "songs_ORDER")+} List<Song> ${fresh('so§ngs')}; }
    @Entity class Song { @Id Long id; @ManyToOne Disc disc; }`);
  renames('changes the paths into an embeddable', 'java', `
    @Embeddable class Size { {+@Column(name = "width") +}int ${fresh('width')}; }
    @Entity class Box { @Id Long id; Size outside; @AttributeOverride(name = "${fresh('wi§dth')}", column = @Column(name = "w")) Size inside; }`);
  renames('keeps the spelling by which others refer to a column', 'java', {
    'pom.xml': '<project><dependencies><dependency><artifactId>spring-boot-starter-data-jpa</artifactId></dependency></dependencies></project>',
    'Land.java': `@Entity @Table(indexes = @Index(columnList = "isoCode")) class Land { @Id Long id; {+@Column(name = "isoCode") +}String ${fresh('iso§Code')}; }`,
  });
  renames('follows a query that names an interface', 'java', {
    'cms/Page.java': 'package cms; interface Page {}',
    'cms/PageImpl.java': `package cms; @Entity class PageImpl implements Page { @Id Long id; @Column(name = "head") String ${fresh('ti§tle')}; }`,
    'orm.xml': ormXml(`<named-query name="q"><query>from cms.Page p order by p.${fresh('title')}</query></named-query>`),
  });
  renames('works in TypeScript', 'jpa-ts', `
    @Entity() class Owner { @Id() id!: number; @OneToMany({ mappedBy: '${fresh('ow§ner')}' }) pets!: Pet[]; }
    @Entity() class Pet { @Id() id!: number; @ManyToOne() {+@JoinColumn({ name: 'owner_id' }) +}${fresh('owner')}!: Owner; }`);
});

describe('Rename in XML', () => {
  renames('keeps a join table in orm.xml', 'xml', {
    'Song.java': `class Song { Long id; Set<Song> ${fresh('covers')}; }`,
    'orm.xml': ormXml(`<entity class="Song" access="FIELD"><attributes><id name="id"/><many-to-many name="${fresh('co§vers')}"><join-table name="covers">{+<inverse-join-column name="covers_id"/>+}<unique-constraint><column-name>covers_id</column-name></unique-constraint></join-table></many-to-many></attributes></entity>`),
  });
  renames('lists a member that orm.xml left to the defaults', 'xml', {
    'Song.java': `class Song { Long id; String ${fresh('ti§tle')}; }`,
    'orm.xml': ormXml('<entity class="Song" access="FIELD" metadata-complete="true"><attributes><id name="id"/>{+<basic name="fresh"><column name="title"/></basic>+}</attributes></entity>'),
  });
  renames('keeps a column in hbm.xml, and follows the foreign generator', 'xml', {
    'Pass.java': `class Pass { Long id; Pass ${fresh('holder')}; Pass [-getHolder-]{+getFresh+}() { return null; } }`,
    'Pass.hbm.xml': hbmXml(`<class name="Pass"><id name="id"><generator class="foreign"><param name="property">${fresh('holder')}</param></generator></id><many-to-one name="${fresh('hol§der')}"{+ column="holder"+}/></class>`),
  });
  renames('changes the class of a composite id in hbm.xml', 'xml', {
    'Seat.java': `class Seat { int ${fresh('row')}; int place; }`,
    'SeatKey.java': `class SeatKey { int ${fresh('row')}; int place; }`,
    'Seat.hbm.xml': hbmXml(`<class name="Seat"><composite-id class="SeatKey" mapped="true"><key-property name="${fresh('r§ow')}"{+ column="row"+}/><key-property name="place"/></composite-id></class>`),
  });
  renames('keeps a collection table in hbm.xml', 'xml', hbmXml(`<class name="Song"><id name="id"/><set name="${fresh('ta§gs')}"{+ table="tags"+}><key column="song"/><element type="string"/></set></class>`));
});

describe('Rename in TypeORM', () => {
  renames('keeps the join columns that follow the name of a key', 'typeorm', `
    @Entity() @Index(['${fresh('co§de')}']) class Land { @PrimaryColumn({+{ name: 'code' }+}) ${fresh('code')}!: string; }
    @Entity() class Town { @PrimaryColumn() id!: number; @ManyToOne(() => Land) {+@JoinColumn({ name: 'landCode' }) +}land!: Land; }`);
  renames('changes selectors and keeps the join table', 'typeorm', `
    @Entity() class Tag { @PrimaryColumn() id!: number; @ManyToMany(() => Song, (song) => song.${fresh('ta§gs')}) songs!: Song[]; }
    @Entity() class Song { @PrimaryColumn() id!: number; @ManyToMany(() => Tag) @JoinTable({+{ name: 'song_tags_tag' }+}) ${fresh('tags')}!: Tag[];
      @RelationId((song: Song) => song.${fresh('tags')}) tagIds!: number[]; }`);
  renames('keeps an embedded prefix', 'typeorm', `
    class Size { @Column() width!: number; }
    @Entity() @Index(['${fresh('size')}.width']) class Box { @PrimaryColumn() id!: number; @Column(() => Size{+, { prefix: 'size' }+}) ${fresh('si§ze')}!: Size; }`);
  renames('takes along the sibling that shares the column', 'typeorm', `
    @Entity() @TableInheritance({ column: 'kind' }) class Pet { @PrimaryColumn() id!: number; }
    @ChildEntity() class Cat extends Pet { @Column({+{ name: 'colour' }+}) ${fresh('col§our')}!: string; }
    @ChildEntity() class Dog extends Pet { @Column({+{ name: 'colour' }+}) ${fresh('colour')}!: string; }`);
  renames('gives the name to a wrapper decorator that passes it on', 'typeorm', `
    const Text = (options = {}) => Column('text', options);
    @Entity() class Note { @PrimaryColumn() id!: number; @Text({+{ name: 'body' }+}) ${fresh('bo§dy')}!: string; }`);
  renames('works in schema objects', 'typeorm', `
    const id = { type: Number, primary: true };
    export const A = new EntitySchema({ name: 'A', columns: { id }, relations: { ${fresh('b')}: { type: 'many-to-one', target: 'B'{+, joinColumn: { name: 'bId' }+} } } });
    export const B = new EntitySchema({ name: 'B', columns: { id }, relations: { all: { type: 'one-to-many', target: 'A', inverseSide: '${fresh('b§')}' } } });`);
});

describe('Rename in MikroORM', () => {
  renames('keeps a pivot table', 'mikro-orm', `
    @Entity() class Tag { @PrimaryKey() id!: number; @ManyToMany(() => Song, '${fresh('ta§gs')}') songs = new Collection<Song>(this); }
    @Entity() class Song { @PrimaryKey() id!: number; @ManyToMany({ entity: () => Tag{+, pivotTable: 'song_tags'+} }) ${fresh('tags')} = new Collection<Tag>(this); }`);
  renames('keeps a key, and with it the join columns', 'mikro-orm', `
    @Entity() class Land { [PrimaryKeyProp]?: '${fresh('isoCode')}'; @PrimaryKey({+{ fieldName: 'iso_code' }+}) ${fresh('iso§Code')}!: string; }
    @Entity() class Town { @PrimaryKey() id!: number; @ManyToOne(() => Land) land!: Land; }`);
  renames('keeps an embedded prefix', 'mikro-orm', `
    @Embeddable() class Size { @Property() width!: number; }
    @Entity() class Box { @PrimaryKey() id!: number; @Embedded(() => Size{+, { prefix: 'outer_size_' }+}) ${fresh('outer§Size')}!: Size; }`);
  renames('works in defineEntity', 'mikro-orm', `
    export const Box = defineEntity({ name: 'Box', primaryKeys: ['${fresh('ser§ialNo')}'], properties: (p) => ({ ${fresh('serialNo')}: p.string(){+.fieldName('serial_no')+} }) });`);
});

describe('Rename refuses', () => {
  const car = '@MappedSuperclass class Base { String plate; } @Entity class Car extends Base { @Id Long id; String na§me; static int count; } @Entity class Van extends Car { int load; }';
  for (const name of ['', '2nd', 'a.b', 'class', 'a"b']) refuses(`the invalid name '${name}'`, 'java', car, /not a valid name/, name);
  for (const name of ['id', 'plate', 'load', 'count']) refuses(`the taken name '${name}'`, 'java', car, /already has a member named/, name);
  refuses('a default of a custom naming strategy', 'java', car, /default name that is not known/, 'fresh', { namingStrategy: 'custom' });
  refuses('while a file that holds the name has a syntax error', 'java', `${car} @Entity class Bus { @Id Long id; @OrderBy("name" List<Car> cars; }`, /syntax error/);
  refuses('a constant that names two attributes', 'java', `
    @Entity class A { static final String P = "p"; @Id Long id; @OneToMany(mappedBy = P) Set<B> bs; @OneToMany(mappedBy = P) Set<C> cs; }
    @Entity class B { @Id Long id; @ManyToOne A §p; } @Entity class C { @Id Long id; @ManyToOne A p; }`, /also stands for something else/);
  refuses('a name that is put together', 'java', `
    @Entity class A { @Id Long id; @OneToMany(mappedBy = "par" + "ent") Set<A> all; @ManyToOne A par§ent; }`, /put together from pieces/);
  refuses('an inherited collection whose table differs by entity', 'java', `
    @MappedSuperclass class Base { @Id Long id; @ElementCollection Set<String> ta§gs; } @Entity class A extends Base {} @Entity class B extends Base {}`, /each derive their own/);
  refuses('a name that a query would read as its variable', 'java', '@Entity @NamedQuery(name = "q", query = "from Car c where na§me = 1") class Car { @Id Long id; String name; }', /no longer find/, 'c');
  refuses('a member that a library declares', 'xml', {
    'Car.java': 'import lib.Stored; class Car extends Stored {}',
    'Car.hbm.xml': hbmXml('<class name="Car"><id name="i§d"/></class>'),
  }, /is not in the workspace/);
  refuses('a wrapper decorator that takes no name', 'typeorm', `
    const Text = () => Column('text'); @Entity() class Note { @PrimaryColumn() id!: number; @Text() bo§dy!: string; }`, /cannot be written into its mapping/);
  refuses('a key inside a JSON column', 'mikro-orm', `
    @Embeddable() class Size { @Property() wi§dth!: number; }
    @Entity() class Box { @PrimaryKey() id!: number; @Embedded(() => Size, { object: true }) size!: Size; }`, /stored whole/);
  refuses('the key of a closure table', 'typeorm', `
    @Entity() @Tree('closure-table') class Node { @PrimaryColumn() i§d!: number; @TreeParent() parent!: Node; }`, /ancestorColumnName/);
});

describe('Rename points out', () => {
  const lines = ({ project, leftovers }) => leftovers.map((site) => `${project.nameOf(site)}:${project.lineOf(site)}`);

  it('derived queries and criteria', async () => {
    assert.deepEqual(lines(await plan('java', {
      'Car.java': '@Entity class Car { @Id Long id; @Column(name = "plate") String pla§te; }',
      'Cars.java': `interface Cars extends JpaRepository<Car, Long> {
        Car findByPlateAndId(String plate, Long id);
        Car findByPlateau();
        default void by(Root<Car> root) { root.get("plate"); log("no plate"); }\n}`,
    }, 'fresh')), ['Cars.java:4', 'Cars.java:2']);
  });

  it('query builders', async () => {
    assert.deepEqual(lines(await plan('typeorm', {
      'car.ts': '@Entity() export class Car { @PrimaryColumn() id!: number; @Column() pla§te!: string; }',
      'cars.ts': "class Cars { all(car: Car) {\nlog(`${car.plate}`);\nreturn this.builder.where('car.plate = :plate'); } }",
    }, 'fresh')), ['cars.ts:3']);
  });
});
