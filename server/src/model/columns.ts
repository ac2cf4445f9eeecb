import { chainOf, flatten, isAssociation, isPartOfId, isToOne, type Association, type Attribute, type Entity } from './entity';
import { isUnreadable, valueOr, type Fact } from './facts';
import type { ColumnMapping } from './mapping';
import type { Column } from './table';
import { unquote } from './table';

export interface JoinRequest {
  readonly entity: Entity;
  readonly attribute?: Attribute;
  readonly role: Column['role'];
  readonly stated: readonly ColumnMapping[] | undefined;
  readonly target: Entity | undefined;
  /** Stands in for the target's key. */
  readonly referenced?: readonly Column[];
  readonly primary: boolean;
  readonly nullable: boolean | undefined;
  name(stated: string | undefined, referenced: Column | undefined, count: number): string | undefined;
}

export interface ColumnSource {
  targetEntity(attribute: Attribute): Entity | undefined;
  key(entity: Entity): readonly Column[] | undefined;
}

/** Keys of keys can double at each step, so one that rests on more than this many is unknown. */
const maximumKeys = 100;

/** Works out the columns of attributes. Keys can be made of associations, so it guards against rings of them. */
export class ColumnBuilder {
  private readonly visiting = new Set<Entity | Attribute>();
  private keys = 0;

  /** Without `cachedKeys` it works keys out itself, which is what the cache does. */
  constructor(
    private readonly model: ColumnSource,
    private readonly cachedKeys: boolean,
  ) {}

  /** Undefined when any part of it is unknown. */
  key(entity: Entity): readonly Column[] | undefined {
    if (this.cachedKeys) return this.model.key(entity);
    return ++this.keys > maximumKeys ? undefined : this.guarded(entity, () => this.computeKey(entity));
  }

  /** The columns that an attribute has in its entity's tables. */
  of(attribute: Attribute): readonly Column[] {
    if (attribute.kind === 'basic' || attribute.mapping.embedding?.whole) return basicColumns(attribute, 'basic');
    if (!isAssociation(attribute) || !holdsJoinColumns(attribute)) return [];
    return this.guarded(attribute, () => this.toOneColumns(attribute)) ?? [];
  }

  join(request: JoinRequest): Column[] {
    const { entity, attribute, role, target, primary } = request;
    const stated = request.stated ?? [];
    const make = (mapping: ColumnMapping | undefined, references: Column | undefined, keyWidth: number): Column => ({
      name: isUnreadable(mapping?.name) ? undefined : request.name(mapping?.name?.value, references, keyWidth),
      role,
      entity,
      attribute,
      mapping,
      primary,
      nullable: !primary && request.nullable !== false && valueOr(mapping?.nullable, true) && request.nullable,
      references,
      keyWidth,
    });
    const key = request.referenced ?? (target && this.key(target));
    const [first] = stated;
    if (!first || (stated.length === 1 && !first.name && !first.referenced && !first.formula)) {
      return key ? key.map((column) => make(first, column, key.length)) : [make(first, undefined, 1)];
    }
    return stated.flatMap((mapping, index) => {
      const referenced = mapping.referenced
        ? target && this.find(target, mapping.referenced)
        : key?.length === stated.length
          ? key[index]
          : undefined;
      return mapping.formula ? [] : [make(mapping, referenced, stated.length)];
    });
  }

  /** The column of `target` that a `referencedColumnName` means. */
  find(target: Entity, { value: wanted }: Fact<string>): Column | undefined {
    if (wanted === undefined) return undefined;
    const { naming, traits } = target.dialect;
    const attributes = flatten(target.attributes).filter((attribute) => !isInsideValue(attribute));
    if (traits.references === 'attribute') {
      const named = attributes.filter(({ name }) => name === wanted);
      const found = named.find(({ parent }) => !parent) ?? named[0];
      return found && this.of(found)[0];
    }
    const names = [unquote(wanted).toLowerCase(), naming.stated(wanted).toLowerCase()];
    const matches = ({ name }: Column): boolean => name !== undefined && names.includes(name.toLowerCase());
    const among = (candidates: readonly Attribute[]): Column | undefined =>
      candidates.flatMap((attribute) => this.of(attribute)).find(matches);
    const inherited = (): Column | undefined => target.parent && this.find(target.parent, { ...target.mapping.nameSite, value: wanted });
    return (
      this.key(target)?.find(matches) ??
      among(attributes.filter(({ kind }) => kind === 'basic')) ??
      among(attributes.filter(isAssociation)) ??
      inherited()
    );
  }

  private guarded<T>(item: Entity | Attribute, compute: () => T): T | undefined {
    if (this.visiting.has(item)) return undefined;
    this.visiting.add(item);
    const result = compute();
    this.visiting.delete(item);
    return result;
  }

