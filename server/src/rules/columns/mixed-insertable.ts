import { together } from '../../model/changes';
import { fullName } from '../../model/entity';
import { valueOr } from '../../model/facts';
import { fix, type Rule } from '../rule';

export const mixedInsertable: Rule = {
  id: 'mixed-insertable',
  severity: 'error',
  families: ['jpa'],
  holdsForBases: true,
  summary: 'The join columns of one association differ in `insertable` or `updatable`.',
  explanation: `
    Hibernate writes the columns of an association together or not at all. Where one of them belongs to another attribute,
    make all of them read-only and map the rest as plain columns.`,
  prevents: ['Mixing insertable and non insertable columns in a property is not allowed', "mix insertable with 'insertable=false'"],
  example: {
    kind: 'java',
    source: `
      @Entity class Siding { @Id String yard; @Id int track; }
      @Entity class Wagon {
        @Id Long id;
        @ManyToOne
        @JoinColumn(name = "yard", referencedColumnName = "yard", insertable = false, updatable = false)
        @JoinColumn(name = "track", referencedColumnName = "track"{+, insertable = false, updatable = false+})
        Siding siding;
      }`,
  },

  association(attribute, context) {
    const columns = attribute.association.joinColumns?.filter(({ formula }) => !formula) ?? [];
    if (columns.length < 2) return;
    const options = (['insertable', 'updatable'] as const).filter((option) =>
      [true, false].every((wanted) => columns.some((column) => valueOr(column[option], true) === wanted)),
    );
    const [option] = options;
    if (!option) return;
    const { spelling, title } = attribute.entity.dialect;
    context.report({
      site: columns.find((column) => column[option]?.value === false)?.[option] ?? attribute.mapping.nameSite,
      message: `Some join columns of ${fullName(attribute)} are ${option} and some are not, so ${title} refuses to start. Make them all alike.`,
      fixes: [
        fix(
          'Make all its join columns read-only',
          together(
            ...options.flatMap((key) =>
              columns.filter((column) => column[key]?.value !== false).map(({ marker }) => spelling.option(marker, key, false)),
            ),
          ),
        ),
      ],
    });
  },
};
