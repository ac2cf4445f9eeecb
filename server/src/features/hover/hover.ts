import type { WorkspaceCatalog } from '../../dialects/catalog';
import type { Settings } from '../../dialects/common/settings';
import type { Attribute } from '../../model/entity';
import type { Model } from '../../model/model';
import { propertyOfGetter } from '../../symbols/members';
import type { CodeFile } from '../../syntax/declarations';
import { encloses, type Site } from '../../syntax/site';
import { annotationAt, CodeMentions, type AnnotationPlace } from './code-mentions';
import { classFacts, memberFacts } from './facts';
import { xmlManual } from './manuals';
import type { Line } from './markup';
import type { Mention } from './mention';
import { usageOfClass, usageOfMapping } from './usage';
import { xmlMention } from './xml-mentions';

export interface Workspace {
  readonly model: Model;
  readonly catalog: WorkspaceCatalog;
  readonly settings: Settings;
}

export interface Hover {
  readonly mention: Mention;
  /** What it resolves to here. */
  readonly facts: readonly Line[];
}

export function hoverAt(workspace: Workspace, file: string, offset: number): Hover | undefined {
  const { sources } = workspace.settings.symbols;
  const cursor: Site = { file, start: offset, end: offset };
  if (sources.language(file) === 'xml') return inXml(workspace, cursor);
  const code = sources.code(file);
  return code && inCode(workspace, code, cursor);
}

function inXml(workspace: Workspace, cursor: Site): Hover | undefined {
  const { sources } = workspace.settings.symbols;
  const root = workspace.catalog.documents.glance(cursor.file) && sources.xml(cursor.file)?.root;
  const manual = root && xmlManual(root.name);
  const mention = root && manual && xmlMention(manual, root, sources.text(cursor.file) ?? '', cursor);
  return mention && { mention, facts: detachedFacts(workspace, cursor) };
}

function inCode(workspace: Workspace, code: CodeFile, cursor: Site): Hover | undefined {
  const mentions = new CodeMentions(workspace.catalog, workspace.settings, code, cursor);
  const place = annotationAt(code, cursor);
  const mention = place ? mentions.inAnnotation(place) : mentions.inSchema();
  return mention && { mention, facts: place ? annotationFacts(workspace.model, place, cursor) : detachedFacts(workspace, cursor) };
}

function annotationFacts(model: Model, { owner, member }: AnnotationPlace, cursor: Site): Line[] {
  if (!owner) return [];
  const usage = usageOfClass(model, owner);
  // Repositories, listeners and converters carry annotations too, and become nothing in the database.
  if (usage.count === 0 && !model.catalog.mapping(owner.id)) return [];
  if (!member) return classFacts(model, usage, cursor);
  const name = member.form === 'method' ? propertyOfGetter(member) : member.name;
  const isMeant = (attribute: Attribute): boolean => attribute.name === name;
  return name === undefined ? [] : (memberFacts(model, usage, isMeant, cursor) ?? []);
}

/** For XML and schema objects, whose sites tell what is meant. */
function detachedFacts({ model, catalog }: Workspace, cursor: Site): Line[] {
  const around = catalog.detached(cursor.file).mappings.filter(({ site }) => encloses(site, cursor));
  const [mapping] = around.sort((a, b) => b.site.start - a.site.start);
  if (!mapping) return [];
  const usage = usageOfMapping(model, mapping);
  return memberFacts(model, usage, (attribute) => encloses(attribute.mapping.site, cursor), cursor) ?? classFacts(model, usage, cursor);
}
