import assert from 'node:assert/strict';
import { assertFindings, assertFixesWork, projectOf } from '../support/fixtures';

const hbm = (body, classes = {}) => ({ 'm/model.hbm.xml': `<hibernate-mapping package="m" default-access="field">\n${body}\n</hibernate-mapping>`, ...classes });
const orm = (body, classes = {}) => ({ 'META-INF/orm.xml': `<entity-mappings version="2.2">\n<package>m</package>\n${body}\n</entity-mappings>`, ...classes });
const java = (...sources) => Object.fromEntries(sources.map((source) => [`m/${/class (\w+)/.exec(source)?.[1]}.java`, `package m; ${source}`]));
const entity = (name, body = '', id = '<id name="id"/>') => `<class name="${name}">${id}${body}</class>`;
const manyToMany = (name, key, target, column, inverse = '') =>
  `<set name="${name}" table="ab" ${inverse}><key column="${key}"/><many-to-many class="${target}" column="${column}"/></set>`;
const compositeId = '<composite-id><key-property name="x"/><key-property name="y"/></composite-id>';

const faulty = [
  ['hbm: two properties on one column', hbm(entity('A', '<property name="x"/><property name="y" column="x"/>')), 'error repeated-column: x'],
  ['hbm: a property on the discriminator', hbm(entity('A', '<discriminator column="kind"/><property name="kind"/>')), 'error repeated-column: kind'],
  ['hbm: two components with one set of columns', hbm(entity('A', '<component name="p"><property name="x"/></component><component name="q"><property name="x"/></component>')), 'error repeated-column: x'],
  ['hbm: a join table with one column twice', hbm(entity('A', manyToMany('peers', 'a_id', 'A', 'a_id'))), 'error repeated-column: a_id'],
  ['hbm: a map key on the element', hbm(entity('A', '<map name="m"><key column="a"/><map-key column="v" type="int"/><element column="v" type="int"/></map>')), 'error repeated-column: v'],
  ['hbm: a joined subclass on its own key', hbm(entity('A', '<joined-subclass name="B"><key column="a_id"/><property name="x" column="a_id"/></joined-subclass>')), 'error repeated-column: a_id'],
  ['hbm: no inverse end', hbm(entity('A', manyToMany('bs', 'a', 'B', 'b')) + entity('B', manyToMany('all', 'b', 'A', 'a'))), 'warning missing-mapped-by: all'],
  ['hbm: two inverse ends', hbm(entity('A', manyToMany('bs', 'a', 'B', 'b', 'inverse="true"')) + entity('B', manyToMany('all', 'b', 'A', 'a', 'inverse="true"'))), 'warning mapped-by-both-sides: all'],
  ['hbm: a subclass with no discriminator', hbm(entity('A', '<subclass name="B"/>')), 'error missing-discriminator: B'],
  ['hbm: one discriminator value twice', hbm(entity('A', '<discriminator column="k"/><subclass name="B" discriminator-value="x"/><subclass name="C" discriminator-value="x"/>')), 'warning duplicate-discriminator: x'],
  ['hbm: no id', hbm(entity('A', '<property name="x"/>', '')), 'error missing-id: A'],
  ['hbm: a property-ref to nothing', hbm(entity('A', '<many-to-one name="b" class="B" property-ref="cod"/>') + entity('B', '<property name="code" unique="true"/>')), 'error unknown-referenced-column: cod'],
  ['hbm: a one-to-one through nothing', hbm(entity('A', '<one-to-one name="b" class="B" property-ref="ownr"/>') + entity('B', '<many-to-one name="owner" class="A" unique="true"/>')), 'error mapped-by-unknown: ownr'],
  ['hbm: one column for a composite key', hbm(entity('A', '<many-to-one name="b" class="B" column="b_id"/>') + entity('B', '', compositeId)), 'error join-column-count: b_id'],
  ['hbm: no column for a composite key', hbm(entity('A', '<many-to-one name="b" class="B"/>') + entity('B', '', compositeId)), 'error join-column-count: b'],
  ['hbm: a joined subclass on half of a composite key', hbm(entity('A', '<joined-subclass name="B"><key column="a_id"/></joined-subclass>', compositeId)), 'error join-column-count: a_id'],
  ['hbm: a map with no key', hbm(entity('A', '<map name="m"><key column="a"/><element column="v" type="int"/></map>')), 'error list-without-index: map'],
  ['hbm: a query', hbm(`${entity('A', '<property name="rank"/>')}<query name="q"><![CDATA[from A a where a.rnk < 3]]></query>`), 'error query-unknown-attribute: rnk'],
  ['hbm: a misspelt target', hbm(entity('Falcon', '<many-to-one name="mews" class="Mewz"/>') + entity('Mews'), java('class Falcon { Long id; Mews mews; }', 'class Mews { Long id; }')), 'error unknown-class: Mewz'],
  ['hbm: a target taken from the type, with no mapping', hbm(entity('A', '<many-to-one name="b"/>'), java('class A { Long id; B b; }', 'class B { Long id; }')), 'error target-not-entity: b'],
  ['hbm: a part of a composite id', hbm(entity('A', '', '<composite-id name="key" class="K"><key-property name="county"/><key-property name="wart"/></composite-id>'), java('class A { K key; }', 'class K { String county; int ward; }')), 'error unknown-attribute: wart'],
  ['hbm: property access with no getter', hbm(entity('A', '<property name="rank" access="property"/>'), java('class A { Long id; int rank; }')), 'warning missing-setter: rank'],
  ['hbm: property access with no setter', hbm(entity('A', '<property name="rank" access="property"/>'), java('class A { Long id; int getRank() { return 1; } }')), 'error missing-setter: rank'],
  ['hbm: an unknown parent', hbm(`${entity('Permit', '<discriminator column="k"/>')}<subclass name="Trade" extends="Permt"/>`, java('class Permit { Long id; }', 'class Trade extends Permit {}')), 'error unknown-class: Permt'],
  ['orm: an embeddable used twice', orm('<entity class="A"><attributes><id name="id"/><embedded name="p"/><embedded name="q"/></attributes></entity><embeddable class="E"/>', java('class A { Long id; E p; E q; }', 'class E { int x; int y; }')), 'error repeated-column: q'],
  ['orm: a basic on a join column', orm('<entity class="A"><attributes><id name="id"/><basic name="parentId"><column name="parent_id"/></basic><many-to-one name="parent"/></attributes></entity>', java('class A { Long id; Long parentId; A parent; }')), 'error repeated-column: parent'],
  ['orm: metadata-complete drops the id', orm('<entity class="A" metadata-complete="true" access="FIELD"/>', java('@Entity class A { @Id Long id; }')), 'error missing-id: A'],
  ['orm: a join column beside mapped-by', orm('<entity class="A"><attributes><id name="id"/><many-to-one name="parent"/><one-to-many name="kids" mapped-by="parent"><join-column name="parent_id"/></one-to-many></attributes></entity>', java('class A { Long id; A parent; Set<A> kids; }')), 'error join-on-inverse-side: <join-column name="parent_id"/>'],
  ['orm: an unmapped target', orm('<entity class="A"><attributes><id name="id"/><many-to-one name="b" target-entity="B"/></attributes></entity>', java('class A { Long id; B b; }', 'class B { Long id; }')), 'error target-not-entity: B'],
  ['orm: an undeclared generator', orm('<entity class="A"><attributes><id name="id"><generated-value generator="keys"/><sequence-generator name="key"/></id></attributes></entity>', java('class A { Long id; }')), 'error unknown-generator: keys'],
  ['orm: an order by nothing', orm('<entity class="A"><attributes><id name="id"/><many-to-one name="parent"/><one-to-many name="kids" mapped-by="parent"><order-by>rnk desc</order-by></one-to-many></attributes></entity>', java('class A { Long id; int rank; A parent; List<A> kids; }')), 'warning bad-order-by: rnk'],
  ['orm: an override of nothing', orm('<entity class="A"><attributes><id name="id"/><embedded name="p"><attribute-override name="rnk"><column name="r"/></attribute-override></embedded></attributes></entity><embeddable class="E"/>', java('class A { Long id; E p; }', 'class E { int rank; }')), 'warning unknown-override-path: rnk'],
  ['orm: a misspelt attribute of an element', orm('<entity class="A"><attributes><id name="id"/><many-to-one name="parent" fech="LAZY"/></attributes></entity>', java('class A { Long id; A parent; }')), 'error xml-schema-violation: fech'],
  ['orm: XML alone', orm('<entity class="A"><attributes><id name="id"/><many-to-one name="parent" target-entity="A"/><basic name="x"><column name="ID"/></basic></attributes></entity>'), 'error xml-schema-violation: basic', 'error repeated-column: ID'],
  ['hbm: a class that is gone, though an entity has its name', hbm('<class name="Mewz" entity-name="Mewz"><id name="id"/></class>', java('class Mews { Long id; }')), 'error unknown-class: Mewz'],
  ['orm: a misspelt element class', orm('<entity class="A"><attributes><id name="id"/><element-collection name="spots" target-class="Spott"/></attributes></entity><embeddable class="Spot"/>', java('class A { Long id; Set spots; }', 'class Spot { int x; }')), 'error unknown-class: Spott'],
  ['unit: a class that is gone', { 'META-INF/persistence.xml': '<persistence><persistence-unit name="u"><class>m.Sluice</class><class>m.Towpath</class></persistence-unit></persistence>', ...java('@Entity class Sluice { @Id Long id; }') }, 'error unknown-class: m.Towpath'],
  ['unit: a resource that is gone', { 'hibernate.cfg.xml': '<hibernate-configuration><session-factory><mapping resource="model.hbm.xml"/></session-factory></hibernate-configuration>', ...hbm(entity('A')) }, 'error missing-mapping-file: model.hbm.xml'],
];

