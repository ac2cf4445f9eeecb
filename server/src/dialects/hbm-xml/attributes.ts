import { factAt, type Fact } from '../../model/facts';
import type { AttributeKind, AttributeMapping, Cascade, ColumnMapping, JoinTableMapping, Target } from '../../model/mapping';
import { descendsFrom, membersOf, type ClassMembers } from '../../symbols/members';
import type { Symbols } from '../../symbols/symbols';
import { siteOf } from '../../syntax/site';
import { attributeOf, childOf, childrenOf, type XmlElement } from '../../syntax/xml/document';
import { assignDefined, attributeBasics, type AnnotatedMember, type Draft } from '../common/annotated';
import { declaredTypeOf } from '../common/declared-types';
import { memberFacts } from '../common/source-class';
import type { XmlClasses } from '../common/xml-context';
import { columnOf, columnsOf, flagOf, markerOf, type Surroundings } from './columns';

/** The class whose members the elements name. */
export interface Holder extends Surroundings {
  readonly name: string;
  readonly members: ClassMembers | undefined;
  readonly classId?: string;
}

const collections = /^(?:set|bag|list|map|idbag|array|primitive-array)$/;
const components = /^(?:component|dynamic-component|nested-composite-element|composite-id)$/;
const basics = /^(?:id|property|key-property|version|timestamp)$/;
const cascades = new Map<string, readonly Cascade[]>([
  ['all', ['persist', 'merge', 'remove']],
  ['all-delete-orphan', ['persist', 'merge', 'remove']],
  ['save-update', ['persist', 'merge']],
  ['persist', ['persist']],
  ['merge', ['merge']],
  ['delete', ['remove']],
]);

export class AttributeReader {
  constructor(
    private readonly symbols: Symbols,
    private readonly classes: XmlClasses,
    private readonly defaultAccess: string | undefined,
  ) {}

  readAll(parent: XmlElement, holder: Holder): AttributeMapping[] {
    return parent.children.flatMap((element): AttributeMapping[] => {
      const { name } = element;
      if (name === 'natural-id') return this.readAll(element, holder);
      if (name === 'join') return this.readAll(element, { ...holder, table: attributeOf(element, 'table') });
      // A named group can be the target of a `property-ref`.
      if (name === 'properties')
        return [this.start(element, 'computed', { ...holder, members: undefined }), ...this.readAll(element, within(element, holder))];
      if (name === 'composite-id' && (!attributeOf(element, 'name') || flagOf(element, 'mapped')?.value)) {
        const isClassApart = attributeOf(element, 'class') !== undefined && !flagOf(element, 'mapped')?.value;
        return this.readAll(element, isClassApart ? { ...holder, members: undefined } : holder).map((part) => ({
          ...part,
          id: factAt(true, element.nameSite),
        }));
      }
      const attribute = this.read(element, holder);
      if (attribute && (name === 'id' || name === 'composite-id')) attribute.id = factAt(true, element.nameSite);
      return attribute ? [attribute] : [];
    });
  }

  private read(element: XmlElement, holder: Holder): Draft<AttributeMapping> | undefined {
    const { name } = element;
    if (basics.test(name)) return this.basic(element, holder);
    if (components.test(name)) return this.embed(this.start(element, 'embedded', holder), element, holder);
    if (collections.test(name)) return this.collection(element, holder);
    if (name === 'any')
      return { ...this.start(element, 'unknown', holder), gap: { site: element.nameSite, message: 'What <any> maps is not followed.' } };
    return /^(?:(?:key-)?many|one)-to-one$/.test(name) ? this.toOne(element, holder) : undefined;
  }

