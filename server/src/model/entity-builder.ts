import type { Note } from '../analysis/finding';
import type { Bindings } from '../symbols/types';
import { annotatedSide, defaultAccess, selectByAccess } from './access';
import { bindDeclared } from './declared-type';
import type { Catalog } from './document';
import { flatten, type Attribute, type Entity } from './entity';
import { valueOr } from './facts';
import { lineageOf, type BaseFinder } from './lineage';
import type { Access, AttributeMapping, ClassMapping, Override } from './mapping';

type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };

interface Declaration {
  readonly mapping: AttributeMapping;
  readonly declaredIn: ClassMapping;
  readonly access: Access;
  readonly shadowed?: AttributeMapping;
}

interface Place {
  readonly parent?: Attribute;
  readonly bindings: Bindings;
  /** By path from here; the outermost comes first and wins. */
  readonly overrides: readonly (readonly [string, Override])[];
  readonly embedding: readonly string[];
}

/** More than a table has room for columns in the usual databases. */
const maximumAttributes = 2000;
const maximumEmbeddingDepth = 16;

/** Puts an entity together from its class, the classes above it and the classes that it embeds. */
export class EntityBuilder {
  private count = 0;

  constructor(
    private readonly catalog: Catalog,
    private readonly findBase: BaseFinder,
    private readonly entityWithId: (id: string) => Entity | undefined,
  ) {}

  build(mapping: ClassMapping): Entity {
    const { mappings: lineage, bindings, gap } = lineageOf(mapping, [], this.catalog, this.findBase);
    const above = parentMapping(mapping, lineage);
    const parent = above && this.entityWithId(above.id);
    const level = parent && above ? lineage.slice(0, lineage.indexOf(above)) : lineage;
    const passedOver: AttributeMapping[] = [];
    const entity: Mutable<Entity> = {
      id: mapping.id,
      name: mapping.name,
      entityName: valueOr(mapping.entityName, mapping.qualifiedName?.slice(mapping.qualifiedName.lastIndexOf('.') + 1) ?? mapping.name),
      mapping,
      dialect: mapping.dialect,
      lineage: lineage.slice(),
      parent,
      strategy: valueOr(lineage.find(({ strategy }) => strategy)?.strategy, 'single-table'),
      bindings,
      attributes: [],
      own: [],
      passedOver,
      gap,
    };
    const access = lineage.some(({ source }) => source?.language === 'java') ? defaultAccess(lineage) : undefined;
    const declarations = this.declarations(level, entity, (of) => access ?? annotatedSide(of) ?? 'field', access && passedOver);
    const place: Place = { bindings, overrides: level.flatMap(({ overrides }) => keyed(overrides)), embedding: [] };
    const added = declarations.map((declaration) => this.attribute(declaration, entity, place));
    const inherited = parent?.attributes ?? [];
    entity.attributes = parent ? [...inherited.filter(({ name }) => !added.some((attribute) => attribute.name === name)), ...added] : added;
    entity.own = flatten(added);
    return entity;
  }

  private declarations(
    lineage: readonly ClassMapping[],
    entity: Entity,
    accessOf: (mapping: ClassMapping) => Access,
    passedOver?: AttributeMapping[],
  ): Declaration[] {
    const { plainBasesPersist, redeclaration } = entity.dialect.traits;
    const byName = new Map<string, Declaration>();
    for (const declaredIn of lineage.toReversed()) {
      if (declaredIn.role === 'plain' && !plainBasesPersist && declaredIn !== lineage[0]) continue;
      const access = declaredIn.access?.value ?? accessOf(declaredIn);
      const selection = selectByAccess(declaredIn, access);
      passedOver?.push(...selection.passedOver);
      for (const mapping of selection.chosen) {
        const earlier = byName.get(mapping.name);
        if (!earlier) byName.set(mapping.name, { mapping, declaredIn, access });
        else if (redeclaration === 'base' && earlier.mapping.kind !== 'unknown')
          byName.set(mapping.name, { ...earlier, mapping: narrow(earlier.mapping, mapping), shadowed: mapping });
        else if (mapping.markers.length > 0 || mapping.form !== 'member')
          byName.set(mapping.name, { mapping, declaredIn, access, shadowed: earlier.mapping });
      }
    }
    return [...byName.values()];
  }

