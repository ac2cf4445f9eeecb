import { isUtf8 } from 'node:buffer';
import type { TextEdit } from '../syntax/edits';

interface Encoding {
  readonly name: string;
  readonly markLength: number;
}

/** UTF-32LE comes before UTF-16LE, whose mark it starts with. */
const byteOrderMarks: readonly (readonly [string, readonly number[]])[] = [
  ['utf8', [0xef, 0xbb, 0xbf]],
  ['utf32le', [0xff, 0xfe, 0, 0]],
  ['utf32be', [0, 0, 0xfe, 0xff]],
  ['utf16le', [0xff, 0xfe]],
  ['utf16be', [0xfe, 0xff]],
];

const headLength = 256;
const replacement = '\ufffd';

function iconv(): typeof import('iconv-lite') {
  return require('iconv-lite') as typeof import('iconv-lite');
}

/** Source text is mostly ASCII, so in UTF-16 every other byte tends to be zero. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const head = bytes.subarray(0, headLength);
  if (!head.includes(0)) return undefined;
  const zeros = (parity: number): number => head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const surplus = zeros(1) - zeros(0);
  if (Math.abs(surplus) < Math.max(2, head.length / 32)) return undefined;
  return surplus > 0 ? 'utf16le' : 'utf16be';
}

/** A declaration that can be read byte by byte is not in UTF-16 or UTF-32, whatever it says. */
function declaredEncoding(bytes: Buffer): string | undefined {
  if (bytes[0] !== 0x3c) return undefined;
  const name = /^<\?xml\s[^>]*?encoding\s*=\s*["']([\w.:-]+)["']/.exec(bytes.toString('latin1', 0, headLength))?.[1];
  return name && !/^(?:utf|ucs|unicode|(?:us-)?ascii)/i.test(name) && iconv().encodingExists(name) ? name : undefined;
}

/** A stray byte in a UTF-8 file must not garble its other letters. Those of a code page rarely form valid UTF-8. */
function isMostlyUtf8(bytes: Buffer): boolean {
  if (isUtf8(bytes)) return true;
  const beyondAscii = bytes.toString().replace(/\p{ASCII}+/gu, '');
  return 2 * beyondAscii.replaceAll(replacement, '').length >= beyondAscii.length;
}

function detectEncoding(bytes: Buffer): Encoding {
  const [marked, mark = []] = byteOrderMarks.find(([, candidate]) => candidate.every((byte, index) => bytes[index] === byte)) ?? [];
  const name = marked ?? unmarkedUtf16(bytes) ?? declaredEncoding(bytes) ?? (isMostlyUtf8(bytes) ? 'utf8' : 'windows-1252');
  return { name, markLength: mark.length };
}

/** The text without its byte-order mark. */
export function decode(bytes: Buffer): string {
  const { name, markLength } = detectEncoding(bytes);
  if (name === 'utf8' || name === 'utf16le') return bytes.toString(name, markLength);
  return iconv().decode(bytes.subarray(markLength), name, { stripBOM: false });
}

function encode(text: string, name: string): Buffer {
  return name === 'utf8' || name === 'utf16le' ? Buffer.from(text, name) : iconv().encode(text, name);
}

/** Where the bytes end that were decoded as `text`. In UTF-8, a replacement character may stand for up to three invalid ones. */
function endOf(text: string, bytes: Buffer, start: number, name: string): number {
  if (name !== 'utf8') return start + encode(text, name).length;
  const afterReplacement = (at: number): number => [at + 3, at + 2].find((end) => bytes.toString(name, at, end) === replacement) ?? at + 1;
  return text.split(replacement).reduce((at, part, index) => (index > 0 ? afterReplacement(at) : at) + Buffer.byteLength(part), start);
}

/** Encodes the new text alone and copies every other byte. Undefined when the file's encoding cannot express the result. */
export function editBytes(bytes: Buffer, edits: readonly TextEdit[]): Buffer | undefined {
  const { name, markLength } = detectEncoding(bytes);
  const text = decode(bytes);
  const pieces = [bytes.subarray(0, markLength)];
  let expected = '';
  let offset = 0;
  let byteOffset = markLength;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    const kept = text.slice(offset, edit.start);
    const keptEnd = endOf(kept, bytes, byteOffset, name);
    pieces.push(bytes.subarray(byteOffset, keptEnd), encode(edit.text, name));
    expected += kept + edit.text;
    byteOffset = endOf(text.slice(edit.start, edit.end), bytes, keptEnd, name);
    offset = edit.end;
  }
  const result = Buffer.concat([...pieces, bytes.subarray(byteOffset)]);
  return decode(result) === expected + text.slice(offset) ? result : undefined;
}
