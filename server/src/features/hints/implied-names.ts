import type { Entity } from '../../model/entity';
import type { Fact } from '../../model/facts';
import { sameName } from '../../model/layout';
import type { Model } from '../../model/model';
import type { Site } from '../../syntax/site';
import type { Workspace } from '../hover/hover';
import { oneLine } from '../hover/markup';
import { storesOf } from '../hover/storage';
import type { Occurrence } from '../hover/usage';
import { declaredIn, usagesIn, type Declared } from './declared';

export interface NameHint {
  readonly offset: number;
  readonly label: string;
}

const columnsShown = 3;

/** The database names that a file implies without showing them. */
export function impliedNames(workspace: Workspace, file: string): NameHint[] {
  const { model, settings } = workspace;
  const usages = usagesIn(workspace, file);
  const text = usages.length > 0 ? (settings.symbols.sources.text(file) ?? '') : '';
  const entities = usages
    .flatMap((usage) => (usage.isEntity ? usage.entities : []))
    .filter(({ mapping }) => mapping.nameSite.file === file);
  const hints = [
    ...entities.map((entity) => ({ offset: after(entity.mapping.nameSite, text), label: tableLabel(model, entity) })),
    ...declaredIn(usages, file).map((declared) => ({ offset: endOf(declared, text), label: agreedLabel(model, declared) })),
  ];
  return hints
    .filter(({ label }) => label !== '')
    .map(({ offset, label }) => ({ offset, label: oneLine(label) }))
    .sort((a, b) => a.offset - b.offset);
}

/** A naming strategy or a prefix can turn a stated name into one that is written nowhere. */
function isImplied(name: string | undefined, stated: Fact<string> | undefined, nameInCode: string | undefined): name is string {
  return name !== undefined && name !== nameInCode && !sameName(name, stated?.value);
}

function tableLabel(model: Model, entity: Entity): string {
  const { mapping } = entity;
  const name = model.tableName(entity);
  return isImplied(name, mapping.table?.name, entity.name) && !mapping.gap ? `${mapping.view ? 'view' : 'table'}: ${name}` : '';
}

/** A member of a base class or embeddable gets a hint when the entities that leave it alone agree on the name. */
function agreedLabel(model: Model, { occurrences }: Declared): string {
  const labels = new Set(occurrences.filter(({ attribute }) => !attribute.override).map((occurrence) => attributeLabel(model, occurrence)));
  return labels.size === 1 ? [...labels].join('') : '';
}

function attributeLabel(model: Model, occurrence: Occurrence): string {
  if (occurrence.attribute.mapping.gap) return '';
  const labels = storesOf(model, occurrence).flatMap(({ table, columns, isOwnTable }) => {
    if (isOwnTable)
      return isImplied(table.name, table.mapping?.name, occurrence.attribute.name) ? [`${table.kind} table: ${table.name}`] : [];
    const names = columns.flatMap(({ name, mapping, attribute }) =>
      isImplied(name, mapping?.name, attribute?.name) && name !== occurrence.attribute.name ? [name] : [],
    );
    const listed = names.length > columnsShown ? [...names.slice(0, columnsShown), '…'] : names;
    return names.length > 0 ? [`${names.length > 1 ? 'columns' : 'column'}: ${listed.join(', ')}`] : [];
  });
  return labels.join('; ');
}

/** The end of the declaration when that is on the name's line, so that the hint does not part a name from its type. */
function endOf({ site, nameSite }: Declared, text: string): number {
  return site.end < nameSite.end || /[\r\n]/.test(text.slice(nameSite.end, site.end)) ? after(nameSite, text) : site.end;
}

function after({ end }: Site, text: string): number {
  return /['"`]/.test(text.charAt(end)) ? end + 1 : end;
}
