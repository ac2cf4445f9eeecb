import assert from 'node:assert/strict';
import { filesOf } from '../support/fixtures';
import { askAboutWorkspace, askAcross } from './requests';
import { analyse, diagnosticsOf, withoutHanging } from './support';

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index, index + 1)).join('\n');
const key = '@PrimaryColumn() id!: number;';
const entity = (members, heritage = '') => `@Entity() export class A ${heritage} { ${key} ${members} }`;
const hbm = (classes, entities = '') => `<!DOCTYPE hibernate-mapping [${entities}]><hibernate-mapping>${classes}</hibernate-mapping>`;

const cycles = {
  typeorm: {
    'a class that extends itself': entity('', 'extends A'),
    'classes that extend each other': { 'a.ts': `import { B } from './b'; ${entity('', 'extends B')}`, 'b.ts': `import { A } from './a'; @ChildEntity() export class B extends A {}` },
    'child entities that extend each other': '@ChildEntity() class A extends B {} @ChildEntity() class B extends A {}',
    'a mixin that applies itself': `const Mix = (Base) => class extends Mix(Base) {}; ${entity('', 'extends Mix(A)')}`,
    'a base that is a constant of itself': `const B = C; const C = B; ${entity('', 'extends B')}`,
    'embeddables in each other': `class P { @Column(() => Q) q!: Q; } class Q { @Column(() => P) p!: P; } ${entity('@Column(() => P) p!: P;')}`,
    'an entity embedded in itself': entity('@Column(() => A) a!: A;'),
    'aliases of each other': `type P = Q; type Q = P[]; type R<T = R> = R<R<T>>; ${entity('@Column() p!: P; @Column() r!: R;')}`,
    're-exports of each other': {
      'b.ts': `export { B, name } from './c'; export * from './c';`,
      'c.ts': `export { B, name } from './b'; export * from './b';`,
      'a.ts': `import { B, name, other } from './b'; ${entity('@Column({ name }) x!: B; @Column(other) y!: string;', 'extends B')}`,
    },
    'constants of each other': `const p = { ...q }; const q = { ...p, name: p.name + q.name }; ${entity('@Column(p) x!: string;')}`,
    'wrappers that call each other': `function P() { return Q(); } function Q() { return (t, k) => { P()(t, k); P()(t, k); }; } ${entity('@P() x!: string;')}`,
    'a wrapper that never returns': `function P() { while (true) {} for (;;) {} return Column(); } ${entity('@P() x!: string;')}`,
    'a list that holds itself': `function all() { const list = []; list.push(list); return list; } @Index(all()) ${entity('@Column({ enum: all(), default: all() }) x!: string;')}`,
    'options that hold themselves': `function own() { const o = {}; o.default = o; o.name = o; return o; } ${entity('@Column(own()) x!: string;')}`,
    'schemas embedded in each other': `const p = new EntitySchema({ name: 'P', columns: {}, embeddeds: { q: { schema: q } } });
      const q = new EntitySchema({ name: 'Q', columns: {}, embeddeds: { p: { schema: p } } });`,
    'inverse sides of each other': entity('@OneToOne(() => A, (a) => a.q) p!: A; @OneToOne(() => A, (a) => a.r) q!: A; @OneToOne(() => A, (a) => a.p) r!: A;'),
    'join columns that refer to each other': entity(`@ManyToOne(() => A) @JoinColumn({ referencedColumnName: 'q' }) p!: A; @ManyToOne(() => A) @JoinColumn({ referencedColumnName: 'p' }) q!: A;`),
    'constants that double': `const c0 = 'xx'; ${lines(60, (i, next) => `const c${next} = c${i} + c${i};`)} ${entity('@Column({ name: c60 }) x!: string;')}`,
    'a text that a function doubles': `const twice = (s) => s + s; ${entity(`@Column({ name: ${'twice('.repeat(40)}'x'${')'.repeat(40)} }) x!: string;`)}`,
    'a list that a function doubles': `const twice = (s) => [s, s]; const all = ${'twice('.repeat(40)}'x'${')'.repeat(40)}; @Index(all) ${entity('@Column({ enum: all, name: all.flat(99).join() }) x!: string;')}`,
    'a list that a function joins to itself': `const twice = (s) => s.concat(s); @Index(${'twice('.repeat(40)}['id']${')'.repeat(40)}) ${entity('')}`,
    'aliases that double': `type T0 = string; ${lines(60, (i, next) => `type T${next} = T${i} | T${i};`)} ${entity('@Column() x!: T60;')}`,
    'a generic alias that doubles': `type D<T> = T | T; ${entity(`@Column() x!: ${'D<'.repeat(40)}string${'>'.repeat(40)};`)}`,
    'type arguments that double': `class B0<T> { @Column() x!: T; } ${lines(40, (i, next) => `class B${next}<T> extends B${i}<Map<T, T>> {}`)} ${entity('', 'extends B40<string>')}`,
    'embeddables that double': `class P0 { @Column() x!: string; } ${lines(40, (i, next) => `class P${next} { @Column(() => P${i}) l; @Column(() => P${i}) r; }`)} ${entity('@Column(() => P40) p;')}`,
    'a long line of bases': `class B0 {} ${lines(300, (i, next) => `class B${next} extends B${i} {}`)} ${entity('', 'extends B300')}`,
    'a long line of barrels': {
      ...Object.fromEntries(Array.from({ length: 8000 }, (_, i) => [`b${i}.ts`, `export * from './b${i + 1}';`])),
      'a.ts': `import { name } from './b0'; ${entity('@Column({ name }) x!: string;')}`,
    },
    'eager relations between all': lines(12, (i) => `@Entity() class E${i} { ${key} ${lines(12, (j) => `@ManyToOne(() => E${j}, { eager: true, nullable: false }) e${j};`)} }`),
  },
  'mikro-orm': {
    'keys made of each other': '@Entity() class A { @ManyToOne(() => B, { primary: true }) b!: B; } @Entity() class B { @OneToOne(() => A, { primary: true }) a!: A; }',
    'an embeddable in itself': '@Embeddable() class P { @Embedded(() => P) p!: P; } @Entity() class A { @PrimaryKey() id!: number; @Embedded(() => P) p!: P; }',
    'schemas that extend each other': `const a = new EntitySchema({ name: 'A', extends: 'B', properties: {} }); const b = defineEntity({ name: 'B', extends: a, properties: {} });`,
  },
  java: {
    'classes that extend each other': '@Entity class A extends B { @Id Long id; } @Entity @Inheritance(strategy = InheritanceType.JOINED) class B extends A {}',
    'superclasses that extend each other': '@MappedSuperclass class B<T> extends C<T> { T t; } @MappedSuperclass class C<T> extends B<T> {} @Entity class A extends B<A> {}',
    'a class that extends its own nested class': '@Entity class A extends A.B.C { static class B extends A {} Missing m; @Column(name = NAME) int n; }',
    'interfaces that extend each other': 'interface P extends Q {} interface Q extends P {} @Entity class A implements P { @Id @Column(name = NAME) Long id; @ManyToOne Q q; }',
    'bounds of each other': '@Entity class A<T extends U, U extends T> { @Id T id; @OneToMany List<U> all; }',
    'constants of each other': '@Entity class A { static final String P = A.Q + A.Q, Q = P + P; @Id @Column(name = P) Long id; }',
    'annotations on each other': '@Q @interface P {} @P @interface Q {} @P @Entity class A { @Id @Q Long id; }',
    'an embeddable in its own collection': '@Embeddable class P { @ElementCollection Map<P, P> all; P next; } @Entity class A { @EmbeddedId P id; @ElementCollection List<P> all; }',
    'keys made of each other': '@Entity class A { @Id @OneToOne B b; } @Entity class B { @EmbeddedId K id; } @Embeddable class K { @ManyToOne A a; }',
    'keys derived from each other': '@Entity class A { @Id Long id; @MapsId @OneToOne B b; } @Entity class B { @Id Long id; @MapsId @OneToOne A a; }',
    'a key that refers to a subclass': '@Entity @Inheritance(strategy = InheritanceType.JOINED) class A { @Id @ManyToOne B b; } @Entity class B extends A {}',
    'keys that double': `@Entity class K0 { @Id Long id; } ${lines(40, (i, next) => `@Entity class K${next} { @Id @ManyToOne K${i} l; @Id @ManyToOne K${i} r; }`)}`,
    'keys made of all the others': lines(12, (i) => `@Entity class K${i} { ${lines(12, (j) => `@Id @ManyToOne K${j} k${j};`)} }`),
    'embeddables that double': `@Embeddable class P0 { int x; } ${lines(40, (i, next) => `@Embeddable class P${next} { P${i} l; P${i} r; }`)} @Entity class A { @Id Long id; P40 p; }`,
    'interfaces that double': `interface I0 {} interface J0 {} ${lines(40, (i, next) => `interface I${next} extends I${i}, J${i} {} interface J${next} extends I${i}, J${i} {}`)}
      interface Other {} @Entity class A implements I40 { @Id @Column(name = NAME) Long id; @ManyToOne(targetEntity = A.class) Other other; }`,
    'a long line of entities': `@Entity class B0 { @Id Long id; } ${lines(150, (i, next) => `@Entity class B${next} extends B${i} {}`)}`,
  },
  xml: {
    'subclasses of each other': hbm('<subclass name="A" extends="B"/><joined-subclass name="B" extends="A"><key column="id"/></joined-subclass>'),
    'keys made of each other': hbm(lines(2, (i) => `<class name="K${i}"><composite-id><key-many-to-one name="k" class="K${1 - i}"/></composite-id></class>`)),
    'properties that refer to each other': hbm('<class name="A"><id name="id"/><many-to-one name="p" class="A" property-ref="q"/><many-to-one name="q" class="A" property-ref="p"/></class>'),
    'entities of each other': hbm('&p;', '<!ENTITY p "&q;"><!ENTITY q "&p;">'),
    'a file that includes itself': hbm('&self;', '<!ENTITY self SYSTEM "mapping.xml">'),
    'includes of each other': { 'a.xml': hbm('&p;', '<!ENTITY p SYSTEM "p.ent"><!ENTITY q SYSTEM "q.ent">'), 'p.ent': '&q;&q;', 'q.ent': '&p;&p;' },
    'empty entities that double': hbm('&e9;', `<!ENTITY e0 "">${lines(9, (i, next) => `<!ENTITY e${next} "${`&e${i};`.repeat(30)}">`)}`),
    'a unit that lists itself': { 'META-INF/persistence.xml': '<persistence><persistence-unit name="a"><mapping-file>META-INF/persistence.xml</mapping-file></persistence-unit></persistence>' },
  },
};

const bystander = filesOf('typeorm', { 'other/package.json': '{}', 'other/keyless.ts': '@Entity() export class Keyless {}' });

describe('cycles and explosions end, and the rest is still checked', () => {
  for (const [kind, scenes] of Object.entries(cycles)) {
    for (const [title, sources] of Object.entries(scenes)) {
      it(`${kind}: ${title}`, async () => {
        const files = filesOf(kind, sources);
        const analysis = await analyse({ ...files, ...bystander });
        assert.equal(diagnosticsOf(analysis).filter((line) => line.startsWith('error missing-id other/keyless.ts')).length, 1);
        withoutHanging(() => askAboutWorkspace(analysis));
        withoutHanging(() => askAcross(analysis, Object.keys(files).at(-1), 6));
      });
    }
  }
});
