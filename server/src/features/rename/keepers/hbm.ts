import { together } from '../../../model/changes';
import { nameColumn, type Keeper } from './keeper';

export const hbmKeeper: Keeper = {
  namedAfter: ({ role, attribute }) => (role === 'basic' || role === 'join' ? [attribute] : []),

  write({ attribute, tableName, columns }, spellings) {
    const table = tableName === undefined ? [] : attribute.entity.dialect.spelling.renameLinkTable(attribute, tableName);
    return together(table, ...columns.map((column) => nameColumn(column, spellings.columnName?.(column))));
  },
};
