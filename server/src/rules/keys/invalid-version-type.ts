import { categoryOf } from '../../model/declared-type';
import { fullName } from '../../model/entity';
import { fix, type Rule } from '../rule';

export const invalidVersionType: Rule = {
  id: 'invalid-version-type',
  severity: 'error',
  families: ['jpa', 'mikro-orm'],
  summary: 'A version attribute is neither a number nor a timestamp.',
  explanation:
    'Optimistic locking has to advance the version on each update, which works for whole numbers and timestamps. With another type the ORM refuses to start, or the second update fails its lock.',
  prevents: ['cannot be cast to org.hibernate.type.VersionType', 'has unsupported type', 'The optimistic lock failed'],
  example: {
    kind: 'mikro-orm',
    source: `
      @Entity() class WikiPage {
        @PrimaryKey() id!: number;
        @Property({ version: true }) editLock!: [-boolean-]{+number+};
      }`,
  },

  attribute(attribute, context) {
    const { version, converted, typeSite, nameSite, column, form } = attribute.mapping;
    const category =
      version?.value && !converted && !attribute.type.container ? (column?.category ?? categoryOf(attribute.type.element)) : undefined;
    if (!category || !/^(?:text|boolean|enum|uuid)$/.test(category)) return;
    const site = form === 'member' ? typeSite : undefined;
    const number = nameSite.file.endsWith('.java') ? 'long' : 'number';
    context.report({
      site: site ?? nameSite,
      message: `${fullName(attribute)} is the version, but a ${attribute.type.element.name || category} cannot be advanced, so optimistic locking fails. Use a number or a timestamp.`,
      fixes: [
        site && !column?.type ? fix(`Change the type to ${number}`, [{ op: 'replace', at: site, with: { template: number } }]) : undefined,
      ],
    });
  },
};
