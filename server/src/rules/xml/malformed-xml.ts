import type { Rule } from '../rule';

export const malformedXml: Rule = {
  id: 'malformed-xml',
  severity: 'error',
  families: ['jpa', 'hbm'],
  summary: 'A mapping file is not well-formed XML.',
  explanation:
    'The ORM cannot read any of it. Only the first fault is shown, and the mappings of the file are checked again once it is mended.',
  prevents: ['SAXParseException', 'Could not parse mapping document'],
  example: {
    kind: 'xml',
    source: `
      <hibernate-mapping>
        <class name="Boot">
          <id name="id"/>
        </[-clas-]{+class+}>
      </hibernate-mapping>`,
  },

  document({ malformed }, context) {
    if (malformed) context.report(malformed);
  },
};
