import { Directory } from '../incremental/directory';
import { Cell, Memo, type Graph } from '../incremental/graph';
import { fileOfId, folderOf, nearest } from '../symbols/paths';
import { ColumnBuilder } from './columns';
import type { Dialect } from './dialect';
import type { Catalog } from './document';
import { rootOf, type Attribute, type Entity } from './entity';
import { EntityBuilder } from './entity-builder';
import { buildLayout } from './layout';
import { statedName } from './link-tables';
import type { ClassMapping, Target } from './mapping';
import { Pairs } from './pairs';
import type { Column, Layout } from './table';
import { resolveAssociation, type Resolution } from './targets';

/** Entities, associations and tables, each worked out when first asked for and kept until something it rests on changes. */
export class Model {
  readonly pairs = new Pairs(this);
  /** False until every file has been listed, and so until "no entity has this name" can be said. */
  readonly complete = new Cell(false);
  /** Filled from `listings.ts`, which names the keys. */
  readonly directory = new Directory();
  private readonly build: (mapping: ClassMapping) => Entity;
  private readonly entities: Memo<Entity | undefined>;
  private readonly keys: Memo<readonly Column[] | undefined>;
  private readonly layouts: Memo<Layout | undefined>;

  constructor(
    graph: Graph,
    readonly catalog: Catalog,
  ) {
    const findBase = (base: Target, from: ClassMapping): ClassMapping | undefined => {
      if (base.classId !== undefined) return catalog.mappingOfClass(base.classId, from);
      return base.name === undefined ? undefined : catalog.mappingNamed(base.name, from);
    };
    this.build = (mapping) => new EntityBuilder(catalog, findBase, (parent) => this.entity(parent)).build(mapping);
    this.entities = new Memo(graph, (id) => {
      const mapping = catalog.mapping(id);
      return mapping?.role === 'entity' ? this.build(mapping) : undefined;
    });
    const ofEntity = <T>(compute: (entity: Entity) => T): Memo<T | undefined> =>
      new Memo(graph, (id) => {
        const entity = this.entity(id);
        return entity && compute(entity);
      });
    this.keys = ofEntity((entity) => new ColumnBuilder(this, false).key(entity));
    this.layouts = ofEntity((entity) => buildLayout(this, entity));
  }

  get isComplete(): boolean {
    return this.complete.get();
  }

  entity(id: string): Entity | undefined {
    return this.entities.get(id);
  }

  entitiesIn(file: string): Entity[] {
    return this.withIds(this.catalog.document(file).mappings);
  }

  /** Mapped superclasses that no entity extends, as in a library, each as if it were an entity. */
  unusedBasesIn(file: string): Entity[] {
    return this.catalog.document(file).mappings.flatMap((id) => {
      const mapping = this.catalog.mapping(id);
      return mapping?.role === 'superclass' &&
        mapping.source &&
        this.isComplete &&
        this.directory.get(`above:${mapping.source.id}`).length === 0
        ? [this.build(mapping)]
        : [];
    });
  }

  /** Untracked, so not for rules. */
  allEntityIds(): string[] {
    const ids: string[] = [];
    for (const [key, id] of this.directory.listings()) if (key.startsWith('class:')) ids.push(id);
    return ids.sort();
  }

  allEntities(): Entity[] {
    return this.withIds(this.allEntityIds());
  }

  /** Whether another entity puts, or may put, a column of this name into the entity's tables. */
  hasIncomingColumn(entity: Entity, name: string): boolean {
    const names = this.directory.get(`incoming:${rootOf(entity).id}`);
    return (
      !this.isComplete ||
      names.includes('') ||
      names.includes(name.toLowerCase()) ||
      names.includes(entity.dialect.naming.stated(name).toLowerCase())
    );
  }

  /** The entities that extend a class, and those beside an interface that implement it. */
  entitiesBelow({ source, site }: ClassMapping): Entity[] {
    if (!source) return [];
    if (source.form !== 'interface') return this.withIds(this.directory.get(`above:${source.id}`).slice(0, 20));
    const beside = this.withIds(this.directory.get(`folder:${folderOf(site.file)}`));
    return beside.filter(({ mapping }) => mapping.source && this.catalog.descendsFrom(mapping.source.id, source.id));
  }

