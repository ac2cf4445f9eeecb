import type { Topic } from '../../dialects/reference';
import { encloses, siteOf, type Site } from '../../syntax/site';
import type { XmlElement } from '../../syntax/xml/document';
import { optionOf, subjectOf, type Manual, type Mention } from './mention';

const namespace: Topic = {
  meaning: 'Binds the elements, or a prefix, to an XML namespace, by which the provider picks the schema to validate against.',
  default: 'The elements are in no namespace.',
  pitfall:
    'It is a name, compared letter by letter and never fetched, and it has to match the `version`: Jakarta Persistence 3 has new ones.',
  example: 'xmlns="https://jakarta.ee/xml/ns/persistence/orm"',
};

const schemaLocation: Topic = {
  meaning: 'Pairs a namespace with the address of its schema, for editors and validators.',
  default: 'The provider uses its own copy of the schema either way.',
  pitfall: 'Changing it does not change the version that the provider reads: the namespace and `version` do.',
  example: 'xsi:schemaLocation="https://jakarta.ee/xml/ns/persistence/orm https://jakarta.ee/xml/ns/persistence/orm/orm_3_2.xsd"',
};

/** `text` is that of the cursor's file. */
export function xmlMention(manual: Manual, root: XmlElement, text: string, cursor: Site): Mention | undefined {
  const element = elementAt(root, cursor);
  if (!element) return undefined;
  const subject = `<${element.name}>`;
  const attribute = element.attributes.find((each) => encloses(each, cursor));
  if (attribute) {
    const { name } = attribute;
    const topic = /^xmlns(?::|$)/.test(name)
      ? namespace
      : /(?:^|:)schemaLocation$/.test(name)
        ? schemaLocation
        : optionOf(manual, element.name, name);
    return topic && { site: siteOf(attribute), manual, subject, option: name, topic };
  }
  const site = [element.nameSite, closingName(element, text)].find((each) => each && encloses(each, cursor));
  const topic = subjectOf(manual, element.name);
  return site && topic && { site, manual, subject, topic };
}

/** An element of another file may include the cursor's. */
function elementAt(element: XmlElement, cursor: Site): XmlElement | undefined {
  const isAround = encloses(element, cursor);
  if (!isAround && element.file === cursor.file) return undefined;
  for (const child of element.children) {
    const found = elementAt(child, cursor);
    if (found) return found;
  }
  return isAround ? element : undefined;
}

function closingName({ file, startTagEnd, end, nameSite }: XmlElement, text: string): Site | undefined {
  const opening = text.lastIndexOf(`</${text.slice(nameSite.start, nameSite.end)}`, end - 1);
  return opening < startTagEnd ? undefined : { file, start: opening + 2, end: opening + 2 + nameSite.end - nameSite.start };
}