  private start(element: XmlElement, kind: AttributeKind, holder: Holder): Draft<AttributeMapping> {
    const name = attributeOf(element, 'name');
    const access = attributeOf(element, 'access')?.value ?? this.defaultAccess ?? 'property';
    const member: AnnotatedMember = {
      name: name?.value ?? 'id',
      nameSite: name ?? element.nameSite,
      site: siteOf(element),
      form: 'element',
      annotations: [],
      ...memberFacts(name && /^(?:property|field)$/.test(access) ? holder.members : undefined, holder.name, name?.value ?? ''),
    };
    const marker = markerOf(element);
    const accessedOn = access === 'property' && member.declaration?.file.endsWith('.java') ? holder.classId : undefined;
    return { ...attributeBasics(member, kind, undefined, declaredTypeOf(member)), marker, markers: [marker], accessedOn };
  }

  private basic(element: XmlElement, holder: Holder): Draft<AttributeMapping> {
    const column = columnOf(element, holder);
    const generator = childOf(element, 'generator');
    const strategy = generator && attributeOf(generator, 'class')?.value;
    return assignDefined(this.start(element, column.formula && !column.further ? 'computed' : 'basic', holder), {
      column,
      storedAs: (attributeOf(childOf(element, 'column') ?? element, 'sql-type') ?? attributeOf(element, 'type'))?.value,
      converted: (attributeOf(element, 'type') ?? childOf(element, 'type')) && true,
      version: element.name === 'version' || element.name === 'timestamp' ? factAt(true, element.nameSite) : undefined,
      generated: !strategy || strategy === 'assigned' ? undefined : strategy === 'identity' ? 'increment' : 'other',
    });
  }

  private embed(attribute: Draft<AttributeMapping>, element: XmlElement, holder: Holder): Draft<AttributeMapping> {
    const stated = attributeOf(element, 'class');
    const { element: type } = attribute.type;
    const found = stated ? this.classes.find(stated) : type.kind === 'class' ? type : undefined;
    const isCustomType = found !== undefined && descendsFrom(this.symbols, found.id, ({ name }) => name.endsWith('UserType')) === true;
    const members =
      found && !isCustomType && element.name !== 'dynamic-component'
        ? membersOf(this.symbols, found.id, type.id === found.id ? type.args : [])
        : undefined;
    attribute.embedding = {
      inline: this.readAll(element, { ...within(element, holder), name: found?.name ?? '', members, classId: found?.id }),
      open: element.unresolved !== undefined,
    };
    return attribute;
  }

  private targetOf(element: XmlElement): Target | undefined {
    const name = attributeOf(element, 'entity-name');
    return name
      ? { name: name.value, text: name, mayBeElsewhere: true, ...siteOf(name) }
      : this.classes.target(attributeOf(element, 'class'));
  }

  private toOne(element: XmlElement, holder: Holder): Draft<AttributeMapping> {
    const isShared = element.name === 'one-to-one';
    const attribute = this.start(element, isShared ? 'one-to-one' : 'many-to-one', holder);
    const reference = attributeOf(element, 'property-ref');
    const isLoose = attributeOf(element, 'foreign-key')?.value === 'none' || attributeOf(element, 'not-found')?.value === 'ignore';
    const constrained = isLoose ? factAt(false, element.nameSite) : undefined;
    attribute.target = this.targetOf(element);
    attribute.association = isShared
      ? { owning: !reference, otherEnd: reference, sharesKey: true, cascade: cascadeOf(element) }
      : { owning: true, joinColumns: columnsOf(element, holder), referencedAttribute: reference, cascade: cascadeOf(element), constrained };
    return attribute;
  }

