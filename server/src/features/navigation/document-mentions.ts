import { categoryOf } from '../../model/declared-type';
import { isToMany, isToOne } from '../../model/entity';
import { declaredTypeOf } from '../../dialects/common/declared-types';
import { descendants } from '../../dialects/common/xml-context';
import type { AttributeMapping, ClassMapping } from '../../model/mapping';
import { membersOf } from '../../symbols/members';
import { baseName } from '../../symbols/paths';
import type { Type } from '../../symbols/types';
import { encloses, siteOf, type Text } from '../../syntax/site';
import { attributeOf, childOf } from '../../syntax/xml/document';
import { classChoices, mostChoices } from './class-choices';
import { entityReferent, Fit, type Choice, type Mention, type Referent, type Sieve } from './mention';
import { textAt, type Engine } from './project';

/** The names by which XML and schema objects say which class, member or file they are about. */
export function documentMentions(engine: Engine, file: string, sieve: Sieve): Mention[] {
  const { classNames = [], mappings: ids, units } = engine.catalog.document(file);
  const mappings = ids.flatMap((id) => engine.catalog.mapping(id) ?? []);
  return [
    ...mappings.flatMap((mapping) => declaredNames(engine, mapping.attributes, mapping.source?.id, sieve)),
    ...classNames.filter(({ text }) => sieve(text)).map(({ text, classId }) => classMention(engine, file, text, classId, mappings)),
    ...mappings.flatMap((mapping) => baseMention(engine, mapping, sieve)),
    ...(units ? fileMentions(engine, file, sieve) : []),
  ];
}

function declaredNames(engine: Engine, attributes: readonly AttributeMapping[], classId: string | undefined, sieve: Sieve): Mention[] {
  return attributes.flatMap((mapping): Mention[] => {
    if (mapping.form === 'member') return [];
    const { name, nameSite, embedding, type } = mapping;
    const parts = embedding?.inline
      ? declaredNames(engine, embedding.inline, type.element.kind === 'class' ? type.element.id : undefined, sieve)
      : [];
    // An <id> may have no name, and a key may be computed.
    if (!sieve({ ...siteOf(nameSite), value: name }) || textAt(engine, nameSite) !== name) return parts;
    const choices = (): Choice[] => memberChoices(engine, mapping, attributes, classId);
    return [{ name, site: siteOf(nameSite), declares: true, referent: { kind: 'attribute', mapping }, choices }, ...parts];
  });
}

function memberChoices(
  { symbols }: Engine,
  mapping: AttributeMapping,
  siblings: readonly AttributeMapping[],
  classId: string | undefined,
): Choice[] {
  const members = classId === undefined ? undefined : membersOf(symbols, classId);
  return (mapping.absentFrom?.members ?? members?.names ?? []).map((name): Choice => {
    const type = members?.find(name)?.type;
    const isMapped = siblings.some((other) => other !== mapping && other.form !== 'member' && other.name === name);
    return { name, kind: 'attribute', fit: isMapped ? Fit.poor : type && suits(mapping, type) ? Fit.best : Fit.good, detail: type?.name };
  });
}

function suits({ kind, marker }: AttributeMapping, type: Type): boolean {
  const { container, element } = declaredTypeOf({ type });
  // An unfinished <set> has no kind yet.
  if (isToMany(kind) || kind === 'element-collection' || (kind === 'unknown' && marker?.name !== 'any')) return container !== undefined;
  return !container && (categoryOf(element) === undefined) === (isToOne(kind) || kind === 'embedded');
}

function classReferent({ symbols, model }: Engine, classId: string | undefined, name: string, from: string): Referent | undefined {
  const site = classId === undefined ? undefined : symbols.sources.declarationOf(classId)?.declaration.nameSite;
  return site ? { kind: 'class', site } : entityReferent(model.entitiesNamed(name, from)[0]);
}

function classMention(engine: Engine, file: string, text: Text, classId: string | undefined, mappings: readonly ClassMapping[]): Mention {
  const choices = (typed: string): Choice[] => {
    const root = engine.symbols.sources.xml(file)?.root;
    const defaultPackage = (root && (attributeOf(root, 'package') ?? childOf(root, 'package')?.text))?.value;
    const holder = mappings.flatMap(({ attributes }) => attributes).find(({ site }) => encloses(site, text));
    const wantsEntity = holder ? holder.association !== undefined : !mappings.some(({ site }) => encloses(site, text));
    return classChoices(engine, { file, defaultPackage, wantsEntity, expected: holder?.type.element.name }, typed);
  };
  return { name: text.value, site: siteOf(text), referent: classReferent(engine, classId, text.value, file), choices };
}

/** `extends` in hbm.xml. */
function baseMention(engine: Engine, mapping: ClassMapping, sieve: Sieve): Mention[] {
  const { base } = mapping.ancestry;
  const text: Text | undefined =
    mapping.language === 'xml' && base?.name !== undefined ? { kind: 'text', value: base.name, ...siteOf(base) } : undefined;
  return text && sieve(text) ? [classMention(engine, mapping.site.file, text, base?.classId, [])] : [];
}

function fileMentions({ symbols: { sources }, catalog }: Engine, file: string, sieve: Sieve): Mention[] {
  const root = sources.xml(file)?.root;
  const names = (root ? descendants(root) : []).flatMap(
    (element) =>
      (element.name === 'mapping-file' ? element.text : element.name === 'mapping' ? attributeOf(element, 'resource') : undefined) ?? [],
  );
  const choices = (typed: string): Choice[] =>
    sources
      .filesNamed('xml')
      .flatMap((path): Choice[] => {
        const name = /\/src\/\w+\/(?:resources|java)\/(.*)/.exec(path)?.[1] ?? /META-INF\/.*/.exec(path)?.[0] ?? baseName(path);
        const fits =
          name.toLowerCase().includes(typed.toLowerCase()) && catalog.document(path).dialect !== undefined && !catalog.document(path).units;
        return fits ? [{ name, kind: 'file', fit: names.some(({ value }) => value === name) ? Fit.poor : Fit.best }] : [];
      })
      .slice(0, mostChoices);
  return names.filter(sieve).map((text) => {
    const path = sources.resource(text.value, file);
    return {
      name: text.value,
      site: siteOf(text),
      referent: path === undefined ? undefined : { kind: 'file', site: { file: path, start: 0, end: 0 } },
      choices,
    };
  });
}
