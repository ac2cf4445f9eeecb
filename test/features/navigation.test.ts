import assert from 'node:assert/strict';
import { definitionAt, entitySymbols, referencesAt } from '../../server/src/features/navigation/navigation';
import { projectOf } from '../support/fixtures';
import { hbmXml, ormXml, projectAt } from './navigation-support';

/** `»` marks where each answer starts. */
async function marked(kind, sources, ask) {
  const all = typeof sources === 'string' ? { [kind === 'java' ? 'Model.java' : 'model.ts']: sources } : sources;
  const without = (mark) => Object.fromEntries(Object.entries<string>(all).map(([name, text]) => [name, text.replaceAll(mark, '')]));
  const { project, engine, file, offset } = await projectAt(kind, without('»'));
  const sites = ask(engine, file, offset);
  const shown = project.edited(sites.map((site) => ({ ...site, end: site.start, text: '»' })));
  for (const [name, text] of Object.entries(without('§'))) assert.equal(shown[name].replace(/import [^;]*; /g, ''), text.replace(/import [^;]*; /g, ''));
}

const goesTo = (title, kind, sources) => it(title, () => marked(kind, sources, (...place) => [definitionAt(...place)?.target].filter(Boolean)));
const finds = (title, kind, sources) => it(title, () => marked(kind, sources, (...place) => referencesAt(...place, true)));

describe('Go to definition', () => {
  goesTo('mappedBy, to an inherited member', 'java', `
    @MappedSuperclass class Part { @Id Long id; @ManyToOne Car »car; } @Entity class Wheel extends Part {}
    @Entity class Car { @Id Long id; @OneToMany(mappedBy = "c§ar") Set<Wheel> wheels; }`);
  goesTo('one segment of a path', 'java', `
    @Embeddable class Point { int »x; } @Embeddable class Line { Point from; }
    @Entity class Road { @Id Long id; @AttributeOverride(name = "from.§x", column = @Column(name = "x1")) Line line; }`);
  goesTo('a referenced column, to where it is named', 'java', `
    @Entity class Land { @Id @Column(name = "»iso") String code; }
    @Entity class Town { @Id Long id; @ManyToOne @JoinColumn(referencedColumnName = "IS§O") Land land; }`);
  goesTo('an entity name in a query', 'java', '@Entity(name = "Auto") @NamedQuery(name = "q", query = "from Au§to") class »Car { @Id Long id; }');
  goesTo('a string target', 'typeorm', "@Entity() class »Car { @PrimaryColumn() id!: number; @ManyToOne('C§ar') next!: Car; }");
  goesTo('a class in XML', 'xml', { 'a/Car.java': 'package a; class »Car { Long id; }', 'orm.xml': ormXml('<entity class="a.C§ar"/>') });
  goesTo('a member in hbm.xml', 'xml', { 'Car.java': 'class Car { Long »id; }', 'Car.hbm.xml': hbmXml('<class name="Car"><id name="i§d"/></class>') });
  goesTo('a member of an embeddable that nothing embeds', 'xml', { 'Size.java': 'class Size { int »width; }', 'orm.xml': ormXml('<embeddable class="Size"><attributes><basic name="wi§dth"/></attributes></embeddable>') });
  goesTo('a mapping file', 'xml', { 'META-INF/cars.xml': `»${ormXml('')}`, 'META-INF/persistence.xml': '<persistence><persistence-unit name="u"><mapping-file>META-INF/c§ars.xml</mapping-file></persistence-unit></persistence>' });
  it('in a file whose other classes have many users', async () => {
    const crowd = Array.from({ length: 30 }, (_, index) => `@Entity class A${index} extends Base {}`).join('\n');
    await marked('java', {
      'Base.java': '@MappedSuperclass class Base { @Id Long id; }\n@Embeddable\nclass Route { @ManyToMany @OrderBy("na§me") List<Stop> stops; }',
      'Crowd.java': crowd,
      'Stop.java': '@Entity class Stop { @Id String »name; Route route; }',
    }, (...place) => [definitionAt(...place)?.target].filter(Boolean));
  });
  goesTo('nowhere from a name that means nothing', 'java', '@Entity class Car { @Id Long id; @OneToMany(mappedBy = "no§thing") Set<Car> cars; }');
});

