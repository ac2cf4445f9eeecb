import type { ReferenceTable } from '../../reference';
import { inJava } from './definition';
import { hibernateAssociations } from './hibernate/associations';
import { hibernateCustomSql } from './hibernate/custom-sql';
import { hibernateEntities } from './hibernate/entities';
import { envers } from './hibernate/envers';
import { hibernateExtensionPoints } from './hibernate/extension-points';
import { hibernateGeneration } from './hibernate/generation';
import { hibernateLoading } from './hibernate/loading';
import { hibernateRegistrations } from './hibernate/registrations';
import { hibernateValues } from './hibernate/values';
import { springData } from './spring-data';
import { standard } from './standard';
import { inTypeScript } from './typescript';

/** `jakarta.persistence` and `javax.persistence`, with examples in Java. */
export const jpaReference: ReferenceTable = inJava(standard);

/** The same with examples in TypeScript, and what `@themost/jspa` adds. */
export const jpaTypeScriptReference: ReferenceTable = inTypeScript(jpaReference);

/** Hibernate, Envers and Spring Data. Some names, such as `Index` and `NamedQuery`, are in `jpaReference` too: choose by package. */
export const hibernateReference: ReferenceTable = inJava({
  ...hibernateValues,
  ...hibernateGeneration,
  ...hibernateAssociations,
  ...hibernateEntities,
  ...hibernateCustomSql,
  ...hibernateExtensionPoints,
  ...hibernateRegistrations,
  ...hibernateLoading,
  ...envers,
  ...springData,
});
