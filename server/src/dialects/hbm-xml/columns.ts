import { factAt, type Fact, type Marker } from '../../model/facts';
import type { ColumnMapping } from '../../model/mapping';
import { attributeOf, childrenOf, type XmlElement } from '../../syntax/xml/document';
import { assignDefined } from '../common/annotated';
import { categoryOfTypeName } from '../common/databases';

export function markerOf({ name, file, start, end }: XmlElement): Marker {
  return { name, form: 'element', module: '', positional: 0, file, start, end };
}

export function flagOf(element: XmlElement | undefined, name: string, negate = false): Fact<boolean> | undefined {
  const text = element && attributeOf(element, name);
  return text && factAt((text.value.trim() === 'true') !== negate, text);
}

/** What the elements around a column impose on it. */
export type Surroundings = Pick<ColumnMapping, 'table' | 'insertable' | 'updatable'>;

/** The columns of an element, from its `column` attribute or its `<column>` and `<formula>` children. There is always one. */
export function columnsOf(element: XmlElement, around: Surroundings = {}): ColumnMapping[] {
  const type = attributeOf(element, 'type');
  const make = (holder: XmlElement, name: Fact<string> | undefined, formula: boolean): ColumnMapping => {
    const length = attributeOf(holder, 'length') ?? attributeOf(element, 'length');
    return assignDefined<ColumnMapping>(
      { marker: markerOf(holder), name },
      {
        table: around.table,
        nullable: flagOf(holder, 'not-null', true) ?? flagOf(element, 'not-null', true),
        unique: flagOf(holder, 'unique') ?? flagOf(element, 'unique'),
        insertable: flagOf(element, 'insert') ?? around.insertable,
        updatable: flagOf(element, 'update') ?? around.updatable,
        length: length && factAt(Number(length.value) || undefined, length),
        category: categoryOfTypeName(attributeOf(holder, 'sql-type')?.value) ?? categoryOfTypeName(type?.value.replace(/^java\.\w+\./, '')),
        formula: formula || undefined,
      },
    );
  };
  const children = childrenOf(element, 'column', 'formula');
  if (children.length > 0) return children.map((child) => make(child, attributeOf(child, 'name'), child.name === 'formula'));
  return [make(element, attributeOf(element, 'column'), attributeOf(element, 'formula') !== undefined)];
}

export function columnOf(element: XmlElement, around?: Surroundings): ColumnMapping {
  const [first = {}, ...further] = columnsOf(element, around);
  return further.length > 0 ? { ...first, further } : first;
}
