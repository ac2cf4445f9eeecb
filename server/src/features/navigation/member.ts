import { descendants } from '../../dialects/common/xml-context';
import { rootOf, type Attribute, type Entity } from '../../model/entity';
import type { AttributeMapping, ClassMapping } from '../../model/mapping';
import { capitalise, membersOf } from '../../symbols/members';
import type { ClassDeclaration, MemberDeclaration } from '../../syntax/declarations';
import { encloses, touches, type Site } from '../../syntax/site';
import { attributeOf } from '../../syntax/xml/document';
import { distinctBySite, siteKey, type Engine } from './project';
import { entitiesAround } from './search';

/** A field or accessor that carries an attribute's name. */
export interface CodeName {
  readonly site: Site;
  readonly owner: ClassDeclaration;
  /** `get`, `is` or `set` for a Java accessor, otherwise empty. */
  readonly prefix: string;
}

/** An attribute with every declaration that has to bear the same name: in subclasses, in XML, in an id class. */
export class Member {
  readonly name: string;
  /** As each entity has it. */
  readonly attributes: Attribute[] = [];
  private readonly sites = new Map<string, Site>();

  constructor(
    private readonly engine: Engine,
    readonly mapping: AttributeMapping,
  ) {
    this.name = mapping.name;
    this.add(sitesOf(mapping));
    const namesakes = engine.model.allEntities().flatMap(({ own }) => own.filter(({ name }) => name === mapping.name));
    const pending = new Map(
      namesakes.map((attribute) => [
        attribute,
        [...linkedSites(attribute), ...sharedColumnSites(attribute), ...compositeIdSites(engine, attribute)],
      ]),
    );
    for (let size = -1; size !== pending.size;) {
      size = pending.size;
      for (const [attribute, sites] of pending) {
        if (!sites.some((site) => this.sites.has(siteKey(site)))) continue;
        pending.delete(attribute);
        this.attributes.push(attribute);
        this.add(sites);
      }
    }
  }

  is(mapping: AttributeMapping | undefined): boolean {
    return mapping?.name === this.name && sitesOf(mapping).some((site) => this.sites.has(siteKey(site)));
  }

  /** Accessors count where the ORM may go through them; beside an annotated field they are ordinary code. */
  codeNames(): CodeName[] {
    const usesAccessors = this.attributes.some(({ mapping, declaredIn }) => mapping.access !== 'field' || declaredIn.language === 'xml');
    const names = [...this.sites.values()].flatMap((site): CodeName[] => {
      const owner = classAround(this.engine, site);
      if (!owner?.members.some(({ nameSite }) => nameSite.start === site.start)) return [];
      return owner.members.flatMap((member) => {
        const prefix = prefixIn(member, this.name);
        return prefix === undefined || (prefix !== '' && !usesAccessors) ? [] : [{ site: member.nameSite, owner, prefix }];
      });
    });
    return distinctBySite(names, ({ site }) => site);
  }

  private add(sites: readonly Site[]): void {
    for (const site of sites) this.sites.set(siteKey(site), site);
  }
}

function sitesOf({ nameSite, member }: AttributeMapping): Site[] {
  return member ? [nameSite, member] : [nameSite];
}

function linkedSites({ name, mapping, shadowed, parent, entity }: Attribute): Site[] {
  const holders: readonly ClassMapping[] = !parent ? entity.lineage : parent.embeddable ? [parent.embeddable] : [];
  const declared = [
    mapping,
    ...(shadowed ? [shadowed] : []),
    ...holders.flatMap(({ attributes }) => attributes.filter((other) => other.name === name)),
  ];
  return [...declared.flatMap(sitesOf), ...(mapping.id ? idClassSites(entity, name) : [])];
}

/** TypeORM and MikroORM let the subclasses in one table share a column only under one property name. */
function sharedColumnSites({ entity, parent }: Attribute): Site[] {
  const isShared =
    entity.parent && !parent && entity.strategy === 'single-table' && entity.dialect.traits.looksForOtherEndIn === 'subclasses';
  return isShared ? [rootOf(entity).mapping.nameSite] : [];
}

/** An hbm.xml `<composite-id>` that has a class and no name works like an id class. */
function compositeIdSites({ symbols }: Engine, { name, mapping, parent, entity }: Attribute): Site[] {
  const { site, source } = entity.mapping;
  const root = !parent && mapping.marker?.name.startsWith('key-') ? symbols.sources.xml(site.file)?.root : undefined;
  const id = root && descendants(root).find((element) => element.name === 'composite-id' && encloses(element, mapping.site));
  const className = id && attributeOf(id, 'class')?.value;
  if (!root || !className) return [];
  const qualified = [className.includes('.') ? undefined : attributeOf(root, 'package')?.value, className].filter(Boolean).join('.');
  return [symbols.findClass(qualified, site.file), source].flatMap(
    (holder) => (holder && membersOf(symbols, holder.id).find(name)?.declaration.nameSite) ?? [],
  );
}

function idClassSites({ lineage }: Entity, name: string): Site[] {
  return lineage.flatMap(({ idClass }) => idClass?.members?.filter((member) => member.name === name).map(({ site }) => site) ?? []);
}

export function classAround({ symbols }: Engine, site: Site): ClassDeclaration | undefined {
  return symbols.sources.code(site.file)?.classes.findLast((declaration) => encloses(declaration, site));
}

/** What stands before the attribute's name in the member's name; undefined for a member that is not the attribute's. */
function prefixIn({ name, form, parameterCount, modifiers, file }: MemberDeclaration, attribute: string): string | undefined {
  if (modifiers.includes('static') || form === 'constructor') return undefined;
  if (form !== 'method' || !file.endsWith('.java')) return name === attribute ? '' : undefined;
  const [, prefix, stem = ''] = /^(get|is|set)(.+)$/.exec(name) ?? [];
  return capitalise(stem) === capitalise(attribute) && parameterCount === (prefix === 'set' ? 1 : 0) ? prefix : undefined;
}

/** The attribute whose field or accessor has its name at this place. */
export function attributeDeclaredAt(engine: Engine, file: string, offset: number): { mapping: AttributeMapping; site: Site } | undefined {
  const entities = entitiesAround(engine, file);
  const owner = entities.length > 0 ? classAround(engine, { file, start: offset, end: offset }) : undefined;
  const member = owner?.members.find(({ nameSite }) => touches(nameSite, file, offset));
  if (!owner || !member) return undefined;
  const found = entities
    .flatMap(({ own }) => own)
    .find((attribute) => prefixIn(member, attribute.name) !== undefined && linkedSites(attribute).some((site) => encloses(owner, site)));
  return found && { mapping: found.mapping, site: member.nameSite };
}
