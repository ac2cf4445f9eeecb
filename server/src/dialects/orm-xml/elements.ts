import type { Marker } from '../../model/facts';
import type { Symbols } from '../../symbols/symbols';
import { computedText, slot, type Field, type RecordValue, type Value } from '../../symbols/values';
import { siteOf } from '../../syntax/site';
import type { XmlElement } from '../../syntax/xml/document';
import { Annotation } from '../common/options';
import type { XmlClasses } from '../common/xml-context';

/** Repeated child elements, by the name of the annotation's option that lists them. */
const listNames = new Map([
  ['join-column', 'joinColumns'],
  ['inverse-join-column', 'inverseJoinColumns'],
  ['primary-key-join-column', 'pkJoinColumns'],
  ['unique-constraint', 'uniqueConstraints'],
  ['index', 'indexes'],
  ['column-name', 'columnNames'],
]);
const classElements = /^(?:entity|mapped-superclass|embeddable|id-class|entity-listener|converter)$/;

export function camelCase(name: string): string {
  return name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
}

export function annotationName(element: string): string {
  return camelCase(`-${element}`);
}

/** orm.xml mirrors the annotations name for name, so an element is read as the annotation that it stands for. */
export class ElementReader {
  constructor(
    private readonly symbols: Symbols,
    private readonly classes: XmlClasses,
    private readonly module: string,
  ) {}

  annotation(element: XmlElement, name = annotationName(element.name)): Annotation {
    return new Annotation(this.symbols, this.marker(element, name), [], this.record(element));
  }

  /** An XML attribute that is an annotation of its own in code. */
  fromAttribute(element: XmlElement, attribute: string, name = annotationName(attribute)): Annotation[] {
    const found = element.attributes.find((candidate) => candidate.name === attribute);
    if (!found) return [];
    const record: RecordValue = {
      kind: 'record',
      fields: [{ key: 'value', entry: found, ...slot(found.value) }],
      open: false,
      ...siteOf(found),
    };
    return [new Annotation(this.symbols, { ...this.marker(found, name), form: 'indirect' }, [], record)];
  }

  private marker({ file, start, end }: XmlElement | XmlElement['attributes'][number], name: string): Marker {
    return { name, form: 'element', module: this.module, positional: 0, file, start, end };
  }

  private record(element: XmlElement): RecordValue {
    const field = (key: string, value: Value): Field => ({ key, entry: value, ...slot(value) });
    const fields = element.attributes.map(({ name, value }) => {
      const findClass = this.classFinder(element.name, name);
      if (!findClass) return field(camelCase(name), value);
      const id = findClass(value)?.id;
      // Without its class, an entity can still be found by the name that the XML gives it.
      return field(
        name === 'class' ? 'value' : camelCase(name),
        id === undefined ? { ...value, value: this.classes.qualify(value.value), computed: true } : { kind: 'class', id, ...siteOf(value) },
      );
    });
    if (element.text) fields.push(field('value', element.text));
    const isCascade = element.name === 'cascade';
    for (const child of isCascade || element.name === 'attributes' ? [] : element.children) {
      const listName = listNames.get(child.name);
      const value = this.valueOf(child);
      const list = fields.find(({ key }) => key === listName)?.value;
      if (list?.kind === 'list') list.items.push(slot(value));
      else
        fields.push(
          field(
            listName ?? camelCase(child.name),
            listName ? { kind: 'list', items: [slot(value)], open: false, ...siteOf(child) } : value,
          ),
        );
    }
    return { kind: 'record', fields, open: false, label: annotationName(element.name.replace('inverse-', '')), ...siteOf(element) };
  }

  /** Undefined for an attribute that names no class. */
  private classFinder(element: string, attribute: string): XmlClasses['find'] | undefined {
    if (attribute === 'target-entity') return (name) => this.classes.findTarget(name);
    if (attribute === 'target-class' || (attribute === 'class' && element === 'map-key-class'))
      return (name) => this.classes.findValue(name);
    return attribute === 'class' && classElements.test(element) ? (name) => this.classes.find(name) : undefined;
  }

  private valueOf(element: XmlElement): Value {
    if (element.name === 'cascade') {
      return {
        kind: 'list',
        items: element.children.map((child) => slot(computedText(child.name.replace('cascade-', ''), child))),
        open: false,
        ...siteOf(element),
      };
    }
    return element.text && (element.name === 'query' || element.name === 'column-name') ? element.text : this.record(element);
  }
}
