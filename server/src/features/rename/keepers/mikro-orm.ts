import { together } from '../../../model/changes';
import type { Attribute } from '../../../model/entity';
import { factAt } from '../../../model/facts';
import { nameColumn, unembedded, type Keeper } from './keeper';

export const mikroKeeper: Keeper = {
  namedAfter: ({ role, attribute }) => (role === 'basic' || role === 'join' ? [attribute] : []),

  write({ attribute, tableName, columns }) {
    const { spelling } = attribute.entity.dialect;
    const table = tableName === undefined ? [] : spelling.renameLinkTable(attribute, tableName);
    if (columns.length < 2) return together(table, ...columns.map((column) => nameColumn(column)));
    return together(
      table,
      spelling.option(
        attribute.mapping.marker,
        'joinColumns',
        columns.map((column) => unembedded(column).name ?? ''),
      ),
    );
  },

  /** Whether a stated prefix follows the outer one or replaces it depends on the set-up, so both are put to the naming. */
  keepPrefix(embedded) {
    const {
      entity: {
        dialect: { naming, spelling },
      },
      mapping,
    } = embedded;
    if (embedded.column?.name) return [];
    const partOf = (parent: Attribute): string | undefined => naming.column({ ...embedded, parent }, 'part');
    const prefixed = (prefix: string): Attribute => ({
      ...embedded,
      mapping: { ...mapping, embedding: { ...mapping.embedding, prefix: factAt(prefix, mapping.site) } },
    });
    const prefixes = [{ ...embedded, parent: undefined }, embedded].flatMap((parent) => partOf(parent)?.slice(0, -'part'.length) ?? []);
    const prefix = prefixes.find((candidate) => partOf(prefixed(candidate)) === partOf(embedded));
    return prefix === undefined ? undefined : spelling.option(mapping.marker, 'prefix', prefix);
  },
};
