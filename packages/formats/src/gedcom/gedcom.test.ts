import { preset } from '@espalier/core';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { readGraphAsync } from '../async.js';
import { readGedcom } from '../gedcom.js';
import { readGedzip } from '../gedzip.js';
import { warningsOf } from '../graph.fixture.js';
import { readGraph, type FileGraph, type FileNode } from '../index.js';

/** A file from its lines, which are written with `|` between. */
const fileOf = (lines: string, header = '1 CHAR UTF-8'): string =>
  `0 HEAD|${header}|${lines}|0 TRLR|`.replaceAll('|', '\n');
const people = (ids: string): string => Array.from(ids, (id) => `0 @${id}@ INDI`).join('|');
const read = (lines: string): FileGraph => readGraph(fileOf(lines));
const person = (lines: string): FileNode => read(`0 @a@ INDI|${lines}`).nodes[0];
const linksOf = ({ edges }: FileGraph): string =>
  edges
    .map(
      ({ source, target, kind, style }) =>
        `${source}${kind ? '=' : style?.dash ? '~' : '>'}${target}`,
    )
    .join(' ');

describe('a person', () => {
  it('has a name and years, and the facts as fields', () => {
    const lines =
      '1 NAME Ada /Birch/|1 SEX F|1 OCCU Grower|1 BIRT|2 DATE 1 MAY 1816|2 PLAC Ely|1 DEAT|2 DATE 1855';
    expect(person(lines)).toEqual({
      id: 'a',
      label: 'Ada Birch\n1816–1855',
      data: {
        name: 'Ada Birch',
        givenName: 'Ada',
        surname: 'Birch',
        sex: 'F',
        occupation: 'Grower',
        years: '1816–1855',
        birthYear: 1816,
        deathYear: 1855,
        birthDate: '1 MAY 1816',
        birthPlace: 'Ely',
        deathDate: '1855',
      },
    });
  });

  it.each([
    ['1 NAME Ben/Alder/, Jr.', 'Ben Alder, Jr.'],
    ['1 NAME Ben /Alder/|2 NSFX Jr.', 'Ben Alder Jr.'],
    ['1 NAME /Kis/ Anna', 'Kis Anna'],
    ['1 NAME Ada //', 'Ada'],
    ['1 NAME Ben_II  /Alder/', 'Ben II Alder'],
    ['1 NAME Ada /@N.N./', 'Ada'],
    ['1 NAME|2 SURN Berg|2 SPFX van den|2 GIVN Jan|2 GIVN Piet', 'Jan Piet van den Berg'],
    ['1 NAME //|1 NAME Ada /Birch/|1 NAME Ada /Elm/', 'Ada Birch'],
    ['1 NAME Ada /Bi|2 CONC rch/|2 CONT of Ely', 'Ada Birch of Ely'],
    ['1 NAME @@da b@@c', '@da b@c'],
    ['1 NAME <b>Ada<b>', '<b>Ada<b>'],
    ['1 TITL Lady of Ely', 'Lady of Ely'],
    ['1 SEX U', 'Unknown'],
  ])('with %s is named %s', (lines, label) => {
    expect(person(lines).label).toBe(label);
  });

  it.each([
    ['1 BIRT|2 DATE 1950', 'b. 1950'],
    ['1 BIRT|2 DATE 1850|1 DEAT Y', '1850–?'],
    ['1 BIRT|2 DATE 1950|1 DEAT N', 'b. 1950'],
    ['1 DEAT|2 DATE 1596', 'd. 1596'],
    ['1 BURI|2 DATE 1616', 'bur. 1616'],
    ['1 BIRT|2 DATE ABT 1531|1 DEAT|2 DATE 1601', 'c. 1531 – 1601'],
    ['1 BIRT|2 DATE BEF 23 APR 1564|1 CHR|2 DATE 26 APR 1564', 'bap. 1564'],
    ['1 BIRT|2 PLAC Ely|1 BIRT|2 DATE 1900', 'b. 1900'],
    ['1 BIRT|2 DATE|3 PHRASE Easter 1900', 'b. c. 1900'],
    ['1 BIRT|2 SOUR @s@|3 DATA|4 DATE 2001|1 CHAN|2 DATE 2002', undefined],
  ])('with %s lived %s', (lines, years) => {
    expect(person(lines).data?.years).toBe(years);
  });

  it('needs no id in GEDCOM 7, where only a first @ is doubled', () => {
    const text = fileOf('0 INDI|1 NAME @@da b@@c', '1 GEDC|2 VERS 7.0');
    expect(readGraph(text, { strict: true }).nodes).toMatchObject([
      { id: 'line 4', label: '@da b@@c' },
    ]);
  });
});

