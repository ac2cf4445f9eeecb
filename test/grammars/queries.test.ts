import assert from 'node:assert/strict';
import { type Host, tokenize } from './tokenizer';

const inTypeScript = (decorator: string) => `${decorator}\nexport class Book {\n  @Id() id = 'from here';\n}`;
const onJavaClass = (annotation: string) => `${annotation}\npublic class Book {\n  String after = "from here";\n}`;
const inJava = (member: string) => `interface Books {\n  ${member}\n  String after = "from here";\n}`;
const onJavaMethod = (annotation: string) => inJava(`${annotation}\n  List<Book> find();`);
const inJavaBody = (statement: string) => inJava(`default void run() {\n    ${statement}\n  }`);
const inOrmXml = (element: string) => `<entity-mappings>\n  ${element}\n  <description>from here</description>\n</entity-mappings>`;
const inHbmXml = (element: string) => `<hibernate-mapping\n  package="a">\n  ${element}\n  <meta>in</meta>\n</hibernate-mapping>\n<!--from here-->`;

/** A name, a source, and the words that must be coloured as keywords in it. */
const samples: Partial<Record<Host, [string, string, string][]>> = {
  'source.ts': [
    ['a named query', inTypeScript(`@NamedQuery({ name: 'select all', query: 'select b from Book b' })`), 'select from'],
    [
      'a list of named queries',
      inTypeScript(`@NamedQueries([\n  {\n    query: "SELECT b FROM Book b",\n    name: 'from x'\n  },\n  { hints: [{ value: 'from y' }], query: 'delete from Book' },\n])`),
      'SELECT FROM delete from',
    ],
    ['a decorator in a namespace', inTypeScript(`@jpa.NamedQuery({ query: 'from Book' })`), 'from'],
    ['concatenation', inTypeScript(`@NamedQuery({ query: 'select b ' +\n  'from Book b ' + filter('and') + " order by b.id", name: 'in' })`), 'select from order by'],
    ['a template', inTypeScript('@NamedQuery({ query: `\n  select b from ${from} b\n  where b.a = \'${on}\'` })'), 'select from where'],
    ['escaped quotes', inTypeScript(`@NamedQuery({ query: 'from Book b where b.a = \\'in or on\\' or b.b' })`), 'from where or'],
    ['createQuery', inTypeScript(`em.createQuery('from Book', Book);`), 'from'],
    ['a native query', inTypeScript(`@NamedNativeQuery({ name: 'a', query: 'select * from book' })`), ''],
    ['a @Query marked native', inTypeScript(`@Query({ value: 'select 1', nativeQuery: true })\n@Query({\n  nativeQuery: true,\n  value: 'select 1' })`), ''],
    ["another framework's @Query", inTypeScript(`class C {\n  @Query(() => [Book], { name: 'from' })\n  find(@Query('from') from: string) {}\n}`), ''],
    ['a comment', inTypeScript(`// @NamedQuery({ query: 'select b from Book b' })`), ''],
  ],
  'source.tsx': [['a named query', inTypeScript(`@NamedQuery({ query: 'select b from Book b' })`), 'select from']],
  'source.java': [
    ['a named query', onJavaClass('@NamedQuery(name = "select all", query = "select b from Book b")'), 'select from'],
    [
      'a list of named queries',
      onJavaClass('@NamedQueries({\n  @NamedQuery(name = "a",\n    query = "from Book", hints = { @QueryHint(value = "from x") }),\n  @jakarta.persistence.NamedQuery(query = "delete Book")\n})'),
      'from delete',
    ],
    ['a bare @Query', onJavaMethod('@Query("select b from Book b where b.a = \'(\'")'), 'select from where'],
    ['a count query', onJavaMethod('@Query(value = "from Book", countQuery = "select count(b) from Book b")'), 'from select from'],
    ['a text block', onJavaMethod('@Query("""\n    select b\n    from Book b\n    """)'), 'select from'],
    ['concatenation', onJavaMethod('@Query("select b "\n    + "from Book b " + FILTER + " and b.id > 1")'), 'select from and'],
    ['a constant before the text', onJavaMethod('@Query(ALL + " where b.id = ?1")'), 'where'],
    ['createQuery', inJavaBody('var q = em.createQuery("from Book b " + by("in"), Book.class).setParameter("from x", 1);'), 'from'],
    ['createQuery over several lines', inJavaBody('return session\n      .createSelectionQuery(\n        """\n        from Book""");'), 'from'],
    ['native queries', onJavaClass('@NamedNativeQuery(query = "select 1")') + inJavaBody('em.createNativeQuery("select 1");'), ''],
    ['a @Query marked native', onJavaMethod('@Query(value = "select 1", nativeQuery = true)'), ''],
    ['a @Query marked native on an earlier line', onJavaMethod('@Query(\n    nativeQuery = true,\n    value = """\n    select 1""")'), ''],
    ["another framework's @Query", onJavaMethod('@Query("{ \'from\': ?0 }") @Query("from")'), ''],
    ['a comment', inJava('/** @Query("select b from Book b") */'), ''],
  ],
  'text.xml': [
    ['a named query', inOrmXml('<named-query name="from">\n<description>in</description><query>select b\nfrom Book b</query></named-query>'), 'select from'],
    ['CDATA', inOrmXml("<named-query><query><![CDATA[from Book b where b.a <b.c or b.d = ']]></query></named-query>"), 'from where or'],
    ['a namespace prefix', inOrmXml('<o:named-query><o:query>from Book b where b.a &lt; 1</o:query></o:named-query>'), 'from where'],
    ['an hbm.xml query', inHbmXml('<query name="in"><query-param name="on"/><!-- or -->from Book</query>'), 'from'],
    ['a native query', inOrmXml('<named-query><query/></named-query><named-native-query><query>select 1</query></named-native-query>'), ''],
    ['an hbm.xml SQL query', inHbmXml('<sql-query name="a">select 1</sql-query>'), ''],
    ['another vocabulary', inOrmXml('<query name="a">select 1</query>'), ''],
  ],
};