  entitiesBeside({ mapping }: Entity): Entity[] {
    return this.withIds(this.directory.get(`folder:${folderOf(mapping.site.file)}`).slice(0, 50));
  }

  /** A mapping file that its project's units pass over while they list others, so that it is probably never loaded. */
  isLeftOut(file: string): boolean {
    const isListed =
      this.directory.get(`listed:${file}`).length > 0 || this.directory.get(`units:${this.catalog.projectOf(file)}`).includes(file);
    return file.endsWith('.xml') && !isListed && this.directory.get(`lists-files:${this.catalog.projectOf(file)}`).length > 0;
  }

  /** Whether another embeddable extends this one. */
  isExtended({ source }: ClassMapping): boolean {
    return this.directory.get(`extended:${source?.id}`).length > 0;
  }

  /** The nearest entities that a string can mean: by class name, entity name or qualified name. */
  entitiesNamed(name: string, from: string, dialect?: Dialect): readonly Entity[] {
    const ids = [...this.directory.get(`class:${name}`), ...this.directory.get(`alias:${name}`)].filter((id) =>
      this.catalog.isVisible(fileOfId(id), from),
    );
    const isJava = ({ family }: Dialect): boolean => family === 'jpa' || family === 'hbm';
    const fits = (entity: Entity): boolean =>
      !dialect || entity.dialect.family === dialect.family || (isJava(dialect) && isJava(entity.dialect));
    const closest = this.withIds(nearest(ids, from, fileOfId)).filter(fits);
    return closest.length > 0 ? closest : nearest(this.withIds(ids).filter(fits), from, ({ id }) => fileOfId(id));
  }

  /** Every entity that a query in `from` can mean by a name, the nearest first. */
  entitiesQueriedAs(name: string, from: string): Entity[] {
    const ids = [...this.directory.get(`class:${name}`), ...this.directory.get(`alias:${name}`)].filter((id) =>
      this.catalog.isVisible(fileOfId(id), from),
    );
    const isMeant = ({ entityName, mapping, dialect }: Entity): boolean =>
      dialect.traits.oneWayOneToMany &&
      (entityName === name || mapping.qualifiedName === name || (!mapping.entityName && mapping.name === name));
    const own = this.withIds(ids.filter((id) => fileOfId(id) === from)).filter(isMeant);
    return own.length > 0 ? own : this.withIds([...new Set([...nearest(ids, from, fileOfId), ...ids])]).filter(isMeant);
  }

  /** Entities that queries can name, whose class, entity or table name starts like `name`. */
  entitiesWithInitial(name: string, from: string): Entity[] {
    return this.withIds(
      this.directory.get(`initial:${name.charAt(0).toLowerCase()}`).filter((id) => this.catalog.isVisible(fileOfId(id), from)),
    );
  }

  hasEntitiesNear(file: string): boolean {
    return this.directory.get(`project:${this.catalog.projectOf(file)}`).length > 0;
  }

  subclasses(entity: Entity): Entity[] {
    return this.withIds(this.directory.get(`parent:${entity.id}`));
  }

  descendants(entity: Entity): Entity[] {
    const found = new Set(this.subclasses(entity));
    for (const subclass of found) for (const below of this.subclasses(subclass)) found.add(below);
    return [...found];
  }

  target(attribute: Attribute): Resolution {
    return resolveAssociation(this, attribute);
  }

  targetEntity(attribute: Attribute): Entity | undefined {
    const target = this.target(attribute);
    return target.kind === 'entity' ? target.entity : undefined;
  }

  /** The primary key's columns; undefined when any is unknown. */
  key(entity: Entity): readonly Column[] | undefined {
    return this.keys.get(entity.id);
  }

  layout(entity: Entity): Layout {
    return this.layouts.get(entity.id) ?? buildLayout(this, entity);
  }

  /** The entity that gives this one's table its name. */
  tableOwner(entity: Entity): Entity {
    return entity.parent && entity.strategy === 'single-table' ? this.tableOwner(entity.parent) : entity;
  }

  tableName(entity: Entity): string | undefined {
    const owner = this.tableOwner(entity);
    return statedName(owner, owner.mapping.table?.name, () => owner.dialect.naming.table(owner));
  }

  withIds(ids: readonly string[]): Entity[] {
    const entities: Entity[] = [];
    for (const id of ids) {
      const entity = this.entity(id);
      if (entity) entities.push(entity);
    }
    return entities;
  }
}
