import type { Rule } from '../rule';
import { objectionsTo } from '../shared/objections';

export const xmlSchemaViolation: Rule = {
  ...objectionsTo('xml-schema-violation'),
  severity: 'error',
  families: ['jpa'],
  summary: 'An orm.xml does not follow its schema.',
  explanation: `
    Hibernate validates the file, and the schema fixes the order of child elements: \`<id>\` before \`<basic>\` before the
    associations, whatever the order of the members. Unknown elements and attributes, and missing required ones, are
    reported too. EclipseLink does not validate, so there this is advice.`,
  prevents: ['cvc-complex-type.2.4.a: Invalid content was found starting with element'],
  example: {
    kind: 'xml',
    source: `
      <entity-mappings version="3.0">
        <entity class="Hide">
          <attributes>
            [-<basic name="grade"/>-]
            <id name="id"/>
            {+<basic name="grade"/>+}
          </attributes>
        </entity>
      </entity-mappings>`,
  },
};
