import type { Fix } from '../../analysis/finding';
import { together } from '../../model/changes';
import { flatten, isFullyKnown, type Attribute } from '../../model/entity';
import { siteOf } from '../../syntax/site';
import { fix, type Rule } from '../rule';
import { markerSite } from '../shared/ends';

export const incompleteTree: Rule = {
  id: 'incomplete-tree',
  severity: 'warning',
  families: ['typeorm'],
  summary: 'An entity with `@Tree` or `@TreeChildren` has no `@TreeParent`.',
  explanation:
    'TypeORM maintains a closure table, a nested set or a materialised path from the relation that is marked `@TreeParent()`. An ordinary many-to-one does not count, and without it saving a node throws.',
  prevents: ["Cannot read properties of undefined (reading 'getEntityValue')"],
  example: {
    kind: 'typeorm',
    source: `
      @Entity() @Tree('closure-table') class Folder {
        @PrimaryGeneratedColumn() id!: number;
        [-@ManyToOne(() => Folder)-]{+@TreeParent()+} parent!: Folder;
        @TreeChildren() children!: Folder[];
      }`,
  },

  entity(entity, { model, report }) {
    const { tree } = entity.mapping;
    const children = entity.own.find(({ association }) => association?.treeRole === 'children');
    const isMaintained = tree?.kind.value !== undefined && tree.kind.value !== 'adjacency-list';
    const site = isMaintained ? tree.marker : children && markerSite(children);
    if (!site || !isFullyKnown(entity)) return;
    const family = [entity, ...model.descendants(entity)];
    if (family.some(({ attributes }) => flatten(attributes).some(({ association }) => association?.treeRole === 'parent'))) return;
    const likely = entity.attributes.filter((attribute) => attribute.kind === 'many-to-one' && model.targetEntity(attribute) === entity);
    const asParent = (attribute: Attribute): Fix | undefined => {
      const { marker } = attribute.mapping;
      return marker?.form === 'annotation'
        ? fix(
            `Make '${attribute.name}' the tree parent`,
            together([{ op: 'remove', at: siteOf(marker) }], entity.dialect.spelling.annotate(attribute, 'TreeParent')),
          )
        : undefined;
    };
    const fault = isMaintained
      ? `is a ${tree.kind.value} tree with no @TreeParent, so saving a node`
      : 'has @TreeChildren but no @TreeParent, so loading the children';
    report({ site, message: `${entity.name} ${fault} throws. Mark the parent relation.`, fixes: likely.map(asParent) });
  },
};
