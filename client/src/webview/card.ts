import type { Location } from 'vscode-languageclient';
import type { DiagramColumn, DiagramEntity } from '../../../server/src/lsp/protocol';
import { button, element } from './dom';

export interface CardOptions {
  readonly current: boolean;
  readonly columns: readonly DiagramColumn[];
  /** The association that a column serves, which stands in for a name that is not known. */
  readonly associationOf: (column: DiagramColumn) => string | undefined;
  readonly hiddenNeighbours: number;
  readonly reveal: (location: Location) => void;
  readonly showAllColumns: () => void;
  readonly showNeighbours: () => void;
}

function nameOrUnknown(className: string, name: string | null, unknown: string): HTMLElement {
  return element('span', name === null ? `${className} unknown` : className, name ?? unknown);
}

function header(entity: DiagramEntity, reveal: CardOptions['reveal']): HTMLElement {
  const title = entity.worstFinding ? `${entity.name} has ${entity.worstFinding}s` : entity.name;
  return button(
    'header',
    title,
    () => reveal(entity.location),
    element('span', 'name', entity.name),
    nameOrUnknown('table', entity.table, 'unknown table'),
    ...(entity.worstFinding ? [element('span', 'finding', entity.worstFinding)] : []),
  );
}

function columnRow(column: DiagramColumn, { reveal, associationOf }: CardOptions): HTMLElement {
  const association = column.name === null ? associationOf(column) : undefined;
  const traits = [column.type, column.primary && 'primary key', column.foreign && 'foreign key', column.nullable ? 'nullable' : 'not null'];
  return button(
    column.primary ? 'column primary' : 'column',
    `${column.name ?? 'Unknown name'}: ${traits.filter(Boolean).join(', ')}`,
    () => reveal(column.location),
    element('span', 'key', column.primary ? 'PK' : column.foreign ? 'FK' : ''),
    nameOrUnknown('name', column.name, association ? `unknown (${association})` : 'unknown'),
    element('span', 'type', column.type === null ? '' : `${column.type}${column.nullable ? '?' : ''}`),
  );
}

export function card(entity: DiagramEntity, options: CardOptions): HTMLElement {
  const hiddenColumns = entity.columns.length - options.columns.length;
  const footer = element('div', 'footer');
  if (hiddenColumns > 0) footer.append(button('more-columns', 'Show every column', options.showAllColumns, `+${hiddenColumns} columns`));
  if (options.hiddenNeighbours > 0) {
    footer.append(button('more-entities', 'Show the related entities', options.showNeighbours, `+${options.hiddenNeighbours} related`));
  }
  const classes = ['card', entity.worstFinding, options.current && 'current'].filter(Boolean).join(' ');
  return element(
    'section',
    classes,
    header(entity, options.reveal),
    ...options.columns.map((column) => columnRow(column, options)),
    footer,
  );
}
