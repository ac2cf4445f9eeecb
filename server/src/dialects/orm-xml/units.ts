import type { MissingName, UnitMapping } from '../../model/document';
import { similarNames } from '../../model/spelling-hints';
import { baseName, folderOf, joinPath } from '../../symbols/paths';
import { siteOf, type Text } from '../../syntax/site';
import { attributeOf, childOf, childrenOf, type XmlElement } from '../../syntax/xml/document';
import type { Settings } from '../common/settings';
import { XmlClasses, type XmlReading } from '../common/xml-context';
import { words } from '../definition';
import { jpa } from '../jpa/definition';

const unitOrder = words(
  'description provider qualifier scope jta-data-source non-jta-data-source mapping-file jar-file class exclude-unlisted-classes shared-cache-mode validation-mode properties',
);

/** persistence.xml and hibernate.cfg.xml: what each unit lists. */
export function readUnits(root: XmlElement, settings: Settings): XmlReading {
  const { file } = root;
  const { sources } = settings.symbols;
  const classes = new XmlClasses(settings, file, undefined);
  const missingFiles: MissingName[] = [];
  const classPath = classPathOf(file);
  const findFiles = (names: readonly Text[]): string[] => {
    const found = names.map((name) => {
      const path = sources.resource(name.value, file);
      const isMisplaced =
        path?.startsWith(`${classPath}/`) &&
        !/(?:^|\/(?:resources|java|classes))\/$/.test(path.slice(classPath.length, -name.value.replace(/^\//, '').length));
      return isMisplaced ? undefined : path;
    });
    names.forEach((name, index) => {
      if (found[index] === undefined)
        missingFiles.push(
          ...missingFile(
            name,
            settings,
            found.some((path) => path !== undefined),
          ),
        );
    });
    return found.filter((path) => path !== undefined);
  };
  const units = childrenOf(root, 'persistence-unit', 'session-factory').map((element): UnitMapping => {
    const listed = (name: string, attribute: string): Text[] =>
      [
        ...childrenOf(element, name).map(({ text }) => text),
        ...childrenOf(element, 'mapping').map((child) => attributeOf(child, attribute)),
      ].filter((text) => text !== undefined);
    const exclusion = childOf(element, 'exclude-unlisted-classes');
    const [classNames, fileNames] = [listed('class', 'class'), listed('mapping-file', 'resource')];
    const classIds = classNames.flatMap((name) => classes.find(name)?.id ?? []);
    const mappingFiles = findFiles(fileNames);
    const hasUnseenPart =
      childOf(element, 'jar-file') !== undefined || mappingFiles.length < fileNames.length || classIds.length < classNames.length;
    return {
      name: attributeOf(element, 'name')?.value ?? '',
      site: siteOf(element),
      closed: exclusion !== undefined && exclusion.text?.value !== 'false' && !hasUnseenPart,
      classIds,
      mappingFiles: [...mappingFiles, joinPath(folderOf(file), 'orm.xml')],
      order: unitOrder,
    };
  });
  return {
    mappings: [],
    facts: { ...classes.facts(), units, missingFiles, dialect: jpa.reader(settings, file, 'javax.persistence').dialect },
  };
}

function classPathOf(file: string): string {
  return /^.*\/src\/\w+\/(?:resources|java)(?=\/)/.exec(file)?.[0] ?? folderOf(file).replace(/\/META-INF$/, '');
}

/** A file can also come out of a library, so it is certain to be missing only where a likely one or its fellows are here. */
function missingFile(name: Text, { symbols: { sources, projects } }: Settings, fellowsFound: boolean): MissingName[] {
  if (/\$\{|\*|^\w+:/.test(name.value) || !/\.(?:xml|hbm)$/.test(name.value)) return [];
  const project = projects.projectOf(name.file);
  const classPath = classPathOf(name.file);
  const nearby = sources
    .filesNamed('xml')
    .filter((path) => path.startsWith(`${classPath}/`) && path !== name.file)
    .map((path) => path.slice(classPath.length + 1));
  const moved = nearby.filter((path) => baseName(path) === baseName(name.value));
  const misspelt = similarNames(baseName(name.value), nearby.map(baseName)).flatMap((similar) =>
    nearby.filter((path) => baseName(path) === similar),
  );
  const suggestions = [...moved, ...misspelt].slice(0, 3);
  const isBuilt = ['pom.xml', 'build.gradle', 'build.gradle.kts'].some((build) => sources.has(`${project}/${build}`));
  return [{ name, suggestions, certain: moved.length > 0 || !isBuilt || (fellowsFound && suggestions.length > 0) }];
}