  private attribute({ mapping, declaredIn, access, shadowed }: Declaration, entity: Entity, place: Place): Attribute {
    const { name } = mapping;
    const type = bindDeclared(mapping.type, place.bindings);
    const override = place.overrides.length === 0 ? undefined : place.overrides.find(([path]) => path === name)?.[1];
    const attribute: Mutable<Attribute> = {
      name,
      path: place.parent ? `${place.parent.path}.${name}` : name,
      kind: mapping.kind,
      mapping,
      declaredIn,
      entity,
      type,
      column: override?.column ?? mapping.column,
      association: mapping.association,
    };
    if (place.parent) attribute.parent = place.parent;
    if (shadowed) attribute.shadowed = shadowed;
    const repeats = place.parent ? undefined : entity.parent?.attributes.find((other) => other.name === name);
    if (repeats) attribute.repeats = repeats;
    if (override) {
      attribute.override = override;
      const { joinColumns, joinTable } = override;
      if (mapping.association && (joinColumns ?? joinTable))
        attribute.association = {
          ...mapping.association,
          joinColumns,
          joinTable: joinTable ?? (joinColumns ? undefined : mapping.association.joinTable),
        };
    }
    const mayEmbed =
      mapping.kind === 'basic' &&
      type.element.kind === 'class' &&
      !type.container &&
      !mapping.converted &&
      entity.dialect.traits.embedsByType;
    if (mapping.kind === 'embedded' || mapping.kind === 'element-collection' || mayEmbed) this.embed(attribute, access, place);
    return attribute;
  }

  private embed(attribute: Mutable<Attribute>, access: Access, outer: Place): void {
    const { mapping, declaredIn, entity, type } = attribute;
    const classId = mapping.target ? mapping.target.classId : type.element.kind === 'class' ? type.element.id : undefined;
    const inline = mapping.embedding?.inline;
    const embeddable = classId === undefined || inline ? undefined : this.catalog.mappingOfClass(classId, entity.mapping);
    if (
      mapping.kind !== 'embedded' &&
      !inline &&
      (embeddable?.role !== 'embeddable' || mapping.converted || !entity.dialect.traits.embedsByType)
    )
      return;
    if (attribute.kind === 'basic') attribute.kind = 'embedded';
    attribute.embeddable = embeddable;
    attribute.children = [];
    const gap = (message: string): Note => ({ site: mapping.nameSite, message });
    if (mapping.embedding?.open || (!embeddable && !inline))
      return void (attribute.gap = gap(`The class that '${attribute.path}' embeds cannot be followed.`));
    if (
      (embeddable && outer.embedding.includes(embeddable.id)) ||
      outer.embedding.length >= maximumEmbeddingDepth ||
      this.count > maximumAttributes
    )
      return void (attribute.gap = gap(`'${attribute.path}' embeds itself, or too much.`));

    const lineage = embeddable && lineageOf(embeddable, type.element.id === classId ? type.element.args : [], this.catalog, this.findBase);
    const declarations = lineage
      ? this.declarations(lineage.mappings, entity, (of) => (of.source?.form === 'record' ? 'field' : (annotatedSide(of) ?? access)))
      : (inline ?? []).map((part) => ({ mapping: part, declaredIn, access }));
    const prefix = `${attribute.name}.`;
    const passed = outer.overrides.flatMap(([path, override]) =>
      path.startsWith(prefix) ? [[path.slice(prefix.length), override] as const] : [],
    );
    const overrides = [...passed, ...keyed(mapping.overrides), ...(lineage?.mappings.flatMap((of) => keyed(of.overrides)) ?? [])];
    const place: Place = {
      parent: attribute,
      bindings: lineage?.bindings ?? outer.bindings,
      overrides: type.container === 'map' ? overrides.map(([path, override]) => [path.replace(/^value\./, ''), override]) : overrides,
      embedding: embeddable ? [...outer.embedding, embeddable.id] : outer.embedding,
    };
    this.count += declarations.length;
    attribute.gap = lineage?.gap;
    attribute.children = declarations.map((declaration) => this.attribute(declaration, entity, place));
  }
}

function keyed(overrides: readonly Override[] | undefined): (readonly [string, Override])[] {
  return overrides?.map((override) => [override.path.value ?? '', override] as const) ?? [];
}

function parentMapping(mapping: ClassMapping, lineage: readonly ClassMapping[]): ClassMapping | undefined {
  const { joins } = mapping.ancestry;
  const above = lineage.slice(1);
  if (joins === 'never' || (joins === 'if-declared' && !above.some(({ strategy }) => strategy))) return undefined;
  return above.find(({ role }) => role === 'entity');
}

/** Where the base class's declaration holds, a subclass can still aim an association at a narrower target. */
function narrow(base: AttributeMapping, subclass: AttributeMapping): AttributeMapping {
  if (base.association && subclass.association)
    return { ...base, target: subclass.target, type: subclass.type, typeSite: subclass.typeSite, gap: subclass.gap ?? base.gap };
  return base.kind === 'embedded' && subclass.kind === 'embedded'
    ? subclass
    : base.kind === subclass.kind
      ? base
      : { ...base, kind: 'unknown' };
}
