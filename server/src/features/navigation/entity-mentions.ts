import { ColumnBuilder } from '../../model/columns';
import { flatten, isAssociation, isPartOfId, isToOne, type Association, type Attribute, type Entity } from '../../model/entity';
import type { Fact } from '../../model/facts';
import type { ColumnMapping, Override, Target } from '../../model/mapping';
import type { Column } from '../../model/table';
import { resolveTarget } from '../../model/targets';
import { reachableColumns } from '../../rules/shared/columns';
import { indexesOf } from '../../rules/shared/indexes';
import { referencesOf } from '../../rules/shared/references';
import { sameSite, siteOf } from '../../syntax/site';
import { entityChoices } from './class-choices';
import { extraPaths } from './extra-mentions';
import { entityReferent, Fit, type Choice, type Mention, type Sieve } from './mention';
import { idParts, pathMentions, wordIn, type PathScope } from './paths';
import type { Engine } from './project';

/** The names in the options of an entity, of what it inherits and of what it embeds. */
export function entityMentions(engine: Engine, entity: Entity, sieve: Sieve): Mention[] {
  const reader = new EntityMentions(engine, entity, sieve);
  reader.readClass();
  for (const attribute of entity.own) reader.readAttribute(attribute);
  return reader.found;
}

function fitIf(isBest: boolean, isGood = false): Fit {
  return isBest ? Fit.best : isGood ? Fit.good : Fit.poor;
}

function hasColumn({ kind, association }: Attribute): boolean {
  return kind === 'basic' || (isToOne(kind) && association?.owning !== false);
}

const basicsFirst: PathScope['fit'] = (attribute) => fitIf(attribute.kind === 'basic', isToOne(attribute.kind));
const keysFirst: PathScope['fit'] = (attribute) =>
  fitIf(isPartOfId(attribute) || attribute.column?.unique?.value === true, hasColumn(attribute));

class EntityMentions {
  readonly found: Mention[] = [];

  constructor(
    private readonly engine: Engine,
    private readonly entity: Entity,
    private readonly sieve: Sieve,
  ) {}

  readClass(): void {
    const {
      entity,
      engine: { model },
    } = this;
    const { attributes, parent, dialect } = entity;
    for (const mapping of entity.lineage) {
      if (mapping === parent?.mapping) break;
      this.overrides(mapping.overrides, attributes);
      if (parent) this.joinColumns(mapping.keyJoin, parent);
      for (const { keyJoin } of mapping.secondaryTables ?? []) this.joinColumns(keyJoin, entity);
      if (dialect.traits.discriminatorIsMember) this.path(mapping.discriminator?.name, () => ({ attributes, fit: basicsFirst }));
      for (const { className } of mapping.discriminatorMap?.value ?? [])
        this.target({ ...siteOf(className), name: className.value }, className);
    }
    for (const extra of extraPaths(this.engine, entity))
      this.path(extra.fact, () => ({ attributes: extra.attributes, fit: () => Fit.best }));
    for (const { index, within } of indexesOf(entity)) {
      for (const part of index.parts ?? []) {
        // An index on a member has that member as its part, which is no second mention of it.
        if (!this.wants(part) || entity.own.some(({ mapping }) => sameSite(mapping.nameSite, part))) continue;
        if (index.by === 'column') this.column(part, entity, () => Fit.best);
        else
          this.path(part, () => ({
            attributes: within?.children ?? attributes,
            fallback: this.below(model.tableOwner(entity)),
            fit: (each) => fitIf(hasColumn(each)),
          }));
      }
    }
  }

  readAttribute(attribute: Attribute): void {
    const { mapping, children, embeddable, parent } = attribute;
    const { collection } = mapping;
    this.path(mapping.keyOf, () => ({
      attributes: parent?.children ?? this.entity.attributes,
      fallback: this.entity.attributes,
      fit: (each) => fitIf(isAssociation(each)),
    }));
    if (children) this.overrides([...(mapping.overrides ?? []), ...(embeddable?.overrides ?? [])], children);
    if (collection)
      for (const fact of [...(collection.orderBy ?? []), collection.mapKey]) this.path(fact, () => this.elementScope(attribute));
    if (isAssociation(attribute)) this.readAssociation(attribute);
    if (this.statedColumns(attribute).some(({ referenced }) => this.wants(referenced))) {
      for (const { fact, target } of referencesOf(attribute, this.engine.model).flat()) this.referenced(fact, target);
    }
  }

  private readAssociation(attribute: Association): void {
    const { model } = this.engine;
    const { otherEnd, referencedAttribute, mapsId, joinTable } = attribute.association;
    const { attributes } = this.entity;
    for (const target of [attribute.mapping.target, joinTable?.entity]) if (target) this.target(target, target.text);
    this.path(otherEnd?.value === '' ? undefined : otherEnd, () => this.otherEndScope(attribute));
    this.path(referencedAttribute, () => ({ attributes: model.targetEntity(attribute)?.attributes ?? [], fit: keysFirst }));
    this.path(mapsId?.value === '' ? undefined : mapsId, () => {
      const parts = idParts(attributes);
      const isFree = ({ name }: Attribute): boolean =>
        !attributes.some((other) => other !== attribute && other.association?.mapsId?.value === name);
      return {
        attributes: parts.length > 0 ? parts : attributes.filter(isPartOfId),
        fallback: attributes,
        fit: (part) => fitIf(isFree(part), true),
      };
    });
  }

