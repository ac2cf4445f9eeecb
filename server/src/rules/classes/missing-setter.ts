import { fullName } from '../../model/entity';
import { markerNamed } from '../../model/facts';
import { capitalise } from '../../symbols/members';
import { fix, type Rule } from '../rule';

export const missingSetter: Rule = {
  id: 'missing-setter',
  severity: 'error',
  families: ['jpa', 'hbm'],
  summary: 'Under property access, a getter has no setter.',
  explanation:
    'With `@Id` on a getter, every getter is a persistent property and needs a setter, which may be private; so does each property of an hbm.xml, unless it has `access="field"`. Mark a getter that only computes a value `@Transient`.',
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
    const { accessedOn } = mapping;
    const lacks = (prefix: string): boolean =>
      accessedOn !== undefined && model.catalog.hasMethod(accessedOn, prefix + capitalise(name)) === false;
    const accessor = lacks('get') && lacks('is') ? 'getter' : lacks('set') ? 'setter' : undefined;
    if (accessor) {
      const hasField = accessor === 'getter' || (accessedOn !== undefined && model.catalog.fieldSite(accessedOn, name) !== undefined);
      return report({
        site: mapping.nameSite,
        // The latest Hibernate falls back on the field.
        severity: hasField ? 'warning' : undefined,
        message: `${fullName(attribute)} is mapped by property access but has no ${accessor}, which most versions of Hibernate refuse. Add one, or map the field.`,
        fixes: [hasField ? fix('Use field access', entity.dialect.spelling.option(mapping.marker, 'access', 'field')) : undefined],
      });
    }
    if (!mapping.lacksSetter || kind === 'transient' || kind === 'unknown' || markerNamed(mapping, 'AttributeAccessor')) return;
    const holder = attribute.parent ? attribute.parent.embeddable : entity.mapping;
    if (!holder?.source || model.catalog.hasMethod(holder.source.id, `set${capitalise(name)}`) !== false) return;
    report({
      site: mapping.nameSite,
      message: `${fullName(attribute)} is persistent, as getters are mapped here, but has no setter, so ${entity.dialect.title} refuses to start. Mark it @Transient, or add a setter.`,
      fixes: [mapping.markers.length > 0 ? undefined : fix('Add @Transient', entity.dialect.spelling.annotate(attribute, 'Transient'))],
    });
  },
};
