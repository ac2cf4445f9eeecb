import { words } from '../../dialects/definition';
import { chainOf, fullName, isAssociation, type Attribute } from '../../model/entity';
import { isUnreadable, type Fact, type Marker } from '../../model/facts';
import { capitalise, membersOf } from '../../symbols/members';
import { baseName } from '../../symbols/paths';
import { isIdentifier } from '../../syntax/editing/code/strings';
import { sameSite } from '../../syntax/site';
import type { CodeName, Member } from '../navigation/member';
import type { Engine } from '../navigation/project';
import { columnsIn, type Layouts } from './drift';
import { describe } from './keep-schema';
import { keeperOf } from './keepers';
import { refuse } from './refusal';

const javaKeywords = new Set(
  words(`
  _ abstract assert boolean break byte case catch char class const continue default do double else enum extends false final finally float for goto
  if implements import instanceof int interface long native new null package private protected public return short static strictfp super switch
  synchronized this throw throws transient true try void volatile while
`),
);

export function isMemberName(name: string, isJava: boolean): boolean {
  return isIdentifier(name) && (isJava ? !javaKeywords.has(name) : name !== 'constructor' && name !== '__proto__');
}

export function spelt({ prefix }: CodeName, name: string): string {
  return prefix ? prefix + capitalise(name) : name;
}

export function checkName(engine: Engine, member: Member, names: readonly CodeName[], newName: string): void {
  const isJava = names.length > 0 ? names.some(({ site }) => site.file.endsWith('.java')) : member.mapping.form === 'element';
  if (!isMemberName(newName, isJava)) refuse(`'${newName}' is not a valid name for a ${isJava ? 'Java field' : 'property'}.`);
  if (names.some(({ prefix }) => prefix) && /^\p{Lu}(?!\p{Lu})/u.test(newName))
    refuse(`'${newName}' cannot be the name of a property that has accessors. Start it with a small letter.`);
  for (const name of names) {
    const wanted = spelt(name, newName);
    const clashes = ({ name: other, form }: (typeof name.owner.members)[number]): boolean =>
      other === wanted && (!isJava || (form === 'method') === (name.prefix !== ''));
    if (name.owner.members.some(clashes)) refuse(`${name.owner.name} already has a member named '${wanted}'.`);
  }
  for (const { entity, parent } of member.attributes) {
    for (const holder of [entity, ...(parent ? [] : engine.model.descendants(entity))]) {
      const source = (parent ? parent.embeddable : holder.mapping)?.source;
      const inCode = source && membersOf(engine.symbols, source.id).find(newName)?.declaration;
      const isTaken = (parent?.children ?? holder.attributes).some(({ name }) => name === newName) || inCode?.name === newName;
      if (isTaken)
        refuse(`${parent ? (parent.embeddable?.name ?? fullName(parent)) : holder.name} already has a member named '${newName}'.`);
    }
  }
}

/** XML that names a member which we cannot find, as in a library's base class, would be left naming nothing. */
export function checkDeclared(member: Member, names: readonly CodeName[]): void {
  const needsMember = ({ mapping, declaredIn, parent }: Attribute): boolean =>
    mapping.form === 'element' &&
    declaredIn.source !== undefined &&
    mapping.marker?.name !== 'properties' &&
    parent?.mapping.marker?.name !== 'dynamic-component';
  const lost = names.length === 0 ? member.attributes.find(needsMember) : undefined;
  if (lost) refuse(`The member that ${fullName(lost)} maps is not in the workspace, so it cannot be renamed along with the mapping.`);
}

/** A file that cannot be read in full may hold a mention that we would miss. */
export function checkSyntax({ catalog, results }: Engine, member: Member): void {
  const own = member.attributes.map(({ declaredIn }) => declaredIn);
  const mappings = [...results.byFile.keys()].flatMap((file) => catalog.document(file).mappings).flatMap((id) => catalog.mapping(id) ?? []);
  const damaged = [...own, ...mappings].find(({ damagedWords }) => damagedWords?.has(member.name));
  if (damaged) refuse(`${baseName(damaged.site.file)} has a syntax error and holds '${member.name}'. Correct it, then try again.`);
}

/** Trying the edits out shows only the names that are known, so those that are not have to be ruled out first. */
export function checkKnown({ model }: Engine, member: Member, layouts: Layouts): void {
  if (member.attributes.length === 0)
    refuse(`No entity in the workspace has '${member.name}', so its database names cannot be worked out.`);
  for (const attribute of member.attributes) {
    const { mapping, kind } = attribute;
    if (mapping.absentFrom) refuse(`${mapping.absentFrom.className} has no member named '${member.name}'. Correct the name instead.`);
    if (kind === 'unknown' || (mapping.gap && !statesItsName(attribute)))
      refuse(`The database names of ${fullName(attribute)} are not known, so they cannot be kept. ${mapping.gap?.message ?? ''}`.trim());
    const whole = chainOf(attribute)
      .slice(0, -1)
      .find((outer) => outer.mapping.embedding?.whole);
    if (whole)
      refuse(`${fullName(whole)} is stored whole, with '${member.name}' as a key inside it, so the stored values would no longer be read.`);
  }
  const isRenamed = (attribute: Attribute | undefined): boolean => member.is(attribute?.mapping);
  const unknown = (what: string): never =>
    refuse(
      `${what} has a default name that is not known here, as with a custom naming strategy or key, so it cannot be kept. State the name in the mapping, or describe the set-up in entitylint.json, then try again.`,
    );
  for (const layout of layouts.values()) {
    for (const table of layout.others)
      if (table.name === undefined && isRenamed(table.attribute) && mayBeDefault(table.mapping)) unknown(describe(table));
    for (const column of columnsIn(layout)) {
      const { name, attribute, role, references, mapping } = column;
      if (!attribute && role === 'tree' && !mapping?.name && isRenamed(references?.attribute)) {
        refuse(
          `${describe(column)} in its closure table is named after the key. Set ancestorColumnName and descendantColumnName in @Tree, then try again.`,
        );
      }
      if (name !== undefined || !attribute || !mayBeDefault(mapping)) continue;
      const inverse = role === 'owner' && isAssociation(attribute) ? model.pairs.inversesOf(attribute)[0] : undefined;
      if (keeperOf(attribute).namedAfter(column, inverse).some(isRenamed)) unknown(describe(column));
    }
  }
}

/** A name that cannot be read is stated all the same, unless it is the options as a whole that cannot be read. */
function mayBeDefault(mapping: { readonly name?: Fact<string>; readonly marker?: Marker } | undefined): boolean {
  return !mapping?.name || (isUnreadable(mapping.name) && (!mapping.marker || sameSite(mapping.name, mapping.marker)));
}

function statesItsName({ column, association }: Attribute): boolean {
  return column?.name?.value !== undefined || association?.owning === false || association?.joinColumns?.[0]?.name?.value !== undefined;
}
