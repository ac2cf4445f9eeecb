import type { Fix } from '../../analysis/finding';
import { together } from '../../model/changes';
import { flatten, isFullyKnown, type Attribute } from '../../model/entity';
import { siteOf } from '../../syntax/site';
import { fix, type Rule } from '../rule';

export const incompleteTree: Rule = {
  id: 'incomplete-tree',
  severity: 'warning',
  families: ['typeorm'],
  summary: 'A `@Tree` entity has no `@TreeParent`.',
  explanation: 'TypeORM maintains a closure table, a nested set or a materialised path from the relation that is marked `@TreeParent()`. An ordinary many-to-one does not count, and without it saving a node throws.',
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
    if (!tree?.kind.value || tree.kind.value === 'adjacency-list' || !isFullyKnown(entity)) return;
    const family = [entity, ...model.descendants(entity)];
    if (family.some(({ attributes }) => flatten(attributes).some(({ association }) => association?.treeRole === 'parent'))) return;
    const likely = entity.attributes.filter((attribute) => attribute.kind === 'many-to-one' && model.targetEntity(attribute) === entity);
    const asParent = (attribute: Attribute): Fix | undefined => {
      const { marker } = attribute.mapping;
      return marker?.form === 'annotation' ? fix(`Make '${attribute.name}' the tree parent`, together([{ op: 'remove', at: siteOf(marker) }], entity.dialect.spelling.annotate(attribute, 'TreeParent'))) : undefined;
    };
    report({ site: tree.marker, message: `${entity.name} is a ${tree.kind.value} tree with no @TreeParent, so saving a node throws. Mark the parent relation.`, fixes: likely.map(asParent) });
  },
};
