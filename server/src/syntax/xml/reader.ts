import type { IncludeResolver, XmlElement, XmlFile } from './document';
import { Entities } from './entities';
import type { Token } from './markup';
import { readProlog } from './prolog';
import { type Fault, skip, skipSpace } from './source';
import { TreeBuilder } from './tree-builder';

/** Reads any text, half-typed too. Throws only `LimitError`. */
export function readXml(path: string, text: string, resolveInclude: IncludeResolver): XmlFile {
  const entities = new Entities(resolveInclude);
  const builder = new TreeBuilder(entities);
  const prolog = readProlog({ path, text, from: 0 }, entities);
  const body = { path, text, from: prolog.end };
  builder.report(body, prolog.fault);
  for (const section of prolog.sections) builder.noteDirective(body, section);
  const [root] = builder.topLevelElements(body);
  builder.report(body, faultOutsideRoot(text, builder.outlineOf(body).tokens, root));
  const { malformed, directives } = builder;
  return { language: 'xml', path, root, ...(malformed && { malformed }), directives };
}

function faultOutsideRoot(text: string, tokens: readonly Token[], root: XmlElement | undefined): Fault | undefined {
  for (const token of tokens) {
    if (root && token.start >= root.start && token.end <= root.end) continue;
    if (token.kind === 'start') {
      const message = `A file has one root element, but <${token.name}> stands after its end.`;
      return { start: token.start + 1, end: token.start + 1 + token.name.length, message };
    }
    const start = skipSpace(text, token.start);
    if ((token.kind === 'text' || token.kind === 'cdata') && start < token.end) {
      return { start, end: skip(/[^][^\s<]{0,40}/y, text, start), message: 'Text must stand inside the root element.' };
    }
  }
  return root ? undefined : { start: 0, end: 0, message: 'The file has no root element.' };
}