describe('a family', () => {
  const couple = '0 @F@ FAM|1 HUSB @a@|1 WIFE @b@';

  it('joins its partners, and each to the children in its own order', () => {
    const graph = read(
      `${people('abcd')}|${couple}|1 MARR|2 DATE 1812|1 DIV Y|1 CHIL @d@|1 CHIL @c@`,
    );
    expect([linksOf(graph), graph.warnings]).toEqual(['a=b a>d b>d a>c b>c', []]);
    expect(graph.edges[0]).toMatchObject({
      kind: 'partner',
      style: { targetArrow: 'none' },
      data: { family: 'F', marriageDate: '1812', divorced: true },
    });
    expect(graph.edges.filter((edge) => graph.options.partners?.(edge))).toEqual([graph.edges[0]]);
  });

  it('has options that other layouts pass over', () => {
    const graph = read(`${people('ab')}|${couple}`);
    expect(preset(graph, { ...graph.options }).edges).toHaveLength(1);
  });

  it.each([
    ['two husbands', `${people('ab')}|0 @F@ FAM|1 HUSB @a@|1 HUSB @b@`, 'a=b'],
    [
      'a void partner',
      `${people('ab')}|0 @F@ FAM|1 HUSB @VOID@|1 WIFE @a@|1 CHIL @VOID@|1 CHIL @b@`,
      'a>b',
    ],
    ['a second wedding', `${people('ab')}|${couple}|0 @G@ FAM|1 WIFE @b@|1 HUSB @a@`, 'a=b'],
    [
      'links from people alone',
      '0 @F@ FAM|0 @a@ INDI|1 FAMS @F@|0 @b@ INDI|1 FAMS @F@|0 @c@ INDI|1 FAMC @F@',
      'a=b a>c b>c',
    ],
    ['no parents', `${people('ab')}|0 @F@ FAM|1 CHIL @a@|1 CHIL @b@`, 'F>a F>b'],
    ['a lone child', `${people('a')}|0 @F@ FAM|1 CHIL @a@`, ''],
    [
      'a disproven child',
      `${people('abc')}|1 FAMC @F@|2 STAT DISPROVEN|${couple}|1 CHIL @c@`,
      'a=b',
    ],
    [
      'a stepfather',
      `${people('abc')}|${couple}|1 CHIL @c@|2 _FREL Step|2 _MREL Natural`,
      'a=b a~c b>c',
    ],
    [
      'an adoption by one',
      `${people('abc')}|1 ADOP|2 FAMC @F@|3 ADOP WIFE|${couple}|1 CHIL @c@`,
      'a=b a>c b~c',
    ],
    [
      'a child that was born into another',
      `${people('abcd')}|1 FAMC @F@|2 PEDI adopted|${couple}|1 CHIL @d@|0 @G@ FAM|1 HUSB @c@|1 WIFE @b@|1 CHIL @d@`,
      'a=b c=b c>d b>d a~d',
    ],
    [
      'an adopted child in its place among the others',
      `${people('abxzy')}|1 FAMC @F@|2 PEDI adopted|0 @F@ FAM|1 HUSB @a@|1 CHIL @x@|1 CHIL @y@|1 CHIL @z@|0 @G@ FAM|1 HUSB @b@|1 CHIL @y@`,
      'a>x b>y a~y a>z',
    ],
    [
      'an elder child from a family that has adopted its own',
      `${people('abxy')}|0 @F@ FAM|1 HUSB @a@|1 CHIL @x@|2 PEDI adopted|1 CHIL @y@|0 @G@ FAM|1 HUSB @b@|1 CHIL @y@|2 PEDI adopted|1 CHIL @x@`,
      'a~x a>y b~y b>x',
    ],
  ])('may have %s', (_, lines, links) => {
    expect(linksOf(readGraph(fileOf(lines), { strict: true }))).toBe(links);
  });

  it.each([
    [`${people('a')}|${couple}|1 CHIL @c@`, '', 'Line 6: "b" of the family "F" has no record'],
    [`${people('abc')}|${couple}|1 WIFE @c@`, 'a=b', '"c" is a third partner'],
    [`${people('ab')}|${couple}|1 CHIL @a@`, 'a=b', '"a" is both a partner and a child'],
    [`${people('aab')}|${couple}`, 'a=b', 'the id "a" is repeated'],
    [
      `${people('ab')}|1 NOTE Born|at sea,|1850 or so|${couple}`,
      'a=b',
      'Line 6: "at sea," is no line',
    ],
  ])('is mended with one warning in %s', (lines, links, warning) => {
    const graph = read(lines);
    expect([linksOf(graph), warningsOf(graph)]).toEqual([
      links,
      [expect.stringContaining(warning)],
    ]);
    expect(() => readGraph(fileOf(lines), { strict: true })).toThrow(warning);
  });

  it('outlasts the loss of the end of its file', () => {
    const graph = readGraph('0 HEAD\n0 @a@ INDI\n1 FAMS @F@\n0 @b@ INDI\n1 FAMC @F@\n1 NA');
    expect(linksOf(graph)).toBe('a>b');
    expect(warningsOf(graph).join()).toMatch(/cut short.*"F" has no record/);
  });
});

