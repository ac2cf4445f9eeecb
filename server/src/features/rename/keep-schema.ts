import type { Finding } from '../../analysis/finding';
import { fullName, type Attribute } from '../../model/entity';
import type { Marker } from '../../model/facts';
import type { Column, Table } from '../../model/table';
import type { Edit, TextEdit } from '../../syntax/edits';
import type { Project } from '../navigation/project';
import { columnsIn, driftOf, layoutsOf, type Layouts, type NameAfter } from './drift';
import { keeperOf } from './keepers';
import type { Defaults, Spellings } from './keepers/keeper';
import { refuse } from './refusal';
import { errorsByRule, render, tryOut } from './trial';

/** A key made of associations passes a change on, one table a round. */
const mostRounds = 6;

export interface Intent extends Spellings {
  readonly edits: readonly Edit[];
  /** Runs while the model shows the final result, and may refuse it. */
  verify?(): void;
}

/**
 * The edits, with every default name that they would change written out. Which names those are is found by trying the
 * edits on the model, so the result is known to give the same schema.
 */
export function keepingSchema(project: Project, intent: Intent, before: Layouts = layoutsOf(project.engine.model)): TextEdit[] {
  const { engine } = project;
  const errors = errorsByRule(engine);
  const kept = new Set<Table | Column>();
  for (let round = 0; round < mostRounds; round++) {
    const edits = render(project, [...intent.edits, ...writeOut(kept, before, intent)]) ?? refuse(unwritable(kept));
    const drift = tryOut(engine, edits, () => {
      const found = driftOf(before, layoutsOf(engine.model), intent.nameAfter);
      if (found.tables.length + found.columns.length === 0 && !found.reshaped) {
        intent.verify?.();
        checkErrors(errors, errorsByRule(engine));
      }
      return found;
    });
    const moved = [...drift.tables, ...drift.columns];
    if (moved.length === 0)
      return drift.reshaped
        ? refuse(
            `It would change the columns or keys of ${drift.reshaped}: its mapping names the attribute in a way that cannot be edited.`,
          )
        : edits;
    const stubborn = moved.find((item) => kept.has(item));
    if (stubborn) refuse(whyItMoves(stubborn, kept));
    for (const item of moved) kept.add(item);
  }
  return refuse('The database names that depend on it could not all be kept.');
}

function checkErrors(before: ReadonlyMap<string, readonly Finding[]>, after: ReadonlyMap<string, readonly Finding[]>): void {
  for (const [rule, findings] of after) {
    const known = before.get(rule) ?? [];
    const added =
      findings.length > known.length
        ? (findings.find(({ message }) => !known.some((other) => other.message === message)) ?? findings[0])
        : undefined;
    if (added) refuse(`It would break the mapping: ${added.message}`);
  }
}

function writeOut(kept: ReadonlySet<Table | Column>, before: Layouts, spellings: Spellings): Edit[] {
  const byAttribute = new Map<Attribute, (Table | Column)[]>();
  for (const item of kept) {
    const attribute = item.attribute ?? refuse(cannotKeep(item));
    if (item.name === undefined) refuse(cannotKeep(item));
    byAttribute.set(attribute, [...(byAttribute.get(attribute) ?? []), item]);
  }
  return [...byAttribute].flatMap(([attribute, items]) => {
    const layout = before.get(attribute.entity.id);
    const all = layout ? columnsIn(layout).filter((column) => column.attribute === attribute) : [];
    const roles = new Set(items.flatMap((item) => ('role' in item ? item.role : [])));
    const tableName = items.find((item) => 'kind' in item)?.name;
    // The columns of one foreign key are named all together or not at all.
    const columns = all.filter(({ role }) => roles.has(role));
    return (
      keeperOf(attribute).write(throughWrappers({ attribute, tableName, columns }), spellings) ?? refuse(cannotKeep(items[0] ?? attribute))
    );
  });
}

/** A wrapper decorator is given the name as an option. Trying the edit out shows whether it passes that on. */
function throughWrappers({ attribute, tableName, columns }: Defaults): Defaults {
  const { form, markers } = attribute.mapping;
  const opened = <T extends { readonly marker?: Marker }>(holder: T): T => {
    const { marker } = holder;
    const isWrapper = form === 'member' && marker?.form === 'indirect' && markers.includes(marker);
    return isWrapper ? { ...holder, marker: { ...marker, form: 'annotation' } } : holder;
  };
  const editable = { ...attribute, mapping: opened(attribute.mapping) };
  return {
    attribute: editable,
    tableName,
    columns: columns.map((column) => ({ ...column, attribute: editable, mapping: column.mapping && opened(column.mapping) })),
  };
}

export function describe(item: Table | Column): string {
  const name = item.name === undefined ? '' : ` '${item.name}'`;
  return `The ${'role' in item ? 'column' : 'table'}${name} of ${item.attribute ? fullName(item.attribute) : item.entity.name}`;
}

function cannotKeep(item: Table | Column | Attribute): string {
  const what = 'path' in item ? fullName(item) : describe(item);
  return `${what} would get another name, and the present one cannot be written into its mapping automatically. State it there, then try again.`;
}

function whyItMoves(item: Table | Column, kept: ReadonlySet<Table | Column>): string {
  const isShared = [...kept].some(
    ({ attribute, name }) => attribute !== item.attribute && attribute?.mapping === item.attribute?.mapping && name !== item.name,
  );
  return isShared
    ? `${describe(item)} would get another name, and no single name can be written out for it: the entities that share this mapping each derive their own.`
    : cannotKeep(item);
}

function unwritable(kept: ReadonlySet<Table | Column>): string {
  const [first] = kept;
  return first ? cannotKeep(first) : 'One of the places to change cannot be edited automatically.';
}

export const sameNames: NameAfter = ({ name }) => name;
