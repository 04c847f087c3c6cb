// Files that are not text, by their first bytes.
import type { Reading } from '../shared/reading.js';

const SOURCE = 'give the file that it was made from';
const SHEET = 'save it as .xlsx or CSV';

/** A mark in the first bytes, or in the names that an archive lists, and what it tells. */
type Signs = readonly (readonly [RegExp, string])[];

const SIGNATURES: Signs = [
  [/^%PDF-/, `a PDF; ${SOURCE}`],
  [
    /^(\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF[^]{4}WEBP|II\*\0|MM\0\*|BM[^]{4}\0{4})/,
    `an image; ${SOURCE}`,
  ],
  [
    /^(BZh\d1AY|\xfd7zXZ|\(\xb5\/\xfd|7z\xbc\xaf|Rar![^ ]|[^]{257}ustar[\0 ]{1,2}[\0\d])/,
    'a compressed archive; unpack it first',
  ],
  [/^SQLite format 3\0/, 'an SQLite database; export a table of edges as CSV'],
  [/^PAR1[^ -~]/, 'a Parquet table; export it as CSV'],
  [/^\x93NUMPY/, 'a NumPy array; write it with numpy.savetxt'],
  [/^MATLAB \d\.\d MAT/, 'a MATLAB file; write the matrix as CSV or Matrix Market'],
  [/^\{\\rtf/, 'a Rich Text document; save it as plain text'],
];

const ARCHIVES: Signs = [
  [/xl\/workbook\.bin/, `a binary Excel workbook (.xlsb); ${SHEET}`],
  [/opendocument\.spreadsheet/, `an OpenDocument spreadsheet (.ods); ${SHEET}`],
  [
    /opendocument\./,
    'an OpenDocument text or drawing; save an outline as plain text, or a table as CSV',
  ],
  [/word\/document/, 'a Word document; save an outline as plain text, or a table as CSV'],
  [/ppt\/presentation/, 'a PowerPoint presentation; save its outline as plain text'],
  [/visio\/(document|pages)/, 'a Visio drawing; export its data to Excel, and give that workbook'],
  [/Index\/Document\.iwa/, `a Numbers, Pages or Keynote document; export a table as .xlsx or CSV`],
];

/** The older Office files name their parts in UTF-16. */
const COMPOUND_FILES: Signs = [
  [/EncryptedPackage/, 'an Office document with a password; save it without one'],
  [/VisioDocument/, 'a Visio drawing; export its data to Excel, and give that workbook'],
  [/WordDocument/, 'a Word document; save an outline as plain text, or a table as CSV'],
  [/Workbook/, `an Excel 97 workbook (.xls); ${SHEET}`],
  [/^/, 'an older Office document, such as .xls; save a sheet as .xlsx or CSV'],
];

/** How much is searched at each end of a file. */
const END = 65_536;

export function latin1(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192)
    text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return text;
}

const isZip = (start: string): boolean =>
  start[0] === 'P' && start[1] === 'K' && start.charCodeAt(2) < 8 && start.charCodeAt(3) > 0;

/** Names a file that is not text, and refuses it, unless it is an archive of a format that it returns. */
export function refuseForeignBytes(
  bytes: Uint8Array,
  reading: Reading,
): 'xlsx' | 'gedzip' | undefined {
  const start = latin1(bytes.subarray(0, 300));
  const ends = (): string => latin1(bytes.subarray(0, END)) + latin1(bytes.subarray(-END));
  const find = (signs: Signs, text: string): string | undefined =>
    signs.find(([sign]) => sign.test(text))?.[1];
  let kind = find(SIGNATURES, start);
  if (start.startsWith('\x1f\x8b')) kind = 'compressed with gzip; unpack it with gunzip first';
  else if (start.startsWith('\xd0\xcf\x11\xe0'))
    kind = find(COMPOUND_FILES, ends().replaceAll('\0', ''));
  else if (isZip(start)) {
    const names = ends();
    kind = find(ARCHIVES, names);
    if (!kind && /xl[/\\](workbook|worksheets)/i.test(names)) return 'xlsx';
    if (!kind && /\.ged(com)?/i.test(names)) return 'gedzip';
    kind ??= 'a ZIP archive; unpack it, and give the file that has the graph';
  }
  return kind ? reading.fail(undefined, `the file is ${kind}`) : undefined;
}
