import type { Listing } from '../incremental/directory';
import type { Language } from '../syntax/declarations';
import { rootElementName } from '../syntax/xml/root-name';
import { xmlFormats } from './xml-formats';

/** What a glance at the text tells, so that the many files with no mapping are never parsed. */
export interface Glance {
  /** It may declare an entity, a query or a unit. */
  readonly isCandidate: boolean;
  /** It may declare mappings apart from their classes, which have to be known before any class is read. */
  readonly mapsOthers: boolean;
  /** Its class decorators, any of which may turn out to wrap `@Entity`. */
  readonly decorators: readonly string[];
  /** The names under which it may pass `@Entity` on. */
  readonly wrappers: readonly Listing[];
}

const nothing: Glance = { isCandidate: false, mapsOthers: false, decorators: [], wrappers: [] };
const candidate: Glance = { ...nothing, isCandidate: true };

export function glanceAt(language: Language | undefined, text: string): Glance {
  if (language === 'xml') return xmlFormats.has(rootElementName(text) ?? '') ? { ...candidate, mapsOthers: true } : nothing;
  if (language === 'java') {
    const mayMap =
      /@(?:[\w.]+\.)?(?:Entity|Embeddable|MappedSuperclass|Query|\w*Generators?|NamedQuer\w+)\b|\.create(?:Selection|Mutation)?Query\(/.test(
        text,
      );
    return mayMap && /persistence|hibernate|data\.jpa/.test(text) ? candidate : nothing;
  }
  if (language !== 'typescript') return nothing;
  // A search for a word is several times faster than a pattern, and rules most files out.
  const namesEntity = text.includes('Entity');
  const decorators = text.includes('class') ? decoratorNames(text) : [];
  const mapsOthers = namesEntity && /EntitySchema\s*[<(]|defineEntity\s*[<(]/.test(text);
  const isCandidate =
    mapsOthers || decorators.some((name) => /(?:Entity|Embeddable|MappedSuperclass)$/.test(name)) || text.includes('.createQuery(');
  const wrappers =
    namesEntity && /[^@\w$](?:Entity\(|(?:Child|View)?Entity as )/.test(text) && /typeorm|@mikro-orm|jpa|jspa/.test(text)
      ? passedOn(text)
      : [];
  if (isCandidate) return wrappers.length > 0 || mapsOthers ? { ...candidate, mapsOthers, wrappers } : candidate;
  return decorators.length > 0 || wrappers.length > 0 ? { ...nothing, decorators, wrappers } : nothing;
}

/** A name with parentheses after it, or a capital, is no tag of a doc comment. */
function decoratorNames(text: string): string[] {
  return [...new Set(Array.from(text.matchAll(/@(?:[\w$]+\.)?([A-Z][\w$]*|[\w$]+(?=\())/g), ([, name = '']) => name))];
}

function passedOn(text: string): Listing[] {
  return Array.from(text.matchAll(/Entity as ([\w$]+)|(?:^|export )(?:const|function) ([\w$]+)/gm), ([, alias, name]): Listing => [
    alias ?? name ?? '',
    '',
  ]);
}