  private computeKey(entity: Entity): readonly Column[] | undefined {
    const { parent, mapping, dialect } = entity;
    if (parent && (entity.strategy !== 'joined' || !parent.attributes.some(({ mapping }) => mapping.id))) {
      if (!entity.own.some(isPartOfId)) return this.key(parent);
    } else if (parent) {
      const referenced = this.key(parent);
      const name = (stated: string | undefined, column: Column | undefined): string | undefined =>
        stated === undefined ? column?.name : dialect.naming.stated(stated);
      return (
        referenced &&
        this.join({ entity, role: 'parent', stated: mapping.keyJoin, target: parent, referenced, primary: true, nullable: false, name })
      );
    }
    const attributes = flatten(entity.attributes);
    const parts = attributes.filter(isPartOfId);
    const isUncertain = (attribute: Attribute): boolean => attribute.kind === 'unknown' || attribute.gap !== undefined;
    // Options that cannot be read may add to the key, though nobody adds to a generated one.
    const mayBeWider = !parts.some(({ mapping }) => mapping.generated) && attributes.some(({ mapping }) => isUnreadable(mapping.id));
    if (parts.length === 0 || parts.some(isUncertain) || mayBeWider) return undefined;
    const suppliers = new Set<Attribute>();
    const columns: Column[] = [];
    for (const part of parts) {
      const supplier = supplierOf(part) ?? part;
      if (suppliers.has(supplier)) continue;
      suppliers.add(supplier);
      const own = this.of(supplier);
      if (isAssociation(supplier) && (own.length === 0 || own.some(({ references }) => !references))) return undefined;
      columns.push(...own.filter(({ name }) => name === undefined || !columns.some((column) => column.name === name)));
    }
    return columns;
  }

  private toOneColumns(attribute: Association): readonly Column[] {
    const { association, entity } = attribute;
    const target = this.model.targetEntity(attribute);
    const path = association.referencedAttribute?.value;
    const parts =
      path === undefined || !target
        ? undefined
        : flatten(target.attributes).filter((part) => part.path === path || part.path.startsWith(`${path}.`));
    const required = valueOr(association.optional, entity.dialect.traits.nullableAssociations);
    return this.join({
      entity,
      attribute,
      role: 'join',
      stated: association.joinColumns,
      target: association.referencedAttribute ? undefined : target,
      referenced: parts?.length ? parts.flatMap((part) => this.of(part)) : undefined,
      primary: isPartOfId(attribute) || association.mapsId !== undefined,
      nullable: isRelaxed(attribute, entity.dialect.traits.redeclaration === 'subclass') || required,
      name: (stated, referenced, count) => entity.dialect.naming.joinColumn(attribute, stated, referenced, count),
    });
  }
}

export function holdsJoinColumns({ kind, association }: Association): boolean {
  return isToOne(kind) && association.owning === true && !association.joinTable && !association.sharesKey;
}

/** Inside an element collection, or inside a value that is stored whole. */
export function isInsideValue({ parent }: Attribute): boolean {
  return (
    parent !== undefined && (parent.kind === 'element-collection' || parent.mapping.embedding?.whole === true || isInsideValue(parent))
  );
}

/** The association whose join columns stand in for this part of the id. */
export function supplierOf(part: Attribute): Attribute | undefined {
  if (!isPartOfId(part)) return undefined;
  const names = chainOf(part).map(({ name }) => name);
  const paths = names.flatMap((name, index) =>
    index === 0 ? ['', name] : [names.slice(1, index + 1).join('.'), names.slice(0, index + 1).join('.')],
  );
  return part.entity.attributes.find(
    ({ association }) => association?.mapsId?.value !== undefined && !association.sharesKey && paths.includes(association.mapsId.value),
  );
}

function isRelaxed(attribute: Attribute, inSubclass: boolean): boolean {
  const { parent, strategy, dialect } = attribute.entity;
  if (inSubclass && parent && strategy === 'single-table' && dialect.traits.relaxesSubclassColumns) return true;
  return attribute.parent !== undefined && (attribute.parent.mapping.embedding?.nullable === true || isRelaxed(attribute.parent, false));
}

export function basicColumns(attribute: Attribute, role: 'basic' | 'element'): Column[] {
  const { entity, column: stated } = attribute;
  const { naming, traits } = entity.dialect;
  const primary = isPartOfId(attribute);
  // TypeORM relaxes the outermost embedded values of a whole hierarchy, and only those.
  const relaxed =
    traits.mergesJoinColumns && attribute.parent
      ? entity.strategy === 'single-table' && entity.lineage.some(({ strategy }) => strategy) && !attribute.parent.parent
      : isRelaxed(attribute, true);
  const make = (mapping: ColumnMapping | undefined): Column => {
    const given = mapping?.name?.value;
    const isDefaultElement = attribute.kind === 'element-collection' && given === undefined;
    return {
      name: isUnreadable(mapping?.name)
        ? undefined
        : isDefaultElement
          ? naming.collectionColumn(attribute, 'element')
          : naming.column(attribute, given),
      role,
      entity,
      attribute,
      mapping,
      primary,
      nullable: !primary && (relaxed || valueOr(mapping?.nullable, traits.nullableColumns)),
    };
  };
  if (!stated?.further && !stated?.formula) return [make(stated)];
  return [stated, ...(stated.further ?? [])].filter(({ formula }) => !formula).map(make);
}
