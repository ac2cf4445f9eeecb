import { lazily, type Options, respell } from '../../jpa/reference/definition';
import type { Subject, Topic } from '../../reference';
import { ormContent } from './content-model';
import { toXmlCode, toXmlName, toXmlValue, withAttribute } from './xml-spelling';

/** Builds the subject of the element with the given name. Put off until it is asked for, so that loading stays cheap. */
export type ElementDefinition = (name: string) => Subject;
export type ElementDefinitions = Readonly<Record<string, ElementDefinition>>;

/** What XML says in place of the annotation's text. As with annotations, an attribute's example is only its value. */
export type Differences = Partial<Omit<Topic, 'example'>> & { readonly attributes?: Options };

/** An attribute's example is the element's own, with the attribute added where it is not there yet, unless it is whole XML. */
export function element(text: Topic, attributes: Options = {}): ElementDefinition {
  return (name) => ({
    ...text,
    options: lazily(attributes, (attribute, key) => ({
      pitfall: text.pitfall,
      ...attribute,
      example: attribute.example.startsWith('<') ? attribute.example : withAttribute(text.example, name, key, attribute.example),
    })),
  });
}

/** An element that means what an annotation, or one option of an annotation, means. */
export function like(source: Topic | Subject, example: string, differences: Differences = {}): ElementDefinition {
  return (name) => {
    const { attributes, ...text } = differences;
    const inherited = Object.entries('options' in source ? source.options : {})
      .map(([key, option]): [string, Topic] => [toXmlName(key), asAttribute(option)])
      .filter(([key]) => ormContent[name]?.attributes.includes(key));
    return element({ ...respell(source, toXmlCode), ...text, example }, { ...Object.fromEntries(inherited), ...attributes })(name);
  };
}

export function asAttribute(option: Topic): Topic {
  return { ...respell(option, toXmlCode), example: toXmlValue(option.example) };
}

/** An annotation's option, for an XML construct that has another name or shape. */
export function optionOf(annotation: Subject, name: string): Topic {
  const option = annotation.options[name];
  if (option === undefined) {
    throw new Error(`The reference has no option '${name}' for: ${annotation.meaning}`);
  }
  return option;
}
