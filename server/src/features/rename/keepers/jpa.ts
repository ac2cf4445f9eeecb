import { options } from '../../../dialects/common/spelling';
import { addAnnotationElement, childOrder } from '../../../dialects/orm-xml/spelling';
import { together } from '../../../model/changes';
import type { Change } from '../../../model/dialect';
import type { Attribute } from '../../../model/entity';
import { markerNamed, type Marker } from '../../../model/facts';
import type { Column } from '../../../model/table';
import type { Code, NewElement } from '../../../syntax/edits';
import { siteOf } from '../../../syntax/site';
import { isInLinkTable, nameColumn, type Defaults, type Keeper, type Spellings } from './keeper';

const sides = [
  ['owner', 'joinColumns', 'JoinColumn'],
  ['target', 'inverseJoinColumns', 'InverseJoinColumn'],
] as const;

export const jpaKeeper: Keeper = {
  namedAfter: ({ role, attribute }, inverse) => (role === 'owner' && !attribute?.association?.joinColumns ? [inverse] : [attribute]),

  write(defaults, spellings) {
    const { attribute, columns } = defaults;
    const [first] = columns;
    if (first && isUnlistedInXml(attribute)) return listInXml(attribute, first, spellings);
    const isLinked = (column: Column): boolean => isInLinkTable(column) && !column.mapping?.marker;
    const composite = columns.filter((column) => column.role === 'join' && (column.keyWidth ?? 1) > 1 && !column.mapping?.referenced);
    const single = columns.filter((column) => !isLinked(column) && !composite.includes(column) && !column.mapping?.name);
    return together(
      linkTable({ ...defaults, columns: columns.filter(isLinked) }),
      composite.length > 0 ? compositeKey(attribute, composite) : [],
      ...single.map((column) => nameColumn(column, spellings.columnName?.(column))),
    );
  },
};

function compositeKey(attribute: Attribute, columns: readonly Column[]): Change {
  const named = columns.flatMap(({ name, references }) => (name !== undefined && references ? [{ name, referenced: references }] : []));
  return named.length === columns.length ? attribute.entity.dialect.spelling.setJoinColumns(attribute, named) : undefined;
}

/** The table's name and those of its key columns that have no annotation yet. */
function linkTable({ attribute, tableName, columns }: Defaults): Change {
  const { spelling } = attribute.entity.dialect;
  const marker = (attribute.association?.joinTable ?? attribute.mapping.collection?.table)?.marker;
  const name: Record<string, Code> = tableName === undefined ? {} : { name: tableName };
  const lists = sides.flatMap(([role, key, element]) => {
    const items = columns.filter((column) => column.role === role).map((column) => joinColumn(column, attribute));
    return items.length > 0 ? [{ key, element, items }] : [];
  });
  const isLoneInJava = (items: readonly Code[]): boolean => items.length === 1 && attribute.declaredIn.language === 'java';
  const values = {
    ...name,
    ...Object.fromEntries(lists.map(({ key, items }) => [key, isLoneInJava(items) ? (items[0] ?? items) : items])),
  };
  if (Object.keys(values).length === 0) return [];
  if (!marker) return spelling.annotate(attribute, attribute.association ? 'JoinTable' : 'CollectionTable', options(values));
  const setAll = (on: Marker, all: Record<string, Code>): Change[] =>
    Object.entries(all).map(([key, value]) => spelling.option(on, key, value));
  if (marker.form !== 'element') return together(...setAll(marker, values));
  return together(
    ...setAll(marker, name),
    ...lists.flatMap(({ element, items }) => items.map((item) => addAnnotationElement(marker, element, item))),
  );
}

function joinColumn({ name = '', references, keyWidth = 1 }: Column, { mapping }: Attribute): Code {
  const values: Record<string, Code> = keyWidth > 1 ? { name, referencedColumnName: references?.name ?? '' } : { name };
  return options(values, { name: 'JoinColumn', module: mapping.marker?.module ?? '' });
}

/** A class that XML maps gets no annotations, which the provider may not even read. */
function isUnlistedInXml({ declaredIn, mapping, kind }: Attribute): boolean {
  return declaredIn.language === 'xml' && mapping.form === 'member' && mapping.markers.length === 0 && kind === 'basic';
}

function listInXml(attribute: Attribute, { name = '' }: Column, { nameAfter }: Spellings): Change {
  const { declaredIn } = attribute;
  const basic: NewElement = {
    name: 'basic',
    attributes: { name: nameAfter(attribute) },
    children: [{ name: 'column', attributes: { name } }],
  };
  const list = markerNamed(declaredIn, 'Attributes');
  if (list) return [{ op: 'addElement', at: siteOf(list), element: basic, order: childOrder('attributes') }];
  return [
    { op: 'addElement', at: siteOf(declaredIn.site), element: { name: 'attributes', children: [basic] }, order: childOrder('entity') },
  ];
}
