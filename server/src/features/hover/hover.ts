import type { WorkspaceCatalog } from '../../dialects/catalog';
import { schemaIdAt } from '../../dialects/common/schema-ids';
import type { Settings } from '../../dialects/common/settings';
import type { Attribute } from '../../model/entity';
import type { ClassMapping } from '../../model/mapping';
import type { Model } from '../../model/model';
import { propertyOfGetter } from '../../symbols/members';
import type { CodeFile } from '../../syntax/declarations';
import { encloses, sameSite, type Site } from '../../syntax/site';
import { headOf } from './arguments';
import { annotationAt, CodeMentions, type AnnotationPlace } from './code-mentions';
import { classFacts, memberFacts } from './facts';
import { xmlManual } from './manuals';
import type { Line } from './markup';
import type { Mention } from './mention';
import { occurrencesOf, usageOfClass, usageOfFragment, usageOfMapping } from './usage';
import { xmlMention } from './xml-mentions';

export interface Workspace {
  readonly model: Model;
  readonly catalog: WorkspaceCatalog;
  readonly settings: Settings;
}

export interface Hover {
  /** Only a site, for a decorator that no manual describes. */
  readonly mention: Mention | { readonly site: Site };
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
  const { model, catalog, settings } = workspace;
  const { sources } = settings.symbols;
  const isWhole = catalog.documents.glance(cursor.file) !== undefined;
  const fragment = isWhole ? undefined : usageOfFragment(model, cursor.file);
  // An included fragment is no document by itself, so it is read as part of one that includes it.
  const included = fragment && occurrencesOf(fragment).find(({ attribute }) => attribute.mapping.site.file === cursor.file);
  const file = isWhole ? cursor.file : included?.attribute.declaredIn.site.file;
  const root = file === undefined ? undefined : sources.xml(file)?.root;
  const manual = root && xmlManual(root.name);
  const mention = root && manual && xmlMention(manual, root, sources.text(cursor.file) ?? '', cursor);
  if (!mention) return undefined;
  if (fragment) return { mention, facts: memberFacts(model, fragment, isAt(cursor), cursor) ?? [] };
  const around = catalog.detached(cursor.file).mappings.filter(({ site }) => encloses(site, cursor));
  return { mention, facts: detachedFacts(model, around.sort((a, b) => b.site.start - a.site.start)[0], cursor) };
}

function inCode({ model, catalog, settings }: Workspace, code: CodeFile, cursor: Site): Hover | undefined {
  const mentions = new CodeMentions(catalog, settings, code, cursor);
  const place = annotationAt(code, cursor);
  if (place) {
    const mention = mentions.inAnnotation(place);
    return mention ? { mention, facts: annotationFacts(model, place, cursor) } : unfollowed(model, place, cursor);
  }
  const call = code.watchedCalls.findLast((each) => encloses(each, cursor));
  const mention = call && mentions.inSchema(call);
  return call && mention && { mention, facts: detachedFacts(model, catalog.mapping(schemaIdAt(call)), cursor) };
}

function annotationFacts(model: Model, { owner, member }: AnnotationPlace, cursor: Site): Line[] {
  if (!owner) return [];
  const usage = usageOfClass(model, owner);
  // Repositories, listeners and converters carry annotations too, and become nothing in the database.
  if (usage.count === 0 && !model.catalog.mapping(owner.id)) return [];
  if (!member) return classFacts(model, usage, cursor);
  const name = member.form === 'method' ? propertyOfGetter(member) : member.name;
  const facts = name === undefined ? [] : (memberFacts(model, usage, (attribute) => attribute.name === name, cursor) ?? []);
  if (!usage.entities.some(({ passedOver }) => passedOver.some(({ site }) => encloses(site, cursor)))) return facts;
  return [...facts, [`This annotation is ignored: the entity is mapped through its ${member.form === 'field' ? 'getters' : 'fields'}`]];
}

/** A decorator of the user's own that may map something, for all that can be told. */
function unfollowed(model: Model, { call, owner }: AnnotationPlace, cursor: Site): Hover | undefined {
  const site = headOf(call);
  if (!owner || !encloses(site, cursor)) return undefined;
  const usage = usageOfClass(model, owner);
  const gaps = [...usage.entities.map(({ mapping }) => mapping.gap), ...occurrencesOf(usage).map(({ attribute }) => attribute.mapping.gap)];
  const gap = gaps.find((note) => note && sameSite(note.site, call));
  const advice: Line = [
    "If it stands for one of the ORM's decorators, say which under ",
    { code: 'decorators' },
    ' in ',
    { code: 'entitylint.json' },
    '.',
  ];
  return gap && { mention: { site }, facts: [['Entitylint: ', { text: gap.message }], advice] };
}

/** For XML and schema objects, whose sites tell what is meant. */
function detachedFacts(model: Model, mapping: ClassMapping | undefined, cursor: Site): Line[] {
  if (!mapping) return [];
  const usage = usageOfMapping(model, mapping);
  return memberFacts(model, usage, isAt(cursor), cursor) ?? classFacts(model, usage, cursor);
}

function isAt(cursor: Site): (attribute: Attribute) => boolean {
  return ({ mapping }) => encloses(mapping.site, cursor);
}
