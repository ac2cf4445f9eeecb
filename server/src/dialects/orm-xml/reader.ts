import type { ClassMapping } from '../../model/mapping';
import { propertyOfGetter } from '../../symbols/members';
import { siteOf } from '../../syntax/site';
import { attributeOf, childOf, childrenOf, type XmlElement } from '../../syntax/xml/document';
import type { AnnotatedClass, AnnotatedMember } from '../common/annotated';
import type { Annotation } from '../common/options';
import type { Settings } from '../common/settings';
import { memberFacts, membersOfClass, noAncestry } from '../common/source-class';
import { XmlClasses, type XmlReading } from '../common/xml-context';
import { readGenerators, readQueries } from '../jpa/classes';
import { jpa } from '../jpa/definition';
import { isMappingAnnotation } from '../jpa/java-members';
import { ElementReader } from './elements';
import { structureObjections } from './structure';

const ormClassElements = ['entity', 'mapped-superclass', 'embeddable'];
const knownAttributeElements = /^(?:id|embedded-id|basic|version|(?:one|many)-to-(?:one|many)|element-collection|embedded|transient)$/;

/** Gives a class with its JPA annotations. */
export type ClassSource = (classId: string) => AnnotatedClass | undefined;

export function readOrmXml(root: XmlElement, settings: Settings, annotatedClass: ClassSource): XmlReading {
  const { file } = root;
  const classes = new XmlClasses(settings, file, childOf(root, 'package')?.text?.value);
  const module = Number(attributeOf(root, 'version')?.value) >= 3 ? 'jakarta.persistence' : 'javax.persistence';
  const elements = new ElementReader(settings.symbols, classes, module);
  const unit = childOf(root, 'persistence-unit-metadata');
  const replacesAnnotations = childOf(unit, 'xml-mapping-metadata-complete') !== undefined;
  const access = childOf(root, 'access') ?? childOf(childOf(unit, 'persistence-unit-defaults'), 'access');
  const header = root.attributes.map(({ value }) => value.value).join(' ');
  // Providers extend the format under namespaces of their own.
  const isStandard = !/eclipse|hibernate|openjpa/i.test(header) && !(Number(attributeOf(root, 'version')?.value) > 3.2);

  const mappings = childrenOf(root, ...ormClassElements).flatMap((element): ClassMapping[] => {
    const className = attributeOf(element, 'class');
    const name = className ?? attributeOf(element, 'name');
    if (!name) return [];
    const classId = className && classes.find(className)?.id;
    const inCode = classId === undefined ? undefined : annotatedClass(classId);
    const isComplete = replacesAnnotations || attributeOf(element, 'metadata-complete')?.value === 'true';
    const kept = (annotations: readonly Annotation[]): readonly Annotation[] =>
      isComplete ? annotations.filter((annotation) => !isMappingAnnotation(annotation)) : annotations;
    const own = [...elements.fromAttribute(element, 'access'), ...element.children.map((child) => elements.annotation(child))];
    const main = withEntityName(elements.annotation(element), kept(inCode?.annotations ?? []));
    const isReplaced = ({ name: other }: Annotation): boolean =>
      /^(?:Entity|MappedSuperclass|Embeddable)$/.test(other) ||
      own.some(({ name: stated }) => !/Override$|^NamedQuery$|Generator$/.test(stated) && (other === stated || other === `${stated}s`));
    const annotations = [main, ...own, ...kept(inCode?.annotations ?? []).filter((annotation) => !isReplaced(annotation))];
    const hasAnnotatedMembers = inCode?.members.some((member) => kept(member.annotations).some(isMappingAnnotation)) ?? false;
    if (access && !hasAnnotatedMembers && !annotations.some((annotation) => annotation.name === 'Access'))
      annotations.push(elements.annotation(access));

    const qualifiedName = classes.qualify(name.value);
    const simpleName = qualifiedName.slice(qualifiedName.lastIndexOf('.') + 1);
    const listed = readMembers(element, elements, settings, classId, simpleName);
    const isAccessKnown = hasAnnotatedMembers || annotations.some((annotation) => annotation.name === 'Access');
    const unlisted = (inCode?.members ?? []).filter(
      (member) => !listed.some((other) => other.name === propertyName(member)) && (isAccessKnown || isPersistentEitherWay(member, inCode)),
    );
    const unresolved = element.unresolved ?? childOf(element, 'attributes')?.unresolved;
    const annotated: AnnotatedClass = {
      ...inCode,
      symbols: settings.symbols,
      id: classes.idFor(qualifiedName),
      name: inCode?.name ?? simpleName,
      qualifiedName,
      nameSite: siteOf(name),
      site: siteOf(element),
      language: 'xml',
      annotations,
      members: [...listed, ...unlisted.map((member) => ({ ...member, annotations: kept(member.annotations) }))],
      ancestry: inCode?.ancestry ?? noAncestry,
      gap: childOf(element, 'extends')
        ? { site: siteOf(name), message: 'What <extends> adds is not followed.' }
        : unresolved
          ? { site: unresolved, message: 'This entity reference cannot be resolved.' }
          : inCode
            ? inCode.gap
            : { site: siteOf(name), message: `The class ${qualifiedName} is not in the workspace.` },
    };
    const inUse = inCode?.annotations.find(({ name: other }) => /^(?:Entity|MappedSuperclass|Embeddable)$/.test(other))?.marker.module;
    return [jpa.reader(settings, file, inUse ?? module).readClass(annotated)];
  });

  const top = root.children.filter(({ name }) => !ormClassElements.includes(name)).map((child) => elements.annotation(child));
  return {
    mappings,
    replacesAnnotations,
    facts: {
      ...classes.facts(),
      dialect: jpa.reader(settings, file, module).dialect,
      generators: readGenerators(top, ''),
      queries: readQueries(top),
      objections: isStandard ? structureObjections(root) : [],
    },
  };
}

