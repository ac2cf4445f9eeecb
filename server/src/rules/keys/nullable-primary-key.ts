import { fullName } from '../../model/entity';
import { fix, type Rule } from '../rule';

export const nullablePrimaryKey: Rule = {
  id: 'nullable-primary-key',
  severity: 'error',
  families: ['typeorm'],
  summary: 'A primary column is declared nullable.',
  explanation:
    'No part of a primary key can be null, and TypeORM throws as soon as the class is loaded. Drop the option, or take the column out of the key.',
  prevents: ['Primary column Locker#bay cannot be nullable. Its not allowed for primary keys. Try to remove nullable option.'],
  example: {
    kind: 'typeorm',
    source: `
      @Entity() class Locker {
        @PrimaryColumn() floor!: number;
        @PrimaryColumn({ type: 'varchar'[-, nullable: true-] }) bay!: string;
      }`,
  },

  attribute(attribute, context) {
    const { id, column, marker } = attribute.mapping;
    if (!id?.value || !column?.nullable?.value) return;
    const isRefused = marker?.name === 'PrimaryColumn';
    context.report({
      site: column.nullable,
      severity: isRefused ? undefined : 'warning',
      message: `${fullName(attribute)} is part of the primary key and cannot be nullable${isRefused ? ', so TypeORM throws when the class is loaded' : ''}. Remove the option.`,
      fixes: [fix("Remove 'nullable'", attribute.entity.dialect.spelling.setNullable(attribute, false), isRefused)],
    });
  },
};
