import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { draw } from './draw.js';
import { picturesHtml, rowsIn } from './markdown.js';
import type { Picture } from './row.js';
import { ROWS } from './rows.js';

const DOCS = new URL('../../../../docs/', import.meta.url);

/** What a picture looks like: its SVG without the caption, to the nearest two pixels. */
const look = (picture: Picture) =>
  draw({ ...picture, caption: 'A picture' }).replace(/\d*\.?\d+/g, (n) => `${Math.round(+n / 2)}`);

test.each(Object.entries(ROWS))('the pictures of %s differ', (_, { pictures }) => {
  const looks = pictures.map(look);
  const repeated = pictures.filter((_, at) => looks.indexOf(looks[at] ?? '') < at);
  expect(repeated.map(({ caption }) => caption)).toEqual([]);
});

test('the pages ask for every row, and for no other', () => {
  const asked = readdirSync(DOCS)
    .filter((name) => name.endsWith('.md'))
    .flatMap((name) => rowsIn(readFileSync(new URL(name, DOCS), 'utf8')));
  expect([...new Set(asked)].sort()).toEqual(Object.keys(ROWS).sort());
});

test('a misspelt row stops the build', () => {
  expect(() => picturesHtml(['tree/directon'])).toThrow('tree/directon');
});
