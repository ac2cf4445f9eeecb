import { fullName } from '../../model/entity';
import { markerNamed } from '../../model/facts';
import { capitalise } from '../../symbols/members';
import { fix, type Rule } from '../rule';

export const missingSetter: Rule = {
  id: 'missing-setter',
  severity: 'error',
  families: ['jpa'],
  summary: 'Under property access, a getter has no setter.',
  explanation: 'With `@Id` on a getter, every getter is a persistent property and needs a setter, which may be private. Mark a getter that only computes a value `@Transient`.',
  prevents: ['Could not find a setter for property diameter in class Pipe', 'Could not locate setter method for property'],
  example: {
    kind: 'java',
    source: `
      @Entity class Pipe {
        private Long id;
        @Id Long getId() { return id; }
        void setId(Long id) { this.id = id; }
        {+@Transient +}String getLabel() { return "Pipe " + id; }
      }`,
  },

  attribute(attribute, { model, report }) {
    const { mapping, entity, kind, name } = attribute;
    if (!mapping.lacksSetter || kind === 'transient' || kind === 'unknown' || markerNamed(mapping, 'AttributeAccessor')) return;
    const holder = attribute.parent ? attribute.parent.embeddable : entity.mapping;
    if (!holder?.source || holder.source.modifiers.includes('abstract') || model.catalog.hasMethod(holder.source.id, `set${capitalise(name)}`) !== false) return;
    report({
      site: mapping.nameSite,
      message: `${fullName(attribute)} is persistent, as getters are mapped here, but has no setter, so ${entity.dialect.title} refuses to start. Mark it @Transient, or add a setter.`,
      fixes: [mapping.markers.length > 0 ? undefined : fix('Add @Transient', entity.dialect.spelling.annotate(attribute, 'Transient'))],
    });
  },
};