describe('a file', () => {
  const named = (name: string, encoding: string): string =>
    fileOf(`0 @a@ INDI|1 NAME ${name}`, `1 CHAR ${encoding}`);
  const bytes = (name: string, encoding: string): Buffer =>
    Buffer.from(named(name, encoding), 'latin1');

  it.each([
    [
      'ANSEL',
      bytes('Bront\xe8e \xa1\xe2od\xe2z Nguy\xe3\xe4en Stra\xcfe', 'ANSEL'),
      'Brontë Łódź Nguyễn Straße',
    ],
    ['ANSEL, broken after an accent', bytes('Bront\xe8|2 CONC e', 'ANSEL'), 'Brontë'],
    ['ANSI', bytes('Bront\xeb O\x92Neil', 'ANSI'), 'Brontë O’Neil'],
    ['the code page of DOS', bytes('Bront\x89 Stra\xe1e', 'IBMPC'), 'Brontë Straße'],
    ['that of the Macintosh', bytes('Bront\x91', 'MACINTOSH'), 'Brontë'],
    ['another by name', bytes('\xa3\xf3d\x9f', 'WINDOWS-1250'), 'Łódź'],
    ['UTF-8 that says ANSEL', Buffer.from(named('Brontë', 'ANSEL')), 'Brontë'],
    ['UTF-8, broken in a letter', bytes('Bront\xc3|2 CONC \xab', 'UTF-8'), 'Brontë'],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${named('Brontë', 'ANSI')}`), 'Brontë'],
    ['UTF-16', Buffer.from(`\ufeff${named('Brontë', 'UNICODE')}`, 'utf16le').swap16(), 'Brontë'],
    ['indented lines that end in CR', named('Ada', 'ASCII').replaceAll('\n', '\r\r\t '), 'Ada'],
  ])('is read in %s', (_, content, label) => {
    expect(readGraph(content, { strict: true }).nodes[0].label).toBe(label);
  });

  it('that says ANSEL and is not gets a warning, unless the encoding is given', () => {
    const content = bytes('Jos\xe9 M\xfcller', 'ANSEL');
    const graph = readGraph(content);
    expect([graph.nodes[0].label, graph.warnings.length]).toEqual(['José Müller', 1]);
    expect(readGraph(content, { encoding: 'latin1' }).warnings).toEqual([]);
    expect(readGraph(bytes('Jos\xe2e', 'ANSI'), { encoding: 'ansel' }).nodes[0].label).toBe('José');
  });

  it('is refused if it is something else', () => {
    expect(() => readGedcom('a,b\nc,d')).toThrow('The file is not GEDCOM');
  });

  it('tells once of its pictures, and of having no people', () => {
    const media = readGraph(fileOf('0 @a@ INDI|1 OBJE @m@|0 @b@ INDI|1 OBJE @m@'), {
      strict: true,
    });
    expect(warningsOf(media)).toEqual([expect.stringContaining('not drawn')]);
    expect(warningsOf(read('0 @s@ SUBM'))).toEqual([expect.stringContaining('no people')]);
  });

  it('may have very many generations', () => {
    const lines = Array.from(
      { length: 30_000 },
      (_, at) => `0 @${at}@ INDI|1 FAMC @F${at}@|0 @F${at + 1}@ FAM|1 WIFE @${at}@`,
    );
    expect(read(lines.join('|')).edges).toHaveLength(29_999);
  });

  it('may be in an archive', async () => {
    const tree = Buffer.from(named('Ada', 'UTF-8'));
    for (const path of ['gedcom.ged', 'Trees/Birch.GED']) {
      const zip = zipSync({ '__MACOSX/._Birch.ged': new Uint8Array(9), [path]: tree });
      expect(await readGraphAsync(zip)).toMatchObject({
        format: 'gedzip',
        nodes: [{ label: 'Ada' }],
        warnings: [],
      });
      expect(() => readGraph(zip)).toThrow('"@espalier/formats/gedzip"');
      expect(() => readGedzip(zip.subarray(0, 99))).toThrow('not a whole ZIP archive');
    }
    expect(() => readGedzip(zipSync({ 'a.txt': tree }))).toThrow(
      'no file whose name ends in ".ged"',
    );
  });
});
