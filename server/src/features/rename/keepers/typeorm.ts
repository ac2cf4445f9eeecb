import { options } from '../../../dialects/common/spelling';
import { together } from '../../../model/changes';
import type { Change } from '../../../model/dialect';
import type { Attribute } from '../../../model/entity';
import type { Column } from '../../../model/table';
import type { Code } from '../../../syntax/edits';
import { siteOf } from '../../../syntax/site';
import { nameColumn, unembedded, type Keeper, type Spellings } from './keeper';

export const typeormKeeper: Keeper = {
  namedAfter: ({ role, attribute, references }) =>
    role === 'basic' ? [attribute] : role === 'join' ? [attribute, references?.attribute] : [],

  write({ attribute, tableName, columns }, spellings) {
    // @TreeLevelColumn takes no options.
    if (attribute.mapping.marker?.name === 'TreeLevelColumn') return undefined;
    const table = tableName === undefined ? [] : joinTable(attribute, tableName);
    return together(
      table,
      attribute.association ? joinColumns(attribute, columns, spellings) : together(...columns.map((column) => nameColumn(column))),
    );
  },

  keepPrefix: ({ entity, mapping, name }) => entity.dialect.spelling.option(mapping.marker, 'prefix', name),
};

/** A schema object may say no more than `joinTable: true`. */
function joinTable(attribute: Attribute, name: string): Change {
  const { spelling } = attribute.entity.dialect;
  return (
    spelling.renameLinkTable(attribute, name) ??
    (attribute.mapping.form === 'object' && !attribute.association?.joinTable?.ownerColumns
      ? spelling.option(attribute.mapping.marker, 'joinTable', options({ name }))
      : undefined)
  );
}

function joinColumns(attribute: Attribute, columns: readonly Column[], { nameAfter }: Spellings): Change {
  const {
    mapping,
    entity: {
      dialect: { spelling },
    },
  } = attribute;
  const markers = new Set(columns.flatMap((column) => (column.mapping?.marker?.form === 'indirect' ? [] : (column.mapping?.marker ?? []))));
  if (markers.size === columns.length)
    return together(...columns.filter((column) => !column.mapping?.name).map((column) => nameColumn(column)));
  const entries = columns.map(unembedded).map(({ name = '', references }): Code => {
    const referenced = columns.length > 1 ? references?.attribute : undefined;
    return options(referenced ? { name, referencedColumnName: nameAfter(referenced) } : { name });
  });
  const value = entries.length === 1 ? (entries[0] ?? entries) : entries;
  if (mapping.form === 'object')
    return columns.some((column) => column.mapping?.referenced) ? undefined : spelling.option(mapping.marker, 'joinColumn', value);
  const marker = columns[0]?.mapping?.marker;
  if (!marker) return spelling.annotate(attribute, 'JoinColumn', value);
  return marker.form === 'annotation' ? [{ op: 'insertArgument', at: siteOf(marker), index: 0, value }] : undefined;
}
