// A GEDCOM file's bytes as text, by the CHAR line of its header.
import { latin1 } from '../detect/binary.js';
import { bytesOf, decode } from '../shared/decode.js';
import type { Reading } from '../shared/reading.js';
import type { FileContent } from '../types.js';
import { fromAnsel, fromIbmPc } from './code-pages.js';

// Browsers and Node both have it, and this package is typed for neither.
declare const TextDecoder: new (
  encoding: string,
  options: { fatal: boolean },
) => { decode(bytes: Uint8Array): string };

/** What programs write for an encoding, and its usual name. */
const NAMES: readonly (readonly [RegExp, string])[] = [
  [/^(ansi|(ibm[ _-]?)?windows|ascii)$/, 'windows-1252'],
  [/^(ibm[ _-]?(pc|dos|437)?|(ms-?)?dos|oem|cp437)$/, 'ibmpc'],
  [/^mac(intosh|[ _-]?(os[ _-]?)?roman)$/, 'macintosh'],
  // A header that can be read a byte at a time is not in UTF-16, whatever it says.
  [/^(unicode|utf[ _-]?(8|16))$/, 'utf-8'],
];

/** How far the header is searched. */
const HEADER = 65_536;

function usualName(written: string | undefined): string | undefined {
  const name = written?.trim().toLowerCase();
  return name ? (NAMES.find(([names]) => names.test(name))?.[1] ?? name) : undefined;
}

function asUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Some programs break long lines by bytes, in the middle of a character. */
function withWholeCharacters(bytes: string): Uint8Array {
  const mended = bytes.replace(/([\r\n]{1,2}[ \t]*\d+ CONC )([\x80-\xbf]{1,3})/g, '$2$1');
  return new Uint8Array(mended.length).map((_, at) => mended.charCodeAt(at));
}

/** As `decode`, which it leaves all but ANSEL and the IBM PC's code page to. */
export function decodeGedcom(content: FileContent, reading: Reading): string {
  const asked = usualName(reading.encoding);
  const isOwn = asked === 'ansel' || asked === 'ibmpc';
  const plain = isOwn ? { ...reading, encoding: undefined } : reading;
  if (typeof content === 'string') return decode(content, plain);
  const bytes = bytesOf(content);
  reading.checkLimit('bytes', bytes.length);
  const start = latin1(bytes.subarray(0, HEADER));
  if (/^\xef\xbb\xbf/.test(start) && asUtf8(bytes) === undefined)
    return decode(withWholeCharacters(latin1(bytes)), plain);
  if (/^\xef\xbb\xbf|\0/.test(start) || (asked && !isOwn)) return decode(bytes, plain);

  // An editor that saves a file as UTF-8 leaves its header as it was.
  const utf8 = asked ? undefined : asUtf8(bytes);
  if (utf8 !== undefined) return decode(utf8, plain);
  const name = asked ?? usualName(/^[ \t]*1[ \t]+CHAR(?:ACTER)?[ \t](.*)/im.exec(start)?.[1]);
  if (name === 'ibmpc') return decode(fromIbmPc(latin1(bytes)), plain);
  if (name === 'ansel') {
    const { text, isLikely } = fromAnsel(latin1(bytes));
    return decode(isLikely || asked ? text : bytes, plain);
  }
  if (name && name !== 'utf-8') return decode(bytes, plain, () => name);
  return decode(asUtf8(withWholeCharacters(latin1(bytes))) ?? bytes, plain);
}