const valid = [
  ['hbm: a read-only mirror and a formula', hbm(entity('A', '<property name="x"/><property name="y" column="x" insert="false" update="false"/><property name="z" formula="x"/>'))],
  ['hbm: one column in a joined table', hbm(entity('A', '<property name="x"/><join table="more"><key column="a_id"/><property name="y" column="x"/></join>'))],
  ['hbm: a shared key', hbm(entity('A', '<one-to-one name="b" class="B" constrained="true"/>') + entity('B', '<one-to-one name="a" class="A"/>'))],
  ['hbm: a property-ref to a group', hbm(entity('A', '<many-to-one name="b" class="B" property-ref="pair"><column name="b1"/><column name="b2"/></many-to-one>') + entity('B', '<properties name="pair"><property name="x"/><property name="y"/></properties>'))],
  ['hbm: one class under two entity names', hbm('<class name="A" entity-name="Live" table="l"><id name="id"/></class><class name="A" entity-name="Old" table="o"><id name="id"/><many-to-one name="next" entity-name="Live"/></class>', java('class A { Long id; A next; }'))],
  ['hbm: members of an unmapped base class', hbm(entity('A', '<property name="rank"/>'), java('class A extends Base {}', 'class Base { Long id; int rank; }'))],
  ['hbm: an include that is not in the workspace', { 'm/A.hbm.xml': '<!DOCTYPE hibernate-mapping [<!ENTITY common SYSTEM "classpath://lib/common.hbm">]><hibernate-mapping><class name="A">&common;</class></hibernate-mapping>' }],
  ['orm: XML makes a mirror read-only', orm('<entity class="A"><attributes><basic name="parentId"><column name="parent_id" insertable="false" updatable="false"/></basic></attributes></entity>', java('@Entity class A { @Id Long id; @Column(name = "parent_id") Long parentId; @ManyToOne A parent; }'))],
  ['orm: XML supplies the generator and the target', orm('<sequence-generator name="keys"/><entity class="A"><attributes><many-to-one name="item" target-entity="A"/></attributes></entity>', java('@Entity class A<T> { @Id @GeneratedValue(generator = "keys") Long id; @ManyToOne T item; }'))],
  ['hbm: a target that is an entity with no class, in another file', {
    'one.hbm.xml': '<hibernate-mapping><class entity-name="Line"><id name="id"/><many-to-one name="model" class="Model"/></class></hibernate-mapping>',
    'two.hbm.xml': '<hibernate-mapping><class entity-name="Model"><id name="id"/></class></hibernate-mapping>',
    ...java('class Model {}'),
  }],
  ['orm: a target that is an entity with no class', {
    'orm.xml': '<entity-mappings xmlns="http://www.hibernate.org/xsd/orm/mapping" version="7.0"><entity name="Line"><attributes><id name="id"/><many-to-one name="model" target-entity="Model"/></attributes></entity><entity name="Model"><attributes><id name="id"/></attributes></entity></entity-mappings>',
    ...java('class Model {}'),
  }],
  ['orm: built-in elements and keys under a default package', orm('<entity class="A"><attributes><id name="id"/><element-collection name="notes" target-class="String"><map-key-class class="Integer"/></element-collection></attributes></entity>', java('class A { Long id; Map notes; }'))],
  ['orm: XML supplies the entity name', orm('<entity class="A" name="Apple"/>', java('@Entity @NamedQuery(name = "q", query = "select a from Apple a") class A { @Id Long id; }'))],
];

