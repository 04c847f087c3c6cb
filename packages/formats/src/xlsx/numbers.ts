// Numbers as text. Dates are in ISO form, and other numbers plain, whatever the sheet's language.

export type Formatter = (value: number) => string;

const DAY = 86_400_000;

/** Spreadsheets show 15 digits, which hides the error of 0.1 + 0.2. */
export const plainNumber: Formatter = (value) =>
  `${Number.isSafeInteger(value) ? value : Number(value.toPrecision(15))}`;

const isWithin = (id: number, ...ranges: [number, number][]): boolean =>
  ranges.some(([least, most]) => id >= least && id <= most);

/** `id` is that of a built-in format, unless the workbook has a `code` for it. */
export function numberFormatter(
  id: number,
  code: string | undefined,
  isFrom1904: boolean,
): Formatter {
  const bare = code?.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|General/gi, '');
  const isTime =
    bare === undefined
      ? isWithin(id, [18, 21], [45, 47])
      : /[hs]/i.test(bare) && !/[dy]/i.test(bare);
  const isDate =
    bare === undefined ? isWithin(id, [14, 22], [27, 36], [50, 58]) : /[dmy]/i.test(bare);
  if (isTime || isDate) return (value) => dateText(value, isTime, isFrom1904);
  // Staff numbers are often shown with zeros in front.
  if (!/^00+$/.test(code ?? '')) return plainNumber;
  return (value) =>
    Number.isInteger(value) && value >= 0
      ? `${value}`.padStart(code?.length ?? 0, '0')
      : plainNumber(value);
}

function dateText(days: number, isTime: boolean, isFrom1904: boolean): string {
  if (days < 0 || days > 2_900_000) return plainNumber(days);
  // The usual count takes 1900 for a leap year.
  const start = isFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, days < 61 ? 31 : 30);
  const [date, clock] = new Date(start + Math.round((days * DAY) / 1000) * 1000)
    .toISOString()
    .slice(0, 19)
    .split('T');
  const time = clock.replace(/:00$/, '');
  if (isTime)
    return `${Number(time.slice(0, 2)) + 24 * Math.floor(days)}`.padStart(2, '0') + time.slice(2);
  return time === '00:00' ? date : `${date} ${time}`;
}
