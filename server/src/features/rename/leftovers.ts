import type { ClassMapping } from '../../model/mapping';
import { capitalise } from '../../symbols/members';
import type { Site } from '../../syntax/site';
import { escapeRegExp } from '../navigation/class-choices';
import type { Member } from '../navigation/member';
import type { Mention } from '../navigation/mention';
import { siteKey, type Engine } from '../navigation/project';

const commentOrString = /\/\/.*|\/\*[^]*?\*\/|"""[^]*?"""|`(?:\\[^]|[^\\`])*`|"(?:\\.|[^\\"\n])*"|'(?:\\.|[^\\'\n])*'/g;
const derivedQuery = /\b(?:find|read|get|query|search|stream|count|exists|delete|remove)\w*?By\w+(?=\s*\()/g;

/**
 * Where files that name the entity, or hold queries, seem to use the attribute out of the compiler's sight and ours: query builders,
 * criteria, relation lists and Spring Data's derived queries. It is a search of the text, so it informs and never edits.
 */
export function leftoversOf({ symbols: { sources }, results, catalog }: Engine, member: Member, mentions: readonly Mention[]): Site[] {
  const understood = new Set(mentions.filter(({ referent }) => referent).map(({ site }) => siteKey(site)));
  const interfacesOf = ({ source }: ClassMapping): string[] =>
    (source &&
      sources
        .declarationOf(source.id)
        ?.declaration.interfaces.map(({ name }) => name)
        .filter((name) => sources.filesNamed(`class:${name}`).length > 0)) ??
    [];
  const classes = member.attributes.flatMap(({ entity, declaredIn }) => [entity.name, declaredIn.name, ...interfacesOf(entity.mapping)]);
  const namesEntity = new RegExp(`\\b(?:${[...new Set(classes)].map(escapeRegExp).join('|')})\\b`);
  const withClasses = sources.allNames().flatMap(([key, file]) => (key.startsWith('class:') ? file : []));
  return [...new Set([...withClasses, ...results.byFile.keys()])].sort().flatMap((file) => {
    const text = sources.text(file) ?? '';
    if (
      !(text.includes(member.name) || text.includes(capitalise(member.name))) ||
      !(namesEntity.test(text) || catalog.document(file).queries?.length)
    )
      return [];
    const starts =
      sources.language(file) === 'xml'
        ? inXmlQueries(text, member.name)
        : [...inStrings(text, member.name), ...inDerivedQueries(text, member.name)];
    return starts.map((start) => ({ file, start, end: start + member.name.length })).filter((site) => !understood.has(siteKey(site)));
  });
}

function offsetsOf(pattern: RegExp, text: string, base: number): number[] {
  return Array.from(text.matchAll(pattern), ({ index }) => base + index);
}

function afterAlias(name: string): RegExp {
  return new RegExp(`(?<=\\w\\.)${escapeRegExp(name)}(?![\\w$(])`, 'g');
}

function inStrings(text: string, name: string): number[] {
  const atStart = new RegExp(`(?<=^.)${escapeRegExp(name)}(?=(?:\\.[\\w.]+)?.$)`, 'g');
  return Array.from(text.matchAll(commentOrString)).flatMap(({ 0: written, index }) => {
    // Module paths and database names are no uses, and the language's rename sees into a template's `${}`.
    if (written.startsWith('/') || /(?:from|[nN]ame\s*[=:])\s*$/.test(text.slice(Math.max(0, index - 12), index))) return [];
    const literal = written.replace(/\$\{[^}]*\}/g, (code) => 'x'.repeat(code.length));
    return [...offsetsOf(atStart, literal, index), ...offsetsOf(afterAlias(name), literal, index)];
  });
}

function inDerivedQueries(text: string, name: string): number[] {
  if (!/\binterface\s[^{]*Repository\b/.test(text)) return [];
  const asWord = new RegExp(`${escapeRegExp(capitalise(name))}(?![a-z\\d])`, 'g');
  const hasOwnQuery = (index: number): boolean => text.slice(text.lastIndexOf(';', index) + 1, index).includes('@Query');
  return Array.from(text.matchAll(derivedQuery)).flatMap(({ 0: method, index }) => {
    const criteria = method.indexOf('By');
    return hasOwnQuery(index) ? [] : offsetsOf(asWord, method.slice(criteria), index + criteria);
  });
}

function inXmlQueries(text: string, name: string): number[] {
  return Array.from(text.matchAll(/<query\b[^]*?<\/query>/g)).flatMap(({ 0: query, index }) => offsetsOf(afterAlias(name), query, index));
}
