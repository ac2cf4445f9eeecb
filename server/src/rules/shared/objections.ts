import type { Objection } from '../../model/mapping';
import type { Context, Rule } from '../rule';

/** The checks of a rule whose mistakes the dialects see by themselves while they read. */
export function objectionsTo(id: Objection['rule']): Pick<Rule, 'id' | 'entity' | 'attribute' | 'document'> {
  const report = (objections: readonly Objection[] | undefined, context: Context): void => {
    if (!objections) return;
    for (const { rule, tolerated, ...rest } of objections)
      if (rule === id) context.report({ ...rest, severity: tolerated ? 'warning' : undefined });
  };
  return {
    id,
    entity: ({ lineage }, context) => lineage.forEach(({ objections }) => report(objections, context)),
    attribute: ({ mapping }, context) => report(mapping.objections, context),
    document: ({ objections }, context) => report(objections, context),
  };
}
