import { fullName } from '../../model/entity';
import { everyFamily, type Rule } from '../rule';
import { noteOn, renamingFixes, sideOf } from '../shared/ends';

export const mappedByWrongType: Rule = {
  id: 'mapped-by-wrong-type',
  severity: 'error',
  families: everyFamily,
  summary: 'A `mappedBy` or inverse selector names an association that points at another entity.',
  explanation: `
    The named association has to point back at the entity that names it, or at a class of its hierarchy. Otherwise the ORM
    either refuses to start or joins on a key of another table and loads rows that belong to someone else.`,
  prevents: [
    "has wrong 'mappedBy' reference type",
    "is 'mappedBy' a property which references the wrong entity type",
    'An incompatible mapping has been encountered',
  ],
  example: {
    kind: 'mikro-orm',
    source: `
      @Entity() class Patient { @PrimaryKey() id!: number; }
      @Entity() class Doctor {
        @PrimaryKey() id!: number;
        @OneToMany(() => Visit, (visit) => visit.[-patient-]{+doctor+}) visits = new Collection<Visit>(this);
      }
      @Entity() class Visit {
        @PrimaryKey() id!: number;
        @ManyToOne(() => Doctor) doctor!: Doctor;
        @ManyToOne(() => Patient) patient!: Patient;
      }`,
  },

  association(attribute, context) {
    const end = context.endOf(attribute);
    if (end.kind !== 'wrong-type') return;
    const actual = context.model.targetEntity(end.other)?.name ?? 'another entity';
    context.report({
      site: end.name,
      variant: sideOf(attribute),
      message: `${fullName(attribute)} names ${fullName(end.other)} as its other end, but that points at ${actual}, not at ${attribute.entity.name}, so the two do not form a pair. Name the association that points back.`,
      related: [noteOn(end.other, `points at ${actual}.`)],
      fixes: renamingFixes(attribute, context.model).map((change) => change && { ...change, safe: false }),
    });
  },
};
