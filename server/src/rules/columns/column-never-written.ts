import { fullName, isFullyKnown, isPartOfId, isToOne } from '../../model/entity';
import { sameName } from '../../model/layout';
import { isWritten } from '../../model/table';
import { fix, type Rule } from '../rule';
import { columnsOf, reachableColumns } from '../shared/columns';
import { noteOn } from '../shared/ends';

export const columnNeverWritten: Rule = {
  id: 'column-never-written',
  severity: 'warning',
  families: ['mikro-orm'],
  summary: 'A relation is `persist: false`, and nothing else writes its foreign key.',
  explanation: `
    Either the relation or a scalar on its column has to write the foreign key. With \`persist: false\` on both there is no column, and loading fails.
    MikroORM also refuses \`persist: false\` on a relation to a composite key.`,
  prevents: ['no such column', 'is non-persistent relation which targets composite primary key'],
  example: {
    kind: 'mikro-orm',
    source: `
      @Entity() class Member { @PrimaryKey() id!: number; }
      @Entity() class Locker {
        @PrimaryKey() id!: number;
        @ManyToOne(() => Member[-, { persist: false }-]) renter!: Member;
        @Property({ persist: false }) renterId!: number;
      }`,
  },

  association(attribute, { model, report }) {
    const { persisted, marker } = attribute.mapping;
    if (persisted?.value !== false || !isToOne(attribute.kind) || attribute.entity.mapping.view) return;
    const fixes = [fix(`Persist '${attribute.name}'`, attribute.entity.dialect.spelling.option(marker, 'persist', undefined))];
    const target = model.targetEntity(attribute);
    if (target && target.attributes.filter(isPartOfId).length > 1) {
      const message = `${fullName(attribute)} is not persisted and points at a composite key, which MikroORM refuses. Remove persist: false; composite keys may share columns.`;
      return report({ site: persisted, variant: 'composite', severity: 'error', message, fixes });
    }
    const [column] = columnsOf(attribute, model);
    const columns = reachableColumns(attribute.entity, model).filter((other) => other.attribute?.mapping !== attribute.mapping);
    const twins = columns.filter(({ name }) => sameName(name, column?.name));
    const mirror = twins[0]?.attribute;
    const isCertain = column?.name !== undefined && isFullyKnown(attribute.entity) && columns.every(({ name }) => name !== undefined);
    if ((!mirror && !isCertain) || twins.some((twin) => isWritten(twin, 'insertable') !== false)) return;
    const subject = mirror ? `and '${mirror.name}' are both persist: false` : 'is persist: false and no other property has its column';
    report({
      site: persisted,
      message: `${fullName(attribute)} ${subject}, so '${column?.name}' is never created or written. Persist ${mirror ? 'one of them' : 'it'}.`,
      related: mirror && [noteOn(mirror, 'is not persisted either.')],
      fixes,
    });
  },
};