/** The element's `class` is not its name, and an annotation's name holds until the element gives another. */
function withEntityName(main: Annotation, inCode: readonly Annotation[]): Annotation {
  const fields = main.record?.fields ?? [];
  fields.splice(0, fields.length, ...fields.filter(({ key }) => key === 'name'));
  const stated = inCode.find(({ name }) => name === 'Entity')?.record?.fields.find(({ key }) => key === 'name');
  if (stated && fields.length === 0) fields.push(stated);
  return main;
}

function propertyName({ name, declaration }: AnnotatedMember): string {
  return (declaration && propertyOfGetter(declaration)) ?? name;
}

/** Providers disagree on the default access type of a class that only XML maps. */
function isPersistentEitherWay(member: AnnotatedMember, owner: AnnotatedClass | undefined): boolean {
  const getters = (owner?.members ?? []).filter(({ declaration }) => declaration?.form === 'method');
  return getters.length === 0 || (member.declaration?.form === 'field' && getters.some((getter) => propertyName(getter) === member.name));
}

function readMembers(
  owner: XmlElement,
  elements: ElementReader,
  { symbols }: Settings,
  classId: string | undefined,
  className: string,
): AnnotatedMember[] {
  const declared = membersOfClass(symbols, classId);
  const list = (childOf(owner, 'attributes')?.children ?? []).flatMap((element) =>
    element.name === 'natural-id' ? element.children : [element],
  );
  return list.flatMap((element): AnnotatedMember[] => {
    const name = attributeOf(element, 'name');
    const twin = list.find((other) => other !== element && attributeOf(other, 'name')?.value === name?.value);
    // An <id> beside an association of the same name makes that association the id.
    if (!name || (element.name === 'id' && twin?.name.endsWith('-to-one'))) return [];
    const isKnown = knownAttributeElements.test(element.name);
    const isVirtual =
      attributeOf(element, 'access')?.value === 'VIRTUAL' ||
      attributeOf(owner, 'access')?.value === 'VIRTUAL' ||
      attributeOf(element, 'attribute-accessor') !== undefined;
    const isId = attributeOf(element, 'id')?.value === 'true';
    const annotations = [
      elements.annotation(element),
      ...element.children.map((child) => elements.annotation(child)),
      ...elements.fromAttribute(element, 'maps-id'),
      ...(twin?.name === 'id' ? [elements.annotation(twin)] : []),
      ...(isId ? elements.fromAttribute(element, 'id') : []),
    ];
    return [
      {
        name: name.value,
        nameSite: name,
        site: siteOf(element),
        form: 'element',
        annotations: isKnown ? annotations : [],
        gap: isKnown ? undefined : { site: element.nameSite, message: `What <${element.name}> maps is not followed.` },
        ...memberFacts(isVirtual ? undefined : declared, className, name.value),
      },
    ];
  });
}
