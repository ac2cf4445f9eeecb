import { categoryOf } from '../../model/declared-type';
import { fullName, rootOf, type Attribute } from '../../model/entity';
import type { Model } from '../../model/model';
import type { Rule } from '../rule';
import { noteOn } from '../shared/ends';
import { earlierSiblings } from '../shared/siblings';

function storedAs(attribute: Attribute, model: Model): string | undefined {
  const { column, type, mapping, kind, association } = attribute;
  if (kind !== 'basic') {
    const target = association?.owning ? model.targetEntity(attribute) : undefined;
    return target && rootOf(target).name;
  }
  const category = column?.type ? column.category : type.container || mapping.converted ? undefined : categoryOf(type.element);
  return category === 'integer' ? 'number' : category === 'enum' || category === 'uuid' ? undefined : category;
}

export const conflictingChildColumns: Rule = {
  id: 'conflicting-child-columns',
  severity: 'warning',
  families: ['typeorm'],
  summary: 'Sibling child entities declare one property with different types.',
  explanation:
    'Child entities share a table, and TypeORM keeps one column per property name: that of whichever class loads first. The other class then reads and writes the wrong type. Rename one of the properties.',
  example: {
    kind: 'typeorm',
    source: `
      @Entity() @TableInheritance({ column: { type: 'varchar', name: 'kind' } })
      class Setting { @PrimaryGeneratedColumn() id!: number; }
      @ChildEntity() class TextSetting extends Setting { @Column() value!: string; }
      @ChildEntity() class CountSetting extends Setting { @Column() [-value-]{+count+}!: number; }`,
  },

  entity(entity, { model, report }) {
    const siblings = earlierSiblings(entity, model);
    for (const attribute of siblings.length > 0 ? entity.own : []) {
      const own = (attribute.parent ?? attribute.repeats) ? undefined : storedAs(attribute, model);
      const twin =
        own &&
        siblings
          .flatMap((sibling) => sibling.own)
          .find((other) => other.path === attribute.path && other.kind === attribute.kind && (storedAs(other, model) ?? own) !== own);
      if (!twin) continue;
      report({
        site: attribute.mapping.nameSite,
        message: `${fullName(attribute)} (${own}) and ${fullName(twin)} (${storedAs(twin, model)}) become one column of their shared table, so one of them gets the wrong type. Rename one property.`,
        related: [noteOn(twin, 'has the same name.')],
      });
    }
  },
};