  private otherEndScope(attribute: Association): PathScope {
    const { model } = this.engine;
    const target = model.targetEntity(attribute);
    const attributes = target?.attributes ?? [];
    const isFree = (other: Association): boolean =>
      other.association.owning !== attribute.association.owning &&
      model.pairs.inversesOf(other).every(({ mapping }) => mapping === attribute.mapping);
    const fit = (other: Attribute): Fit =>
      isAssociation(other) && model.pairs.candidates(attribute).includes(other) ? fitIf(isFree(other), true) : Fit.poor;
    return {
      attributes,
      fallback: target?.dialect.traits.looksForOtherEndIn === 'subclasses' ? this.below(target) : idParts(attributes),
      fit,
    };
  }

  private elementScope(attribute: Attribute): PathScope {
    const target = attribute.association && this.engine.model.targetEntity(attribute);
    const attributes = attribute.children ?? target?.attributes ?? [];
    return {
      attributes,
      fallback: [...idParts(attributes), ...(target ? this.below(target) : [])],
      fit: basicsFirst,
      crossesAssociations: true,
    };
  }

  private below(entity: Entity): Attribute[] {
    return this.engine.model.descendants(entity).flatMap(({ attributes }) => attributes);
  }

  private statedColumns({ association, mapping }: Attribute): readonly ColumnMapping[] {
    const table = association?.joinTable ?? mapping.collection?.table;
    return table ? [...(table.ownerColumns ?? []), ...(table.targetColumns ?? [])] : (association?.joinColumns ?? []);
  }

  private overrides(overrides: readonly Override[] | undefined, attributes: readonly Attribute[]): void {
    for (const { path, marker } of overrides ?? []) {
      const isOfKind = (each: Attribute): boolean => (marker.name.startsWith('Association') ? isAssociation(each) : each.kind === 'basic');
      const isLent = (each: Attribute): boolean => each.parent !== undefined || each.declaredIn !== this.entity.mapping;
      const isFree = ({ override }: Attribute): boolean => !override || override.path === path;
      this.path(path, () => ({
        attributes,
        fallback: idParts(attributes),
        fit: (each) => (isOfKind(each) && isLent(each) ? fitIf(isFree(each), true) : Fit.poor),
      }));
    }
  }

  private joinColumns(columns: readonly ColumnMapping[] | undefined, target: Entity): void {
    for (const { referenced } of columns ?? []) if (referenced) this.referenced(referenced, target);
  }

  private referenced(fact: Fact<string>, target: Entity): void {
    const { attributes, dialect } = target;
    if (dialect.traits.references === 'attribute') this.path(fact, () => ({ attributes, fallback: flatten(attributes), fit: keysFirst }));
    else if (this.wants(fact)) this.column(fact, target, ({ primary, mapping }) => fitIf(primary, mapping?.unique?.value === true));
  }

  private column(fact: Fact<string>, holder: Entity, fit: (column: Column) => Fit): void {
    const { model } = this.engine;
    const column = new ColumnBuilder(model, true).find(holder, fact);
    const choices = (): Choice[] =>
      reachableColumns(holder, model).flatMap((each): Choice[] => {
        const name = each.mapping?.name?.value ?? each.name;
        return name === undefined
          ? []
          : [{ name, kind: 'column', fit: fit(each), detail: each.attribute && `${each.entity.name}.${each.attribute.path}` }];
      });
    this.found.push({ ...wordIn(this.engine, fact), referent: column && { kind: 'column', column }, choices });
  }

  /** Class names in XML are read with the rest of their document. */
  private target(target: Target, fact: Fact<string> | undefined): void {
    const { engine, entity } = this;
    if (!this.wants(fact) || engine.catalog.document(entity.mapping.site.file).classNames?.some(({ text }) => sameSite(text, fact))) return;
    const resolution = resolveTarget(engine.model, target, entity.mapping);
    const declared = entity.own.find(({ mapping }) => mapping.target === target)?.type.element.name;
    const referent = entityReferent(resolution.kind === 'entity' ? resolution.entity : undefined);
    const nameOf = (other: Entity): string | undefined =>
      other.dialect.family !== entity.dialect.family ? undefined : other.dialect.family === 'hbm' ? other.entityName : other.name;
    this.found.push({ ...wordIn(engine, fact), referent, choices: (typed) => entityChoices(engine, fact.file, typed, nameOf, declared) });
  }

  private wants(fact: Fact<string> | undefined): fact is Fact<string> {
    return fact?.value !== undefined && this.sieve(fact);
  }

  private path(fact: Fact<string> | undefined, scope: () => PathScope): void {
    if (this.wants(fact)) this.found.push(...pathMentions(this.engine, fact, scope()));
  }
}
