import { lazily } from '../../jpa/reference/definition';
import type { ReferenceTable } from '../../reference';
import { attributes } from './attributes';
import { classes } from './classes';
import { documents } from './documents';
import type { ElementDefinitions } from './element';
import { persistence } from './persistence';
import { queries } from './queries';
import { tables } from './tables';

function tableOf(definitions: ElementDefinitions): ReferenceTable {
  return lazily(definitions, (define, name) => define(name));
}

export const ormXmlReference: ReferenceTable = tableOf({ ...documents, ...classes, ...attributes, ...tables, ...queries });

export const persistenceXmlReference: ReferenceTable = tableOf(persistence);
