import { allNamed, type Annotation, type Options } from '../../dialects/common/options';
import { descendants } from '../../dialects/common/xml-context';
import { repeated } from '../../dialects/jpa/columns';
import { isAssociation, type Attribute, type Entity } from '../../model/entity';
import { markerNamed, type Fact } from '../../model/facts';
import type { ClassMapping } from '../../model/mapping';
import { resolveTarget } from '../../model/targets';
import { encloses, type Site, type Text } from '../../syntax/site';
import { attributeOf, childrenOf, type XmlElement } from '../../syntax/xml/document';
import { textAt, type Engine } from './project';

/** A path in an option that has no bearing on the tables, and that the model therefore does not keep. */
export interface ExtraPath {
  readonly fact: Fact<string> | undefined;
  readonly attributes: readonly Attribute[];
}

/** Reading an option again costs a parse, so the text is first searched for a sign of it. */
export function extraPaths(engine: Engine, entity: Entity): ExtraPath[] {
  const { family } = entity.dialect;
  return entity.lineage.flatMap((mapping): ExtraPath[] => {
    if (mapping.language === 'xml') return mapping === entity.mapping ? inXml(engine, entity) : [];
    if (family === 'jpa') return inJpa(engine, entity, mapping);
    return [
      ...inEntityOptions(engine, entity, mapping),
      ...(family === 'typeorm' ? inForeignKeys(engine, entity, mapping) : inMikroTypes(engine, entity, mapping)),
    ];
  });
}

function annotationsOf({ catalog }: Engine, { source }: ClassMapping, member?: string): readonly Annotation[] {
  const code = source && catalog.codeClass(source.id);
  const reading = code?.ownReading();
  const annotated = reading && code?.annotated(reading);
  return (
    (member === undefined
      ? annotated?.annotations
      : annotated?.members.filter(({ name }) => name === member).flatMap(({ annotations }) => annotations)) ?? []
  );
}

function beyond({ model }: Engine, attribute: Attribute | undefined): readonly Attribute[] {
  return attribute?.children ?? (attribute && isAssociation(attribute) ? model.targetEntity(attribute)?.attributes : undefined) ?? [];
}

function inJpa(engine: Engine, entity: Entity, mapping: ClassMapping): ExtraPath[] {
  const { attributes } = entity;
  const converted = (annotations: readonly Annotation[], within: readonly Attribute[]): ExtraPath[] =>
    repeated(annotations, 'Convert').map((convert) => ({ fact: convert.text('attributeName'), attributes: within }));
  const embedded = entity.own.filter(
    (attribute) => attribute.declaredIn === mapping && attribute.children && markerNamed(attribute.mapping, 'Convert', 'Converts'),
  );
  const own = markerNamed(mapping, 'NamedEntityGraph', 'NamedEntityGraphs', 'Convert', 'Converts') ? annotationsOf(engine, mapping) : [];
  return [
    ...repeated(own, 'NamedEntityGraph').flatMap((graph) =>
      graphNodes(engine, codeGraph(graph), graph.nested('subgraphs', 'NamedSubgraph').map(codeGraph), attributes),
    ),
    ...converted(own, attributes),
    ...embedded.flatMap(({ name, children = [] }) => converted(annotationsOf(engine, mapping, name), children)),
  ];
}

/** A named entity graph or one of its subgraphs. */
interface Graph {
  readonly name: string | undefined;
  readonly nodes: readonly { readonly fact: Fact<string> | undefined; readonly subgraph: string | undefined }[];
}

function codeGraph(graph: Options): Graph {
  const nodes = graph
    .nested('attributeNodes', 'NamedAttributeNode')
    .map((node) => ({ fact: node.text('value'), subgraph: node.text('subgraph')?.value }));
  return { name: graph.text('name')?.value, nodes };
}

function xmlGraph(graph: XmlElement): Graph {
  const nodes = childrenOf(graph, 'named-attribute-node').map((node) => ({
    fact: attributeOf(node, 'name'),
    subgraph: attributeOf(node, 'subgraph')?.value,
  }));
  return { name: attributeOf(graph, 'name')?.value, nodes };
}

function graphNodes(engine: Engine, graph: Graph, subgraphs: readonly Graph[], attributes: readonly Attribute[]): ExtraPath[] {
  return graph.nodes.flatMap(({ fact, subgraph }) => {
    const inner = subgraphs.find(({ name }) => name !== undefined && name === subgraph);
    const next = beyond(
      engine,
      attributes.find(({ name }) => name === fact?.value),
    );
    return [
      { fact, attributes },
      ...(inner && next.length > 0
        ? graphNodes(
            engine,
            inner,
            subgraphs.filter((other) => other !== inner),
            next,
          )
        : []),
    ];
  });
}

