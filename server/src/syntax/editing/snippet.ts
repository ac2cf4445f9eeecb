import type { Reference, Snippet } from '../edits';

/** Puts the references in for `$0`, `$1` and so on. `spell` also gets the template up to the placeholder. */
export function fillSnippet({ template, references = [] }: Snippet, spell: (reference: Reference, before: string) => string): string {
  return template.replace(/\$(\d+)/g, (placeholder: string, index: string, offset: number) => {
    const reference = references[Number(index)];
    return reference ? spell(reference, template.slice(0, offset)) : placeholder;
  });
}
