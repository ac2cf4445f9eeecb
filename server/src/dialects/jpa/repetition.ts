import type { Change } from '../../model/dialect';
import type { Marker } from '../../model/facts';
import type { Code, Reference } from '../../syntax/edits';
import { siteOf } from '../../syntax/site';

/** Java source for nested annotations of strings and booleans, with `$n` for the names that it needs. */
function javaSource(code: Code, references: Reference[]): string {
  if (typeof code !== 'object') return JSON.stringify(code).replaceAll('$', '\\044');
  if (!('kind' in code)) return `{${code.map((item) => javaSource(item, references)).join(', ')}}`;
  if (code.kind !== 'options' || !code.annotation) return '';
  const name = `@$${references.push(code.annotation) - 1}`;
  return `${name}(${Object.entries(code.options)
    .map(([key, value]) => `${key} = ${javaSource(value, references)}`)
    .join(', ')})`;
}

/** Puts an annotation into its plural together with new ones, as annotations cannot repeat before JPA 2.2. */
export function wrapInPlural(existing: Marker, plural: Reference, added: readonly Code[]): Change {
  const references: Reference[] = [];
  const rest = added.map((code) => `, ${javaSource(code, references)}`).join('');
  const at = siteOf(existing);
  return [
    { op: 'replace', at: { ...at, end: at.start }, with: { template: '@$0({', references: [plural] } },
    { op: 'replace', at: { ...at, start: at.end }, with: { template: `${rest}})`, references } },
  ];
}
