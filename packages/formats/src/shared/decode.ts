import { refuse, show } from '@espalier/core/internal';
import type { FileContent } from '../types.js';
import type { Reading } from './reading.js';

interface Decoder {
  encoding: string;
  decode(bytes: Uint8Array, options?: { stream: boolean }): string;
}

// Browsers and Node both have it, and this package is typed for neither.
declare const TextDecoder: new (encoding: string, options?: { fatal: boolean }) => Decoder;

/** Finds the encoding that a file names, in its text as read with one byte a character. */
export type Declaration = (text: string) => string | undefined;

const SIGNATURES: readonly (readonly [start: string, problem: string])[] = [
  ['\x1f\x8b', 'the file is compressed; unpack it with gunzip first'],
  ['PK\x03\x04', 'the file is a ZIP archive or a workbook; unpack it, or save the sheet as CSV'],
  ['\xd0\xcf\x11\xe0', 'the file is an Office document; save the sheet as CSV'],
  ['\xff\xfe\0\0', 'the file is in UTF-32; save it as UTF-8'],
  ['\0\0\xfe\xff', 'the file is in UTF-32; save it as UTF-8'],
];

/**
 * A file's text, with no byte-order mark and with `\n` ending every line. The encoding is the first
 * of: its byte-order mark, the `encoding` option, UTF-16 by its zero bytes, the one `declared`,
 * UTF-8, and Windows-1252 with a warning. Refuses a file that is too large, binary or empty.
 */
export function decode(content: FileContent, reading: Reading, declared?: Declaration): string {
  if (reading.encoding !== undefined && !isKnown(reading.encoding)) {
    refuse('invalid-option', '"encoding"', reading.encoding, 'a name such as "windows-1250"');
  }
  const given = typeof content === 'string' ? content : bytesOf(content);
  reading.checkLimit('bytes', given.length);
  let text = typeof given === 'string' ? given : decodeBytes(given, reading, declared);

  text = text.replace(/^\ufeff+/, '');
  // DOS ends a text file with Ctrl-Z.
  if (text.endsWith('\x1a')) text = text.slice(0, -1);
  if (text.includes('\r')) text = text.replace(/\r\r?\n|\r/g, '\n');
  // Text copied from Markdown. The fence's line stays, empty, so that lines keep their numbers.
  if (text.startsWith('```') && text.trimEnd().endsWith('\n```')) {
    text = text.slice(text.indexOf('\n'), text.lastIndexOf('```'));
  }
  const zero = text.indexOf('\0');
  if (zero >= 0) reading.fail(lineAt(text, zero), 'the file has a zero byte, so it is not text');
  if (!/\S/.test(text)) reading.fail(undefined, 'the file is empty');
  return text;
}

/** The line, from 1, of a place in decoded text. O(place), so not for use once an item. */
export function lineAt(text: string, place: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < place; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

/** Refuses what is not bytes. */
export function bytesOf(content: unknown): Uint8Array {
  if (ArrayBuffer.isView(content)) {
    return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  }
  if (Object.prototype.toString.call(content) === '[object ArrayBuffer]') {
    return new Uint8Array(content as ArrayBuffer);
  }
  return refuse('invalid-input', 'The file', content, 'its bytes or its text');
}

function decodeBytes(bytes: Uint8Array, reading: Reading, declared?: Declaration): string {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  for (const [signature, problem] of SIGNATURES) {
    if (start.startsWith(signature)) reading.fail(undefined, problem);
  }
  const certain = markedEncoding(start) ?? reading.encoding ?? unmarkedUtf16(bytes);
  if (certain) return decodeAs(certain, bytes, reading);

  let named = declared?.(asWindows1252(bytes));
  if (named && !isKnown(named)) {
    reading.warn(undefined, `the file's encoding, ${show(named)}, is unknown`, 'UTF-8 was tried');
    named = undefined;
  }
  // An editor that saves a file in another encoding leaves its declaration as it was. Text in a
  // code page is almost never valid UTF-8 by chance, unless it is all in seven bits.
  const utf8 = attempt('utf-8', bytes);
  if (utf8 !== undefined && !(named && utf8.length === bytes.length)) return utf8;
  if (named && !new TextDecoder(named).encoding.startsWith('utf-')) {
    return decodeAs(named, bytes, reading);
  }
  if (utf8 !== undefined) return utf8;
  const damaged = new TextDecoder('utf-8').decode(bytes);
  const isDamaged = isMostlyValid(damaged);
  reading.warn(
    firstBadLine('utf-8', bytes),
    isDamaged ? 'a byte is not UTF-8' : 'the text is not UTF-8',
    `it was read as ${isDamaged ? '"\ufffd"' : 'Windows-1252'}, so give "encoding" if letters look wrong`,
  );
  reading.doubtEncoding();
  return isDamaged ? damaged : asWindows1252(bytes);
}

/** Whether more characters beyond ASCII were decoded than were not. */
function isMostlyValid(text: string): boolean {
  let balance = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= 0x80) balance += code === 0xfffd ? -1 : 1;
  }
  return balance > 0;
}

function markedEncoding(start: string): string | undefined {
  if (start.startsWith('\xef\xbb\xbf')) return 'utf-8';
  if (start.startsWith('\xff\xfe')) return 'utf-16le';
  return start.startsWith('\xfe\xff') ? 'utf-16be' : undefined;
}

/** Every format has ASCII punctuation near its start, which in UTF-16 has a zero byte. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const zeros = [0, 0];
  const start = bytes.subarray(0, 512);
  start.forEach((byte, at) => (zeros[at % 2] += Number(byte === 0)));
  if (Math.abs(zeros[0] - zeros[1]) <= start.length / 32) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function isKnown(encoding: string): boolean {
  return attempt(encoding, new Uint8Array()) !== undefined;
}

function attempt(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function decodeAs(encoding: string, bytes: Uint8Array, reading: Reading): string {
  const name = new TextDecoder(encoding).encoding;
  if (name === 'windows-1252') return asWindows1252(bytes);
  const problem = `the text is not ${name.toUpperCase()}; save the file as UTF-8`;
  return attempt(name, bytes) ?? reading.fail(firstBadLine(name, bytes), problem);
}

/** Some releases of Node take a short cut through Latin-1, which loses € and ’, unless streaming. */
function asWindows1252(bytes: Uint8Array): string {
  return new TextDecoder('windows-1252').decode(bytes, { stream: true });
}

function firstBadLine(encoding: string, bytes: Uint8Array): number {
  const text = new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, '\n');
  return lineAt(text, text.indexOf('\ufffd'));
}
