import { type Definitions, plain, subject, topic } from './definition';

export const springData = {
  Query: subject(
    'Gives a Spring Data repository method its query.',
    'A named query `<Entity>.<method>` is used, or one is derived from the method name.',
    'An update or delete also needs `@Modifying`, and leaves entities that are already loaded as they were.',
    '@Query("select o from Order o where o.customer.email = :email")\nList<Order> placedBy(@Param("email") String email);',
    {
      value: topic(
        'The query, in JPQL unless `nativeQuery` is set.',
        'The named query, or one derived from the method name.',
        'A `:name` parameter needs `@Param`, unless the code is compiled with `-parameters`.',
        '"select o from Order o"',
      ),
      nativeQuery: topic(
        'Whether the query is SQL rather than JPQL.',
        '`false`.',
        'SQL is not checked at start-up, and a `Sort` passed to it must name columns.',
        'true',
      ),
      countQuery: topic(
        'The query that counts all the results, for a method that returns a `Page`.',
        'One derived from the main query.',
        'Write it yourself when the main query has a fetch join or is complex SQL.',
        '"select count(o) from Order o"',
      ),
      countProjection: topic(
        'What the derived count query counts.',
        'It follows from the select clause.',
        'It is ignored when `countQuery` is given.',
        '"o.id"',
      ),
      name: topic('The named query to run.', '`<Entity>.<method>`.', 'It is used only when no query text is given.', '"Order.open"'),
      countName: topic(
        'The named query that counts the results.',
        'The name of the main query, followed by `.count`.',
        'It is used only when `countQuery` is not given.',
        '"Order.open.count"',
      ),
      queryRewriter: plain(
        'A class that may change the query text just before it runs.',
        'TenantRewriter.class',
        'The text is left alone.',
      ),
    },
  ),
} satisfies Definitions;
