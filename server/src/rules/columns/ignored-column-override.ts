import { together } from '../../model/changes';
import { categoryOf } from '../../model/declared-type';
import type { Change } from '../../model/dialect';
import { isUnreadable, valueOr, type Fact } from '../../model/facts';
import type { AttributeMapping } from '../../model/mapping';
import { siteOf } from '../../syntax/site';
import { fix, type Rule } from '../rule';

type Stated = Fact<string | number | boolean> | undefined;

/** The options that a declaration states, each with the value that it has when left out. */
function optionsOf({ column, association, name }: AttributeMapping): [option: string, stated: Stated, fallback?: string | boolean][] {
  if (association)
    return [
      ['nullable', association.optional, true],
      ['eager', association.eager, false],
      ['onDelete', association.onDelete, 'no action'],
    ];
  return [
    ['name', column?.name, name],
    ['type', column?.type],
    ['length', column?.length],
    ['precision', column?.precision],
    ['scale', column?.scale],
    ['nullable', column?.nullable, false],
    ['unique', column?.unique, false],
  ];
}

/** Whether the base's inferred type is another one than the subclass states. */
function changesImpliedType(kept: AttributeMapping, { column }: AttributeMapping): boolean {
  const implied = kept.column?.category ?? categoryOf(kept.type.element);
  if (!implied || implied === 'enum' || !column?.category) return false;
  return implied === 'text'
    ? !/^(?:String|n?varchar|character varying)$/.test(column.type?.value ?? '')
    : column.category !== (implied === 'number' ? 'integer' : implied);
}

function ignoredOptions(kept: AttributeMapping, lost: AttributeMapping): [string, Stated][] {
  const held = optionsOf(kept);
  return optionsOf(lost).flatMap(([option, wanted, fallback], index): [string, Stated][] => {
    const actual = held[index]?.[1];
    if (isUnreadable(wanted) || isUnreadable(actual)) return [];
    // A column that is declared again without `nullable` means to be required, unless it is there to set the default.
    if (!wanted) return option === 'nullable' && !lost.association && !lost.hasDefault && actual?.value === true ? [[option, wanted]] : [];
    return (option === 'type' && !actual ? changesImpliedType(kept, lost) : wanted.value !== valueOr(actual, fallback))
      ? [[option, wanted]]
      : [];
  });
}

export const ignoredColumnOverride: Rule = {
  id: 'ignored-column-override',
  severity: 'warning',
  families: ['typeorm'],
  summary: 'A subclass declares a column of its base class again, with other options.',
  explanation: `
    TypeORM keeps the first declaration of a property, which is the base class's, and takes only \`default\` from a later
    one. The subclass's name, type, length, uniqueness or nullability never reaches the schema, and of a relation only
    its target counts. Declare the column once.`,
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
    if (!lost || kept.kind !== lost.kind || (kept.kind !== 'basic' && !kept.association) || kept.gap || lost.gap) return;
    const ignored = ignoredOptions(kept, lost);
    if (ignored.length === 0) return;
    const { spelling } = attribute.entity.dialect;
    // The second declaration may also narrow a relation's target or set a default, and then it has to stay.
    const removal: Change =
      lost.marker?.form === 'annotation' && !lost.association && !lost.hasDefault ? [{ op: 'remove', at: siteOf(lost.marker) }] : undefined;
    const isPositional = ignored.some(([option]) => option === 'type') && (kept.marker?.positional !== 0 || kept.generated !== undefined);
    const moved = ignored.map(([option, wanted]) =>
      spelling.option(kept.marker, option, option === 'onDelete' ? String(wanted?.value).toUpperCase() : wanted?.value),
    );
    context.report({
      site: lost.marker ?? lost.nameSite,
      message: `'${attribute.name}' is already mapped by a base class, whose declaration TypeORM keeps, so ${ignored.map(([option]) => option).join(' and ')} as given here ${ignored.length > 1 ? 'are' : 'is'} ignored. Declare it once.`,
      related: [{ site: kept.nameSite, message: 'This declaration holds.' }],
      fixes: [
        isPositional ? undefined : fix('Move the options to the base class, for all its subclasses', together(removal ?? [], ...moved)),
        kept.type.nullable || lost.type.nullable ? undefined : fix('Remove the ignored declaration', removal),
      ],
    });
  },
};
