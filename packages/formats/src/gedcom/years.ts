// The year of a date, as the standard writes dates and as people type them.
import { fromFrench, fromHebrew } from './calendars.js';

export interface Year {
  /** Negative before Christ. For a range, its start. */
  value: number;
  /** Such as "1816", "c. 1531", "bef. 1561", "1850/1855" or "44 BC". */
  text: string;
  /** Whether the date is only a bound. */
  isOpen: boolean;
}

const ABOUT =
  /^(ABT|ABOUT|AROUND|APPROX|CAL|EST|CIRCA|CIR|CA?(?![A-Z])|UM\b|VERS\b|ENV|[~(])|\?|\d0S\b/;
const BEFORE = /^(BEF|TO\b|BY\b|VOO?R\b|AVANT|<)/;
const AFTER = /^(AFT|FROM\b|NACH\b|APR[EÈ]S|>)/;
const BEFORE_CHRIST = /(?<![A-Z])B\.? ?C(\.?E)?\b/;
const HEBREW = /HEBREW|\b(TSH|CSH|KSL|TVT|SHV|ADR|ADS|NSN|IYR|SVN|TMZ|AAV|ELL)\b/;
const FRENCH = /FRENCH|\b(VEND|BRUM|FRIM|NIVO|PLUV|VENT|GERM|FLOR|PRAI|MESS|THER|FRUC|COMP)\b/;
/** Calendars that the standard does not define. */
const UNDEFINED = /@#D(ROMAN|UNKNOWN)|(^| )_[A-Z]/;
const STANDARD = /(?:\b(\d\d?) )?(?:\b([A-Z]{3,4}) )?(\d{1,4})$/;

/** A single date, in capitals. */
function pointOf(date: string): (Pick<Year, 'value' | 'text'> & { isExact: boolean }) | undefined {
  if (UNDEFINED.test(date)) return undefined;
  const convert = HEBREW.test(date) ? fromHebrew : FRENCH.test(date) ? fromFrench : undefined;
  if (convert) {
    const [, day, month, digits] =
      STANDARD.exec(date.replace(/^(ABT|CAL|EST|INT|BEF|AFT|BET|FROM) /, '')) ?? [];
    if (!digits) return undefined;
    const { year, isExact } = convert({ year: +digits, month, day: day ? +day : undefined });
    return { value: year, text: year > 0 ? `${year}` : `${1 - year} BC`, isExact };
  }
  const isEarly = BEFORE_CHRIST.test(date);
  // A short number is a year only where it cannot be a day, or a year without its century.
  const short = isEarly
    ? /(\d\d?) ?B/
    : /^(?:(?:ABT|CAL|EST|BEF|AFT|BET|FROM|TO) )?(?:\d\d? [A-Z]{3} )?(\d\d?)$/;
  const [, digits, second] =
    /(?<!\d)(\d{3,4})(?:\/(\d{1,4})(?![\d/]))?(?!\d)/.exec(date) ?? short.exec(date) ?? [];
  const year = Number(digits);
  if (!year) return undefined;
  if (isEarly) return { value: -year, text: `${year} BC`, isExact: true };
  // Where the year began in March, its first months are written with both numbers.
  const isDual = second !== undefined && `${year + 1}`.endsWith(second);
  return {
    value: year + Number(isDual),
    text: `${year}${isDual ? `/${second}` : ''}`,
    isExact: true,
  };
}

/** Nothing if the date names no year. */
export function yearOf(written: string | undefined): Year | undefined {
  // No date is this long, and a phrase may be a whole story.
  const date = (written ?? '')
    .slice(0, 200)
    .toUpperCase()
    .replace(/(?<=\S) ?\((?!\?).*/, '');
  const [first, last = first] = date
    .split(/ (?:AND|TO|OR|-) |(?<=\d{4})[-–](?=\d{4})/, 2)
    // In "between 3 and 5 May 1850", the first number is a day.
    .flatMap((part) =>
      /\d{3}/.test(date) && /^\w+ \d\d?$/.test(part) ? [] : (pointOf(part) ?? []),
    );
  if (!first) return undefined;
  const { value } = first;
  if (last.value !== value) return { value, text: `${first.text}/${last.text}`, isOpen: false };
  const bound = last !== first ? '' : BEFORE.test(date) ? 'bef. ' : AFTER.test(date) ? 'aft. ' : '';
  const prefix = bound || (ABOUT.test(date) || !first.isExact ? 'c. ' : '');
  return { value, text: prefix + first.text, isOpen: !!bound };
}
