import type { Rule } from '../rule';
import { didYouMean, respellings } from '../shared/respelling';

export const missingMappingFile: Rule = {
  id: 'missing-mapping-file',
  severity: 'error',
  families: ['jpa'],
  summary: 'A persistence unit lists a mapping file that is not there.',
  explanation:
    'The path in `<mapping-file>` or `<mapping resource>` starts at the root of the class path, not at `META-INF`. Where the file could come out of a library, this is a warning.',
  prevents: ['Unable to find XML mapping file in classpath', 'Unable to resolve named mapping-file', 'Mapping (RESOURCE) not found'],
  example: {
    kind: 'xml',
    source: `
      <persistence version="3.0">
        <persistence-unit name="canals">
          <mapping-file>[-sluice-]{+sluices+}.xml</mapping-file>
        </persistence-unit>
      </persistence>`,
    files: { 'sluices.xml': '<entity-mappings version="3.0"/>' },
  },

  document({ missingFiles = [] }, context) {
    for (const { name, suggestions, certain } of missingFiles) {
      context.report({
        site: name,
        severity: certain ? undefined : 'warning',
        message: `The workspace has no mapping file '${name.value}', and without it the unit does not start. ${didYouMean(suggestions, 'Give its path from the root of the class path.')}`,
        fixes: respellings(name, suggestions),
      });
    }
  },
};
