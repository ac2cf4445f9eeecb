import type { Change } from '../../model/dialect';
import type { Attribute } from '../../model/entity';
import { markerNamed, type Marker } from '../../model/facts';
import type { ClassMapping } from '../../model/mapping';
import type { Code, NewElement } from '../../syntax/edits';
import { siteOf } from '../../syntax/site';
import { kebabCase } from '../common/spelling';
import { ormContent } from './reference/content-model';

export function childOrder(element: string): string[] {
  return Object.hasOwn(ormContent, element) ? (ormContent[element]?.children.flat() ?? []) : [];
}

function elementFor(name: string, value: Code | undefined): NewElement {
  if (typeof value !== 'object' || !('options' in value)) return { name, text: typeof value === 'string' ? value : undefined };
  const entries = Object.entries(value.options);
  return {
    name,
    attributes: Object.fromEntries(entries.flatMap(([key, item]) => (typeof item === 'object' ? [] : [[kebabCase(key), String(item)]]))),
    children: entries.flatMap(([key, item]) =>
      typeof item !== 'object' ? [] : [item].flat().map((child) => elementFor(kebabCase(key).replace(/s$/, ''), child)),
    ),
  };
}

/** The child element that says what an annotation would. */
export function addAnnotationElement(parent: Marker, annotation: string, value: Code | undefined): Change {
  const name = kebabCase(annotation);
  const order = childOrder(kebabCase(parent.name));
  return order.includes(name) ? [{ op: 'addElement', at: siteOf(parent), element: elementFor(name, value), order }] : undefined;
}

/** XML can only name a member that the class has. */
export function addIdElement(mapping: ClassMapping, attribute: Attribute | undefined, hasMember: boolean): Change {
  if (!hasMember && mapping.source) return undefined;
  const list = markerNamed(mapping, 'Attributes');
  const id: NewElement = { name: 'id', attributes: { name: attribute?.name ?? 'id' } };
  if (!list)
    return [{ op: 'addElement', at: siteOf(mapping.site), element: { name: 'attributes', children: [id] }, order: childOrder('entity') }];
  if (attribute?.mapping.form !== 'element') return [{ op: 'addElement', at: siteOf(list), element: id, order: childOrder('attributes') }];
  const { site } = attribute.mapping;
  const first = mapping.attributes
    .filter(({ form }) => form === 'element')
    .map((other) => other.site)
    .sort((a, b) => a.start - b.start)[0];
  const column = attribute.column?.name?.value;
  const moved = { ...id, children: column === undefined ? [] : [{ name: 'column', attributes: { name: column } }] };
  return first?.start === site.start
    ? [{ op: 'renameElement', at: site, to: 'id' }]
    : [
        { op: 'remove', at: site },
        { op: 'addElement', at: siteOf(list), element: moved, order: childOrder('attributes') },
      ];
}