  private collection(element: XmlElement, holder: Holder): Draft<AttributeMapping> {
    const content = childrenOf(element, 'one-to-many', 'many-to-many', 'element', 'composite-element')[0];
    const kind = !content
      ? 'unknown'
      : content.name === 'one-to-many' || content.name === 'many-to-many'
        ? content.name
        : 'element-collection';
    const attribute = this.start(element, kind, holder);
    if (!content) return { ...attribute, gap: { site: element.nameSite, message: `What this <${element.name}> holds is not followed.` } };
    const key = childOf(element, 'key');
    const reference = key && attributeOf(key, 'property-ref');
    const owning = flagOf(element, 'inverse')?.value !== true;
    const table: JoinTableMapping = {
      marker: attribute.marker,
      name: attributeOf(element, 'table'),
      schema: attributeOf(element, 'schema'),
      ownerColumns: key && columnsOf(key),
      offKey: reference !== undefined,
      unmanaged: !owning || (attributeOf(element, 'subselect') ?? childOf(element, 'subselect')) !== undefined,
    };
    const index = childrenOf(
      element,
      'list-index',
      'index',
      'map-key',
      'map-key-many-to-many',
      'index-many-to-many',
      'composite-index',
      'composite-map-key',
      'index-many-to-any',
    )[0];
    const indexColumns =
      index &&
      (index.name.startsWith('composite-')
        ? index.children.filter(({ name }) => name.startsWith('key-')).map(partColumn)
        : columnsOf(index));
    const rowId = childOf(element, 'collection-id');
    attribute.collection = {
      table: kind === 'element-collection' ? table : undefined,
      orderColumn: element.name === 'map' ? undefined : indexColumns?.[0],
      mapKeyColumns: element.name === 'map' ? indexColumns : undefined,
      idColumn: rowId && columnOf(rowId),
      filtered: attributeOf(element, 'where') !== undefined,
    };
    if (!index && !element.unresolved && /^(?:list|map|array|primitive-array)$/.test(element.name))
      attribute.objections = [missingIndex(element, attribute.name)];
    if (content.name === 'composite-element') return this.embed(attribute, content, { name: '', members: undefined });
    if (kind === 'element-collection') return { ...attribute, column: columnOf(content) };
    const targetColumns = attributeOf(content, 'property-ref')
      ? columnsOf(content).map((column) => ({ ...column, referenced: factAt<string>(undefined, content) }))
      : columnsOf(content);
    attribute.target = this.targetOf(content);
    attribute.association =
      kind === 'many-to-many'
        ? { owning, joinTable: { ...table, targetColumns }, cascade: flagOf(content, 'unique')?.value ? undefined : cascadeOf(element) }
        : {
            owning,
            joinColumns: table.ownerColumns ?? [],
            referencedAttribute: reference && factAt<string>(undefined, reference),
            cascade: cascadeOf(element),
            onDelete: key && attributeOf(key, 'on-delete'),
          };
    return attribute;
  }
}

function within(element: XmlElement, holder: Holder): Holder {
  return {
    ...holder,
    insertable: flagOf(element, 'insert') ?? holder.insertable,
    updatable: flagOf(element, 'update') ?? holder.updatable,
  };
}

function partColumn(part: XmlElement): ColumnMapping {
  const column = columnOf(part);
  return { ...column, name: column.name ?? attributeOf(part, 'name') };
}

function cascadeOf(element: XmlElement): Fact<readonly Cascade[]> | undefined {
  const text = attributeOf(element, 'cascade');
  return (
    text &&
    factAt(
      text.value.split(',').flatMap((name) => cascades.get(name.trim()) ?? []),
      text,
    )
  );
}

function missingIndex(element: XmlElement, name: string): NonNullable<AttributeMapping['objections']>[number] {
  const child = element.name === 'map' ? 'map-key' : 'list-index';
  const attributes: Record<string, string> =
    element.name === 'map' ? { column: `${name}_key`, type: 'string' } : { column: `${name}_order` };
  const order = [
    'meta',
    'subselect',
    'cache',
    'synchronize',
    'comment',
    'key',
    child,
    'element',
    'one-to-many',
    'many-to-many',
    'composite-element',
  ];
  return {
    rule: 'list-without-index',
    site: element.nameSite,
    message: `The <${element.name}> '${name}' has no <${child}>, so Hibernate refuses the file. Add one${element.name === 'list' ? ', or map it as a <bag>' : ''}.`,
    fixes: [
      {
        title: `Add <${child}>`,
        safe: false,
        edits: [{ op: 'addElement', at: siteOf(element), element: { name: child, attributes }, order }],
      },
    ],
  };
}
