import { fullName, type Entity } from '../../model/entity';
import { fix, type Rule } from '../rule';

export const targetNotInUnit: Rule = {
  id: 'target-not-in-unit',
  severity: 'error',
  families: ['jpa'],
  summary: 'An association leads out of its persistence unit.',
  explanation: `
    A unit with \`<exclude-unlisted-classes>\` holds only the classes and mapping files that it lists. When a listed entity
    points at one that is not listed, the provider sees no entity there. List the target as well.`,
  prevents: [
    'references an unknown entity',
    'uses a non-entity as target entity in the relationship attribute',
    'which does not belong to the same persistence unit',
  ],
  example: {
    kind: 'xml',
    source: `
      <persistence version="3.0">
        <persistence-unit name="canals">
          <class>Sluice</class>
          {+<class>Waterway</class>+}
          <exclude-unlisted-classes>true</exclude-unlisted-classes>
        </persistence-unit>
      </persistence>`,
    files: {
      'Sluice.java': '@Entity class Sluice { @Id Long id; @ManyToOne Waterway waterway; }',
      'Waterway.java': '@Entity class Waterway { @Id Long id; }',
    },
  },

  association(attribute, { model, report }) {
    const { entity, mapping } = attribute;
    const files = model.directory.get(`units:${model.catalog.projectOf(entity.mapping.site.file)}`);
    const target = files.length > 0 ? model.targetEntity(attribute) : undefined;
    if (!target) return;
    for (const unit of files.flatMap((file) => model.catalog.document(file).units ?? [])) {
      const lists = (member: Entity): boolean =>
        unit.classIds.includes(member.mapping.source?.id ?? '') || unit.mappingFiles.includes(member.mapping.site.file);
      // Units of one name in several files are merged by the frameworks that allow them.
      const isMerged = model.directory.get(`unit:${unit.name}`).length > 1;
      if (!unit.closed || isMerged || !lists(entity) || lists(target) || target.mapping.language === 'xml') continue;
      const element = { name: 'class', text: target.mapping.qualifiedName ?? target.name };
      report({
        site: mapping.target ?? mapping.nameSite,
        message: `${fullName(attribute)} points at ${target.name}, which the persistence unit '${unit.name}' does not list, so ${entity.dialect.title} finds no entity there. List it in the unit.`,
        related: [{ site: { ...unit.site, end: unit.site.start + 1 }, message: 'The unit excludes unlisted classes.' }],
        fixes: [fix(`List ${target.name} in '${unit.name}'`, [{ op: 'addElement', at: unit.site, element, order: unit.order }])],
      });
    }
  },
};
