import { fullName } from '../../model/entity';
import type { AttributeMapping } from '../../model/mapping';
import type { Column } from '../../model/table';
import { baseName } from '../../symbols/paths';
import type { Edit, TextEdit } from '../../syntax/edits';
import { sameSite, siteOf, type Site } from '../../syntax/site';
import { Member } from '../navigation/member';
import type { Mention } from '../navigation/mention';
import { subjectAt } from '../navigation/navigation';
import { distinctBySite, siteKey, type Engine, type Project } from '../navigation/project';
import { mentionsOfWords } from '../navigation/search';
import { layoutsOf } from './drift';
import { keepingSchema } from './keep-schema';
import { keeperOf } from './keepers';
import { leftoversOf } from './leftovers';
import { checkDeclared, checkKnown, checkName, checkSyntax, spelt } from './obstacles';
import { refuse } from './refusal';

export interface Renamable {
  readonly mapping: AttributeMapping;
  /** The name at the cursor. */
  readonly origin: Site;
  /** That is the member's own declaration, not a mapping string. */
  readonly onMember: boolean;
}

export interface Rename {
  /** The fields and accessors, whose uses in ordinary code are the language's to rename. */
  readonly members: readonly TextEdit[];
  /** Mapping strings, XML, queries and the database names that are written out. */
  readonly edits: readonly TextEdit[];
  /** Both of these together, with no two that overlap. */
  readonly all: readonly TextEdit[];
  /** Strings and query methods that may use the attribute, and that neither we nor the language's rename can change. */
  readonly leftovers: readonly Site[];
}

export function renamableAt(engine: Engine, file: string, offset: number): Renamable | undefined {
  const subject = subjectAt(engine, file, offset);
  return subject?.referent.kind === 'attribute'
    ? { mapping: subject.referent.mapping, origin: siteOf(subject.site), onMember: subject.inCode }
    : undefined;
}

/** Throws a `Refusal` where the new name will not do or the schema cannot be kept. */
export function planRename(project: Project, { mapping }: Renamable, newName: string): Rename {
  const { engine } = project;
  if (newName === mapping.name) return { members: [], edits: [], all: [], leftovers: [] };
  const member = new Member(engine, mapping);
  const names = member.codeNames();
  const layouts = layoutsOf(engine.model);
  checkSyntax(engine, member);
  checkKnown(engine, member, layouts);
  checkDeclared(member, names);
  checkName(engine, member, names, newName);

  const words = [member.name, newName];
  const mentions = mentionsOfWords(engine, words);
  const own = mentionsToEdit(mentions, member);
  const keys = names.length > 0 ? [] : own.filter(({ declares, site }) => declares && engine.symbols.sources.language(site.file) !== 'xml');
  const members = [
    ...names.map((name) => ({ ...siteOf(name.site), text: spelt(name, newName) })),
    ...keys.map(({ site }) => ({ ...site, text: newName })),
  ];
  const replace = (at: Site, value: string): Edit => ({ op: 'replaceText', at: siteOf(at), value });
  const renamed = [...own.map(({ site }) => replace(site, newName)), ...names.map((name) => replace(name.site, spelt(name, newName)))];
  const all = keepingSchema(
    project,
    {
      edits: [...renamed, ...prefixes(member)],
      nameAfter: (attribute) => (member.is(attribute.mapping) ? newName : attribute.name),
      columnName: (column) => spellingInUse(engine, column, mentions),
      verify() {
        if (countResolved(mentionsOfWords(engine, words), words) >= countResolved(mentions, words)) return;
        refuse(`With the name '${newName}' a mapping or query would no longer find the attribute. Choose another name.`);
      },
    },
    layouts,
  );
  return { members, edits: withoutMembers(engine, all, members), all, leftovers: leftoversOf(engine, member, mentions) };
}

function mentionsToEdit(mentions: readonly Mention[], member: Member): Mention[] {
  const isOwn = ({ referent }: Mention): boolean => referent?.kind === 'attribute' && member.is(referent.mapping);
  const own = distinctBySite(mentions.filter(isOwn), ({ site }) => site);
  const places = new Set(own.map(({ site }) => siteKey(site)));
  const computed = own.find((mention) => mention.computed);
  if (computed)
    refuse(
      `In ${baseName(computed.site.file)} the name '${member.name}' is implied or put together from pieces, so it cannot be edited. Write it out there, then try again.`,
    );
  const shared = mentions.find((mention) => mention.referent && !isOwn(mention) && places.has(siteKey(mention.site)));
  if (shared)
    refuse(
      `The '${member.name}' in ${baseName(shared.site.file)} also stands for something else, which would lose its name. Give each use its own string, then try again.`,
    );
  return own;
}

/** Written out whether or not the columns are known, as an embedded class may have parts that we do not see. */
function prefixes(member: Member): Edit[] {
  return member.attributes.flatMap((attribute) => {
    const { embedding } = attribute.mapping;
    const keeper = keeperOf(attribute);
    if (!keeper.keepPrefix || !embedding || embedding.whole || (embedding.prefix && embedding.prefix.value !== true)) return [];
    return (
      keeper.keepPrefix(attribute) ??
      refuse(
        `The columns of ${fullName(attribute)} start with its name, and that prefix cannot be written out automatically. State it in the mapping, then try again.`,
      )
    );
  });
}

/** Hibernate matches names before its physical strategy, so a column keeps the spelling by which others refer to it. */
function spellingInUse({ model }: Engine, column: Column, mentions: readonly Mention[]): string | undefined {
  const { entity, attribute, name } = column;
  const referring = mentions
    .filter(({ referent }) => referent?.kind === 'column' && referent.column.attribute?.mapping === attribute?.mapping)
    .map((mention) => mention.name);
  const sharing = model.layout(entity).table.columns.flatMap((other) => other.mapping?.name?.value ?? []);
  return [...referring, ...sharing].find((spelling) => entity.dialect.naming.stated(spelling) === name);
}

function countResolved(mentions: readonly Mention[], words: readonly string[]): number {
  return mentions.filter(({ name, referent, declares }) => referent?.kind === 'attribute' && !declares && words.includes(name)).length;
}

/** An edit beside a member's name is merged with it in rendering, and has to be parted from it again. */
function withoutMembers({ symbols }: Engine, edits: readonly TextEdit[], members: readonly TextEdit[]): TextEdit[] {
  return edits.flatMap((edit): TextEdit[] => {
    const member = members.find(({ file, start, end }) => file === edit.file && edit.start <= start && end <= edit.end);
    if (!member) return [edit];
    if (sameSite(member, edit) && member.text === edit.text) return [];
    const after = symbols.sources.text(edit.file)?.slice(member.end, edit.end) ?? '';
    const tail = member.text + after;
    return edit.text.endsWith(tail) ? [{ ...edit, end: member.start, text: edit.text.slice(0, -tail.length) }] : [edit];
  });
}
