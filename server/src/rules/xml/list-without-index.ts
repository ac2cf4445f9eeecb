import type { Rule } from '../rule';
import { objectionsTo } from '../shared/objections';

export const listWithoutIndex: Rule = {
  ...objectionsTo('list-without-index'),
  severity: 'error',
  families: ['hbm'],
  summary: 'An hbm.xml `<list>`, `<array>` or `<map>` has no index column.',
  explanation:
    'An indexed collection stores the position or key of each element in a column, which `<list-index>` or `<map-key>` names. A `List` whose order is not stored is a `<bag>`.',
  prevents: ['The content of element type "list" must match'],
  example: {
    kind: 'xml',
    source: `
      <hibernate-mapping>
        <class name="Playlist">
          <id name="id"/>
          <list name="tunes">
            <key column="playlist_id"/>
            {+<list-index column="position"/>+}
            <element column="tune" type="string"/>
          </list>
        </class>
      </hibernate-mapping>`,
  },
};
