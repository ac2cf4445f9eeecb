import { childOrder } from '../../dialects/orm-xml/spelling';
import { together } from '../../model/changes';
import type { Change } from '../../model/dialect';
import { markerNamed } from '../../model/facts';
import type { Column } from '../../model/table';
import type { NewElement } from '../../syntax/edits';
import { siteOf } from '../../syntax/site';
import type { Engine } from '../navigation/project';
import { addMember, type Inverse } from './new-inverse';

/** hbm.xml takes the members of a class in any order, between these. */
const beforeMembers = [
  'meta',
  'subselect',
  'cache',
  'synchronize',
  'comment',
  'tuplizer',
  'key',
  'id',
  'composite-id',
  'discriminator',
  'natural-id',
  'version',
  'timestamp',
];
const members = [
  'property',
  'many-to-one',
  'component',
  'dynamic-component',
  'properties',
  'any',
  'map',
  'list',
  'bag',
  'idbag',
  'array',
  'primitive-array',
  'one-to-one',
  'set',
];

/** The element, and the member that it names where the class is in the workspace. */
export function xmlInverse(engine: Engine, inverse: Inverse): Change {
  const { dialect, mapping } = inverse.target;
  return together(
    dialect.family === 'hbm' ? inHbm(engine, inverse) : inOrmXml(inverse),
    mapping.source ? addMember(inverse, [], true) : [],
  );
}

function className({ owner: { entity } }: Inverse): string {
  return entity.mapping.qualifiedName ?? entity.name;
}

function inOrmXml(inverse: Inverse): Change {
  const {
    owner,
    target: { mapping },
    kind,
    name,
  } = inverse;
  const element: NewElement = { name: kind, attributes: { name, 'target-entity': className(inverse), 'mapped-by': owner.path } };
  const list = markerNamed(mapping, 'Attributes');
  if (list) return [{ op: 'addElement', at: siteOf(list), element, order: childOrder('attributes') }];
  return [
    { op: 'addElement', at: siteOf(mapping.site), element: { name: 'attributes', children: [element] }, order: childOrder('entity') },
  ];
}

function inHbm({ model }: Engine, inverse: Inverse): Change {
  const { owner, target, kind, name } = inverse;
  const { entityName } = owner.entity.mapping;
  const entity: Record<string, string> = entityName?.value ? { 'entity-name': entityName.value } : { class: className(inverse) };
  const { table, others } = model.layout(owner.entity);
  const link = others.find(({ attribute }) => attribute === owner);
  const side = (role: Column['role']): Column[] =>
    (link ?? table).columns.filter((column) => column.attribute === owner && column.role === role);
  const [keys, elements] = [side(link ? 'target' : 'join'), side('owner')];
  if (keys.length === 0 || (link && link.name === undefined) || [...keys, ...elements].some((column) => column.name === undefined))
    return undefined;
  const reference = owner.association.referencedAttribute?.value;
  const key = withColumns('key', reference ? { 'property-ref': reference } : {}, keys);
  const attributes = { name, ...(link && { table: link.mapping?.name?.value ?? link.name ?? '' }), inverse: 'true' };
  const element: NewElement = { name: 'set', attributes, children: [key, withColumns(kind, entity, elements)] };
  return [{ op: 'addElement', at: siteOf(target.mapping.site), element, order: [...beforeMembers, ...members] }];
}

function withColumns(name: string, attributes: Readonly<Record<string, string>>, columns: readonly Column[]): NewElement {
  const [first, ...more] = columns.map((column) => column.mapping?.name?.value ?? column.name ?? '');
  if (more.length === 0) return { name, attributes: first === undefined ? attributes : { ...attributes, column: first } };
  return { name, attributes, children: [first ?? '', ...more].map((column) => ({ name: 'column', attributes: { name: column } })) };
}
