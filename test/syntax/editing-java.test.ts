import { annotate, comment, fixturesFor, pairs, remove, retext, set, unset } from './editing-fixture';

const path = '/app/A.java';
const { rewrites, refuses } = fixturesFor(path);
const own = (name) => ({ name, file: path });
const field = (annotation) => `class A { ${annotation} String a; }`;
const annotation = (title, before, edits, after) => rewrites(title, field(before), edits, field(after));
const addItem = (at, value) => ({ op: 'addItem', at, value });

describe('editing Java', () => {
  describe('elements', () => {
    annotation('gains parentheses', '«@C»', (at) => [set(at, 'a', 'x'), set(at, 'b', [1, 2])], '@C(a = "x", b = {1, 2})');
    annotation('fills empty parentheses', '«@C()»', (at) => set(at, 'value', 'x'), '@C("x")');
    annotation('loses parentheses', '«@C(a = 1, b = 2)»', (at) => [unset(at, 'a'), unset(at, 'b')], '@C');
    annotation('names a lone value', '«@C("x")»', (at) => set(at, 'a', 1), '@C(value = "x", a = 1)');
    annotation('replaces a lone value', '«@C(B.class)»', (at) => set(at, 'value', { kind: 'class', reference: own('A') }), '@C(A.class)');
    annotation('removes a lone value', '«@C("x")»', (at) => unset(at, 'value'), '@C');
    annotation('follows tight assignments', '@C(«a=B.class»)', (at) => set(at, 'b', 2), '@C(a=B.class, b=2)');
    annotation(
      'replaces a class literal',
      '«@C(a = B.class)»',
      (at) => set(at, 'a', { kind: 'reference', reference: own('K'), member: 'X' }),
      '@C(a = K.X)',
    );
    annotation(
      'edits a nested annotation',
      '«@C(«@D»)»',
      (outer, inner) => [set(outer, 'a', 1), set(inner, 'b', 2)],
      '@C(value = @D(b = 2), a = 1)',
    );
    annotation('writes a nested annotation', '«@C»', (at) => set(at, 'a', pairs({ b: 'x' }, own('D'))), '@C(a = @D(b = "x"))');
    annotation('removes a nested annotation', '@C(a = «@D», b = {@D, «@E»})', (...sites) => sites.map(remove), '@C(b = {@D})');
    annotation(
      'inserts the argument',
      '«@C(a = 1)»',
      (at) => ({ op: 'insertArgument', at, index: 0, value: 'x' }),
      '@C(a = 1, value = "x")',
    );
    annotation(
      'replaces the argument',
      '«@C(a = 1)»',
      (at) => ({ op: 'replaceArgument', at, index: 0, value: pairs({ b: 2 }) }),
      '@C(b = 2)',
    );
    annotation('removes the argument', '«@C(a = 1)»', (at) => ({ op: 'removeArgument', at, index: 0 }), '@C');
    annotation('adds to an array', '@C(«{ "a" }»)', (at) => addItem(at, 'b'), '@C({ "a", "b" })');
    annotation(
      'wraps a single value in braces',
      '«@C(«@D»)»',
      (outer, at) => [addItem(at, pairs({}, own('E'))), set(at, 'b', 2), set(outer, 'a', 1)],
      '@C(value = {@D(b = 2), @E}, a = 1)',
    );
    annotation('escapes strings', '@C("«a»")', (at) => retext(at, '"\\\n'), '@C("\\"\\\\\\n")');
    rewrites(
      'keeps continuation lines',
      'class A {\n  «@C(a = 1,\n      b = 2)»\n  «@D(a = 1,\n      b = 2)»\n  «@E(a = 1,\n      b = 2)»\n  int a;\n}',
      (c, d, e) => [set(c, 'c', 3), unset(d, 'a'), unset(e, 'b')],
      'class A {\n  @C(a = 1,\n      b = 2,\n      c = 3)\n  @D(b = 2)\n  @E(a = 1)\n  int a;\n}',
    );
    refuses('a selector', field('«@C»'), (at) => set(at, 'a', { kind: 'selector', parameter: 'x', path: 'y' }));
    refuses('a second value', field('«@C("x")»'), (at) => ({ op: 'insertArgument', at, index: 0, value: 'y' }));
  });

  describe('declarations', () => {
    rewrites(
      'annotates classes, fields and record components',
      '«public class A {\n  «@C\n  private int a;»\n  record R(«int b») {}\n}»',
      (type, a, b) => [annotate(type, own('E')), annotate(a, own('X'), pairs({ a: 1 })), annotate(b, own('X'), 'v')],
      '@E\npublic class A {\n  @C\n  @X(a = 1)\n  private int a;\n  record R(@X("v") int b) {}\n}',
    );
    rewrites(
      'changes modifiers and initializers',
      '«public final class A { «@C private final int a = (1);» «A() {}» }»',
      (type, a, constructor) => [
        { op: 'removeModifier', at: type, modifier: 'final' },
        { op: 'addModifier', at: a, modifier: 'static' },
        { op: 'removeInitializer', at: a },
        { op: 'removeModifier', at: a, modifier: 'final' },
        { op: 'addModifier', at: constructor, modifier: 'protected' },
      ],
      'public class A { @C private static int a; protected A() {} }',
    );
    rewrites(
      'adds members',
      '«class A {\n\n  int a;\n\n}»',
      (at) => [
        { op: 'addMember', at, place: 'first', annotations: [{ reference: own('Id'), args: [] }], code: { template: 'private Long id;' } },
        { op: 'addMember', at, place: 'last', annotations: [], code: { template: 'A() {\n\ta = 1;\n}' } },
      ],
      'class A {\n\n  @Id\n  private Long id;\n\n  int a;\n\n  A() {\n    a = 1;\n  }\n\n}',
    );
    rewrites(
      'comments a member or a statement, and edits a text block',
      'class A {\n  /** Doc. */\n  @C(«1»)\n  int a;\n  void run() {\n    int b;\n    var q = em\n      .createQuery("""\n        from "«B»""");\n  }\n}',
      (value, text) => [comment(value), comment(text), retext(text, 'C"')],
      'class A {\n  /** Doc. */\n  // note\n  @C(1)\n  int a;\n  void run() {\n    int b;\n    // note\n    var q = em\n      .createQuery("""\n        from "C\\"""");\n  }\n}',
    );
    refuses('to annotate one of two fields in a declaration', 'class A { «int a, b;» }', (at) => annotate(at, own('X')));
    refuses('to leave a final field unset', 'class A { «final int a = 1;» }', (at) => ({ op: 'removeInitializer', at }));
    refuses('to remove an implied modifier', 'interface A { «int a = 1;» }', (at) => ({ op: 'removeModifier', at, modifier: 'final' }));
  });
});
