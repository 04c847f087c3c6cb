import { expect, it } from 'vitest';
import { yearOf } from './years.js';

it.each([
  ['21 APR 1816', '1816', 1816],
  ['29 December 1812', '1812', 1812],
  ['1900-05-12', '1900', 1900],
  ['1900/01/12', '1900', 1900],
  ['12/05/1900', '1900', 1900],
  ['May 12, 1900', '1900', 1900],
  ['2 APR 742', '742', 742],
  ['19 AUG 14', '14', 14],
  ['ABT 1531', 'c. 1531', 1531],
  ['abt. 1808', 'c. 1808', 1808],
  ['CAL 3 MAY 1750', 'c. 1750', 1750],
  ['EST 1750', 'c. 1750', 1750],
  ['c1750', 'c. 1750', 1750],
  ['1750 (?)', 'c. 1750', 1750],
  ['1850s', 'c. 1850', 1850],
  ['(in the spring of 1750)', 'c. 1750', 1750],
  ['INT 1750 (aged 50 in 1800)', '1750', 1750],
  ['BEF 10 FEB 1561', 'bef. 1561', 1561],
  ['AFT SEP 1558', 'aft. 1558', 1558],
  ['TO 1900', 'bef. 1900', 1900],
  ['BET 1850 AND 1855', '1850/1855', 1850],
  ['1850-1855', '1850/1855', 1850],
  ['FROM JAN 1850 TO MAR 1850', '1850', 1850],
  ['BET 3 AND 5 MAY 1850', '1850', 1850],
  ['11 FEB 1731/32', '1731/32', 1732],
  ['1699/00', '1699/00', 1700],
  ['15 MAR 44 B.C.', '44 BC', -44],
  ['ABT JULIAN 100 BCE', 'c. 100 BC', -100],
  ['@#DJULIAN@ 23 APR 1616', '1616', 1616],
  ['@#DHEBREW@ 1 TSH 5784', '2023', 2023],
  ['HEBREW 19 TVT 5784', '2023', 2023],
  ['HEBREW 20 TVT 5784', '2024', 2024],
  ['ABT HEBREW 5784', 'c. 2024', 2024],
  ['@#DFRENCH R@ 18 BRUM 8', '1799', 1799],
  ['FRENCH_R 10 NIVO 14', '1805', 1805],
  ['FRENCH_R 9 THER 2', '1794', 1794],
  ['FRENCH_R 2', 'c. 1794', 1794],
])('reads %s as %s', (date, text, value) => {
  expect(yearOf(date)).toMatchObject({ text, value });
});

it.each(['', 'unknown', '5 MAY', 'MAY 12', '12/05/45', '(stillborn)', '0', '_MAYAN 13 POP 1200'])(
  'finds no year in %j',
  (date) => {
    expect(yearOf(date)).toBeUndefined();
  },
);
