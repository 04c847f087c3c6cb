// Who belongs to which family. A file should say so twice, in the family's record and in the
// person's, but many say it only once.
import type { Fields } from '../shared/values.js';
import { dateOf, eventOf, known } from './person.js';
import { childOf, pointerOf, valueOf, type Structure } from './records.js';

export interface Link {
  line: number;
  /** Of a partner: the tag that names them in the family's record. */
  role?: string;
  /** Of a child: what it is to the `HUSB` and the `WIFE`, if not theirs by birth. */
  pedigree?: Record<string, string | undefined>;
}

export interface Family {
  id: string;
  /** Where it is recorded, or else first named. */
  line: number;
  isRecorded: boolean;
  /** Both are by the person's id, in the family's order. */
  partners: Map<string, Link>;
  children: Map<string, Link>;
  facts: Fields;
}

/** A person's own word that they are in a family. */
interface Claim extends Link {
  person: string;
  family: string;
  as: 'partners' | 'children' | 'disproven';
}

const BY_BIRTH = /^(birth|natural|biological|unknown|private|$)/;

function pedigreeOf(link: Structure): Link['pedigree'] {
  // The tags for each parent are those of Family Tree Maker and Ancestry.
  const [HUSB, WIFE] = ['_FREL', '_MREL'].map((tag) => {
    const kind = (valueOf(link, tag) ?? valueOf(link, 'PEDI') ?? '').toLowerCase();
    return BY_BIRTH.test(kind) ? undefined : kind;
  });
  return (HUSB ?? WIFE) ? { HUSB, WIFE } : undefined;
}

function adoptionOf(link: Structure): Link['pedigree'] {
  const by = valueOf(link, 'ADOP')?.toUpperCase();
  return by === 'HUSB' || by === 'WIFE'
    ? { [by]: 'adopted' }
    : { HUSB: 'adopted', WIFE: 'adopted' };
}

export class Families {
  private readonly byId = new Map<string, Family>();
  private readonly claims: Claim[] = [];

  has(id: string): boolean {
    return this.byId.has(id);
  }

  private add(id: string, line: number, isRecorded: boolean): Family {
    const family = { id, line, isRecorded, partners: new Map(), children: new Map(), facts: {} };
    this.byId.set(id, family);
    return family;
  }

  readFamily(record: Structure, id: string): void {
    const family = this.add(id, record.line, true);
    for (const link of record.children) {
      const { tag, line } = link;
      const person = pointerOf(link);
      if (person === undefined) continue;
      if (tag === 'CHIL') family.children.set(person, { line, pedigree: pedigreeOf(link) });
      else if (tag === 'HUSB' || tag === 'WIFE') family.partners.set(person, { line, role: tag });
    }
    const [marriage, divorce] = [eventOf(record, 'MARR'), eventOf(record, 'DIV')];
    family.facts = known({
      marriageDate: dateOf(marriage),
      marriagePlace: valueOf(marriage, 'PLAC'),
      divorced: divorce && !/^\s*N/i.test(divorce.value) ? true : undefined,
      divorceDate: dateOf(divorce),
    });
  }

  readPerson(record: Structure, person: string): void {
    const role = /^f/i.test(valueOf(record, 'SEX') ?? '') ? 'WIFE' : 'HUSB';
    for (const item of record.children) {
      const { tag, line } = item;
      const link = tag === 'ADOP' || tag === 'BIRT' ? childOf(item, 'FAMC') : item;
      const family = pointerOf(link);
      if (!link || family === undefined) continue;
      if (link.tag === 'FAMS') this.claims.push({ person, family, line, as: 'partners', role });
      if (link.tag !== 'FAMC') continue;
      const as = /^disproven/i.test(valueOf(link, 'STAT') ?? '') ? 'disproven' : 'children';
      const pedigree = tag === 'ADOP' ? adoptionOf(link) : pedigreeOf(link);
      this.claims.push({ person, family, line, as, pedigree });
    }
  }

  /** Once all records are read. Those whom a family does not list come after those that it does. */
  gather(): Family[] {
    for (const { person, family: id, as, ...link } of this.claims) {
      const family = this.byId.get(id) ?? this.add(id, link.line, false);
      const listed = as === 'disproven' ? undefined : family[as].get(person);
      if (as === 'disproven') family.children.delete(person);
      else if (!listed) family[as].set(person, link);
      else listed.pedigree ??= link.pedigree;
    }
    return [...this.byId.values()];
  }
}
