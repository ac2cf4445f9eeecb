import type { Listing } from '../incremental/directory';
import { fileOfId, folderOf } from '../symbols/paths';
import { rootOf, type Entity } from './entity';
import type { Model } from './model';

/** What other files can look up about one file, so that no question has to walk all entities. */
export function listingsOf(file: string, model: Model): Listing[] {
  const { catalog } = model;
  const { generators = [], units = [], mappings } = catalog.document(file);
  const listings: Listing[] = generators.map(({ value }) => [`generator:${value ?? ''}`, file]);
  if (units.length > 0) listings.push([`units:${catalog.projectOf(file)}`, file]);
  for (const { name, mappingFiles } of units) {
    listings.push([`unit:${name}`, file], ...mappingFiles.map((path): Listing => [`listed:${path}`, file]));
    if (mappingFiles.length > 1) listings.push([`lists-files:${catalog.projectOf(file)}`, file]);
  }
  for (const id of mappings) {
    const mapping = catalog.mapping(id);
    if (mapping?.role === 'embeddable' && mapping.ancestry.base?.classId) listings.push([`extended:${mapping.ancestry.base.classId}`, id]);
    const entity = mapping?.role === 'entity' ? model.entity(id) : undefined;
    if (!entity) continue;
    for (const key of new Set([...namesOf(entity), ...partsOf(entity, file), `folder:${folderOf(file)}`])) listings.push([key, id]);
    if (entity.dialect.traits.oneWayOneToMany) listings.push([`project:${catalog.projectOf(file)}`, '']);
  }
  return listings;
}

function namesOf({ name, entityName, mapping, dialect: { traits } }: Entity): string[] {
  const table = mapping.table?.name?.value;
  const keys = [`class:${name}`];
  for (const alias of [entityName, mapping.qualifiedName, traits.references === 'attribute' ? table : undefined])
    if (alias !== undefined && alias !== name) keys.push(`alias:${alias}`);
  if (traits.oneWayOneToMany) for (const each of [name, entityName, table]) if (each) keys.push(`initial:${each.charAt(0).toLowerCase()}`);
  return keys;
}

/** The classes and the other files that an entity is made of. */
function partsOf({ parent, lineage, own }: Entity, file: string): string[] {
  const keys = parent ? [`parent:${parent.id}`] : [];
  const uses = (other: string | undefined): void => {
    if (other !== undefined && other !== file) keys.push(`uses:${other}`);
  };
  for (const { id, role, site, source, idClass } of lineage) {
    if (role !== 'entity') keys.push(`above:${source?.id ?? id}`);
    uses(site.file);
    uses(source?.site.file);
    uses(idClass?.classId && fileOfId(idClass.classId));
  }
  for (const { mapping, declaredIn, embeddable, parent: holder } of own) {
    if (mapping.site.file !== declaredIn.site.file) uses(mapping.site.file);
    uses(mapping.member?.file);
    if (embeddable) uses(embeddable.site.file);
    if (holder) keys.push(`embeds:${declaredIn.source?.id ?? declaredIn.id}`);
    if (holder) uses(declaredIn.site.file);
  }
  return keys;
}

/** The columns that an entity's associations put into other entities' tables. */
export function incomingListingsOf(entity: Entity, model: Model): Listing[] {
  return model
    .layout(entity)
    .remote.flatMap(({ columns, target }) =>
      columns.map(({ name }): Listing => [`incoming:${rootOf(target).id}`, name?.toLowerCase() ?? '']),
    );
}
