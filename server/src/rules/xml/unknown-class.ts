import type { Model } from '../../model/model';
import type { Text } from '../../syntax/site';
import type { Rule } from '../rule';
import { didYouMean, respellings } from '../shared/respelling';

export const unknownClass: Rule = {
  id: 'unknown-class',
  severity: 'error',
  families: ['jpa', 'hbm'],
  summary: 'XML names a class that does not exist.',
  explanation: `
    The class was renamed or moved, or the default package is wrong. It is reported only where the workspace should have it:
    its package is here, or a class of that name or a similar one is. Where it could be generated, this is a warning.`,
  prevents: ['ClassNotFoundException', 'entity class not found', 'Unable to load class'],
  example: {
    kind: 'xml',
    source: `
      <entity-mappings version="3.0">
        <entity class="[-IceCor-]{+IceCore+}">
          <attributes><id name="id"/></attributes>
        </entity>
      </entity-mappings>`,
    files: { 'IceCore.java': 'class IceCore { Long id; }' },
  },

  document({ missingClasses = [], units }, context) {
    for (const { name, suggestions, certain, isTarget } of missingClasses) {
      if (isTarget && isEntityNameInXml(name, context.model)) continue;
      context.report({
        site: name,
        variant: units ? 'unit' : undefined,
        severity: certain ? undefined : 'warning',
        message: `There is no class '${name.value}', so this cannot be loaded. ${didYouMean(suggestions, 'Correct its name or package.')}`,
        fixes: respellings(name, suggestions),
      });
    }
  },
};

/** XML can map an entity that has no class, or one class under several names. */
function isEntityNameInXml({ value, file }: Text, model: Model): boolean {
  return model.entitiesNamed(value, file).some(({ mapping }) => mapping.language === 'xml' && mapping.entityName?.value === value);
}
