import { categoryOf, type Category } from '../../model/declared-type';
import { fullName } from '../../model/entity';
import { fix, type Rule } from '../rule';
import { mayBeJoinColumn } from '../shared/columns';

const loadedAs: Partial<Record<Category, string>> = {
  text: 'string',
  uuid: 'string',
  long: 'string',
  decimal: 'string',
  date: 'string',
  time: 'string',
  integer: 'number',
  number: 'number',
  boolean: 'boolean',
};

/** The declared types that go wrong with each loaded one. A flag in an integer serves well enough. */
const confusions: Readonly<Record<string, readonly string[]>> = {
  string: ['number', 'boolean', 'Date', 'array'],
  number: ['string', 'Date'],
  boolean: ['string'],
};

export const columnTypeMismatch: Rule = {
  id: 'column-type-mismatch',
  severity: 'warning',
  families: ['typeorm'],
  summary: "A column's type loads as something other than the member's type.",
  explanation: `
    TypeORM hands over what the driver returns. A \`number\` on a text or uuid column loads as a string, so \`+\` joins
    instead of adding, and a \`string\` on an integer column loads as a number. Align the two, or add a \`transformer\`. On
    PostgreSQL and MySQL, \`bigint\` and \`decimal\` load as strings as well, and so do \`date\` and \`time\` everywhere; those
    are reported as advice.`,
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
    const isCounter = mapping.marker?.name === 'PrimaryGeneratedColumn' && column?.category === 'integer';
    const stored = column?.category;
    if (
      !column ||
      !stored ||
      (!column.type && !isCounter) ||
      mapping.converted ||
      mapping.gap ||
      mapping.form !== 'member' ||
      mapping.objections
    )
      return;
    const isList = column.type?.value === 'simple-array';
    const loaded = loadedAs[stored];
    const declared = type.container && !isList ? 'array' : categoryOf(type.element) && type.element.name;
    if (!loaded || !declared || (isList && !type.container) || !(confusions[loaded] ?? []).includes(declared)) return;
    const isWide = stored === 'long' || stored === 'decimal';
    if ((isWide && declared !== 'number') || mayBeJoinColumn(attribute, model)) return;
    const isDay = stored === 'date' || stored === 'time';
    const wanted = type.container ? undefined : categoryOf(type.element);
    const template = `${loaded}${isList ? '[]' : ''}${type.nullable ? ' | null' : ''}`;
    const what = column.type ? `a '${column.type.value}' column` : 'a generated key';
    report({
      site: column.type ?? mapping.typeSite ?? mapping.nameSite,
      variant: isWide ? 'wide' : isDay ? 'day' : stored === 'integer' ? 'integer' : undefined,
      message: `${fullName(attribute)} is declared as ${declared === 'array' ? 'an array' : `${declared}${isList ? '[]' : ''}`}, but ${what} loads as ${loaded}${isList ? '[]' : ''}. Align the two, or add a transformer.`,
      fixes: [
        isWide || isDay || stored === 'uuid' || isList || column.length
          ? undefined
          : fix('Store it as it is declared', entity.dialect.spelling.setColumnType(attribute, wanted ?? 'json')),
        mapping.typeSite && fix(`Declare it as ${template}`, [{ op: 'replace', at: mapping.typeSite, with: { template } }]),
      ],
    });
  },
};
