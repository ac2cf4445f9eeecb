import type { Entity } from '../../model/entity';
import { capitalise } from '../../symbols/members';
import { fileOfId } from '../../symbols/paths';
import { fix, type Rule } from '../rule';
import { comesAfter } from '../shared/ends';

export const duplicateEntityName: Rule = {
  id: 'duplicate-entity-name',
  severity: 'error',
  families: ['jpa', 'mikro-orm'],
  summary: 'Two entities of one model have the same name.',
  explanation: `
    Queries know an entity by its name, which defaults to the unqualified class name, so two classes called \`Order\` in
    different packages clash. Give one another name with \`@Entity(name = ...)\`. MikroORM 6 refuses equal class names too.

    Reported as an error where one persistence unit lists both or the name is stated, and otherwise as a warning, since the
    two may be scanned into different units.`,
  prevents: [
    'Use of the same entity name twice',
    'share the entity name',
    'Entity name must be unique in a persistence unit',
    'Duplicate entity names are not allowed',
  ],
  example: {
    kind: 'java',
    source: `
      @Entity class Invoice { @Id Long id; }
      @Entity[-(name = "Invoice")-] class CreditNote { @Id Long id; }`,
  },

  entity(entity, { model, report }) {
    const { entityName, mapping, dialect } = entity;
    if (entityName === undefined) return;
    const ids = [...model.directory.get(`class:${entityName}`), ...model.directory.get(`alias:${entityName}`)];
    const isRival = (other: Entity): boolean =>
      other.entityName === entityName &&
      other.dialect.family === dialect.family &&
      other.mapping.source?.id !== mapping.source?.id &&
      (mapping.entityName && !other.mapping.entityName
        ? true
        : !mapping.entityName === !other.mapping.entityName && comesAfter(mapping.site, other.mapping.site)) &&
      (other.mapping.site.file !== mapping.site.file || other.name !== entity.name);
    const twin =
      ids.length < 2
        ? undefined
        : model.withIds(ids.filter((id) => model.catalog.shareModel(fileOfId(id), mapping.site.file))).find(isRival);
    if (!twin || [entity, twin].some((each) => model.isLeftOut(each.mapping.site.file))) return;
    const units = model.directory
      .get(`units:${model.catalog.projectOf(mapping.site.file)}`)
      .flatMap((file) => model.catalog.document(file).units ?? []);
    const isListed = units.some(({ classIds }) => [entity, twin].every((each) => classIds.includes(each.mapping.source?.id ?? '')));
    const name = mapping.entityName ? entity.name : `${capitalise(mapping.qualifiedName?.split('.').at(-2) ?? 'other')}${entity.name}`;
    report({
      site: mapping.entityName ?? mapping.nameSite,
      severity: isListed || mapping.entityName ? undefined : 'warning',
      message: `Two entities are called '${entityName}', which ${dialect.title} refuses when it loads both. Rename one.`,
      related: [{ site: twin.mapping.nameSite, message: 'The other one is here.' }],
      fixes: [
        dialect.traits.oneWayOneToMany && name !== entityName
          ? fix(`Name it '${name}'`, dialect.spelling.option(mapping.marker, 'name', name))
          : undefined,
      ],
    });
  },
};
