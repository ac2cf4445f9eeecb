import { isUnreadable, valueOr } from '../../model/facts';
import type { Rule } from '../rule';

export const ignoredColumnOverride: Rule = {
  id: 'ignored-column-override',
  severity: 'warning',
  families: ['typeorm'],
  summary: 'A subclass declares a column of its base class again, with other options.',
  explanation: `
    TypeORM keeps the first declaration of a property, which is the base class's, and takes only \`default\` from a later
    one. The subclass's name, type, length or nullability never reaches the schema. Declare the column once.`,
  example: {
    kind: 'typeorm',
    source: `
      abstract class Publication {
        @PrimaryGeneratedColumn() id!: number;
        [-@Column({ type: 'text' }) -]headline?: string;
      }
      @Entity() class Draft extends Publication {
        @Column({ type: 'text', nullable: true }) headline?: string;
      }`,
  },

  attribute(attribute, context) {
    const [kept, lost] = attribute.repeats ? [attribute.repeats.mapping, attribute.mapping] : [attribute.mapping, attribute.shadowed];
    if (!lost?.column || !kept.column || kept.kind !== 'basic') return;
    const ignored: string[] = (['name', 'type', 'length'] as const).filter((option) => {
      const [wanted, actual] = [lost.column?.[option], kept.column?.[option]];
      const isImplied = !actual && (option === 'name' ? wanted?.value === kept.name : option === 'type');
      return wanted?.value !== undefined && !isUnreadable(actual) && wanted.value !== actual?.value && !isImplied;
    });
    const [wanted, actual] = [valueOr(lost.column.nullable, false), valueOr(kept.column.nullable, false)];
    if (wanted !== undefined && actual !== undefined && wanted !== actual) ignored.push('nullable');
    if (ignored.length === 0) return;
    context.report({
      site: lost.marker ?? lost.nameSite,
      message: `'${attribute.name}' is already a column of a base class, whose declaration TypeORM keeps, so ${ignored.join(' and ')} as given here ${ignored.length > 1 ? 'are' : 'is'} ignored. Declare the column once.`,
      related: [{ site: kept.nameSite, message: 'This declaration holds.' }],
    });
  },
};
