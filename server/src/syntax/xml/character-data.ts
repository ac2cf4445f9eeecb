import { type Fault, namePattern, type Source, type Span } from './source';
import type { TextBuffer } from './text-buffer';

export interface Destination {
  readonly buffer: TextBuffer;
  /** The reference that all characters stand for, while an entity is being expanded. */
  readonly anchor: Span | undefined;
  readonly onEntity: (name: string, reference: Span) => void;
  readonly onFault: (fault: Fault) => void;
}

const reference = String.raw`&(?:(#x[\da-fA-F]+|#\d+|${namePattern});)?`;
const specialCharacters = {
  attribute: new RegExp(String.raw`\r\n?|[\n\t]|${reference}`, 'g'),
  text: new RegExp(String.raw`\r\n?|${reference}`, 'g'),
  cdata: /\r\n?/g,
};
const predefinedEntities = new Map([
  ['lt', '<'],
  ['gt', '>'],
  ['amp', '&'],
  ['quot', '"'],
  ['apos', "'"],
]);

/** Decodes references and normalises line ends, as XML prescribes for the place. */
export function readCharacters(source: Source, span: Span, place: keyof typeof specialCharacters, destination: Destination): void {
  const { buffer, anchor, onEntity, onFault } = destination;
  const raw = source.text.slice(span.start, span.end);
  let done = 0;

  function copyUpTo(index: number): void {
    if (anchor) buffer.addReplacement(raw.slice(done, index), anchor);
    else buffer.addVerbatim(raw.slice(done, index), span.start + done);
  }

  for (const { 0: written, 1: name, index } of raw.search(specialCharacters[place]) < 0 ? [] : raw.matchAll(specialCharacters[place])) {
    copyUpTo(index);
    done = index + written.length;
    const at = { start: span.start + index, end: span.start + done };
    let value = name === undefined ? undefined : predefinedEntities.get(name);
    if (!written.startsWith('&')) {
      value = place === 'attribute' ? ' ' : '\n';
    } else if (name === undefined) {
      onFault({ ...at, message: "'&' starts a reference. For the character itself, write &amp;." });
      value = written;
    } else if (name.startsWith('#')) {
      value = characterOf(Number(`0${name.slice(1)}`));
      if (value === undefined) onFault({ ...at, message: `${written} is no character that XML allows.` });
    } else if (value === undefined) {
      onEntity(name, at);
    }
    if (value !== undefined) buffer.addReplacement(value, anchor ?? at);
  }
  copyUpTo(raw.length);
}

function characterOf(code: number): string | undefined {
  const allowed = (code > 0 && code < 0xd800) || (code >= 0xe000 && code <= 0xfffd) || (code >= 0x10000 && code <= 0x10ffff);
  return allowed ? String.fromCodePoint(code) : undefined;
}
