import { factAt } from '../../model/facts';
import type { ClassMapping, Strategy, Target } from '../../model/mapping';
import { similarNames } from '../../model/spelling-hints';
import { siteOf } from '../../syntax/site';
import { attributeOf, childOf, childrenOf, type XmlElement } from '../../syntax/xml/document';
import type { Settings } from '../common/settings';
import { describeClass, membersOfClass, noAncestry } from '../common/source-class';
import { descendants, XmlClasses, type XmlReading } from '../common/xml-context';
import { queryOf } from '../jpa/classes';
import { AttributeReader } from './attributes';
import { columnOf, columnsOf, flagOf, markerOf } from './columns';
import { hbmDialect } from './dialect';

const strategies = new Map<string, Strategy>([
  ['subclass', 'single-table'],
  ['joined-subclass', 'joined'],
  ['union-subclass', 'table-per-class'],
]);
const hbmClassElements = ['class', ...strategies.keys()];

export function readHbmXml(root: XmlElement, settings: Settings): XmlReading {
  const { symbols } = settings;
  const dialect = hbmDialect(settings, root.file);
  const classes = new XmlClasses(settings, root.file, attributeOf(root, 'package')?.value);
  const attributes = new AttributeReader(symbols, classes, attributeOf(root, 'default-access')?.value);

  const read = (element: XmlElement, parent: Target | undefined): ClassMapping[] => {
    const className = attributeOf(element, 'name');
    const entityName = attributeOf(element, 'entity-name');
    const written = className ?? entityName;
    if (!written) return [];
    const qualifiedName = className ? classes.qualify(className.value) : written.value;
    const found = className && classes.find(className);
    const source = found && symbols.sources.declarationOf(found.id);
    const name = found?.name ?? qualifiedName.slice(qualifiedName.lastIndexOf('.') + 1);
    const id = classes.idFor(entityName?.value ?? qualifiedName);
    const marker = markerOf(element);
    const strategy = strategies.get(element.name);
    const extended = attributeOf(element, 'extends');
    // The parent may go by an entity name, so only a near miss of one of this file's classes counts as a class name.
    const names = childrenOf(root, 'class').flatMap(
      (other) => (attributeOf(other, 'entity-name') ?? attributeOf(other, 'name'))?.value ?? [],
    );
    if (extended && !names.includes(extended.value) && similarNames(extended.value, names).length > 0) classes.find(extended);
    const discriminator = childOf(element, 'discriminator');
    const key = childOf(element, 'key');
    const unresolved = [element, ...childrenOf(element, 'join', 'natural-id', 'properties', 'composite-id')].find(
      (part) => part.unresolved,
    )?.unresolved;
    const mapping: ClassMapping = {
      id,
      dialect,
      language: 'xml',
      role: 'entity',
      name,
      qualifiedName: entityName ? undefined : qualifiedName,
      nameSite: siteOf(written),
      site: siteOf(element),
      marker,
      markers: [marker],
      source: source && describeClass(symbols, source.code, source.declaration).source,
      ancestry: {
        ...noAncestry,
        joins: 'always',
        base:
          parent ??
          (extended && {
            name: extended.value,
            classId: extended && symbols.findClass(classes.qualify(extended.value), root.file)?.id,
            ...siteOf(extended),
          }),
      },
      attributes: attributes.readAll(element, { name, members: membersOfClass(symbols, found?.id), classId: found?.id }),
      gap: unresolved && { site: unresolved, message: 'This entity reference cannot be resolved, so what it maps is unknown.' },
      entityName,
      table: { marker, name: attributeOf(element, 'table'), schema: attributeOf(element, 'schema') ?? attributeOf(element, 'catalog') },
      view: (attributeOf(element, 'subselect') ?? childOf(element, 'subselect')) !== undefined,
      unmanaged: flagOf(element, 'abstract')?.value === true && childOf(element, 'union-subclass') !== undefined,
      immutable: flagOf(element, 'mutable', true)?.value,
      strategy: strategy && factAt(strategy, element.nameSite),
      discriminator: discriminator && columnOf(discriminator, { updatable: flagOf(discriminator, 'insert') }),
      discriminatorValue: attributeOf(element, 'discriminator-value'),
      forcesDiscriminator: flagOf(discriminator, 'force')?.value,
      keyJoin: key && columnsOf(key),
      secondaryTables: childrenOf(element, 'join').map((join) => ({
        marker: markerOf(join),
        name: attributeOf(join, 'table'),
        keyJoin: childrenOf(join, 'key').flatMap((part) => columnsOf(part)),
      })),
    };
    return [
      mapping,
      ...childrenOf(element, ...hbmClassElements).flatMap((child) => read(child, { classId: id, ...siteOf(child.nameSite) })),
    ];
  };

  const mappings = childrenOf(root, ...hbmClassElements).flatMap((element) => read(element, undefined));
  const queries = descendants(root)
    .filter(({ name }) => name === 'query')
    .flatMap(({ text }) => queryOf(text, true));
  return { mappings, facts: { ...classes.facts(), dialect, queries } };
}