describe('XML mappings', () => {
  for (const [title, files, ...expected] of faulty) it(`finds ${title}`, async () => assertFixesWork(await assertFindings('java', files, ...expected)));
  for (const [title, files] of valid) it(`accepts ${title}`, () => assertFindings('java', files));

  it('reports a fault of an included fragment in that fragment, and mends it there', async () => {
    const project = await assertFindings('java', {
      'm/A.hbm.xml': '<!DOCTYPE hibernate-mapping [<!ENTITY common SYSTEM "classpath://m/common.hbm">]><hibernate-mapping><class name="m.A">&common;</class></hibernate-mapping>',
      'm/common.hbm': '<id name="id" access="field"/>\n<property name="rnk" access="field"/>',
      ...java('class A { Long id; int rank; }'),
    }, 'error unknown-attribute: rnk');
    assert.match((await project.fixAll()).files['m/common.hbm'], /name="rank"/);
  });

  it('lets metadata-complete reach only the JPA classes of its own class path', async () => {
    const project = await projectOf('java', {
      'package.json': '{}',
      'one/META-INF/orm.xml': '<entity-mappings version="2.2"><persistence-unit-metadata><xml-mapping-metadata-complete/></persistence-unit-metadata></entity-mappings>',
      'one/A.java': '@Entity class A {}',
      'two/B.java': '@Entity class B { @Id Long id; }',
    });
    assert.deepEqual(project.analysis.engine.model.allEntities().map(({ name }) => name), ['B']);
  });

  it('softens the errors of a file that no unit lists', () =>
    assertFindings('java', {
      'META-INF/persistence.xml': '<persistence><persistence-unit name="u"><mapping-file>used.xml</mapping-file></persistence-unit></persistence>',
      'used.xml': '<entity-mappings version="2.2"/>',
      'idle.xml': '<entity-mappings version="2.2"><entity class="m.A"/></entity-mappings>',
      ...java('class A {}'),
      'package.json': '{}',
    }, 'warning missing-id: m.A'));
});
