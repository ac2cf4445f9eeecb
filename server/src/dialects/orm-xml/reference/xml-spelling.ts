import { ormContent } from './content-model';

/** Annotations whose counterpart in XML has another name, or is an attribute. */
const renamed = new Map([
  ['@MapsId', 'maps-id'],
  ['@Cacheable', 'cacheable'],
]);

export function toXmlName(javaName: string): string {
  return javaName.replace(/(?<=[a-z])(?=[A-Z])/g, '-').toLowerCase();
}

/** A Java constant as an attribute value: a string loses its quotes, an enum constant its type, and a class gains a package. */
export function toXmlValue(java: string): string {
  return java
    .replace(/^(\w+)\.class$/, (_match, name: string) => `${/^(?:String|Long|Integer)$/.test(name) ? 'java.lang' : 'shop'}.${name}`)
    .replace(/^[A-Z]\w+\.([A-Z_]+)$/, '$1')
    .replace(/^"(.*)"$/, '$1');
}

/** Respells a code span of an annotation's prose. What has no counterpart in XML stays as it is. */
export function toXmlCode(code: string): string {
  const [, at, word, value] = /^(@)?(\w+)(?: = (.+))?$/.exec(code) ?? [];
  if (word === undefined) {
    return code;
  }
  const name = toXmlName(word);
  if (at !== undefined) {
    return renamed.get(code) ?? (name in ormContent ? `<${name}>` : code);
  }
  if (!/^[a-z]/.test(word) || !Object.values(ormContent).some(({ attributes }) => attributes.includes(name))) {
    return name !== word && /^[a-z]/.test(word) && name in ormContent ? `<${name}>` : code;
  }
  return value === undefined ? name : `${name}="${toXmlValue(value)}"`;
}

/** Adds an attribute to the first start tag of an element in an example, unless the tag has it already. */
export function withAttribute(example: string, element: string, attribute: string, value: string): string {
  const startTag = new RegExp(`<${element}((?:\\s+[\\w:-]+="[^"]*")*)(?=/?>)`);
  return example.replace(startTag, (tag, present: string) =>
    new RegExp(`\\s${attribute}="`).test(present) ? tag : `${tag} ${attribute}="${value}"`,
  );
}
