import { fullName } from '../../model/entity';
import type { Rule } from '../rule';
import { didYouMean, meantNames, respellings } from '../shared/respelling';

const builtIn =
  /^(?:increment|identity|sequence|native|assigned|foreign|select|guid|uuid2?|uuid\.hex|hilo|seqhilo|enhanced-\w+|system-uuid|uuid-\w+|SEQ_GEN\w*)$|\./i;

export const unknownGenerator: Rule = {
  id: 'unknown-generator',
  severity: 'error',
  families: ['jpa'],
  summary: '`@GeneratedValue` names a generator that is declared nowhere.',
  explanation: `
    The name has to match a \`@SequenceGenerator\`, \`@TableGenerator\` or \`@GenericGenerator\` of the persistence unit.
    Older Hibernate refuses to start; newer versions and EclipseLink make up a generator with default settings, so the one
    that was declared is not used. It is an error where the entity declares a generator under another name, and otherwise
    a warning.`,
  prevents: ['Unknown Id.generator: coinKeys'],
  example: {
    kind: 'java',
    source: `
      @Entity class Coin {
        @Id
        @GeneratedValue(generator = "[-coinKeys-]{+coin_keys+}")
        @SequenceGenerator(name = "coin_keys")
        Long id;
      }`,
  },

  attribute(attribute, { model, report }) {
    const { generator, markers } = attribute.mapping;
    const { entity } = attribute;
    if (
      generator?.value === undefined ||
      builtIn.test(generator.value) ||
      entity.gap ||
      !model.isComplete ||
      markers.some(({ name }) => name.startsWith('vendor.'))
    )
      return;
    if (model.directory.get(`generator:${generator.value}`).length > 0 || model.directory.get('generator:').length > 0) return;
    const declared = entity.lineage.flatMap(({ generators }) => generators ?? []).flatMap(({ value }) => value ?? []);
    if (declared.includes(generator.value)) return;
    const names = meantNames(generator.value, [], declared);
    report({
      site: generator,
      variant: names.length > 0 ? undefined : 'undeclared',
      severity: names.length > 0 ? undefined : 'warning',
      message: `${fullName(attribute)} uses the generator '${generator.value}', which is declared nowhere, so ${entity.dialect.title} refuses it or falls back on a default. ${didYouMean(names, 'Declare it.')}`,
      fixes: respellings(generator, names),
    });
  },
};