function wordsIn(engine: Engine, site: Site, list: RegExp, word: RegExp): Text[] {
  return Array.from(textAt(engine, site).matchAll(list)).flatMap(({ 1: content = '', indices }) =>
    Array.from(content.matchAll(word), ({ 0: value, index }): Text => {
      const start = site.start + (indices?.[1]?.[0] ?? 0) + index;
      return { kind: 'text', value, file: site.file, start, end: start + value.length };
    }),
  );
}

const quotedWord = /(?<=['"])[\p{L}\d_$]+(?=['"])/gu;

/** The default order of an entity, and the key list of a MikroORM schema. */
function inEntityOptions(engine: Engine, { attributes }: Entity, mapping: ClassMapping): ExtraPath[] {
  const { marker } = mapping;
  if (!marker) return [];
  const ordered = wordsIn(engine, marker, /\borderBy\s*:\s*\[?\s*\{([^{}]*)\}/dg, /(?<=(?:^|,)\s*['"]?)[\p{L}\d_$.]+(?=['"]?\s*:)/gu);
  const keys = wordsIn(engine, marker, /\bprimaryKeys\s*:\s*\[([^\]]*)\]/dg, quotedWord);
  return [...ordered, ...keys]
    .filter((text) => !mapping.attributes.some(({ site }) => encloses(site, text)))
    .map((fact) => ({ fact, attributes }));
}

/** `[OptionalProps]?: 'a' | 'b'` and its like. */
function inMikroTypes(engine: Engine, { attributes }: Entity, { source }: ClassMapping): ExtraPath[] {
  const listed = source
    ? wordsIn(engine, source.site, /\[(?:PrimaryKeyProp|(?:Optional|Eager|Hidden)Props)\]\??\s*:((?:[^;\n]|\n\s*\|)*)/dg, quotedWord)
    : [];
  return listed.map((fact) => ({ fact, attributes }));
}

/** The properties of the other entity that TypeORM's `@ForeignKey` refers to. */
function inForeignKeys(engine: Engine, entity: Entity, mapping: ClassMapping): ExtraPath[] {
  const holders = [mapping, ...mapping.attributes].filter((holder) => markerNamed(holder, 'ForeignKey'));
  return holders.flatMap((holder) => {
    const isClass = holder === mapping;
    return allNamed(annotationsOf(engine, mapping, isClass ? undefined : holder.name), 'ForeignKey').flatMap((key) => {
      const target = key.target(key.argument(0));
      const resolution = target && resolveTarget(engine.model, target, entity.mapping);
      const attributes = resolution?.kind === 'entity' ? resolution.entity.attributes : [];
      const facts = isClass ? (key.items(key.argument(2)) ?? []).map((item) => key.textOf(item)) : [key.selected(key.argument(1))];
      return facts.map((fact) => ({ fact, attributes }));
    });
  });
}

function inXml(engine: Engine, entity: Entity): ExtraPath[] {
  const { site } = entity.mapping;
  const root = /property-ref|"foreign"|named-attribute-node|attribute-name/.test(textAt(engine, site))
    ? engine.symbols.sources.xml(site.file)?.root
    : undefined;
  const nested = engine.model.subclasses(entity).map(({ mapping }) => mapping.site);
  const elements = root
    ? descendants(root).filter((element) => encloses(site, element) && !nested.some((inner) => encloses(inner, element)))
    : [];
  const holderOf = (element: XmlElement): Attribute | undefined => entity.own.findLast(({ mapping }) => encloses(mapping.site, element));
  return elements.flatMap((element): ExtraPath[] => {
    const holder = holderOf(element);
    const { attributes } = entity;
    switch (element.name) {
      case 'key':
        return holder ? [{ fact: attributeOf(element, 'property-ref'), attributes }] : [];
      case 'many-to-many':
        return [{ fact: attributeOf(element, 'property-ref'), attributes: beyond(engine, holder) }];
      case 'param':
        return holder?.mapping.id && attributeOf(element, 'name')?.value === 'property' ? [{ fact: element.text, attributes }] : [];
      case 'convert':
        return [{ fact: attributeOf(element, 'attribute-name'), attributes: holder?.children ?? attributes }];
      case 'named-entity-graph':
        return graphNodes(engine, xmlGraph(element), childrenOf(element, 'subgraph').map(xmlGraph), attributes);
      default:
        return [];
    }
  });
}
