import { factAt, textOf, type Fact } from '../../model/facts';
import type { ColumnMapping, IndexMapping, JoinTableMapping, Override, TableMapping } from '../../model/mapping';
import { siteWithin, type Text } from '../../syntax/site';
import { assignDefined } from '../common/annotated';
import { categoryOfTypeName } from '../common/databases';
import { nonEmpty, type Annotation, type Options } from '../common/options';

/** The annotations of one name, whether they stand alone or inside their plural. */
export function repeated(annotations: readonly Annotation[], name: string, plural = `${name}s`): Options[] {
  return annotations.flatMap((annotation) =>
    annotation.name === name ? [annotation] : annotation.name === plural ? annotation.nested('value', name) : [],
  );
}

export function readColumn(options: Options): ColumnMapping {
  const definition = options.has('columnDefinition') ? options.text('columnDefinition') : undefined;
  const referenced = options.text('referencedColumnName');
  return assignDefined<ColumnMapping>(
    { marker: options.marker, name: options.text('name') ?? (options.name === 'JoinFormula' ? undefined : options.text('value')) },
    {
      table: options.text('table'),
      nullable: options.flag('nullable'),
      unique: options.flag('unique'),
      insertable: options.flag('insertable'),
      updatable: options.flag('updatable'),
      length: options.number('length'),
      precision: options.number('precision'),
      scale: options.number('scale'),
      referenced,
      type: definition,
      category: categoryOfTypeName(definition?.value?.trim().split(/\s/)[0]),
      formula: options.name === 'JoinFormula' || undefined,
    },
  );
}

export function readColumns(options: Options, key: string): readonly ColumnMapping[] | undefined {
  return nonEmpty(options.nested(key, 'JoinColumn').map(readColumn));
}

export function readJoinColumns(annotations: readonly Annotation[]): readonly ColumnMapping[] | undefined {
  const mixed = repeated(annotations, 'JoinColumnOrFormula', 'JoinColumnsOrFormulas').flatMap((either) =>
    either.has('formula') ? either.nested('formula', 'JoinFormula') : either.nested('column', 'JoinColumn'),
  );
  return nonEmpty([...repeated(annotations, 'JoinColumn'), ...repeated(annotations, 'JoinFormula'), ...mixed].map(readColumn));
}

export function readTable(options: Options): TableMapping {
  return {
    marker: options.marker,
    name: options.text('name') ?? options.text('value'),
    schema: options.text('schema') ?? options.text('catalog'),
  };
}

export function readJoinTable(options: Options): JoinTableMapping {
  return {
    ...readTable(options),
    ownerColumns: readColumns(options, 'joinColumns'),
    targetColumns: readColumns(options, 'inverseJoinColumns'),
  };
}

export function readOverrides(annotations: readonly Annotation[]): readonly Override[] | undefined {
  const path = (options: Options): Fact<string> => options.text('name') ?? factAt<string>(undefined, options.marker);
  return nonEmpty<Override>([
    ...repeated(annotations, 'AttributeOverride').map((options) => ({
      marker: options.marker,
      path: path(options),
      column: options.nested('column', 'Column').map(readColumn)[0],
    })),
    ...repeated(annotations, 'AssociationOverride').map((options) => ({
      marker: options.marker,
      path: path(options),
      joinColumns: readColumns(options, 'joinColumns'),
      joinTable: options.has('joinTable') ? options.nested('joinTable', 'JoinTable').map(readJoinTable)[0] : undefined,
    })),
  ]);
}

/** The names in a list such as `a desc, b.c`, each with its own place. An item that is more than a name is unknown. */
export function namesInList(list: Fact<string>): Fact<string>[] {
  const text = textOf(list);
  if (list.value === undefined || !text || list.value.includes('(')) return [factAt<string>(undefined, list)];
  return Array.from(list.value.matchAll(/[^,]+/g)).flatMap(({ 0: item, index }): Fact<string>[] => {
    if (/^\s*(?:asc|desc)?\s*$/i.test(item)) return [];
    const [, space = '', name] =
      /^(\s*)([`"]?[\p{L}_$][\p{L}\d_$.]*[`"]?)(?:\s+(?:asc|desc))?(?:\s+nulls\s+(?:first|last))?\s*$/iu.exec(item) ?? [];
    if (name === undefined) return [factAt<string>(undefined, list)];
    const site = siteWithin(text, index + space.length, index + space.length + name.length);
    const part: Text | undefined = site && { kind: 'text', value: name, ...site };
    const isInPlace = part && part.file === list.file && part.start >= list.start && part.end <= list.end;
    return [isInPlace ? part : { ...factAt(name, list), text: part }];
  });
}

export function readIndexes(table: Options, tableName?: Fact<string>): IndexMapping[] {
  const listed = (key: string, name: string): Options[] => (table.has(key) ? table.nested(key, name) : []);
  const index = (options: Options, unique: boolean, parts: Fact<string>[] | undefined): IndexMapping => ({
    marker: options.marker,
    name: options.text('name'),
    unique,
    by: 'column',
    parts: parts ?? [],
    table: tableName,
  });
  return [
    ...listed('uniqueConstraints', 'UniqueConstraint').map((options) => index(options, true, options.texts('columnNames'))),
    ...listed('indexes', 'Index').map((options) =>
      index(options, options.flag('unique')?.value === true, options.texts('columnList')?.flatMap(namesInList)),
    ),
  ];
}
