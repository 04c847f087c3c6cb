// An individual's record as a node.
import type { Fields } from '../shared/values.js';
import type { FileNode } from '../types.js';
import { childOf, childrenOf, valueOf, type Structure } from './records.js';
import { yearOf, type Year } from './years.js';

/** The fields that have a value. */
export function known(fields: Fields): Fields {
  const kept: Fields = {};
  for (const name in fields) if (fields[name] !== undefined) kept[name] = fields[name];
  return kept;
}

/** The first such event that has a date, or else the first. */
export function eventOf(record: Structure, ...tags: string[]): Structure | undefined {
  const events = tags.flatMap((tag) => childrenOf(record, tag));
  return events.find((event) => valueOf(event, 'DATE')) ?? events[0];
}

/** GEDCOM 7 keeps a date that is only words under its line. */
export function dateOf(event: Structure | undefined): string | undefined {
  const phrase = valueOf(childOf(event, 'DATE'), 'PHRASE');
  return valueOf(event, 'DATE') ?? (phrase && `(${phrase})`);
}

/** Old programs join words with underscores, and some mark an unknown part as `@N.N.` or `@P.N.`. */
const tidy = (text = ''): string | undefined =>
  text
    .replace(/@[NP]\.N\.|(?<=[^\s_/])_(?=[^\s_/])/g, ' ')
    .replace(/[\s/]+/g, ' ')
    .replaceAll(' ,', ',')
    .trim() || undefined;

function namesOf(name: Structure): Record<'name' | 'givenName' | 'surname', string | undefined> {
  const piece = (tag: string): string | undefined =>
    tidy(
      childrenOf(name, tag)
        .map(({ value }) => value)
        .join(' '),
    );
  const [before, between, after] = name.value.split('/', 3).map((part) => tidy(part));
  const whole = tidy(name.value) ?? tidy(['NPFX', 'GIVN', 'SPFX', 'SURN'].map(piece).join(' '));
  // "Jr." tells a son from his father, and many programs keep it out of the name's own line.
  const suffix = piece('NSFX');
  return {
    name: whole && suffix && !whole.includes(suffix) ? `${whole} ${suffix}` : whole,
    givenName: piece('GIVN') ?? (name.value.includes('/') ? (before ?? after) : undefined),
    surname: piece('SURN') ?? between,
  };
}

interface End {
  year: Year | undefined;
  /** What it is of, if not of the birth or the death itself. */
  mark?: string;
}

/** Parish registers have baptisms and burials, which stand in where they say more. */
function endOf(own: string | undefined, near: string | undefined, mark: string): End {
  const [year, other] = [yearOf(own), yearOf(near)];
  const saysMore = other && (!year || (year.isOpen && !other.isOpen && year.value === other.value));
  return saysMore ? { year: other, mark } : { year };
}

function lifeOf(birth: End, death: End, isDead: boolean): string | undefined {
  const [from, to] = [birth, death].map(
    ({ year, mark }) => year && (mark ? `${mark} ${year.text}` : year.text),
  );
  if (!from) return to && (death.mark ? to : `d. ${to}`);
  if (!to && !isDead) return birth.mark ? from : `b. ${from}`;
  return [from, to ?? '?'].join(`${from}${to}`.includes(' ') ? ' – ' : '–');
}

export function personOf(record: Structure, id: string): FileNode {
  const names = childrenOf(record, 'NAME')
    .map(namesOf)
    .find(({ name }) => name);
  const title = valueOf(record, 'TITL');
  const sex = valueOf(record, 'SEX')?.[0].toUpperCase();
  const events = {
    birth: eventOf(record, 'BIRT'),
    baptism: eventOf(record, 'CHR', 'BAPM'),
    death: eventOf(record, 'DEAT'),
    burial: eventOf(record, 'BURI', 'CREM'),
  };
  const birth = endOf(dateOf(events.birth), dateOf(events.baptism), 'bap.');
  const death = endOf(
    dateOf(events.death),
    dateOf(events.burial),
    events.burial?.tag === 'CREM' ? 'crem.' : 'bur.',
  );
  const isDead = !!events.burial || (!!events.death && !/^\s*N/i.test(events.death.value));
  const years = lifeOf(birth, death, isDead);
  const data = known({
    ...names,
    title,
    sex: sex && 'MFX'.includes(sex) ? sex : undefined,
    occupation: valueOf(record, 'OCCU'),
    years,
    birthYear: birth.year?.value,
    deathYear: death.year?.value,
  });
  for (const [name, event] of Object.entries(events)) {
    const [date, place] = [dateOf(event), valueOf(event, 'PLAC')];
    if (date) data[`${name}Date`] = date;
    if (place) data[`${name}Place`] = place;
  }
  const name = names?.name ?? title ?? 'Unknown';
  return { id, label: years ? `${name}\n${years}` : name, data };
}
