import type { Edit, TextEdit } from '../edits';
import { renderCodeEdits } from './code/render-code';
import { Refusal, refuse } from './refusal';
import { Source, type OpenFile } from './source';
import { renderXmlEdits } from './xml/render-xml';

/**
 * Writes the edits of one fix as text edits that neither overlap nor touch, sorted within each file.
 * Undefined when one of them cannot be written faithfully, or when together they change nothing.
 * For a file that an XML entity includes, `open` gives its own text with the syntax of a file that includes it.
 */
export function renderEdits(edits: readonly Edit[], open: OpenFile): TextEdit[] | undefined {
  const distinct = [...new Map(edits.map((edit) => [identityOf(edit), edit])).values()];
  const paths = new Set(distinct.map((edit) => edit.at.file));
  try {
    const rendered = [...paths].flatMap((path) =>
      renderFile(
        path,
        distinct.filter((edit) => edit.at.file === path),
        open,
      ),
    );
    return rendered.length > 0 ? rendered : undefined;
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** A site may be a whole syntax node, of which only the range matters. */
function identityOf(edit: Edit): string {
  return JSON.stringify({ ...edit, at: [edit.at.file, edit.at.start, edit.at.end] });
}

function renderFile(path: string, edits: readonly Edit[], open: OpenFile): TextEdit[] {
  const { text, syntax } = open(path) ?? refuse('the file cannot be opened');
  if (edits.some(({ at }) => at.start < 0 || at.end < at.start || at.end > text.length)) refuse('a site lies outside the text');
  const source = new Source(path, text);
  return syntax.language === 'xml' ? renderXmlEdits(edits, source, syntax) : renderCodeEdits(edits, source, syntax, open);
}
