import type { AttributeMapping } from '../../model/mapping';
import { similarNames } from '../../model/spelling-hints';
import { siteOf } from '../../syntax/site';
import { fix, type Rule } from '../rule';
import { didYouMean } from '../shared/respelling';

export const unknownAttribute: Rule = {
  id: 'unknown-attribute',
  severity: 'error',
  families: ['jpa', 'hbm'],
  summary: 'XML maps a member that its class does not have.',
  explanation:
    'The member was renamed or removed, or the name is misspelt. Hibernate refuses an hbm.xml that does this. In orm.xml it ignores the element, so the real member keeps its defaults; EclipseLink refuses it.',
  prevents: [
    'Could not find a getter for height in class Heel',
    'Could not locate getter method for property',
    'Could not locate field name',
    'Could not load the field named',
  ],
  example: {
    kind: 'xml',
    source: `
      <hibernate-mapping default-access="field">
        <class name="Boot">
          <id name="id"/>
          <property name="[-height-]{+heightMm+}"/>
        </class>
      </hibernate-mapping>`,
    files: { 'Boot.java': 'class Boot { Long id; int heightMm; }' },
  },

  document({ mappings, malformed }, { model, report }) {
    const visit = (attributes: readonly AttributeMapping[]): void => {
      for (const { absentFrom, name, nameSite, embedding } of attributes) {
        visit(embedding?.inline ?? []);
        if (!absentFrom) continue;
        const unmapped = absentFrom.members.filter(
          (member) => !attributes.some((other) => other.name === member && other.form === 'element'),
        );
        const similar = similarNames(name, unmapped);
        const names = similar.length > 0 || unmapped.length > 3 ? similar : unmapped;
        report({
          site: nameSite,
          message: `${absentFrom.className} has no member '${name}', so this mapping has nothing to fill. ${didYouMean(similar, 'Correct the name, or remove the element.')}`,
          fixes: names.map((value) => fix(`Change to '${value}'`, [{ op: 'replaceText', at: siteOf(nameSite), value }])),
        });
      }
    };
    for (const id of malformed ? [] : mappings) if (id.endsWith('@xml')) visit(model.catalog.mapping(id)?.attributes ?? []);
  },
};
