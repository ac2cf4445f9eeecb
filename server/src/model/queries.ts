import { findVariable, type Declaration, type Path, type Query, type Scope, type Word } from '../syntax/jpql/query';
import { findAttribute, isAssociation, isToMany, type Attribute, type Entity } from './entity';
import type { Model } from './model';
import { resolveType } from './targets';

/** A name in a query and what it means. `missing` is set only where the query surely cannot be compiled. */
export type QueryName =
  | { readonly kind: 'entity'; readonly word: Word; readonly entity?: Entity; readonly missing: boolean }
  | { readonly kind: 'variable'; readonly word: Word; readonly variables: readonly string[]; readonly missing: boolean }
  | { readonly kind: 'attribute'; readonly word: Word; readonly holder: Holder; readonly attribute?: Attribute; readonly missing: boolean };

/** What a path has reached: entities that go by one name, or an embedded value. */
export interface Holder {
  readonly name: string;
  readonly attributes: readonly Attribute[];
  /** It may have more attributes than these. */
  readonly open: boolean;
  readonly entities?: readonly Entity[];
  /** The collection that it is an element of. */
  readonly via?: Attribute;
}

/** HQL's own names for the id, the class and parts of a collection. */
const pseudoAttributes = /^(?:id|class|size|elements|indices|index|key|value|(?:min|max)(?:Element|Index))$/;

export function resolveQuery(
  query: Query,
  file: string,
  model: Model,
  entitiesFor = (name: string): Entity[] => model.entitiesQueriedAs(name, file),
): QueryName[] {
  return new QueryResolver(model, entitiesFor).resolve(query);
}

class QueryResolver {
  private readonly names = new Map<number, QueryName>();
  private readonly declared = new Map<Declaration, Holder | undefined>();

  constructor(
    private readonly model: Model,
    private readonly entitiesFor: (name: string) => Entity[],
  ) {}

  resolve({ scopes }: Query): QueryName[] {
    for (const scope of scopes) {
      for (const declaration of scope.declarations) this.holderOf(declaration, scope);
      for (const path of scope.paths) this.follow(path, scope);
    }
    return [...this.names.values()].sort((a, b) => a.word.start - b.word.start);
  }

  private note(name: QueryName): void {
    this.names.set(name.word.start, name);
  }

  private holderOf(declaration: Declaration, scope: Scope): Holder | undefined {
    if (this.declared.has(declaration)) return this.declared.get(declaration);
    this.declared.set(declaration, undefined);
    const { entity, path } = declaration;
    const asEntity = entity && this.entity(entity, scope, path === undefined);
    const holder = asEntity ?? (path && this.follow(path, scope, entity !== undefined));
    this.declared.set(declaration, holder);
    return holder;
  }

  private entity(word: Word, scope: Scope, isSure: boolean): Holder | undefined {
    const entities = this.entitiesFor(word.text);
    if (entities.length > 0 || isSure)
      this.note({ kind: 'entity', word, entity: entities[0], missing: entities.length === 0 && !scope.open && word.text !== '' });
    return entities.length > 0 ? this.ofEntities(entities) : undefined;
  }

  /** Hibernate lets a path reach the attributes of subclasses, and the parts of an id by their own names. */
  private ofEntities(entities: readonly Entity[], via?: Attribute): Holder {
    const family = entities.flatMap((entity) => [entity, ...this.model.descendants(entity)]);
    const attributes = [...new Set(family.flatMap((entity) => entity.attributes))].filter(({ kind }) => kind !== 'transient');
    const open =
      family.some((entity) => entity.gap !== undefined || entity.lineage.some(({ damagedWords }) => damagedWords)) ||
      !this.model.isComplete;
    return { name: entities[0]?.name ?? '', attributes, open, entities, via };
  }

  private follow(path: Path, scope: Scope, mayBeEntity = false): Holder | undefined {
    const { root, segments } = path;
    if (root) {
      const operand = this.follow(root.operand, scope);
      const start =
        root.kind === 'treat'
          ? this.entity(root.entity, scope, false)
          : root.kind === 'value'
            ? operand
            : root.kind === 'key'
              ? this.keyOf(operand?.via)
              : undefined;
      return this.descend(start, segments, scope);
    }
    const [first, ...rest] = segments;
    if (!first) return undefined;
    const declaration = findVariable(scope, first.text);
    if (declaration) return this.descend(this.holderOf(declaration, scope), rest, scope);

    const visible: [Declaration, Scope][] = [];
    for (let current: Scope | undefined = scope; current; current = current.parent)
      for (const each of current.declarations) visible.push([each, current]);
    const holders = visible.filter(([each]) => each.path !== path).map(([each, where]) => this.holderOf(each, where));
    const isResult = scope.resultAliases.some(({ text }) => text.toLowerCase() === first.text.toLowerCase());
    const implicit = isResult ? undefined : holders.find((holder) => holder && findAttribute(holder.attributes, first.text));
    if (implicit) return this.descend(implicit, segments, scope);
    // A capital shows a class or a constant, and a lone word may be any of HQL's many keywords.
    const isPlainPath = rest.length > 0 && segments.every(({ text }) => !/^\p{Lu}/u.test(text)) && !pseudoAttributes.test(first.text);
    const missing = isPlainPath && !isResult && !mayBeEntity && !scope.open && holders.every((holder) => holder && !holder.open);
    this.note({ kind: 'variable', word: first, variables: visible.flatMap(([{ alias }]) => alias?.text ?? []), missing });
    return undefined;
  }

  private descend(start: Holder | undefined, segments: readonly Word[], scope: Scope): Holder | undefined {
    let holder = start;
    for (const word of segments) {
      if (!holder) return undefined;
      const idParts = holder.attributes.flatMap(({ mapping, children }) => (mapping.id && holder?.entities ? (children ?? []) : []));
      const attribute = findAttribute(holder.attributes, word.text) ?? findAttribute(idParts, word.text);
      const missing =
        !attribute &&
        !holder.open &&
        !scope.open &&
        word.text !== '' &&
        !(pseudoAttributes.test(word.text) && (holder.via !== undefined || /^(?:id|class)$/.test(word.text)));
      this.note({ kind: 'attribute', word, holder, attribute, missing });
      holder =
        attribute &&
        this.beyond(
          attribute,
          holder.attributes.filter(({ name }) => name === word.text),
        );
    }
    return holder;
  }

  private beyond(attribute: Attribute, namesakes: readonly Attribute[]): Holder | undefined {
    const via = isToMany(attribute.kind) || attribute.kind === 'element-collection' ? attribute : undefined;
    const all = namesakes.length > 0 ? namesakes : [attribute];
    if (all.every(isAssociation)) {
      const targets = all.map((each) => this.model.targetEntity(each));
      return targets.every((target) => target !== undefined) ? this.ofEntities([...new Set(targets)], via) : undefined;
    }
    const { children, embeddable, gap, name } = attribute;
    if (!children || all.length > 1) return via && { name, attributes: [], open: true, via };
    const open =
      gap !== undefined || (embeddable !== undefined && (embeddable.damagedWords !== undefined || this.model.isExtended(embeddable)));
    return { name: embeddable?.name ?? name, attributes: children, open, via };
  }

  private keyOf(collection: Attribute | undefined): Holder | undefined {
    const key = collection?.type.key && resolveType(this.model, collection.type.key, collection.entity.mapping);
    return key?.kind === 'entity' ? this.ofEntities([key.entity]) : undefined;
  }
}
