// A family tree's text, for the editor and for links. Only its reader knows ANSEL, or can unzip it.
import { unpackTree } from '../../../../packages/formats/src/gedcom/read-gedzip.js';
import { decodeGedcom } from '../../../../packages/formats/src/gedcom/text.js';
import { startReading } from '../../../../packages/formats/src/shared/reading.js';

export interface Content {
  bytes: Uint8Array;
  fileName: string;
  text: string;
}

/** A file that fails here is left as it is, for the reader to say what it is or what is wrong. */
export function familyTreeOf(content: Content, isPlain: boolean): Content {
  const reading = startReading('readGedcom');
  try {
    const bytes = isPlain ? content.bytes : unpackTree(content.bytes, reading);
    const fileName = isPlain ? content.fileName : content.fileName.replace(/\.\w+$/, '.ged');
    return { bytes, fileName, text: decodeGedcom(bytes, reading) };
  } catch {
    return content;
  }
}
