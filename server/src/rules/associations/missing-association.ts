import type { Change } from '../../model/dialect';
import { fullName } from '../../model/entity';
import { resolveType } from '../../model/targets';
import { siteOf } from '../../syntax/site';
import { everyFamily, fix, type Rule } from '../rule';

export const missingAssociation: Rule = {
  id: 'missing-association',
  severity: 'error',
  families: everyFamily,
  summary: 'A member that holds an entity is mapped as a plain column, or has a join column and no association.',
  explanation: `
    Only an association makes a foreign key. Without one Hibernate and MikroORM refuse to start, or serialise the whole
    entity into a binary column, and TypeORM ignores a lone \`@JoinColumn\`. Add \`@ManyToOne\`, or take the member out of
    the mapping. EclipseLink infers the association, so there this is not reported.`,
  prevents: [
    'Could not determine type for',
    'Could not determine recommended JdbcType for Java type',
    'is defined as scalar @Property(), but its type is a discovered entity',
  ],
  example: {
    kind: 'java',
    source: `
      @Entity class Harbour { @Id Long id; }
      @Entity class Crossing {
        @Id Long id;
        {+@ManyToOne +}@JoinColumn(name = "harbour_id") Harbour departure;
      }`,
  },

  attribute(attribute, context) {
    const { kind, mapping, type, entity } = attribute;
    if (kind !== 'basic' && kind !== 'transient') return;
    if (mapping.gap || mapping.converted || mapping.uninferable) return;
    const { spelling, traits, title } = entity.dialect;
    const join = mapping.markers.find(({ name }) => name.startsWith('Join'));
    if (kind === 'transient' ? !join || mapping.marker : type.element.kind !== 'class' && !join) return;
    const resolved = resolveType(context.model, type.element, entity.mapping);
    const target = resolved.kind === 'entity' ? resolved.entity : undefined;
    if (kind === 'basic' && (type.container || attribute.column?.type)) return;
    if (kind === 'basic' && resolved.kind === 'not-entity' && resolved.mapping.role === 'embeddable' && !traits.embedsByType) {
      const message = `${fullName(attribute)} holds the embeddable ${resolved.mapping.name} but is mapped as a plain column, so ${title} refuses to start. Use @Embedded.`;
      const { marker } = mapping;
      const edits: Change =
        marker?.form === 'annotation'
          ? [{ op: 'renameAnnotation', at: siteOf(marker), to: { name: 'Embedded', module: marker.module } }]
          : undefined;
      return context.report({ site: mapping.nameSite, message, fixes: [fix('Embed it', edits)] });
    }
    const wanted = type.container ? 'many-to-many' : 'many-to-one';
    const fixes = [target && fix(`Map it as a ${wanted}`, spelling.setKind(attribute, wanted, target))];
    if (target && kind === 'basic') {
      const isSerialised =
        target.mapping.source &&
        context.model.catalog.descendsFrom(target.mapping.source.id, 'Serializable') !== false &&
        traits.embedsByType;
      const consequence = isSerialised ? 'the whole entity is serialised into a binary column' : `${title} refuses to start`;
      const message = `${fullName(attribute)} holds the entity ${target.name} but is mapped as a plain column, so ${consequence}. Map it as a many-to-one.`;
      context.report({ site: mapping.nameSite, severity: isSerialised ? 'warning' : undefined, message, fixes });
    } else if (join && (kind === 'transient' || (resolved.kind === 'value' && !mapping.column?.name && !traits.mergesJoinColumns))) {
      const cure = resolved.kind === 'value' ? 'Use @Column for a plain value' : 'Add the association';
      context.report({
        site: join,
        severity: 'warning',
        message: `${fullName(attribute)} has @${join.name} but is no association, so that is ignored and makes no foreign key. ${cure}.`,
        fixes,
      });
    }
  },
};
