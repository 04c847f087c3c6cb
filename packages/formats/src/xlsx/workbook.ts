// What the sheets of a workbook share: their list, their strings and their number formats.
import type { Reading } from '../shared/reading.js';
import { walkXml, type Element } from '../xml/parse.js';
import { openArchive, type Archive } from '../shared/archive.js';
import { numberFormatter, type Formatter } from './numbers.js';

export interface Sheet {
  name: string;
  path: string;
  isHidden: boolean;
}

export interface Workbook {
  archive: Archive;
  reading: Reading;
  sheets: Sheet[];
  strings: string[];
  /** By the number of a cell's style. */
  formatters: Formatter[];
}

/** Calls `close` with each element of a part, if it is there. It returns whether that is used up. */
export function walkPart(
  { archive, reading }: Pick<Workbook, 'archive' | 'reading'>,
  path: string,
  root: string,
  close: (element: Element) => boolean,
): void {
  const bytes = archive.part(path);
  // The caller's encoding is that of a text file, and a part names its own.
  const own = { ...reading.within(path), encoding: undefined };
  if (bytes) walkXml(bytes, root, own, { open: () => undefined, close });
}

/** The text of a string, which may be in runs. A phonetic guide above it is left out. */
export function stringOf({ children }: Element): string {
  const parts = children.flatMap((child) => (child.name === 'r' ? child.children : [child]));
  return unescaped(parts.map(({ name, text }) => (name === 't' ? text : '')).join(''));
}

/** What XML cannot hold is written as `_x000D_`. */
export const unescaped = (text: string): string =>
  text.replace(/_x([\da-f]{4})_/gi, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16) || 32),
  );

export function openWorkbook(bytes: Uint8Array, reading: Reading): Workbook {
  const book: Workbook = {
    archive: openArchive(bytes, reading, {
      name: 'workbook',
      whenLarge: 'save the sheet as CSV',
      whenDamaged: 'the file is not a whole .xlsx workbook; save it again from a spreadsheet',
    }),
    reading,
    sheets: [],
    strings: [],
    formatters: [],
  };
  const related = (folder: string, file: string): Map<string, { type: string; path: string }> => {
    const found = new Map<string, { type: string; path: string }>();
    walkPart(
      book,
      `${folder}_rels/${file}.rels`,
      'relationships',
      ({ attributes: { Id, Type = '', Target = '' } }) => {
        const path = Target.startsWith('/') ? Target.slice(1) : folder + Target;
        if (Id) found.set(Id, { type: Type.slice(Type.lastIndexOf('/') + 1), path });
        return true;
      },
    );
    return found;
  };
  const pathOf = (parts: ReturnType<typeof related>, kind: string): string =>
    [...parts.values()].find(({ type }) => type === kind)?.path ?? '';
  const main = pathOf(related('', ''), 'officeDocument') || 'xl/workbook.xml';
  const folder = main.slice(0, main.lastIndexOf('/') + 1);
  const parts = related(folder, main.slice(folder.length));

  let isFrom1904 = false;
  walkPart(book, main, 'workbook', ({ name, attributes }) => {
    if (name === 'workbookPr') isFrom1904 ||= /^(1|true)$/.test(attributes.date1904 ?? '');
    if (name !== 'sheet') return true;
    const part = parts.get(
      Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1] ?? '',
    );
    const isHidden = /hidden/i.test(attributes.state ?? '');
    if (part?.type === 'worksheet')
      book.sheets.push({ name: attributes.name ?? '', path: part.path, isHidden });
    return true;
  });
  if (book.sheets.length === 0)
    reading.fail(undefined, 'the file has no sheets; give an .xlsx workbook');

  walkPart(
    book,
    pathOf(parts, 'sharedStrings'),
    'sst',
    (element) => element.name === 'si' && book.strings.push(stringOf(element)) > 0,
  );
  const codes = new Map<string | undefined, string | undefined>();
  walkPart(
    book,
    pathOf(parts, 'styles'),
    'stylesheet',
    ({ name, parent, attributes: { numFmtId, formatCode } }) => {
      if (parent?.name === 'numFmts') codes.set(numFmtId, formatCode);
      if (name === 'xf' && parent?.name === 'cellXfs') {
        book.formatters.push(
          numberFormatter(Number(numFmtId), codes.get(numFmtId)?.slice(0, 255), isFrom1904),
        );
      }
      return true;
    },
  );
  return book;
}
