import type { Note } from '../analysis/finding';
import { siteOf } from '../syntax/site';
import { fullName, type Entity } from './entity';
import { isUnreadable } from './facts';
import type { Model } from './model';

/** The facts about an entity that could not be worked out. */
export function unknownsOf(entity: Entity, model: Model): Note[] {
  const notes: Note[] = entity.gap ? [entity.gap] : [];
  const { table } = model.layout(entity);
  const hasUnknownDefault = table.columns.some(({ name, role, mapping }) => name === undefined && role === 'basic' && !mapping?.name);
  if (!entity.mapping.view && (table.name === undefined || hasUnknownDefault)) {
    const site = entity.mapping.table?.name ?? entity.mapping.nameSite;
    notes.push({
      site,
      message: isUnreadable(entity.mapping.table?.name)
        ? `The table name of ${entity.name} cannot be read.`
        : `The default names of ${entity.name} depend on a naming strategy that is not known.`,
    });
  }
  for (const attribute of entity.own) {
    const { mapping, column, association } = attribute;
    const gap = mapping.gap ?? attribute.gap;
    const unreadable = [column?.name, association?.otherEnd, association?.joinColumns?.[0]?.name].find(isUnreadable);
    if (gap) notes.push(gap);
    else if (unreadable) notes.push({ site: unreadable, message: `A name in the mapping of '${attribute.name}' cannot be read.` });
    else if (association && model.target(attribute).kind === 'unknown')
      notes.push({
        site: mapping.target ?? mapping.nameSite,
        message: `The target of ${fullName(attribute)} is not in the workspace, or cannot be followed.`,
      });
  }
  return notes.map(({ site, message }) => ({ site: siteOf(site), message }));
}
