// For the playground, which shows a file's text. It is no part of the public API.
import { unpackTree } from './gedcom/read-gedzip.js';
import { decodeGedcom } from './gedcom/text.js';
import { startReading } from './shared/reading.js';

/** The text of a GEDCOM file in any of its encodings, or of the one in an archive. */
export function gedcomTextOf(bytes: Uint8Array, isZipped: boolean): string {
  const reading = startReading('readGedcom');
  return decodeGedcom(isZipped ? unpackTree(bytes, reading) : bytes, reading);
}
