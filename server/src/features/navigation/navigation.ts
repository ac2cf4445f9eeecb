import type { Entity } from '../../model/entity';
import { siteOfColumn } from '../../model/table';
import { sameSite, siteOf, touches, type Site } from '../../syntax/site';
import { attributeDeclaredAt, classAround, Member } from './member';
import { attributeMeant, type Referent } from './mention';
import { distinctBySite, textAt, type Engine } from './project';
import { mentionAt, mentionsOfWords } from './search';

/** The name at a place, in a mapping or where code declares it. */
export interface Subject {
  readonly site: Site;
  readonly referent: Referent;
  /** It is the declaration in code, where the language has its own tools. */
  readonly inCode: boolean;
}

export function subjectAt(engine: Engine, file: string, offset: number): Subject | undefined {
  const declared = attributeDeclaredAt(engine, file, offset);
  if (declared) return { site: declared.site, referent: { kind: 'attribute', mapping: declared.mapping }, inCode: true };
  const mention = mentionAt(engine, file, offset);
  if (!mention?.referent) return undefined;
  const { site, referent, declares } = mention;
  // The key of a schema object that has no class is all the declaration there is.
  const inCode = declares === true && referent.kind === 'attribute' && referent.mapping.form !== 'element' && !referent.mapping.member;
  return { site, referent, inCode };
}

export function definitionAt(engine: Engine, file: string, offset: number): { readonly origin: Site; readonly target: Site } | undefined {
  const mention = mentionAt(engine, file, offset);
  const target = mention?.referent && declarationOf(mention.referent);
  return mention && target && !sameSite(target, mention.site) ? { origin: mention.site, target: siteOf(target) } : undefined;
}

function declarationOf(referent: Referent): Site {
  if (referent.kind === 'attribute') return referent.mapping.member ?? referent.mapping.nameSite;
  return referent.kind === 'column' ? siteOfColumn(referent.column) : referent.site;
}

function referentAt(engine: Engine, file: string, offset: number): Referent | undefined {
  return subjectAt(engine, file, offset)?.referent ?? classDeclaredAt(engine, file, offset);
}

export function isNamedAt(engine: Engine, file: string, offset: number): boolean {
  return referentAt(engine, file, offset) !== undefined;
}

/** The uses in mappings and queries. Those in ordinary code are the language's to find. */
export function referencesAt(engine: Engine, file: string, offset: number, withDeclarations: boolean): Site[] {
  const referent = referentAt(engine, file, offset);
  if (!referent || referent.kind === 'file') return [];
  const mapping = attributeMeant(referent);
  const declaration = declarationOf(referent);
  if (!mapping) return sorted([...classReferences(engine, declaration), ...(withDeclarations ? [declaration] : [])]);
  const member = new Member(engine, mapping);
  const columns = member.attributes.flatMap(({ entity }) =>
    engine.model.layout(entity).table.columns.filter(({ attribute }) => member.is(attribute?.mapping)),
  );
  const words = new Set([
    member.name,
    ...columns.flatMap(({ name, mapping: stated }) => [name ?? member.name, stated?.name?.value ?? member.name]),
  ]);
  const uses = mentionsOfWords(engine, [...words]).filter((mention) => member.is(attributeMeant(mention.referent)));
  return sorted([...uses, ...(withDeclarations ? member.codeNames() : [])].map(({ site }) => site));
}

function classDeclaredAt(engine: Engine, file: string, offset: number): Referent | undefined {
  const isMapped = engine.catalog.document(file).mappings.length > 0 || engine.model.directory.get(`uses:${file}`).length > 0;
  const site = isMapped ? classAround(engine, { file, start: offset, end: offset })?.nameSite : undefined;
  return site && touches(site, file, offset) ? { kind: 'class', site } : undefined;
}

function classReferences(engine: Engine, declaration: Site): Site[] {
  const name = textAt(engine, declaration).replace(/.*\./, '');
  const aliases = engine.model
    .entitiesNamed(name, declaration.file)
    .flatMap(({ entityName, mapping }) => [entityName ?? name, mapping.table?.name?.value ?? name]);
  const uses = mentionsOfWords(engine, [name, ...aliases]).filter(
    ({ referent }) => referent?.kind === 'class' && sameSite(referent.site, declaration),
  );
  return uses.map(({ site }) => site);
}

function sorted(sites: readonly Site[]): Site[] {
  return distinctBySite(sites, (site) => site).map(siteOf);
}

export interface EntitySymbol {
  readonly name: string;
  readonly kind: 'entity' | 'table';
  /** An entity's table, or a table's entity. */
  readonly container: string | undefined;
  readonly site: Site;
}

const mostSymbols = 500;

/** Entities and tables whose names have the query's letters in order, the closest matches first. */
export function entitySymbols({ model }: Engine, query: string, isShown: (file: string) => boolean = () => true): EntitySymbol[] {
  const wanted = query.toLowerCase().replace(/\s/g, '');
  const symbolsOf = (entity: Entity): EntitySymbol[] => {
    const { table, others } = model.layout(entity);
    const tables = (model.tableOwner(entity) === entity ? [table, ...others] : others).flatMap(
      ({ name, mapping, attribute }): EntitySymbol[] => {
        const site = siteOf(mapping?.name ?? attribute?.mapping.nameSite ?? entity.mapping.nameSite);
        return !name || name === entity.name
          ? []
          : [{ name, kind: 'table', container: attribute ? `${entity.name}.${attribute.path}` : entity.name, site }];
      },
    );
    return [{ name: entity.name, kind: 'entity', container: table.name, site: siteOf(entity.mapping.nameSite) }, ...tables];
  };
  const matches = model
    .allEntities()
    .flatMap(symbolsOf)
    .filter(({ name, site }) => hasInOrder(name.toLowerCase(), wanted) && isShown(site.file));
  const distance = ({ name }: EntitySymbol): number => (name.toLowerCase().includes(wanted) ? name.length : 1000 + name.length);
  return matches.sort((a, b) => distance(a) - distance(b)).slice(0, mostSymbols);
}

function hasInOrder(name: string, letters: string): boolean {
  let position = 0;
  for (const letter of letters) if ((position = name.indexOf(letter, position) + 1) === 0) return false;
  return true;
}
