// The Gregorian year of a date in the calendars that count their years otherwise.

/** A date with as much as is known of it. Months are GEDCOM's codes. */
export interface Day {
  year: number;
  month: string | undefined;
  day: number | undefined;
}

/** Not exact if the date leaves it open on which side of 1 January it is. */
export type Conversion = (date: Day) => { year: number; isExact: boolean };

/** `newYear` is the month, from 0, and the day on which the Gregorian year `later` starts. */
function byNewYear(
  { month, day }: Day,
  firstMonths: readonly string[],
  newYear: readonly [month: number, day: number],
  later: number,
): ReturnType<Conversion> {
  const index = firstMonths.indexOf(month ?? '');
  if (index < 0) return { year: later, isExact: month !== undefined };
  const isBefore = index === newYear[0] ? (day ?? 15) < newYear[1] : index < newYear[0];
  return { year: later - Number(isBefore), isExact: index !== newYear[0] || day !== undefined };
}

let hebrewDates: Intl.DateTimeFormat | undefined;

export const fromHebrew: Conversion = (date) => {
  const later = date.year - 3760;
  const format = { month: 'long', day: 'numeric', timeZone: 'UTC' } as const;
  hebrewDates ??= new Intl.DateTimeFormat('en-u-ca-hebrew', format);
  const newYear = hebrewDates.format(new Date(0).setUTCFullYear(later));
  const month = /Kislev/.test(newYear) ? 2 : /Tevet/.test(newYear) ? 3 : 4;
  const day = Number(/\d+/.exec(newYear));
  return byNewYear(date, ['TSH', 'CSH', 'KSL', 'TVT', 'SHV'], [month, day], later);
};

/** The day of Nivôse that was 1 January, in each of the Republic's fourteen years. */
const NIVOSE = [12, 12, 12, 11, 12, 12, 12, 11, 11, 11, 11, 10, 11, 11];

export const fromFrench: Conversion = (date) =>
  byNewYear(
    date,
    ['VEND', 'BRUM', 'FRIM', 'NIVO'],
    [3, NIVOSE[date.year - 1] ?? 11],
    date.year + 1792,
  );
