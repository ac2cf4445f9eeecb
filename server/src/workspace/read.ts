import { closeSync, constants, fstatSync, openSync, readSync } from 'node:fs';
import { limits } from '../syntax/limits';
import { causeOf, isMissing } from './disk';
import { decode } from './encoding';
import { couldHoldMapping } from './mapping-signs';

/** Either the text or the reason why there is none. */
export type Content = { readonly text: string; readonly refusal?: undefined } | { readonly text?: undefined; readonly refusal: string };

const megabyte = 1024 * 1024;
const searchedBytes = 4 * limits.fileBytes;
const longestSign = 256;

/** Most files fit, so that a scan allocates little besides their text. */
const scratch = Buffer.allocUnsafeSlow(megabyte);

/** Undefined when there is no such file, or when it is too large and shows no sign of a mapping. */
export function readContent(path: string): Content | undefined {
  let descriptor: number | undefined;
  try {
    // Without O_NONBLOCK, opening a named pipe would wait for its writer.
    descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) return undefined;
    if (stats.size > limits.fileBytes) return showsMapping(descriptor, stats.size) ? tooLarge(stats.size) : undefined;
    return { text: decode(readBytes(descriptor, 0, stats.size)) };
  } catch (error) {
    return isMissing(error) ? undefined : { refusal: `This file cannot be read: ${causeOf(error)}.` };
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** An editor's text is held to the same limit as a file. */
export function contentOf(text: string): Content | undefined {
  const size = Buffer.byteLength(text);
  if (size <= limits.fileBytes) return { text };
  return couldHoldMapping(text) ? tooLarge(size) : undefined;
}

function tooLarge(size: number): Content {
  const megabytes = Math.ceil((10 * size) / megabyte) / 10;
  return {
    refusal: `This file is too large to check: ${megabytes} MB, and the limit is ${limits.fileBytes / megabyte} MB. Split or exclude it.`,
  };
}

/** The result is valid until the next call. */
function readBytes(descriptor: number, position: number, length: number): Buffer {
  const buffer = length <= scratch.length ? scratch : Buffer.allocUnsafe(length);
  let filled = 0;
  while (filled < length) {
    const count = readSync(descriptor, buffer, filled, length - filled, position + filled);
    if (count === 0) break;
    filled += count;
  }
  return buffer.subarray(0, filled);
}

function showsMapping(descriptor: number, size: number): boolean {
  for (let position = 0; position < Math.min(size, searchedBytes); position += megabyte - longestSign) {
    // The signs are ASCII, so dropping zero bytes reads them in UTF-16 too.
    const chunk = readBytes(descriptor, position, megabyte).toString('latin1');
    if (couldHoldMapping(chunk.replace(/\0+/g, ''))) return true;
  }
  return false;
}
