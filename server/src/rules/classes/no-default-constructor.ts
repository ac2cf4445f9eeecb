import type { AttributeMapping, ClassMapping } from '../../model/mapping';
import { fix, type Context, type Rule } from '../rule';

export const noDefaultConstructor: Rule = {
  id: 'no-default-constructor',
  severity: 'error',
  families: ['jpa', 'hbm'],
  summary: 'A Java entity or embeddable has no constructor without arguments.',
  explanation:
    "The provider creates an empty instance before it fills in a row, so it needs a constructor with no parameters; a protected one will do. Any other constructor, or one of Lombok's, takes the implicit one away.",
  prevents: [
    'No default constructor for entity',
    'Unable to locate constructor for embeddable',
    'The instance creation method with no parameters, does not exist, or is not accessible',
  ],
  example: {
    kind: 'java',
    source: `
      @Entity class Bolt {
        @Id Long id;
        String cloth;
        {+protected Bolt() {}+}
        Bolt(String cloth) { this.cloth = cloth; }
      }`,
  },

  entity: (entity, context) => check(entity.mapping, context),

  attribute({ embeddable, mapping }, context) {
    const isInstantiated = (holder: AttributeMapping | ClassMapping): boolean =>
      holder.markers.some(({ name }) => name.includes('Instantiator'));
    if (embeddable?.role === 'embeddable' && !isInstantiated(mapping) && !isInstantiated(embeddable))
      check(embeddable, context, 'embeddable');
  },
};

function check({ source, name, damagedWords, dialect }: ClassMapping, context: Context, variant?: string): void {
  if (!source?.lacksDefaultConstructor || source.modifiers.includes('abstract') || source.isInner || damagedWords) return;
  context.report({
    site: source.nameSite,
    variant,
    message: `${name} has no constructor without arguments, so ${dialect.title} cannot create it when a row is loaded. Add a protected one.`,
    related: [{ site: source.lacksDefaultConstructor, message: 'This takes the implicit constructor away.' }],
    fixes: [
      source.hasFinalFields
        ? undefined
        : fix(
            'Add a protected constructor',
            [{ op: 'addMember', at: source.site, place: 'last', annotations: [], code: { template: `protected ${name}() {\n}` } }],
            true,
          ),
    ],
  });
}
