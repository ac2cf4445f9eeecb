import type { Directive } from '../declarations';
import type { Site, Text } from '../site';

/** One XML file as plain data, with the content of its external entities in place. */
export interface XmlFile {
  readonly language: 'xml';
  readonly path: string;
  /** As much of the tree as could be read, also when the file is malformed. */
  readonly root: XmlElement | undefined;
  /** The first fault that makes the file malformed. */
  readonly malformed?: { readonly site: Site; readonly message: string };
  readonly directives: readonly Directive[];
}

/** The site runs from `<` to the end of the closing tag. An included element lies in the included file. */
export interface XmlElement extends Site {
  /** Without its namespace prefix. */
  readonly name: string;
  /** The name in the start tag, prefix and all. */
  readonly nameSite: Site;
  readonly startTagEnd: number;
  readonly attributes: readonly XmlAttribute[];
  readonly children: readonly XmlElement[];
  /** Trimmed character data, CDATA included. */
  readonly text: Text | undefined;
  /** An entity reference among the children that could not be resolved: some of them may be missing. */
  readonly unresolved?: Site;
}

/** The site runs from the name to the closing quote. */
export interface XmlAttribute extends Site {
  readonly name: string;
  readonly value: Text;
}

/** Finds an external entity inside the workspace. */
export type IncludeResolver = (systemId: string, fromFile: string) => { readonly path: string; readonly text: string } | undefined;

export function attributeOf(element: XmlElement, name: string): Text | undefined {
  return element.attributes.find((attribute) => attribute.name === name)?.value;
}

export function childOf(element: XmlElement | undefined, name: string): XmlElement | undefined {
  return element?.children.find((child) => child.name === name);
}

export function childrenOf(element: XmlElement | undefined, ...names: string[]): XmlElement[] {
  return element?.children.filter((child) => names.includes(child.name)) ?? [];
}
