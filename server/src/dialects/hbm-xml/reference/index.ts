import type { ReferenceTable } from '../../reference';
import { associationElements } from './associations';
import { classParts } from './class-parts';
import { classElements } from './classes';
import { collectionParts } from './collection-parts';
import { collectionElements } from './collections';
import { documentElements } from './document';
import { identifierElements } from './identifiers';
import { loadingElements } from './loading';
import { queryElements } from './queries';
import { resultElements } from './query-results';
import { valueElements } from './values';

/** The elements of hbm.xml, with their attributes as options. */
export const hbmReference: ReferenceTable = {
  ...documentElements,
  ...classElements,
  ...classParts,
  ...identifierElements,
  ...valueElements,
  ...associationElements,
  ...collectionElements,
  ...collectionParts,
  ...loadingElements,
  ...queryElements,
  ...resultElements,
};

export { hibernateCfgReference } from './configuration';
