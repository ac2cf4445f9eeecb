import { categoryOf } from '../../model/declared-type';
import { fullName } from '../../model/entity';
import { fix, type Rule } from '../rule';
import { mayBeJoinColumn } from '../shared/columns';

export const columnTypeMismatch: Rule = {
  id: 'column-type-mismatch',
  severity: 'warning',
  families: ['typeorm'],
  summary: "A column's type loads as something other than the member's type.",
  explanation: `
    TypeORM hands over what the driver returns. A \`number\` on a text or uuid column loads as a string, so \`+\` joins
    instead of adding, and a \`string\` on an integer column loads as a number. Align the two, or add a \`transformer\`. On
    PostgreSQL and MySQL, \`bigint\` and \`decimal\` load as strings as well, which is reported as advice.`,
  example: {
    kind: 'typeorm',
    source: `
      @Entity() class Crate {
        @PrimaryGeneratedColumn() id!: number;
        @Column({ type: '[-varchar-]{+int+}' }) bottles!: number;
      }`,
  },

  attribute(attribute, { model, report }) {
    const { mapping, column, type, entity } = attribute;
    const stored = column?.type && !mapping.converted && !type.container && mapping.form === 'member' ? column.category : undefined;
    const declared = stored && type.element.kind === 'keyword' ? categoryOf(type.element) : undefined;
    if (!stored || !declared || !column?.type || column.type.value === 'simple-array') return;
    const isText = stored === 'text' || stored === 'uuid';
    const isWide = declared === 'number' && (stored === 'long' || stored === 'decimal');
    const mismatches = isWide || (isText && (declared === 'number' || declared === 'boolean')) || (declared === 'text' && stored === 'integer');
    if (!mismatches || mayBeJoinColumn(attribute, model)) return;
    const loaded = declared === 'text' ? 'number' : 'string';
    report({
      site: column.type,
      variant: isWide ? 'wide' : undefined,
      message: `${fullName(attribute)} is a ${type.element.name}, but a '${column.type.value}' column loads as a ${loaded}. Align the two, or add a transformer.`,
      fixes: [
        isWide || stored === 'uuid' ? undefined : fix(`Store it as a ${type.element.name}`, entity.dialect.spelling.setColumnType(attribute, declared)),
        mapping.typeSite && fix(`Declare it as a ${loaded}`, [{ op: 'replace', at: mapping.typeSite, with: { template: type.nullable ? `${loaded} | null` : loaded } }]),
      ],
    });
  },
};
