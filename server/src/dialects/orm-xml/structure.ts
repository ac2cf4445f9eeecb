import type { Objection } from '../../model/mapping';
import { similarNames } from '../../model/spelling-hints';
import { siteOf } from '../../syntax/site';
import { attributeOf, type XmlElement } from '../../syntax/xml/document';
import { ormContent } from './reference/content-model';

/** Where an orm.xml departs from its schema. Only the first fault among the children of an element is told, as it may explain the rest. */
export function structureObjections(element: XmlElement): Objection[] {
  const content = Object.hasOwn(ormContent, element.name) ? ormContent[element.name] : undefined;
  if (!content) return [];
  const objections: Objection[] = [];
  const add = (site: Objection['site'], message: string, fixes?: Objection['fixes']): number =>
    objections.push({ rule: 'xml-schema-violation', site, message, fixes });

  const strays = element.attributes.filter(({ name }) => !content.attributes.includes(name) && !/:|^xmlns$/.test(name));
  for (const { name, file, start } of strays) {
    const at = { file, start, end: start + name.length };
    const fixes = similarNames(name, content.attributes).map((right) => ({
      title: `Change to '${right}'`,
      safe: false,
      edits: [{ op: 'replace' as const, at, with: { template: right } }],
    }));
    add(at, `<${element.name}> has no attribute '${name}', so the file is refused. Correct or remove it.`, fixes);
  }
  const absent = strays.length > 0 ? undefined : content.required.find((name) => name !== 'version' && !attributeOf(element, name));
  if (absent) add(element.nameSite, `<${element.name}> lacks its '${absent}' attribute, so the file is refused. Add it.`);

  const positionOf = ({ name }: XmlElement): number => content.children.findIndex((names) => names.includes(name));
  for (const [index, child] of element.children.entries()) {
    const position = positionOf(child);
    const earlier = element.children.slice(0, index).find((sibling) => positionOf(sibling) > position);
    if (position >= 0 && !earlier) continue;
    if (position < 0) {
      const fixes = similarNames(child.name, content.children.flat()).map((to) => ({
        title: `Change to <${to}>`,
        safe: false,
        edits: [{ op: 'renameElement' as const, at: siteOf(child), to }],
      }));
      add(child.nameSite, `<${element.name}> cannot hold <${child.name}>, so the file is refused. Correct or remove it.`, fixes);
    } else if (earlier) {
      const edits = [{ op: 'moveElement' as const, at: siteOf(child), before: siteOf(earlier) }];
      add(child.nameSite, `The schema wants <${child.name}> before <${earlier.name}>, so the file is refused. Move it up.`, [
        { title: `Move before <${earlier.name}>`, safe: true, edits },
      ]);
    }
    break;
  }
  return [...objections, ...element.children.flatMap(structureObjections)];
}
