import type { Fix } from '../../analysis/finding';
import type { Site } from '../../syntax/site';
import { fix, type Context } from '../rule';
import type { MappingDocument } from '../../model/document';
import { resolveQuery, type QueryName } from '../../model/queries';
import { readQuery } from '../../syntax/jpql/reader';
import { siteWithin } from '../../syntax/site';

export interface MissingQueryName {
  readonly name: QueryName;
  readonly site: Site;
  /** When the mistake shows. */
  readonly consequence: string;
  fixesTo(names: readonly string[]): (Fix | undefined)[];
}

const byDocument = new WeakMap<Context, { document: MappingDocument; run: number; names: MissingQueryName[] }>();

/** The names in a file's queries that mean nothing. The query rules share one resolution. */
export function missingQueryNames(document: MappingDocument, context: Context): MissingQueryName[] {
  const known = byDocument.get(context);
  if (known?.document === document && known.run === context.run) return known.names;
  const names = (document.malformed ? [] : (document.queries ?? [])).flatMap(({ text, site, compiledAtStart }) => {
    const query = readQuery(text.value);
    return (query ? resolveQuery(query, document.file, context.model) : [])
      .filter(({ missing }) => missing)
      .map((name): MissingQueryName => {
        const at = siteWithin(text, name.word.start, name.word.end);
        return {
          name,
          site: at ?? site,
          consequence: compiledAtStart ? 'the query is refused at start-up' : 'the query throws when it is created',
          fixesTo: (others) => others.map((value) => fix(`Change to '${value}'`, at && [{ op: 'replaceText', at, value }])),
        };
      });
  });
  byDocument.set(context, { document, run: context.run, names });
  return names;
}
