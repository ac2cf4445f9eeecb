import { fullName } from '../../model/entity';
import { siteOfColumn } from '../../model/table';
import { fix, type Rule } from '../rule';
import { columnsOf, mergedWith } from '../shared/columns';
import { noteOn } from '../shared/ends';

export const joinColumnIsGeneratedKey: Rule = {
  id: 'join-column-is-generated-key',
  severity: 'warning',
  families: ['typeorm'],
  summary: "A many-to-one joins on the entity's own generated key.",
  explanation: `
    The \`name\` of a \`@JoinColumn\` is the new column in this table, not the column that it refers to. Naming the
    generated key makes that key the foreign key as well, so links are lost and rows overwrite each other. Name a column
    of its own.`,
  example: {
    kind: 'typeorm',
    source: `
      @Entity() class Gallery { @PrimaryGeneratedColumn() id!: number; }
      @Entity() class Painting {
        @PrimaryGeneratedColumn() id!: number;
        @ManyToOne(() => Gallery) @JoinColumn({ name: '[-id-]{+gallery_id+}' }) gallery!: Gallery;
      }`,
  },

  association(attribute, { model, report }) {
    if (attribute.kind !== 'many-to-one' || !attribute.association.joinColumns) return;
    for (const column of columnsOf(attribute, model)) {
      const key = mergedWith(column, model);
      if (!key?.primary || !key.attribute?.mapping.generated || column.keyWidth !== 1) continue;
      const name = `${attribute.name}_${key.name}`;
      report({
        site: siteOfColumn(column),
        message: `${fullName(attribute)} joins on '${column.name}', which is the generated key of ${attribute.entity.name} itself, so the link is never stored. Name a column of its own.`,
        related: [noteOn(key.attribute, 'is the generated key.')],
        fixes: [fix(`Rename the join column to '${name}'`, attribute.entity.dialect.spelling.renameColumn(column, name))],
      });
    }
  },
};
