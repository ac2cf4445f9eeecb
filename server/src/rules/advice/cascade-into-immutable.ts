import { fullName } from '../../model/entity';
import { fix, type Rule } from '../rule';

export const cascadeIntoImmutable: Rule = {
  id: 'cascade-into-immutable',
  severity: 'info',
  families: ['jpa', 'hbm'],
  summary: 'Writes cascade into a view, or updates into an immutable entity.',
  explanation:
    'A view cannot take inserts or deletes, and changes to an `@Immutable` entity are dropped without a word. Remove the cascade from associations that only read such rows.',
  example: {
    kind: 'java',
    source: `
      @Entity @Immutable class Rate { @Id Long id; }
      @Entity class Offer {
        @Id Long id;
        @ManyToOne[-(cascade = CascadeType.MERGE)-] Rate rate;
      }`,
  },

  association(attribute, { model, report }) {
    const { cascade } = attribute.association;
    const target = cascade?.value?.length ? model.targetEntity(attribute) : undefined;
    const isView = target?.mapping.view === true;
    if (!cascade || !target || !(isView || (cascade.value?.includes('merge') && target.lineage.some(({ immutable }) => immutable)))) return;
    report({
      site: cascade,
      message: `${fullName(attribute)} cascades writes into ${target.name}, which is ${isView ? 'a view, so they fail' : 'immutable, so changes to it are dropped'}. Remove the cascade.`,
      fixes: [fix('Remove the cascade', attribute.entity.dialect.spelling.option(attribute.mapping.marker, 'cascade', undefined))],
    });
  },
};
