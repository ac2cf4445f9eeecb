import type { Entity } from '../../model/entity';
import { isUnreadable, markerNamed } from '../../model/facts';
import type { Model } from '../../model/model';
import { unknownsOf } from '../../model/unknowns';
import { sourceOf, type MergedTable } from './merged-tables';

/** Annotations that add columns, keys or tables which the model does not work out. */
const unfollowed = ['ForeignKey', 'SoftDelete', 'Audited', 'envers.Audited', 'TableGenerator', 'vendor.Multitenant'];

/** What may make a table differ from how it is shown. */
export function notesOn(model: Model, { parts, schema, namesake }: MergedTable): string[] {
  const [first] = parts;
  const notes: string[] = [];
  if (namesake)
    notes.push(`${sourceOf(namesake)} has a table of this name too. It may belong to another model, so the two are kept apart.`);
  if (isUnreadable(schema)) notes.push('The name of its schema cannot be read.');
  if (first.kind === 'entity' && !model.key(first.entity)) notes.push(`The primary key of ${first.entity.name} is not known.`);
  for (const { kind, entity } of parts) if (kind === 'entity') notes.push(...notesOnEntity(model, entity));
  return notes;
}

function notesOnEntity(model: Model, entity: Entity): string[] {
  const { name, lineage, own, parent, strategy } = entity;
  const notes = unknownsOf(entity, model).map(({ message }) => message);
  if (lineage.some(({ damagedWords }) => damagedWords)) notes.push(`The source of ${name} has syntax errors, so columns may be missing.`);
  for (const holder of [...lineage, ...own.map(({ mapping }) => mapping)]) {
    const marker = markerNamed(holder, ...unfollowed);
    if (marker) notes.push(`What @${marker.name.replace(/^\w+\./, '')} adds to the schema is not shown.`);
  }
  const unknown = own.filter(({ kind }) => kind === 'unknown').map(({ path }) => `${name}.${path}`);
  if (unknown.length > 0) notes.push(`Any columns of ${unknown.join(', ')} are missing.`);
  for (const { path, association } of own) {
    if (isUnreadable(association?.onDelete)) notes.push(`The on-delete rule of ${name}.${path} cannot be read.`);
  }
  return parent && strategy === 'table-per-class' ? [...notesOnEntity(model, parent), ...notes] : notes;
}