async function textsIn(scope: string, host: Host, source: string) {
  const tokens = await tokenize(host, source);
  return tokens.filter(token => token.scopes.includes(scope)).map(token => token.text).join(' ');
}

describe('JPQL colouring', () => {
  for (const [host, cases] of Object.entries(samples) as [Host, string[][]][]) {
    for (const [name, source, keywords] of cases) {
      it(`${keywords ? 'colours' : 'leaves alone'} ${name} in ${host}`, async () => {
        assert.equal(await textsIn('keyword.other.jpql', host, source), keywords);
        const lastText = async (variant: 'injected' | 'plain') => (await tokenize(host, source, variant)).findLast(token => token.text === 'from here');
        assert.deepEqual((await lastText('injected'))!.scopes, (await lastText('plain'))!.scopes, 'what follows keeps its scopes');
      });
    }
  }

  it('tells the parts of a query apart', async () => {
    const source = onJavaMethod(`@Query("select count(o) from Order o where o.from = :from and o.n > 1.5 and o.s = 'a or b' and o.t is null")`);
    const expected = {
      'keyword.other.jpql': 'select from where and and and is',
      'support.function.jpql': 'count',
      'entity.name.type.jpql': 'Order',
      'variable.other.property.jpql': 'from n s t',
      'variable.parameter.jpql': ':from',
      'constant.numeric.jpql': '1.5',
      'constant.language.jpql': 'null',
      'string.quoted.single.jpql': "'a or b'",
    };
    for (const [scope, texts] of Object.entries(expected)) assert.equal(await textsIn(scope, 'source.java', source), texts, scope);
  });

  it('ends an unclosed string with its line', async () => {
    assert.equal(await textsIn('keyword.other.jpql', 'source.java', onJavaMethod('@Query("select b\n)')), 'select');
    assert.equal(await textsIn('keyword.other.jpql', 'source.ts', inTypeScript("@NamedQuery({ query: 'select b\n})")), 'select');
  });
});
