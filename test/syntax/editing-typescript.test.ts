import { annotate, comment, fixturesFor, pairs, remove, retext, set, unset } from './editing-fixture';

const path = '/app/src/Order.ts';
const { rewrites, refuses } = fixturesFor(path);
const own = (name) => ({ name, file: path });
const field = (decorator) => `class A { ${decorator} a: string; }`;
const decorator = (title, before, edits, after) => rewrites(title, field(before), edits, field(after));

describe('editing TypeScript', () => {
  describe('options', () => {
    decorator('makes one object of two options', '«@C()»', (at) => [set(at, 'a', 1), set(at, 'b', 'x')], "@C({ a: 1, b: 'x' })");
    decorator('adds parentheses', '«@C»', (at) => set(at, 'a', 1), '@C({ a: 1 })');
    decorator('adds an object after other arguments', '«@C("text")»', (at) => set(at, 'a', 'x'), '@C("text", { a: "x" })');
    decorator('fills an empty object', '«@C({})»', (at) => set(at, 'a', [1, true]), '@C({ a: [1, true] })');
    decorator('keeps tight braces', '«@C({a: 1})»', (at) => set(at, 'b', pairs({ c: 2 })), '@C({a: 1, b: {c: 2}})');
    decorator('replaces a value with its cast', '«@C({ a: (x as Map<K, V>), b: 2 })»', (at) => set(at, 'a', 1), '@C({ a: 1, b: 2 })');
    decorator('reaches into a cast object', '«@C({ a: 1 } as any)»', (at) => set(at, 'b', 2), '@C({ a: 1, b: 2 } as any)');
    decorator('spells out a shorthand', '«@C({ a, b })»', (at) => set(at, 'a', 1), '@C({ a: 1, b })');
    decorator('quotes keys like the others', "«@C({ 'a': 1 })»", (at) => set(at, 'b', 2), "@C({ 'a': 1, 'b': 2 })");
    decorator('escapes keys and values', '«@C()»', (at) => set(at, 'a-b', "it's\\\n"), "@C({ 'a-b': 'it\\'s\\\\\\n' })");
    decorator('adds after a spread', '«@C({ ...base })»', (at) => set(at, 'a', 1), '@C({ ...base, a: 1 })');
    decorator('moves past a spread that could overrule it', '«@C({ a: 0, ...base })»', (at) => set(at, 'a', 1), '@C({ ...base, a: 1 })');
    decorator('removes the first and the last', '«@C({ a: 1, b: 2, c: 3 })»', (at) => [unset(at, 'a'), unset(at, 'c')], '@C({ b: 2 })');
    decorator('removes an emptied object', "«@C('text', { a: 1, b: 2 })»", (at) => [unset(at, 'a'), unset(at, 'b')], "@C('text')");
    decorator('removes one and sets another', '«@C(«{ a: 1 }»)»', (at, object) => [unset(object, 'a'), set(at, 'b', 2)], '@C({ b: 2 })');
    decorator('writes a repeated edit once', '«@C()»', (at) => [set(at, 'a', 1), set(at, 'a', 1)], '@C({ a: 1 })');
    rewrites(
      'follows a multi-line object with trailing commas and comments',
      `
      class A {
        «@C({
          a: 1,
          b: 2, // why
        })»
        a: string;
        «@C({
          a: 1,
          b: 2 // why
        })»
        b: string;
        «@C({
          a: 1,
          b: 2
        })»
        c: string;
      }`,
      (first, second, third) => [unset(first, 'a'), set(first, 'c', 3), set(second, 'c', 3), set(second, 'd', 4), unset(third, 'b')],
      `
      class A {
        @C({
          b: 2, // why
          c: 3,
        })
        a: string;
        @C({
          a: 1,
          b: 2, // why
          c: 3,
          d: 4
        })
        b: string;
        @C({
          a: 1
        })
        c: string;
      }`,
    );
    rewrites(
      'adds options after a constant that is a string',
      `const T = 'text'; ${field('«@C(T)»')}`,
      (at) => set(at, 'a', 1),
      `const T = 'text'; ${field('@C(T, { a: 1 })')}`,
    );
    for (const argument of ['OPTIONS', 'shared.options', 'options()', '...args', 'x ? y : z']) {
      refuses(`options that ${argument} may hold`, field(`«@C(${argument})»`), (at) => set(at, 'a', 1));
    }
    refuses('to remove what a spread may give', field('«@C({ ...base, b: 1 })»'), (at) => [unset(at, 'a'), unset(at, 'b')]);
    refuses('a site that is no node', field('«@C»({})'), (at) => set(at, 'a', 1));
    refuses('a fix that changes nothing', field('«@C({ a: 1 })»'), (at) => set(at, 'a', 1));
    refuses('edits that contradict each other', field('«@C({ a: 1 })»'), (at) => [remove(at), set(at, 'a', 2)]);
    refuses('an edit meant for XML', field('«@C()»'), (at) => ({ op: 'renameElement', at, to: 'x' }));
    refuses('an unclosed decorator', 'class A { «@C({ a: 1 }» a: string; }', (at) => set(at, 'b', 1));
  });

  describe('arguments and items', () => {
    const selector = { kind: 'selector', parameter: 'b', path: 'owner' };
    const insert = (at, index, value) => ({ op: 'insertArgument', at, index, value });
    decorator(
      'inserts between arguments',
      '«@C(() => B, { a: 1 })»',
      (at) => insert(at, 1, selector),
      '@C(() => B, (b) => b.owner, { a: 1 })',
    );
    decorator('follows bare arrow parameters', '«@C(t => B)»', (at) => insert(at, 1, selector), '@C(t => B, b => b.owner)');
    decorator('avoids a reserved parameter', '«@C()»', (at) => insert(at, 0, { ...selector, parameter: 'case' }), '@C((it) => it.owner)');
    decorator(
      'combines new arguments with options',
      '«@C()»',
      (at) => [set(at, 'a', 1), insert(at, 1, selector), insert(at, 0, { kind: 'class', reference: own('A') })],
      '@C(() => A, (b) => b.owner, { a: 1 })',
    );
    decorator(
      'merges options into a new object',
      '«@C()»',
      (at) => [insert(at, 0, pairs({ a: 1 })), set(at, 'b', 2)],
      '@C({ a: 1, b: 2 })',
    );
    decorator(
      'replaces and removes',
      '«@C(1, 2, 3)»',
      (at) => [
        { op: 'replaceArgument', at, index: 0, value: 'x' },
        { op: 'removeArgument', at, index: 1 },
      ],
      "@C('x', 3)",
    );
    decorator('adds items', '@C(«[1]», «[]»)', (...sites) => sites.map((at) => ({ op: 'addItem', at, value: 2 })), '@C([1, 2], [2])');
    decorator('removes an item', '@C([«{ a: 1 }», { a: 2 }])', remove, '@C([{ a: 2 }])');
    rewrites(
      'keeps one argument on each line',
      'class A {\n  «@C(\n    () => B,\n    {},\n  )»\n  a: B;\n}',
      (at) => insert(at, 1, selector),
      'class A {\n  @C(\n    () => B,\n    (b) => b.owner,\n    {},\n  )\n  a: B;\n}',
    );
    refuses('to leave a hole among the arguments', field('«@C()»'), (at) => insert(at, 1, 2));
    refuses('an item for a value that is no array', field('@C(«list»)'), (at) => ({ op: 'addItem', at, value: 1 }));
  });

  describe('decorators', () => {
    rewrites(
      'adds them on lines of their own',
      `
      /** An order. */
      «export class A {
        «@C() // why
        a: string;»
        «b: string;»
      }»`,
      (type, a, b) => [annotate(type, own('E')), annotate(a, own('X')), annotate(a, own('Y'), 1), annotate(b, own('X')), comment(b)],
      `
      /** An order. */
      @E()
      export class A {
        @C() // why
        @X()
        @Y(1)
        a: string;
        // note
        @X()
        b: string;
      }`,
    );
    rewrites(
      "adds them on the member's line",
      'class A {\n  «@C() a: string;»\n  «b: string;»\n}',
      (a, b) => [annotate(a, own('X')), annotate(b, own('X'))],
      'class A {\n  @C() @X() a: string;\n  @X() b: string;\n}',
    );
    rewrites(
      'removes them with their lines',
      'class A {\n  «@C()»\n  «@D()» «@E()»\n  @F() «@G()»\n  «@H()» a: string;\n}',
      (...sites) => sites.map(remove),
      'class A {\n  @F()\n  a: string;\n}',
    );
    rewrites(
      'swaps one for another',
      'class A {\n  ««@C()»\n  a: string;»\n}',
      (member, old) => [remove(old), annotate(member, own('X'))],
      'class A {\n  @X()\n  a: string;\n}',
    );
    refuses('to remove half a word', field('@«Col»umn()'), remove);
  });

  describe('members', () => {
    const member = (at, place, template) => ({
      op: 'addMember',
      at,
      place,
      annotations: [{ reference: own('Id'), args: [] }],
      code: { template },
    });
    rewrites(
      'adds them first and last, spaced like the others',
      '«class A {\n  // about a\n  a: string;\n\n  b: string; // about b\n}»',
      (at) => [member(at, 'first', 'id!: number;'), member(at, 'last', 'run() {\n\treturn 1;\n}')],
      'class A {\n  @Id()\n  id!: number;\n\n  // about a\n  a: string;\n\n  b: string; // about b\n\n  @Id()\n  run() {\n    return 1;\n  }\n}',
    );
    rewrites(
      'follows quotes, semicolons and tight lines',
      '«class A {\n  @C("a") a: string\n  @C("b") b: string\n}»',
      (at) => member(at, 'last', "c = 'x';"),
      'class A {\n  @C("a") a: string\n  @C("b") b: string\n  @Id() c = "x"\n}',
    );
    rewrites(
      'opens an empty class',
      '«class A {}»',
      (at) => [member(at, 'last', 'b: B'), member(at, 'first', 'a: B')],
      'class A {\n  @Id()\n  a: B;\n\n  @Id()\n  b: B;\n}',
    );
    rewrites('keeps a class on its one line', '«class A { a: B }»', (at) => member(at, 'last', 'b: B;'), 'class A { a: B; @Id() b: B; }');
    rewrites(
      'removes initializers',
      'class A {\n  «a: B[] = [] as B[];»\n  «b?: B = f(x => y)»\n  «c = 1;»\n  constructor(«public d: B = e») {}\n}',
      (...sites) => sites.map((at) => ({ op: 'removeInitializer', at })),
      'class A {\n  a!: B[];\n  b?: B\n  c;\n  constructor(public d: B) {}\n}',
    );
    rewrites(
      'changes modifiers',
      '«@E() export class A { «@C() private static a: B;» }»',
      (type, a) => [
        { op: 'addModifier', at: type, modifier: 'abstract' },
        { op: 'removeModifier', at: a, modifier: 'static' },
        { op: 'addModifier', at: a, modifier: 'public' },
        { op: 'addModifier', at: a, modifier: 'readonly' },
      ],
      '@E() export abstract class A { @C() public readonly a: B; }',
    );
    rewrites(
      'removes a statement, and a member with its blank line',
      'class A {\n  «a: B;»\n\n  constructor() {\n    «this.b = [];»\n    «this.c = []»;\n  }\n\n  «d: B;»\n}',
      (...sites) => sites.map(remove),
      'class A {\n  constructor() {\n  }\n}',
    );
  });

  describe('text', () => {
    decorator(
      'escapes for each quote',
      '@C(\'«a»\', "«»", `x«a»`)',
      (...sites) => sites.map((at) => retext(at, '\'"${')),
      '@C(\'\\\'"${\', "\'\\"${", `x\'"\\${`)',
    );
    decorator('renames in a selector', '@C((x) => x.«a»)', (at) => retext(at, 'b'), '@C((x) => x.b)');
    decorator('brackets a name that is no identifier', '@C((x) => x.«a»)', (at) => retext(at, 'b-c'), "@C((x) => x['b-c'])");
    decorator('renames a destructured variable', '@C(({ «a» }) => a)', (at) => retext(at, 'b'), '@C(({ b }) => b)');
    decorator('keeps the variable for a reserved word', '@C(({ «a» }) => a)', (at) => retext(at, 'class'), '@C(({ class: a }) => a)');
    decorator('keeps a variable with other uses', '@C(({ «a» }) => [a, b])', (at) => retext(at, 'b'), '@C(({ b: a }) => [a, b])');
    decorator('renames only the key of a renamed variable', '@C(({ «a»: x }) => x)', (at) => retext(at, 'b'), '@C(({ b: x }) => x)');
    decorator('keeps the value of a shorthand entry', '@C({ «a» })', (at) => retext(at, 'b'), '@C({ b: a })');
    refuses('text that runs out of its string', field("@C('«a' + 'b»')"), (at) => retext(at, 'x'));
  });

  describe('schemas and builders', () => {
    rewrites(
      'edits nested objects and chains',
      `
      export const S = define({
        properties: (p) => ({
          a: «{ type: 'int' }»,
          «b: { type: 'int' }»,
          c: «p.string()
            .unique()»
            .nullable(),
          d: { «unique: true» },
        }),
      });`,
      (a, b, c, d) => [set(a, 'primary', true), remove(b), remove(c), remove(d)],
      `
      export const S = define({
        properties: (p) => ({
          a: { type: 'int', primary: true },
          c: p.string()
            .nullable(),
          d: {},
        }),
      });`,
    );
    rewrites(
      'comments the entry that starts a line, or else the statement',
      `
      const a = /[{'"]/.test(\`\${{ b: 1 }}\`)
      export const S = new Schema({ name: «'s'»,
        columns: {
          a: { type: «'int'» },
        },
      })
      class A {
        @C({
          name: «'x'»,
        })
        a: string
        run() {
          if (a) { b() }
          const found = await em
            .createQuery(«'from A'»)
        }
      }`,
      (...sites) => sites.map((at) => comment(at)),
      `
      const a = /[{'"]/.test(\`\${{ b: 1 }}\`)
      // note
      export const S = new Schema({ name: 's',
        columns: {
          // note
          a: { type: 'int' },
        },
      })
      class A {
        // note
        @C({
          name: 'x',
        })
        a: string
        run() {
          if (a) { b() }
          // note
          const found = await em
            .createQuery('from A')
        }
      }`,
    );
    decorator('comments inside a line', '«@C()»', (at) => comment(at, 'a */\nb'), '/* a * / b */ @C()');
  });
});
