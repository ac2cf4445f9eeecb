import { isKeyOf, type Schema, type SchemaColumn, type SchemaForeignKey, type SchemaTable } from './schema';

/** An entity relationship diagram of the tables. */
export function formatMermaid({ tables }: Schema): string {
  const lines = [...tables.flatMap(tableLines), ...tables.flatMap((table) => table.foreignKeys.map((key) => relationLine(table, key)))];
  return ['erDiagram', ...lines.map((line) => `  ${line}`)].join('\n');
}

function tableLines(table: SchemaTable): string[] {
  const notes = table.notes.map((note) => `unknown note ${quoted(note)}`);
  return [
    `${quoted(table.id)} {`,
    ...[...table.columns.map((column) => columnLine(table, column)), ...notes].map((line) => `  ${line}`),
    '}',
  ];
}

function columnLine(
  { primaryKey, unique, foreignKeys }: SchemaTable,
  { name, unknownName, type, category, nullable }: SchemaColumn,
): string {
  const keys = [
    primaryKey.includes(name) && 'PK',
    foreignKeys.some(({ columns }) => columns.includes(name)) && 'FK',
    unique.some((columns) => columns.length === 1 && columns[0] === name) && 'UK',
  ];
  const shown = word(unknownName ? name.slice(1) : name);
  const remarks = [
    unknownName ? 'unknown name' : shown !== name && name,
    nullable === null ? 'unknown whether nullable' : nullable && 'nullable',
  ]
    .filter(Boolean)
    .join(', ');
  const typeName = type !== undefined && word(type) === type ? type : (category ?? word(type ?? 'unknown'));
  return [typeName, shown, keys.filter(Boolean).join(', '), remarks && quoted(remarks)].filter(Boolean).join(' ');
}

function relationLine(table: SchemaTable, { columns, table: target }: SchemaForeignKey): string {
  const isOptional = table.columns.some(({ name, nullable }) => columns.includes(name) && nullable !== false);
  return `${quoted(table.id)} ${isKeyOf(table, columns) ? '|o' : '}o'}--${isOptional ? 'o|' : '||'} ${quoted(target)} : ${quoted(columns.join(', '))}`;
}

/** The names and types of attributes cannot be quoted. Underscores at both ends would be Markdown, and `direction TB` is a command anywhere. */
function word(text: string): string {
  const plain = text.replace(/[^A-Za-z\d_\u00c0-\u1fff\u3040-\ud7a3]/g, '_').replace(/^(_.*?)_+$/, '$1');
  return /^(?:\d|$|[pfu]k(?!\w))/i.test(plain) ? `_${plain}` : plain.replace(/direction$/i, '$&_');
}

/** Whatever Mermaid, Markdown or HTML could read as syntax becomes an entity code. */
function quoted(text: string): string {
  const syntax = /[^\p{L}\p{N} _.,?']|(?<![\p{L}\p{N}_])_|(?<=^\d+)\.|(?<=^|direction) /giu;
  return `"${(text || ' ').replace(syntax, (character) => `#${character.codePointAt(0)};`)}"`;
}
