import assert from 'node:assert/strict';
import { loadJavaReader } from '../../server/src/syntax/java/reader';
import { LimitError } from '../../server/src/syntax/limits';
import { siteWithin } from '../../server/src/syntax/site';

const cut = (text, site) => text.slice(site.start, site.end);
const showType = ({ kind, name, args }) => (name || kind) + (args.length > 0 ? `<${args.map(showType)}>` : '');

function show(node) {
  switch (node.kind) {
    case 'string': return JSON.stringify(node.text.value);
    case 'literal': return String(node.value);
    case 'identifier': return node.name;
    case 'access': return `${show(node.object)}.${node.key.text.value}`;
    case 'array': return `[${node.items.map(show)}]`;
    case 'object': return node.entries.map(({ key, value }) => `${key}=${show(value)}`).join();
    case 'operation': return `${node.operator}(${node.operands.map(show)})`;
    case 'call': return `${node.form === 'annotation' ? '@' : ''}${show(node.callee)}${node.args ? `(${node.args.map(show)})` : ''}`;
    default: return '?';
  }
}

describe('Java reader', () => {
  let readJava;
  before(async () => (readJava = await loadJavaReader()));
  const read = (text) => readJava('/A.java', text, { watchedMethods: ['createQuery'] });

  function clean(text) {
    const file = read(text);
    assert.deepEqual(file.damage, []);
    return file;
  }

  const initializer = (value) => clean(`class A { Object x = ${value}; }`).classes[0].members[0].initializer;

  it('reads the package and imports', () => {
    const text = '@Defaults("x") package a./* c */b;\r\nimport c.d.E;\r\nimport c.*;\r\nimport static c.F.G;\r\nimport static c.F.*;import statics.H;';
    const file = clean(text);
    assert.equal(file.packageName, 'a.b');
    assert.deepEqual(file.packageAnnotations.map(show), ['@Defaults("x")']);
    assert.deepEqual(
      file.imports.map((entry) => [entry.module, entry.imported, entry.isStatic ?? false]),
      [['c.d', 'E', false], ['c', '*', false], ['c.F', 'G', true], ['c.F', '*', true], ['statics', 'H', false]],
    );
    assert.equal(cut(text, file.imports[0]), 'import c.d.E;');
  });

  it('reads every form of class, nested ones too', () => {
    const { classes } = clean(`class A {
      enum E { @Old X("x") { void f() {} }, Y; int n; }
      record R(@Id long id, String... tags) { R {} }
      interface I extends J<A> { String NAME = "n"; class D {} }
      @interface N { int[] value() default {1}; }
      void f() { class Local {} }
    } class A {}`);
    assert.deepEqual(classes.map(({ id, form, outer, members }) => `${id} ${form} ${outer} ${members.map((m) => `${m.form}:${m.name}`)}`), [
      '/A.java#A class undefined method:f',
      '/A.java#A.E enum /A.java#A constant:X,constant:Y,field:n',
      '/A.java#A.R record /A.java#A field:id,field:tags,constructor:R',
      '/A.java#A.I interface /A.java#A field:NAME',
      '/A.java#A.I.D class /A.java#A.I ',
      '/A.java#A.N annotation /A.java#A method:value',
      '/A.java#A~2 class undefined ',
    ]);
    assert.equal(showType(classes[2].members[1].type), 'array<String>');
    assert.equal(classes[2].members[2].parameterCount, 2);
    assert.deepEqual(classes[3].members[0].modifiers, ['static', 'final']);
    assert.deepEqual(classes[3].interfaces.map(showType), ['J<A>']);
  });

  it('reads generics and types', () => {
    const [a] = clean(`abstract class A<K extends Number & Cloneable, V> extends p.Base<K, int[]> implements I, J {
      java.util.Map<@Valid ? extends K, ? super V> map; byte[] a, b[]; <T> List<T> f(A this, int x, T... y) { return null; }
    }`).classes;
    assert.deepEqual(a.typeParameters.map(({ name, bound }) => [name, bound && showType(bound)]), [['K', 'intersection<Number,Cloneable>'], ['V', undefined]]);
    assert.deepEqual([show(a.base.expression), ...a.base.typeArguments.map(showType)], ['p.Base', 'K', 'array<int>']);
    assert.deepEqual(a.members.map(({ type }) => showType(type)), ['java.util.Map<wildcard<K>,wildcard>', 'array<byte>', 'array<array<byte>>', 'List<T>']);
    assert.equal(a.members[3].parameterCount, 2);
  });

  it('reads annotations with exact sites', () => {
    const annotation = '@jakarta.persistence.Table(name /* c */ = "t", indexes = {@Index(columns = {"a", B}), @Index()}, of = a.B.class)';
    const member = '@Id // why\r\n\tprivate Long getId() { return "}".length(); }';
    const text = `/** 😀 */\r\n${annotation}\r\npublic class A {\r\n\t${member}\r\n}`;
    const [a] = clean(text).classes;
    assert.equal(show(a.annotations[0]), '@jakarta.persistence.Table(name="t",indexes=[@Index(columns=["a",B]),@Index()],of=a.B)');
    assert.equal(cut(text, a.annotations[0]), annotation);
    assert.deepEqual([a.start, text[a.bodyStart], a.end], [text.indexOf('@'), '{', text.length]);
    const { entries } = a.annotations[0].args[0];
    assert.deepEqual([text.slice(entries[0].start, entries[0].keyEnd), cut(text, entries[2])], ['name', 'of = a.B.class']);
    assert.deepEqual([cut(text, a.members[0]), cut(text, a.members[0].nameSite)], [member, 'getId']);
  });

  for (const [written, shown] of [
    ['"a" + B.C + 1', '+("a",B.C,1)'], ['(int) (2 * -3)', '*(2,-3)'], ['A ? \'\\n\' : null', '?:(A,"\\n",null)'], ['!true', '!(true)'],
    ['0xFFL + 0b11 + 017 + 1_000L + 1.5e1f', '+(255,3,15,1000,15)'], ['new ArrayList<>() {}', '?'], ['f().x', '?'], ['{"a"}', '?'],
    ['() -> { for (;;) {} }', '?'], ['"\\u0041\\101\\"\\\\"', '"AA\\"\\\\"'], ['""', '""'], ['\'"\'', '"\\""'],
  ]) {
    it(`reads the initializer ${written}`, () => assert.equal(show(initializer(written)), shown));
  }

  it('maps a text block back to the source', () => {
    const text = 'class A { String q = """\r\n    select "o"  \r\n      from \\\r\n    Order\\s\r\n    """; }';
    const value = clean(text).classes[0].members[0].initializer.text;
    assert.equal(value.value, 'select "o"\n  from Order \n');
    assert.equal(cut(text, siteWithin(value, 18, 23)), 'Order');
  });

  it('keeps a long concatenation flat', () => assert.equal(initializer(Array(5000).fill('"a"').join(' + ')).operands.length, 5000));

  it('finds watched calls, but no declaration, comment or string', () => {
    const text = `class A {
      Query createQuery(String q) { return this.em.createQuery("a" + /* ) */ B, A.class).list(); }
      void f() { // createQuery("no")
        run(() -> manager().createQuery(q)); if (x) createQuery("createQuery(");
      }
    }`;
    const { watchedCalls } = clean(text);
    assert.deepEqual(watchedCalls.map(show), ['this.em.createQuery(+("a",B),A)', '?.createQuery(q)', 'createQuery("createQuery(")']);
    assert.equal(cut(text, watchedCalls[0]), 'this.em.createQuery("a" + /* ) */ B, A.class)');
  });

  it('reports ignore comments', () => {
    const { directives } = clean('//entitylint-ignore a\r\nclass A { /*entitylint-ignore b*/ String s = "//entitylint-ignore c"; }');
    assert.deepEqual(directives.map(({ text }) => text), ['entitylint-ignore a', 'entitylint-ignore b']);
  });

  describe('half-typed text', () => {
    const around = (line) => read(`@Entity\nclass A {\n  @Id Long a;\n  ${line}\n  @Version\n  private int b;\n  int c() {\n    return 1;\n  }\n}\n`);

    for (const line of [
      '@', '@Column(', '@Column(name = "fo', '@Column(name = "x", nu)', '@JoinColumns({@JoinColumn(name = "a"', '@jakarta.', 'priv',
      'private Str', 'private String foo', '@Lob private List<', 'private String foo =', 'public String getX()', 'void f(', 'void f() { if (x) {', '}',
    ]) {
      it(`keeps the members around ${line}`, () => {
        const { classes, damage } = around(line);
        const { members } = classes[0];
        assert.ok(damage.length > 0);
        assert.deepEqual([members[0].name, members.at(-2).name, members.at(-1).name], ['a', 'b', 'c']);
        assert.equal(show(members.at(-2).annotations.at(-1)), '@Version');
      });
    }

    for (const [line, shown] of [
      ['@Column(name = "fo)', '@Column(name="fo")'], ['@Column(name = , unique = true)', '@Column(name=?,unique=true)'],
      ['@Enumerated(EnumType.)', '@Enumerated(EnumType.)'], ['@Enumerated(EnumType.', '@Enumerated(EnumType.)'],
    ]) {
      it(`reads ${line}`, () => assert.equal(show(around(line).classes[0].members[1].annotations[0]), shown));
    }

    it('keeps a class that lacks its end', () => assert.equal(read('class A {\n  int a;\n  void f() {\n    g(').classes[0].members.length, 2));
    it('keeps the import after an unfinished one', () => {
      assert.deepEqual(read('import a.\nimport b.C;\nclass A {}').imports.map(({ module }) => module), ['b']);
    });
  });

  it('refuses nesting past the limit', () => {
    for (const member of [`int x = ${'('.repeat(9000)}`, 'class B {'.repeat(9000), `${'L<'.repeat(900)}X${'>'.repeat(900)} x;`]) {
      assert.throws(() => read(`class A { ${member} }`), LimitError);
    }
  });
});
