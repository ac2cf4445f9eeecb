import { flatten, type Attribute } from '../../model/entity';
import { textOf, type Fact } from '../../model/facts';
import { siteOf, siteWithin, type Text } from '../../syntax/site';
import { attributeChoice, attributeReferent, Fit, type Choice, type Mention } from './mention';
import { textAt, type Engine } from './project';

/** Where a dotted path is looked up. */
export interface PathScope {
  readonly attributes: readonly Attribute[];
  /** Names that the ORM accepts too, but that are not offered. */
  readonly fallback?: readonly Attribute[];
  fit(attribute: Attribute): Fit;
  /** The path may go on through an association. */
  readonly crossesAssociations?: boolean;
}

/** JPA's words for the parts of a collection, which stand in an override's path without naming an attribute. */
const collectionWords = /^(?:value|element|collection&&element)$/;

/** A fact that has no string of its own may be the key of an object. */
function writtenText(engine: Engine, fact: Fact<string>, value: string): Text | undefined {
  const text = textOf(fact);
  if (text) return text;
  const source = textAt(engine, fact);
  const skip = /^['"]/.test(source) ? 1 : 0;
  const start = fact.start + skip;
  return source.startsWith(value, skip) ? { kind: 'text', value, file: fact.file, start, end: start + value.length } : undefined;
}

/** The name and place of the characters `from` to `to` of a fact's value. */
export function wordIn(
  engine: Engine,
  fact: Fact<string>,
  from = 0,
  to = fact.value?.length ?? 0,
): Pick<Mention, 'name' | 'site' | 'computed'> {
  const value = fact.value ?? '';
  const text = writtenText(engine, fact, value);
  const site = text && siteWithin(text, from, to);
  return { name: value.slice(from, to), site: site ?? siteOf(fact), computed: !site };
}

/** A mention for each segment of a path. */
export function pathMentions(engine: Engine, fact: Fact<string>, scope: PathScope): Mention[] {
  const mentions: Mention[] = [];
  let { attributes, fallback = [] } = scope;
  let start = 0;
  for (const name of fact.value?.split('.') ?? []) {
    const offered = attributes;
    const found = [...attributes, ...fallback].find((attribute) => attribute.name === name);
    mentions.push({
      ...wordIn(engine, fact, start, start + name.length),
      referent: attributeReferent(found),
      choices: () => pathChoices(offered, scope),
    });
    start += name.length + 1;
    if (!found && collectionWords.test(name)) continue;
    attributes =
      found?.children ?? (found?.association && scope.crossesAssociations ? engine.model.targetEntity(found)?.attributes : undefined) ?? [];
    fallback = [];
  }
  return mentions;
}

/** The attributes at this level, and by their dotted paths the parts of embedded values that fit. */
function pathChoices(attributes: readonly Attribute[], scope: PathScope): Choice[] {
  return attributes
    .filter(({ kind }) => kind !== 'transient')
    .flatMap((attribute) => {
      const outer = attribute.path.length - attribute.name.length;
      const parts = flatten(attribute.children ?? []).filter((part) => part.kind !== 'transient' && scope.fit(part) !== Fit.poor);
      return [attribute, ...parts].map((each) => attributeChoice(each, each.path.slice(outer), scope.fit(each)));
    });
}

export function idParts(attributes: readonly Attribute[]): readonly Attribute[] {
  return attributes.find(({ mapping }) => mapping.id)?.children ?? [];
}
