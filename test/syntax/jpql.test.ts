import assert from 'node:assert/strict';
import { findVariable, scopeAt } from '../../server/src/syntax/jpql/query';
import { readQuery } from '../../server/src/syntax/jpql/reader';

function showPath({ root, segments }) {
  const head = root ? [`${root.kind}(${showPath(root.operand)}${root.entity ? ` ${root.entity.text}` : ''})`] : [];
  return [...head, ...segments.map(({ text }) => text)].join('.');
}

function showDeclaration({ form, fetch, entity, path, repositoryEntity, alias }) {
  return [form, fetch && 'fetch', entity && `<${entity.text}>`, path && showPath(path), repositoryEntity && '#', alias?.text].filter(Boolean).join(' ');
}

/** Each scope as `declarations | paths`. */
function scopes(text) {
  return readQuery(text)?.scopes.map((scope) =>
    `${scope.open ? 'open ' : ''}${scope.declarations.map(showDeclaration).join(', ')} | ${scope.paths.map(showPath).join(' ')}`.trim());
}

describe('JPQL reader', () => {
  for (const [text, ...expected] of [
    ['SELECT DISTINCT o FROM Order AS o LEFT OUTER JOIN FETCH o.items i ORDER BY o.id DESC NULLS LAST', 'range <Order> o, join fetch o.items i | o o.items o.id'],
    ['from a.b.Order order by total', 'range <a.b.Order> | total'],
    ['from Group group where group.order = 1 group by group.from', 'range <Group> group | group.order group.from'],
    ['select i from Order o, in(o.items) i, Tag t', 'range <Order> o, member o.items i, range <Tag> t | i o.items'],
    ['from A a join B b on b.x = a.x join x.y c', 'range <A> a, join <B> B b, join <x.y> x.y c | b.x a.x'],
    ['from A a join treat(a.p as p.Card) c where treat(a as B).x = 1', 'range <A> a, join treat(a.p p.Card) c | treat(a.p p.Card) a.p treat(a B).x a'],
    ['select key(m).x, value(m), a.l[0].y from A a', 'range <A> a | key(m).x m value(m) m a.l value(a.l).y'],
    ['select new a.b.C(o.x, count(*) as n) from O o', 'range <O> o | o.x'],
    ['from O o where o.s = a.b.Status.NEW and type(o) in (Big)', 'range <O> o | o.s a.b.Status.NEW o Big'],
    ['select cast(o.a as a.Type(1, 2)), extract(day of week from o.b), trim(leading \'0\' from o.c), trim(from o.d) from O o', 'range <O> o | o.a o.b o.c o.d'],
    ['select case o.a when 1 then o.b else local date end, trunc(o.c, day), o.d + 1 day from O o', 'range <O> o | o.a o.b o.c o.d'],
    ['select sum(o.a) filter (where o.b) over (partition by o.c order by o.d) from O o limit 5', 'range <O> o | o.a o.b o.c o.d'],
    ['from O o where :x not member of o.a and o.b is not empty and o.c not between 1e-3 and 2L', 'range <O> o | o.a o.b o.c'],
    ['from O o /* o.no */ where o.a = \'it\'\'s o.no\' or o.`b c` = {d \'2020-01-01\'}', 'range <O> o | o.a o.b c'],
    ['from #{#entityName} e where e.a like %:a% and e.b = :#{#b.c} and e.c in ?1', 'range # e | e.a e.b e.c'],
    ['from O o where exists (select i from o.items i where i.x > all (from P))', 'range <O> o |', 'range o.items i | i o.items i.x', 'range <P> |'],
    ['select a.x from A a union all (select b.x from B b) order by x', 'range <A> a | a.x', 'range <B> b | b.x', 'open  | x'],
    ['update versioned O o set o.a = o.a + 1, b = null where o.c = true', 'range <O> o | o.a o.a b o.c'],
    ['delete from O where this.a = 1', 'range <O> | this.a'],
    ['select o. from Order o', 'range <Order> o | o.'],
    ['from Order o join o. where o.a. = 1 and o.', 'range <Order> o, join o. | o. o.a. o.'],
    ['select o from ', 'open range <> | o'],
    ['from O o where lower(o.a', 'open range <O> o | o.a'],
    ['from O o where o.a = \'x', 'open range <O> o | o.a'],
    ['select d.x from (select a.x as x from A a) d', 'open range d | d.x', 'open range <A> a | a.x'],
    ['from A a join lateral (from B b) l', 'open range <A> a, join l |', 'open range <B> b |'],
    ['from A a where a.x regexp \'y\'', 'open range <A> a | a.x regexp'],
    ['select count(this) where title = ?1', 'open  | this title'],
  ]) {
    it(`reads ${text}`, () => assert.deepEqual(scopes(text), expected));
  }

  for (const text of [
    '', 'Order.byName', 'insert into A (x) values (1)', 'with c as (from A) from c', 'from A where x in (with c as (from B) from c)',
    'select * from orders', 'select o.* from orders o', 'select o.x::text from orders o', '{call f(?)}', `from A where ${'('.repeat(9000)}`,
  ]) {
    it(`does not read ${JSON.stringify(text.slice(0, 60))}`, () => assert.equal(readQuery(text), undefined));
  }

  it('gives offsets, clauses, aliases and parameters', () => {
    const text = 'select o.total as sum, o. , o.b b from Order o join o.c c on c.d = :d where o.`e` = ?1';
    const { kind, scopes: [scope], parameters } = readQuery(text);
    assert.equal(kind, 'select');
    for (const word of [...scope.paths.flatMap(({ segments }) => segments), ...scope.resultAliases]) {
      assert.equal(text.slice(word.start, word.end), word.text);
    }
    assert.equal(scope.paths[1].segments[1].start, text.indexOf('. ,') + 1);
    assert.deepEqual(scope.paths.map(({ clause }) => clause), ['select', 'select', 'select', 'from', 'on', 'where']);
    assert.deepEqual(scope.resultAliases.map((alias) => alias.text), ['sum', 'b']);
    assert.deepEqual(parameters.map((parameter) => [parameter.kind, parameter.name]), [['named', 'd'], ['positional', '1']]);
    const { condition } = scope.declarations[1];
    assert.equal(text.slice(condition.start, condition.end), 'c.d = :d');
  });

  it('finds variables from the inside out', () => {
    const text = 'from A a, B b where exists (from C a where a.x = B.x)';
    const query = readQuery(text);
    const inner = scopeAt(query, text.indexOf('a.x'));
    assert.deepEqual(['a', 'B', 'c'].map((name) => findVariable(inner, name)?.entity.text), ['C', 'B', undefined]);
    assert.equal(findVariable(scopeAt(query, text.length), 'a').entity.text, 'A');
  });
});
