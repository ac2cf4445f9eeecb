import { associations } from './associations';
import { classes } from './classes';
import { collections } from './collections';
import { graphs } from './graphs';
import { identifiers } from './identifiers';
import { lifecycle } from './lifecycle';
import { queries } from './queries';
import { tables } from './tables';
import { values } from './values';

/** Every annotation of Jakarta Persistence 3.2, as the Java, TypeScript and XML references derive from it. */
export const standard = {
  ...classes,
  ...identifiers,
  ...tables,
  ...values,
  ...associations,
  ...collections,
  ...lifecycle,
  ...queries,
  ...graphs,
};
