import { fullName, isAssociation, type Association, type Attribute } from '../../model/entity';
import type { Model } from '../../model/model';
import { isWritten, type Column, type Table } from '../../model/table';
import { joined, type Line, type Phrase } from './markup';
import { storesOf, type Store } from './storage';
import type { Occurrence } from './usage';

const columnsShown = 6;

export function nameOrUnknown(name: string | undefined): Phrase {
  return name === undefined ? '(name unknown)' : { code: name };
}

export function tableName({ name, mapping }: Table): Phrase {
  const schema = mapping?.schema?.value;
  return nameOrUnknown(name !== undefined && schema ? `${schema}.${name}` : name);
}

export function firstFew(items: readonly Line[], shown: number, separator?: string): Line {
  return joined(items.length > shown ? [...items.slice(0, shown), [`and ${items.length - shown} more`]] : items, separator);
}

/** One line for where it is stored, and for an association one for its two ends. */
export function attributeFacts(model: Model, occurrence: Occurrence): Line[] {
  const { entity, attribute } = occurrence;
  const otherEnd = isAssociation(attribute) ? model.pairs.otherEnd(attribute) : undefined;
  const own = storesOf(model, occurrence);
  const isMirror = own.length === 0 && otherEnd !== undefined && attribute.association?.owning === false;
  const stores = isMirror ? storesOf(model, { entity: otherEnd.entity, attribute: otherEnd }) : own;
  const stored =
    stores.length > 0
      ? joined(
          stores.map((store) => describeStore(model, store)),
          '; ',
        )
      : [whyNotStored(attribute)];
  const gap = attribute.mapping.gap ?? attribute.gap;
  return [
    [{ code: `${entity.name}.${attribute.path}` }, ' → ', ...stored],
    ...(isAssociation(attribute) ? [describeEnds(model, attribute, otherEnd)] : []),
    ...(gap ? [['Not fully known: ', { text: gap.message }]] : []),
  ];
}

function whyNotStored({ kind, association, gap, column, mapping }: Attribute): string {
  if (kind === 'transient') return 'not stored';
  if (kind === 'computed' || column?.formula || mapping.keyOf) return 'worked out when read, with no column of its own';
  if (association?.sharesKey) return 'joined on the primary key, with no column of its own';
  return kind === 'unknown' || gap || (association && association.owning === undefined) ? 'columns unknown' : 'no column of its own';
}

function describeStore(model: Model, { table, columns, isOwnTable }: Store): Line {
  const listed = firstFew(
    columns.map((column) => describeColumn(model, table, column, !isOwnTable)),
    columnsShown,
  );
  if (isOwnTable) return [`${table.kind} table `, tableName(table), ' with ', ...listed];
  return [table.entity.mapping.view ? 'view ' : 'table ', tableName(table), columns.length > 1 ? ', columns ' : ', column ', ...listed];
}

/** Where a join column and a member's column of one name are one column, the member's options hold. */
function decidingColumn(table: Table, column: Column): Column {
  const isMerged = column.role === 'join' && column.name !== undefined && column.entity.dialect.traits.mergesJoinColumns;
  return (isMerged ? table.columns.find(({ role, name }) => role === 'basic' && name === column.name) : undefined) ?? column;
}

/** A decorator that cannot be followed may change what is only a default. */
function nullabilityOf({ nullable, mapping, attribute }: Column): string {
  const isStated = (mapping?.nullable ?? attribute?.association?.optional) !== undefined;
  return nullable === undefined || (attribute?.mapping.gap && !isStated) ? 'nullability unknown' : nullable ? 'nullable' : 'not null';
}

function describeColumn(model: Model, table: Table, column: Column, withConstraints: boolean): Line {
  const { name, mapping, references } = column;
  const deciding = decidingColumn(table, column);
  const isReadOnly = isWritten(column, 'insertable') === false && isWritten(column, 'updatable') === false;
  const constraints = [
    column.primary || deciding.primary ? 'primary key' : nullabilityOf(deciding),
    ...(mapping?.unique?.value ? ['unique'] : []),
    ...(isReadOnly ? ['read-only'] : []),
  ];
  const referencedTable = references && model.tableName(references.entity);
  const notes: Line[] = [
    ...(withConstraints || column.role === 'basic' || column.role === 'element' ? [[constraints.join(', ')]] : []),
    ...(referencedTable !== undefined && references?.name !== undefined
      ? [['references ', { code: `${referencedTable}.${references.name}` }]]
      : []),
  ];
  return notes.length > 0 ? [nameOrUnknown(name), ' (', ...joined(notes), ')'] : [nameOrUnknown(name)];
}

function describeEnds(model: Model, attribute: Association, otherEnd: Association | undefined): Line {
  const { owning } = attribute.association;
  const side = owning === undefined ? 'Owning side unknown' : owning ? 'Owning side' : 'Inverse side';
  const start = `${side} of a ${attribute.kind}`;
  if (otherEnd) {
    const role = owning === false && otherEnd.association.owning ? 'the owning side is' : 'the other end is';
    return [`${start}; ${role} `, { text: fullName(otherEnd), target: otherEnd.mapping.nameSite }];
  }
  const resolution = model.target(attribute);
  if (resolution.kind !== 'entity') return [start, resolution.kind === 'unknown' ? '; its target is unknown' : '; its target is no entity'];
  const { entity } = resolution;
  const named = model.pairs.namedEnd(attribute);
  const target: Phrase = { text: entity.name, target: entity.mapping.nameSite };
  if (named?.kind === 'unknown') return [`${start} to `, target, '; the other end is unknown'];
  if (named) return [`${start} to `, target, ', which has no association ', { code: attribute.association.otherEnd?.value ?? '' }];
  return [`${start} to `, target, entity.gap ? '; no other end is known' : '; no other end is mapped'];
}
