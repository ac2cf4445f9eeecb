import type { XmlElement } from '../syntax/xml/document';
import type { Settings } from './common/settings';
import type { XmlReading } from './common/xml-context';
import { readHbmXml } from './hbm-xml/reader';
import { readOrmXml, type ClassSource } from './orm-xml/reader';
import { readUnits } from './orm-xml/units';

export interface XmlFormat {
  read(root: XmlElement, settings: Settings, classes: ClassSource): XmlReading;
}

/** By the name of the root element. */
export const xmlFormats: ReadonlyMap<string, XmlFormat> = new Map([
  ['entity-mappings', { read: readOrmXml }],
  ['hibernate-mapping', { read: readHbmXml }],
  ['persistence', { read: readUnits }],
  ['hibernate-configuration', { read: readUnits }],
]);
