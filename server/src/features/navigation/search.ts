import type { Entity } from '../../model/entity';
import { textOf } from '../../model/facts';
import { fileOfId } from '../../symbols/paths';
import { touches, type Site, type Text } from '../../syntax/site';
import { documentMentions } from './document-mentions';
import { entityMentions } from './entity-mentions';
import type { Mention, Sieve } from './mention';
import type { Engine } from './project';
import { queryMentions } from './query-mentions';

/** A base class can have thousands of entities below it, and a few of them tell what its names mean. */
const mostUsers = 25;

/** The entities that a file maps, and some of those that inherit, embed or include what it declares. */
export function entitiesAround({ model, symbols }: Engine, file: string): Entity[] {
  const isCrowded = model.directory.get(`uses:${file}`).length > mostUsers;
  const classes = isCrowded ? (symbols.sources.code(file)?.classes ?? []) : [];
  const users = [`uses:${file}`, ...classes.flatMap(({ id }) => [`above:${id}`, `embeds:${id}`])].flatMap((key) =>
    model.directory.get(key).slice(0, mostUsers),
  );
  return [...new Set([...model.entitiesIn(file), ...model.unusedBasesIn(file), ...model.withIds(users)])];
}

export function mentionAt(engine: Engine, file: string, offset: number): Mention | undefined {
  const holds = (text: Site & Pick<Text, 'parts'>): boolean => touches(text, file, offset) || (text.parts?.some(holds) ?? false);
  const sieve: Sieve = (fact) => holds(textOf(fact) ?? fact);
  const entities = entitiesAround(engine, file);
  const documents = new Set([file, ...entities.map(({ id }) => fileOfId(id))]);
  const mentions = [
    ...entities.flatMap((entity) => entityMentions(engine, entity, sieve)),
    ...[...documents].flatMap((document) => [...documentMentions(engine, document, sieve), ...queryMentions(engine, document, sieve)]),
  ].filter(({ site, computed }) => !computed && touches(site, file, offset));
  return mentions.find(({ referent }) => referent) ?? mentions[0];
}

/** The mentions in every string of the workspace that holds one of the words, in any letter case. */
export function mentionsOfWords(engine: Engine, words: readonly string[]): Mention[] {
  const wanted = words.map((word) => word.toLowerCase());
  const sieve: Sieve = ({ value }) => {
    const lower = value?.toLowerCase() ?? '';
    return wanted.some((word) => lower.includes(word));
  };
  return [
    ...engine.model.allEntities().flatMap((entity) => entityMentions(engine, entity, sieve)),
    ...[...engine.results.byFile.keys()].flatMap((file) => [
      ...documentMentions(engine, file, sieve),
      ...queryMentions(engine, file, sieve),
    ]),
  ];
}
