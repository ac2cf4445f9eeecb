import type { Entities } from './entities';
import { scanSection, type Section } from './markup';
import { type Fault, matchAt, namePattern, skip, skipSpace, type Source } from './source';

export interface Prolog {
  readonly end: number;
  readonly sections: readonly Section[];
  readonly fault: Fault | undefined;
}

const literal = `(?:"[^"]*"|'[^']*')`;
const externalId = String.raw`(?:SYSTEM|PUBLIC\s+${literal})\s+(${literal})`;
const xmlDeclaration = new RegExp(
  String.raw`<\?xml\s+version\s*=\s*(["'])1\.\d+\1(?:\s+encoding\s*=\s*(["'])[\w.-]+\2)?` +
    String.raw`(?:\s+standalone\s*=\s*(["'])(?:yes|no)\3)?\s*\?>`,
  'y',
);
const doctypeHead = new RegExp(String.raw`<!DOCTYPE\s+${namePattern}(?:\s+${externalId})?\s*`, 'y');
const entityDeclaration = new RegExp(
  String.raw`<!ENTITY\s+(?:(%)\s+)?(${namePattern})\s+(?:(${literal})|${externalId}(?:\s+NDATA\s+${namePattern})?)\s*>`,
  'yd',
);
const otherDeclaration = new RegExp(String.raw`<!(?:ELEMENT|ATTLIST|NOTATION)\s[^"'<>]*(?:${literal}[^"'<>]*){0,1000}>`, 'y');
const parameterReference = new RegExp(`(%${namePattern});`, 'y');
const startTag = new RegExp(`<${namePattern}`, 'g');

/** Reads what stands in front of the root element, and declares the entities of the DOCTYPE. */
export function readProlog(source: Source, entities: Entities): Prolog {
  const { text } = source;
  const faults: Fault[] = [];
  const sections: Section[] = [];
  let offset = skipXmlDeclaration(text, faults);
  let hasDoctype = false;
  for (;;) {
    offset = skipSpace(text, offset);
    const section = text.startsWith('<![', offset) ? undefined : scanSection(text, offset, faults);
    if (section) {
      sections.push(section);
      offset = section.end;
    } else if (!hasDoctype && matchAt(/<!DOCTYPE/iy, text, offset)) {
      hasDoctype = true;
      offset = readDoctype(source, offset, entities, faults);
    } else {
      return { end: offset, sections, fault: faults[0] };
    }
  }
}

function skipXmlDeclaration(text: string, faults: Fault[]): number {
  const start = text.startsWith('\ufeff') ? 1 : 0;
  const end = skip(/<\?xml(?=[\s?])[^<>]*>?/y, text, start);
  if (end > start && !matchAt(xmlDeclaration, text, start)) {
    faults.push({ start, end: start + 5, message: 'The XML declaration must have the form <?xml version="1.0" encoding="UTF-8"?>.' });
  }
  return end;
}

function readDoctype(source: Source, start: number, entities: Entities, faults: Fault[]): number {
  const { text } = source;
  const head = matchAt(doctypeHead, text, start);
  let offset = start + (head?.[0].length ?? 0);
  if (head?.[1]) entities.complete = false;
  if (text[offset] === '[') {
    offset = readDeclarations({ ...source, from: offset + 1 }, entities);
    const end = skip(/\]\s*>/y, text, offset);
    if (end > offset) return end;
    const message = 'Expected a declaration such as <!ENTITY name "value">, or the \']>\' that ends the DOCTYPE.';
    faults.push({ start: offset, end: skip(/\S{1,20}/y, text, offset), message });
  } else if (text[offset] === '>') {
    return offset + 1;
  } else {
    const message = 'The DOCTYPE must have the form <!DOCTYPE root PUBLIC "id" "location"> or <!DOCTYPE root SYSTEM "location">.';
    faults.push({ start, end: start + '<!DOCTYPE'.length, message });
  }
  entities.complete = false;
  return matchAt(startTag, text, offset)?.index ?? text.length;
}

/** Gives the offset of the first text that is no declaration. */
function readDeclarations(source: Source, entities: Entities): number {
  let offset = skipSpace(source.text, source.from);
  for (;;) {
    const end = readDeclaration(source, offset, entities);
    if (end === offset) return offset;
    offset = skipSpace(source.text, end);
  }
}

function readDeclaration({ path, text }: Source, start: number, entities: Entities): number {
  const declaration = matchAt(entityDeclaration, text, start);
  if (declaration) {
    const [whole, percent = '', name = '', , systemId = ''] = declaration;
    const value = declaration.indices?.[3];
    entities.declare(
      percent + name,
      value
        ? { kind: 'internal', source: { path, text: text.slice(0, value[1] - 1), from: value[0] + 1 } }
        : { kind: 'external', systemId: systemId.slice(1, -1), declaredIn: path },
    );
    return start + whole.length;
  }
  const [reference, name = ''] = matchAt(parameterReference, text, start) ?? [];
  if (reference) {
    entities.complete = false;
    const entity = entities.find(name);
    if (entity) entities.expand(entity, (included) => readDeclarations(included, entities));
    return start + reference.length;
  }
  return scanSection(text, start, [])?.end ?? skip(otherDeclaration, text, start);
}