describe('Find references', () => {
  finds('from a member: strings, constants, columns, graphs, XML and queries, but no namesake', 'java', {
    'Names.java': 'class Names { static final String CAR = "»car"; }',
    'Car.java': '@Entity class Car { @Id Long id; String car; @OneToMany(mappedBy = Names.CAR) @OrderBy("»car.car") List<Wheel> wheels; }',
    'Wheel.java': `@Entity @Table(indexes = @Index(columnList = "»car_id")) @NamedEntityGraph(attributeNodes = @NamedAttributeNode("»car"))
      class Wheel { @Id Long id; @ManyToOne Car »c§ar; }`,
    'orm.xml': ormXml('<named-query name="q"><query>select w.»car.car from Wheel w</query></named-query>'),
  });
  finds('a key, in its id class too', 'java', `
    record Key(int »row, int seat) {}
    @Entity @IdClass(Key.class) @NamedQuery(name = "q", query = "from Seat s where s.»r§ow = 1") class Seat { @Id int »row; @Id int seat; }`);
  finds('in TypeORM options', 'typeorm', `
    @Entity({ orderBy: { »code: 'ASC' } }) @Index(['»code']) @Unique((land: Land) => [land.»code]) @Index(() => ({ »code: 1 }))
    class Land { @PrimaryColumn() »co§de!: string; }
    @Entity() @ForeignKey(() => Land, ['code'], ['»code'])
    class Town { @PrimaryColumn() code!: string; @ManyToOne(() => Land) @JoinColumn({ referencedColumnName: '»code' }) land!: Land; }`);
  finds('in MikroORM options and types', 'mikro-orm', `
    @Entity({ discriminatorColumn: '»kind' }) @Index({ properties: ['»kind'] })
    class Pet { [OptionalProps]?: 'id' | '»kind'; @PrimaryKey() id!: number; @Property() »ki§nd!: string; @ManyToMany({ entity: () => Pet, orderBy: { »kind: 'asc' } }) pals = new Collection<Pet>(this); }`);
  finds('in hbm.xml', 'xml', {
    'Land.java': 'class Land { Long id; String »code; Set<Land> near; Land twin; }',
    'Land.hbm.xml': hbmXml(`<class name="Land"><id name="id"/><property name="»co§de" unique="true"/><many-to-one name="twin" property-ref="»code"/>
      <set name="near" table="near"><key column="a" property-ref="»code"/><many-to-many class="Land" column="b" property-ref="»code"/></set></class>`),
  });
  finds('a class', 'xml', {
    'Car.java': '@Entity class »C§ar { @Id Long id; }',
    'orm.xml': ormXml('<named-query name="q"><query>from »Car</query></named-query>'),
    'persistence.xml': '<persistence><persistence-unit name="u"><class>»Car</class></persistence-unit></persistence>',
  });
  finds('nothing from ordinary code', 'java', '@Entity class Car { @Id Long id; void dri§ve() {} }');
});

describe('Workspace symbols', () => {
  it('are entities by class and table name, the closest first', async () => {
    const { analysis } = await projectOf('java', `
      @Entity @Table(name = "purchases") class Order { @Id Long id; @ElementCollection Set<String> notes; }
      @Entity class OrderLine { @Id Long id; }`);
    const search = (query) => entitySymbols(analysis.engine, query).map(({ kind, name, container }) => `${kind} ${name} ${container}`);
    assert.deepEqual(search('order'), ['entity Order purchases', 'entity OrderLine OrderLine', 'table Order_notes Order.notes']);
    assert.deepEqual(search('PRCH'), ['table purchases Order']);
  });
});
